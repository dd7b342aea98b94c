//! A field that stands on its own.

use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Key, Node, Reply};

use super::edit::Edit;
use super::field::{Answer, Field, Kind};
use crate::parts::look;

#[derive(Clone)]
pub(super) struct Single {
    pub(super) node: Node,
    pub(super) field: Field,
    pub(super) edit: Option<Edit>,
}

impl Single {
    pub(super) const fn new(caption: &'static str, kind: Kind) -> Self {
        Self { node: Node::focusable(), field: Field::new(caption, kind), edit: None }
    }

    pub(super) fn set(&mut self, value: i32) {
        let value = self.field.with(value).value;
        self.node.set(&mut self.field.value, value);
    }

    pub(super) fn set_enabled(&mut self, enabled: bool) {
        self.node.set(&mut self.field.enabled, enabled);
        self.node.set_focusable(enabled);
    }

    pub(super) fn measure(&self, axis: Axis, context: &Context) -> Extent {
        look::cells(context, axis, self.field.columns(context), 1)
    }

    pub(super) fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        if !context.has_focus() {
            self.edit = None;
        }
        damage.add(look::top_row(context));
    }

    pub(super) fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let row = look::top_row(context);
        if matches!(self.field.kind, Kind::Action) && self.field.enabled {
            look::button(context, canvas, row, self.field.caption, context.has_focus());
        } else {
            self.field.paint(self.edit.as_ref(), context.has_focus(), context, canvas, row);
        }
    }

    pub(super) fn handle<A>(&mut self, key: Key, context: &Context, action: A) -> Reply<A> {
        let answer = self.field.handle(&mut self.edit, key, context);
        if answer != Answer::Ignored {
            self.node.change();
        }
        answer.reply(action)
    }
}

/// Makes a widget of a struct with the fields `single` and `action`.
macro_rules! single_widget {
    ($name:ident) => {
        impl<A> $name<A> {
            /// Sets whether it can be worked. One that cannot has its caption in parentheses.
            pub fn set_enabled(&mut self, enabled: bool) {
                self.single.set_enabled(enabled);
            }

            focus_methods!(single.node);
        }

        const _: () = {
            use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Key, Node, Reply, Widget};

            impl<A: Copy> Widget<A> for $name<A> {
                fn node(&mut self) -> &mut Node {
                    &mut self.single.node
                }

                fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
                    self.single.measure(axis, context)
                }

                fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
                    self.single.update(context, damage);
                }

                fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
                    self.single.paint(context, canvas);
                }

                fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
                    self.single.handle(key, context, self.action)
                }
            }
        };
    };
}
pub(super) use single_widget;
