//! The form that each cell has in the display RAM, and the tiles that it takes or would take.

use std::collections::HashSet;

use embedded_graphics::prelude::{Point, Size};
use embedded_graphics::primitives::{PointsIter, Rectangle};
use t6963c_ui_core::{Mode, Rect, rom};
use t6963c_ui_driver::Cell;
use t6963c_ui_emulator::{CellContent, Emulator, Layer, Picture};

use crate::mounting::Mounting;

/// The dots of a cell, row by row.
type Dots = Vec<bool>;

/// Positions are where the operator sees them.
pub(crate) struct Forms {
    mounting: Mounting,
    columns: i32,
    /// In the order of the scan.
    cells: Vec<Form>,
}

struct Form {
    /// The dot that is scanned first.
    corner: Point,
    content: CellContent,
    dots: Dots,
    needs_tile: bool,
}

impl Forms {
    pub(crate) fn of(emulator: &Emulator, mounting: Mounting, mode: Mode) -> Self {
        let cell = mounting.cell();
        let cell_size = Size::new(cell.x as u32, cell.y as u32);
        let grid = (mounting.size() + cell_size - Size::new_equal(1)).component_div(cell_size);
        let (text, graphics) = (emulator.layer(Layer::Text), emulator.layer(Layer::Graphics));
        let glass = emulator.picture();
        let turned_font = turned_font(cell_size);

        let form = |place: Point| {
            let corner = place.component_mul(cell);
            let cut_from = |picture: &Picture| -> Dots {
                Rectangle::new(corner, cell_size).points().map(|at| picture.get(at)).collect()
            };
            let mut content = emulator.content(Cell::new(place.x as u8, place.y as u8));
            let has_graphics = mode == Mode::Mixed && content == CellContent::Graphics;
            let dots = cut_from(if has_graphics { &glass } else { &text });
            if mounting.upside_down && content == CellContent::Tile && turned_font.contains(&dots) {
                content = CellContent::Text;
            }
            // Solid graphics are what an attribute would reverse.
            let is_drawn = has_graphics && cut_from(&graphics).contains(&false);
            let needs_tile = is_drawn || content == CellContent::Tile;
            Form { corner: mounting.scanned_dot(corner), content, dots, needs_tile }
        };
        let cells = Rectangle::new(Point::zero(), grid).points().map(form).collect();
        Self { mounting, columns: grid.width as i32, cells }
    }

    /// What makes the cell that holds this dot.
    pub(crate) fn at(&self, dot: Point) -> CellContent {
        let place = self.mounting.scanned_dot(dot).component_div(self.mounting.cell());
        self.cells[(place.y * self.columns + place.x) as usize].content
    }

    /// The different tiles that the panel needs.
    pub(crate) fn tiles(&self) -> usize {
        self.count(|form| form.needs_tile)
    }

    /// The different tiles that the cells in `area` need.
    pub(crate) fn tiles_in(&self, area: Rect) -> usize {
        self.count(|form| form.needs_tile && area.contains(form.corner))
    }

    /// The different characters on the panel, of which the blank is one.
    pub(crate) fn characters(&self) -> usize {
        self.count(|form| matches!(form.content, CellContent::Text | CellContent::Blank))
    }

    fn count(&self, wanted: impl Fn(&Form) -> bool) -> usize {
        let dots = self.cells.iter().filter(|form| wanted(form)).map(|form| &form.dots);
        dots.collect::<HashSet<_>>().len()
    }
}

/// The ROM's characters, as an upside-down panel has them in CG RAM.
fn turned_font(cell: Size) -> HashSet<Dots> {
    let turned = |code| {
        let rows = rom::tile(code).rows();
        let is_on = |Point { x, y }| rows[rows.len() - 1 - y as usize] >> x & 1 != 0;
        Rectangle::new(Point::zero(), cell).points().map(is_on).collect()
    };
    (0..0x80).map(turned).collect()
}
