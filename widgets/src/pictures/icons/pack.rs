//! Turns drawings into bytes while compiling, so that their text stays out of flash.

/// An icon from rows of `#` and `.`. A digit in them is ink if it is at most the level.
macro_rules! icon {
    ($rows:expr) => {
        icon!($rows, level 0)
    };
    ($rows:expr, level $level:literal) => {{
        const DRAWING: &[&str] = &$rows;
        const WIDTH: usize = DRAWING[0].len();
        const BYTES: [u8; WIDTH.div_ceil(8) * DRAWING.len()] = pack(DRAWING, $level);
        Icon::from_bytes(WIDTH as u16, &BYTES)
    }};
}

/// The five icons of a drawing with the digits 1 to 4.
macro_rules! levels {
    ($rows:expr) => {
        [
            icon!($rows, level 0),
            icon!($rows, level 1),
            icon!($rows, level 2),
            icon!($rows, level 3),
            icon!($rows, level 4),
        ]
    };
}

pub(super) use {icon, levels};

pub(super) const fn pack<const BYTES: usize>(rows: &[&str], level: u8) -> [u8; BYTES] {
    let width = rows[0].len();
    let mut bytes = [0; BYTES];
    let mut index = 0;
    while index < width * rows.len() {
        let (x, y) = (index % width, index / width);
        assert!(rows[y].len() == width, "the rows of an icon must be equally long");
        let is_ink = match rows[y].as_bytes()[x] {
            digit @ b'1'..=b'9' => digit - b'0' <= level,
            dot => dot == b'#',
        };
        if is_ink {
            bytes[y * width.div_ceil(8) + x / 8] |= 0x80 >> (x % 8);
        }
        index += 1;
    }
    bytes
}
