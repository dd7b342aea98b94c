//! Measures the stack.

const UNTOUCHED: u32 = 0xA5C3_3C5A;

unsafe extern "C" {
    /// The end of static RAM, and the top of the stack.
    static mut __sheap: u32;
    static _stack_start: u32;
}

/// Fills the free RAM below the stack with a pattern.
#[inline(always)]
pub fn paint_stack() {
    let mut word = &raw mut __sheap;
    while (word as u32) < cortex_m::register::msp::read() - 32 {
        // SAFETY: nothing lives between static RAM and the stack pointer.
        unsafe {
            word.write_volatile(UNTOUCHED);
            word = word.add(1);
        }
    }
}

/// The most bytes that the stack has held since [`paint_stack`].
pub fn peak_stack() -> u32 {
    let mut word = &raw const __sheap;
    // SAFETY: the stack is in use, so this stops within RAM.
    unsafe {
        while word.read_volatile() == UNTOUCHED {
            word = word.add(1);
        }
    }
    (&raw const _stack_start) as u32 - word as u32
}
