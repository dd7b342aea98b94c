//! Attribute mode: each cell is a character or a tile, which the controller reverses and blinks.

use super::tile_cache::{Guard, TileCache};
use crate::bits::Member;
use crate::canvas::Look;
use crate::geometry::{CellIndex, Run};
use crate::shadow::{Attributes, Code, Shadow};
use crate::tile::Tile;

/// Composes the cells of `run` that are in the mask `damaged`. Returns a mask of those that are
/// left blank for want of a slot.
pub(super) fn compose(
    run: Run,
    damaged: u32,
    (looks, dots): (&[Look], &[Tile]),
    cache: &mut TileCache<'_>,
    shadow: &mut Shadow<'_>,
) -> u32 {
    let (mut attributes, mut rest) = (Attributes::default(), damaged);
    if shadow.scheme().has_all_rom_codes() {
        let copied = shadow.text().copy_characters(run, looks);
        attributes.reversed = copied.reversed;
        rest &= copied.skipped;
    }
    let (mut lacking, mut along) = (0, 0);
    while rest != 0 {
        // The cells of a curve are few and far between.
        while rest & 0xF == 0 {
            rest >>= 4;
            along += 4;
        }
        if rest & 1 != 0
            && let Some((&look, dots)) = looks.get(along).zip(dots.get(along))
        {
            if look.is_reversed() {
                attributes.reversed |= 1 << along;
            }
            if look.blinks() {
                attributes.blinking |= 1 << along;
            }
            if !compose_cell(run.first.plus(along), look, dots, cache, shadow) {
                lacking |= 1 << along;
            }
        }
        rest >>= 1;
        along += 1;
    }
    shadow.text().set_attributes(run, damaged, attributes);
    lacking
}

/// What a cell needs, to be shown.
pub(super) enum Need {
    Code(Code),
    Tile(Tile),
}

pub(super) fn need(look: Look, dots: &Tile, shadow: &Shadow<'_>) -> Need {
    match look.character() {
        Some(character) => match shadow.scheme().code(character) {
            Some(code) => Need::Code(code),
            None => Need::Tile(shadow.tile_of(character)),
        },
        None if *dots == Tile::BLANK => Need::Code(shadow.scheme().blank()),
        None => Need::Tile(*dots),
    }
}

/// Returns whether the cell got the code that it needs.
fn compose_cell(
    cell: CellIndex,
    look: Look,
    dots: &Tile,
    cache: &mut TileCache<'_>,
    shadow: &mut Shadow<'_>,
) -> bool {
    let need = need(look, dots, shadow);
    let old = shadow.text().code(cell);
    if let Some(slot) = shadow.scheme().slot(old) {
        if matches!(&need, Need::Tile(tile) if shadow.tiles().0.get(slot) == Some(tile)) {
            return true;
        }
        cache.release(slot);
    }
    let code = match need {
        Need::Code(code) => Some(code),
        Need::Tile(tile) => cache.acquire(&tile, shadow.tiles()).map(|slot| slot.code()),
    };
    let blank = shadow.scheme().blank();
    if cache.guard() == Guard::Broken && code == Some(old) && shadow.scheme().slot(old).is_some() {
        // Its own slot is rewritten. It must count as changed, to be blank meanwhile.
        shadow.text().set_code(cell, blank);
    }
    shadow.text().set_code(cell, code.unwrap_or(blank));
    code.is_some()
}
