use fastrand::Rng;
use t6963c_ui::prelude::*;

use super::sample::Sample;
use super::settings::{PROPORTIONAL, icon};
use crate::choose::{pick, text, value};

pub(super) fn image(_: &mut Rng) -> Sample {
    Sample::of(t6963c_ui_apps::gallery::LOGO, |_, _| {})
}

pub(super) fn icon_view(random: &mut Rng) -> Sample {
    Sample::of(IconView::new(icon(random)), |view, random| match random.u8(..4) {
        0 => view.set_visible(random.bool()),
        1 => view.set_blinking(random.bool()),
        _ => view.set(icon(random)),
    })
}

pub(super) fn sketch(random: &mut Rng) -> Sample {
    Sample::with_data(
        (Sketch::new(), random.u64(..)),
        |(sketch, seed), random| {
            *seed = random.u64(..);
            sketch.redraw();
        },
        |(sketch, seed), add| {
            add(&mut sketch.with(|context, canvas| scribble(*seed, context, canvas)))
        },
    )
}

/// Everything that a canvas can do, in any order, on and off the grid.
fn scribble(seed: u64, context: &Context, canvas: &mut Canvas) {
    let (mut random, area) = (Rng::with_seed(seed), context.area());
    let dots = pick(&mut random, &[0, 10, area.width() * area.height() / 20]);
    (0..dots).for_each(|_| {
        canvas.dot(Point::new(random.i32(-2..=area.width()), random.i32(-2..=area.height())))
    });
    for _ in 0..12 {
        let [x, y, width, height] =
            [area.width(), area.height(), 60, 24].map(|most| random.i32(-8..=most));
        let rect = match random.u8(..16) {
            0 => Rect::new(
                value(&mut random),
                value(&mut random),
                value(&mut random),
                value(&mut random),
            ),
            1..6 => Rect::new(x, y, width, height),
            _ => context.cells(x / 8, y / 8, width / 6, height / 8),
        };
        let far = Point::new(value(&mut random), value(&mut random));
        match random.u8(..9) {
            0 => canvas.fill(rect),
            1 => canvas.erase(rect),
            2 => canvas.invert(rect),
            3 => canvas.blink(rect),
            4 => canvas.glyph(
                Point::new(value(&mut random), y),
                &PROPORTIONAL,
                pick(&mut random, &['g', 'Ω']),
            ),
            5 => canvas.line(Point::new(x, y), far),
            6 => canvas.polyline([rect.top_left(), Point::new(width, height), Point::new(x, y)]),
            _ => canvas.text(rect.top_left(), text(&mut random)),
        }
    }
}
