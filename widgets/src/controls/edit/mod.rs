//! What keys do to a value. An edit works on a draft, so the value itself may change meanwhile.

mod bounds;
mod calendar;
mod notation;
mod number;
mod number_draft;
mod outcome;
mod pace;
mod parts_draft;
mod parts_editor;
mod text_draft;
mod typed;

pub(super) use bounds::Bounds;
pub use calendar::{Date, TimeOfDay};
pub(super) use notation::{Calendar, Clock, Ipv4, Pin, Span};
pub use number::Number;
pub(super) use number_draft::NumberDraft;
pub(super) use outcome::Outcome;
pub(super) use parts_draft::PartsDraft;
pub(super) use parts_editor::{PartsEditor, Written};
pub(super) use text_draft::TextDraft;
