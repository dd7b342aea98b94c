//! Every bus, on the emulator's pins.

use std::time::Duration;

use t6963c_ui::UpdateError;
use t6963c_ui::driver::bus::{
    Bus, Channel, ControlPins, Gpio, MemoryMapped, OpenDrainPins, OutputPins, PinError,
    ShiftRegister, Tied, WriteOnly,
};
use t6963c_ui::driver::{self, Error, Waits};
use t6963c_ui::embedded_hal::delay::DelayNs;
use t6963c_ui::embedded_hal::digital::OutputPin;
use t6963c_ui::prelude::*;
use t6963c_ui_apps::supply::Supply;
use t6963c_ui_simulator::emulator::{
    Board, Clock, DataPort, Emulator, Fault, Line, Pin, Violation,
};
use t6963c_ui_tests::{MODULES, Mosaic, app, drive, expected};

const KEYS: [Key; 4] = [Key::Down, Key::Down, Key::Enter, Key::Down];

pub(crate) fn control(board: &Board) -> ControlPins<Pin, Pin, Pin, Pin> {
    ControlPins {
        cd: board.pin(Line::Cd),
        wr: board.pin(Line::Wr),
        rd: board.pin(Line::Rd),
        ce: board.pin(Line::Ce),
    }
}

fn gpio(board: &Board) -> Gpio<DataPort, Pin, Pin, Pin, Pin, Clock> {
    Gpio::new(board.port(), control(board), board.clock())
}

fn tie_low(board: &Board, line: Line) {
    board.pin(line).set_low().unwrap();
}

pub(crate) fn write_only(board: &Board) -> WriteOnly<OutputPins<Pin>, Pin, Pin, Clock> {
    tie_low(board, Line::Ce);
    WriteOnly::new(
        OutputPins(board.data_pins()),
        board.pin(Line::Cd),
        board.pin(Line::Wr),
        board.clock(),
    )
}

fn drives_the_demo<B: Bus<Error: std::fmt::Debug>>(bus: impl Fn(&Board) -> B) {
    for panel in MODULES.map(|module| module.panel()) {
        let board = Board::new(Emulator::new(panel));
        driver::reset(&mut board.pin(Line::Rst), &mut board.clock()).unwrap();
        drive::<Supply, _>(&mut Ui::new(), &mut Driver::new(bus(&board), panel), &KEYS);
        let mut simulator = app::<Supply>().on(panel);
        for key in KEYS {
            simulator.press(key);
        }
        assert_eq!(board.emulator().violations(), []);
        assert_eq!(board.emulator().picture(), simulator.picture());
    }
}

#[test]
fn gpio_with_status_polling_drives_the_demo() {
    drives_the_demo(|board| {
        Gpio::new(OpenDrainPins(board.data_pins()), control(board), board.clock())
    });
}

#[test]
fn open_drain_pins_get_time_to_rise() {
    let slow = |board: &Board| board.clone().with_rise_time(Duration::from_nanos(760));
    drives_the_demo(|board| {
        Gpio::new(OpenDrainPins(slow(board).data_pins()), control(board), board.clock())
    });

    let board = slow(&Board::new(Emulator::new(Panel::BOLYMIN_12864)));
    Driver::new(write_only(&board), Panel::BOLYMIN_12864).screen().unwrap();
    assert!(matches!(
        board.emulator().violations(),
        [Violation::Timing { name: "data set-up", .. }, ..]
    ));
}

#[test]
fn a_whole_byte_port_drives_the_demo_also_with_ce_tied_low() {
    drives_the_demo(gpio);
    drives_the_demo(|board| {
        let ControlPins { cd, wr, rd, .. } = control(board);
        tie_low(board, Line::Ce);
        Gpio::new(board.port(), ControlPins { cd, wr, rd, ce: Tied }, board.clock())
    });
}

#[test]
fn write_only_gpio_drives_the_demo() {
    drives_the_demo(write_only);
}

#[test]
fn a_shift_register_with_ce_as_the_strobe_drives_the_demo() {
    drives_the_demo(|board| {
        tie_low(board, Line::Wr);
        WriteOnly::new(
            ShiftRegister(board.spi()),
            board.pin(Line::Cd),
            board.pin(Line::Ce),
            board.clock(),
        )
    });
}

/// Stands for a memory controller: it turns each access to two bytes of memory into a bus cycle.
struct Fsmc<B> {
    mapped: MemoryMapped<Clock>,
    bytes: &'static [std::cell::Cell<u8>; 2],
    pins: B,
}

impl<B: Bus> Bus for Fsmc<B> {
    type Error = B::Error;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), B::Error> {
        self.bytes.iter().for_each(|place| place.set(!byte));
        let Ok(()) = self.mapped.write(channel, byte);
        let mut touched = [Channel::Data, Channel::Control]
            .into_iter()
            .zip(self.bytes)
            .filter(|(_, place)| place.get() != !byte);
        touched.try_for_each(|(channel, place)| self.pins.write(channel, place.get()))
    }

    fn read(&mut self, channel: Channel) -> Result<Option<u8>, B::Error> {
        self.bytes.iter().for_each(|place| place.set(0));
        self.bytes[usize::from(channel == Channel::Control)].set(self.pins.read(channel)?.unwrap());
        let Ok(byte) = self.mapped.read(channel);
        Ok(byte)
    }

    fn delay_ns(&mut self, ns: u32) {
        self.mapped.delay_ns(ns);
    }
}

#[test]
#[expect(unsafe_code, reason = "the bus takes raw addresses")]
fn a_memory_mapped_bus_drives_the_demo() {
    drives_the_demo(|board| {
        let bytes: &[std::cell::Cell<u8>; 2] = Box::leak(Box::default());
        // SAFETY: the bytes are leaked, and only this thread uses them.
        Fsmc {
            mapped: unsafe {
                MemoryMapped::new(bytes[0].as_ptr(), bytes[1].as_ptr(), board.clock())
            },
            bytes,
            pins: gpio(board),
        }
    });
}

/// Skips every delay of one length.
struct Hasty(Clock, u32);

impl DelayNs for Hasty {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_ns(if ns == self.1 { 0 } else { ns });
    }
}

#[test]
fn a_bus_that_is_too_fast_is_caught() {
    for (skipped_ns, limit) in [
        (100, "C/D set-up"),
        (80, "the strobe"),
        (40, "data hold"),
        (150, "read access"),
        (50, "the pause after a read"),
    ] {
        let board = Board::new(Emulator::new(Panel::BOLYMIN_12864));
        let bus = Gpio::new(board.port(), control(&board), Hasty(board.clock(), skipped_ns));
        // A spoilt access may also make the driver give up.
        let _ = Driver::new(bus, Panel::BOLYMIN_12864).screen();
        let violations = board.emulator().violations().to_vec();
        assert!(
            violations.iter().any(
                |violation| matches!(violation, Violation::Timing { name, .. } if *name == limit)
            ),
            "{limit}: {:?}",
            violations.first()
        );
    }
}

#[test]
fn waits_that_are_too_short_lose_bytes() {
    let (panel, micros) = (Panel::PACIFIC_240128, Duration::from_micros);
    for waits in [
        Waits::new(micros(2), micros(9), micros(170)),
        Waits::new(micros(4), micros(9), micros(60)),
    ] {
        let board = Board::new(Emulator::new(panel));
        drive::<Supply, _>(
            &mut Ui::new(),
            &mut Driver::new(write_only(&board), panel).with_waits(waits),
            &KEYS,
        );
        assert!(board.emulator().violations().contains(&Violation::Busy));
    }
}

#[test]
fn a_reset_pulse_that_is_too_early_is_caught() {
    let board = Board::new(Emulator::new(Panel::BOLYMIN_12864));
    driver::reset(&mut board.pin(Line::Rst), &mut Hasty(board.clock(), 1_000_000)).unwrap();
    assert!(matches!(
        board.emulator().violations(),
        [Violation::Timing { name: "/RST", .. }, Violation::Timing { .. }]
    ));
}

fn survives_a_strobe_that_sticks_low<B: Bus<Error = PinError>>(bus: impl Fn(&Board) -> B) {
    const PANEL: Panel = Panel::new(48, 16);
    for position in 0..12 {
        let board = Board::new(Emulator::new(PANEL));
        let (mut ui, mut display, mut page) =
            (Ui::new(), Driver::new(bus(&board), PANEL), Mosaic::new([]));
        ui.update(&mut page, Millis(0), &mut display).unwrap();
        page.set([0xFFFF]);
        board.emulator().inject(position, Fault::PinFailure);
        assert_eq!(
            ui.update(&mut page, Millis(0), &mut display),
            Err(UpdateError::Backend(Error::Bus(PinError::Strobe)))
        );
        ui.update(&mut page, Millis(0), &mut display).unwrap();
        assert_eq!(
            board.emulator().picture(),
            expected(&page, PANEL, Millis(0)),
            "at write {position}"
        );
    }
}

#[test]
fn a_failing_pin_is_reported_and_loses_nothing() {
    survives_a_strobe_that_sticks_low(gpio);
    survives_a_strobe_that_sticks_low(write_only);
}

#[test]
fn released_pins_can_be_used_again() {
    let (panel, board) = (Panel::BOLYMIN_12864, Board::new(Emulator::new(Panel::BOLYMIN_12864)));
    let (port, ControlPins { cd, wr, mut ce, .. }, clock) =
        Driver::new(gpio(&board), panel).release().release();
    ce.set_low().unwrap();
    let mut display = Driver::new(WriteOnly::new(port, cd, wr, clock), panel);
    assert_eq!(display.test_pattern(), Ok(()));
    assert_eq!(display.self_test(), Err(Error::WriteOnly));
    assert_eq!(board.emulator().violations(), []);
}
