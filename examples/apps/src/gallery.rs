//! Every widget, a few to a tab.

mod form;
mod plots;
mod symbols;

use t6963c_ui::embedded_graphics::mono_font::iso_8859_1::FONT_9X15_BOLD;
use t6963c_ui::embedded_graphics::pixelcolor::BinaryColor;
use t6963c_ui::embedded_graphics::prelude::{Drawable, Primitive};
use t6963c_ui::embedded_graphics::primitives::{Circle, PrimitiveStyle};
use t6963c_ui::prelude::*;

use self::form::Form;
use self::plots::Plots;
use self::symbols::Symbols;
use crate::App;
use crate::signal::Signal;

/// What the gallery's widgets send.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the captions explain them")]
pub enum Action {
    Changed,
    Theme,
    Dialog,
    Toast,
    Alarm,
    Limits,
    Voltage,
    Trip,
    Reading,
    Service,
}

/// The titles of the tabs.
pub const TABS: &[&str] = &[
    "Text", "Help", "Values", "Bars", "Dial", "Trend", "List", "Table", "Edit", "Menu", "Draw",
    "Popups", "Chart", "Axes", "Icons", "Form", "Files",
];

/// An image, checked when the firmware is built.
pub const LOGO: Image = match Image::new(include_bytes!("logo.bmp")) {
    Ok(image) => image,
    Err(_) => panic!("convert the logo with `t6963c image`"),
};

/// The gallery.
#[derive(Debug)]
pub struct Gallery {
    tabs: Tabs,
    rule: Separator,
    labels: [Label<0>; 6],
    help: Paragraph<0>,
    large: Readout,
    readouts: [Readout; 3],
    bars: [Bar; 3],
    progress: Progress,
    dial: Dial,
    frames: [Frame; 2],
    trends: [Trend<114>; 2],
    list: List<Action>,
    log: Log<20, 16>,
    table: Table<Action>,
    number: NumberEditor<Action>,
    toggle: Toggle<Action>,
    theme: Choice<Action>,
    name: TextEntry<Action, 8>,
    radio: RadioGroup<Action>,
    menu: Menu<Action, 5>,
    logo: Image,
    sketch: Sketch,
    scroll_bar: ScrollBar,
    status: StatusBar,
    button: Button<Action>,
    keys: SoftKeys<Action>,
    plots: Plots,
    symbols: Symbols,
    form: Form<Action>,
    files: List<Action>,
    dialog: Dialog<Action>,
    toast: Toast,
    alarm: Alarm<Action, 1>,
    signal: Signal,
}

impl Page for Gallery {
    type Action = Action;

    fn visit(&mut self, tree: &mut Tree<Action>) {
        let gap = u8::from(tree.screen_rows() >= 14);
        tree.add(&mut self.tabs);
        if gap > 0 {
            tree.add(&mut self.rule);
        }
        match TABS[self.tabs.selected()] {
            "Text" => tree
                .gap(gap)
                .column(|tree| self.labels.iter_mut().for_each(|label| tree.add(label))),
            "Help" => tree.add(&mut self.help),
            "Values" => tree.padding(1, 0).gap(gap).column(|tree| {
                tree.add(&mut self.large);
                self.readouts.iter_mut().for_each(|readout| tree.add(readout));
            }),
            "Bars" => tree.padding(1, 1).gap(1).row(|tree| {
                let [level, balance, tank] = &mut self.bars;
                tree.gap(1 + 2 * gap).column(|tree| {
                    tree.height(Cells(1 + u16::from(gap))).add(level);
                    tree.add(balance);
                    tree.add(&mut self.progress);
                });
                tree.add(tank);
            }),
            "Dial" => tree.padding(1, gap).add(&mut self.dial),
            "Trend" => tree.row(|tree| {
                for (frame, trend) in self.frames.iter_mut().zip(&mut self.trends) {
                    frame.around(tree, |tree| tree.add(trend));
                }
            }),
            "List" => tree.gap(1).row(|tree| {
                tree.add(&mut self.list.rows(10_000, |row, out| write!(out, "No {}", row + 1)));
                tree.add(&mut self.log);
            }),
            "Table" => tree.add(&mut self.table.rows(48, |row, column, out| match column {
                0 => write!(out, "CH{}", row + 1),
                1 => write!(out, "{}", (row * 7919 + 1200) % 5000),
                _ => out.write_str(if row % 5 == 3 { "High" } else { "OK" }),
            })),
            "Edit" => tree.gap(gap).column(|tree| {
                tree.add(&mut self.number);
                tree.add(&mut self.toggle);
                tree.add(&mut self.theme);
                tree.add(&mut self.name);
                tree.add(&mut self.radio);
            }),
            "Menu" => tree.add(&mut self.menu),
            "Draw" => tree.padding(1, gap).gap(1).row(|tree| {
                tree.align(Align::Start, Align::Center).add(&mut self.logo);
                tree.add(&mut self.sketch.with(rings));
                tree.add(&mut self.scroll_bar);
            }),
            "Chart" => self.plots.visit_curves(tree),
            "Axes" => self.plots.visit_live(tree),
            "Icons" => self.symbols.visit(tree),
            "Form" => self.form.visit(tree),
            "Files" => tree.add(&mut self.files.rows(40, |row, out| {
                write!(out, "bracket_left_0.2mm_PLA_two_walls_v{}.gcode", row + 1)
            })),
            _ => {
                tree.add(&mut self.status);
                tree.height(Fill(1)).column(|tree| {
                    tree.space(Fill(1));
                    tree.align(Align::Center, Align::Center).add(&mut self.button);
                    tree.space(Fill(1));
                });
                tree.add(&mut self.keys);
            }
        }
        tree.add(&mut self.dialog);
        tree.add(&mut self.toast);
        tree.add(&mut self.alarm);
    }

    fn theme(&self) -> &'static Theme {
        themes::ALL.get(self.theme.selected()).map_or(&themes::CLASSIC, |theme| theme)
    }
}

fn rings(context: &Context, canvas: &mut Canvas) {
    let area = context.area();
    let (center, size) = (
        Point::new(area.width() - 1, area.height() - 1) / 2,
        area.width().min(area.height()) as u32,
    );
    for ring in 1..=3 {
        let Ok(()) = Circle::with_center(center, size * ring / 3)
            .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
            .draw(canvas);
    }
}

impl App for Gallery {
    const NEW: Self = Self {
        tabs: Tabs::new(TABS),
        rule: Separator::new(),
        labels: [
            Label::title("A title"),
            Label::new("25 °C ±5 µA 10 kΩ → ß"),
            Label::new("Señal Напряжение").align(Align::Center),
            Label::new("Reverse, blinking").align(Align::End).reversed().blinking(),
            Label::marquee("A marquee runs round when its text is too long for it."),
            Label::new("Any font, cut where it must be").font(&FONT_9X15_BOLD),
        ],
        help: Paragraph::new(
            "A paragraph wraps its words, and stays hardware text.\n\nWhen it is longer than its area, it takes the focus and \
             scrolls. Up and Down move it by a line, and Left and Right by a screenful.\n\nEvery widget can be worked with an \
             encoder and its button alone, with three keys, or with arrows and a keypad.\n\nOn the tabs, Enter goes to the next one. \
             Back returns to the tabs from anywhere.",
        ),
        large: Readout::new(Format::new(2, 2).unit("V")).large().align(Align::Center),
        readouts: [
            Readout::new(Format::new(2, 3).plus().unit("bar")).align(Align::Center),
            Readout::new(Format::si(4).scale(8).unit("A")).align(Align::Center),
            Readout::new(Format::new(1, 1).unit("dB")).align(Align::Center),
        ],
        bars: [
            Bar::new(-1000..=1000).peak_hold(2000),
            Bar::new(-1000..=1000).from_zero(),
            Bar::new(-1000..=1000).vertical(),
        ],
        progress: Progress::new(),
        dial: Dial::new(-1000..=1000).labels(&["0", "2", "4", "6", "8", "10"]),
        frames: [Frame::new("Scroll"), Frame::new("Sweep")],
        trends: [Trend::auto(), Trend::new(-1100..=1100).sweeping()],
        list: List::new(Action::Changed).scroll_bar(),
        log: Log::new(),
        table: Table::new(
            Action::Changed,
            &[Column::text("Input"), Column::number("mV", 4), Column::text("State")],
        ),
        number: NumberEditor::new(
            Action::Changed,
            "Number",
            Number::new(-9999..=9999).decimals(2).unit("V"),
        )
        .initial(1250),
        toggle: Toggle::new(Action::Changed, "Toggle").on(),
        theme: Choice::new(Action::Theme, "Theme", &["Classic", "Night", "Retro", "Modern"]),
        name: TextEntry::new(Action::Changed, "Name"),
        radio: RadioGroup::new(Action::Changed, &["Internal", "External", "Manual"]),
        menu: Menu::new([
            Item::submenu(Action::Limits, "Limits"),
            Item::number(Action::Voltage, "Voltage", Number::new(0..=300).decimals(1).unit("V"))
                .initial(120)
                .under(Action::Limits),
            Item::toggle(Action::Trip, "Trip").under(Action::Limits),
            Item::reading(Action::Reading, "Live", Format::new(1, 3).unit("V")),
            Item::action(Action::Service, "Service").disabled(),
        ]),
        logo: LOGO,
        sketch: Sketch::new(),
        scroll_bar: ScrollBar::new(),
        status: StatusBar::new("Status"),
        button: Button::new(Action::Toast, "Button"),
        keys: SoftKeys::new(&[
            (Action::Dialog, "Ask"),
            (Action::Toast, "Toast"),
            (Action::Alarm, "Alarm"),
        ]),
        plots: Plots::NEW,
        symbols: Symbols::NEW,
        form: Form::new(Action::Changed),
        files: List::new(Action::Changed).scroll_bar().marquee(),
        dialog: Dialog::new("Dialog", &[(Action::Changed, "No"), (Action::Toast, "Yes")]),
        toast: Toast::new(),
        alarm: Alarm::new().ignore_enter_for(700),
        signal: Signal::NEW,
    };

    fn tick(&mut self, now: Millis) {
        for _ in 0..self.signal.due(now, 100, 192) {
            let (value, count) = (self.signal.wave(30), self.signal.count as usize);
            self.large.set(value);
            self.readouts.iter_mut().for_each(|readout| readout.set(value));
            self.bars.iter_mut().for_each(|bar| bar.set(value / 2));
            self.bars[0].set_limits(Some(-700), Some(700));
            self.progress.set(count % 256, 255);
            self.dial.set(value / 2);
            self.trends.iter_mut().for_each(|trend| trend.push(value));
            self.plots.push(count, value);
            self.symbols.set_level(count / 20 % 5);
            self.menu.set(Action::Reading, value);
            self.scroll_bar.set(count % 76..count % 76 + 25, 100);
            self.status.set(Align::End, format_args!("{} s", count / 10));
            if count.is_multiple_of(10) {
                write!(self.log, "Log {} s", count / 10);
            }
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Dialog => self.dialog.open("Show a toast?"),
            Action::Toast => self.toast.show("A toast"),
            Action::Alarm => {
                self.alarm.raise(Action::Changed, "Over temperature").unwrap_or_default()
            }
            _ => {}
        }
    }
}
