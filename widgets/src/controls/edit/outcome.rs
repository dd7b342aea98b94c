/// Where a key has left an edit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Editing,
    /// What was typed is not allowed, and has given way to the nearest that is. The operator must
    /// see that before accepting it.
    Corrected,
    /// The operator asks for the draft to become the value.
    Accepted,
    Cancelled,
}
