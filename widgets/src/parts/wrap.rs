//! Breaks a text into lines. embedded-text does the same, but would add 12 KB to every firmware
//! with a dialog, and cannot give one line at a time.

use core::ops::Range;

use t6963c_ui_core::{Align, Canvas, Context, Rect, takes_cell};

use super::pen;
use super::text::{count, difference};

const SOFT_HYPHEN: char = '\u{AD}';
/// What may be dropped between two lines. The last is the space of no width.
const SPACES: [char; 3] = [' ', '\t', '\u{200B}'];

/// One line of a wrapped text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Line<'a> {
    pub(crate) text: &'a str,
    /// It ends at a soft hyphen, which therefore shows.
    hyphenated: bool,
}

impl Line<'_> {
    pub(crate) fn columns(self) -> i32 {
        count(self.text) + i32::from(self.hyphenated)
    }

    /// The columns in which it differs from `other`.
    pub(crate) fn difference(self, other: Self) -> Range<i32> {
        if self != other && (self.hyphenated || other.hyphenated) {
            return 0..self.columns().max(other.columns());
        }
        difference(self.text, other.text)
    }

    /// Writes it in the top row of `room`, and returns the cells that it took.
    pub(crate) fn paint(
        self,
        context: &Context,
        canvas: &mut Canvas<'_>,
        room: Rect,
        align: Align,
    ) -> Rect {
        let hyphen = i32::from(self.hyphenated) * context.cell_width();
        let room = Rect::new(room.left(), room.top(), room.width() - hyphen, room.height());
        let text = pen::line(context, canvas, room, self.text, align);
        let end = Rect::new(text.right(), text.top(), hyphen, text.height());
        canvas.clipped(end, |canvas| canvas.text(end.top_left(), "-"));
        Rect::new(text.left(), text.top(), text.width() + hyphen, text.height())
    }
}

/// The lines of `text`, none wider than `columns`, or than one cell.
///
/// LF, CR and CRLF end a line, and the next keeps its indent. A line that is full ends at its last
/// space or soft hyphen, or else inside a word.
pub(crate) fn lines(text: &str, columns: i32) -> impl Iterator<Item = Line<'_>> {
    let mut rest = text;
    core::iter::from_fn(move || {
        if rest.is_empty() {
            return None;
        }
        let end = first_end(rest, columns.max(1));
        let (mut text, mut after) = rest.split_at_checked(end.at)?;
        if end.is_wrap {
            text = text.trim_end_matches(SPACES);
            after = after.trim_start_matches(SPACES);
        }
        after = after.strip_prefix('\r').unwrap_or(after);
        rest = after.strip_prefix('\n').unwrap_or(after);
        Some(Line { text, hyphenated: end.hyphenated })
    })
}

/// Where a line ends.
struct End {
    /// In bytes.
    at: usize,
    /// The line is full, and does not end here by itself.
    is_wrap: bool,
    hyphenated: bool,
}

fn first_end(text: &str, columns: i32) -> End {
    let own_end = |at| End { at, is_wrap: false, hyphenated: false };
    let wrap = |at, hyphenated| End { at, is_wrap: true, hyphenated };
    let mut width = 0;
    let mut past_indent = false;
    let mut last_chance = None;
    for (at, character) in text.char_indices() {
        match character {
            '\n' | '\r' => return own_end(at),
            SOFT_HYPHEN if past_indent && width < columns => last_chance = Some(wrap(at, true)),
            _ if !SPACES.contains(&character) => past_indent |= takes_cell(character),
            _ if past_indent => last_chance = Some(wrap(at, false)),
            _ => {}
        }
        width += i32::from(takes_cell(character));
        if width > columns {
            return last_chance.unwrap_or(wrap(at, false));
        }
    }
    own_end(text.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_end_where_a_reader_expects() {
        for (text, expected) in [
            ("one two three", "one|two|three"),
            ("abcdef   gh", "abcdef|gh"),
            ("abcdef \ngh", "abcdef|gh"),
            ("a\r\n\r\nb\rc\n", "a||b|c"),
            ("a\n  b c def", "a|  b c|def"),
            ("a Überlängenwort", "a|Überlä|ngenwo|rt"),
            ("Mess\u{AD}wert", "Mess-|\u{AD}wert"),
            ("at 5\u{A0}mV", "at|5\u{A0}mV"),
        ] {
            let show =
                |line: Line<'_>| [line.text, if line.hyphenated { "-" } else { "" }].concat();
            assert_eq!(Vec::from_iter(lines(text, 6).map(show)).join("|"), expected);
        }
    }

    #[test]
    fn no_mix_of_spaces_and_breaks_loses_a_letter_or_leaves_the_width() {
        let characters = ['é', ' ', '\t', '\n', '\r', '\u{A0}', '\u{AD}', '\u{200B}'];
        for number in 0..1 << 15 {
            let text: String =
                (0..5).map(|place| characters[(number >> (3 * place)) & 7]).collect();
            for columns in 1..6 {
                assert!(lines(&text, columns).all(|line| line.columns() <= columns), "{text:?}");
                let kept: String = lines(&text, columns).map(|line| line.text).collect();
                assert_eq!(kept.matches('é').count(), text.matches('é').count(), "{text:?}");
            }
        }
    }
}
