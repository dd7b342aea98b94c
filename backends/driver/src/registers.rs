//! What the driver remembers of the controller's registers, which cannot be read back.

use t6963c_ui_core::Panel;

use crate::command::{Combine, Command};
use crate::error::Error;

/// The registers that decide whether screen peek and copy work. `None` is one that was never set.
#[derive(Debug)]
pub(crate) struct Registers {
    text_columns: Option<u8>,
    graphic_columns: Option<u8>,
    combine: Option<Combine>,
}

impl Registers {
    pub(crate) const UNKNOWN: Self =
        Self { text_columns: None, graphic_columns: None, combine: None };

    pub(crate) fn note(&mut self, command: Command) {
        match command {
            Command::TextColumns(columns) => self.text_columns = Some(columns),
            Command::GraphicColumns(columns) => self.graphic_columns = Some(columns),
            Command::Mode(combine, _) => self.combine = Some(combine),
            _ => {}
        }
    }

    pub(crate) fn allow_peek<E>(&self, panel: &Panel) -> Result<(), Error<E>> {
        let columns = panel.fetched_columns();
        let mut areas = self.text_columns.into_iter().chain(self.graphic_columns);
        if areas.all(|area| area == columns) { Ok(()) } else { Err(Error::AreaDiffers { columns }) }
    }

    pub(crate) fn allow_copy<E>(&self, panel: &Panel) -> Result<(), Error<E>> {
        if panel.is_dual_scan() || self.combine == Some(Combine::Attribute) {
            return Err(Error::CannotCopy);
        }
        self.allow_peek(panel)
    }
}
