//! How many cells a text takes.

/// Whether `character` shows. A carriage return, a combining accent, a soft hyphen, a byte order
/// mark and their like do not, and take no room.
pub fn takes_cell(character: char) -> bool {
    if character.is_ascii() {
        return character != '\r';
    }
    let combines = matches!(character, '\u{300}'..='\u{36F}' | '\u{20D0}'..='\u{20FF}');
    let directs = matches!(
        character,
        '\u{AD}'
            | '\u{200B}'..='\u{200F}'
            | '\u{202A}'..='\u{202E}'
            | '\u{2060}'..='\u{2069}'
            | '\u{FE00}'..='\u{FE0F}'
            | '\u{FEFF}'
    );
    !combines && !directs
}

/// The cells across that one line of `text` takes, up to 32,767.
///
/// ```
/// assert_eq!(t6963c_ui_core::text_columns("\u{FEFF}25 °C\r"), 5);
/// ```
pub fn text_columns(text: &str) -> i32 {
    // Most text is printable ASCII, which needs no decoding.
    let plain = text.bytes().position(|byte| !(b' '..=b'~').contains(&byte)).unwrap_or(text.len());
    let rest = text.get(plain..).unwrap_or_default();
    let cells = plain + rest.chars().filter(|&character| takes_cell(character)).count();
    cells.min(i16::MAX as usize) as i32
}
