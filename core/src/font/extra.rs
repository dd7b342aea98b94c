//! Characters that the ROM lacks, drawn to match it: symbols, Latin accents and Cyrillic.

use super::packed::{Packed, above, below, glyph, sorted};
use crate::tile::Tile;

pub(super) fn tile(character: char) -> Option<Tile> {
    let index = GLYPHS.binary_search_by_key(&u32::from(character), Packed::code_point).ok()?;
    GLYPHS.get(index).map(Packed::tile)
}

// The two top rows of a cell.
const ACUTE: [u8; 2] = [0x02, 0x04];
const TWO_ACUTES: [u8; 2] = [0x05, 0x0A];
const GRAVE: [u8; 2] = [0x08, 0x04];
const HAT: [u8; 2] = [0x04, 0x0A];
const CARON: [u8; 2] = [0x0A, 0x04];
const BREVE: [u8; 2] = [0x11, 0x0E];
const TILDE: [u8; 2] = [0x0D, 0x12];
const MACRON: [u8; 2] = [0x0E, 0x00];
const DOTS: [u8; 2] = [0x0A, 0x00];
const DOT: [u8; 2] = [0x04, 0x00];

// Its bottom row.
const OGONEK: u8 = 0x03;
const CEDILLA: u8 = 0x06;
const COMMA: u8 = 0x08;

#[rustfmt::skip]
static GLYPHS: [Packed; 216] = sorted([
    glyph('…', 0x00_00_00_00_00_00_15_00), glyph('°', 0x0C_12_12_0C_00_00_00_00),
    glyph('►', 0x00_08_0C_0E_0C_08_00_00), glyph('◄', 0x00_02_06_0E_06_02_00_00),
    glyph('▲', 0x00_04_04_0E_0E_1F_00_00), glyph('▼', 0x00_1F_0E_0E_04_04_00_00),
    glyph('●', 0x00_0E_1F_1F_1F_0E_00_00), glyph('○', 0x00_0E_11_11_11_0E_00_00),
    glyph('µ', 0x00_00_12_12_12_1D_10_10),
    glyph('Ω', 0x0E_11_11_11_0A_0A_1B_00), glyph('\u{2126}', 0x0E_11_11_11_0A_0A_1B_00),
    glyph('±', 0x04_04_1F_04_04_00_1F_00), glyph('✓', 0x00_01_01_02_12_0C_04_00),
    glyph('←', 0x00_04_08_1F_08_04_00_00), glyph('→', 0x00_04_02_1F_02_04_00_00),
    glyph('↑', 0x04_0E_15_04_04_04_04_00), glyph('↓', 0x04_04_04_04_15_0E_04_00),
    glyph('²', 0x0C_02_04_08_0E_00_00_00), glyph('³', 0x0C_02_0C_02_0C_00_00_00),
    glyph('×', 0x00_11_0A_04_0A_11_00_00), glyph('·', 0x00_00_00_04_00_00_00_00),
    glyph('≤', 0x02_04_08_04_02_00_0E_00), glyph('≥', 0x08_04_02_04_08_00_0E_00),
    glyph('Δ', 0x04_04_0A_0A_11_11_1F_00), glyph('€', 0x07_08_1E_08_1E_08_07_00),
    glyph('¿', 0x04_00_04_08_10_11_0E_00), glyph('¡', 0x04_00_00_04_04_04_04_00),
    glyph('ß', 0x0C_12_12_14_12_11_16_00), glyph('ø', 0x00_00_0F_13_15_19_1E_00),
    glyph('Ø', 0x0F_13_15_15_15_19_1E_00), glyph('ł', 0x0C_04_06_0C_04_04_0E_00),
    glyph('Ł', 0x08_08_0A_0C_18_08_0F_00), glyph('ą', 0x00_00_0E_01_0F_11_0F_02),
    glyph('ę', 0x00_00_0E_11_1F_10_0E_03),
    glyph('„', 0x00_00_00_00_0A_0A_14_00), glyph('“', 0x05_0A_0A_00_00_00_00_00),
    glyph('”', 0x0A_0A_14_00_00_00_00_00), glyph('‚', 0x00_00_00_00_04_04_08_00),
    glyph('‘', 0x02_04_06_00_00_00_00_00), glyph('«', 0x00_05_0A_14_0A_05_00_00),
    glyph('‹', 0x00_02_04_08_04_02_00_00), glyph('›', 0x00_08_04_02_04_08_00_00),
    glyph('»', 0x00_14_0A_05_0A_14_00_00), glyph('№', 0x12_1A_16_12_07_05_07_00),
    glyph('•', 0x00_00_0E_0E_0E_00_00_00), glyph('ď', 0x05_05_0C_14_14_14_0C_00),
    glyph('ť', 0x09_09_1C_08_08_09_06_00), glyph('ľ', 0x19_09_0A_08_08_08_1C_00),
    glyph('Ľ', 0x12_12_14_10_10_10_1F_00), glyph('ĺ', 0x03_18_08_08_08_08_1C_00),
    glyph('ů', 0x0E_0A_0E_11_11_13_0D_00), glyph('Ů', 0x0E_0A_0E_11_11_11_11_0E),
    glyph('đ', 0x02_07_02_0E_12_12_0E_00), glyph('Đ', 0x1E_09_09_1D_09_09_1E_00),
    glyph('ı', 0x00_00_0C_04_04_04_0E_00), glyph('ğ', 0x11_0E_0F_11_11_0F_01_0E),
    glyph('ģ', 0x02_04_0F_11_11_0F_01_0E), glyph('œ', 0x00_00_0A_15_17_14_0B_00),
    glyph('Œ', 0x0F_14_14_17_14_14_0F_00), glyph('ð', 0x0A_04_0A_01_0F_11_0E_00),
    glyph('Ð', 0x1E_09_09_1D_09_09_1E_00), glyph('þ', 0x10_10_1E_11_11_1E_10_10),
    glyph('Þ', 0x10_1E_11_11_11_1E_10_00),

    above('á', b'a', ACUTE), above('Á', b'A', ACUTE), above('í', b'i', ACUTE),
    above('Í', b'I', ACUTE), above('ó', b'o', ACUTE), above('Ó', b'O', ACUTE),
    above('ú', b'u', ACUTE), above('Ú', b'U', ACUTE), above('ý', b'y', ACUTE),
    above('Ý', b'Y', ACUTE), above('ć', b'c', ACUTE), above('Ć', b'C', ACUTE),
    above('ń', b'n', ACUTE), above('Ń', b'N', ACUTE), above('ś', b's', ACUTE),
    above('Ś', b'S', ACUTE), above('ź', b'z', ACUTE), above('Ź', b'Z', ACUTE),
    above('ŕ', b'r', ACUTE), above('Ŕ', b'R', ACUTE), above('Ĺ', b'L', ACUTE),
    above('À', b'A', GRAVE), above('È', b'E', GRAVE), above('Ì', b'I', GRAVE),
    above('Ò', b'O', GRAVE), above('Ù', b'U', GRAVE), above('Â', b'A', HAT),
    above('Ê', b'E', HAT), above('Î', b'I', HAT), above('Ô', b'O', HAT),
    above('Û', b'U', HAT), above('ñ', b'n', TILDE), above('Ñ', b'N', TILDE),
    above('ã', b'a', TILDE), above('Ã', b'A', TILDE), above('õ', b'o', TILDE),
    above('Õ', b'O', TILDE), above('č', b'c', CARON), above('Č', b'C', CARON),
    above('ě', b'e', CARON), above('Ě', b'E', CARON), above('ň', b'n', CARON),
    above('Ň', b'N', CARON), above('ř', b'r', CARON), above('Ř', b'R', CARON),
    above('š', b's', CARON), above('Š', b'S', CARON), above('ž', b'z', CARON),
    above('Ž', b'Z', CARON), above('Ď', b'D', CARON), above('Ť', b'T', CARON),
    above('ż', b'z', DOT), above('Ż', b'Z', DOT), above('ė', b'e', DOT),
    above('Ė', b'E', DOT), above('İ', b'I', DOT), above('Ë', b'E', DOTS),
    above('Ï', b'I', DOTS), above('Ÿ', b'Y', DOTS), above('Ё', b'E', DOTS),
    above('Ї', b'I', DOTS), above('ă', b'a', BREVE), above('Ă', b'A', BREVE),
    above('Ğ', b'G', BREVE), above('ў', b'y', BREVE), above('ő', b'o', TWO_ACUTES),
    above('Ő', b'O', TWO_ACUTES), above('ű', b'u', TWO_ACUTES), above('Ű', b'U', TWO_ACUTES),
    above('ā', b'a', MACRON), above('Ā', b'A', MACRON), above('ē', b'e', MACRON),
    above('Ē', b'E', MACRON), above('ī', b'i', MACRON), above('Ī', b'I', MACRON),
    above('ū', b'u', MACRON), above('Ū', b'U', MACRON),

    below('Ą', b'A', OGONEK), below('Ę', b'E', OGONEK), below('į', b'i', OGONEK),
    below('Į', b'I', OGONEK), below('ų', b'u', OGONEK), below('Ų', b'U', OGONEK),
    below('ş', b's', CEDILLA), below('Ş', b'S', CEDILLA), below('ţ', b't', CEDILLA),
    below('Ţ', b'T', CEDILLA), below('ș', b's', COMMA), below('Ș', b'S', COMMA),
    below('ț', b't', COMMA), below('Ț', b'T', COMMA), below('Ģ', b'G', COMMA),
    below('ķ', b'k', COMMA), below('Ķ', b'K', COMMA), below('ļ', b'l', COMMA),
    below('Ļ', b'L', COMMA), below('ņ', b'n', COMMA), below('Ņ', b'N', COMMA),

    glyph('Б', 0x1F_10_10_1E_11_11_1E_00), glyph('Г', 0x1F_10_10_10_10_10_10_00),
    glyph('Д', 0x06_0A_0A_0A_0A_0A_1F_11), glyph('Ж', 0x15_15_15_0E_15_15_15_00),
    glyph('З', 0x0E_11_01_06_01_11_0E_00), glyph('И', 0x11_11_13_15_19_11_11_00),
    glyph('Й', 0x15_11_13_15_19_11_11_00), glyph('Л', 0x07_09_09_09_09_09_11_00),
    glyph('П', 0x1F_11_11_11_11_11_11_00), glyph('У', 0x11_11_11_0F_01_11_0E_00),
    glyph('Ф', 0x04_0E_15_15_15_0E_04_00), glyph('Ц', 0x12_12_12_12_12_12_1F_01),
    glyph('Ч', 0x11_11_11_0F_01_01_01_00), glyph('Ш', 0x15_15_15_15_15_15_1F_00),
    glyph('Щ', 0x15_15_15_15_15_15_1F_01), glyph('Ъ', 0x18_08_08_0E_09_09_0E_00),
    glyph('Ы', 0x11_11_11_19_15_15_19_00), glyph('Ь', 0x10_10_10_1E_11_11_1E_00),
    glyph('Э', 0x0E_11_01_07_01_11_0E_00), glyph('Ю', 0x12_15_15_1D_15_15_12_00),
    glyph('Я', 0x0F_11_11_0F_05_09_11_00), glyph('Є', 0x0E_11_10_1C_10_11_0E_00),
    glyph('Ґ', 0x01_1F_10_10_10_10_10_00), glyph('ґ', 0x00_01_1F_10_10_10_10_00),
    glyph('б', 0x03_0C_10_1E_11_11_0E_00), glyph('в', 0x00_00_1E_11_1E_11_1E_00),
    glyph('г', 0x00_00_1F_10_10_10_10_00), glyph('д', 0x00_00_06_0A_0A_0A_1F_11),
    glyph('ж', 0x00_00_15_15_0E_15_15_00), glyph('з', 0x00_00_1E_01_06_01_1E_00),
    glyph('и', 0x00_00_11_13_15_19_11_00), glyph('й', 0x0A_04_11_13_15_19_11_00),
    glyph('к', 0x00_00_12_14_18_14_12_00), glyph('л', 0x00_00_07_09_09_09_11_00),
    glyph('м', 0x00_00_11_1B_15_11_11_00), glyph('н', 0x00_00_11_11_1F_11_11_00),
    glyph('п', 0x00_00_1F_11_11_11_11_00), glyph('т', 0x00_00_1F_04_04_04_04_00),
    glyph('ф', 0x00_04_0E_15_15_15_0E_04), glyph('ц', 0x00_00_12_12_12_12_1F_01),
    glyph('ч', 0x00_00_11_11_0F_01_01_00), glyph('ш', 0x00_00_15_15_15_15_1F_00),
    glyph('щ', 0x00_00_15_15_15_15_1F_01), glyph('ъ', 0x00_00_18_08_0E_09_0E_00),
    glyph('ы', 0x00_00_11_11_19_15_19_00), glyph('ь', 0x00_00_10_10_1E_11_1E_00),
    glyph('э', 0x00_00_1E_01_0F_01_1E_00), glyph('ю', 0x00_00_12_15_1D_15_12_00),
    glyph('я', 0x00_00_0F_11_0F_09_11_00), glyph('є', 0x00_00_0F_10_1E_10_0F_00),
    glyph('Ў', 0x0A_04_11_11_0F_01_0E_00),

    glyph('α', 0x00_00_0D_12_12_12_0D_00), glyph('π', 0x00_00_1F_0A_0A_0A_13_00),
    glyph('λ', 0x08_04_04_0A_0A_11_11_00), glyph('φ', 0x00_00_16_15_15_0E_04_04),
]);
