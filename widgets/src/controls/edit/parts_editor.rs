use core::fmt::Debug;
use core::ops::Range;
use core::panic::RefUnwindSafe;

use heapless::String;
use t6963c_ui_core::{Key, Millis};

use super::bounds::Bounds;
use super::notation::{Notation, Style};
use super::outcome::Outcome;
use super::parts_draft::{MASK, Parts, PartsDraft};
use super::typed::power_of_ten;

/// Shows and edits a value in parts. Menus reach that code only through this trait, so firmware
/// that names no [`Notation`] does not link it.
pub(crate) trait PartsEditor: Debug + Sync + RefUnwindSafe {
    fn begin(&self, bounds: Bounds, value: i32) -> PartsDraft;

    fn handle(&self, bounds: Bounds, draft: &mut PartsDraft, key: Key, now: Millis) -> Outcome;

    /// The allowed value that is nearest to `draft`.
    fn value(&self, bounds: Bounds, draft: &PartsDraft) -> i32;

    /// The text of `value`, or of `draft` if an edit is open.
    fn write(&self, bounds: Bounds, value: i32, draft: Option<&PartsDraft>) -> Written;
}

impl<N: Notation> PartsEditor for N {
    fn begin(&self, bounds: Bounds, value: i32) -> PartsDraft {
        PartsDraft::new(value, &Parts { notation: self, bounds })
    }

    fn handle(&self, bounds: Bounds, draft: &mut PartsDraft, key: Key, now: Millis) -> Outcome {
        draft.handle(key, &Parts { notation: self, bounds }, now)
    }

    fn value(&self, bounds: Bounds, draft: &PartsDraft) -> i32 {
        draft.value(&Parts { notation: self, bounds })
    }

    fn write(&self, bounds: Bounds, value: i32, draft: Option<&PartsDraft>) -> Written {
        Written::of(value, draft, &Parts { notation: self, bounds })
    }
}

/// The text of a value in parts. It is ASCII, and none is longer than an IPv4 address.
#[derive(Debug, Default)]
pub(crate) struct Written {
    pub(crate) text: String<15, u8>,
    /// The characters of the part that keys change.
    pub(crate) cursor: Range<usize>,
}

impl Written {
    fn of(value: i32, draft: Option<&PartsDraft>, parts: &Parts<'_>) -> Self {
        let notation = parts.notation;
        let numbers = draft.map_or_else(|| notation.split(value), |draft| draft.shown(parts));
        let mut written = Self::default();
        for (index, &width) in parts.widths().iter().enumerate().rev() {
            let start = written.text.len();
            match (notation.style(), draft) {
                (Style::Secret, None) => written.push(MASK),
                (Style::Secret, Some(draft)) => {
                    written.push(draft.mask(index).unwrap_or(last_digit(numbers[index].into())));
                }
                (Style::Bare, None) => written.push_number(numbers[index], 1),
                (Style::Bare | Style::Padded, _) => written.push_number(numbers[index], width),
            }
            if draft.is_some_and(|draft| draft.cursor() == index) {
                written.cursor = start..written.text.len();
            }
            if let Some(separator) = notation.separator().filter(|_| index > 0) {
                written.push(separator);
            }
        }
        written
    }

    fn push_number(&mut self, number: u16, least_digits: u8) {
        let digits = number.checked_ilog10().unwrap_or(0) as u8 + 1;
        for place in (0..digits.max(least_digits)).rev() {
            self.push(last_digit(u32::from(number) / power_of_ten(place)));
        }
    }

    fn push(&mut self, character: char) {
        let _ = self.text.push(character);
    }
}

fn last_digit(number: u32) -> char {
    char::from(b'0' + (number % 10) as u8)
}
