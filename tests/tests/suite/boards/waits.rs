//! The driver's timed waits, against the emulator's oscillator.

use std::time::Duration;

use embassy_futures::block_on;
use t6963c_ui::driver::bus::{Bus, Channel, Gpio, WriteOnly};
use t6963c_ui::driver::{AsyncDriver, Waits};
use t6963c_ui::embedded_graphics::pixelcolor::BinaryColor;
use t6963c_ui::embedded_graphics::prelude::{DrawTarget, Pixel};
use t6963c_ui::embedded_hal::delay::DelayNs;
use t6963c_ui::embedded_hal::digital::OutputPin;
use t6963c_ui::prelude::*;
use t6963c_ui::{AsyncBackend, Backend, Costs, Ram};
use t6963c_ui_simulator::emulator::{Board, BusWrite, Clock, Emulator, Line, Violation};
use t6963c_ui_tests::{Mosaic, PANELS, expected};

use crate::buses::{control, write_only};

/// Panels that the chip cannot scan 60 times a second.
const HUGE: [Panel; 3] = [
    Panel::new(256, 128).with_ram(Ram::Kb32),
    Panel::new(480, 128).with_ram(Ram::Kb32),
    Panel::new(240, 256).with_dual_scan(),
];

/// What goes wrong when text and single dots go over write-only wiring at this frame rate.
fn violations(panel: Panel, frames_per_second: u8, waits: Waits) -> Vec<Violation> {
    let board = Board::new(Emulator::new(panel).with_frame_rate(frames_per_second));
    let mut driver = Driver::new(write_only(&board), panel).with_waits(waits);
    let dots = (0..60).map(|x| Pixel(Point::new(x, 0), BinaryColor::On));
    driver.screen().unwrap().draw_iter(dots).unwrap();
    board.emulator().violations().to_vec()
}

#[test]
fn the_default_waits_hold_down_to_48_frames_a_second() {
    for panel in PANELS.into_iter().chain(HUGE) {
        for rate in [48, 60, 150] {
            assert_eq!(violations(panel, rate, Waits::for_panel(&panel)), [], "{panel:?}, {rate}");
        }
    }
}

#[test]
fn a_slower_panel_needs_the_waits_for_its_frame_rate() {
    let panel = Panel::PACIFIC_240128;
    assert!(violations(panel, 32, Waits::for_panel(&panel)).contains(&Violation::Busy));
    assert_eq!(violations(panel, 32, Waits::for_frame_rate(&panel, 32)), []);
}

#[test]
fn no_wait_is_shorter_than_the_fastest_chip_needs() {
    let absurd = [Panel::new(0, 0), Panel::new(u16::MAX, u16::MAX)];
    for panel in PANELS.into_iter().chain(HUGE).chain(absurd) {
        for rate in [0, 60, u8::MAX] {
            let byte = Waits::for_frame_rate(&panel, rate).after(Channel::Data, 0);
            assert!(byte >= Duration::from_nanos(2910), "{panel:?}, {rate}: {byte:?}");
        }
    }
}

#[test]
fn commands_with_no_stated_time_get_the_longest_wait() {
    let waits = Waits::for_panel(&Panel::PACIFIC_240128);
    let after = |code| waits.after(Channel::Control, code).as_nanos();
    assert_eq!([0x80, 0xB0, 0xC5].map(after), [8138; 3]);
    assert_eq!([0x24, 0xE0, 0xE8, 0xF0, 0xFF].map(after), [170_898; 5]);
}

#[test]
fn the_oscillator_doubles_in_dual_scan_and_stops_at_5_5_megahertz() {
    let byte = [BusWrite { channel: Channel::Data, byte: 0 }];
    let time = |panel| Emulator::new(panel).least_time(&byte).as_nanos();
    assert_eq!(time(Panel::new(240, 64)), 6510);
    assert_eq!(time(Panel::new(240, 128).with_dual_scan()), 3255);
    assert_eq!(HUGE.map(time), [2909; 3]);
}

#[test]
fn the_time_of_a_strobe_counts_towards_the_wait() {
    let panel = Panel::PACIFIC_240128;
    let time = |bytes| {
        let board = Board::new(Emulator::new(panel));
        Driver::new(write_only(&board), panel).write(Default::default(), vec![0; bytes]).unwrap();
        board.emulator().elapsed().as_nanos()
    };
    // The controller's time, and the strobe itself.
    assert_eq!(time(2) - time(1), 4069 + 80);
}

#[test]
fn the_driver_knows_its_costs_before_it_has_written() {
    let panel = Panel::PACIFIC_240128;
    let board = Board::new(Emulator::new(panel));
    let timed = || Driver::new(write_only(&board), panel);
    assert_eq!(Driver::new(Emulator::new(panel), panel).costs(), Costs::WRITES);
    assert_eq!(timed().costs(), Costs::new(4069, 8138, 170_898));

    let [byte, command, register] = [6, 12, 60].map(Duration::from_micros);
    let own = timed().with_waits(Waits::new(byte, command, register));
    assert_eq!(AsyncDriver::new(own, board.clock()).costs(), Costs::new(6000, 12_000, 60_000));
    assert_eq!(board.emulator().log(), []);
}

/// A blocking delay that must never be asked for more than a bus cycle.
struct Brief(Clock);

impl DelayNs for Brief {
    fn delay_ns(&mut self, ns: u32) {
        assert!(ns < 1000, "the bus blocked for {ns} ns");
        self.0.delay_ns(ns);
    }
}

fn starts_without_blocking<B: Bus<Error: std::fmt::Debug>>(bus: impl Fn(&Board) -> B) {
    const PANEL: Panel = Panel::BOLYMIN_12864;
    let board = Board::new(Emulator::new(PANEL));
    // A strobe that was left low, with a command on the lines that takes long.
    board.pin(Line::Ce).set_low().unwrap();
    board.pin(Line::Wr).set_low().unwrap();
    board.emulator().advance(Duration::from_millis(1));

    let mut display = AsyncDriver::new(Driver::new(bus(&board), PANEL), board.clock());
    let mut page = Mosaic::new([1, 2]);
    block_on(Ui::new().update_async(&mut page, Millis(0), &mut display)).unwrap();
    assert_eq!(board.emulator().violations(), []);
    assert_eq!(board.emulator().picture(), expected(&page, PANEL, Millis(0)));
}

#[test]
fn the_async_driver_never_blocks_for_longer_than_a_bus_cycle() {
    starts_without_blocking(|board| Gpio::new(board.port(), control(board), Brief(board.clock())));
    starts_without_blocking(|board| {
        let (cd, wr) = (board.pin(Line::Cd), board.pin(Line::Wr));
        WriteOnly::new(board.port(), cd, wr, Brief(board.clock()))
    });
}
