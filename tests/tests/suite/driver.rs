//! The command set, driver against emulator. The codes are those of the datasheets.

use t6963c_ui::driver::bus::{Bus, Channel};
use t6963c_ui::driver::{Bit, Cell, Characters, Combine, Command, Cursor, Error, Step};
use t6963c_ui::embedded_graphics::pixelcolor::BinaryColor;
use t6963c_ui::embedded_graphics::prelude::{DrawTarget, Pixel, Size};
use t6963c_ui::embedded_graphics::primitives::Rectangle;
use t6963c_ui::prelude::*;
use t6963c_ui::{Address, Ram, Tile};
use t6963c_ui_simulator::emulator::{Emulator, Picture, Trace, Violation};
use t6963c_ui_tests::PANELS;

const PANEL: Panel = Panel::BOLYMIN_12864;
/// Where a `Screen` keeps the graphics of this panel.
const GRAPHICS: Address = Address(22 * 8);

fn started(panel: Panel) -> Driver<Emulator> {
    let mut driver = Driver::new(Emulator::new(panel), panel);
    driver.screen().unwrap();
    driver
}

/// The six dots at the left of a line.
fn line(driver: &Driver<Emulator>, y: i32) -> u8 {
    assert_eq!(driver.bus().violations(), []);
    let picture = driver.bus().picture();
    (0..6).fold(0, |line, x| line << 1 | u8::from(picture.get(Point::new(x, y))))
}

fn played(trace: &str) -> Emulator {
    let mut emulator = Emulator::new(PANEL);
    Trace::decode(trace.replace(';', "\n").as_bytes())
        .writes()
        .unwrap()
        .into_iter()
        .for_each(|(_, write)| emulator.play(write));
    emulator
}

#[test]
fn each_command_has_the_code_of_the_datasheet() {
    for (command, bytes) in [
        (Command::CursorAt(Cell::new(0x4F, 0x1F)), &[0x4F, 0x1F, 0x21][..]),
        (Command::TilePage(Address(0x1400)), &[2, 0, 0x22]),
        (Command::Seek(Address(0x1234)), &[0x34, 0x12, 0x24]),
        (Command::TextHome(Address(0x0102)), &[2, 1, 0x40]),
        (Command::TextColumns(20), &[20, 0, 0x41]),
        (Command::GraphicHome(Address(0x0304)), &[4, 3, 0x42]),
        (Command::GraphicColumns(30), &[30, 0, 0x43]),
        (Command::Mode(Combine::Or, Characters::Rom), &[0b1000_0000]),
        (Command::Mode(Combine::Xor, Characters::Ram), &[0b1000_1001]),
        (Command::Mode(Combine::And, Characters::Rom), &[0b1000_0011]),
        (Command::Mode(Combine::Attribute, Characters::Rom), &[0b1000_0100]),
        (Command::Show { text: true, graphics: false, cursor: Cursor::Steady }, &[0b1001_0110]),
        (Command::Show { text: false, graphics: true, cursor: Cursor::Blinking }, &[0b1001_1011]),
        (Command::CursorLines(1), &[0b1010_0000]),
        (Command::CursorLines(8), &[0b1010_0111]),
        (Command::Write(9, Step::Up), &[9, 0xC0]),
        (Command::Write(9, Step::Down), &[9, 0xC2]),
        (Command::Write(9, Step::Stay), &[9, 0xC4]),
        (Command::ClearBit(Bit::D0), &[0b1111_0000]),
        (Command::SetBit(Bit::D7), &[0b1111_1111]),
    ] {
        let mut driver = Driver::new(Emulator::new(PANEL), PANEL);
        driver.command(command).unwrap();
        assert_eq!(
            Vec::from_iter(driver.bus().log().iter().map(|write| write.byte)),
            bytes,
            "{command:?}"
        );
        assert_eq!(driver.bus().violations(), []);
    }
    for command in
        [Command::CursorLines(0), Command::CursorLines(9), Command::CursorAt(Cell::new(80, 0))]
    {
        assert_eq!(started(PANEL).command(command), Err(Error::OutOfRange));
    }
}

#[test]
fn reads_writes_and_bits_step_the_pointer_and_ram_mirrors() {
    let mut driver = started(PANEL);
    driver.write(Address(0x1000), [1, 2, 3]).unwrap();
    for command in [
        Command::Seek(Address(0x3002)),
        Command::Write(0x30, Step::Down),
        Command::SetBit(Bit::D7),
        Command::ClearBit(Bit::D1),
    ] {
        driver.command(command).unwrap();
    }
    assert_eq!(
        [Step::Stay, Step::Down, Step::Up, Step::Up, Step::Up]
            .map(|step| driver.read_byte(step).unwrap()),
        [0x80, 0x80, 1, 0x80, 0x30]
    );
    let mut bytes = [0; 3];
    driver.read(Address(0x1000), &mut bytes).unwrap();
    assert_eq!((bytes, driver.bus().violations()), ([1, 0x80, 0x30], &[][..]));
}

#[test]
fn the_layers_combine_as_the_mode_says_and_peek_and_copy_see_the_result() {
    const TOP_OF_T: u8 = 0b01_1111;
    let mut driver = started(PANEL);
    driver.screen().unwrap().print(Cell::new(0, 0), "T").unwrap();
    driver.write(GRAPHICS, [0b11_0001]).unwrap();
    for (combine, expected) in
        [(Combine::Or, 0b11_1111), (Combine::And, 0b01_0001), (Combine::Xor, 0b10_1110)]
    {
        driver.command(Command::Mode(combine, Characters::Rom)).unwrap();
        assert_eq!((line(&driver, 0), driver.peek(GRAPHICS)), (expected, Ok(expected)));
    }
    driver.copy_line(GRAPHICS).unwrap();
    assert_eq!(line(&driver, 0), 0b10_1110 ^ TOP_OF_T);
    assert_eq!(driver.peek(Address(0)), Err(Error::OutsideGraphics));
    assert_eq!(driver.copy_line(GRAPHICS.plus(22 * 64)), Err(Error::OutsideGraphics));

    driver.command(Command::Mode(Combine::Attribute, Characters::Rom)).unwrap();
    for (attribute, shown, blinked) in
        [(0, TOP_OF_T, TOP_OF_T), (0xF5, 0x20, 0x20), (3, 0, 0), (8, TOP_OF_T, 0), (13, 0x20, 0x3F)]
    {
        driver.write(GRAPHICS, [attribute]).unwrap();
        for (phase, expected) in [(true, shown), (false, blinked)] {
            driver.bus_mut().set_blink_shown(phase);
            assert_eq!(line(&driver, 0), expected, "attribute {attribute}");
        }
    }
}

#[test]
fn the_cursor_blinks_on_the_virtual_clock_in_either_half_of_a_dual_scan_panel() {
    let mut driver = started(Panel::new(128, 64).with_dual_scan());
    for row in [1, 5] {
        let mut screen = driver.screen().unwrap();
        screen.define_tile(3, Tile::new([0x21, 0, 0, 0, 0, 0, 0, 0])).unwrap();
        screen.put_tile(Cell::new(0, row), 3).unwrap();
        screen.set_cursor(Cell::new(0, row), Cursor::Blinking).unwrap();
        let lines = |driver: &Driver<_>| [0, 6, 7].map(|y| line(driver, 8 * i32::from(row) + y));
        assert_eq!(lines(&driver), [0x21, 0, 0x3F]);
        driver.bus_mut().advance(std::time::Duration::from_millis(500));
        assert_eq!(lines(&driver), [0x21, 0, 0]);
        driver.bus_mut().advance(std::time::Duration::from_millis(500));
    }
}

#[test]
fn a_screen_draws_dots_and_rectangles_on_every_panel() {
    for panel in PANELS {
        let mut driver = started(panel);
        let (outer, inner) = (
            Rectangle::new(Point::new(-5, 3), Size::new(95, 999)),
            Rectangle::new(Point::new(5, 5), Size::new(22, 90)),
        );
        let mut screen = driver.screen().unwrap();
        screen.fill_solid(&outer, BinaryColor::On).unwrap();
        screen.fill_solid(&inner, BinaryColor::Off).unwrap();
        screen
            .draw_iter(
                [Point::new(6, 1), Point::new(-1, 0), Point::new(0, 9999)]
                    .map(|at| Pixel(at, BinaryColor::On)),
            )
            .unwrap();
        assert_eq!(screen.print(Cell::new(0, 99), "x"), Err(Error::OutOfRange));
        let picture = driver.bus().picture();
        assert_eq!(
            picture,
            Picture::from_fn(picture.size(), |at| outer.contains(at) && !inner.contains(at)
                || at == Point::new(6, 1))
        );
    }
    let too_small = Panel::PACIFIC_240128.with_ram(Ram::Kb4);
    assert!(matches!(
        Driver::new(Emulator::new(too_small), too_small).screen(),
        Err(Error::Panel(_))
    ));
}

#[test]
fn the_emulator_reports_each_breach_of_the_protocol() {
    for (trace, violation) in [
        ("D 00;C 24", Violation::MissingOperand(0x24)),
        ("C C0", Violation::MissingOperand(0xC0)),
        ("D 00 00;C 23", Violation::UnknownCommand(0x23)),
        ("C 82", Violation::UnknownCommand(0x82)),
        ("C B0;C 9C", Violation::CommandInAutoMode(0x9C)),
        ("C B1;D 00", Violation::WrongDirection),
        ("C 84;C E8", Violation::CopyInAttributeMode),
    ] {
        assert_eq!(played(trace).violations(), [violation], "{trace}");
    }
    let mut hasty = played("C 90");
    hasty.write(Channel::Control, 0x9C).unwrap();
    assert_eq!(hasty.violations(), [Violation::Busy]);
}

#[test]
fn polling_the_wrong_bits_in_auto_mode_warns_and_does_not_hang() {
    let mut emulator = played("C B0");
    assert!((0..100).any(|_| emulator.read(Channel::Control).unwrap().unwrap() & 3 == 3));
    assert_eq!(emulator.violations(), [Violation::WrongStatusBits]);
}

#[test]
fn surplus_operands_are_dropped_and_a_small_area_repeats_the_next_row() {
    let emulator = played("D 77 00 00;C 42;D 01 00;C 43;C 98;D 00 00;C 24;C B0;D 20 10;C B3");
    let picture = emulator.picture();
    assert!([(0, 0), (7, 0), (1, 1)].into_iter().all(|(x, y)| picture.get(Point::new(x, y))));
    assert_eq!(emulator.violations(), []);
}
