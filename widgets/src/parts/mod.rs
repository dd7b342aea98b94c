//! What several widgets are made of.

pub(crate) mod look;
pub(crate) mod pen;
pub(crate) mod scale;
pub(crate) mod scroll;
pub(crate) mod text;
pub(crate) mod wrap;
