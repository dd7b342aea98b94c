//! The sizes and marks that widgets share, as the theme decides them.

mod boxes;
mod marks;
mod room;
mod shapes;
mod titles;

pub(crate) use boxes::*;
pub(crate) use marks::*;
pub(crate) use room::*;
pub(crate) use shapes::*;
pub(crate) use titles::*;
