//! Output through semihosting. It does without `core::fmt`, so that it adds little to the flash
//! that is measured.

use cortex_m_semihosting::{debug, syscall1};

/// Writes to QEMU's standard error.
pub fn print(bytes: &[u8]) {
    for byte in bytes {
        // SAFETY: this call only reads the byte.
        unsafe { syscall1!(WRITEC, core::ptr::from_ref(byte)) };
    }
}

/// Writes a line with a name and a figure.
#[inline(never)]
pub fn report(name: &str, figure: u32) {
    fn digits(number: u32) {
        if number > 9 {
            digits(number / 10);
        }
        print(&[b'0' + (number % 10) as u8]);
    }
    print(name.as_bytes());
    print(b" ");
    digits(figure);
    print(b"\n");
}

/// Ends QEMU.
pub fn exit(success: bool) -> ! {
    loop {
        debug::exit(if success { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(false)
}
