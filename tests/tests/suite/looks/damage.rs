//! Widgets repaint only what has changed.

use std::cell::RefCell;

use t6963c_ui::embedded_graphics::mono_font::ascii::FONT_10X20;
use t6963c_ui::prelude::*;
use t6963c_ui::{Font, Metrics};

use super::{Alone, display};

/// A widget, and the parts of it that have been painted.
struct Spy<W> {
    widget: W,
    painted: RefCell<Vec<Rect>>,
}

impl<W: Widget<()>> Widget<()> for Spy<W> {
    fn node(&mut self) -> &mut Node {
        self.widget.node()
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        self.widget.measure(axis, context)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage) {
        self.widget.update(context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas) {
        self.painted.borrow_mut().push(canvas.visible());
        self.widget.paint(context, canvas);
    }
}

/// The cells that are painted after `change`, on a panel of 40×16.
fn repainted<W: Widget<()>>(widget: W, change: impl FnOnce(&mut W)) -> i32 {
    let mut page = Alone(Spy { widget, painted: RefCell::default() });
    let (mut ui, mut display) = (Ui::new(), display(Panel::PACIFIC_240128));
    ui.update(&mut page, Millis(0), &mut display).unwrap();
    page.0.painted.take();
    change(&mut page.0.widget);
    ui.update(&mut page, Millis(0), &mut display).unwrap();
    page.0.painted.take().iter().map(|part| part.width() * part.height() / 48).sum()
}

#[test]
fn a_changed_digit_repaints_its_cell() {
    let paragraph: Paragraph = Paragraph::new("Run 1\nat 41 °C\nof 9");
    assert_eq!(repainted(paragraph, |paragraph| paragraph.set("Run 1\nat 42 °C\nof 9")), 1);

    let mut status: StatusBar = StatusBar::new("OVEN");
    status.set(Align::End, "12:30");
    assert_eq!(repainted(status, |status| status.set(Align::End, "12:31")), 1);

    let label: Label = Label::new("12:30").align(Align::Center);
    assert_eq!(repainted(label, |label| label.set("12:31")), 1);
}

#[test]
fn a_log_repaints_a_new_line_and_when_it_scrolls_only_as_far_as_its_text() {
    let filled = |lines| {
        let mut log = Log::<16>::new();
        (0..lines).for_each(|_| log.push("ready"));
        log
    };
    assert_eq!(repainted(filled(3), |log| log.push("start")), 5);
    assert_eq!(repainted(filled(16), |log| log.push("start")), 16 * 5);
}

#[test]
fn tabs_repaint_the_old_and_the_new() {
    let tabs = Tabs::new(&["Run", "Log", "Setup"]);
    assert_eq!(repainted(tabs, |tabs| tabs.select(1)), 2 * 5);
}

thread_local! {
    static ASKED: RefCell<String> = RefCell::default();
}

/// A font that notes each character that it is asked about. Its digits take two cells.
struct Watched;

impl Font for Watched {
    fn ascent(&self) -> i32 {
        FONT_10X20.ascent()
    }

    fn descent(&self) -> i32 {
        FONT_10X20.descent()
    }

    fn metrics(&self, character: char) -> Option<Metrics> {
        ASKED.with_borrow_mut(|asked| asked.push(character));
        Some(Metrics { advance: 12, ascent: self.ascent() })
    }

    fn draw(&self, character: char, at: Point, canvas: &mut Canvas) {
        ASKED.with_borrow_mut(|asked| asked.push(character));
        FONT_10X20.draw(character, at, canvas);
    }
}

#[test]
fn a_large_readout_asks_its_font_only_about_the_digit_that_changed() {
    let mut readout = Readout::new(Format::new(3, 2).unit("V")).font(&Watched);
    readout.set(12_345);
    repainted(readout, |readout| {
        ASKED.take();
        readout.set(12_945);
    });
    let mut asked = Vec::from_iter(ASKED.take().chars());
    asked.dedup();
    assert_eq!(asked, ['9']);
}
