//! Random trees of random widgets.

use fastrand::Rng;
use t6963c_ui::Length;
use t6963c_ui::prelude::*;

use crate::choose::pick;
use crate::specimen::Specimen;

/// It makes some texts longer, and some shorter.
static TRANSLATED: Language = Language::new(&[
    ("Volts", "Elektrische Spannung"),
    ("Donaudampfschifffahrtsgesellschaft", "DDSG"),
    ("One", "Один"),
    ("On", "Eingeschaltet"),
    ("Yes", "Jawohl"),
    ("V", "вольт"),
])
.with_decimal_comma();

/// Adds a widget to a tree. It gets the widget's index in the page, and whether it floats.
type Add<'a> = &'a mut dyn FnMut(usize, bool, &mut dyn Widget<u8>, &mut Tree<u8>);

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
    Group(Vec<Branch>, ScrollGroup),
}

/// A random tree of random widgets.
#[derive(Clone, Debug)]
pub struct RandomPage {
    widgets: Vec<(Specimen, bool)>,
    root: Vec<Branch>,
    theme: &'static Theme,
    language: &'static Language,
}

impl RandomPage {
    /// A page that has a widget of this kind, and a few more.
    pub fn new(kind: usize, random: &mut Rng) -> Self {
        let mut kinds = vec![kind, pick(random, &[Specimen::SKETCH, kind])];
        kinds.extend((0..random.usize(..6)).map(|_| random.usize(..Specimen::KINDS)));
        let widgets = kinds.into_iter().map(|kind| (Specimen::new(kind, random), true)).collect();
        let mut page = Self {
            widgets,
            root: Vec::new(),
            theme: pick(random, themes::ALL),
            language: &Language::SOURCE,
        };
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
            self.root.push(Branch {
                seed: random.u64(..),
                member: Member::Group(members, ScrollGroup::default()),
            });
        }
    }

    /// Sets a value, hides, shows, replaces, swaps or moves widgets, or switches the theme or language.
    pub fn change(&mut self, random: &mut Rng) {
        let (index, other) =
            (random.usize(..self.widgets.len()), random.usize(..self.widgets.len()));
        match random.u8(..40) {
            0 => self.rearrange(random),
            1 => self.theme = pick(random, themes::ALL),
            2 => self.widgets[index].0 = Specimen::new(random.usize(..Specimen::KINDS), random),
            3 => self.widgets.swap(index, other),
            4 | 5 => self.widgets[index].1 ^= true,
            6 => self.language = pick(random, &[&Language::SOURCE, &TRANSLATED]),
            _ => self.widgets[index].0.change(random),
        }
    }

    /// Like [`change`](Self::change), but each widget keeps its index.
    pub fn change_in_place(&mut self, random: &mut Rng) {
        let index = random.usize(..self.widgets.len());
        match random.u8(..10) {
            0 => self.rearrange(random),
            1 | 2 => self.widgets[index].1 ^= true,
            _ => self.widgets[index].0.change(random),
        }
    }

    /// Like [`Page::visit`], with `add` in place of [`Tree::add`], so that a test can wrap each widget.
    pub fn visit_with(&mut self, tree: &mut Tree<u8>, add: Add<'_>) {
        visit(&mut self.root, &mut self.widgets, tree, add);
    }
}

fn visit(
    branches: &mut [Branch],
    widgets: &mut [(Specimen, bool)],
    tree: &mut Tree<u8>,
    add: Add<'_>,
) {
    for Branch { seed, member } in branches {
        let random = &mut Rng::with_seed(*seed);
        match member {
            &mut Member::Widget(index) => {
                if let (specimen, true) = &mut widgets[index] {
                    let floats = specimen.floats();
                    place(tree, random);
                    specimen.lend(&mut |widget| add(index, floats, widget, tree));
                }
            }
            Member::Group(members, scroll) => {
                let members = |tree: &mut Tree<u8>| visit(members, widgets, tree, add);
                place(tree, random);
                match random.u8(..5) {
                    0 => tree.row(members),
                    1 => tree.column(members),
                    2 => tree.overlay(members),
                    3 => tree.scroll(scroll, members),
                    _ => tree.grid([length(random), length(random)], members),
                }
            }
        }
    }
}

/// Says a few things about what is added next.
fn place(tree: &mut Tree<u8>, random: &mut Rng) {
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
}

impl Page for RandomPage {
    type Action = u8;

    fn visit(&mut self, tree: &mut Tree<u8>) {
        self.visit_with(tree, &mut |_, _, widget, tree| tree.add(widget));
    }

    fn theme(&self) -> &'static Theme {
        self.theme
    }

    fn language(&self) -> &'static Language {
        self.language
    }
}
