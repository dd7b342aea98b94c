use super::*;

const XBM: &str = "#define arrow_width 10\n#define arrow_height 2\n\
    static unsigned char arrow_bits[] = {\n   0x03, 0x02, 0x0a, 0x00 };\n";
const DOTS: [&str; 2] = ["##.......#", ".#.#......"];

fn rows(file: impl AsRef<[u8]>) -> Vec<String> {
    let gray = decode(file.as_ref()).unwrap();
    let dot = |pixel: &Luma<u8>| if pixel.0[0] == 0 { '#' } else { '.' };
    gray.rows().map(|row| row.map(dot).collect()).collect()
}

#[test]
fn an_xbm_is_read_as_firmware_and_editors_keep_it() {
    for source in [
        XBM.into(),
        XBM.replace("unsigned char arrow_bits[]", "const uint8_t arrow_bits[4] U8X8_PROGMEM"),
        XBM.replace("0x03,", "3, /* 0xFF, } */").replace("0x00 ", "0, // last {\n"),
        XBM.replace("0x0a", "B00001010").replace("0x03", "0b11").replace("0x02", "0X02u"),
        XBM.replace("char", "short").replace("0x03, 0x02, 0x0a, 0x00", "0x0203, 0x000a"),
        format!("\u{FEFF}// Größe\r\n#define arrow_x_hot 1\r\n{}", XBM.replace('\n', "\r\n")),
    ] {
        assert_eq!(rows(&source), DOTS, "{source}");
    }
    let utf16 =
        format!("\u{FEFF}{XBM}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    assert_eq!(rows(utf16), DOTS);
}

#[test]
fn a_pbm_is_read_as_text_and_as_bytes() {
    assert_eq!(rows("P1\n# arrow\n10 2\n1 1 0 0 0 0 0 0 0 1\n0101000000\n"), DOTS);
    assert_eq!(rows("\u{FEFF}P1\r\n10 2\r\n1100000001\r\n0101000000"), DOTS);
    assert_eq!(rows(b"P4\n10 2\n\xC0\x40\x50\x00"), DOTS);
    assert_eq!(rows(b"P4\r\n10 2\r\n\xC0\x40\x50\x00"), DOTS);
    assert_eq!(rows(b"P4 8 1\r\n"), ["....#.#."], "here the LF is the picture");
}

#[test]
fn a_file_that_cannot_be_read_for_certain_is_refused_with_the_cause() {
    for (file, cause) in [
        (XBM.replace(", 0x00", ""), "need 4 numbers, and its array has 3"),
        (XBM.replace("0x0a", "0x10a"), "`0x10a` in its array is no 8-bit number"),
        (XBM.replace(" };", ""), "cut short"),
        (XBM.replace("#define arrow_height 2", ""), "#define NAME_height"),
        (XBM.repeat(2), "several"),
        ("#define a_width 0\n#define a_height 0\nchar a_bits[] = {};".into(), "none"),
        ("P1 10 2 1100".into(), "cut short"),
        ("P4 5000 1 ".into(), "the limit"),
    ] {
        let error = format!("{:#}", decode(file.as_bytes()).unwrap_err());
        assert!(error.contains(cause), "{file}: {error}");
    }
}

#[test]
fn an_icon_has_a_line_of_bytes_for_each_row() {
    let picture = Picture::from_fn(Size::new(9, 2), |at| at.x == 8 * at.y);
    let rows = "    0b10000000, 0b00000000,\n    0b00000000, 0b10000000,\n";
    assert_eq!(icon_source(&picture), format!("Icon::from_bytes(9, &[\n{rows}])\n"));
}
