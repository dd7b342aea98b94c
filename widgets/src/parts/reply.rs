//! Replies of code that knows no action, so that one copy of it serves every action type.

use t6963c_ui_core::Reply;

/// `reply` as that of a widget that sends `action`.
pub(crate) fn with_action<A>(reply: Reply<()>, action: A) -> Reply<A> {
    match reply {
        Reply::Action(()) => Reply::Action(action),
        Reply::Ignored => Reply::Ignored,
        _ => Reply::Used,
    }
}
