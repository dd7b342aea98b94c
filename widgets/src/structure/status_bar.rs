use core::fmt;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Node, Rect, Widget};

use crate::parts::span::Changes;
use crate::parts::text::{Text, count, difference};
use crate::parts::{look, pen};
use crate::pictures::Icon;

const MOST_ICONS: usize = 4;

type Icons = [Option<&'static Icon>; MOST_ICONS];

/// A title bar with a text at its left, middle and right, and small icons before the right one.
/// Where room is short, the middle text goes first, and then the left one is cut.
///
/// The text given to `new` or to [`set_literal`](Self::set_literal) may have any length, and so may
/// its translation. [`set`](Self::set) copies up to `N` bytes of UTF-8, in which a Cyrillic or
/// accented letter takes two.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut status: StatusBar = StatusBar::new("BENCH SUPPLY");
/// status.set(Align::End, format_args!("{} °C", 41));
/// Simulator::widget(status).assert_text("41 °C");
/// ```
#[derive(Clone, Debug)]
pub struct StatusBar<const N: usize = 16> {
    node: Node,
    /// From the left, as are the other arrays of three.
    texts: [Text<N>; 3],
    changes: [Changes; 3],
    icons: Icons,
    icons_changed: bool,
    shown: Places,
}

impl<const N: usize> StatusBar<N> {
    /// A status bar with `title` at its left.
    pub const fn new(title: &'static str) -> Self {
        Self {
            node: Node::new(),
            texts: [Text::Literal(title), Text::Literal(""), Text::Literal("")],
            changes: [Changes::NONE; 3],
            icons: [None; MOST_ICONS],
            icons_changed: false,
            shown: Places { texts: [Rect::EMPTY; 3], icons: Rect::EMPTY },
        }
    }

    /// Replaces one of the texts with a copy of a string, a number or `format_args!`.
    pub fn set(&mut self, place: Align, text: impl fmt::Display) {
        self.replace(place, Text::formatted(format_args!("{text}")));
    }

    /// Replaces one of the texts with one of any length, which is not copied.
    pub fn set_literal(&mut self, place: Align, text: &'static str) {
        self.replace(place, Text::Literal(text));
    }

    /// Replaces the icons with up to four, from the left. `None` takes no room.
    ///
    /// ```
    /// # use t6963c_ui::prelude::*;
    /// # let (mut status, heating): (StatusBar, _) = (StatusBar::new("OVEN"), true);
    /// status.set_icons([heating.then_some(&icons::small::HEATER), Some(&icons::small::USB)]);
    /// ```
    pub fn set_icons<const COUNT: usize>(&mut self, icons: [Option<&'static Icon>; COUNT]) {
        const { assert!(COUNT <= MOST_ICONS, "a status bar has up to four icons") };
        let icons = core::array::from_fn(|index| icons.get(index).copied().flatten());
        self.icons_changed |= self.icons != icons;
        self.node.set(&mut self.icons, icons);
    }

    fn replace(&mut self, place: Align, text: Text<N>) {
        let old = &mut self.texts[place as usize];
        if old.as_str() != text.as_str() {
            self.changes[place as usize].note(difference(old.as_str(), text.as_str()));
            self.node.change();
        }
        *old = text;
    }

    /// The icons that show, each with its top left dot.
    fn placed_icons(&self, context: &Context) -> impl Iterator<Item = (&'static Icon, Point)> {
        let room = self.shown.icons;
        let mut left = room.right();
        self.icons.iter().rev().flatten().map_while(move |&icon| {
            let width = icon_columns(icon, context) * context.cell_width();
            left -= width;
            (left >= room.left()).then(|| (icon, Point::new(left + (width - icon.width()) / 2, 0)))
        })
    }
}

impl<A, const N: usize> Widget<A> for StatusBar<N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::wide(context, axis, 16, 1)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let sources = self.texts.each_ref().map(Text::as_str);
        let texts = sources.map(|source| context.translate(source));
        let places = Places::new(texts.map(count), &self.icons, context);
        for index in 0..texts.len() {
            let changed = self.changes[index].take(sources[index], texts[index]);
            damage.add(changed.dots(context, places.texts[index]));
            damage_move(self.shown.texts[index], places.texts[index], context, damage);
        }
        if core::mem::take(&mut self.icons_changed) {
            damage.add(places.icons);
        }
        damage_move(self.shown.icons, places.icons, context, damage);
        self.shown = places;
        for (icon, at) in self.placed_icons(context) {
            icon.animate(at, context, damage);
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        look::title(context, canvas, look::top_row(context), |canvas| {
            if !self.shown.icons.is_empty() {
                canvas.erase(self.shown.icons.inset(-context.cell_width(), 0));
            }
            for (text, place) in self.texts.iter().zip(self.shown.texts) {
                let words = context.translate(text.as_str());
                let written = look::caption(context, canvas, place, words, Align::Start);
                if text.is_cut() {
                    pen::mark_cut(context, canvas, written);
                }
            }
            canvas.clipped(self.shown.icons, |canvas| {
                self.placed_icons(context).for_each(|(icon, at)| icon.paint(at, context, canvas));
            });
        });
    }
}

/// The cells of the texts and of the icons.
#[derive(Clone, Copy, Debug)]
struct Places {
    texts: [Rect; 3],
    icons: Rect,
}

impl Places {
    fn new([left, middle, right]: [i32; 3], icons: &Icons, context: &Context) -> Self {
        // The first and last cell stay free, and so does one before each text.
        let mut end = context.columns() - 1;
        let room_before = |end: i32| (end - 1).max(0);
        let right = right.min(room_before(end));
        let right_place = context.cells(end - right, 0, right, 1);
        end -= right + i32::from(right > 0);

        let icons = icons.iter().flatten().map(|icon| icon_columns(icon, context)).sum::<i32>();
        let icons = icons.min(room_before(end));
        let icons_place = context.cells(end - icons, 0, icons, 1);
        end -= icons + i32::from(icons > 0);

        let left = left.min(room_before(end));
        let mut start = 1 + Align::Center.offset(context.columns() - 2 - middle);
        if icons > 0 {
            // Icons come and go, so the middle text gives way to them for as long as it can.
            start = start.min(end - middle).max(left + 2);
        }
        let fits = start >= left + 2 && start + middle <= end;
        let middle_place = context.cells(start, 0, if fits { middle } else { 0 }, 1);
        Self {
            texts: [context.cells(1, 0, left, 1), middle_place, right_place],
            icons: icons_place,
        }
    }
}

/// The cells of an icon, with at least two dots to part it from the next.
fn icon_columns(icon: &Icon, context: &Context) -> i32 {
    look::columns_for(context, icon.width() + 2)
}

/// Damages both places, with the clear cell at each side, if they differ.
fn damage_move(old: Rect, new: Rect, context: &Context, damage: &mut Damage<'_>) {
    if old != new {
        damage.add(old.inset(-context.cell_width(), 0));
        damage.add(new.inset(-context.cell_width(), 0));
    }
}
