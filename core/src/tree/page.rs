use super::builder::Tree;
use crate::input::Idle;
use crate::language::Language;
use crate::theme::{self, Theme};

/// A screenful of widgets: your own struct, with the widgets as fields.
pub trait Page {
    /// What the widgets tell the firmware: your own enum, or `()`.
    type Action;

    /// Says how the widgets nest. They start out in a column. To hide a widget, leave it out.
    ///
    /// It is called several times in an update, and must say the same each time.
    /// Each widget must outlast the call: keep it as a field, and do not make it here.
    fn visit(&mut self, tree: &mut Tree<'_, Self::Action>);

    /// How the widgets look. The answer may change at any time.
    fn theme(&self) -> &'static Theme {
        &theme::CLASSIC
    }

    /// The language that its texts show in. The answer may change at any time.
    fn language(&self) -> &'static Language {
        &Language::SOURCE
    }

    /// Called at the start of each update, with the time since the last key.
    /// It is the place to go back to the first screen: see [`Idle`].
    fn watch_idle(&mut self, idle: &mut Idle) {
        let _ = idle;
    }
}
