//! Hides a widget's type, so that a page can hold any mixture.

use fastrand::Rng;
use t6963c_ui::prelude::*;

/// Takes a widget, as `Tree::add` does.
pub(super) type Add<'a> = &'a mut dyn FnMut(&mut dyn Widget<u8>);

/// A widget, with the code that changes it and hands it over.
pub(super) struct Sample(Box<dyn Erased>);

impl Sample {
    /// `change` calls one of the widget's setters.
    pub(super) fn of<W: Widget<u8> + Clone + 'static>(
        widget: W,
        change: fn(&mut W, &mut Rng),
    ) -> Self {
        Self::with_data(widget, change, |widget, add| add(widget))
    }

    /// For a widget that takes its content from the page: `state` holds both.
    pub(super) fn with_data<S: Clone + 'static>(
        state: S,
        change: fn(&mut S, &mut Rng),
        lend: fn(&mut S, Add<'_>),
    ) -> Self {
        Self(Box::new(Typed { state, change, lend }))
    }

    pub(super) fn change(&mut self, random: &mut Rng) {
        self.0.change(random);
    }

    pub(super) fn lend(&mut self, add: Add<'_>) {
        self.0.lend(add);
    }

    pub(super) fn type_name(&self) -> &'static str {
        self.0.type_name()
    }
}

impl Clone for Sample {
    fn clone(&self) -> Self {
        self.0.copy()
    }
}

trait Erased {
    fn change(&mut self, random: &mut Rng);
    fn lend(&mut self, add: Add<'_>);
    fn copy(&self) -> Sample;
    fn type_name(&self) -> &'static str;
}

struct Typed<S> {
    state: S,
    change: fn(&mut S, &mut Rng),
    lend: fn(&mut S, Add<'_>),
}

impl<S: Clone + 'static> Erased for Typed<S> {
    fn change(&mut self, random: &mut Rng) {
        (self.change)(&mut self.state, random);
    }

    fn lend(&mut self, add: Add<'_>) {
        (self.lend)(&mut self.state, add);
    }

    fn copy(&self) -> Sample {
        Sample::with_data(self.state.clone(), self.change, self.lend)
    }

    fn type_name(&self) -> &'static str {
        std::any::type_name::<S>()
    }
}
