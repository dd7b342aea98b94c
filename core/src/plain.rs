//! The reference rendering that the simulator checks every picture against. It is not part of the
//! stable interface.

pub use crate::canvas::Sheet;
use crate::canvas::{Canvas, Plain};
use crate::panel::Panel;
use crate::time::Millis;
use crate::tree::{self, Page};

/// Paints `page`, as the last update laid it out, on a blank sheet.
pub fn render<A>(
    page: &mut dyn Page<Action = A>,
    panel: Panel,
    now: Millis,
    sheet: &mut dyn Sheet,
) {
    let Ok(fit) = panel.fit else { return };
    let mut surface = Plain(sheet);
    tree::paint(page, now, &mut Canvas::new(&mut surface, &fit.grid, fit.grid.screen()));
}
