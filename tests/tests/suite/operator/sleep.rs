//! Firmware that updates only when it is asked to shows what firmware that never sleeps does.

use fastrand::Rng;
use t6963c_ui::ModePolicy;
use t6963c_ui::prelude::*;
use t6963c_ui_tests::random::{self, RandomPage, pick};
use t6963c_ui_tests::{Specimen, Witness, seeds};

use super::rig::{Of, Rig, SMALL, add_all};

const HISTORY_MS: u32 = 2500;

/// Returns the updates that the sleeper made by itself.
fn history(seed: u64) -> u32 {
    let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
    let page = RandomPage::new(seed as usize % Specimen::KINDS, random);
    let start = Millis(pick(random, &[0, 12_345, u32::MAX - 1000]));
    let policy = pick(random, &[ModePolicy::Automatic, ModePolicy::AlwaysMixed]);
    let mut rigs = [page.clone(), page].map(|page| Rig::blank(page, SMALL));
    rigs.iter_mut().for_each(|rig| rig.ui.set_mode_policy(policy));

    let mut wakes = 0;
    for elapsed in 0..HISTORY_MS {
        let now = start.plus(elapsed);
        let event = (elapsed == 0 || random.u32(..200) == 0).then(|| random.u64(..));
        for rig in &mut rigs {
            rig.now = now;
            match event.map(Rng::with_seed).as_mut() {
                Some(random) if event.is_some_and(|seed| seed % 3 == 0) => {
                    rig.press(random::key(random));
                }
                Some(random) => (0..4).for_each(|_| rig.page.change(random)),
                None => {}
            }
        }
        let [busy, sleeper] = &mut rigs;
        let mut may_differ = busy.update() || now.0.is_multiple_of(Millis::HALF_BLINK);
        let is_due = sleeper.ui.next_update().is_some_and(|time| now.has_reached(time));
        if is_due || event.is_some() {
            may_differ |= sleeper.update();
            wakes += u32::from(event.is_none());
        }
        if may_differ {
            assert_eq!(sleeper.picture(), busy.picture(), "after {elapsed} ms");
        }
    }
    wakes
}

#[test]
fn random_histories_give_the_same_pictures_with_and_without_sleep() {
    let histories = seeds() / 2;
    let wakes: Vec<_> = (0..histories).map(history).collect();
    let most = wakes.iter().max().copied().unwrap_or(0);
    assert!(most > 0, "no page moved by itself");
    assert!(most < HISTORY_MS / 10, "a page never rested: {wakes:?}");
}

/// A widget of a user's own, which counts seconds.
struct Clock {
    node: Node,
    seconds: u32,
}

impl Widget<u8> for Clock {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn update(&mut self, context: &Context, damage: &mut Damage) {
        self.seconds = context.now().0 / 1000;
        damage.all();
        damage.wake_at(Millis(self.seconds * 1000).plus(1000));
    }

    fn paint(&self, _: &Context, canvas: &mut Canvas) {
        canvas.text(Point::zero(), &self.seconds.to_string());
    }
}

fn clock() -> Rig<Of<(Clock, bool)>> {
    let clock = Clock { node: Node::new(), seconds: 0 };
    Rig::showing(Of((clock, true), |(clock, shows), tree| {
        if *shows {
            tree.add(clock);
        }
    }))
}

#[test]
fn a_widget_wakes_the_firmware_only_while_it_shows_however_long_it_was_away() {
    const MONTH_MS: u32 = 30 * 24 * 3600 * 1000;
    let mut rig = clock();
    assert!(!rig.update_at(999));
    assert_eq!(rig.ui.next_update(), Some(Millis(1000)));
    rig.page.0.1 = false;
    rig.update();
    assert_eq!(rig.ui.next_update(), None);
    rig.page.0.1 = true;
    rig.update_at(MONTH_MS);
    assert_eq!(rig.ui.next_update(), Some(Millis(MONTH_MS + 1000)));
}

#[test]
fn a_key_or_an_unfinished_frame_needs_an_update_at_once() {
    let mut rig = clock();
    rig.now = Millis(1000);
    assert!(rig.fail_after(0));
    assert_eq!(rig.ui.next_update(), Some(rig.now));
    rig.update_within(7);
    assert_eq!(rig.ui.next_update(), Some(rig.now));
    rig.update();
    assert_eq!(rig.ui.next_update(), Some(Millis(2000)));
    rig.press(Key::Down);
    assert_eq!(rig.ui.next_update(), Some(rig.now));
}

#[test]
fn a_scroll_bar_hands_the_focus_mark_to_a_log_in_the_update_in_which_that_overflows() {
    let form = (ScrollGroup::new(), Log::<4>::new(), [const { Label::<0>::new("Line") }; 12]);
    let mut rig = Rig::showing(Of(form, |(scroll, log, labels), tree| {
        tree.scroll(scroll, |tree| {
            tree.height(Cells(2)).add(log);
            add_all(labels, tree);
        });
    }));
    // The page has moved in memory, so this lays it out anew.
    rig.update();
    (0..4).for_each(|_| rig.page.0.1.push("Started"));
    rig.update();
    assert_eq!(rig.ui.next_update(), None);
    let asleep = rig.picture();
    rig.update();
    assert_eq!(asleep, rig.picture());
}

#[test]
fn a_menu_whose_submenus_are_under_one_another_goes_to_its_top_and_rests() {
    let mut menu: Menu<u8> = Menu::new([
        Item::action(0, "Start"),
        Item::submenu(1, "Hen").under(2).disabled(),
        Item::submenu(2, "Egg").under(1),
    ]);
    menu.select(1);
    let mut rig = Rig::showing(Of(menu, |menu, tree| tree.add(menu)));
    rig.update();
    assert_eq!((rig.page.0.selected(), rig.ui.next_update()), (Some(0), None));
}

#[test]
fn a_toast_whose_screen_went_away_is_over_when_that_comes_back() {
    let mut rig = Rig::showing(Of((Toast::<8>::new(), true), |(toast, shows), tree| {
        if *shows {
            tree.add(toast);
        }
    }));
    let without_toast = rig.picture();
    rig.page.0.0.show("Saved");
    rig.update();
    assert_ne!(rig.picture(), without_toast);
    while let Some(time) = rig.ui.next_update().filter(|time| time.0 < 500) {
        rig.update_at(time.0);
    }
    for (shows, time) in [(false, 500), (false, 59_000), (true, 60_000)] {
        rig.page.0.1 = shows;
        rig.update_at(time);
    }
    assert_eq!(rig.picture(), without_toast);
}
