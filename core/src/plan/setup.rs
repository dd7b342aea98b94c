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
    /// Takes the first of the steps that are due before the frame's bytes, or after them.
    pub(super) fn setup(&mut self) -> Op<'static> {
        let steps =
            if self.plan.before != 0 { &mut self.plan.before } else { &mut self.plan.after };
        let step = (0..9).take_while(|step| *steps >> step & 1 == 0).count();
        *steps &= steps.wrapping_sub(1);
        let (map, state, columns) =
            (&self.plan.map, &self.compositor.state, self.compositor.grid.columns);
        match step {
            0 => Op::Recover,
            2 => Op::TextHome(map.home(Layer::Text)),
            3 => Op::TextColumns(columns),
            4 => Op::GraphicColumns(columns),
            5 => Op::TilePage(map.home(Layer::Tiles)),
            7 => Op::Mode { mode: state.mode, uploaded_font: state.uploaded_font },
            8 if state.mode == Mode::Attribute => Op::GraphicHome(map.home(Layer::Attributes)),
            8 => Op::GraphicHome(map.home(Layer::Graphics)),
            _ => Op::Show { text: step >= 6, graphics: step == 9 },
        }
    }
}
