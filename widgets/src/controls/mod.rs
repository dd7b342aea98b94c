//! Widgets that the operator works.

mod button;
mod choice;
mod date_editor;
mod duration_editor;
mod edit;
mod field;
mod ipv4_editor;
mod menu;
mod number_editor;
mod pin_editor;
mod radio_group;
mod single;
mod text_entry;
mod time_editor;
mod toggle;

pub use button::Button;
pub use choice::Choice;
pub use date_editor::DateEditor;
pub use duration_editor::DurationEditor;
pub use edit::{Date, Number, TimeOfDay};
pub use ipv4_editor::Ipv4Editor;
pub use menu::{Item, Menu, RestoreError};
pub use number_editor::NumberEditor;
pub use pin_editor::PinEditor;
pub use radio_group::RadioGroup;
pub use text_entry::TextEntry;
pub use time_editor::TimeEditor;
pub use toggle::Toggle;
