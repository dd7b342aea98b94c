//! A label without its text, so that the code is the same for every capacity.

use core::fmt;

use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, Axis, CELL_HEIGHT, Canvas, Context, Damage, Extent, Font, Node, Rect};

use crate::parts::span::{Changes, Span};
use crate::parts::text::{count, difference, visible};
use crate::pictures::Icon;

/// A way to show a label's text. It is a table, and not a `match`, so that firmware links only the
/// ways that it uses.
pub(super) struct Style {
    pub(super) kind: Kind,
    /// The dots across that the text needs.
    pub(super) width: fn(&Lettering, &str, &Context) -> i32,
    /// Damages what a change in these columns, or time, has changed. Returns where the icon is.
    pub(super) update: fn(&mut Lettering, &str, Span, &Context, &mut Damage<'_>) -> Point,
    pub(super) paint: fn(&Lettering, Words<'_>, &Context, &mut Canvas<'_>),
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

/// Where the icon and the text stand.
pub(super) struct Places {
    pub(super) icon: Point,
    /// From the text's start to the end of the room.
    pub(super) text: Rect,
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

    pub(super) fn measure(&self, source: &str, axis: Axis, context: &Context) -> Extent {
        Extent::exactly(match axis {
            Axis::Horizontal => {
                let text = context.translate(source);
                self.icon_width(text, context) + (self.style.width)(self, text, context)
            }
            Axis::Vertical => self.height(),
        })
    }

    pub(super) fn update(&mut self, source: &str, context: &Context, damage: &mut Damage<'_>) {
        let text = context.translate(source);
        let changed = self.changes.take(source, text);
        if changed == Span::ALL {
            damage.all();
        }
        let icon_at = (self.style.update)(self, text, changed, context, damage);
        if let Some(icon) = self.icon {
            icon.animate(icon_at, context, damage);
        }
    }

    fn text_height(&self) -> i32 {
        self.font.map_or(CELL_HEIGHT, |font| font.ascent() + font.descent())
    }

    fn height(&self) -> i32 {
        match self.icon {
            Some(icon) if self.style.kind != Kind::Title => icon.height().max(self.text_height()),
            _ => self.text_height(),
        }
    }

    /// The dots of the icon's cells, and of one more to part it from a text.
    pub(super) fn icon_width(&self, text: &str, context: &Context) -> i32 {
        let columns = |icon: &Icon| icon.columns(context) + i32::from(!text.is_empty());
        self.icon.map_or(0, columns) * context.cell_width()
    }

    /// The places of an icon and a text that begin at `left`, and may reach to `right`.
    pub(super) fn places(&self, text: &str, left: i32, right: i32, context: &Context) -> Places {
        let mut icon_at = Point::new(left, 0);
        let mut text_at = icon_at;
        if let Some(icon) = self.icon {
            let height = self.height().min(context.area().height());
            let spare = icon.columns(context) * context.cell_width() - icon.width();
            icon_at += Point::new(spare / 2, Align::Center.offset(height - icon.height()));
            text_at.x += self.icon_width(text, context);
            text_at.y = Align::Center.offset(height - self.text_height());
        }
        let text = Rect::new(text_at.x, text_at.y, right - text_at.x, self.text_height());
        Places { icon: icon_at, text }
    }

    /// Adds the icon to a text that is in `written`, blinks both, and reverses the label.
    pub(super) fn finish(
        &self,
        icon_at: Point,
        mut written: Rect,
        context: &Context,
        canvas: &mut Canvas<'_>,
    ) {
        if let Some(icon) = self.icon {
            icon.paint(icon_at, context, canvas);
            let left = context.columns_in(icon_at.x) * context.cell_width();
            written = Rect::new(left, 0, written.right() - left, context.area().height());
        }
        if self.blinking {
            canvas.blink(written);
        }
        if self.reversed {
            canvas.invert(context.area());
        }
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
