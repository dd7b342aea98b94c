/// A menu, stack or alarm has no room for one more, and has not changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no room for one more; raise the capacity in the widget's type")]
pub struct NoRoom;
