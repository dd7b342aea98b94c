use t6963c_ui::{Millis, Page};

/// A page, and what each update does to it.
pub trait Scene: Page<Action = ()> + Sized + 'static {
    /// Its name in tables.
    const NAME: &str;
    /// The updates that count, after the first frame.
    const UPDATES: u32;

    /// The page before its first step.
    fn new() -> Self;

    /// Sets the values of update `n`. Update 0 is the first frame.
    fn step(&mut self, n: u32);
}

/// The time of update `n`: each is half a blink.
pub const fn time_of(n: u32) -> Millis {
    Millis(n * Millis::HALF_BLINK)
}
