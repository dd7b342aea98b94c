//! A plain rendering of the page, with its text and its widgets' areas.

use embedded_graphics::prelude::{Point, Size};
use embedded_graphics::primitives::{PointsIter, Rectangle};
use t6963c_ui_core::{Millis, Page, Panel, Rect, plain};
use t6963c_ui_emulator::Picture;

pub(crate) struct Sheet {
    pub(crate) picture: Picture,
    /// Each area, and whether it takes the keys.
    pub(crate) widgets: Vec<(Rect, bool)>,
    characters: Vec<(Rect, char)>,
    cell_width: i32,
    now: Millis,
}

impl Sheet {
    pub(crate) fn render<P: Page>(page: &mut P, panel: Panel, now: Millis) -> Self {
        let picture =
            Picture::from_fn(Size::new(panel.width().into(), panel.height().into()), |_| false);
        let mut sheet = Self {
            picture,
            widgets: Vec::new(),
            characters: Vec::new(),
            cell_width: panel.cell().dots().into(),
            now,
        };
        plain::render(page, panel, now, &mut sheet);
        sheet
    }

    /// The characters in `area`, row by row and from the left.
    fn rows(&self, area: Rect) -> Vec<Vec<(Rect, char)>> {
        let mut rows = vec![Vec::new(); self.picture.size().height.div_ceil(8) as usize];
        for &(place, character) in
            self.characters.iter().filter(|(place, _)| area.contains(middle(*place)))
        {
            rows[middle(place).y as usize / 8].push((place, character));
        }
        rows.iter_mut().for_each(|row| row.sort_by_key(|(place, _)| place.left()));
        rows
    }

    fn line(&self, row: &[(Rect, char)]) -> String {
        let (mut line, mut end) = (String::new(), 0);
        for &(place, character) in row {
            line.extend(
                std::iter::repeat_n(' ', ((place.left() - end).max(0) / self.cell_width) as usize)
                    .chain([character]),
            );
            end = place.right();
        }
        line.trim_end().into()
    }

    pub(crate) fn text(&self) -> String {
        let lines: Vec<_> = self
            .rows(Rect::new(0, 0, i32::MAX, i32::MAX))
            .iter()
            .map(|row| self.line(row))
            .collect();
        lines.join("\n").trim_end().into()
    }

    /// The marked row of the widget that takes the keys, or else all of its text.
    pub(crate) fn focused_text(&self) -> String {
        let Some(&(area, _)) = self.widgets.iter().rfind(|(_, focused)| *focused) else {
            return String::new();
        };
        let reversed = |&(place, _): &(Rect, char)| {
            2 * Rectangle::from(place).points().filter(|&at| self.picture.get(at)).count() as i32
                > place.width() * place.height()
        };
        let is_marked = |row: &Vec<_>| {
            row.iter().any(reversed) || matches!(row.first(), Some((_, '►' | '[' | '*')))
        };
        let rows = self.rows(area);
        let marked =
            rows.iter().rfind(|row| is_marked(row)).map_or(&rows[..], std::slice::from_ref);
        marked.iter().map(|row| self.line(row)).collect::<Vec<_>>().join("\n").trim().into()
    }
}

fn middle(rect: Rect) -> Point {
    Rectangle::from(rect).center()
}

impl plain::Sheet for Sheet {
    fn get(&self, at: Point) -> bool {
        self.picture.get(at)
    }

    fn set(&mut self, at: Point, on: bool) {
        self.picture.set(at, on);
    }

    fn hides_blink(&self) -> bool {
        self.now.hides_blink()
    }

    fn widget(&mut self, area: Rect, focused: bool, _type_name: &'static str) {
        self.widgets.push((area, focused));
    }

    fn character(&mut self, place: Rect, character: char) {
        self.characters.push((place, character));
    }

    fn cover(&mut self, rect: Rect) {
        self.characters.retain(|&(place, _)| !rect.contains(middle(place)));
    }
}
