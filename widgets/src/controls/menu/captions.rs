//! Where the captions of items come from.

use core::fmt::{self, Write};

use t6963c_ui_core::Context;

use super::item::Item;
use crate::controls::field::Caption;
use crate::parts::pen::{Pen, Ruler};

/// Writes the captions that items leave empty. Unlike a `dyn Fn`, it does not make every menu link
/// the formatting code.
pub(super) trait Captions<A> {
    fn columns(&self, action: A) -> i32;

    fn write(&self, action: A, pen: &mut Pen<'_, '_>);
}

/// A caption that fails to format shows what it had written.
impl<A, F: Fn(A, &mut dyn Write) -> fmt::Result> Captions<A> for F {
    fn columns(&self, action: A) -> i32 {
        let mut ruler = Ruler(0);
        let _ = self(action, &mut ruler);
        ruler.0
    }

    fn write(&self, action: A, pen: &mut Pen<'_, '_>) {
        let _ = self(action, pen);
    }
}

/// The caption of one item.
pub(super) enum ItemCaption<'a, A> {
    Given(&'static str),
    Written(A, &'a dyn Captions<A>),
}

impl<'a, A: Copy> ItemCaption<'a, A> {
    pub(super) fn of(item: &Item<A>, captions: Option<&'a dyn Captions<A>>) -> Self {
        match captions {
            Some(captions) if item.field.caption.is_empty() => Self::Written(item.action, captions),
            _ => Self::Given(item.field.caption),
        }
    }
}

impl<A: Copy> Caption for ItemCaption<'_, A> {
    fn columns(&self, context: &Context) -> i32 {
        match self {
            Self::Given(text) => text.columns(context),
            Self::Written(action, captions) => captions.columns(*action),
        }
    }

    fn write(&self, context: &Context, pen: &mut Pen<'_, '_>) {
        match self {
            Self::Given(text) => text.write(context, pen),
            Self::Written(action, captions) => captions.write(*action, pen),
        }
    }
}
