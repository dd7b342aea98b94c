//! A picture in which each wiring mistake shows in its own way.

use core::iter::once;

use t6963c_ui_core::{Address, CellWidth, Panel, Tile};

use crate::bus::Bus;
use crate::command::{Cell, Characters, Combine, Command};
use crate::driver::{Driver, Outcome};
use crate::error::Error;
use crate::screen::Screen;

// The tiles below 16 are pieces of the border, with a bit for each edge.
const TOP: u8 = 1;
const BOTTOM: u8 = 2;
const LEFT: u8 = 4;
const RIGHT: u8 = 8;
const SLOPE: u8 = 16;
const RING: u8 = 17;
const REVERSED_RING: u8 = 18;
const REVERSE: u8 = 5;

impl<B: Bus> Driver<B> {
    /// Starts the controller, and shows the test pattern. It works on write-only wiring.
    ///
    /// A right picture has a border along all four edges. Inside are a ruler that begins at 1, a
    /// straight slope beside the cell size, the letters A to L, and two pairs of equal rings.
    /// The manual's wiring page leads from each wrong picture to its cause.
    pub fn test_pattern(&mut self) -> Outcome<B> {
        let panel = self.panel;
        let mut screen = self.screen()?;
        draw_samples(&mut screen, &panel)?;
        draw_border(&mut screen, &panel)?;
        self.command(Command::Mode(Combine::Attribute, Characters::Rom))
    }
}

fn draw_samples<B: Bus>(screen: &mut Screen<'_, B>, panel: &Panel) -> Outcome<B> {
    let ring = [0, 0x0C, 0x12, 0x12, 0x12, 0x12, 0x0C, 0];
    screen.define_tile(SLOPE, Tile::new(core::array::from_fn(|line| 1 << line)))?;
    screen.define_tile(RING, Tile::new(ring))?;
    screen.define_tile(REVERSED_RING, Tile::new(ring.map(|line| !line)))?;

    // A small panel shows what fits.
    let fits = |outcome| match outcome {
        Err(Error::OutOfRange) => Ok(()),
        outcome => outcome,
    };
    let (text, attributes) = (Address(0), screen.graphic_home());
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
    fits(screen.put_codes(attributes, Cell::new(14, 5), [REVERSE]))
}

fn draw_border<B: Bus>(screen: &mut Screen<'_, B>, panel: &Panel) -> Outcome<B> {
    // The panel's edge may cut the last column and the last row.
    let cell = u16::from(panel.cell().dots());
    let first_dot = 1 << (cell - 1);
    let last_dot = 1 << (panel.columns() * cell - panel.width());
    let last_line = usize::from(panel.height() - 1) % 8;
    for edges in 1..SLOPE {
        let dots = |edge, dots| if edges & edge == 0 { 0 } else { dots };
        let mut lines = [dots(LEFT, first_dot) | dots(RIGHT, last_dot); 8];
        lines[0] |= dots(TOP, 0xFF);
        lines[last_line] |= dots(BOTTOM, 0xFF);
        screen.define_tile(edges, Tile::new(lines))?;
    }

    let (columns, rows) = (panel.columns() as u8, panel.rows() as u8);
    let edge = |edge, touches| if touches { edge } else { 0 };
    for row in 0..rows {
        for column in 0..columns {
            let edges = edge(TOP, row == 0)
                | edge(BOTTOM, row == rows - 1)
                | edge(LEFT, column == 0)
                | edge(RIGHT, column == columns - 1);
            if edges != 0 {
                screen.put_tile(Cell::new(column, row), edges)?;
            }
        }
    }
    Ok(())
}
