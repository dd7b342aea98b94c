use t6963c_ui_core::{Align, Axis, Canvas, Context, Extent, Key, Node, Rect, Reply, Widget};

use crate::parts::look;
use crate::parts::scale::share;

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
#[derive(Clone)]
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
        self.node.set(&mut self.keys, keys);
        self.node.set_focusable(!keys.is_empty());
        self.selected = self.selected.min(keys.len().saturating_sub(1));
    }

    focus_methods!(node);

    fn place(&self, index: usize, context: &Context) -> Rect {
        let edge = |index| share(index, self.keys.len(), context.columns());
        // The last also takes a cell that the panel's edge cuts.
        let cut = i32::from(index + 1 == self.keys.len());
        context
            .cells(edge(index), 0, edge(index + 1) - edge(index) + cut, 1)
            .intersection(context.area())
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
            look::title(context, canvas, place, |canvas| {
                look::caption(
                    context,
                    canvas,
                    look::inside(context, place),
                    caption,
                    Align::Center,
                );
                if index == self.selected && context.has_focus() {
                    look::pointers(context, canvas, place);
                }
            });
            if index > 0 {
                canvas.erase(Rect::new(place.left(), 0, 1, place.height()));
            }
        }
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let pressed = match key {
            Key::Soft(index) => Some(index.into()),
            Key::Tap(at) => {
                (0..self.keys.len()).find(|&index| self.place(index, context).contains(at))
            }
            Key::Enter => Some(self.selected),
            _ => {
                let step = key
                    .travel()
                    .or(key.sideways())
                    .and_then(|step| self.selected.checked_add_signed(step as isize));
                let Some(next) = step.filter(|&next| next < self.keys.len()) else {
                    return Reply::Ignored;
                };
                self.node.set(&mut self.selected, next);
                return Reply::Used;
            }
        };
        pressed
            .and_then(|index| self.keys.get(index))
            .map_or(Reply::Ignored, |&(action, _)| Reply::Action(action))
    }
}
