use core::fmt;

use t6963c_ui_core::{
    Align, Axis, CELL_HEIGHT, Canvas, Context, Damage, Extent, Font, Node, Rect, Widget,
};

use super::decimal::Value;
use super::digit_fonts::LOGISOSO;
use super::digit_size::DigitSize;
use super::format::Format;
use super::large_digits::LargeDigits;
use crate::parts::look;

/// A number with its unit. The point stays in its place, and digits do not jump sideways.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut volts = Readout::new(Format::new(2, 3).unit("V"));
/// volts.set(-50);
/// Simulator::widget(volts).assert_text("-0.050 V");
/// ```
#[derive(Clone, Debug)]
pub struct Readout {
    node: Node,
    format: Format,
    value: Value,
    shown: Value,
    align: Align,
    face: Face,
    /// `None` in the cell font, and until an update has chosen another.
    size: Option<DigitSize>,
}

#[derive(Clone, Copy)]
enum Face {
    Cells,
    Fixed(&'static dyn Font),
    Largest(&'static Choice),
}

/// What [`Readout::large`] needs. As only that names it, other firmware does not link it.
struct Choice {
    /// For a theme that has none.
    fonts: &'static [&'static dyn Font],
    choose: fn(&[&dyn Font], &Format, &Context) -> Option<DigitSize>,
}

static LARGEST: Choice = Choice { fonts: &LOGISOSO, choose: DigitSize::largest };

impl fmt::Debug for Face {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Cells => "Cells",
            Self::Fixed(_) => "Fixed",
            Self::Largest(_) => "Largest",
        })
    }
}

impl Readout {
    /// A readout in the cell font. It shows `--` until it has a value.
    pub const fn new(format: Format) -> Self {
        Self {
            node: Node::new(),
            format,
            value: Value::Missing,
            shown: Value::Missing,
            align: Align::Start,
            face: Face::Cells,
            size: None,
        }
    }

    /// Grows into the spare room, and uses the largest of the theme's fonts that fits it and
    /// leaves a gap to the rows above and below.
    #[must_use]
    pub const fn large(self) -> Self {
        Self { face: Face::Largest(&LARGEST), size: None, ..self }
    }

    /// Uses this font, of which a [`DigitFont`](t6963c_ui_core::DigitFont) is the quickest kind.
    /// Where it does not fit, the cell font stands in.
    #[must_use]
    pub const fn font(self, font: &'static dyn Font) -> Self {
        Self { face: Face::Fixed(font), size: None, ..self }
    }

    /// Sets where the number stands in the readout's width.
    #[must_use]
    pub const fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Shows an integer, which has the format's scale.
    pub fn set(&mut self, value: i32) {
        self.node.set(&mut self.value, self.format.value(value));
    }

    /// Shows a float, in whole units. NaN and infinity overflow. It links no floating point.
    pub fn set_f32(&mut self, value: f32) {
        self.node.set(&mut self.value, Value::from_f32(value));
    }

    /// Shows `--`, for when there is no measurement.
    pub fn clear(&mut self) {
        self.node.set(&mut self.value, Value::Missing);
    }

    /// Changes the format. The value keeps its size.
    pub fn set_format(&mut self, format: Format) {
        if self.format != format {
            self.format = format;
            self.size = None;
            self.node.change();
        }
    }

    fn fonts<'a>(&'a self, context: &Context) -> &'a [&'static dyn Font] {
        match (&self.face, context.theme().digits) {
            (Face::Cells, _) => &[],
            (Face::Fixed(font), _) => core::slice::from_ref(font),
            (Face::Largest(choice), []) => choice.fonts,
            (Face::Largest(_), fonts) => fonts,
        }
    }

    fn choose_size(&self, context: &Context) -> Option<DigitSize> {
        match self.face {
            Face::Cells => None,
            Face::Fixed(font) => Some(DigitSize::of(font, &self.format, context)),
            Face::Largest(choice) => (choice.choose)(self.fonts(context), &self.format, context),
        }
    }

    fn large_digits<'a>(&'a self, context: &'a Context) -> Option<LargeDigits<'a>> {
        LargeDigits::new(&self.format, self.size?, self.align, context)
    }

    /// The cells of the number and unit in the cell font.
    fn field(&self, context: &Context) -> Rect {
        let columns = self.format.columns(context).min(context.columns());
        let down = if let Face::Cells = self.face { Align::Start } else { Align::Center };
        let column = self.align.offset(context.columns() - columns);
        let row = down.offset(context.rows() - 1);
        let cell = context.cell_width();
        Rect::new(column * cell, row * CELL_HEIGHT, columns * cell, CELL_HEIGHT)
    }
}

impl<A> Widget<A> for Readout {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        match (self.face, axis) {
            (Face::Cells, Axis::Vertical) => Extent::exactly(CELL_HEIGHT),
            (Face::Cells, _) => look::cells(context, axis, self.format.columns(context), 1),
            (Face::Largest(_), _) => {
                look::growing(context, axis, 2 * self.format.columns(context), 2)
            }
            (Face::Fixed(font), _) => {
                let size = self.size.unwrap_or_else(|| DigitSize::of(font, &self.format, context));
                Extent::exactly(match axis {
                    Axis::Horizontal => size.width(&self.format, context),
                    Axis::Vertical => size.height.into(),
                })
            }
        }
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let old = core::mem::replace(&mut self.shown, self.value);
        if context.is_fresh() || self.size.is_none() {
            self.size = self.choose_size(context);
            return damage.all();
        }
        match self.large_digits(context) {
            Some(digits) => digits.damage(old, self.value, damage),
            None => damage.add(self.field(context)),
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let font = self.size.and_then(|size| self.fonts(context).get(usize::from(size.font)));
        if let (Some(&font), Some(digits)) = (font, self.large_digits(context)) {
            digits.paint(self.shown, font, canvas);
        } else {
            self.format.paint(self.shown, context, canvas, self.field(context));
        }
    }
}
