//! The two memory profiles. They only hold arrays: all code works on slices of them.

use crate::canvas::Look;
use crate::compose::Slot;
use crate::tile::Tile;

/// The buffers of a [`Ui`](crate::Ui): [`Full`] or [`Lean`].
pub trait Memory: sealed::Lend {
    /// The tiles that it caches. A page that needs more goes to mixed mode.
    const TILES: usize;
}

const FULL_TILES: usize = 128;
const LEAN_TILES: usize = 96;

pub(crate) use sealed::{Buffers, CellBits};

mod sealed {
    use super::{Look, Slot, Tile};

    pub trait Lend {
        fn lend(&mut self) -> Buffers<'_>;
    }

    /// One bit for each of 32 cells in a row.
    #[derive(Clone, Copy)]
    pub(crate) struct CellBits {
        pub(crate) reverse: u32,
        pub(crate) blink: u32,
    }

    pub struct Buffers<'a> {
        pub(crate) damage: &'a mut [u32],
        pub(crate) text: &'a mut [u8],
        pub(crate) text_dirty: &'a mut [u32],
        pub(crate) cell_bits: &'a mut [CellBits],
        pub(crate) attributes_dirty: &'a mut [u32],
        /// Empty in the lean profile.
        pub(crate) graphics: &'a mut [u8],
        /// A bit for each byte. In the lean profile, one for each cell whose graphics are not known.
        pub(crate) graphics_dirty: &'a mut [u32],
        pub(crate) tiles: &'a mut [Tile],
        pub(crate) tiles_dirty: &'a mut [u32; 32],
        pub(crate) slots: &'a mut [Slot],
        pub(crate) looks: &'a mut [Look],
        pub(crate) dots: &'a mut [Tile],
    }
}

/// What both profiles hold. All zero, so that a `static` one costs no flash.
struct Common<const BLOCKS: usize, const SLOTS: usize, const WINDOW: usize> {
    damage: [u32; BLOCKS],
    text: [[u8; 32]; BLOCKS],
    text_dirty: [u32; BLOCKS],
    cell_bits: [CellBits; BLOCKS],
    attributes_dirty: [u32; BLOCKS],
    tiles: [Tile; SLOTS],
    tiles_dirty: [u32; 32],
    slots: [Slot; SLOTS],
    looks: [Look; WINDOW],
    dots: [Tile; WINDOW],
}

impl<const BLOCKS: usize, const SLOTS: usize, const WINDOW: usize> Common<BLOCKS, SLOTS, WINDOW> {
    const NEW: Self = Self {
        damage: [0; BLOCKS],
        text: [[0; 32]; BLOCKS],
        text_dirty: [0; BLOCKS],
        cell_bits: [CellBits { reverse: 0, blink: 0 }; BLOCKS],
        attributes_dirty: [0; BLOCKS],
        tiles: [Tile::BLANK; SLOTS],
        tiles_dirty: [0; 32],
        slots: [Slot::EMPTY; SLOTS],
        looks: [Look::BLANK; WINDOW],
        dots: [Tile::BLANK; WINDOW],
    };

    #[inline(always)]
    fn lend<'a>(
        &'a mut self,
        graphics: &'a mut [u8],
        graphics_dirty: &'a mut [u32],
    ) -> Buffers<'a> {
        Buffers {
            damage: &mut self.damage,
            text: self.text.as_flattened_mut(),
            text_dirty: &mut self.text_dirty,
            cell_bits: &mut self.cell_bits,
            attributes_dirty: &mut self.attributes_dirty,
            graphics,
            graphics_dirty,
            tiles: &mut self.tiles,
            tiles_dirty: &mut self.tiles_dirty,
            slots: &mut self.slots,
            looks: &mut self.looks,
            dots: &mut self.dots,
        }
    }
}

/// Shadows every layer, and caches 128 tiles: the fewest bus writes.
///
/// `BLOCKS` is [`Panel::blocks`](crate::Panel::blocks). The default suits panels up to 240×128.
pub struct Full<const BLOCKS: usize = 20> {
    common: Common<BLOCKS, FULL_TILES, 80>,
    graphics: [[u8; 256]; BLOCKS],
    graphics_dirty: [[u32; 8]; BLOCKS],
}

/// Has no shadow of the graphic layer, and caches 96 tiles: about a third of the RAM of [`Full`].
/// In mixed mode it resends damaged cells whole.
///
/// `BLOCKS` is [`Panel::blocks`](crate::Panel::blocks). The default suits panels up to 240×128.
pub struct Lean<const BLOCKS: usize = 20> {
    common: Common<BLOCKS, LEAN_TILES, 40>,
    unknown_graphics: [u32; BLOCKS],
}

impl<const BLOCKS: usize> Full<BLOCKS> {
    pub(crate) const NEW: Self = Self {
        common: Common::NEW,
        graphics: [[0; 256]; BLOCKS],
        graphics_dirty: [[0; 8]; BLOCKS],
    };
}

impl<const BLOCKS: usize> Lean<BLOCKS> {
    pub(crate) const NEW: Self = Self { common: Common::NEW, unknown_graphics: [0; BLOCKS] };
}

impl<const BLOCKS: usize> Memory for Full<BLOCKS> {
    const TILES: usize = FULL_TILES;
}

impl<const BLOCKS: usize> sealed::Lend for Full<BLOCKS> {
    #[inline(always)]
    fn lend(&mut self) -> Buffers<'_> {
        self.common.lend(self.graphics.as_flattened_mut(), self.graphics_dirty.as_flattened_mut())
    }
}

impl<const BLOCKS: usize> Memory for Lean<BLOCKS> {
    const TILES: usize = LEAN_TILES;
}

impl<const BLOCKS: usize> sealed::Lend for Lean<BLOCKS> {
    #[inline(always)]
    fn lend(&mut self) -> Buffers<'_> {
        self.common.lend(&mut [], &mut self.unknown_graphics)
    }
}
