use std::path::{Path, PathBuf};

use t6963c_ui_core::UpdateError;
use t6963c_ui_driver::bus::PinError;
use t6963c_ui_emulator::{Picture, Violation};

use crate::stale;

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
    #[error("{}", stale::message(painted, shown))]
    Stale {
        /// A plain rendering of the page. Its caption names the widget and the likely cause.
        painted: Picture,
        /// The emulator's picture.
        shown: Picture,
    },
    /// A widget does not last from one pass over the page to the next, so it never gets a place.
    #[error(
        "a {widget} is made anew in each call of `visit`, so it cannot show; make it a field of \
         the page, and add that with `tree.add(&mut self.FIELD)`"
    )]
    #[non_exhaustive]
    MadeInVisit {
        /// The name of its type.
        widget: &'static str,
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
