//! Text that a widget owns.

use core::fmt::{self, Write};
use core::ops::Range;

use heapless::String;
use heapless::string::StringView;

pub(crate) const CUT_MARK: char = '…';

/// The characters in `text`. Far smaller than `chars().count()`, which is tuned for long texts.
#[inline(never)]
pub(crate) fn count(text: &str) -> i32 {
    let continuations = text
        .bytes()
        .fold(0, |count, byte| count + ((i32::from(byte as i8) + 0x40) as u32 >> 31) as usize);
    (text.len() - continuations).min(i16::MAX as usize) as i32
}

/// A literal of any length, or a copy of up to `N` bytes.
#[derive(Clone)]
pub(crate) enum Text<const N: usize> {
    Literal(&'static str),
    Copy(String<N, u16>),
}

impl<const N: usize> Text<N> {
    pub(crate) fn as_str(&self) -> &str {
        match self {
            Self::Literal(text) => text,
            Self::Copy(text) => text,
        }
    }

    /// Replaces the text, and returns which characters differ.
    pub(crate) fn set(&mut self, text: &str) -> Option<Range<i32>> {
        // This also keeps a long literal whole.
        difference(self.as_str(), text)?;
        let mut copy = String::new();
        let fitted = append(copy.as_mut_view(), text);
        self.keep(copy, fitted)
    }

    /// Like `set`, with the formatting of `write!`.
    pub(crate) fn format(&mut self, arguments: fmt::Arguments<'_>) -> Option<Range<i32>> {
        if let Some(literal) = arguments.as_str() {
            return self.replace(Self::Literal(literal));
        }
        let mut copy = String::new();
        let fitted = Filler(copy.as_mut_view()).write_fmt(arguments).is_ok();
        self.keep(copy, fitted)
    }

    fn keep(&mut self, copy: String<N, u16>, fitted: bool) -> Option<Range<i32>> {
        // A capacity too small for the cut mark must still show that text is missing.
        self.replace(if fitted || N >= CUT_MARK.len_utf8() {
            Self::Copy(copy)
        } else {
            Self::Literal("…")
        })
    }

    fn replace(&mut self, new: Self) -> Option<Range<i32>> {
        let difference = difference(self.as_str(), new.as_str());
        *self = new;
        difference
    }
}

#[inline(never)]
fn difference(old: &str, new: &str) -> Option<Range<i32>> {
    let (mut old, mut new, mut differing) = (old.chars(), new.chars(), None::<Range<i32>>);
    for index in 0..i32::MAX {
        match (old.next(), new.next()) {
            (None, None) => break,
            (old, new) if old == new => {}
            _ => differing.get_or_insert(index..index).end = index + 1,
        }
    }
    differing
}

/// Appends `text`. What does not fit is cut between two characters, and marked. Returns whether all fitted.
#[inline(never)]
fn append(buffer: &mut StringView<u16>, text: &str) -> bool {
    let fitted = text.chars().all(|character| buffer.push(character).is_ok());
    while !fitted && buffer.push(CUT_MARK).is_err() && buffer.pop().is_some() {}
    fitted
}

struct Filler<'a>(&'a mut StringView<u16>);

impl Write for Filler<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if append(self.0, text) { Ok(()) } else { Err(fmt::Error) }
    }
}
