//! A panel that is upside down, or switched off.

use fastrand::Rng;
use t6963c_ui::prelude::*;
use t6963c_ui::{Fast, Full, Lean, Memory, ModePolicy, Ram};
use t6963c_ui_apps::scenes::{ReadingsScene, Scene, ScrollScene};
use t6963c_ui_simulator::emulator::Picture;
use t6963c_ui_tests::random::{RandomPage, pick};
use t6963c_ui_tests::{Mosaic, PANELS, Specimen, Witness, expected};

use super::rig::{cells, display};

const NOW: Millis = Millis(0);

fn is_turned<M: Memory>(seed: u64, mut ui: Ui<M>) {
    let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
    // The last has no room for a turned font.
    let any = pick(random, &PANELS);
    let panel = pick(random, &[any, any, any, Panel::new(180, 80).with_ram(Ram::Kb4)]);
    let cell = u16::from(panel.cell().dots());
    let (width, height) = (panel.width() / cell * cell, panel.height() / 8 * 8);
    let mut upright = Panel::new(width, height).with_cell(panel.cell());
    if panel.is_dual_scan() {
        upright = upright.with_dual_scan();
    }
    let mut page = RandomPage::new(seed as usize % Specimen::KINDS, random);
    (0..6).for_each(|_| page.change(random));
    let seen = expected(&page, upright, NOW);

    let mut display = display(panel);
    ui.set_mode_policy(pick(
        random,
        &[ModePolicy::Automatic, ModePolicy::Automatic, ModePolicy::AlwaysMixed],
    ));
    // Nothing of an upright picture may stay in the spare dots.
    ui.update(&mut Mosaic::new([u16::MAX; 640]), NOW, &mut display).unwrap();
    ui.set_upside_down(true);
    ui.update(&mut page, NOW, &mut display).unwrap();
    display.bus_mut().set_blink_shown(true);
    let shown = display.bus().picture();
    let last = Point::new(i32::from(width) - 1, i32::from(height) - 1);
    let turned = Picture::from_fn(shown.size(), |dot| {
        dot.x <= last.x && dot.y <= last.y && seen.get(last - dot)
    });
    assert_eq!(shown, turned);
}

#[test]
fn upside_down_any_page_is_turned_in_every_mode_and_profile() {
    for seed in 0..2 * Specimen::KINDS as u64 {
        is_turned(seed, Ui::<Full>::full());
        is_turned(seed + 1000, Ui::<Lean>::lean());
        is_turned(seed + 2000, Ui::<Fast>::fast());
    }
}

fn writes<S: Scene>(upside_down: bool, policy: ModePolicy) -> usize {
    let (mut ui, mut page, mut display) =
        (Ui::<Lean>::lean(), S::new(), display(Panel::PACIFIC_240128));
    ui.set_upside_down(upside_down);
    ui.set_mode_policy(policy);
    for n in 0..20 {
        if n == 1 {
            display.bus_mut().clear_log();
        }
        page.step(n);
        ui.update(&mut page, NOW, &mut display).unwrap();
    }
    display.bus().log().len()
}

#[test]
fn upside_down_text_costs_the_same_bus_writes() {
    for policy in [ModePolicy::Automatic, ModePolicy::AlwaysMixed] {
        assert_eq!(writes::<ReadingsScene>(true, policy), writes::<ReadingsScene>(false, policy));
        assert_eq!(writes::<ScrollScene>(true, policy), writes::<ScrollScene>(false, policy));
    }
}

struct Buttons([Button<u8>; 2]);

impl Page for Buttons {
    type Action = u8;

    fn visit(&mut self, tree: &mut Tree<u8>) {
        tree.row(|tree| self.0.iter_mut().for_each(|button| tree.width(Fill(1)).add(button)));
    }
}

#[test]
fn upside_down_a_touch_is_turned_too() {
    let (mut ui, mut page) =
        (Ui::new(), Buttons([Button::new(0, "Left"), Button::new(1, "Right")]));
    ui.set_upside_down(true);
    ui.update(&mut page, NOW, &mut display(Panel::BOLYMIN_12864)).unwrap();
    for (x, y, action) in [
        (125, 63, Some(0)),
        (0, 63, Some(1)),
        (126, 63, None),
        (0, 0, None),
        (i32::MIN, i32::MAX, None),
    ] {
        assert_eq!(ui.handle(&mut page, Key::Tap(Point::new(x, y))), action, "at {x},{y}");
    }
}

#[test]
fn the_display_goes_off_and_on_with_one_write_each_and_keeps_its_picture() {
    let (mut ui, mut page, mut display) =
        (Ui::new(), Mosaic::new(1..=20), display(Panel::POWERTIP_24064));
    ui.update(&mut page, NOW, &mut display).unwrap();
    let picture = cells(&display.bus().picture());
    for (on, shown) in [(false, vec![0; 320]), (true, picture)] {
        display.bus_mut().clear_log();
        ui.set_display_on(on);
        assert_eq!(ui.next_update(), Some(NOW));
        ui.update(&mut page, NOW, &mut display).unwrap();
        assert_eq!((display.bus().log().len(), ui.next_update()), (1, None));
        assert_eq!(cells(&display.bus().picture()), shown);
    }
}

#[test]
fn a_display_that_is_off_stays_dark_through_changes_of_mode_and_repair() {
    let panel = Panel::POWERTIP_24064;
    let (mut ui, mut page, mut display) = (Ui::new(), Mosaic::new([]), display(panel));
    ui.set_display_on(false);
    ui.set_refresh(2000);
    for tiles in [20, 200, 280, 200] {
        page.set(1..=tiles);
        ui.set_mode_policy(ModePolicy::Automatic);
        ui.update(&mut page, NOW, &mut display).unwrap();
        let lights = |write: &&t6963c_ui_simulator::emulator::BusWrite| {
            write.channel == t6963c_ui::driver::bus::Channel::Control
                && matches!(write.byte, 0x91..=0x9F)
        };
        assert_eq!(display.bus().log().iter().find(lights), None);
    }
    ui.set_display_on(true);
    ui.update(&mut page, NOW, &mut display).unwrap();
    assert_eq!(display.bus().picture(), expected(&page, panel, NOW));
}

#[test]
fn keys_do_nothing_while_the_display_is_off() {
    let (mut ui, mut page) =
        (Ui::new(), Buttons([Button::new(0, "Start"), Button::new(1, "Stop")]));
    let display = &mut display(Panel::BOLYMIN_12864);
    ui.update(&mut page, NOW, display).unwrap();
    ui.set_display_on(false);
    ui.update(&mut page, NOW, display).unwrap();
    assert_eq!(ui.handle(&mut page, Key::Enter), None);
    ui.set_display_on(true);
    assert_eq!(ui.handle(&mut page, Key::Enter), None);
    ui.update(&mut page, NOW, display).unwrap();
    assert_eq!(ui.handle(&mut page, Key::Enter), Some(0));
}

#[test]
fn blinking_in_software_and_the_refresh_ask_for_updates() {
    let mut page = Mosaic::new([]);
    page.label.set_blinking(true);
    let (mut ui, display) = (Ui::new(), &mut display(Panel::BOLYMIN_12864));
    for (policy, refresh, next) in [
        (ModePolicy::Automatic, 0, None),
        (ModePolicy::AlwaysMixed, 0, Some(Millis(1024))),
        (ModePolicy::AlwaysMixed, 50, Some(Millis(700))),
    ] {
        ui.set_mode_policy(policy);
        ui.set_refresh(refresh);
        ui.update(&mut page, Millis(600), display).unwrap();
        assert_eq!(ui.next_update(), next);
    }
}
