use std::fmt;

use t6963c_ui_core::Rect;

use crate::placed::Kind;

/// A text that the operator cannot read in full.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextFault {
    pub(crate) widget: Kind,
    pub(crate) area: Rect,
    pub(crate) text: String,
    pub(crate) problem: TextProblem,
}

/// What is wrong with a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextProblem {
    /// It does not fit its room, or its widget's capacity.
    Cut,
    /// No font has this character, so a crossed box stands for it.
    NoGlyph(char),
}

impl TextFault {
    /// The name of the widget's type, such as `Menu`.
    pub fn widget(&self) -> &'static str {
        self.widget.name()
    }

    /// The widget's area on the page.
    pub fn area(&self) -> Rect {
        self.area
    }

    /// The widget's line of text, as far as it shows.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What is wrong.
    pub fn problem(&self) -> TextProblem {
        self.problem
    }
}

impl fmt::Display for TextFault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:?} in the {} ", self.text, self.widget.at(self.area))?;
        match self.problem {
            TextProblem::Cut => write!(out, "is cut"),
            TextProblem::NoGlyph(character) => {
                write!(out, "has no glyph for {character:?} (U+{:04X})", u32::from(character))
            }
        }
    }
}
