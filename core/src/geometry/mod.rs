//! Where things are: in dots, and in cells.

mod cells;
mod grid;
mod rect;

pub(crate) use cells::{CellIndex, Cells, Run};
pub use grid::CELL_HEIGHT;
pub(crate) use grid::{Grid, Pitch};
pub(crate) use rect::near;
pub use rect::{Align, Axis, Rect};
