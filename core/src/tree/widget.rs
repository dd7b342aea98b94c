use super::{Context, Node};
use crate::{Axis, Canvas, Damage, Extent, Key};

/// What a widget did with a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reply<A> {
    /// Nothing. The key may now be a shortcut, or move the focus.
    Ignored,
    /// It used the key.
    Used,
    /// It used the key, and has this action for the firmware.
    Action(A),
}

/// Something that a page shows. `A` is the page's action type; a widget that sends no action
/// implements this for every `A`.
///
/// ```
/// use t6963c_ui_core::{Canvas, Context, Node, Widget};
///
/// struct Lamp { node: Node, lit: bool }
///
/// impl Lamp {
///     fn set(&mut self, lit: bool) {
///         self.node.set(&mut self.lit, lit);
///     }
/// }
///
/// impl<A> Widget<A> for Lamp {
///     fn node(&mut self) -> &mut Node {
///         &mut self.node
///     }
///
///     fn paint(&self, context: &Context, canvas: &mut Canvas) {
///         if self.lit {
///             canvas.fill(context.area());
///         }
///     }
/// }
/// ```
pub trait Widget<A> {
    /// The toolkit's record of this widget.
    fn node(&mut self) -> &mut Node;

    /// Draws the widget. It may be called several times in an update, each time for another part,
    /// and must draw the same until the widget has reported damage.
    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>);

    /// The room that it asks for; by default, a share of what is spare. It is asked again after
    /// each change and its [`update`](Self::update). It must not depend on [`Context::area`].
    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        let _ = (axis, context);
        Extent::growing(0)
    }

    /// Reports which dots have changed; by default, all of them.
    ///
    /// It is called after [`Node::change`], and when the area, focus or theme is new. A widget
    /// that moves with time calls [`Node::change`] here, to be called in the next update too.
    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let _ = context;
        damage.all();
    }

    /// Takes a key. A widget gets keys while it has the focus, taps on it, and all soft keys.
    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let _ = (key, context);
        Reply::Ignored
    }

    /// For the simulator's messages. Firmware would only waste flash on it.
    #[doc(hidden)]
    fn type_name(&self) -> &'static str {
        if cfg!(feature = "plain") { core::any::type_name::<Self>() } else { "" }
    }
}
