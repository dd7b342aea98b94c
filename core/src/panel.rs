//! What a module is: its size, its straps and its RAM.

use core::fmt;

use crate::geometry::Grid;
use crate::ram_map::{Layer, RamMap};

/// The width of a cell, which the module's FS pin selects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CellWidth {
    /// Six dots: FS is high.
    #[default]
    Six,
    /// Eight dots: FS is low.
    Eight,
}

impl CellWidth {
    /// The width in dots.
    pub const fn dots(self) -> u8 {
        match self {
            Self::Six => 6,
            Self::Eight => 8,
        }
    }
}

/// The size of a module's display RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Ram {
    /// 4 KB.
    Kb4,
    /// 8 KB.
    Kb8,
    /// 32 KB.
    Kb32,
    /// 64 KB.
    Kb64,
}

impl Ram {
    /// The size in bytes.
    pub const fn bytes(self) -> u32 {
        let kilobytes = match self {
            Self::Kb4 => 4,
            Self::Kb8 => 8,
            Self::Kb32 => 32,
            Self::Kb64 => 64,
        };
        1024 * kilobytes
    }
}

/// Why a [`Panel`] cannot work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PanelError {
    /// The size is zero, or beyond the controller.
    #[error("a T6963C drives 1 to 80 cells across and 1 to 256 dots down; check the size")]
    Size,
    /// The column count is none that the controller has.
    #[error("a T6963C fetches 32, 40, 64 or 80 columns; check the column count")]
    Columns,
    /// The columns that the controller fetches end before the panel does.
    #[error("the columns reach only {reach} dots across; check the MD2 and FS pins")]
    TooFewColumns {
        /// The dots that the columns cover.
        reach: u16,
    },
    /// The halves of a dual-scan panel do not meet between two rows of cells.
    #[error("the height of a dual-scan panel must be a multiple of 16 dots")]
    UnevenHalves,
    /// The layers and tiles do not fit the display RAM.
    #[error("the layers and tiles need {needed} bytes of display RAM; check its size")]
    TooLittleRam {
        /// The bytes that they take.
        needed: u16,
    },
    /// The panel has more cells than the [`Ui`](crate::Ui) has memory for.
    #[error("the UI's memory is too small for this panel; give it {blocks} blocks")]
    TooLittleMemory {
        /// The number to give to [`Full`](crate::Full) or [`Lean`](crate::Lean).
        blocks: u16,
    },
    /// The panel has more lines than one scan can have.
    #[error(
        "one scan has at most 128 lines; a taller panel is dual scan, and its height a multiple of 16"
    )]
    TooManyLines,
}

/// A description of an LCD module, as it is built and strapped.
///
/// ```
/// use t6963c_ui_core::{CellWidth, Panel, Ram};
///
/// const PANEL: Panel = Panel::new(160, 80).with_cell(CellWidth::Eight).with_ram(Ram::Kb4);
/// const _: () = assert!(PANEL.check().is_ok());
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Panel {
    pub(crate) build: Build,
    /// Worked out as the panel is described, so that firmware with a `const` one links no code for it.
    pub(crate) fit: Result<Fit, PanelError>,
}

/// What the user said of a panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Build {
    width: u16,
    height: u16,
    cell: CellWidth,
    ram: Ram,
    /// Zero stands for the fewest that cover the width.
    fetched_columns: u8,
    dual_scan: bool,
}

impl Build {
    /// All zero bytes, and no panel that can work.
    pub(crate) const NONE: Self = Self {
        width: 0,
        height: 0,
        cell: CellWidth::Six,
        ram: Ram::Kb4,
        fetched_columns: 0,
        dual_scan: false,
    };
}

/// How a panel that can work falls into cells, and its layers into the display RAM.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fit {
    pub(crate) grid: Grid,
    pub(crate) map: RamMap,
}

impl Panel {
    /// Pacific Display 240128-06.
    pub const PACIFIC_240128: Self = Self::new(240, 128);
    /// Powertip PG24064LRS-ETA-H. Its sheet states no RAM size; 8 KB is assumed.
    pub const POWERTIP_24064: Self = Self::new(240, 64);
    /// Jewel Hill GB240128A. Its sheet states no RAM size; 8 KB and single scan are assumed.
    pub const JEWELHILL_240128: Self = Self::new(240, 128);
    /// Bolymin BG12864D.
    pub const BOLYMIN_12864: Self = Self::new(128, 64);
    /// Raystar RG240128A-TIF-V.
    pub const RAYSTAR_240128: Self = Self::new(240, 128);

    /// A single-scan panel of this size in dots, with 6-dot cells and 8 KB of RAM.
    pub const fn new(width: u16, height: u16) -> Self {
        let (cell, ram) = (CellWidth::Six, Ram::Kb8);
        Self::of(Build { width, height, cell, ram, fetched_columns: 0, dual_scan: false })
    }

    /// Sets the cell width. It must agree with the FS pin.
    #[must_use]
    pub const fn with_cell(self, cell: CellWidth) -> Self {
        Self::of(Build { cell, ..self.build })
    }

    /// Sets the size of the display RAM; on a dual-scan panel, that of each half.
    #[must_use]
    pub const fn with_ram(self, ram: Ram) -> Self {
        Self::of(Build { ram, ..self.build })
    }

    /// Sets how many columns the controller fetches for each row, as its MD pins are strapped.
    /// By default, the fewest of 32, 40, 64 and 80 that cover the width.
    #[must_use]
    pub const fn with_fetched_columns(self, columns: u8) -> Self {
        Self::of(Build { fetched_columns: columns, ..self.build })
    }

    /// Makes it dual scan: the lower half reads its RAM from address 8000H on.
    #[must_use]
    pub const fn with_dual_scan(self) -> Self {
        Self::of(Build { dual_scan: true, ..self.build })
    }

    /// The width in dots.
    pub const fn width(&self) -> u16 {
        self.build.width
    }

    /// The height in dots.
    pub const fn height(&self) -> u16 {
        self.build.height
    }

    /// The cell width.
    pub const fn cell(&self) -> CellWidth {
        self.build.cell
    }

    /// The size of the display RAM.
    pub const fn ram(&self) -> Ram {
        self.build.ram
    }

    /// Whether the lower half has RAM of its own.
    pub const fn is_dual_scan(&self) -> bool {
        self.build.dual_scan
    }

    /// Cells across, counting one that the edge cuts.
    pub const fn columns(&self) -> u16 {
        self.build.width.div_ceil(self.build.cell.dots() as u16)
    }

    /// Cells down, counting one that the edge cuts.
    pub const fn rows(&self) -> u16 {
        self.build.height.div_ceil(8)
    }

    /// The rows of cells in one scan: all of them, or on a dual-scan panel one half's.
    pub const fn scanned_rows(&self) -> u16 {
        if self.build.dual_scan { self.rows() / 2 } else { self.rows() }
    }

    /// The columns that the controller fetches for each row.
    pub const fn fetched_columns(&self) -> u8 {
        match (self.build.fetched_columns, self.columns()) {
            (0, ..=32) => 32,
            (0, ..=40) => 40,
            (0, ..=64) => 64,
            (0, _) => 80,
            (strapped, _) => strapped,
        }
    }

    /// The size that [`Full`](crate::Full) or [`Lean`](crate::Lean) needs for this panel.
    pub const fn blocks(&self) -> usize {
        (self.columns() as usize * self.rows() as usize).div_ceil(32)
    }

    /// Says whether this panel can work. The driver and the UI check this before they write.
    pub const fn check(&self) -> Result<(), PanelError> {
        match self.fit {
            Ok(_) => Ok(()),
            Err(error) => Err(error),
        }
    }

    /// The T6963C scans 128 lines. Public drivers also list a 128×160 module, which may have a
    /// clone: at 32 columns the oscillator is fast enough for that, so it is not ruled out.
    const fn most_lines_in_a_scan(&self) -> u16 {
        if self.fetched_columns() == 32 { 160 } else { 128 }
    }

    const fn of(build: Build) -> Self {
        let mut panel = Self { build, fit: Err(PanelError::Size) };
        panel.fit = panel.work_out_fit();
        panel
    }

    const fn work_out_fit(&self) -> Result<Fit, PanelError> {
        let Build { height, cell, fetched_columns, dual_scan, .. } = self.build;
        let (columns, strapped) = (self.columns(), fetched_columns as u16);
        if !matches!((columns, height), (1..=80, 1..=256)) {
            return Err(PanelError::Size);
        } else if !matches!(strapped, 0 | 32 | 40 | 64 | 80) {
            return Err(PanelError::Columns);
        } else if strapped != 0 && strapped < columns {
            return Err(PanelError::TooFewColumns { reach: strapped * cell.dots() as u16 });
        } else if dual_scan && !height.is_multiple_of(16) {
            return Err(PanelError::UnevenHalves);
        } else if !dual_scan && height > self.most_lines_in_a_scan() {
            return Err(PanelError::TooManyLines);
        }
        let map = RamMap::new(columns * self.scanned_rows(), self.ram().bytes(), dual_scan);
        if let Some(needed) = map.shortage(Layer::Tiles) {
            return Err(PanelError::TooLittleRam { needed });
        }
        Ok(Fit { grid: Grid::new(self.width(), height, cell.dots()), map })
    }
}

impl fmt::Debug for Panel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Panel").field(&self.build).finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Panel {
    fn format(&self, formatter: defmt::Formatter<'_>) {
        defmt::write!(formatter, "Panel({})", self.build);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panel_that_needs_a_slower_frame_rate_or_a_clone_is_accepted() {
        for panel in [
            Panel::new(256, 128),
            Panel::new(640, 128).with_cell(CellWidth::Eight),
            Panel::new(480, 256).with_dual_scan(),
            Panel::new(128, 160),
        ] {
            assert_eq!(panel.with_ram(Ram::Kb32).check(), Ok(()), "{panel:?}");
        }
    }

    #[test]
    fn a_panel_that_cannot_work_is_refused_with_the_reason() {
        let large = Panel::new(240, 128);
        for (panel, reason) in [
            (Panel::new(0, 64), PanelError::Size),
            (Panel::new(481, 64), PanelError::Size),
            (Panel::new(u16::MAX, u16::MAX), PanelError::Size),
            (large.with_fetched_columns(41), PanelError::Columns),
            (large.with_fetched_columns(32), PanelError::TooFewColumns { reach: 192 }),
            (Panel::new(240, 72).with_dual_scan(), PanelError::UnevenHalves),
            (Panel::new(480, 256).with_ram(Ram::Kb64), PanelError::TooManyLines),
            (Panel::new(240, 129).with_ram(Ram::Kb32), PanelError::TooManyLines),
            (Panel::new(128, 161), PanelError::TooManyLines),
            (large.with_ram(Ram::Kb4), PanelError::TooLittleRam { needed: 7424 }),
        ] {
            assert_eq!(panel.check(), Err(reason), "{panel:?}");
        }
    }
}
