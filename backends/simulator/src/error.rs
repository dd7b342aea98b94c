use std::path::{Path, PathBuf};

use t6963c_ui_core::UpdateError;
use t6963c_ui_driver::bus::PinError;
use t6963c_ui_emulator::{Picture, Violation};

/// Why the simulator failed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The UI's update failed.
    #[error(transparent)]
    Update(#[from] UpdateError<t6963c_ui_driver::Error<PinError>>),
    /// The driver broke the protocol.
    #[error("the driver broke the protocol: {0}")]
    Protocol(Violation),
    /// The panel does not show what the page paints.
    #[error(
        "the panel does not show what the page paints; check that each widget reports its changes \
         and damage\nThe page paints:\n{painted}The panel shows:\n{shown}"
    )]
    Stale {
        /// A plain rendering of the page.
        painted: Picture,
        /// The emulator's picture.
        shown: Picture,
    },
    /// A name is none of those that it may be.
    #[error("there is no {kind} {name:?}; use one of: {valid}")]
    Unknown {
        /// What it should have named.
        kind: &'static str,
        /// The name.
        name: String,
        /// The names that there are.
        valid: String,
    },
    /// A file could not be written.
    #[error("cannot write {}: {reason}", path.display())]
    File {
        /// The file.
        path: PathBuf,
        /// The cause.
        reason: String,
    },
}

impl Error {
    pub(crate) fn file(path: &Path, reason: impl ToString) -> Self {
        Self::File { path: path.into(), reason: reason.to_string() }
    }

    pub(crate) fn unknown<'a>(
        kind: &'static str,
        name: &str,
        valid: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        Self::Unknown { kind, name: name.into(), valid: Vec::from_iter(valid).join(", ") }
    }
}
