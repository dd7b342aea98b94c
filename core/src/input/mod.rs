//! Keys, and the decoders that make them from switches and encoders.

mod encoder;
mod key;
mod switch;

pub use encoder::Encoder;
pub use key::Key;
pub use switch::Switch;
