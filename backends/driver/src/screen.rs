//! The driver on its own: a text display and a `DrawTarget`, with no buffer.

use core::iter::repeat_n;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Dimensions, DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics::primitives::Rectangle;
use t6963c_ui_core::{Address, Rect, Tile, rom};

use crate::bus::Bus;
use crate::command::{Bit, Cell, Characters, Combine, Command, Cursor};
use crate::driver::{Driver, Outcome};
use crate::error::Error;

const TILES: u8 = 128;

/// A panel that shows text XOR graphics. Everything goes straight to the bus.
///
/// Single dots are slow on write-only wiring, where each waits out a scan line or two.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use t6963c_ui_core::Panel;
/// use t6963c_ui_driver::{Cell, Driver};
///
/// # let bus = t6963c_ui_emulator::Emulator::new(Panel::BOLYMIN_12864);
/// let mut driver = Driver::new(bus, Panel::BOLYMIN_12864);
/// let mut screen = driver.screen()?;
/// screen.print(Cell::new(1, 0), "Ready")?;
/// Circle::new(Point::new(40, 16), 40).into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1)).draw(&mut screen)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Screen<'a, B> {
    driver: &'a mut Driver<B>,
}

impl<B: Bus> Driver<B> {
    /// Starts the controller from any state, and clears the panel.
    pub fn screen(&mut self) -> Outcome<B, Screen<'_, B>> {
        self.panel.check().map_err(Error::Panel)?;
        self.recover()?;
        let mut screen = Screen { driver: self };
        let columns = screen.driver.panel.columns() as u8;
        for command in [
            Command::show(false, false),
            Command::TextHome(Address(0)),
            Command::TextColumns(columns),
            Command::GraphicHome(screen.graphic_home()),
            Command::GraphicColumns(columns),
            Command::TilePage(screen.tiles()),
            Command::Mode(Combine::Xor, Characters::Rom),
        ] {
            screen.driver.command(command)?;
        }
        screen.erase()?;
        screen.driver.command(Command::show(true, true))?;
        Ok(screen)
    }
}

impl<B: Bus> Screen<'_, B> {
    /// Clears the text and the graphics.
    pub fn erase(&mut self) -> Outcome<B> {
        // Each cell has one byte of text, and eight of graphics.
        let bytes = 9 * usize::from(self.graphic_home().0);
        self.halves().try_for_each(|half| self.driver.write(half, repeat_n(0, bytes)))
    }

    /// Writes a line of text from `at` on, as far as the right edge. What the ROM lacks shows as `?`.
    pub fn print(&mut self, at: Cell, text: &str) -> Outcome<B> {
        self.put_codes(
            Address(0),
            at,
            text.chars().map(|character| rom::code(character).unwrap_or(b'?' - b' ')),
        )
    }

    /// Stores `tile` in CG RAM under a number below 128.
    pub fn define_tile(&mut self, number: u8, tile: Tile) -> Outcome<B> {
        let address = self.tiles().plus(8 * u16::from(tile_code::<B>(number)? - TILES));
        self.halves().try_for_each(|half| self.driver.write(address.plus(half.0), tile.rows()))
    }

    /// Shows the tile with this number in a cell.
    pub fn put_tile(&mut self, at: Cell, number: u8) -> Outcome<B> {
        self.put_codes(Address(0), at, [tile_code::<B>(number)?])
    }

    /// Shows the cursor as a line under a cell, or hides it.
    pub fn set_cursor(&mut self, at: Cell, cursor: Cursor) -> Outcome<B> {
        self.check(at)?;
        let (half, row) = self.split(at.row.into(), 1);
        let row = row as u8 + if half == Address::LOWER_HALF { 16 } else { 0 };
        self.driver.command(Command::CursorAt(Cell { row, ..at }))?;
        self.driver.command(Command::CursorLines(1))?;
        self.driver.command(Command::Show { text: true, graphics: true, cursor })
    }

    /// Writes bytes for the cells from `at` to the right edge, in a layer that begins at `home`.
    pub(crate) fn put_codes(
        &mut self,
        home: Address,
        at: Cell,
        codes: impl IntoIterator<Item = u8>,
    ) -> Outcome<B> {
        self.check(at)?;
        let columns = self.driver.panel.columns();
        let (half, row) = self.split(at.row.into(), 1);
        let address = half.plus(home.0 + row * columns + u16::from(at.column));
        self.driver
            .write(address, codes.into_iter().take(usize::from(columns) - usize::from(at.column)))
    }

    pub(crate) fn graphic_home(&self) -> Address {
        Address(self.driver.panel.columns() * self.driver.panel.scanned_rows())
    }

    fn check(&self, at: Cell) -> Outcome<B> {
        let panel = &self.driver.panel;
        if u16::from(at.column) < panel.columns() && u16::from(at.row) < panel.rows() {
            Ok(())
        } else {
            Err(Error::OutOfRange)
        }
    }

    fn tiles(&self) -> Address {
        Address((self.driver.panel.ram().bytes().min(0x8000) - 8 * u32::from(TILES)) as u16)
    }

    fn halves(&self) -> impl Iterator<Item = Address> + use<B> {
        [Address(0), Address::LOWER_HALF]
            .into_iter()
            .take(1 + usize::from(self.driver.panel.is_dual_scan()))
    }

    /// The half that `line` lies in, and its number there, where a row of cells has `per_row` lines.
    fn split(&self, line: u16, per_row: u16) -> (Address, u16) {
        match line.checked_sub(self.driver.panel.scanned_rows() * per_row) {
            Some(lower) => (Address::LOWER_HALF, lower),
            None => (Address(0), line),
        }
    }

    /// The graphic byte and bit of a dot on the panel.
    fn locate(&self, Point { x, y }: Point) -> (Address, Bit) {
        let panel = &self.driver.panel;
        let (half, line) = self.split(y as u16, 8);
        let (x, cell) = (x as u16, u16::from(panel.cell().dots()));
        let address = half.plus(self.graphic_home().0 + line * panel.columns() + x / cell);
        (address, Bit::ALL[usize::from(cell - 1 - x % cell)])
    }
}

fn tile_code<B: Bus>(number: u8) -> Outcome<B, u8> {
    number.checked_add(TILES).ok_or(Error::OutOfRange)
}

impl<B: Bus> OriginDimensions for Screen<'_, B> {
    fn size(&self) -> Size {
        Size::new(self.driver.panel.width().into(), self.driver.panel.height().into())
    }
}

impl<B: Bus> DrawTarget for Screen<'_, B> {
    type Color = BinaryColor;
    type Error = Error<B::Error>;

    // Setting single bits needs no read, so it works on every bus.
    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(&mut self, dots: I) -> Outcome<B> {
        let panel = Rect::from(self.bounding_box());
        let mut pointer = None;
        for Pixel(at, color) in dots.into_iter().filter(|dot| panel.contains(dot.0)) {
            let (address, bit) = self.locate(at);
            if pointer.replace(address) != Some(address) {
                self.driver.command(Command::Seek(address))?;
            }
            self.driver.command(if color.is_on() {
                Command::SetBit(bit)
            } else {
                Command::ClearBit(bit)
            })?;
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Outcome<B> {
        let area = Rect::from(*area).intersection(self.bounding_box().into());
        if area.is_empty() {
            return Ok(());
        }
        let cell = i32::from(self.driver.panel.cell().dots());
        // Whole bytes go out as a span, and the dots at either end one by one.
        let whole_start = ((area.left() + cell - 1) / cell * cell).min(area.right());
        let whole = (area.right() - whole_start) / cell;
        for y in area.top()..area.bottom() {
            let ends = (area.left()..whole_start).chain(whole_start + whole * cell..area.right());
            self.draw_iter(ends.map(|x| Pixel(Point::new(x, y), color)))?;
            if whole > 0 {
                let (address, _) = self.locate(Point::new(whole_start, y));
                self.driver.write(
                    address,
                    repeat_n(if color.is_on() { 0xFF } else { 0 }, whole as usize),
                )?;
            }
        }
        Ok(())
    }
}
