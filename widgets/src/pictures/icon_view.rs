use embedded_graphics::prelude::Point;
use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Node, Widget};

use super::icon::Icon;

/// An [`Icon`] that stands by itself.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::widget(IconView::new(&icons::large::PLAY));
/// let playing = simulator.picture();
/// simulator.page_mut().set(&icons::large::PAUSE);
/// assert_ne!(simulator.picture(), playing);
/// ```
#[derive(Clone, Debug)]
pub struct IconView {
    node: Node,
    icon: &'static Icon,
    visible: bool,
    blinking: bool,
}

impl IconView {
    /// Shows `icon` in its top left corner.
    pub const fn new(icon: &'static Icon) -> Self {
        Self { node: Node::new(), icon, visible: true, blinking: false }
    }

    /// Shows another icon.
    pub fn set(&mut self, icon: &'static Icon) {
        self.node.set(&mut self.icon, icon);
    }

    /// Sets whether the icon shows. It keeps its room either way, so that nothing else moves.
    pub fn set_visible(&mut self, visible: bool) {
        self.node.set(&mut self.visible, visible);
    }

    /// Sets whether the icon blinks.
    pub fn set_blinking(&mut self, blinking: bool) {
        self.node.set(&mut self.blinking, blinking);
    }
}

impl<A> Widget<A> for IconView {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, _: &Context) -> Extent {
        Extent::exactly(match axis {
            Axis::Horizontal => self.icon.width(),
            Axis::Vertical => self.icon.height(),
        })
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        damage.all();
        if self.visible {
            self.icon.animate(Point::zero(), context, damage);
        }
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        if !self.visible {
            return;
        }
        self.icon.paint(Point::zero(), context, canvas);
        if self.blinking {
            canvas.blink(context.area());
        }
    }
}
