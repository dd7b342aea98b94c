//! The reference rendering that the simulator checks every picture against. It is not part of the
//! stable interface.

pub use crate::canvas::Sheet;
use crate::canvas::{Canvas, Plain};
use crate::geometry::Grid;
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
    if let Ok(fit) = panel.fit {
        render_on(page, &fit.grid, now, sheet);
    }
}

/// The same for a panel that is upside down: upright, and in its whole cells only.
pub fn render_turned<A>(
    page: &mut dyn Page<Action = A>,
    panel: Panel,
    now: Millis,
    sheet: &mut dyn Sheet,
) {
    if let Ok(fit) = panel.fit {
        let mut grid = fit.grid;
        grid.turn();
        render_on(page, &grid, now, sheet);
    }
}

fn render_on<A>(page: &mut dyn Page<Action = A>, grid: &Grid, now: Millis, sheet: &mut dyn Sheet) {
    tree::paint(page, now, &mut Canvas::new(&mut Plain(sheet), grid, grid.screen()));
}
