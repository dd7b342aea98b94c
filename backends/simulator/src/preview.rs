//! Shows a page to its author: in a window if there can be one, and else in files.

use std::path::Path;

use t6963c_ui_core::{Memory, Page};

use crate::{Error, Simulator, View};

impl<P: Page, M: Memory> Simulator<P, M> {
    /// Runs the page in a window, in real time, until that is closed.
    ///
    /// With no display, or without the `window` feature, it saves `NAME.png` and `NAME.pbm` in the
    /// current folder and says so.
    pub fn preview(&mut self, name: &str) -> Result<(), Error> {
        self.settle()?;
        #[cfg(feature = "window")]
        let reason = match crate::window::Desktop::connect() {
            Ok(desktop) => return desktop.run(self, name),
            Err(reason) => reason,
        };
        #[cfg(not(feature = "window"))]
        let reason = "this build lacks the `window` feature";
        eprintln!("No window: {reason}.");
        for extension in ["png", "pbm"] {
            let path =
                std::env::current_dir().unwrap_or_default().join(format!("{name}.{extension}"));
            self.save(&path)?;
            eprintln!("Saved {}", path.display());
        }
        Ok(())
    }

    /// Saves the panel: as the module looks to a `.png` file, or dot for dot to a `.pbm` file.
    pub fn save(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        self.settle()?;
        match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            Some(extension) if extension == "png" => self.photo(View::Glass)?.save(path),
            Some(extension) if extension == "pbm" => {
                std::fs::write(path, self.emulator().picture().to_pbm())
                    .map_err(|reason| Error::file(path, reason))
            }
            _ => Err(Error::file(path, "its name must end in .png or .pbm")),
        }
    }
}
