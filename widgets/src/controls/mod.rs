//! Widgets that the operator works.

mod button;
mod choice;
mod edit;
mod field;
mod item;
mod menu;
mod number;
mod number_editor;
mod radio_group;
mod single;
mod text_entry;
mod toggle;

pub use button::Button;
pub use choice::Choice;
pub use item::Item;
pub use menu::Menu;
pub use number::Number;
pub use number_editor::NumberEditor;
pub use radio_group::RadioGroup;
pub use text_entry::TextEntry;
pub use toggle::Toggle;
