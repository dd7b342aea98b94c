//! Characters that the ROM lacks, drawn to match it: symbols, Latin accents and Cyrillic.

use super::rom;
use crate::tile::Tile;

/// The character that looks the same and has the dots for both, or else `character`.
pub(super) fn twin(character: char) -> char {
    #[rustfmt::skip]
    static TWINS: [([u8; 2], u8); 27] = [
        pair('\u{A0}', ' '), pair('−', '-'), pair('–', '-'), pair('’', '\''), pair('А', 'A'),
        pair('В', 'B'), pair('Е', 'E'), pair('К', 'K'), pair('М', 'M'), pair('Н', 'H'),
        pair('О', 'O'), pair('Р', 'P'), pair('С', 'C'), pair('Т', 'T'), pair('Х', 'X'),
        pair('І', 'I'), pair('а', 'a'), pair('е', 'e'), pair('о', 'o'), pair('р', 'p'),
        pair('с', 'c'), pair('у', 'y'), pair('х', 'x'), pair('і', 'i'), pair('ё', 'ë'),
        pair('ї', 'ï'), pair('μ', 'µ'),
    ];
    TWINS
        .iter()
        .fold(character, |found, &(own, twin)| if is(own, found) { twin.into() } else { found })
}

const fn pair(own: char, twin: char) -> ([u8; 2], u8) {
    ((own as u16).to_le_bytes(), twin as u8)
}

fn is(packed: [u8; 2], character: char) -> bool {
    u32::from(u16::from_le_bytes(packed)) == character as u32
}

pub(super) fn tile(character: char) -> Option<Tile> {
    let Packed(_, columns) = GLYPHS.iter().find(|glyph| is(glyph.0, character))?;
    let mut tile = Tile::BLANK;
    for (y, row) in tile.0.iter_mut().enumerate() {
        *row = columns.iter().fold(0, |row, column| row << 1 | column >> y & 1);
    }
    Some(tile)
}

/// A character and its five columns of dots: seven bytes of flash.
struct Packed([u8; 2], [u8; 5]);

/// Packs a character's rows, written with the top one first.
const fn glyph(character: char, rows: u64) -> Packed {
    let mut columns = [0; 5];
    let mut dot = 0;
    while dot < 40 {
        let (x, y) = (dot % 5, dot / 5);
        columns[x] |= (rows.to_be_bytes()[y] >> (4 - x) & 1) << y;
        dot += 1;
    }
    Packed((character as u16).to_le_bytes(), columns)
}

/// The ROM's `letter` with its top two rows replaced by an accent. Capitals shrink to make room.
const fn accent(character: char, letter: u8, accent: u16) -> Packed {
    let [top, _, second, middle, fourth, fifth, bottom, tail] = rom::tile(letter - b' ').0;
    let [first, second] =
        if letter.is_ascii_uppercase() { [top, second] } else { [second, middle] };
    let [third, fourth] =
        if letter.is_ascii_uppercase() { [middle, fifth] } else { [fourth, fifth] };
    let [high, low] = accent.to_be_bytes();
    glyph(character, u64::from_be_bytes([high, low, first, second, third, fourth, bottom, tail]))
}

const ACUTE: u16 = 0x0204;
const GRAVE: u16 = 0x0804;
const HAT: u16 = 0x040A;
const CARON: u16 = 0x0A04;
const TILDE: u16 = 0x0D12;
const DOTS: u16 = 0x0A00;
const DOT: u16 = 0x0400;

const COUNT: usize = 122;

#[rustfmt::skip]
static GLYPHS: [Packed; COUNT] = [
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

    accent('á', b'a', ACUTE), accent('í', b'i', ACUTE), accent('ó', b'o', ACUTE),
    accent('ú', b'u', ACUTE), accent('ý', b'y', ACUTE), accent('ć', b'c', ACUTE),
    accent('ń', b'n', ACUTE), accent('ś', b's', ACUTE), accent('ź', b'z', ACUTE),
    accent('ñ', b'n', TILDE), accent('ã', b'a', TILDE), accent('õ', b'o', TILDE),
    accent('č', b'c', CARON), accent('ě', b'e', CARON), accent('ň', b'n', CARON),
    accent('ř', b'r', CARON), accent('š', b's', CARON), accent('ž', b'z', CARON),
    accent('ż', b'z', DOT), accent('Á', b'A', ACUTE), accent('Í', b'I', ACUTE),
    accent('Ó', b'O', ACUTE), accent('Ú', b'U', ACUTE), accent('À', b'A', GRAVE),
    accent('È', b'E', GRAVE), accent('Ê', b'E', HAT), accent('Ñ', b'N', TILDE),
    accent('Ã', b'A', TILDE), accent('Õ', b'O', TILDE), accent('Č', b'C', CARON),
    accent('Š', b'S', CARON), accent('Ž', b'Z', CARON), accent('Ё', b'E', DOTS),
    accent('Ї', b'I', DOTS),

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

    glyph('α', 0x00_00_0D_12_12_12_0D_00), glyph('π', 0x00_00_1F_0A_0A_0A_13_00),
    glyph('λ', 0x08_04_04_0A_0A_11_11_00), glyph('φ', 0x00_00_16_15_15_0E_04_04),
];
