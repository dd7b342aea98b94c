//! Each kind of fault at each position of an update, and the two ways to repair it.

use std::time::Duration;

use fastrand::Rng;
use t6963c_ui::driver::Error;
use t6963c_ui::driver::bus::{Bus, Channel, PinError};
use t6963c_ui::prelude::*;
use t6963c_ui::{Address, Full, Lean, Memory, ModePolicy, UpdateError};
use t6963c_ui_simulator::emulator::{Emulator, Fault};
use t6963c_ui_tests::{Mosaic, expected};

const PANEL: Panel = Panel::new(48, 16);
const NOW: Millis = Millis(0);

/// The emulator, with /RD wired or not.
struct Wiring(Emulator, bool);

impl Bus for Wiring {
    type Error = PinError;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), PinError> {
        self.0.write(channel, byte)
    }

    fn read(&mut self, channel: Channel) -> Result<Option<u8>, PinError> {
        if self.1 { self.0.read(channel) } else { Ok(None) }
    }

    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_ns(ns);
    }
}

struct Rig<M> {
    ui: Ui<M>,
    display: Driver<Wiring>,
    page: Mosaic,
}

impl<M: Memory> Rig<M> {
    /// A panel that shows the page, which has since changed in text, attributes and dots.
    fn new(mut ui: Ui<M>, policy: ModePolicy, reads: bool) -> Self {
        ui.set_mode_policy(policy);
        let mut rig = Self {
            ui,
            display: Driver::new(Wiring(Emulator::new(PANEL), reads), PANEL),
            page: Mosaic::new([1, 2]),
        };
        rig.update().unwrap();
        rig.page.label.set("Mosaik");
        rig.page.label.set_reversed(true);
        rig.page.set([1, 0xFFFF, 3]);
        rig.emulator().clear_log();
        rig
    }

    fn emulator(&mut self) -> &mut Emulator {
        &mut self.display.bus_mut().0
    }

    fn update(&mut self) -> Result<(), UpdateError<Error<PinError>>> {
        self.ui.update(&mut self.page, NOW, &mut self.display)
    }

    fn resync(&mut self) {
        self.ui.resync();
        self.update().unwrap();
    }

    fn refresh(&mut self) {
        (0..self.ui.refresh_period().unwrap()).for_each(|_| self.update().unwrap());
    }
}

fn every_fault_is_repaired<M: Memory>(ui: fn() -> Ui<M>, refresh: u16, repair: fn(&mut Rig<M>)) {
    let random = &mut Rng::with_seed(6963);
    for (policy, reads) in [ModePolicy::Automatic, ModePolicy::AlwaysMixed]
        .into_iter()
        .flat_map(|policy| [(policy, true), (policy, false)])
    {
        // The refresh is somewhere in its round when the fault comes.
        let rig = || {
            let mut ui = ui();
            ui.set_refresh(refresh);
            Rig::new(ui, policy, reads)
        };
        let mut sound = rig();
        sound.update().unwrap();
        let (picture, mut spoilt) = (expected(&sound.page, PANEL, NOW), 0);
        for position in 0..sound.emulator().log().len() {
            let stuck = Fault::StuckBusy(Duration::from_millis(15));
            for fault in [
                Fault::Lose,
                Fault::Double,
                Fault::Corrupt(1 << random.u8(..8)),
                Fault::Corrupt(random.u8(1..)),
                Fault::Reset,
                stuck,
                Fault::PinFailure,
            ] {
                let mut rig = rig();
                rig.emulator().inject(position, fault);
                // It may be noticed, or not.
                let _ = rig.update();
                spoilt += usize::from(rig.emulator().picture() != picture);
                rig.emulator().advance(Duration::from_millis(15));
                repair(&mut rig);
                assert_eq!(
                    rig.emulator().picture(),
                    picture,
                    "{fault:?} at write {position}, {policy:?}, reads: {reads}"
                );
            }
        }
        assert!(spoilt > 100, "only {spoilt} faults showed");
    }
}

#[test]
fn resync_repairs_every_fault() {
    every_fault_is_repaired(Ui::<Full<1>>::full, 0, Rig::resync);
    every_fault_is_repaired(Ui::<Lean<1>>::lean, 0, Rig::resync);
}

#[test]
fn one_period_of_background_refresh_repairs_every_fault() {
    every_fault_is_repaired(Ui::<Full<1>>::full, 24, Rig::refresh);
    every_fault_is_repaired(Ui::<Lean<1>>::lean, 24, Rig::refresh);
}

#[test]
fn the_refresh_repairs_all_ram_for_a_few_writes_per_update_also_that_of_the_other_mode() {
    let mut rig = Rig::new(Ui::new(), ModePolicy::AlwaysMixed, false);
    rig.ui.set_uploaded_font(true);
    rig.update().unwrap();
    rig.ui.set_mode_policy(ModePolicy::Automatic);
    rig.update().unwrap();
    let picture = rig.emulator().picture();
    (0..0x2000).for_each(|address| rig.emulator().disturb(Address(address), 0x15));
    rig.ui.set_refresh(8);
    for _ in 0..rig.ui.refresh_period().unwrap() {
        rig.emulator().clear_log();
        rig.update().unwrap();
        assert!(rig.emulator().log().len() <= 8 + 6 + 17);
    }
    assert_eq!(rig.emulator().picture(), picture);
    rig.ui.set_mode_policy(ModePolicy::AlwaysMixed);
    rig.update().unwrap();
    assert_eq!(rig.emulator().picture(), picture);
}

#[test]
fn a_round_of_the_refresh_is_as_long_as_the_manual_says() {
    let panel = Panel::PACIFIC_240128;
    let mut ui = Ui::new();
    ui.set_refresh(16);
    ui.update(&mut Mosaic::new([1]), NOW, &mut Driver::new(Emulator::new(panel), panel)).unwrap();
    assert_eq!(ui.refresh_period(), Some(144));
}

#[test]
fn a_status_that_stays_busy_ends_in_an_error_and_loses_nothing() {
    let mut rig = Rig::new(Ui::new(), ModePolicy::Automatic, true);
    rig.emulator().inject(4, Fault::StuckBusy(Duration::from_secs(1)));
    for _ in 0..3 {
        let began = rig.emulator().elapsed();
        let error = rig.update().unwrap_err();
        assert!(
            matches!(error, UpdateError::Backend(Error::Busy { .. }))
                && error.to_string().contains("check its supply")
        );
        assert!(rig.emulator().elapsed() - began < Duration::from_millis(20));
    }
    rig.emulator().advance(Duration::from_secs(1));
    rig.update().unwrap();
    assert_eq!(rig.display.bus().0.picture(), expected(&rig.page, PANEL, NOW));
}
