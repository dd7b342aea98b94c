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

    /// Its upper four lines and its lower four, each in one number.
    pub(crate) fn halves(self) -> [u32; 2] {
        [self.packed() as u32, (self.packed() >> 32) as u32]
    }

    /// Only the dots of `line`, in every line.
    pub(crate) fn cut_to(self, line: u8) -> Self {
        self.map_halves(|half| half & u32::from_le_bytes([line; 4]))
    }

    /// With the dots of `line` flipped, in every line.
    pub(crate) fn flipped(self, line: u8) -> Self {
        self.map_halves(|half| half ^ u32::from_le_bytes([line; 4]))
    }

    /// Four lines at a time, since a Cortex-M0 would call a function to copy a line into all eight.
    fn map_halves(self, change: impl Fn(u32) -> u32) -> Self {
        let [upper, lower] = self.halves();
        Self((u64::from(change(lower)) << 32 | u64::from(change(upper))).to_le_bytes())
    }
}

impl PartialEq for Tile {
    // The derived one calls `memcmp`, and every cell of dots is compared several times.
    fn eq(&self, other: &Self) -> bool {
        self.packed() == other.packed()
    }
}
