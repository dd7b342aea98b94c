//! A field that stands on its own.

use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Key, Node, Reply};

use super::field::{Caption, Edit, Field, Kind, Row, tap_as_key};
use crate::parts::look;
use crate::parts::ticker::Ticker;

#[derive(Clone, Debug)]
pub(super) struct Single {
    pub(super) node: Node,
    pub(super) field: Field,
    pub(super) edit: Option<Edit>,
    /// Scrolls an option that is too long, while it is being chosen.
    ticker: Ticker,
}

impl Single {
    pub(super) const fn new(caption: &'static str, kind: Kind, value: i32) -> Self {
        let mut field = Field::new(caption, kind);
        field.set(value);
        Self { node: Node::focusable(), field, edit: None, ticker: Ticker::NEW }
    }

    pub(super) const fn value(&self) -> i32 {
        self.field.value()
    }

    pub(super) fn draft(&self) -> Option<i32> {
        self.edit.as_ref()?.value(&self.field.kind)
    }

    pub(super) fn set(&mut self, value: i32) {
        if !self.field.set(value) {
            return;
        }
        match self.field.kind {
            // Enter would now switch it the other way.
            Kind::Toggle => self.node.change_meaning(),
            _ => self.node.change(),
        }
    }

    pub(super) fn set_caption(&mut self, caption: &'static str) {
        if core::mem::replace(&mut self.field.caption, caption) != caption {
            self.node.change_meaning();
        }
    }

    pub(super) const fn set_enabled(&mut self, enabled: bool) {
        if self.field.enabled != enabled {
            self.field.enabled = enabled;
            self.edit = None;
            self.node.set_focusable(enabled);
            self.node.change_meaning();
        }
    }

    pub(super) fn cancel(&mut self) {
        if self.edit.take().is_some() {
            self.node.change_meaning();
        }
    }

    pub(super) fn measure(&self, axis: Axis, context: &Context) -> Extent {
        let caption = self.field.caption.columns(context);
        look::cells(
            context,
            axis,
            Row::needed_columns(caption, self.field.value_columns(context)),
            1,
        )
    }

    pub(super) fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        if !context.has_focus() {
            self.edit = None;
        }
        let row = self.row(context);
        let excess = self.edit.as_ref().map_or(0, |edit| self.field.excess(Some(edit), &row));
        self.ticker.update(excess, context, damage);
        damage.add(look::top_row(context));
    }

    pub(super) fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let row = self.row(context);
        if matches!(self.field.kind, Kind::Action) && self.field.enabled {
            let caption = context.translate(self.field.caption);
            return look::button(context, canvas, row.area, caption, context.has_focus());
        }
        self.field.paint(self.edit.as_ref(), &row, self.ticker.shift(), canvas);
        if context.has_focus() && self.edit.is_none() {
            look::focus(context, canvas, row.area);
        }
    }

    pub(super) fn handle(&mut self, key: Key, context: &Context) -> Reply<()> {
        let key = tap_as_key(key, self.edit.is_some(), context);
        let caption = self.field.caption;
        let row = Row::alone(context, &caption, self.field.enabled);
        let reply = self.field.handle(key, &mut self.edit, &row, &mut self.node);
        if reply != Reply::Ignored {
            self.ticker.rewind();
        }
        reply
    }

    fn row<'a>(&'a self, context: &'a Context) -> Row<'a> {
        Row::alone(context, &self.field.caption, self.field.enabled)
    }
}

/// Makes a widget of a struct with the fields `single` and `action`.
macro_rules! single_widget {
    ($name:ident) => {
        impl<A> $name<A> {
            /// Begins disabled.
            #[must_use]
            pub const fn disabled(mut self) -> Self {
                self.single.set_enabled(false);
                self
            }

            /// Whether it can be worked.
            pub const fn is_enabled(&self) -> bool {
                self.single.field.enabled
            }

            /// Sets whether it can be worked. One that cannot has its caption in parentheses.
            pub fn set_enabled(&mut self, enabled: bool) {
                self.single.set_enabled(enabled);
            }

            /// Changes its caption.
            pub fn set_caption(&mut self, caption: &'static str) {
                self.single.set_caption(caption);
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
                    $crate::parts::reply::with_action(self.single.handle(key, context), self.action)
                }
            }
        };
    };
}
pub(super) use single_widget;

/// Like `single_widget`, for one that has edits.
macro_rules! single_editor {
    ($name:ident) => {
        impl<A> $name<A> {
            /// Whether an edit is open.
            pub const fn is_editing(&self) -> bool {
                self.single.edit.is_some()
            }

            /// Ends any edit as Back does: the value stays, and no action is sent.
            pub fn cancel(&mut self) {
                self.single.cancel();
            }
        }

        super::single::single_widget!($name);
    };
}
pub(super) use single_editor;
