use heapless::Vec;

use crate::no_room::NoRoom;

/// Which screen shows, and up to `N` more to go back through. `S` is your own enum.
///
/// A screen that comes back has its focus, selection and scroll position where they were.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// #[derive(Clone, Copy)]
/// enum Screen { Home, Help }
///
/// let page: (Stack<Screen>, Label, Label) = (Stack::new(Screen::Home), Label::new("Home"), Label::new("Help"));
/// let mut simulator = Simulator::of(page, |(stack, home, help), tree: &mut Tree| match stack.top() {
///     Screen::Home => tree.add(home),
///     Screen::Help => tree.add(help),
/// });
/// simulator.page_mut().0.push(Screen::Help)?;
/// simulator.assert_text("Help");
/// # Ok::<(), NoRoom>(())
/// ```
#[derive(Clone, Debug)]
pub struct Stack<S, const N: usize = 8> {
    home: S,
    above: Vec<S, N>,
}

impl<S: Copy, const N: usize> Stack<S, N> {
    /// A stack that shows `home`.
    pub const fn new(home: S) -> Self {
        Self { home, above: Vec::new() }
    }

    /// The screen that shows.
    pub fn top(&self) -> S {
        self.above.last().copied().unwrap_or(self.home)
    }

    /// Shows `screen`.
    pub fn push(&mut self, screen: S) -> Result<(), NoRoom> {
        self.above.push(screen).map_err(|_| NoRoom)
    }

    /// Goes back one screen. At home it stays there.
    pub fn pop(&mut self) {
        self.above.pop();
    }

    /// Goes back to the first screen.
    pub fn home(&mut self) {
        self.above.clear();
    }
}
