//! The code that only a page which draws needs, and that other firmware does not link.
//!
//! A page of characters on the cell grid never turns text into dots and never runs out of slots.
//! So the engine calls that code through a pointer, which is `None` until something hands it
//! [`DRAWING`]: a canvas method that takes dots, a placement that can leave the grid, or a setting
//! that can lead to mixed mode. Where none of these is used, the linker drops it all.

use core::ops::Range;

use embedded_graphics::prelude::Point;

use crate::canvas::Cells;
use crate::compose::{Blinking, Compositor, Paint};
use crate::geometry::Grid;
use crate::ram_map::{Layer, RamMap};
use crate::{Canvas, PanelError};

/// The ways into that code. [`DRAWING`] names the method behind each.
pub(crate) struct Drawing {
    // Text as dots.
    pub(crate) character: fn(&mut Canvas<'_>, Point, char),
    // Mixed mode.
    pub(crate) choose_mode: fn(&mut Compositor<'_>, &mut dyn Paint),
    pub(crate) sweep_again: fn(&mut Compositor<'_>, u32) -> bool,
    pub(crate) compose_mixed: fn(&mut Compositor<'_>, Cells),
    // Blinking that the controller cannot do.
    pub(crate) blink_later: fn(&mut Blinking, usize, &Grid),
    pub(crate) blink_now: fn(&mut Blinking, &mut [u32], &Grid),
    // The uploaded font, and the lean profile's graphics.
    pub(crate) check_font: fn(&RamMap) -> Result<(), PanelError>,
    pub(crate) distrust: fn(&mut Compositor<'_>, Layer, Range<usize>),
    pub(crate) take_unshadowed: fn(&mut Compositor<'_>) -> Option<LayerBytes>,
    pub(crate) derive: fn(&Compositor<'_>, Layer, usize, &mut [u8]),
}

type LayerBytes = (Layer, Range<usize>);

pub(crate) static DRAWING: Drawing = Drawing {
    character: |canvas, at, character| canvas.character_in_dots(at, character),
    choose_mode: |compositor, paint| compositor.choose_mode(paint),
    sweep_again: |compositor, sweeps| compositor.sweep_again(sweeps),
    compose_mixed: |compositor, cells| compositor.compose_mixed(cells),
    blink_later: Blinking::include,
    blink_now: Blinking::damage,
    check_font: |map| {
        map.shortage(Layer::Font).map_or(Ok(()), |needed| Err(PanelError::TooLittleRam { needed }))
    },
    distrust: |compositor, layer, bytes| compositor.distrust_unshadowed(layer, bytes),
    take_unshadowed: |compositor| compositor.take_unshadowed(),
    derive: |compositor, layer, start, bytes| compositor.derive_unshadowed(layer, start, bytes),
};
