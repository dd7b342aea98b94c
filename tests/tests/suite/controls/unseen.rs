//! Keys that come before the panel has caught up.

use t6963c_ui::Full;
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::emulator::Emulator;

use super::rig::SMALL;
use Key::{Char, Clockwise, Down, Enter, Up};

struct Form {
    menu: Menu<u8>,
    list: List<u8>,
    files: Option<usize>,
}

impl Page for Form {
    type Action = u8;

    fn visit(&mut self, tree: &mut Tree<u8>) {
        match self.files {
            Some(len) => tree.add(&mut self.list.rows(len, |row, out| write!(out, "{row}"))),
            None => tree.add(&mut self.menu),
        }
    }
}

/// Unlike the simulator, it updates only when it is told to.
struct Bench {
    form: Form,
    ui: Box<Ui<Full<80>>>,
    driver: Driver<Emulator>,
}

impl Bench {
    fn new(files: Option<usize>) -> Self {
        let menu = Menu::new([
            Item::number(0, "Limit", Number::new(0..=70)).initial(60),
            Item::toggle(1, "Heater"),
            Item::submenu(2, "Service"),
            Item::action(3, "Erase").under(2),
            Item::time(4, "Start", TimeOfDay::MIDNIGHT),
        ]);
        let mut bench = Self {
            form: Form { menu, list: List::new(9), files },
            ui: Box::new(Ui::full()),
            driver: Driver::new(Emulator::new(SMALL), SMALL),
        };
        bench.update();
        bench
    }

    fn update(&mut self) {
        self.update_at(0);
    }

    fn update_at(&mut self, now: u32) {
        self.ui.update(&mut self.form, Millis(now), &mut self.driver).unwrap();
    }

    fn keys(&mut self, keys: &[Key]) -> Vec<u8> {
        keys.iter().filter_map(|&key| self.ui.handle(&mut self.form, key)).collect()
    }

    /// These keys must do nothing, and Enter must send `action` once the panel has caught up.
    #[track_caller]
    fn assert_waits(&mut self, keys: &[Key], action: u8) {
        assert_eq!(self.keys(keys), []);
        self.update();
        assert_eq!(self.keys(&[Enter]), [action]);
    }
}

#[test]
fn leaving_the_screen_cancels_an_edit() {
    let mut bench = Bench::new(None);
    bench.keys(&[Enter, Up, Up, Up]);
    for files in [None, Some(3), None] {
        bench.form.files = files;
        bench.update();
    }
    assert_eq!((bench.keys(&[Enter]), bench.form.menu.draft(0)), (vec![], Some(60)));
}

#[test]
fn a_menu_waits_until_what_enter_would_do_has_been_shown() {
    Bench::new(None).assert_waits(&[Down, Down, Enter, Enter], 3);
    Bench::new(None).assert_waits(&[Char('9'), Char('9'), Enter, Enter], 0);
    Bench::new(None).assert_waits(&[Down, Down, Down, Char('2'), Char('9'), Char('0'), Enter], 4);

    let changes: [fn(&mut Menu<u8>); 4] = [
        |menu| menu.select(1),
        |menu| menu.remove(0),
        |menu| menu.set_hidden(0, true),
        |menu| menu.set_enabled(0, false),
    ];
    for change in changes {
        let mut bench = Bench::new(None);
        change(&mut bench.form.menu);
        bench.assert_waits(&[Enter], 1);
    }

    let mut bench = Bench::new(None);
    bench.form.menu.set(1, 1);
    bench.assert_waits(&[Down, Enter], 1);
}

#[test]
fn a_list_waits_until_its_selected_row_has_been_shown() {
    Bench::new(Some(20)).assert_waits(&[[Down; 8].as_slice(), &[Enter]].concat(), 9);
    let changes: [fn(&mut Form); 3] =
        [|form| form.list.select(1), |form| form.list.reload(), |form| form.files = Some(5)];
    for change in changes {
        let mut bench = Bench::new(Some(20));
        change(&mut bench.form);
        bench.assert_waits(&[Enter], 9);
    }
}

#[test]
fn live_values_and_repeated_setters_cost_no_key() {
    let mut bench = Bench::new(None);
    let mut actions = bench.keys(&[Char('1')]);
    for (live, key) in [(0, Char('2')), (1, Enter)] {
        let menu = &mut bench.form.menu;
        [0, 1, 4].into_iter().for_each(|action| menu.set(action, live));
        menu.set_enabled(0, true);
        menu.set_range(0, 0..=70 + live);
        menu.select(0);
        actions.extend(bench.keys(&[key]));
    }
    assert_eq!((actions, bench.form.menu.value(0)), (vec![0], 12));

    let mut bench = Bench::new(Some(20));
    bench.form.files = Some(21);
    bench.form.list.redraw(0..21);
    bench.form.list.select(0);
    assert_eq!(bench.keys(&[Down, Enter]), [9]);
}

#[test]
fn the_pace_of_the_knob_counts_and_not_that_of_updates() {
    for period in [20, 200, 9000] {
        let mut bench = Bench::new(None);
        bench.form.menu.add(Item::number(0, "Limit", Number::new(0..=999).by_steps())).unwrap();
        bench.update();
        bench.keys(&[Enter]);
        for now in 1..=6000 {
            if (now <= 1000 && now % 25 == 0) || now == 6000 {
                bench.ui.handle_at(&mut bench.form, Clockwise, Millis(now));
            }
            if now % period == 0 {
                bench.update_at(now);
            }
        }
        assert_eq!(bench.form.menu.draft(0), Some(310 + 1), "updates every {period} ms");
    }
}
