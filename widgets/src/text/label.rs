use core::fmt;
use core::ops::Range;

use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Font, Node, Widget};

use super::lettering::{self, Kind, Lettering, Style};
use crate::parts::text::Text;

/// One line of text. What does not fit ends in `…`.
///
/// A literal may have any length. Other text is copied, up to `N` bytes.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut label: Label = Label::new("").align(Align::End);
/// write!(label, "Heatsink {} °C", 41);
/// Simulator::widget(label).assert_text("Heatsink 41 °C");
/// ```
#[derive(Clone)]
pub struct Label<const N: usize = 24> {
    lettering: Lettering,
    text: Text<N>,
}

impl<const N: usize> Label<N> {
    /// A label with this text.
    pub const fn new(text: &'static str) -> Self {
        Self::styled(text, &lettering::PLAIN)
    }

    /// A title bar, as the theme draws them.
    pub const fn title(text: &'static str) -> Self {
        Self::styled(text, &lettering::TITLE)
    }

    /// A label whose text runs round when it does not fit.
    pub const fn marquee(text: &'static str) -> Self {
        Self::styled(text, &lettering::MARQUEE)
    }

    const fn styled(text: &'static str, style: &'static Style) -> Self {
        let lettering = Lettering {
            node: Node::new(),
            style,
            font: None,
            align: Align::Start,
            effects: 0,
            changed: [0; 2],
            shift: 0,
            shifted_at: 0,
        };
        Self { lettering, text: Text::Literal(text) }
    }

    /// Uses a u8g2 or embedded-graphics font. Its text is dots, and costs more bus writes.
    /// A title becomes a plain label.
    pub const fn font(mut self, font: &'static dyn Font) -> Self {
        self.lettering.style = if matches!(self.lettering.style.kind, Kind::Moving) {
            &lettering::MARQUEE
        } else {
            &lettering::IN_FONT
        };
        self.lettering.font = Some(font);
        self
    }

    /// Sets where the text stands in the label's width.
    pub const fn align(mut self, align: Align) -> Self {
        self.lettering.align = align;
        self
    }

    /// Begins reversed.
    pub const fn reversed(mut self) -> Self {
        self.lettering.set_effect(lettering::REVERSE, true);
        self
    }

    /// Begins blinking.
    pub const fn blinking(mut self) -> Self {
        self.lettering.set_effect(lettering::BLINK, true);
        self
    }

    /// Its text.
    pub fn text(&self) -> &str {
        self.text.as_str()
    }

    /// Replaces the text.
    pub fn set(&mut self, text: &str) {
        let changed = self.text.set(text);
        self.change(changed);
    }

    /// Lets `write!` replace the text. That cannot fail, so there is no result.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        let changed = self.text.format(arguments);
        self.change(changed);
    }

    /// Sets whether it is reversed.
    pub fn set_reversed(&mut self, reverse: bool) {
        self.set_effect(lettering::REVERSE, reverse);
    }

    /// Sets whether it blinks.
    pub fn set_blinking(&mut self, blink: bool) {
        self.set_effect(lettering::BLINK, blink);
    }

    fn set_effect(&mut self, effect: u8, on: bool) {
        if (self.lettering.effects & effect != 0) != on {
            self.lettering.set_effect(effect, on);
            self.lettering.change(0..i32::MAX);
        }
    }

    fn change(&mut self, characters: Option<Range<i32>>) {
        if let Some(characters) = characters {
            self.lettering.change(characters);
        }
    }
}

impl<A, const N: usize> Widget<A> for Label<N> {
    fn node(&mut self) -> &mut Node {
        &mut self.lettering.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        Extent::exactly((self.lettering.style.size)(&self.lettering, self.text(), axis, context))
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        (self.lettering.style.update)(&mut self.lettering, self.text.as_str(), context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        (self.lettering.style.paint)(&self.lettering, self.text(), context, canvas);
    }
}
