use super::context::Context;
use super::node::Node;
use crate::canvas::{Canvas, Damage};
use crate::geometry::{Axis, Rect};
use crate::input::Key;
use crate::layout::Extent;
use crate::time::Millis;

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
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a widget of a page whose action is `{A}`",
    label = "a tree takes only widgets",
    note = "a `List` or `Table` needs its rows: `tree.add(&mut list.rows(len, write))`",
    note = "a `Sketch` needs its drawing: `tree.add(&mut sketch.with(draw))`",
    note = "a control must send the page's own action type"
)]
pub trait Widget<A> {
    /// The toolkit's record of this widget.
    fn node(&mut self) -> &mut Node;

    /// Draws the widget. It may be called several times in an update, each time for another part,
    /// and must draw the same until the widget has reported damage.
    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>);

    /// The room that it asks for; by default, a share of what is spare. It is asked again after
    /// each change and its [`update`](Self::update). [`Context::area`] is not valid here: a
    /// widget whose height follows from its width notes that height in `update`.
    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        let _ = (axis, context);
        Extent::growing(0)
    }

    /// Reports which dots have changed; by default, all of them.
    ///
    /// It is called after [`Node::change`], and when the area, focus, theme or language is new.
    /// A widget that moves with time calls [`Damage::wake_at`] here, or else [`Node::change`] to be
    /// called in every update.
    ///
    /// An editor drops its draft here if it does not [have the focus](Context::has_focus). One that
    /// left the screen with the focus gets such a call when it comes back, before any key.
    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let _ = context;
        damage.all();
    }

    /// Takes a key. A widget gets keys while it has the focus, taps on it, and all soft keys;
    /// but none unless it is on the glass. See also [`Node::change_meaning`].
    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        let _ = (key, context);
        Reply::Ignored
    }

    /// Tells that the update at `time` brought the widget to the glass in a new place or with a
    /// [new meaning](Node::change_meaning), or brought it back as a modal one. The call comes before
    /// any later key or update.
    fn appeared_at(&mut self, time: Millis) {
        let _ = time;
    }

    /// For a [floating](Node::floating) widget: the dots that it hides. A key that is aimed at
    /// what it hides goes to this widget instead, and it gets no other soft keys.
    fn hidden_dots(&self) -> Rect {
        Rect::EMPTY
    }

    /// For the simulator's messages. Firmware would only waste flash on it.
    #[doc(hidden)]
    fn type_name(&self) -> &'static str {
        if cfg!(feature = "plain") { core::any::type_name::<Self>() } else { "" }
    }
}
