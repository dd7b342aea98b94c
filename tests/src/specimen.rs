//! Any widget, with random settings and random changes.

use fastrand::Rng;
use t6963c_ui::embedded_graphics::mono_font::ascii::FONT_9X15;
use t6963c_ui::prelude::*;
use t6963c_ui::u8g2_fonts::{FontRenderer, fonts};

use crate::random::{pick, text, value};

static PROPORTIONAL: FontRenderer = FontRenderer::new::<fonts::u8g2_font_logisoso16_tr>();
const OPTIONS: &[&str] = &["One", "Zwölf", "A rather long option", "", "Ω"];
const KEYS: &[(u8, &str)] = &[(0, "No"), (1, "Yes"), (2, "Возможно")];
const COLUMNS: &[Column] =
    &[Column::text("Name"), Column::number("Value", 4), Column::text("Note").cells(5)];

/// One of each widget. Those that take their content from the page have it beside them.
#[derive(Clone)]
#[expect(missing_docs, reason = "each is named after its widget")]
pub enum Specimen {
    Label(Label),
    Paragraph(Paragraph),
    Readout(Readout),
    Bar(Bar),
    Progress(Progress),
    Dial(Dial),
    Trend(Trend<90>),
    List(List<u8>, usize, usize),
    Table(Table<u8>, usize),
    Log(Log<9, 20>),
    ScrollBar(ScrollBar),
    Frame(Frame),
    Separator(Separator),
    Tabs(Tabs),
    StatusBar(StatusBar),
    SoftKeys(SoftKeys<u8>),
    Image(Image),
    Sketch(Sketch, u64),
    Dialog(Dialog<u8>),
    Toast(Toast),
    Alarm(Alarm<u8>),
    Menu(Box<Menu<u8, 12>>),
    NumberEditor(NumberEditor<u8>),
    Toggle(Toggle<u8>),
    Choice(Choice<u8>),
    RadioGroup(RadioGroup<u8>),
    Button(Button<u8>),
    TextEntry(TextEntry<u8, 6>),
}

fn align(random: &mut Rng) -> Align {
    pick(random, &[Align::Start, Align::Start, Align::Center, Align::End])
}

fn format(random: &mut Rng) -> Format {
    let plain = Format::new(random.u8(..6), random.u8(..4));
    let format = pick(
        random,
        &[plain, plain.zeros().plus(), plain.unsigned().scale(4), Format::si(4).scale(6)],
    );
    format.unit(pick(random, &["", "V", "°C"]))
}

fn number(random: &mut Rng) -> Number {
    Number::new(value(random).min(0)..=value(random))
        .decimals(random.u8(..4))
        .step(pick(random, &[0, 1, 5, 100, u32::MAX]))
        .unit("µs")
}

fn options(random: &mut Rng) -> &'static [&'static str] {
    &OPTIONS[..random.usize(..=OPTIONS.len())]
}

fn item(random: &mut Rng) -> Item<u8> {
    let (action, caption) = (random.u8(..12), text(random));
    let item = match random.u8(..7) {
        0 => Item::action(action, caption),
        1 => Item::toggle(action, caption),
        2 => Item::choice(action, caption, options(random)),
        3 => Item::number(action, caption, number(random)),
        4 => Item::reading(action, caption, format(random)),
        _ => Item::submenu(action, caption),
    };
    if random.bool() { item } else { item.under(random.u8(..12)) }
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
        match random.u8(..7) {
            0 => canvas.fill(rect),
            1 => canvas.erase(rect),
            2 => canvas.invert(rect),
            3 => canvas.blink(rect),
            4 => canvas.glyph(
                Point::new(value(&mut random), y),
                &PROPORTIONAL,
                pick(&mut random, &['g', 'Ω']),
            ),
            _ => canvas.text(rect.top_left(), text(&mut random)),
        }
    }
}

impl Specimen {
    /// The number of kinds.
    pub const KINDS: usize = 28;

    /// A widget of this kind, with random settings.
    pub fn new(kind: usize, random: &mut Rng) -> Self {
        let range = value(random).min(pick(random, &[0, i32::MAX]))..=value(random);
        match kind {
            0 => {
                let label = pick(random, &[Label::new, Label::new, Label::title, Label::marquee])(
                    text(random),
                )
                .align(align(random));
                Self::Label(match random.u8(..6) {
                    0 => label.font(&PROPORTIONAL),
                    1 => label.font(&FONT_9X15),
                    _ => label,
                })
            }
            1 => Self::Paragraph(Paragraph::new(text(random))),
            2 => {
                let readout = Readout::new(format(random)).align(align(random));
                Self::Readout(pick(
                    random,
                    &[readout.clone(), readout.clone().large(), readout.font(&PROPORTIONAL)],
                ))
            }
            3 => {
                let bar = Bar::new(range).peak_hold(pick(random, &[0, 700]));
                Self::Bar(pick(
                    random,
                    &[
                        bar.clone(),
                        bar.clone().vertical(),
                        bar.clone().from_zero(),
                        bar.vertical().from_zero(),
                    ],
                ))
            }
            4 => Self::Progress(Progress::new()),
            5 => Self::Dial(Dial::new(range).ticks(random.u8(..14)).labels(options(random))),
            6 => Self::Trend(pick(
                random,
                &[
                    Trend::new(range.clone()),
                    Trend::auto(),
                    Trend::auto().sweeping(),
                    Trend::new(range).sweeping(),
                ],
            )),
            7 => Self::List(
                pick(random, &[List::new(0), List::new(0).scroll_bar()]),
                random.usize(..40),
                0,
            ),
            8 => Self::Table(Table::new(0, &COLUMNS[..random.usize(..=3)]), random.usize(..40)),
            9 => Self::Log(Log::new()),
            10 => Self::ScrollBar(ScrollBar::new()),
            11 => Self::Frame(Frame::new(text(random))),
            12 => Self::Separator(Separator::new()),
            13 => Self::Tabs(Tabs::new(options(random))),
            14 => Self::StatusBar(StatusBar::new(text(random))),
            15 => Self::SoftKeys(SoftKeys::new(&KEYS[..random.usize(..=3)])),
            16 => Self::Image(t6963c_ui_apps::gallery::LOGO),
            17 => Self::Sketch(Sketch::new(), random.u64(..)),
            18 => Self::Dialog(Dialog::new(text(random), &KEYS[..random.usize(..=3)])),
            19 => Self::Toast(Toast::new().duration(900)),
            20 => Self::Alarm(Alarm::new()),
            21 => Self::Menu(Box::new(Menu::new([(); 9].map(|()| item(random))))),
            22 => Self::NumberEditor(NumberEditor::new(0, text(random), number(random))),
            23 => Self::Toggle(Toggle::new(0, text(random))),
            24 => Self::Choice(Choice::new(0, text(random), options(random))),
            25 => Self::RadioGroup(RadioGroup::new(0, options(random))),
            26 => Self::Button(Button::new(0, text(random))),
            _ => Self::TextEntry(TextEntry::new(0, text(random))),
        }
    }

    /// Calls one of its setters.
    pub fn change(&mut self, random: &mut Rng) {
        let (value, other, text, index) =
            (value(random), value(random), text(random), random.u8(..12));
        let size =
            pick(random, &[0, usize::from(index), value.unsigned_abs() as usize, usize::MAX]);
        match (self, random.u8(..6)) {
            (Self::Label(label), 0) => label.set_reversed(random.bool()),
            (Self::Label(label), 1) => label.set_blinking(random.bool()),
            (Self::Label(label), 2) => label.set(text),
            (Self::Label(label), _) => write!(label, "Ω is {value}"),
            (Self::Paragraph(paragraph), _) => write!(paragraph, "{text} {value}\n{text}"),
            (Self::Readout(readout), 0) => readout.set_format(format(random)),
            (Self::Readout(readout), 1) => readout.set_f32(f32::from_bits(random.u32(..))),
            (Self::Readout(readout), 2) => readout.clear(),
            (Self::Readout(readout), _) => readout.set(value),
            (Self::Bar(bar), 0) => bar.set_limits(Some(value), random.bool().then_some(other)),
            (Self::Bar(bar), 1) => bar.set_range(value..=other),
            (Self::Bar(bar), _) => bar.set(value),
            (Self::Progress(progress), _) => progress.set(size, other.unsigned_abs() as usize),
            (Self::Dial(dial), 0) => dial.set_range(value..=other),
            (Self::Dial(dial), _) => dial.set(value),
            (Self::Trend(trend), 0) if index < 3 => trend.clear(),
            (Self::Trend(trend), 0) if index < 6 => trend.set_range(value..=other),
            (Self::Trend(trend), _) => (0..pick(random, &[1, 1, 3, 40, 200]))
                .for_each(|_| trend.push(random.i32(-20..=value.max(0)))),
            (Self::List(_, len, _), 0) => *len = size,
            (Self::List(list, _, marked), 1 | 2) => {
                list.redraw(*marked..*marked + 1);
                *marked = index.into();
                list.redraw(*marked..*marked + 1);
            }
            (Self::List(list, ..), _) => list.select(size),
            (Self::Table(_, len), 0) => *len = size,
            (Self::Table(table, _), _) => table.select(size),
            (Self::Log(log), 0) if index < 3 => log.clear(),
            (Self::Log(log), _) => (0..index).for_each(|line| write!(log, "{line} {text}")),
            (Self::ScrollBar(bar), _) => bar.set(index.into()..size, other.unsigned_abs() as usize),
            (Self::Frame(frame), _) => frame.set_title(text),
            (Self::Separator(_) | Self::Image(_), _) => {}
            (Self::Tabs(tabs), _) => tabs.select(size),
            (Self::StatusBar(status), _) => status.set(align(random), text),
            (Self::SoftKeys(keys), _) => keys.set(&KEYS[..random.usize(..=3)]),
            (Self::Sketch(sketch, seed), _) => {
                *seed = random.u64(..);
                sketch.redraw();
            }
            (Self::Dialog(dialog), 0 | 1) => dialog.close(),
            (Self::Dialog(dialog), _) => dialog.open(text),
            (Self::Toast(toast), _) => toast.show(text),
            (Self::Alarm(alarm), 0..3) => {
                alarm.watch(index, random.bool(), text).unwrap_or_default();
            }
            (Self::Alarm(alarm), _) => alarm.raise(index, text).unwrap_or_default(),
            (Self::Menu(menu), 0) => menu.set_hidden(index, random.bool()),
            (Self::Menu(menu), 1) => menu.set_enabled(index, random.bool()),
            (Self::Menu(menu), 2) if random.bool() => menu.remove(index),
            (Self::Menu(menu), 2 | 3) => menu.add(item(random)).unwrap_or_default(),
            (Self::Menu(menu), 4) => menu.select(index),
            (Self::Menu(menu), _) => menu.set(index, value),
            (Self::NumberEditor(editor), 0) => editor.focus(),
            (Self::NumberEditor(editor), _) => editor.set(value),
            (Self::Toggle(toggle), 0) => toggle.set_enabled(random.bool()),
            (Self::Toggle(toggle), _) => toggle.set(random.bool()),
            (Self::Choice(choice), _) => choice.select(size),
            (Self::RadioGroup(group), _) => group.select(size),
            (Self::Button(button), 0 | 1) => button.set_enabled(random.bool()),
            (Self::Button(button), _) => button.set_caption(text),
            (Self::TextEntry(entry), _) => entry.set(text).unwrap_or_default(),
        }
    }

    /// Adds it to a tree.
    pub fn add_to(&mut self, tree: &mut Tree<u8>) {
        let widget: &mut dyn Widget<u8> = match self {
            Self::List(list, len, marked) => {
                return tree.add(&mut list.rows(*len, |row, out| {
                    write!(
                        out,
                        "{}{row} {}",
                        if row == *marked { "✓" } else { "" },
                        OPTIONS[row % 5]
                    )
                }));
            }
            Self::Table(table, len) => {
                return tree
                    .add(&mut table.rows(*len, |row, column, out| {
                        write!(out, "{}", row % 999 * 37 + column)
                    }));
            }
            Self::Sketch(sketch, seed) => {
                return tree
                    .add(&mut sketch.with(|context, canvas| scribble(*seed, context, canvas)));
            }
            Self::Label(widget) => widget,
            Self::Paragraph(widget) => widget,
            Self::Readout(widget) => widget,
            Self::Bar(widget) => widget,
            Self::Progress(widget) => widget,
            Self::Dial(widget) => widget,
            Self::Trend(widget) => widget,
            Self::Log(widget) => widget,
            Self::ScrollBar(widget) => widget,
            Self::Frame(widget) => widget,
            Self::Separator(widget) => widget,
            Self::Tabs(widget) => widget,
            Self::StatusBar(widget) => widget,
            Self::SoftKeys(widget) => widget,
            Self::Image(widget) => widget,
            Self::Dialog(widget) => widget,
            Self::Toast(widget) => widget,
            Self::Alarm(widget) => widget,
            Self::Menu(widget) => &mut **widget,
            Self::NumberEditor(widget) => widget,
            Self::Toggle(widget) => widget,
            Self::Choice(widget) => widget,
            Self::RadioGroup(widget) => widget,
            Self::Button(widget) => widget,
            Self::TextEntry(widget) => widget,
        };
        tree.add(widget);
    }
}
