//! Keys, the decoders that make them from switches and encoders, and the time between them.

mod encoder;
mod idle;
mod key;
mod keypad;
mod switch;

pub use encoder::Encoder;
pub use idle::Idle;
pub use key::Key;
pub(crate) use keypad::{Keypad, LATEST_KEY_MS};
pub use switch::Switch;
