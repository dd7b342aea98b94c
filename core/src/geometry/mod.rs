//! Where things are: in dots, and in cells.

mod cells;
mod edges;
mod grid;
mod rect;

pub(crate) use cells::{CellIndex, Cells, Run};
pub(crate) use edges::near;
pub use grid::CELL_HEIGHT;
pub(crate) use grid::{Grid, Pitch};
pub use rect::{Align, Axis, Rect};
