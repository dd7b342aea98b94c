/// The texts of a page in another language. A page picks one in
/// [`Page::language`](crate::Page::language).
#[derive(Clone, Copy, Debug)]
pub struct Language {
    texts: &'static [(&'static str, &'static str)],
    decimal_mark: char,
}

impl Language {
    /// Every text as it stands in the source.
    pub const SOURCE: Self = Self::new(&[]);

    /// A language from pairs of a text in the source and its translation.
    pub const fn new(texts: &'static [(&'static str, &'static str)]) -> Self {
        Self { texts, decimal_mark: '.' }
    }

    /// Makes numbers show a decimal comma.
    #[must_use]
    pub const fn with_decimal_comma(self) -> Self {
        Self { decimal_mark: ',', ..self }
    }

    /// The translation of `text`, or `text` itself if there is none.
    pub fn translate<'a>(&self, text: &'a str) -> &'a str {
        let pair = self.texts.iter().find(|(source, _)| *source == text);
        pair.map_or(text, |(_, translation)| translation)
    }

    /// What stands between the whole part of a number and its decimals.
    pub const fn decimal_mark(&self) -> char {
        self.decimal_mark
    }
}
