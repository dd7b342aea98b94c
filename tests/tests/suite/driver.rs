//! The command set, driver against emulator. The codes are those of the datasheets.

use t6963c_ui::driver::bus::{Bus, Channel};
use t6963c_ui::driver::{Bit, Cell, Characters, Combine, Command, Cursor, Error, Step};
use t6963c_ui::embedded_graphics::pixelcolor::BinaryColor;
use t6963c_ui::embedded_graphics::prelude::{DrawTarget, Pixel, Size};
use t6963c_ui::embedded_graphics::primitives::Rectangle;
use t6963c_ui::prelude::*;
use t6963c_ui::{Address, Ram, Tile};
use t6963c_ui_simulator::emulator::{
    BusWrite, CellContent, Emulator, Fault, Picture, Trace, Violation,
};
use t6963c_ui_tests::{Mosaic, PANELS};

const PANEL: Panel = Panel::BOLYMIN_12864;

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
    const GRAPHICS: Address = Address(40 * 8);
    let mut driver = started(Panel::POWERTIP_24064);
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
    assert_eq!(driver.copy_line(GRAPHICS.plus(40 * 64)), Err(Error::OutsideGraphics));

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
fn peek_and_copy_are_refused_until_both_areas_are_as_wide_as_the_scan() {
    let graphics = Address(22 * 8);
    let refusal = Error::AreaDiffers { columns: 32 };
    let mut driver = Driver::new(Emulator::new(PANEL), PANEL);
    Ui::new().update(&mut Mosaic::new([]), Millis(0), &mut driver).unwrap();
    assert_eq!(driver.peek(graphics), Err(refusal));

    driver.screen().unwrap();
    for widen in [Command::TextColumns(32), Command::GraphicColumns(32)] {
        assert_eq!(driver.peek(graphics), Err(refusal));
        assert_eq!(driver.copy_line(graphics), Err(refusal));
        driver.command(widen).unwrap();
    }
    assert_eq!(driver.peek(graphics), Ok(0));
    assert_eq!(driver.copy_line(graphics), Ok(()));
    assert_eq!(driver.bus().violations(), []);
}

#[test]
fn copy_is_refused_in_attribute_mode_and_in_dual_scan() {
    let graphics = Address(40 * 8);
    let mut single = started(Panel::POWERTIP_24064);
    single.command(Command::Mode(Combine::Attribute, Characters::Rom)).unwrap();
    assert_eq!(single.copy_line(graphics), Err(Error::CannotCopy));

    let mut dual = started(Panel::new(240, 128).with_dual_scan());
    assert_eq!(dual.copy_line(graphics), Err(Error::CannotCopy));
    assert_eq!(dual.peek(graphics.plus(Address::LOWER_HALF.0)), Ok(0));
    dual.bus_mut().play(BusWrite { channel: Channel::Control, byte: 0xE8 });
    assert_eq!(dual.bus().violations(), [Violation::CopyInDualScan]);
}

#[test]
fn every_code_can_come_from_cg_ram_and_takes_attributes_there() {
    const PAGE: Address = Address(0x1800);
    const ATTRIBUTES: Address = Address(22 * 8);
    let mut driver = started(PANEL);
    driver.command(Command::Mode(Combine::Attribute, Characters::Ram)).unwrap();
    assert!(driver.bus().has_all_codes_in_ram());
    for code in 0..=u8::MAX {
        let top = code % 63 + 1;
        let tile = Tile::new([top, 0x2A, 0, 0, 0, 0, 0, code]);
        driver.write(PAGE.plus(8 * u16::from(code)), tile.rows()).unwrap();
        driver.write(Address(0), [code]).unwrap();
        assert_eq!(driver.bus().tile(code), tile);
        assert_eq!(driver.bus().content(Cell::new(0, 0)), CellContent::Tile);
        for (attribute, shown) in [(0, top), (5, top ^ 0x3F), (3, 0)] {
            driver.write(ATTRIBUTES, [attribute]).unwrap();
            assert_eq!(line(&driver, 0), shown, "code {code}, attribute {attribute}");
        }
    }
}

#[test]
fn a_reset_switches_the_display_off_and_keeps_the_other_registers() {
    let mut driver = started(PANEL);
    driver.test_pattern().unwrap();
    let pattern = driver.bus().picture();
    driver.command(Command::Seek(Address(0x1000))).unwrap();
    driver.command(Command::Write(0x5A, Step::Stay)).unwrap();

    driver.bus_mut().inject(0, Fault::Reset);
    assert_eq!(driver.read_byte(Step::Stay), Ok(0x5A));
    assert_eq!(driver.bus().picture(), Picture::from_fn(pattern.size(), |_| false));
    driver.command(Command::Show { text: true, graphics: true, cursor: Cursor::Off }).unwrap();
    assert_eq!(driver.bus().picture(), pattern);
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
        ("D 16 00;C 41;D 20 00;C 43;C E0", Violation::AreaDiffers),
        ("D 20 00;C 41;D 16 00;C 43;C E8", Violation::AreaDiffers),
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
