//! Hides a widget's type, so that a page can hold any mixture.

use fastrand::Rng;
use t6963c_ui::prelude::*;

/// A widget, with the code that changes it and adds it to a tree.
pub(super) struct Sample(Box<dyn Erased>);

impl Sample {
    /// `change` calls one of the widget's setters.
    pub(super) fn of<W: Widget<u8> + Clone + 'static>(
        widget: W,
        change: fn(&mut W, &mut Rng),
    ) -> Self {
        Self::with_data(widget, change, |widget, tree| tree.add(widget))
    }

    /// For a widget that takes its content from the page: `state` holds both.
    pub(super) fn with_data<S: Clone + 'static>(
        state: S,
        change: fn(&mut S, &mut Rng),
        add_to: fn(&mut S, &mut Tree<u8>),
    ) -> Self {
        Self(Box::new(Typed { state, change, add_to }))
    }

    pub(super) fn change(&mut self, random: &mut Rng) {
        self.0.change(random);
    }

    pub(super) fn add_to(&mut self, tree: &mut Tree<u8>) {
        self.0.add_to(tree);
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
    fn add_to(&mut self, tree: &mut Tree<u8>);
    fn copy(&self) -> Sample;
    fn type_name(&self) -> &'static str;
}

struct Typed<S> {
    state: S,
    change: fn(&mut S, &mut Rng),
    add_to: fn(&mut S, &mut Tree<u8>),
}

impl<S: Clone + 'static> Erased for Typed<S> {
    fn change(&mut self, random: &mut Rng) {
        (self.change)(&mut self.state, random);
    }

    fn add_to(&mut self, tree: &mut Tree<u8>) {
        (self.add_to)(&mut self.state, tree);
    }

    fn copy(&self) -> Sample {
        Sample::with_data(self.state.clone(), self.change, self.add_to)
    }

    fn type_name(&self) -> &'static str {
        std::any::type_name::<S>()
    }
}
