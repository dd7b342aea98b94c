//! Mixed mode: characters on the text layer, XOR dots and reversing on the graphic layer.

use super::attribute::{Need, need};
use crate::bits::Member;
use crate::canvas::Look;
use crate::geometry::Run;
use crate::shadow::Shadow;
use crate::tile::Tile;
use crate::time::Millis;

/// Composes the text of all cells of `run`, and leaves their graphics in `dots`.
pub(super) fn compose(
    run: Run,
    (looks, dots): (&[Look], &mut [Tile]),
    now: Millis,
    shadow: &mut Shadow<'_>,
) {
    let (full_line, blank) = (shadow.grid().full_line(), shadow.scheme().blank());
    for (along, (&look, dots)) in looks.iter().zip(dots).enumerate() {
        let (code, drawn) = match need(look, dots, shadow) {
            _ if look.blinks() && now.hides_blink() => (blank, Tile::BLANK),
            Need::Code(code) => (code, Tile::BLANK),
            Need::Tile(tile) => (blank, tile),
        };
        *dots = if look.is_reversed() { drawn.flipped(full_line) } else { drawn };
        shadow.text().set_code(run.first.plus(along), code);
    }
}
