use std::fmt;

use fastrand::Rng;
use t6963c_ui::{Tree, Widget};

use super::sample::Sample;
use super::{chart, collections, controls, pictures, popups, structure, text, values};

type Make = fn(&mut Rng) -> Sample;

const FLOATING: &[Make] = &[popups::dialog, popups::toast, popups::alarm];
const PLACED: &[Make] = &[
    pictures::sketch,
    pictures::image,
    pictures::icon_view,
    text::label,
    text::paragraph,
    text::indicator,
    values::readout,
    values::bar,
    values::progress,
    values::dial,
    chart::trend,
    chart::double_trend,
    chart::chart,
    chart::chart_of_lent_samples,
    collections::list,
    collections::table,
    collections::log,
    collections::scroll_bar,
    structure::frame,
    structure::separator,
    structure::tabs,
    structure::status_bar,
    structure::soft_keys,
    controls::menu,
    controls::menu_with_lent_captions,
    controls::number_editor,
    controls::time_editor,
    controls::date_editor,
    controls::duration_editor,
    controls::ipv4_editor,
    controls::pin_editor,
    controls::toggle,
    controls::choice,
    controls::radio_group,
    controls::button,
    controls::text_entry,
];

/// One widget of any kind.
#[derive(Clone)]
pub struct Specimen {
    sample: Sample,
    floats: bool,
}

impl Specimen {
    /// The number of kinds.
    pub const KINDS: usize = PLACED.len() + FLOATING.len();
    /// The kind that draws the most.
    pub const SKETCH: usize = 0;

    /// A widget of this kind, with random settings.
    pub fn new(kind: usize, random: &mut Rng) -> Self {
        let make = PLACED.iter().chain(FLOATING).nth(kind).expect("a kind is less than KINDS");
        Self { sample: make(random), floats: kind >= PLACED.len() }
    }

    /// Whether its area is the whole screen, wherever it is placed.
    pub fn floats(&self) -> bool {
        self.floats
    }

    /// Calls one of its setters.
    pub fn change(&mut self, random: &mut Rng) {
        self.sample.change(random);
    }

    /// Adds it to a tree.
    pub fn add_to(&mut self, tree: &mut Tree<u8>) {
        self.lend(&mut |widget| tree.add(widget));
    }

    /// Calls `add` with the widget that a tree would get.
    pub fn lend(&mut self, add: &mut dyn FnMut(&mut dyn Widget<u8>)) {
        self.sample.lend(add);
    }
}

impl fmt::Debug for Specimen {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.sample.type_name())
    }
}
