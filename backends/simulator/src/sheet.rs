//! A plain rendering of the page, with its text and its widgets.

use embedded_graphics::prelude::Point;
use embedded_graphics::primitives::{PointsIter, Rectangle};
use t6963c_ui_core::{CELL_HEIGHT, Millis, Page, Rect, plain};
use t6963c_ui_emulator::Picture;

use crate::mounting::Mounting;
use crate::placed::{Kind, Placed};
use crate::text_fault::{TextFault, TextProblem};

/// What stands first in a row that has the focus, in themes that do not reverse it.
const FOCUS_MARKS: [char; 3] = ['►', '[', '*'];

pub(crate) struct Sheet {
    pub(crate) picture: Picture,
    /// In the order of their painting.
    pub(crate) widgets: Vec<Placed>,
    /// A widget that no layout has placed.
    pub(crate) unplaced: Option<Kind>,
    pub(crate) text_faults: Vec<TextFault>,
    /// Those that nothing covers.
    characters: Vec<Character>,
    /// Those of the widget that is being painted, with a dot of their line if that is known.
    problems: Vec<(TextProblem, Option<Point>)>,
    cell_width: i32,
    now: Millis,
}

#[derive(Clone, Copy)]
struct Character {
    value: char,
    place: Rect,
    /// How many widgets had begun to paint, which tells whose it is.
    painter: usize,
}

impl Character {
    fn middle(&self) -> Point {
        Rectangle::from(self.place).center()
    }
}

impl Sheet {
    /// A sheet with nothing on it, as for a display that is off.
    pub(crate) fn blank(mounting: Mounting, now: Millis) -> Self {
        Self {
            picture: Picture::from_fn(mounting.size(), |_| false),
            widgets: Vec::new(),
            unplaced: None,
            text_faults: Vec::new(),
            characters: Vec::new(),
            problems: Vec::new(),
            cell_width: mounting.cell().x,
            now,
        }
    }

    pub(crate) fn render<P: Page>(page: &mut P, mounting: Mounting, now: Millis) -> Self {
        let mut sheet = Self::blank(mounting, now);
        let render = if mounting.upside_down { plain::render_turned } else { plain::render };
        render(page, mounting.panel, now, &mut sheet);
        sheet.end_widget();
        sheet
    }

    pub(crate) fn text(&self) -> String {
        self.lines(&self.rows(|_| true)).trim_end().into()
    }

    /// The marked row of the widget that takes the keys, or else all of its text.
    pub(crate) fn focused_text(&self) -> String {
        let Some(widget) = self.widgets.iter().rfind(|widget| widget.focused) else {
            return String::new();
        };
        let rows = self.rows(|character| widget.area.contains(character.middle()));
        let marked = rows.iter().rfind(|row| self.is_marked(row));
        self.lines(marked.map_or(&rows, std::slice::from_ref)).trim().into()
    }

    fn is_marked(&self, row: &[Character]) -> bool {
        let is_reversed = |Character { place, .. }: &Character| {
            let ink = Rectangle::from(*place).points().filter(|&at| self.picture.get(at)).count();
            2 * ink as i32 > place.width() * place.height()
        };
        row.iter().any(is_reversed)
            || row.first().is_some_and(|first| FOCUS_MARKS.contains(&first.value))
    }

    /// The wanted characters in each row of cells, from the left.
    fn rows(&self, wanted: impl Fn(&Character) -> bool) -> Vec<Vec<Character>> {
        let mut rows =
            vec![Vec::new(); self.picture.size().height.div_ceil(CELL_HEIGHT as u32) as usize];
        for character in self.characters.iter().filter(|character| wanted(character)) {
            rows[(character.middle().y / CELL_HEIGHT) as usize].push(*character);
        }
        rows.iter_mut().for_each(|row| row.sort_by_key(|character| character.place.left()));
        rows
    }

    fn lines(&self, rows: &[Vec<Character>]) -> String {
        rows.iter().map(|row| self.line(row)).collect::<Vec<_>>().join("\n")
    }

    fn line(&self, row: &[Character]) -> String {
        let (mut line, mut end) = (String::new(), 0);
        for character in row {
            let blank_cells = (character.place.left() - end).max(0) / self.cell_width;
            line += &" ".repeat(blank_cells as usize);
            line.push(character.value);
            end = character.place.right();
        }
        line.trim_end().into()
    }

    /// Finds the words for the last widget's problems, before another widget covers them.
    fn end_widget(&mut self) {
        let Some(&widget) = self.widgets.last() else { return };
        for (problem, dot) in std::mem::take(&mut self.problems) {
            let rows = self.rows(|character| character.painter == self.widgets.len());
            let has_problem = |character: &Character| match problem {
                TextProblem::Cut => dot.is_some_and(|dot| character.place.contains(dot)),
                TextProblem::NoGlyph(lacking) => character.value == lacking,
            };
            let row = rows.iter().find(|row| row.iter().any(has_problem));
            let lines = self.lines(row.map_or(&rows, std::slice::from_ref));
            let text = lines.split_whitespace().collect::<Vec<_>>().join(" ");
            self.text_faults.push(TextFault {
                widget: widget.kind,
                area: widget.area,
                text,
                problem,
            });
        }
    }

    fn note(&mut self, problem: TextProblem, dot: Option<Point>) {
        if !self.problems.contains(&(problem, dot)) {
            self.problems.push((problem, dot));
        }
    }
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

    fn widget(&mut self, area: Rect, focused: bool, type_name: &'static str) {
        self.end_widget();
        self.widgets.push(Placed { kind: Kind(type_name), area, focused });
    }

    fn character(&mut self, place: Rect, value: char) {
        self.characters.push(Character { value, place, painter: self.widgets.len() });
    }

    fn cover(&mut self, rect: Rect) {
        self.characters.retain(|character| !rect.contains(character.middle()));
    }

    fn unplaced(&mut self, type_name: &'static str) {
        self.unplaced.get_or_insert(Kind(type_name));
    }

    fn cut(&mut self, at: Point) {
        self.note(TextProblem::Cut, Some(at));
    }

    fn clipped(&mut self, _: char) {
        // The toolkit's own painters mark what they cut, and clip only text that scrolls.
        if self.widgets.last().is_some_and(|widget| widget.kind.is_painted_by_the_user()) {
            self.note(TextProblem::Cut, None);
        }
    }

    fn lacks(&mut self, character: char) {
        self.note(TextProblem::NoGlyph(character), None);
    }
}
