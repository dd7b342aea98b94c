//! The simulator's verbs for tests.

use std::fmt;
use std::ops::{Deref, DerefMut};

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Key, Memory, Millis, Page, Tree, Widget};
use t6963c_ui_emulator::Picture;

use crate::error::Error;
use crate::script::{Script, Step};
use crate::simulator::Simulator;

type Visit<S, A> = Box<dyn FnMut(&mut S, &mut Tree<'_, A>)>;

/// The page that [`Simulator::of`] makes. It dereferences to the widgets that it was given.
pub struct Solo<S, A> {
    widgets: S,
    visit: Visit<S, A>,
}

impl<S, A> Page for Solo<S, A> {
    type Action = A;

    fn visit(&mut self, tree: &mut Tree<'_, A>) {
        (self.visit)(&mut self.widgets, tree);
    }
}

impl<S: fmt::Debug, A> fmt::Debug for Solo<S, A> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.widgets.fmt(out)
    }
}

impl<S, A> Deref for Solo<S, A> {
    type Target = S;

    fn deref(&self) -> &S {
        &self.widgets
    }
}

impl<S, A> DerefMut for Solo<S, A> {
    fn deref_mut(&mut self) -> &mut S {
        &mut self.widgets
    }
}

impl<S, A> Simulator<Solo<S, A>> {
    /// Runs some widgets without a page type. `visit` stands for [`Page::visit`].
    pub fn of(widgets: S, visit: impl FnMut(&mut S, &mut Tree<'_, A>) + 'static) -> Self {
        Self::new(Solo { widgets, visit: Box::new(visit) })
    }
}

impl<W: Widget<()>> Simulator<Solo<W, ()>> {
    /// Runs one widget, whose action is `()` if it has any.
    pub fn widget(widget: W) -> Self {
        Self::of(widget, |widget, tree| tree.add(widget))
    }
}

#[track_caller]
fn passed<T>(outcome: Result<T, Error>) -> T {
    match outcome {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

impl<P: Page, M: Memory> Simulator<P, M> {
    /// Makes one update, and returns its bus writes.
    #[track_caller]
    pub fn update(&mut self) -> usize {
        self.update_at(self.now())
    }

    /// Sets the clock, makes one update, and returns its bus writes.
    #[track_caller]
    pub fn update_at(&mut self, now: Millis) -> usize {
        self.set_clock(now);
        passed(self.try_update())
    }

    /// Lets time pass, with an update every 50 ms.
    #[track_caller]
    pub fn advance(&mut self, milliseconds: u32) {
        passed(self.play(&Script(vec![Step::Wait(milliseconds)])));
    }

    /// Presses a key and updates. Returns the action.
    #[track_caller]
    pub fn press(&mut self, key: Key) -> Option<P::Action> {
        passed(self.play(&Script(vec![Step::Press(key)]))).pop()
    }

    /// Turns the encoder quickly by this many detents, clockwise if positive.
    #[track_caller]
    pub fn turn(&mut self, detents: i32) {
        let key = if detents > 0 { Key::Clockwise } else { Key::Anticlockwise };
        passed(self.play(&Script(vec![Step::Press(key); detents.unsigned_abs() as usize])));
    }

    /// Taps a dot. Returns the action.
    #[track_caller]
    pub fn tap(&mut self, x: i32, y: i32) -> Option<P::Action> {
        self.press(Key::Tap(Point::new(x, y)))
    }

    /// Plays the words of a [`Script`]. Returns the actions.
    #[track_caller]
    pub fn keys(&mut self, words: &str) -> Vec<P::Action> {
        passed(words.parse().and_then(|script| self.play(&script)))
    }

    /// The bus writes of the latest update.
    #[track_caller]
    pub fn writes(&mut self) -> usize {
        passed(self.settle());
        self.emulator().log().len()
    }

    /// The dots on the panel.
    #[track_caller]
    pub fn picture(&mut self) -> Picture {
        passed(self.settle());
        self.emulator().picture()
    }

    /// The text on the panel in any font, a line for each row of cells.
    #[track_caller]
    pub fn text(&mut self) -> String {
        passed(self.settle());
        self.sheet().text()
    }

    /// The text that has the focus: the marked row of a menu, list or dialog, or a whole control.
    #[track_caller]
    pub fn focused_text(&mut self) -> String {
        passed(self.settle());
        self.sheet().focused_text()
    }

    /// Panics unless `expected` is part of the [`text`](Self::text).
    #[track_caller]
    pub fn assert_text(&mut self, expected: &str) {
        let text = self.text();
        assert!(
            text.contains(expected),
            "{expected:?} is not on the panel, which reads:\n{text}\n{}",
            self.picture()
        );
    }

    /// Panics unless `expected` is part of the [`focused_text`](Self::focused_text).
    #[track_caller]
    pub fn assert_focus(&mut self, expected: &str) {
        let text = self.focused_text();
        assert!(
            text.contains(expected),
            "the focus is on {text:?}, and not on {expected:?}:\n{}",
            self.picture()
        );
    }

    /// Panics if there are [`text_faults`](Self::text_faults), and lists them.
    #[track_caller]
    pub fn assert_legible(&mut self) {
        let faults: Vec<_> = passed(self.text_faults()).iter().map(ToString::to_string).collect();
        assert!(faults.is_empty(), "some texts cannot be read:\n{}", faults.join("\n"));
    }
}
