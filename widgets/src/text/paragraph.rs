use core::cell::RefCell;
use core::convert::Infallible;
use core::fmt;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, Drawable, OriginDimensions, Pixel, Point, Size};
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_text::TextBox;
use embedded_text::style::{HeightMode, TabSize, TextBoxStyle, TextBoxStyleBuilder};
use t6963c_ui_core::{CELL_HEIGHT, Canvas, Context, Damage, Key, Node, Reply, Widget};

use crate::parts::scroll::View;
use crate::parts::text::{Text, count};

/// embedded-text drops the word after a line that soft hyphens have filled. One fills a single column.
const NARROWEST: u32 = 2;
// embedded-text overflows on a tab that begins a line, unless it drops leading spaces.
const STYLE: TextBoxStyle = TextBoxStyleBuilder::new()
    .height_mode(HeightMode::FitToText)
    .leading_spaces(false)
    .tab_size(TabSize::Spaces(1))
    .build();

/// Text that wraps at its words. When it is too long, it takes the focus and scrolls.
///
/// A literal may have any length. Other text is copied, up to `N` bytes.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let help: Paragraph = Paragraph::new("Connect the sense leads before you switch the output on.");
/// Simulator::widget(help).assert_text("switch the output on.");
/// ```
#[derive(Clone)]
pub struct Paragraph<const N: usize = 128> {
    node: Node,
    text: Text<N>,
    view: View,
    columns: i32,
}

impl<const N: usize> Paragraph<N> {
    /// A paragraph with this text. `\n` begins a new line. Spaces at the start of a line are dropped.
    pub const fn new(text: &'static str) -> Self {
        Self { node: Node::new(), text: Text::Literal(text), view: View::EMPTY, columns: 0 }
    }

    /// Replaces the text.
    pub fn set(&mut self, text: &str) {
        if self.text.set(text).is_some() {
            self.node.change();
        }
    }

    /// Lets `write!` replace the text. That cannot fail, so there is no result.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        if self.text.format(arguments).is_some() {
            self.node.change();
        }
    }

    focus_methods!(node);
}

impl<A, const N: usize> Widget<A> for Paragraph<N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let lines = |columns: i32| match u32::try_from(columns) {
            Ok(columns @ NARROWEST..) => {
                STYLE.measure_text_height(&Cells(&|_, _| {}), self.text.as_str(), columns) as usize
            }
            _ => 0,
        };
        self.columns = context.columns();
        self.view = View { len: lines(self.columns), rows: context.rows() as usize, ..self.view };
        if self.view.overflows() {
            // The scroll bar takes a column.
            self.columns -= 1;
            self.view.len = lines(self.columns);
        }
        self.view.top = self.view.top.min(self.view.last_top());
        self.node.set_focusable(self.view.overflows());
        damage.all();
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        paint(self.text.as_str(), self.columns, self.view, context, canvas);
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        if !self.view.scroll(key, context) {
            return Reply::Ignored;
        }
        self.node.change();
        Reply::Used
    }
}

fn paint(text: &str, columns: i32, view: View, context: &Context, canvas: &mut Canvas<'_>) {
    let Ok(columns @ NARROWEST..) = u32::try_from(columns) else { return };
    view.beside_bar(context, canvas, context.area(), context.has_focus());
    let canvas = RefCell::new(canvas);
    let write = |at: Point, text: &str| {
        if let Some(row) = (at.y as usize).checked_sub(view.top).filter(|&row| row < view.rows) {
            canvas
                .borrow_mut()
                .text(Point::new(at.x * context.cell_width(), row as i32 * CELL_HEIGHT), text);
        }
    };
    wrap(text, columns, &write);
}

/// Hands each word to `write`, with its place in cells.
fn wrap(text: &str, columns: u32, write: &dyn Fn(Point, &str)) {
    let bounds = Rectangle::new(Point::zero(), Size::new(columns, 0));
    let Ok(_) = TextBox::with_textbox_style(text, bounds, Cells(write), STYLE).draw(&mut Nowhere);
}

/// A font whose characters measure one by one, so that embedded-text lays out cells and not dots.
/// It hands each word to a function, which keeps it hardware text.
#[derive(Clone)]
struct Cells<'a>(&'a dyn Fn(Point, &str));

impl CharacterStyle for Cells<'_> {
    type Color = BinaryColor;
}

impl TextRenderer for Cells<'_> {
    type Color = BinaryColor;

    fn draw_string<D: DrawTarget>(
        &self,
        text: &str,
        at: Point,
        _: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        self.0(at, text);
        Ok(at + Point::new(count(text), 0))
    }

    fn draw_whitespace<D: DrawTarget>(
        &self,
        width: u32,
        at: Point,
        _: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        Ok(at + Size::new(width, 0))
    }

    fn measure_string(&self, text: &str, at: Point, _: Baseline) -> TextMetrics {
        let size = Size::new(count(text) as u32, 1);
        TextMetrics { bounding_box: Rectangle::new(at, size), next_position: at + size.x_axis() }
    }

    fn line_height(&self) -> u32 {
        1
    }
}

/// The target that embedded-text asks for, and [`Cells`] does not need.
struct Nowhere;

impl OriginDimensions for Nowhere {
    fn size(&self) -> Size {
        Size::new_equal(i16::MAX as u32)
    }
}

impl DrawTarget for Nowhere {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        _: I,
    ) -> Result<(), Infallible> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_mix_of_spaces_and_breaks_loses_a_letter_or_leaves_the_width() {
        let characters = ['é', ' ', '\t', '\n', '\r', '\u{A0}', '\u{AD}', '\u{200B}'];
        for (number, columns) in
            (0..1 << 15).flat_map(|number| (NARROWEST..6).map(move |columns| (number, columns)))
        {
            let text: String = (0..5).map(|place| characters[number >> (3 * place) & 7]).collect();
            if text.matches('\u{AD}').count() >= columns as usize {
                continue;
            }
            let letters = core::cell::Cell::new(0);
            wrap(&text, columns, &|at, word| {
                assert!(at.x + count(word) <= columns as i32, "{text:?} in {columns}");
                letters.set(letters.get() + word.matches('é').count());
            });
            assert_eq!(letters.get(), text.matches('é').count(), "{text:?} in {columns}");
        }
    }
}
