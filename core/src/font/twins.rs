//! Characters that look like another, and so need no dots of their own.

/// The character that has the dots for `character`, which may be itself.
pub(super) fn twin(character: char) -> char {
    let found = TWINS.iter().find(|twin| twin.code_point() == u32::from(character));
    found.map_or(character, |twin| twin.latin_1.into())
}

/// Three bytes, where two `char`s would take eight.
struct Twin {
    code_point: [u8; 2],
    latin_1: u8,
}

impl Twin {
    fn code_point(&self) -> u32 {
        u16::from_le_bytes(self.code_point).into()
    }
}

const fn like(own: char, twin: char) -> Twin {
    Twin { code_point: (own as u16).to_le_bytes(), latin_1: twin as u8 }
}

#[rustfmt::skip]
static TWINS: [Twin; 32] = [
    // In a single line of text, a line feed parts two words.
    like('\n', ' '), like('\t', ' '), like('\u{A0}', ' '), like('\u{2009}', ' '),
    like('\u{202F}', ' '), like('−', '-'), like('–', '-'), like('—', '-'), like('’', '\''),
    like('μ', 'µ'),
    // Cyrillic.
    like('А', 'A'), like('В', 'B'), like('Е', 'E'), like('К', 'K'), like('М', 'M'), like('Н', 'H'),
    like('О', 'O'), like('Р', 'P'), like('С', 'C'), like('Т', 'T'), like('Х', 'X'), like('І', 'I'),
    like('а', 'a'), like('е', 'e'), like('о', 'o'), like('р', 'p'), like('с', 'c'), like('у', 'y'),
    like('х', 'x'), like('і', 'i'), like('ё', 'ë'), like('ї', 'ï'),
];
