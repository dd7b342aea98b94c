//! Exact counts of bus writes, on a 240×128 panel.

use t6963c_ui::Mode;
use t6963c_ui::prelude::*;
use t6963c_ui_apps::scenes::{self, Labels, ReadingsScene, Rows, Runner, Scene};
use t6963c_ui_simulator::Simulator;
use t6963c_ui_simulator::emulator::Layer;

fn writes_of<S: Scene>() -> usize {
    let mut simulator = Simulator::new(S::new());
    let mut update = |n| {
        simulator.page_mut().step(n);
        simulator.update_at(scenes::time_of(n))
    };
    update(0);
    (1..=S::UPDATES).map(update).sum()
}

#[test]
fn nothing_changed_costs_nothing() {
    let mut simulator = Simulator::new(ReadingsScene::new());
    simulator.page_mut().step(0);
    simulator.update();
    simulator.page_mut().step(0);
    assert_eq!(simulator.update_at(Millis(600)), 0);
}

#[test]
fn one_digit_of_a_small_readout_costs_five() {
    let mut simulator = Simulator::widget(Readout::new(Format::new(2, 3).unit("V")));
    simulator.page_mut().set(12_345);
    simulator.update();
    simulator.page_mut().set(12_346);
    assert_eq!(simulator.update(), 5);
}

#[test]
fn a_full_width_highlight_moves_for_85() {
    let menu: Menu<u8> = Menu::new([Item::action(0, "First"), Item::action(1, "Second")]);
    let mut simulator = Simulator::of(menu, |menu, tree| tree.add(menu));
    simulator.press(Key::Down);
    assert_eq!(simulator.writes(), 85);
}

#[test]
fn a_label_blinks_for_nothing_in_attribute_mode() {
    let mut simulator = Simulator::widget(Label::<0>::new("Hot: 90 °C").blinking().reversed());
    let shown = simulator.picture();
    assert_eq!(simulator.update_at(Millis(Millis::HALF_BLINK)), 0);
    assert_eq!(simulator.ui().mode(), Mode::Attribute);
    assert_ne!(simulator.picture(), shown);
}

#[test]
fn a_cached_tile_costs_only_its_code() {
    let mut simulator = Simulator::widget(Label::<8>::new("µ"));
    for (text, writes) in [("Ω", 12 + 5), ("µ", 5), ("Ω", 5)] {
        simulator.update();
        simulator.page_mut().set(text);
        assert_eq!(simulator.update(), writes, "{text}");
    }
}

#[test]
fn a_sweeping_trend_writes_only_near_its_head_and_tail() {
    let mut simulator = Simulator::widget(Trend::<240>::new(0..=1000).sweeping());
    (0..340).for_each(|sample| simulator.page_mut().push(sample));
    simulator.update();
    simulator.page_mut().push(340);
    assert!(simulator.update() <= 40, "{}", simulator.emulator().layer(Layer::Written));
}

#[test]
fn cost_follows_the_change_and_not_the_page() {
    assert_eq!([writes_of::<Labels<10>>(), writes_of::<Labels<100>>()], [20 * 7; 2]);
    assert_eq!(writes_of::<Rows<100>>(), writes_of::<Rows<10_000>>());
}

#[test]
fn every_scene_meets_its_target() {
    struct Targets(std::array::IntoIter<usize, 14>);
    impl Runner for Targets {
        fn run<S: Scene>(&mut self) {
            let (writes, target) = (writes_of::<S>(), self.0.next().unwrap());
            assert!(
                writes <= target * S::UPDATES as usize,
                "{} takes {writes} in {} updates",
                S::NAME,
                S::UPDATES
            );
        }
    }
    let mut targets =
        Targets([55, 95, 90, 300, 110, 1100, 460, 0, 900, 400, 25, 800, 1550, 335].into_iter());
    scenes::run_all(&mut targets);
    assert_eq!(targets.0.len(), 0);
}

#[test]
fn the_readings_scene_ends_where_its_description_says() {
    let mut simulator = Simulator::new(ReadingsScene::new());
    (0..=200).for_each(|n| simulator.page_mut().step(n));
    simulator.assert_text("\n Input voltage                11.769\n");
    simulator.assert_text("\n Energy                       19.103");
}
