use core::fmt::{self, Write};

use crate::parts::text::CUT_MARK;

/// A text of up to `N` characters. Two bytes for each hold any Latin, Greek or Cyrillic text, so a
/// capacity that suits one language suits the next.
#[derive(Clone)]
pub(super) struct Message<const N: usize> {
    bytes: [[u8; 2]; N],
    len: usize,
    is_cut: bool,
}

impl<const N: usize> Message<N> {
    pub(super) const EMPTY: Self = Self { bytes: [[0; 2]; N], len: 0, is_cut: false };

    /// As much of `text` as fits. If that is not all, it ends in the cut mark.
    pub(super) fn of(text: &dyn fmt::Display) -> Self {
        let mut message = Self::EMPTY;
        let mut writer = Writer { bytes: message.bytes.as_flattened_mut(), len: 0, characters: 0 };
        message.is_cut = write!(writer, "{text}").is_err();
        if message.is_cut {
            writer.mark_cut();
        }
        message.len = writer.len;
        message
    }

    pub(super) fn as_str(&self) -> &str {
        if self.is_cut && self.len == 0 {
            "…"
        } else {
            text_of(self.bytes.as_flattened(), self.len)
        }
    }

    pub(super) fn is_cut(&self) -> bool {
        self.is_cut
    }
}

impl<const N: usize> fmt::Debug for Message<N> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(out)
    }
}

fn text_of(bytes: &[u8], len: usize) -> &str {
    bytes.get(..len).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
}

/// Fills a message of any capacity, so that all share this code.
struct Writer<'a> {
    bytes: &'a mut [u8],
    len: usize,
    characters: usize,
}

impl Writer<'_> {
    /// Appends the cut mark, in place of as many characters as it takes.
    fn mark_cut(&mut self) {
        while self.write_char(CUT_MARK).is_err() {
            let Some(last) = text_of(self.bytes, self.len).chars().next_back() else { return };
            self.len -= last.len_utf8();
            self.characters -= 1;
        }
    }
}

impl Write for Writer<'_> {
    fn write_char(&mut self, character: char) -> fmt::Result {
        if self.characters == self.bytes.len() / 2 {
            return Err(fmt::Error);
        }
        let end = self.len + character.len_utf8();
        character.encode_utf8(self.bytes.get_mut(self.len..end).ok_or(fmt::Error)?);
        self.len = end;
        self.characters += 1;
        Ok(())
    }

    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|character| self.write_char(character))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_capacity_counts_letters_and_a_cut_always_shows() {
        for (text, kept) in
            [("Heat", "Heat"), ("Жара", "Жара"), ("Heater", "Hea…"), ("Нагрев", "На…")]
        {
            assert_eq!(Message::<4>::of(&text).as_str(), kept);
        }
        assert_eq!([Message::<1>::of(&"ab").as_str(), Message::<0>::of(&"a").as_str()], ["…"; 2]);
    }
}
