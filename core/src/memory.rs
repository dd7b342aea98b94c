//! The memory profiles. They only hold arrays: all code works on slices of them.

use core::fmt;

use crate::bits::WORD;
use crate::canvas::{Look, Painted};
use crate::compose::{CacheBuffers, TileCache};
use crate::shadow::{GraphicsBuffers, Text, TextBuffers, TileBuffers, Tiles};
use crate::tile::{LINES, Tile};

/// The buffers of a [`Ui`](crate::Ui): [`Full`] or [`Lean`].
pub trait Memory: Lend {
    /// The tiles that it caches. A page that needs more goes to mixed mode.
    const TILES: usize;
}

const FULL_TILES: usize = 128;
const LEAN_TILES: usize = 96;

/// Other crates cannot name this trait, and so cannot add a profile.
pub trait Lend {
    fn lend(&mut self) -> Buffers<'_>;

    /// A bit for each cell that must be painted again.
    fn damage(&mut self) -> &mut [u32];
}

/// A profile's arrays, each with the part that works on it.
#[expect(missing_debug_implementations, reason = "other crates cannot name it")]
pub struct Buffers<'a> {
    pub(crate) damage: &'a mut [u32],
    pub(crate) painted: Painted<'a>,
    pub(crate) cache: TileCache<'a>,
    pub(crate) text: Text<'a>,
    pub(crate) tiles: Tiles<'a>,
    pub(crate) graphics: GraphicsBuffers<'a>,
}

/// What all profiles hold. All zero, so that a `static` one costs no flash.
struct Common<const BLOCKS: usize, const SLOTS: usize, const WINDOW: usize> {
    damage: [u32; BLOCKS],
    looks: [Look; WINDOW],
    dots: [Tile; WINDOW],
    cache: CacheBuffers<SLOTS>,
    text: TextBuffers<BLOCKS>,
    tiles: TileBuffers<SLOTS>,
}

impl<const BLOCKS: usize, const SLOTS: usize, const WINDOW: usize> Common<BLOCKS, SLOTS, WINDOW> {
    const NEW: Self = Self {
        damage: [0; BLOCKS],
        looks: [Look::BLANK; WINDOW],
        dots: [Tile::BLANK; WINDOW],
        cache: CacheBuffers::NEW,
        text: TextBuffers::NEW,
        tiles: TileBuffers::NEW,
    };

    fn lend<'a>(&'a mut self, graphics: GraphicsBuffers<'a>) -> Buffers<'a> {
        Buffers {
            damage: &mut self.damage,
            painted: Painted::new(&mut self.looks, &mut self.dots),
            cache: self.cache.lend(),
            text: self.text.lend(),
            tiles: self.tiles.lend(),
            graphics,
        }
    }
}

/// Shadows every layer, and caches 128 tiles: the fewest bus writes.
///
/// `BLOCKS` is [`Panel::blocks`](crate::Panel::blocks). The default suits panels up to 240×128.
pub struct Full<const BLOCKS: usize = 20> {
    common: Common<BLOCKS, FULL_TILES, 80>,
    graphics: [[u8; LINES * WORD]; BLOCKS],
    graphics_dirty: [[u32; LINES]; BLOCKS],
}

impl<const BLOCKS: usize> Full<BLOCKS> {
    pub(crate) const NEW: Self = Self {
        common: Common::NEW,
        graphics: [[0; LINES * WORD]; BLOCKS],
        graphics_dirty: [[0; LINES]; BLOCKS],
    };
}

impl<const BLOCKS: usize> Memory for Full<BLOCKS> {
    const TILES: usize = FULL_TILES;
}

impl<const BLOCKS: usize> Lend for Full<BLOCKS> {
    fn lend(&mut self) -> Buffers<'_> {
        self.common.lend(GraphicsBuffers::shadowed(&mut self.graphics, &mut self.graphics_dirty))
    }

    fn damage(&mut self) -> &mut [u32] {
        &mut self.common.damage
    }
}

impl<const BLOCKS: usize> fmt::Debug for Full<BLOCKS> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Full<{BLOCKS}>")
    }
}

/// Has no shadow of the graphic layer, and caches 96 tiles: about a third of the RAM of [`Full`].
/// In mixed mode it resends damaged cells whole.
///
/// `BLOCKS` is [`Panel::blocks`](crate::Panel::blocks). The default suits panels up to 240×128.
pub struct Lean<const BLOCKS: usize = 20> {
    common: Common<BLOCKS, LEAN_TILES, 40>,
    inked: [u32; BLOCKS],
}

impl<const BLOCKS: usize> Lean<BLOCKS> {
    pub(crate) const NEW: Self = Self { common: Common::NEW, inked: [0; BLOCKS] };
}

impl<const BLOCKS: usize> Memory for Lean<BLOCKS> {
    const TILES: usize = LEAN_TILES;
}

impl<const BLOCKS: usize> Lend for Lean<BLOCKS> {
    fn lend(&mut self) -> Buffers<'_> {
        self.common.lend(GraphicsBuffers::unshadowed(&mut self.inked))
    }

    fn damage(&mut self) -> &mut [u32] {
        &mut self.common.damage
    }
}

impl<const BLOCKS: usize> fmt::Debug for Lean<BLOCKS> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Lean<{BLOCKS}>")
    }
}
