//! Random trees of random widgets.

use fastrand::Rng;
use t6963c_ui::Length;
use t6963c_ui::prelude::*;

use crate::choose::pick;
use crate::specimen::Specimen;

fn length(random: &mut Rng) -> Length {
    let (dots, cells, weight) = (random.u16(..90), random.u16(..12), random.u16(..4));
    pick(
        random,
        &[
            Dots(dots),
            Dots(dots),
            Cells(cells),
            Cells(cells),
            Fill(weight),
            Fill(weight),
            Content,
            Cells(u16::MAX),
            Fill(u16::MAX),
        ],
    )
}

/// A place in a page's tree. Its seed decides how it is placed.
#[derive(Clone, Debug)]
struct Branch {
    seed: u64,
    member: Member,
}

#[derive(Clone, Debug)]
enum Member {
    /// An index into the page's widgets.
    Widget(usize),
    Group(Vec<Branch>),
}

/// A random tree of random widgets.
#[derive(Clone)]
pub struct RandomPage {
    widgets: Vec<(Specimen, bool)>,
    root: Vec<Branch>,
    theme: &'static Theme,
}

impl RandomPage {
    /// A page that has a widget of this kind, and a few more.
    pub fn new(kind: usize, random: &mut Rng) -> Self {
        let mut kinds = vec![kind, pick(random, &[Specimen::SKETCH, kind])];
        kinds.extend((0..random.usize(..6)).map(|_| random.usize(..Specimen::KINDS)));
        let widgets = kinds.into_iter().map(|kind| (Specimen::new(kind, random), true)).collect();
        let mut page = Self { widgets, root: Vec::new(), theme: pick(random, themes::ALL) };
        page.rearrange(random);
        page
    }

    fn rearrange(&mut self, random: &mut Rng) {
        self.root = (0..self.widgets.len())
            .map(|index| Branch { seed: random.u64(..), member: Member::Widget(index) })
            .collect();
        for _ in 0..random.usize(..4) {
            random.shuffle(&mut self.root);
            let members = self.root.split_off(random.usize(..=self.root.len()));
            self.root.push(Branch { seed: random.u64(..), member: Member::Group(members) });
        }
    }

    /// Sets a value, hides, shows, replaces, swaps or moves widgets, or switches the theme.
    pub fn change(&mut self, random: &mut Rng) {
        let (index, other) =
            (random.usize(..self.widgets.len()), random.usize(..self.widgets.len()));
        match random.u8(..40) {
            0 => self.rearrange(random),
            1 => self.theme = pick(random, themes::ALL),
            2 => self.widgets[index].0 = Specimen::new(random.usize(..Specimen::KINDS), random),
            3 => self.widgets.swap(index, other),
            4 | 5 => self.widgets[index].1 ^= true,
            _ => self.widgets[index].0.change(random),
        }
    }
}

fn visit(branches: &[Branch], widgets: &mut [(Specimen, bool)], tree: &mut Tree<u8>) {
    for branch in branches {
        if matches!(branch.member, Member::Widget(index) if !widgets[index].1) {
            continue;
        }
        let random = &mut Rng::with_seed(branch.seed);
        for _ in 0..random.u8(..3) {
            let [across, down] =
                [(); 2].map(|()| pick(random, &[Align::Start, Align::Center, Align::End]));
            match random.u8(..8) {
                0 => tree.width(length(random)),
                1 => tree.height(length(random)),
                2 => tree.align(across, down),
                3 => tree.offset(random.u16(..20), random.u16(..12)),
                4 => tree.padding(random.u8(..2), random.u8(..2)),
                5 => tree.gap(random.u8(..2)),
                6 => tree.transparent(),
                _ => tree.height(Fill(1)),
            };
        }
        match (&branch.member, random.u8(..4)) {
            (&Member::Widget(index), _) => widgets[index].0.add_to(tree),
            (Member::Group(members), 0) => tree.row(|tree| visit(members, widgets, tree)),
            (Member::Group(members), 1) => tree.column(|tree| visit(members, widgets, tree)),
            (Member::Group(members), 2) => tree.overlay(|tree| visit(members, widgets, tree)),
            (Member::Group(members), _) => {
                tree.grid([length(random), length(random)], |tree| visit(members, widgets, tree))
            }
        }
    }
}

impl Page for RandomPage {
    type Action = u8;

    fn visit(&mut self, tree: &mut Tree<u8>) {
        visit(&self.root, &mut self.widgets, tree);
    }

    fn theme(&self) -> &'static Theme {
        self.theme
    }
}
