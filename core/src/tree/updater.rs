use super::context::Context;
use super::flags::Flags;
use super::widget::Widget;
use crate::canvas::Damage;

/// What it takes to call a widget's `update`.
pub(super) struct Updater<'a> {
    pub(super) context: Context,
    pub(super) damage: Damage<'a>,
}

impl Updater<'_> {
    /// Lets a widget catch up, report its damage, and say when it next wants to.
    pub(super) fn update<A>(&mut self, widget: &mut dyn Widget<A>) {
        let node = widget.node();
        self.context.enter(node);
        self.damage.enter(&node.area);
        node.flags.remove(Flags::CHANGED | Flags::FRESH | Flags::WAKES);
        if self.context.is_fresh() {
            self.damage.all();
        }
        widget.update(&self.context, &mut self.damage);
        if let Some(time) = self.damage.take_wake() {
            let node = widget.node();
            node.wake = time;
            node.flags.insert(Flags::WAKES);
        }
    }
}
