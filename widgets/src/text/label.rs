use core::fmt;

use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Font, Node, Widget};

use super::in_cells::{PLAIN, TITLE};
use super::in_font::IN_FONT;
use super::lettering::{Kind, Lettering, Style, Words};
use super::marquee::MARQUEE;
use super::with_icon;
use crate::parts::text::Text;
use crate::pictures::Icon;

/// One line of text, which may have an icon before it. What does not fit ends in `…`.
///
/// The text given to a constructor or to [`set_literal`](Self::set_literal) may have any length,
/// and so may its translation. [`set`](Self::set) and `write!` copy up to `N` bytes of UTF-8, in
/// which a Cyrillic or accented letter takes two.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut label: Label = Label::new("").align(Align::End);
/// write!(label, "Heatsink {} °C", 41);
/// Simulator::widget(label).assert_text("Heatsink 41 °C");
/// ```
#[derive(Clone, Debug)]
pub struct Label<const N: usize = 24> {
    lettering: Lettering,
    text: Text<N>,
}

impl<const N: usize> Label<N> {
    /// A label with this text.
    pub const fn new(text: &'static str) -> Self {
        Self::styled(text, &PLAIN)
    }

    /// A title bar, as the theme draws them.
    pub const fn title(text: &'static str) -> Self {
        Self::styled(text, &TITLE)
    }

    /// A label whose text runs round when it does not fit. Another message starts at its
    /// beginning; one in which only numbers have changed runs on.
    pub const fn marquee(text: &'static str) -> Self {
        Self::styled(text, &MARQUEE)
    }

    const fn styled(text: &'static str, style: &'static Style) -> Self {
        Self { lettering: Lettering::new(style), text: Text::Literal(text) }
    }

    /// Uses a u8g2 or embedded-graphics font. Its text is dots, and costs more bus writes.
    /// A title becomes a plain label.
    #[must_use]
    pub const fn font(mut self, font: &'static dyn Font) -> Self {
        if !matches!(self.lettering.style.kind, Kind::Marquee) {
            let has_icon = self.lettering.icon.is_some();
            self.lettering.style = if has_icon { with_icon::style(Kind::Still) } else { &IN_FONT };
        }
        self.lettering.font = Some(font);
        self
    }

    /// Puts an icon before the text. The label grows to its height, unless it is a title.
    #[must_use]
    pub const fn icon(mut self, icon: &'static Icon) -> Self {
        self.lettering.icon = Some(icon);
        self.lettering.style = with_icon::style(self.lettering.style.kind);
        self
    }

    /// Sets where the text stands in the label's width.
    #[must_use]
    pub const fn align(mut self, align: Align) -> Self {
        self.lettering.align = align;
        self
    }

    /// Begins reversed.
    #[must_use]
    pub const fn reversed(mut self) -> Self {
        self.lettering.reversed = true;
        self
    }

    /// Begins blinking.
    #[must_use]
    pub const fn blinking(mut self) -> Self {
        self.lettering.blinking = true;
        self
    }

    /// Its text, before translation.
    pub fn text(&self) -> &str {
        self.text.as_str()
    }

    /// Replaces the text with a copy of up to `N` bytes.
    pub fn set(&mut self, text: &str) {
        // A long literal that is set again stays whole.
        if text != self.text() {
            self.replace(Text::copy_of(text));
        }
    }

    /// Replaces the text with one of any length, which is not copied.
    pub fn set_literal(&mut self, text: &'static str) {
        self.replace(Text::Literal(text));
    }

    /// Lets `write!` replace the text. That cannot fail, so there is no result.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        self.replace(Text::formatted(arguments));
    }

    /// Replaces the icon, or removes it.
    pub fn set_icon(&mut self, icon: Option<&'static Icon>) {
        if self.lettering.icon != icon {
            self.lettering.icon = icon;
            self.lettering.style = with_icon::style(self.lettering.style.kind);
            self.lettering.change_all();
        }
    }

    /// Sets whether it is reversed.
    pub fn set_reversed(&mut self, reverse: bool) {
        if self.lettering.reversed != reverse {
            self.lettering.reversed = reverse;
            self.lettering.change_all();
        }
    }

    /// Sets whether it blinks.
    pub fn set_blinking(&mut self, blink: bool) {
        if self.lettering.blinking != blink {
            self.lettering.blinking = blink;
            self.lettering.change_all();
        }
    }

    fn replace(&mut self, text: Text<N>) {
        self.lettering.change_text(self.text.as_str(), text.as_str());
        self.text = text;
    }
}

impl<A, const N: usize> Widget<A> for Label<N> {
    fn node(&mut self) -> &mut Node {
        &mut self.lettering.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        self.lettering.measure(self.text.as_str(), axis, context)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.lettering.update(self.text.as_str(), context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let words = Words { text: context.translate(self.text()), is_cut: self.text.is_cut() };
        self.lettering.paint(words, context, canvas);
    }
}
