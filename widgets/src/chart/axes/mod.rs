//! From values to dots, and the ticks, labels and grid that tell the operator how.

mod frame;
mod label;
mod linear;
mod logarithm;
mod ruler;
mod scale;
mod span;
mod ticks;

pub(super) use frame::{Axes, Margins};
pub(super) use linear::{Linear, Precision};
pub use scale::Scale;
pub(super) use span::Span;
