//! Layout: how a group shares its area among its children. It knows nothing of widgets.

mod fingerprint;
mod flow;
mod length;
mod line;
mod overlay;
mod placement;
mod scrolled;
mod shares;
mod tracks;

pub(crate) use fingerprint::Fingerprint;
pub(crate) use flow::{Child, Children, Flow, Nested, VisitChild};
pub(crate) use length::Demand;
pub use length::{Extent, Length};
pub(crate) use line::Line;
pub(crate) use overlay::Overlay;
pub(crate) use placement::Placement;
pub(crate) use scrolled::Scrolled;
pub(crate) use tracks::Tracks;
