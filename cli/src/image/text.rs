//! The text of a file, however an editor has saved it.

/// Reads UTF-8 or UTF-16, and drops the byte order mark and the blank space in front.
pub(super) fn decode(file: &[u8]) -> String {
    let text = match file {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        // Only comments can hold letters of other encodings.
        _ => String::from_utf8_lossy(file).into_owned(),
    };
    text.trim_start_matches('\u{FEFF}').trim_start().into()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
    String::from_utf16_lossy(&units)
}
