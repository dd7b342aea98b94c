//! The steps that set registers. A set of them is a mask, and is sent from its lowest bit up.

use super::Planner;
use crate::ram_map::Layer;
use crate::{Mode, Setting};

pub(super) const RECOVER: u16 = 1 << 0;
pub(super) const BLANK: u16 = 1 << 1;
pub(super) const REGISTERS: u16 = 0b1111 << 2;
/// Between setting the mode and the graphic home, that layer would show garbage.
pub(super) const HIDE_GRAPHICS: u16 = 1 << 6;
pub(super) const MODE: u16 = 0b111 << 7;

impl Planner<'_> {
    /// Takes the first of the steps that are due before the frame's bytes, or after them.
    /// `None` stands for recovering.
    #[inline(never)]
    pub(super) fn setup(&mut self) -> Option<Setting> {
        let steps =
            if self.plan.before != 0 { &mut self.plan.before } else { &mut self.plan.after };
        let step = (0..9).take_while(|step| *steps >> step & 1 == 0).count();
        *steps &= steps.wrapping_sub(1);
        let (map, state, columns) =
            (&self.plan.map, &self.compositor.state, self.compositor.grid.columns);
        let layer = if state.mode == Mode::Attribute { Layer::Attributes } else { Layer::Graphics };
        let settings = [
            Setting::Show { text: false, graphics: false },
            Setting::TextHome(map.home(Layer::Text)),
            Setting::TextColumns(columns),
            Setting::GraphicColumns(columns),
            Setting::TilePage(map.home(Layer::Tiles)),
            Setting::Show { text: true, graphics: false },
            Setting::Mode { mode: state.mode, uploaded_font: state.uploaded_font },
            Setting::GraphicHome(map.home(layer)),
            Setting::Show { text: true, graphics: true },
        ];
        settings.get(step.wrapping_sub(1)).copied()
    }
}
