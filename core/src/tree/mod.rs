//! The tree: a page names its widgets anew for each pass that the toolkit makes over them.
//! What lasts between passes is in each widget's [`Node`], and in [`Shown`].
//!
//! Read `settle` for the steps of an update, and `route` for the way of a key.

mod arrange;
mod builder;
mod context;
mod flags;
mod focus;
mod glass;
mod handover;
mod node;
mod overlay;
mod page;
mod paint;
mod roster;
mod route;
mod scan;
mod scroll;
mod settle;
mod shown;
mod sight;
mod stage;
mod stops;
mod updater;
mod walk;
mod widget;

pub use builder::Tree;
pub use context::Context;
pub use node::Node;
pub use page::Page;
pub(crate) use paint::paint;
pub use scroll::ScrollGroup;
pub(crate) use shown::Shown;
pub use widget::{Reply, Widget};
