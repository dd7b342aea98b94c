//! Shows a page to its author: in a window if there can be one, and else in files.

use std::path::Path;

use t6963c_ui_core::{Memory, Page};

use crate::error::Error;
use crate::outputs::Outputs;
use crate::simulator::Simulator;
use crate::view::View;

impl<P: Page, M: Memory> Simulator<P, M> {
    /// Runs the page in a window, in real time, until that is closed.
    ///
    /// With no display, or without the `window` feature, it saves `NAME.png` and `NAME.pbm` in the
    /// current folder and says so.
    pub fn preview(&mut self, name: &str) -> Result<(), Error> {
        self.preview_with(name, |_, _| Ok(()))
    }

    /// Saves the panel: as the module looks to a `.png` file, or dot for dot to a `.pbm` file.
    /// If that fails, an existing file stays as it was.
    pub fn save(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        Outputs::write(|outputs| self.add_to(outputs, path.as_ref()))
    }

    /// Like [`preview`](Self::preview). At its end, `more` adds files that are saved with its own.
    #[doc(hidden)]
    pub fn preview_with<E: From<Error>>(
        &mut self,
        name: &str,
        more: impl FnOnce(&mut Self, &mut Outputs) -> Result<(), E>,
    ) -> Result<(), E> {
        self.settle()?;
        let mut paths = Vec::new();
        if let Some(reason) = self.run_window(name)? {
            eprintln!("No window: {reason}.");
            let folder = std::env::current_dir().unwrap_or_default();
            paths.extend(["png", "pbm"].map(|ending| folder.join(format!("{name}.{ending}"))));
        }
        let mut outputs = Outputs::new();
        paths.iter().try_for_each(|path| self.add_to(&mut outputs, path))?;
        more(self, &mut outputs)?;
        outputs.commit()?;
        paths.iter().for_each(|path| eprintln!("Saved {}", path.display()));
        Ok(())
    }

    /// Adds to `outputs` what [`save`](Self::save) writes.
    #[doc(hidden)]
    pub fn add_to(&mut self, outputs: &mut Outputs, path: &Path) -> Result<(), Error> {
        self.settle()?;
        let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
        match ending.to_str() {
            Some("png") => self.photo(View::Glass)?.add_to(outputs, path),
            Some("pbm") => outputs.add(path, self.emulator().picture().to_pbm().as_slice()),
            _ => Err(Error::file(path, "its name must end in .png or .pbm")),
        }
    }

    /// Returns when the window is closed, or else at once with the reason why there is none.
    #[cfg(feature = "window")]
    fn run_window(&mut self, name: &str) -> Result<Option<String>, Error> {
        match crate::window::Desktop::connect() {
            Ok(desktop) => desktop.run(self, name).map(|()| None),
            Err(reason) => Ok(Some(reason)),
        }
    }

    #[cfg(not(feature = "window"))]
    fn run_window(&mut self, _: &str) -> Result<Option<String>, Error> {
        Ok(Some("this build lacks the `window` feature".into()))
    }
}
