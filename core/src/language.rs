/// The texts of a page in another language. A page picks one in
/// [`Page::language`](crate::Page::language).
///
/// Widgets look up each text that they were given, and their own words. One with no translation
/// shows as it stands in the source.
///
/// ```
/// use t6963c_ui_core::Language;
///
/// static GERMAN: Language =
///     Language::new(&[("Heater", "Heizung"), ("On", "Ein"), ("Off", "Aus")]).with_decimal_comma();
///
/// assert_eq!(GERMAN.translate("Heater"), "Heizung");
/// assert_eq!(GERMAN.translate("Fan"), "Fan");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Language {
    texts: &'static [(&'static str, &'static str)],
    decimal_mark: char,
    on_missing: Option<fn(&str)>,
}

impl Language {
    /// Every text as it stands in the source.
    pub const SOURCE: Self = Self::new(&[]);

    /// A language from pairs of a text in the source and its translation.
    pub const fn new(texts: &'static [(&'static str, &'static str)]) -> Self {
        Self { texts, decimal_mark: '.', on_missing: None }
    }

    /// Makes numbers show a decimal comma.
    #[must_use]
    pub const fn with_decimal_comma(self) -> Self {
        Self { decimal_mark: ',', ..self }
    }

    /// Has `report` called each time that a text is looked up in vain.
    #[must_use]
    pub const fn on_missing(self, report: fn(&str)) -> Self {
        Self { on_missing: Some(report), ..self }
    }

    /// The translation of `text`, or `text` itself if there is none.
    pub fn translate<'a>(&self, text: &'a str) -> &'a str {
        if let Some((_, translation)) = self.texts.iter().find(|(source, _)| *source == text) {
            return translation;
        }
        if let Some(report) = self.on_missing.filter(|_| !text.is_empty()) {
            report(text);
        }
        text
    }

    /// Each text in the source that it translates, with the translation.
    pub const fn texts(&self) -> &'static [(&'static str, &'static str)] {
        self.texts
    }

    /// What stands between the whole part of a number and its decimals.
    pub const fn decimal_mark(&self) -> char {
        self.decimal_mark
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Mutex;

    use super::*;

    #[test]
    fn only_texts_with_no_translation_are_reported() {
        static MISSING: Mutex<Vec<String>> = Mutex::new(Vec::new());
        let german = Language::new(&[("On", "Ein")])
            .on_missing(|text| MISSING.lock().unwrap().push(text.into()));
        assert_eq!(["On", "", "Off"].map(|text| german.translate(text)), ["Ein", "", "Off"]);
        assert_eq!(*MISSING.lock().unwrap(), ["Off"]);
    }
}
