/// The lines of dots in a cell.
pub(crate) const LINES: usize = 8;

/// The dots of one cell.
#[derive(Clone, Copy, Debug, Eq)]
// Aligned, so that a Cortex-M0 moves and compares one as two words.
#[repr(align(4))]
pub struct Tile(pub(crate) [u8; LINES]);

impl Tile {
    pub(crate) const BLANK: Self = Self([0; LINES]);

    /// A tile from its rows, top first. Bit 0 is the rightmost dot. Characters use bits 4 to 0 of
    /// the first seven rows.
    pub const fn new(rows: [u8; 8]) -> Self {
        Self(rows)
    }

    /// Its rows, top first.
    pub const fn rows(self) -> [u8; 8] {
        self.0
    }

    /// All its lines in one number, the top one lowest.
    pub(crate) fn packed(self) -> u64 {
        u64::from_le_bytes(self.0)
    }

    /// Only the dots of `line`, in every line.
    pub(crate) fn cut_to(self, line: u8) -> Self {
        Self((self.packed() & Self([line; LINES]).packed()).to_le_bytes())
    }

    /// Turned by half a circle, in a cell that is `width` dots wide.
    #[inline(never)] // Three more copies would take 250 bytes of flash.
    pub(crate) fn turned(self, width: i32) -> Self {
        // The bits that a narrow cell leaves clear keep one line out of the next.
        Self((self.packed().reverse_bits() >> (8 - width)).to_le_bytes())
    }

    /// With the dots of `line` flipped, in every line.
    pub(crate) fn flipped(self, line: u8) -> Self {
        Self((self.packed() ^ Self([line; LINES]).packed()).to_le_bytes())
    }
}

impl PartialEq for Tile {
    // The derived one calls `memcmp`, and every cell of dots is compared several times.
    fn eq(&self, other: &Self) -> bool {
        self.packed() == other.packed()
    }
}
