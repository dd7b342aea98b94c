//! What several widgets are made of.

pub(crate) mod look;
pub(crate) mod pen;
pub(crate) mod reply;
pub(crate) mod scale;
pub(crate) mod scroll;
pub(crate) mod selection;
pub(crate) mod span;
pub(crate) mod text;
pub(crate) mod ticker;
pub(crate) mod wrap;
