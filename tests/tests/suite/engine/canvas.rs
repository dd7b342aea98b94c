//! The canvas's quick ways give the dots of the slow ones.

use fastrand::Rng;
use t6963c_ui::embedded_graphics::primitives::{Line, PointsIter};
use t6963c_ui::prelude::*;
use t6963c_ui::u8g2_fonts::{self, FontRenderer, fonts};
use t6963c_ui::{DigitFont, Font};
use t6963c_ui_simulator::Simulator;
use t6963c_ui_simulator::emulator::Picture;
use t6963c_ui_tests::random::value;

fn picture(draw: impl Fn(&mut Canvas) + 'static) -> Picture {
    Simulator::of(Sketch::new(), move |sketch, tree: &mut Tree| {
        tree.offset(5, 3)
            .width(Dots(110))
            .height(Dots(50))
            .add(&mut sketch.with(|_, canvas| draw(canvas)));
    })
    .on(Panel::BOLYMIN_12864)
    .picture()
}

#[test]
fn a_polyline_has_the_dots_of_embedded_graphics() {
    for seed in 0..200 {
        let random = &mut Rng::with_seed(seed);
        let (across, down) = ([1, 1, 2, 60][seed as usize % 4], random.i32(0..40));
        let mut at = Point::new(random.i32(-5..115), random.i32(-5..55));
        let points = [(); 6].map(|()| {
            at += Point::new(random.i32(-across..=across), random.i32(-down..=down));
            at
        });
        let slow = picture(move |canvas| {
            let dots = points.windows(2).flat_map(|ends| Line::new(ends[0], ends[1]).points());
            dots.for_each(|dot| canvas.dot(dot));
        });
        assert_eq!(picture(move |canvas| canvas.polyline(points)), slow, "{points:?}");
    }
}

#[test]
fn lines_to_any_place_stay_in_their_widget() {
    for seed in 0..100 {
        let random = &mut Rng::with_seed(seed);
        let [a, b, c, d] = [(); 4].map(|()| value(random));
        let drawn = picture(move |canvas| {
            canvas.line(Point::new(a, b), Point::new(c, d));
            canvas.vertical(a, b..c);
            canvas.horizontal(a..b, d);
            canvas.write(Point::new(a, b), c);
        });
        let ring = (0..128).flat_map(|n| [(n, 2), (n, 53), (4, n / 2), (115, n / 2)]);
        assert_eq!(ring.map(Point::from).find(|&dot| drawn.get(dot)), None);
    }
}

#[test]
fn formatted_text_goes_on_where_it_ended() {
    let formatted = picture(|canvas| {
        let (volts, unit) = (7, "µV");
        let end = canvas.write(Point::new(1, 5), format_args!("{volts:03} {unit}"));
        canvas.write(end, '!');
    });
    assert_eq!(formatted, picture(|canvas| canvas.text(Point::new(1, 5), "007 µV!")));
}

fn is_like_its_renderer<F: u8g2_fonts::Font>() {
    let fonts: [&'static dyn Font; 2] =
        [Box::leak(Box::new(DigitFont::new::<F>())), Box::leak(Box::new(FontRenderer::new::<F>()))];
    let [quick, library] = fonts.map(|font| {
        let metrics: Vec<_> = ('\0'..='ÿ').map(|character| font.metrics(character)).collect();
        let known: Vec<_> =
            ('\0'..='ÿ').filter(|&character| font.metrics(character).is_some()).collect();
        let pictures = known.chunks(4).map(<[char]>::to_vec).map(|characters| {
            picture(move |canvas| {
                (0..).zip(&characters).for_each(|(n, &character)| {
                    canvas.glyph(Point::new(30 * n - 3, 25 + 10 * n), font, character)
                });
            })
        });
        (font.ascent(), font.descent(), metrics, pictures.collect::<Vec<_>>())
    });
    assert_eq!(quick, library);
}

#[test]
fn a_digit_font_has_the_dots_and_metrics_of_u8g2_fonts() {
    is_like_its_renderer::<fonts::u8g2_font_logisoso34_tn>();
    is_like_its_renderer::<fonts::u8g2_font_logisoso16_tf>();
    is_like_its_renderer::<fonts::u8g2_font_logisoso92_tn>();
    is_like_its_renderer::<fonts::u8g2_font_profont29_tn>();
    is_like_its_renderer::<fonts::u8g2_font_5x8_mf>();
    is_like_its_renderer::<fonts::u8g2_font_6x12_t_cyrillic>();
}
