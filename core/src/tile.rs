/// The dots of one cell.
#[derive(Clone, Copy, Debug, Eq)]
#[repr(align(4))]
pub struct Tile(pub(crate) [u8; 8]);

impl Tile {
    pub(crate) const BLANK: Self = Self([0; 8]);

    /// A tile from its rows, top first. Bit 0 is the rightmost dot. Characters use bits 4 to 0 of
    /// the first seven rows.
    pub const fn new(rows: [u8; 8]) -> Self {
        Self(rows)
    }

    /// Its rows, top first.
    pub const fn rows(self) -> [u8; 8] {
        self.0
    }

    /// Its upper and lower half. A Cortex-M0 works on these far better than on bytes or a `u64`.
    #[inline(always)]
    pub(crate) fn halves(self) -> [u32; 2] {
        let [a, b, c, d, e, f, g, h] = self.0;
        [u32::from_le_bytes([a, b, c, d]), u32::from_le_bytes([e, f, g, h])]
    }

    /// Keeps the dots of `keep` in every row, and then flips those of `flip`.
    #[inline(always)]
    pub(crate) fn masked(self, keep: u8, flip: u8) -> Self {
        let change = |half: u32| {
            (half & u32::from_le_bytes([keep; 4]) ^ u32::from_le_bytes([flip; 4])).to_le_bytes()
        };
        let [upper, lower] = self.halves();
        let ([a, b, c, d], [e, f, g, h]) = (change(upper), change(lower));
        Self([a, b, c, d, e, f, g, h])
    }
}

impl PartialEq for Tile {
    // Two word comparisons, where the derived one calls `memcmp`.
    fn eq(&self, other: &Self) -> bool {
        u64::from_le_bytes(self.0) == u64::from_le_bytes(other.0)
    }
}
