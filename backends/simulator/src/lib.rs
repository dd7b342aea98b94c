//! Runs t6963c-ui pages on the desktop: in a window, as pictures, and in tests.
//!
//! A [`Simulator`] puts the real driver on an emulated controller, so what it shows is what the
//! driver sent. Only the `window` feature needs SDL2.
//!
//! ```
//! use t6963c_ui::prelude::*;
//! use t6963c_ui_simulator::Simulator;
//!
//! let mut simulator = Simulator::widget(Toggle::new((), "Output"));
//! simulator.press(Key::Enter);
//! simulator.assert_focus("On");
//! assert!(simulator.writes() < 40);
//! ```

mod animation;
mod error;
mod forms;
mod harness;
mod inspector;
mod module;
mod mounting;
mod outputs;
mod overridden;
mod photo;
mod placed;
mod playing;
mod preview;
mod recording;
mod script;
mod sheet;
mod simulator;
mod snapshot;
mod stale;
mod text_fault;
mod view;
#[cfg(feature = "window")]
mod window;

pub use animation::Animation;
pub use error::Error;
pub use harness::Solo;
pub use module::Module;
pub use photo::Photo;
pub use script::Script;
pub use simulator::Simulator;
#[doc(inline)]
pub use t6963c_ui_emulator as emulator;
pub use text_fault::{TextFault, TextProblem};
pub use view::View;
#[doc(hidden)]
pub use {
    insta,
    outputs::Outputs,
    snapshot::{Subject, check_snapshot},
};
