//! The steps that set registers. A set of them is a mask, and is sent from its lowest bit up.

use super::Planner;
use crate::ram_map::Layer;
use crate::{Mode, Op};

pub(super) const RECOVER: u16 = 1 << 0;
pub(super) const BLANK: u16 = 1 << 1;
pub(super) const REGISTERS: u16 = 0b1111 << 2;
/// Between setting the mode and the graphic home, that layer would show garbage.
pub(super) const HIDE_GRAPHICS: u16 = 1 << 6;
pub(super) const MODE: u16 = 0b111 << 7;

impl Planner<'_> {
    /// The first of `steps`.
    pub(super) fn setup(&self, steps: u16) -> Op<'static> {
        let (map, state) = (self.map(), &self.compositor.state);
        let graphic =
            if state.mode == Mode::Attribute { Layer::Attributes } else { Layer::Graphics };
        match (0..).find(|step| steps >> step & 1 != 0) {
            Some(0) => Op::Recover,
            Some(1) => Op::ShowNothing,
            Some(2) => Op::TextHome(map.home(Layer::Text)),
            Some(3) => Op::TextColumns(self.compositor.grid.columns),
            Some(4) => Op::GraphicColumns(self.compositor.grid.columns),
            Some(5) => Op::TilePage(map.home(Layer::Tiles)),
            Some(6) => Op::ShowText,
            Some(7) => Op::Mode { mode: state.mode, uploaded_font: state.uploaded_font },
            Some(8) => Op::GraphicHome(map.home(graphic)),
            _ => Op::ShowBoth,
        }
    }
}
