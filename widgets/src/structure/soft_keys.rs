use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Align, Axis, Canvas, Context, Extent, Key, Node, Rect, Reply, Widget};

use crate::parts::look;
use crate::parts::scale::share;
use crate::parts::text::count;

/// The captions of the keys below the panel, in equal widths.
///
/// [`Key::Soft`] or a tap sends a key's action at once. With no such keys, the row takes the focus
/// like any other widget.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let keys = SoftKeys::new(&[('h', "Hold"), ('z', "Zero")]);
/// assert_eq!(Simulator::of(keys, |keys, tree| tree.add(keys)).press(Key::Soft(1)), Some('z'));
/// ```
#[derive(Clone, Debug)]
pub struct SoftKeys<A: 'static> {
    node: Node,
    keys: &'static [(A, &'static str)],
    selected: usize,
}

impl<A> SoftKeys<A> {
    /// A row with these actions and captions, from the left.
    pub const fn new(keys: &'static [(A, &'static str)]) -> Self {
        let mut node = Node::new();
        node.set_focusable(!keys.is_empty());
        Self { node, keys, selected: 0 }
    }

    /// Replaces the keys.
    pub fn set(&mut self, keys: &'static [(A, &'static str)])
    where
        A: PartialEq,
    {
        if self.keys != keys {
            self.keys = keys;
            self.selected = self.selected.min(keys.len().saturating_sub(1));
            self.node.set_focusable(!keys.is_empty());
            self.node.change_meaning();
        }
    }

    focus_methods!(node);

    fn place(&self, index: usize, context: &Context) -> Rect {
        let edge = |index| share(index, self.keys.len(), context.columns());
        match edge(index + 1) - edge(index) {
            0 => Rect::EMPTY,
            columns => context.cells_to_edge(edge(index), 0, columns, 1),
        }
    }

    /// Moves the selection, unless that would leave the row.
    fn travel(&mut self, key: Key) -> Reply<A> {
        let step = key.travel().or(key.sideways());
        match step.and_then(|step| self.selected.checked_add_signed(step as isize)) {
            Some(next) if next < self.keys.len() => {
                self.node.set(&mut self.selected, next);
                Reply::Used
            }
            _ => Reply::Ignored,
        }
    }
}

impl<A: Copy> Widget<A> for SoftKeys<A> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::wide(context, axis, 8 * self.keys.len().min(80) as i32, 1)
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        for (index, (_, caption)) in self.keys.iter().enumerate() {
            let place = self.place(index, context);
            let focused = index == self.selected && context.has_focus();
            canvas.clipped(place, |canvas| {
                paint_key(context.translate(caption), focused, place, context, canvas);
            });
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let pressed = match key {
            Key::Soft(index) => Some(index.into()),
            Key::Tap(at) => {
                (0..self.keys.len()).find(|&index| self.place(index, context).contains(at))
            }
            Key::Enter => Some(self.selected),
            _ => return self.travel(key),
        };
        let shown = pressed.filter(|&index| !self.place(index, context).is_empty());
        match shown.and_then(|index| self.keys.get(index)) {
            Some(&(action, _)) => Reply::Action(action),
            None => Reply::Ignored,
        }
    }
}

fn paint_key(
    caption: &str,
    focused: bool,
    place: Rect,
    context: &Context,
    canvas: &mut Canvas<'_>,
) {
    let room = look::inside(context, place);
    let width = count(caption) * context.cell_width();
    // Rather than be cut, a caption takes the cells of the pointers.
    let is_tight = width > room.width() && width <= place.width();
    look::title(context, canvas, place, |canvas| {
        if is_tight {
            canvas.erase(place);
            canvas.text(Point::new(place.left() + (place.width() - width) / 2, 0), caption);
            return;
        }
        look::caption(context, canvas, room, caption, Align::Center);
        if focused {
            look::pointers(context, canvas, place);
        }
    });
    if is_tight && focused {
        canvas.invert(place);
    }

    // A line of dots parts it from the key before it.
    let gap = i32::from(place.left() > 0);
    canvas.erase(Rect::new(place.left(), 0, gap, place.height()));
    if look::is_rounded(context) {
        let key = Rect::new(place.left() + gap, 0, place.width() - gap, place.height());
        look::round_off(canvas, key, 0, 1);
    }
}
