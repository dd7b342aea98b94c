//! The whole rule, on random pages with keys, setters, screen changes and updates in any order.
//!
//! A spy stands in for each widget. To learn whether a widget shows, the test renders a copy of the
//! page with and without its dots, so it does not rely on what the tree believes.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use fastrand::Rng;
use t6963c_ui::Flush;
use t6963c_ui::prelude::*;
use t6963c_ui_tests::random::{self, RandomPage, pick};
use t6963c_ui_tests::{Specimen, Witness, expected, seeds};

use super::rig::{Rig, SMALL};

/// A widget's screen, and its index there.
type Id = (usize, usize);

/// What the spies have noted since it was last taken.
#[derive(Clone, Default)]
struct Notes {
    /// Each widget that was in the tree, and whether it had the focus.
    widgets: HashMap<Id, bool>,
    used_a_key: Vec<Id>,
}

/// A rendering that singles out one widget. It leaves out the other popups, since a widget keeps
/// the focus beneath them.
#[derive(Clone, Copy)]
struct Probe {
    id: Id,
    /// Whether that widget is painted. One that does not float then fills its area.
    is_painted: bool,
}

#[derive(Clone)]
struct Watched {
    screens: [RandomPage; 2],
    screen: usize,
    /// The widgets that would have a draft, if each were an editor that opens one at any key.
    drafts: HashSet<Id>,
    notes: Notes,
    probe: Option<Probe>,
}

impl Page for Watched {
    type Action = u8;

    fn visit(&mut self, tree: &mut Tree<u8>) {
        let (screen, probe) = (self.screen, self.probe);
        let (notes, drafts) = (&mut self.notes, &mut self.drafts);
        self.screens[screen].visit_with(tree, &mut |index, floats, widget, tree| {
            let id = (screen, index);
            tree.add(&mut Spy { widget, id, floats, probe, notes, drafts });
            notes.widgets.insert(id, widget.node().has_focus());
        });
    }

    fn theme(&self) -> &'static Theme {
        self.screens[0].theme()
    }
}

struct Spy<'a> {
    widget: &'a mut dyn Widget<u8>,
    id: Id,
    floats: bool,
    probe: Option<Probe>,
    notes: &'a mut Notes,
    drafts: &'a mut HashSet<Id>,
}

impl Widget<u8> for Spy<'_> {
    fn node(&mut self) -> &mut Node {
        self.widget.node()
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        self.widget.measure(axis, context)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage) {
        if !context.has_focus() {
            self.drafts.remove(&self.id);
        }
        self.widget.update(context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas) {
        match self.probe {
            Some(Probe { id, is_painted: false }) if id == self.id => {}
            Some(Probe { id, .. }) if id == self.id && !self.floats => canvas.fill(context.area()),
            Some(Probe { id, .. }) if id != self.id && self.floats => {}
            _ => self.widget.paint(context, canvas),
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<u8> {
        if context.has_focus() {
            self.drafts.insert(self.id);
        }
        let reply = self.widget.handle(key, context);
        if reply != Reply::Ignored {
            self.notes.used_a_key.push(self.id);
        }
        reply
    }

    fn appeared_at(&mut self, time: Millis) {
        self.widget.appeared_at(time);
    }

    fn hidden_dots(&self) -> Rect {
        self.widget.hidden_dots()
    }
}

/// A page as an update found it.
struct Snapshot {
    page: Watched,
    now: Millis,
    /// Renderings are slow, so the answers of `shows` are kept.
    known: RefCell<HashMap<Id, bool>>,
}

impl Snapshot {
    /// Whether any dot of the picture is the widget's.
    fn shows(&self, id: Id, panel: Panel) -> bool {
        let render = |is_painted| {
            let probe = Some(Probe { id, is_painted });
            expected(&Watched { probe, ..self.page.clone() }, panel, self.now)
        };
        let differs = || render(true) != render(false);
        *self.known.borrow_mut().entry(id).or_insert_with(differs)
    }
}

struct History {
    rig: Rig<Watched>,
    panel: Panel,
    /// The last page that was sent whole, and those since, of which the panel may show any.
    glass: Vec<Snapshot>,
    keys_used: u32,
    keys_after_keys: u32,
}

impl History {
    fn update(&mut self, random: &mut Rng) {
        self.rig.page.notes = Notes::default();
        self.rig.now = self.rig.now.plus(pick(random, &[0, 20, 600]));
        let (is_done, got_through) = match random.u8(..8) {
            0 => {
                let failed = self.rig.fail_after(0);
                (!failed, !failed)
            }
            1 => (!self.rig.fail_after(random.usize(..20)), true),
            2 | 3 => (self.rig.update_within(random.usize(7..300)) == Flush::Done, true),
            _ => (self.rig.update_within(usize::MAX) == Flush::Done, true),
        };
        let page = self.rig.page.clone();
        let snapshot = Snapshot { page, now: self.rig.now, known: RefCell::default() };
        if let Some(holder) = self.holder() {
            assert!(
                snapshot.shows(holder, self.panel),
                "{holder:?} has the focus out of sight{}",
                self.scene()
            );
        }
        self.check_drafts();
        if is_done {
            self.glass.clear();
        }
        if got_through {
            self.glass.push(snapshot);
        }
    }

    /// The page and the picture, for a failure's message.
    fn scene(&mut self) -> String {
        let picture = self.rig.picture();
        format!("\n{:?}\n{picture}", self.rig.page.screens[self.rig.page.screen])
    }

    /// The widget with the focus, of which there must be at most one.
    fn holder(&self) -> Option<Id> {
        let widgets = self.rig.page.notes.widgets.iter();
        let holders: Vec<_> =
            widgets.filter(|&(_, &has_focus)| has_focus).map(|(&id, _)| id).collect();
        assert!(holders.len() <= 1, "{holders:?} all have the focus");
        holders.first().copied()
    }

    /// Of the widgets in the tree, only one that has had the focus without a break has a draft.
    fn check_drafts(&self) {
        let Watched { drafts, notes, .. } = &self.rig.page;
        let earlier = self.glass.last().map(|snapshot| &snapshot.page.notes.widgets);
        for id in drafts.iter().filter(|id| notes.widgets.contains_key(id)) {
            assert_eq!(Some(*id), self.holder(), "a draft has outlived its focus");
            let is_back = self.glass.len() == 1 && earlier.is_some_and(|all| !all.contains_key(id));
            assert!(!is_back, "the draft of {id:?} has outlived its screen");
        }
    }

    fn press_keys(&mut self, random: &mut Rng) {
        for earlier_keys in 0..random.u8(1..5) {
            self.rig.page.notes = Notes::default();
            let key = random::key(random);
            let action = self.rig.press(key);
            self.holder();
            let users = std::mem::take(&mut self.rig.page.notes.used_a_key);
            assert!(action.is_none() || !users.is_empty());
            for id in users {
                let was_seen = self.glass.iter().any(|snapshot| snapshot.shows(id, self.panel));
                assert!(
                    was_seen,
                    "{key:?} acted on {id:?}, which is not on the glass{}",
                    self.scene()
                );
                self.keys_used += 1;
                self.keys_after_keys += u32::from(earlier_keys > 0);
            }
        }
    }
}

fn history(seed: u64) -> History {
    let (_witness, random) = (Witness(seed), &mut Rng::with_seed(seed));
    let kinds = [seed as usize % Specimen::KINDS, random.usize(..Specimen::KINDS)];
    let page = Watched {
        screens: kinds.map(|kind| RandomPage::new(kind, random)),
        screen: 0,
        drafts: HashSet::new(),
        notes: Notes::default(),
        probe: None,
    };
    let panel = pick(random, &[SMALL, SMALL, Panel::new(101, 53), Panel::POWERTIP_24064]);
    let rig = Rig::blank(page, panel);
    let mut history = History { rig, panel, glass: Vec::new(), keys_used: 0, keys_after_keys: 0 };
    for _ in 0..60 {
        let page = &mut history.rig.page;
        match random.u8(..16) {
            0 => page.screen = 1 - page.screen,
            1..6 => {
                page.screens[usize::from(random.u8(..4) == 0) ^ page.screen].change_in_place(random)
            }
            6..11 => history.press_keys(random),
            _ => history.update(random),
        }
    }
    history
}

#[test]
fn in_random_histories_no_key_acts_on_anything_unseen() {
    let (mut used, mut quick) = (0, 0);
    for history in (0..seeds()).map(history) {
        used += u64::from(history.keys_used);
        quick += u64::from(history.keys_after_keys);
    }
    // A tree that dropped every key would keep the rule too.
    assert!(
        used > 3 * seeds() && quick > seeds(),
        "only {used} keys were used, {quick} quick ones"
    );
}
