//! Where the buttons of a dialog or alarm stand.

use t6963c_ui_core::{Align, CELL_HEIGHT, Context, Rect};

use crate::parts::scale::share;
use crate::parts::text::count;

/// The cells of a button beside its caption, for its brackets or the focus mark.
const MARKS: i32 = 2;
/// The rows that a box keeps for its border and message, where buttons stand on one another.
const ROWS_BESIDE_STACK: i32 = 4;

/// The ways to arrange buttons. The first in which all captions are whole is taken.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Arrangement {
    /// Side by side in equal widths. This is also the last resort.
    Equal,
    /// Side by side, each as wide as its caption, with this many cells between them.
    Snug { gap: i32 },
    /// One above the other.
    Stacked,
}

/// The buttons at the foot of a box, with their actions and captions.
pub(super) struct Buttons<'a, A> {
    buttons: &'a [(A, &'static str)],
    arrangement: Arrangement,
    /// The cells across that they take together.
    columns: i32,
}

impl<'a, A> Buttons<'a, A> {
    pub(super) fn new(buttons: &'a [(A, &'static str)], context: &Context) -> Self {
        let number = buttons.len().min(u8::MAX.into()) as i32;
        let widths = || buttons.iter().take(number as usize).map(|(_, text)| width(text, context));
        let widest = widths().max().unwrap_or(0);
        let sum: i32 = widths().sum();
        let gaps = (number - 1).max(0);
        let room = (context.columns() - 2).max(0);

        let (arrangement, columns) = if number * widest + gaps <= room {
            (Arrangement::Equal, number * widest + gaps)
        } else if sum + gaps <= room {
            (Arrangement::Snug { gap: 1 }, sum + gaps)
        } else if sum <= room {
            (Arrangement::Snug { gap: 0 }, sum)
        } else if number + ROWS_BESIDE_STACK <= context.rows() {
            (Arrangement::Stacked, widest.min(room))
        } else {
            (Arrangement::Equal, room)
        };
        Self { buttons, arrangement, columns }
    }

    pub(super) fn columns(&self) -> i32 {
        self.columns
    }

    pub(super) fn rows(&self) -> i32 {
        match self.arrangement {
            Arrangement::Stacked => self.buttons.len() as i32,
            _ => i32::from(!self.buttons.is_empty()),
        }
    }

    /// The dots of each button, and its translated caption, in a box that has `rect`.
    pub(super) fn places(
        &self,
        rect: Rect,
        context: &Context,
    ) -> impl Iterator<Item = (Rect, &'static str)> {
        let spare = context.columns_in(rect.width()) - self.columns;
        let left = context.columns_in(rect.left()) + Align::Center.offset(spare);
        let top = rect.bottom() / CELL_HEIGHT - 1 - self.rows();
        let equal_edge = |index| share(index, self.buttons.len(), self.columns + 1);
        let mut column = left;
        self.buttons.iter().enumerate().map(move |(index, &(_, caption))| {
            let (row, columns, step) = match self.arrangement {
                Arrangement::Equal => {
                    let step = equal_edge(index + 1) - equal_edge(index);
                    (top, step - 1, step)
                }
                Arrangement::Snug { gap } => {
                    let columns = width(caption, context);
                    (top, columns, columns + gap)
                }
                Arrangement::Stacked => (top + index as i32, self.columns, 0),
            };
            let place = context.cells(column, row, columns, 1);
            column = column.saturating_add(step);
            (place, context.translate(caption))
        })
    }
}

fn width(caption: &str, context: &Context) -> i32 {
    count(context.translate(caption)) + MARKS
}
