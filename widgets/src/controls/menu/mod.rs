//! Nested menus.

mod captions;
mod item;
mod items;
mod keys;
mod rows;
mod settings;
mod state;
mod values;
mod widget;

pub use item::Item;
pub use settings::RestoreError;
pub use state::Menu;
