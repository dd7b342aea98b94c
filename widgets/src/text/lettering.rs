//! A label without its text, so that the code is the same for every capacity.

use core::fmt;

use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Font, Node, Rect};

use crate::parts::look;
use crate::parts::span::{Changes, Span};
use crate::parts::text::{count, difference, visible};
use crate::pictures::Icon;

/// A way to show a label's text. It is a table, and not a `match`, so that firmware links only the
/// ways that it uses.
pub(super) struct Style {
    pub(super) kind: Kind,
    /// The dots that the text needs along an axis.
    pub(super) size: fn(&Lettering, &str, Axis, &Context) -> i32,
    /// Damages what a change in these columns, or time, has changed.
    pub(super) update: fn(&mut Lettering, &str, Span, Room, &Context, &mut Damage<'_>),
    /// Writes the text, and returns the dots that may blink.
    pub(super) write: fn(&Lettering, Words<'_>, Room, &Context, &mut Canvas<'_>) -> Rect,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Still,
    Title,
    Marquee,
}

/// A label's text, in the page's language.
#[derive(Clone, Copy)]
pub(super) struct Words<'a> {
    pub(super) text: &'a str,
    /// It lost its end to the label's capacity.
    pub(super) is_cut: bool,
}

/// How far a marquee has run.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run {
    pub(super) cells: u16,
    /// The clock's low bits when it last moved. `None` until an update finds the text too long.
    pub(super) moved_at: Option<u16>,
}

impl Run {
    pub(super) const START: Self = Self { cells: 0, moved_at: None };
}

/// Where a text goes.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) dots: Rect,
    pub(super) align: Align,
}

#[derive(Clone)]
pub(super) struct Lettering {
    pub(super) node: Node,
    pub(super) style: &'static Style,
    pub(super) font: Option<&'static dyn Font>,
    pub(super) icon: Option<&'static Icon>,
    pub(super) align: Align,
    pub(super) reversed: bool,
    pub(super) blinking: bool,
    pub(super) run: Run,
    changes: Changes,
}

impl Lettering {
    pub(super) const fn new(style: &'static Style) -> Self {
        Self {
            node: Node::new(),
            style,
            font: None,
            icon: None,
            align: Align::Start,
            reversed: false,
            blinking: false,
            run: Run::START,
            changes: Changes::NONE,
        }
    }

    pub(super) fn change_all(&mut self) {
        self.changes.columns = Span::ALL;
        self.node.change();
    }

    pub(super) fn change_text(&mut self, old: &str, new: &str) {
        if old == new {
            return;
        }
        if self.style.kind == Kind::Marquee && !is_same_message(old, new) {
            self.run = Run::START;
        }
        let length_matters = self.align != Align::Start || self.icon.is_some();
        if length_matters && count(old) != count(new) {
            return self.change_all();
        }
        self.changes.note(difference(old, new));
        self.node.change();
    }

    pub(super) fn is_title(&self) -> bool {
        self.style.kind == Kind::Title
    }

    pub(super) fn measure(&self, source: &str, axis: Axis, context: &Context) -> Extent {
        let dots = (self.style.size)(self, context.translate(source), axis, context);
        let has_margins = self.is_title() && axis == Axis::Horizontal;
        Extent::exactly(dots + if has_margins { 2 * context.cell_width() } else { 0 })
    }

    pub(super) fn update(&mut self, source: &str, context: &Context, damage: &mut Damage<'_>) {
        let text = context.translate(source);
        let changed = self.changes.take(source, text);
        if changed == Span::ALL {
            damage.all();
        }
        (self.style.update)(self, text, changed, self.room(context), context, damage);
    }

    pub(super) fn paint(&self, words: Words<'_>, context: &Context, canvas: &mut Canvas<'_>) {
        if self.is_title() {
            let write = |canvas: &mut Canvas<'_>| self.write(words, context, canvas);
            look::title(context, canvas, look::top_row(context), write);
        } else {
            self.write(words, context, canvas);
        }
    }

    fn write(&self, words: Words<'_>, context: &Context, canvas: &mut Canvas<'_>) {
        let written = (self.style.write)(self, words, self.room(context), context, canvas);
        if self.blinking {
            canvas.blink(written);
        }
        if self.reversed {
            canvas.invert(context.area());
        }
    }

    fn room(&self, context: &Context) -> Room {
        let dots = if self.is_title() {
            look::inside(context, look::top_row(context))
        } else {
            context.area()
        };
        Room { dots, align: self.align }
    }
}

impl fmt::Debug for Lettering {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Lettering")
            .field("kind", &self.style.kind)
            .field("reversed", &self.reversed)
            .field("blinking", &self.blinking)
            .finish_non_exhaustive()
    }
}

/// Whether two texts differ only in their numbers, with the signs, marks and padding of those.
fn is_same_message(old: &str, new: &str) -> bool {
    let is_wording = |character: &char| !matches!(character, '0'..='9' | '+'..='.' | ' ');
    visible(old).filter(is_wording).eq(visible(new).filter(is_wording))
}
