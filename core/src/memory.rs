//! The memory profiles. They only hold arrays: all code works on slices of them.

use core::fmt;

use crate::bits::WORD;
use crate::canvas::{Look, Painted};
use crate::compose::{CacheBuffers, Lender, TileCache, lender};
use crate::shadow::{
    Graphics, Shadowed, Text, TextBuffers, TileBuffers, Tiles, Unshadowed, dirty_words,
};
use crate::tile::Tile;

/// The buffers of a [`Ui`](crate::Ui): [`Full`], [`Lean`] or [`Fast`].
pub trait Memory: Lend {
    /// The slots that it has for tiles. Above 128, each different character on the page takes one
    /// too. A page that needs more goes to mixed mode.
    const TILES: usize;
}

const ALL_SLOTS: usize = 256;
const LEAN_SLOTS: usize = 96;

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
    pub(crate) lender: Option<Lender>,
    pub(crate) text: Text<'a>,
    pub(crate) tiles: Tiles<'a>,
    pub(crate) graphics: &'a mut dyn Graphics,
}

/// What all profiles hold, with a window of `ROWS` times `CELLS`.
/// All zero, so that a `static` one costs no flash.
struct Common<
    const BLOCKS: usize,
    const SLOTS: usize,
    const TILE_WORDS: usize,
    const ROWS: usize,
    const CELLS: usize,
> {
    damage: [u32; BLOCKS],
    looks: [[Look; CELLS]; ROWS],
    dots: [[Tile; CELLS]; ROWS],
    cache: CacheBuffers<SLOTS>,
    text: TextBuffers<BLOCKS>,
    tiles: TileBuffers<SLOTS, TILE_WORDS>,
}

impl<
    const BLOCKS: usize,
    const SLOTS: usize,
    const TILE_WORDS: usize,
    const ROWS: usize,
    const CELLS: usize,
> Common<BLOCKS, SLOTS, TILE_WORDS, ROWS, CELLS>
{
    const NEW: Self = Self {
        damage: [0; BLOCKS],
        looks: [[Look::BLANK; CELLS]; ROWS],
        dots: [[Tile::BLANK; CELLS]; ROWS],
        cache: CacheBuffers::NEW,
        text: TextBuffers::NEW,
        tiles: TileBuffers::NEW,
    };

    fn lend<'a>(&'a mut self, graphics: &'a mut dyn Graphics) -> Buffers<'a> {
        Buffers {
            damage: &mut self.damage,
            painted: Painted::new(self.looks.as_flattened_mut(), self.dots.as_flattened_mut()),
            cache: self.cache.lend(),
            lender: const { lender(SLOTS) },
            text: self.text.lend(),
            tiles: self.tiles.lend(),
            graphics,
        }
    }
}

/// Shadows every layer and uses all of CG RAM, for the fewest bus writes. It paints 90 cells at a
/// time: two rows of text, or four large digits and their point.
///
/// `BLOCKS` is [`Panel::blocks`](crate::Panel::blocks). The default suits panels up to 240×128.
pub struct Full<const BLOCKS: usize = 20> {
    common: Common<BLOCKS, ALL_SLOTS, { dirty_words(ALL_SLOTS) }, 2, 45>,
    graphics: Shadowed<BLOCKS>,
}

/// Like [`Full`], but paints the whole panel in one pass. A large sketch is then drawn once in an
/// update, where `Full` draws it up to eight times. It takes half as much RAM again.
///
/// `BLOCKS` is [`Panel::blocks`](crate::Panel::blocks). The default suits panels up to 240×128.
pub struct Fast<const BLOCKS: usize = 20> {
    common: Common<BLOCKS, ALL_SLOTS, { dirty_words(ALL_SLOTS) }, BLOCKS, WORD>,
    graphics: Shadowed<BLOCKS>,
}

/// Has no shadow of the graphic layer, and caches 96 tiles: about a third of the RAM of [`Full`].
/// In mixed mode it resends damaged cells whole. It paints 40 cells at a time.
///
/// `BLOCKS` is [`Panel::blocks`](crate::Panel::blocks). The default suits panels up to 240×128.
pub struct Lean<const BLOCKS: usize = 20> {
    common: Common<BLOCKS, LEAN_SLOTS, { dirty_words(LEAN_SLOTS) }, 1, 40>,
    graphics: Unshadowed<BLOCKS>,
}

macro_rules! profile {
    ($profile:ident, $graphics:ident, $slots:expr) => {
        impl<const BLOCKS: usize> $profile<BLOCKS> {
            pub(crate) const NEW: Self = Self { common: Common::NEW, graphics: $graphics::NEW };
        }

        impl<const BLOCKS: usize> Memory for $profile<BLOCKS> {
            const TILES: usize = $slots;
        }

        impl<const BLOCKS: usize> Lend for $profile<BLOCKS> {
            fn lend(&mut self) -> Buffers<'_> {
                self.common.lend(&mut self.graphics)
            }

            fn damage(&mut self) -> &mut [u32] {
                &mut self.common.damage
            }
        }

        impl<const BLOCKS: usize> fmt::Debug for $profile<BLOCKS> {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(formatter, "{}<{BLOCKS}>", stringify!($profile))
            }
        }
    };
}

profile!(Full, Shadowed, ALL_SLOTS);
profile!(Fast, Shadowed, ALL_SLOTS);
profile!(Lean, Unshadowed, LEAN_SLOTS);
