//! A cell font whose capitals leave the top and bottom row of their cells free, so that reversed
//! text stands clear of both edges of its bar. Small letters are as high as the ROM's. Many have
//! the ROM's very dots, and take no slot.

use t6963c_ui_core::Tile;

use super::letters::{ASCII, OTHER_CHARACTERS, OTHERS};

/// The dots of `character`, unless the built-in ones match this font already.
pub(crate) fn tile(character: char) -> Option<Tile> {
    if let ' '..='~' = character {
        return ASCII.get(character as usize - ' ' as usize).copied();
    }
    OTHERS.get(OTHER_CHARACTERS.binary_search(&character).ok()?).copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_characters_are_in_the_order_that_the_search_needs() {
        assert!(OTHER_CHARACTERS.is_sorted_by(|one, next| one < next));
    }
}
