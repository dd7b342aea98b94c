//! How many cells a text takes.

/// Whether `character` shows. A carriage return, a combining accent, a soft hyphen, a byte order
/// mark and their like do not, and take no room.
#[inline(never)] // Its copies would take 80 bytes of flash.
pub fn takes_cell(character: char) -> bool {
    if character.is_ascii() {
        return character != '\r';
    }
    let code_point = u32::from(character);
    !NO_WIDTH.iter().any(|&[first, last]| (first.into()..=last.into()).contains(&code_point))
}

/// The first and last code point of each run of such characters.
static NO_WIDTH: [[u16; 2]; 8] = [
    [0x00AD, 0x00AD], // The soft hyphen
    [0x0300, 0x036F], // Combining accents
    [0x200B, 0x200F], // Spaces and joiners of no width
    [0x202A, 0x202E], // Marks of direction
    [0x2060, 0x2069], // More of both
    [0x20D0, 0x20FF], // Combining marks for symbols
    [0xFE00, 0xFE0F], // Variation selectors
    [0xFEFF, 0xFEFF], // The byte order mark
];

/// The cells across that one line of `text` takes, up to 32,767.
///
/// ```
/// assert_eq!(t6963c_ui_core::text_columns("\u{FEFF}25 °C\r"), 5);
/// ```
pub fn text_columns(text: &str) -> i32 {
    // Most text is printable ASCII, which needs no decoding.
    let is_plain = text.bytes().all(|byte| matches!(byte, b' '..=b'~'));
    let cells = if is_plain {
        text.len()
    } else {
        text.chars().filter(|&character| takes_cell(character)).count()
    };
    cells.min(i16::MAX as usize) as i32
}
