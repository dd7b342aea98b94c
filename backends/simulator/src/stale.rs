//! Explains why the panel does not show what the page paints.

use embedded_graphics::prelude::{Point, Size};
use embedded_graphics::primitives::{PointsIter, Rectangle};
use t6963c_ui_emulator::Picture;

use crate::placed::{Kind, Placed};

/// The dots that a message shows: eight lines that fit a terminal.
const EXCERPT: Size = Size::new(72, 16);

/// Names the widget that most of the wrong dots belong to, and its likely mistake.
pub(crate) fn diagnosis(painted: &Picture, shown: &Picture, widgets: &[Placed]) -> String {
    let mut wrong_dots = vec![0; widgets.len()];
    for dot in differences(painted, shown) {
        // Frames and popups lie round or over the widget that a dot belongs to.
        let holders =
            widgets.iter().zip(&mut wrong_dots).filter(|(widget, _)| widget.area.contains(dot));
        let smallest = holders.min_by_key(|(widget, _)| widget.area.width() * widget.area.height());
        if let Some((_, count)) = smallest {
            *count += 1;
        }
    }
    match widgets.iter().zip(wrong_dots).max_by_key(|&(_, count)| count) {
        Some((widget, 1..)) => {
            let Placed { kind, area, .. } = *widget;
            format!("the {} is stale: {}", kind.at(area), likely_cause(kind))
        }
        _ => {
            "dots outside every widget are stale: was the driver used without `ui.resync()`?".into()
        }
    }
}

fn likely_cause(kind: Kind) -> &'static str {
    match (kind.is_stock(), kind.name()) {
        (true, "List" | "Table") => {
            "its rows have probably changed without a call to `redraw(rows)`"
        }
        (true, "Sketch" | "Chart") => {
            "what it draws has probably changed without a call to `redraw()`"
        }
        (true, "Menu") => "a caption has probably changed without a call to `redraw(action)`",
        (true, _) => {
            "one that overlaps it has probably changed without saying so; if none does, the toolkit is at fault"
        }
        (false, _) => {
            "it has probably changed without a call to `node.change()` or `node.set(..)`, or its \
             `update` reports too little damage"
        }
    }
}

/// The diagnosis in the caption of `painted`, and then both pictures round the first wrong dot.
pub(crate) fn message(painted: &Picture, shown: &Picture) -> String {
    let first = differences(painted, shown).next().unwrap_or_default();
    let corner = (first - EXCERPT / 4).component_max(Point::zero());
    let screen = Rectangle::new(Point::zero(), painted.size());
    let size = Rectangle::new(corner, EXCERPT).intersection(&screen).size;
    let [painted_part, shown_part] =
        [painted, shown].map(|picture| Picture::from_fn(size, |at| picture.get(corner + at)));
    format!(
        "{}\nSo the panel does not show what the page paints. From {},{} on, the page paints:\n{painted_part}The panel shows:\n{shown_part}",
        painted.caption(),
        corner.x,
        corner.y,
    )
}

fn differences(one: &Picture, other: &Picture) -> impl Iterator<Item = Point> {
    Rectangle::new(Point::zero(), one.size()).points().filter(|&at| one.get(at) != other.get(at))
}
