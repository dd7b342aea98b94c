use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

use super::tools::{Spy, rows};

const ARROW: [&str; 2] = ["##.......#", ".#.#......"];

fn shown(icon: &'static Icon) -> Vec<String> {
    let picture = Simulator::widget(IconView::new(icon)).picture();
    rows(&picture, Rect::new(0, 0, icon.width(), icon.height()))
}

#[test]
fn rows_of_text_and_bytes_in_either_order_make_the_same_icon() {
    assert_eq!(shown(&const { Icon::from_rows(&ARROW) }), ARROW);
    assert_eq!(shown(&const { Icon::from_rows(&["██       █", " X X"]) }), ARROW);
    assert_eq!(shown(&const { Icon::from_bytes(10, &[0xC0, 0x7F, 0x50]) }), ARROW);
    assert_eq!(shown(&const { Icon::from_xbm(10, &[0x03, 0x02, 0x0A, 0x00]) }), ARROW);
}

#[test]
fn an_icon_without_dots_shows_nothing() {
    static EMPTY: [Icon; 3] =
        [Icon::from_rows(&[]), Icon::from_bytes(0, &[1]), Icon::animated(&[], 0)];
    for icon in &EMPTY {
        assert_eq!((icon.width(), icon.height(), shown(icon).len()), (0, 0, 0));
    }
}

#[test]
fn an_animation_shows_each_frame_for_its_time_and_survives_the_clocks_wrap() {
    const FRAMES: [Icon; 3] =
        [Icon::from_rows(&["#"]), Icon::from_rows(&[".#"]), Icon::from_rows(&["..#"])];
    static RUNNING: Icon = Icon::animated(&FRAMES, 100);
    let mut simulator = Simulator::widget(IconView::new(&RUNNING)).starting_at(Millis(u32::MAX));
    simulator.update();
    for (now, frame) in [(0, "#.."), (99, "#.."), (100, ".#."), (250, "..#"), (1_000, ".#.")] {
        simulator.update_at(Millis(now));
        assert_eq!(rows(&simulator.picture(), Rect::new(0, 0, 3, 1)), [frame], "at {now} ms");
    }
}

#[test]
fn a_hidden_icon_keeps_its_room() {
    let widgets = (IconView::new(&icons::large::STOP), Label::<0>::new("Below"));
    let mut simulator = Simulator::of(widgets, |(icon, label), tree: &mut Tree| {
        tree.add(icon);
        tree.add(label);
    });
    assert!(simulator.picture().get(Point::new(8, 8)));
    simulator.page_mut().0.set_visible(false);
    assert!(!simulator.picture().get(Point::new(8, 8)));
    assert_eq!(simulator.text(), "\n\nBelow");
}

#[test]
fn an_image_takes_another_file_and_keeps_its_own_after_a_bad_one() {
    const ONE_DOT: &[u8] =
        b"BMB\0\0\0\0\0\0\0>\0\0\0(\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\x01\0\0\0\0\0\
        \x04\0\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\0\0\0\0\xFF\xFF\xFF\0\0\0\0\0\x80\0\0\0";
    let mut simulator = Simulator::widget(t6963c_ui_apps::gallery::LOGO);
    let logo = simulator.picture();
    assert_eq!(simulator.page_mut().set(b"BM"), Err(ImageError::Damaged));
    assert_eq!(simulator.picture(), logo);
    assert_eq!(simulator.page_mut().set(ONE_DOT), Ok(()));
    assert_eq!(simulator.picture(), Simulator::widget(Image::new(ONE_DOT).unwrap()).picture());
}

#[test]
fn a_sketch_repaints_only_the_parts_that_it_is_told() {
    let spy = Spy::default();
    let page = (Sketch::new(), Vec::new(), spy.clone());
    let mut simulator = Simulator::of(page, |(sketch, dots, spy), tree: &mut Tree| {
        spy.over(tree, |tree| {
            tree.add(&mut sketch.with(|_, canvas| dots.iter().for_each(|&at| canvas.dot(at))));
        });
    });
    let mut add = |dots: &[(i32, i32)]| {
        spy.dots_painted(&mut simulator, |page| {
            for &(x, y) in dots {
                page.1.push(Point::new(x, y));
                page.0.redraw_part(Rect::new(x, y, 1, 1));
            }
        })
    };
    assert_eq!(add(&[(1, 1), (230, 120)]), 2 * 6 * 8);
    // The simulator's check shows that none of many parts is forgotten.
    assert!(add(&[(9, 9), (50, 2), (7, 90), (200, 60), (210, 70), (190, 50)]) < 240 * 128);
    assert_eq!(add(&[(-5, 300)]), 0);
}
