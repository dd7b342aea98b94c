use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Font, Node, Rect, Widget};
use u8g2_fonts::{FontRenderer, fonts};

use super::Format;
use super::decimal::Decimal;
use super::large_digits::{DigitSize, LargeDigits};
use crate::parts::look;

// All but the smallest leave a few dots free in their rows of cells, clear of their neighbours.
static LOGISOSO: [&dyn Font; 4] = [
    &FontRenderer::new::<fonts::u8g2_font_logisoso34_tn>(),
    &FontRenderer::new::<fonts::u8g2_font_logisoso28_tn>(),
    &FontRenderer::new::<fonts::u8g2_font_logisoso20_tn>(),
    &FontRenderer::new::<fonts::u8g2_font_logisoso16_tn>(),
];

/// A number with its unit. The point stays in its place, and digits do not jump sideways.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut volts = Readout::new(Format::new(2, 3).unit("V"));
/// volts.set(-50);
/// Simulator::widget(volts).assert_text("-0.050 V");
/// ```
#[derive(Clone)]
pub struct Readout {
    node: Node,
    format: Format,
    /// The mantissas and exponents of the value, and of the one that shows. Apart, they pack closer.
    mantissas: [i32; 2],
    exponents: [i8; 2],
    align: Align,
    face: Face,
    /// The size of the font in use. Unknown while that is the built-in one.
    size: DigitSize,
    chosen: u8,
}

#[derive(Clone, Copy)]
enum Face {
    BuiltIn,
    Fixed(&'static dyn Font),
    /// The largest that fits, of the theme's fonts or else of these.
    Largest(&'static [&'static dyn Font; 4]),
}

impl Readout {
    /// A readout in the built-in font. It shows `--` until it has a value.
    pub const fn new(format: Format) -> Self {
        Self {
            node: Node::new(),
            format,
            mantissas: [0; 2],
            exponents: [Decimal::NOTHING.exponent; 2],
            align: Align::Start,
            face: Face::BuiltIn,
            size: DigitSize::UNKNOWN,
            chosen: 0,
        }
    }

    /// Grows into the spare room, and uses the largest of the theme's fonts that fits it.
    pub const fn large(mut self) -> Self {
        self.face = Face::Largest(&LOGISOSO);
        self
    }

    /// Uses this font. Where it does not fit, the built-in one stands in.
    pub const fn font(mut self, font: &'static dyn Font) -> Self {
        self.face = Face::Fixed(font);
        self
    }

    /// Sets where the number stands in the readout's width.
    pub const fn align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// Shows an integer, which has the format's scale.
    pub fn set(&mut self, value: i32) {
        self.show(self.format.value(value));
    }

    /// Shows a float, in whole units. NaN and infinity overflow. It links no floating point.
    pub fn set_f32(&mut self, value: f32) {
        self.show(Decimal::from_f32(value));
    }

    /// Shows `--`, for when there is no measurement.
    pub fn clear(&mut self) {
        self.show(Decimal::NOTHING);
    }

    /// Changes the format. The value keeps its size.
    pub fn set_format(&mut self, format: Format) {
        if self.format != format {
            self.node.set(&mut self.format, format);
            self.size = DigitSize::UNKNOWN;
        }
    }

    fn show(&mut self, value: Decimal) {
        self.node.set(&mut self.mantissas[0], value.mantissa);
        self.node.set(&mut self.exponents[0], value.exponent);
    }

    fn value(&self, index: usize) -> Decimal {
        Decimal { mantissa: self.mantissas[index], exponent: self.exponents[index] }
    }

    fn candidates<'a>(&'a self, context: &Context) -> &'a [&'static dyn Font] {
        match (&self.face, context.theme().digits) {
            (Face::BuiltIn, _) => &[],
            (Face::Fixed(font), _) => core::slice::from_ref(font),
            (Face::Largest(fonts), []) => *fonts,
            (Face::Largest(_), fonts) => fonts,
        }
    }

    #[inline(never)]
    fn choose_font(&mut self, context: &Context) {
        let mut sizes = (0..u8::MAX)
            .zip(self.candidates(context))
            .map(|(index, &font)| (index, DigitSize::of(font)));
        (self.chosen, self.size) = sizes
            .find(|(_, size)| size.fits(&self.format, context))
            .unwrap_or((0, DigitSize::UNKNOWN));
    }

    #[inline(always)]
    fn large_digits(&self, context: &Context) -> Option<LargeDigits<'_>> {
        self.size.is_known().then(|| LargeDigits::new(&self.format, self.size, self.align, context))
    }

    /// The cells of the number and unit in the built-in font.
    #[inline(never)]
    fn field(&self, context: &Context) -> Rect {
        let columns = self.format.columns().min(context.columns());
        let row = if matches!(self.face, Face::BuiltIn) {
            0
        } else {
            Align::Center.offset(context.rows() - 1)
        };
        let cell = context.cell_width();
        Rect::new(self.align.offset(context.columns() - columns) * cell, row * 8, columns * cell, 8)
    }
}

impl<A> Widget<A> for Readout {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        match self.face {
            Face::BuiltIn if axis == Axis::Vertical => Extent::exactly(8),
            Face::BuiltIn => look::cells(context, axis, self.format.columns(), 1),
            Face::Largest(_) => look::growing(context, axis, 2 * self.format.columns(), 2),
            Face::Fixed(font) => {
                let size = if self.size.is_known() { self.size } else { DigitSize::of(font) };
                Extent::exactly(if axis == Axis::Vertical {
                    size.height.into()
                } else {
                    size.width(&self.format, context)
                })
            }
        }
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let (value, shown) = (self.value(0), self.value(1));
        (self.mantissas[1], self.exponents[1]) = (value.mantissa, value.exponent);
        match self.large_digits(context).filter(|_| !context.is_fresh()) {
            Some(digits) => digits.damage(shown, value, damage),
            None => {
                if !matches!(self.face, Face::BuiltIn) {
                    self.choose_font(context);
                }
                damage.all();
            }
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let value = self.value(0);
        match (self.large_digits(context), self.candidates(context).get(usize::from(self.chosen))) {
            (Some(digits), Some(&font)) => digits.paint(value, font, context, canvas),
            _ => {
                self.format.paint(value, context, canvas, self.field(context));
            }
        }
    }
}
