//! A picture in which each wiring mistake shows in its own way.

use core::iter::{once, repeat_n};

use t6963c_ui_core::{Address, CellWidth, Tile};

use crate::bus::Bus;
use crate::driver::Outcome;
use crate::{Cell, Characters, Combine, Command, Driver, Error};

const TOP: u8 = 0;
const BOTTOM: u8 = 1;
const LEFT: u8 = 2;
const RIGHT: u8 = 3;
const SLOPE: u8 = 4;
const RING: u8 = 5;
const REVERSED_RING: u8 = 6;
const REVERSE: u8 = 5;

impl<B: Bus> Driver<B> {
    /// Starts the controller, and shows the test pattern. It works on write-only wiring.
    ///
    /// A right picture has a border along all four edges. Inside are a ruler that begins at 1, a
    /// straight slope beside the cell size, the letters A to L, and two pairs of equal rings.
    /// The manual's wiring page leads from each wrong picture to its cause.
    pub fn test_pattern(&mut self) -> Outcome<B> {
        let (panel, mut screen) = (self.panel, self.screen()?);
        let (cell, columns, rows) =
            (panel.cell().dots(), panel.columns() as u8, panel.rows() as u8);
        let last_dot = 1 << (u16::from(columns) * u16::from(cell) - panel.width());
        let mut bottom = [0; 8];
        bottom[usize::from(panel.height() - 1) % 8] = 0xFF;
        let ring = [0, 0x0C, 0x12, 0x12, 0x12, 0x12, 0x0C, 0];
        for (number, rows) in [
            (TOP, [0xFF, 0, 0, 0, 0, 0, 0, 0]),
            (BOTTOM, bottom),
            (LEFT, [1 << (cell - 1); 8]),
            (RIGHT, [last_dot; 8]),
            (SLOPE, core::array::from_fn(|line| 1 << line)),
            (RING, ring),
            (REVERSED_RING, ring.map(|line| !line)),
        ] {
            screen.define_tile(number, Tile::new(rows))?;
        }

        // A small panel shows what fits.
        let fits = |outcome| match outcome {
            Err(Error::OutOfRange) => Ok(()),
            outcome => outcome,
        };
        let text = Address(0);
        let ruler = (1..=9).chain(once(0)).cycle().map(|digit| b'0' - b' ' + digit);
        fits(screen.put_codes(text, Cell::new(1, 1), ruler))?;
        let size = if panel.cell() == CellWidth::Eight { "Cell 8x8" } else { "Cell 6x8" };
        for (row, caption) in [(3, size), (4, "ABCDEFGHIJKL"), (5, "Reverse")] {
            fits(screen.print(Cell::new(1, row), caption))?;
        }
        fits(screen.put_tile(Cell::new(10, 3), SLOPE))?;
        for (column, tile) in [(10, RING), (11, RING), (13, REVERSED_RING), (14, RING)] {
            fits(screen.put_tile(Cell::new(column, 5), tile))?;
        }
        fits(screen.put_codes(screen.graphic_home(), Cell::new(14, 5), [REVERSE]))?;

        for row in 0..rows {
            screen.put_tile(Cell::new(0, row), LEFT)?;
            screen.put_tile(Cell::new(columns - 1, row), RIGHT)?;
        }
        for (row, tile) in [(0, TOP), (rows - 1, BOTTOM)] {
            screen.put_codes(text, Cell::new(0, row), repeat_n(0x80 | tile, columns.into()))?;
        }
        self.command(Command::Mode(Combine::Attribute, Characters::Rom))
    }
}
