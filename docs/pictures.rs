//! Draws every picture in the manual. With `--check`, it fails if one is stale instead.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use t6963c_ui::CellWidth;
use t6963c_ui::prelude::*;
use t6963c_ui_apps::App;
use t6963c_ui_apps::analyser::Analyser;
use t6963c_ui_apps::controller::Controller;
use t6963c_ui_apps::dro::Dro;
use t6963c_ui_apps::gallery::{Gallery, TABS};
use t6963c_ui_apps::multimeter::Multimeter;
use t6963c_ui_apps::printer::{LANGUAGES, Printer};
use t6963c_ui_apps::reflow::Reflow;
use t6963c_ui_apps::supply::Supply;
use t6963c_ui_simulator::emulator::Emulator;
use t6963c_ui_simulator::{Module, Photo, Simulator, View};

fn app<A: App + 'static>(module: Module, zoom: u32) -> Simulator<A> {
    Simulator::new(A::NEW).on(module).zoom(zoom).on_update(A::tick).on_action(A::act)
}

const SIZES: [Module; 3] = [Module::PACIFIC_240128, Module::POWERTIP_24064, Module::BOLYMIN_12864];

/// An app on each size of panel, after some keys, in its own theme or another.
fn sizes<A: App + 'static>(theme: Option<&'static Theme>, keys: &str) -> Result<Vec<Photo>> {
    let mut photos = Vec::new();
    for module in SIZES {
        let simulator = app::<A>(module, 2);
        let mut simulator =
            if let Some(theme) = theme { simulator.theme(theme) } else { simulator };
        simulator.keys(keys);
        photos.push(simulator.photo(View::Glass)?);
    }
    Ok(photos)
}

fn apps() -> Result<Photo> {
    let rows = [
        sizes::<Supply>(None, "")?,
        sizes::<Multimeter>(None, "")?,
        sizes::<Controller>(None, "")?,
        sizes::<Printer>(None, "")?,
    ];
    Ok(Photo::sheet(&rows.concat(), 3))
}

fn instruments() -> Result<Photo> {
    let rows = [
        sizes::<Reflow>(None, "")?,
        sizes::<Analyser>(None, "down")?,
        sizes::<Analyser>(None, "right down")?,
        sizes::<Dro>(None, "")?,
    ];
    Ok(Photo::sheet(&rows.concat(), 3))
}

/// The printer in each of its languages.
fn languages() -> Result<Photo> {
    let mut photos = Vec::new();
    for language in 0..LANGUAGES.len() {
        let mut printer = app::<Printer>(Module::PACIFIC_240128, 2);
        printer.page_mut().choose_language(language);
        photos.push(printer.photo(View::Glass)?);
    }
    Ok(Photo::sheet(&photos, 3))
}

/// The keys that lead to a tab of the gallery.
fn to_tab(title: &str) -> String {
    "right ".repeat(TABS.iter().take_while(|&&tab| tab != title).count())
}

fn widgets() -> Result<Photo> {
    let popups = ["soft:0", "soft:2", "soft:1"].map(|key| to_tab("Popups") + key);
    let mut photos = Vec::new();
    for keys in TABS.iter().map(|tab| to_tab(tab)).chain(popups) {
        let mut gallery = app::<Gallery>(Module::PACIFIC_240128, 2);
        gallery.keys(&keys);
        photos.push(gallery.photo(View::Glass)?);
    }
    Ok(Photo::sheet(&photos, 4))
}

fn themes() -> Result<Photo> {
    let modules = [Module::PACIFIC_240128, Module::JEWELHILL_240128, Module::RAYSTAR_240128];
    let (mut supplies, mut multimeters) = (Vec::new(), Vec::new());
    for (&module, theme) in modules.iter().cycle().zip(themes::ALL) {
        supplies.push(app::<Supply>(module, 2).theme(theme).photo(View::Glass)?);
        multimeters.push(app::<Multimeter>(module, 2).theme(theme).photo(View::Glass)?);
    }
    Ok(Photo::sheet(&[supplies, multimeters].concat(), themes::ALL.len()))
}

/// An edit on each size, and then a button, a dialog and an alarm: classic above modern.
fn modern() -> Result<Photo> {
    let themes = [&themes::CLASSIC, &themes::MODERN];
    let mut photos = Vec::new();
    for theme in themes {
        photos.extend(sizes::<Supply>(Some(theme), "enter right")?);
    }
    for theme in themes {
        for (module, keys) in SIZES.into_iter().zip(["down", "soft:0", "soft:2 wait:600"]) {
            let mut gallery = app::<Gallery>(module, 2).theme(theme);
            gallery.keys(&(to_tab("Popups") + keys));
            photos.push(gallery.photo(View::Glass)?);
        }
    }
    Ok(Photo::sheet(&photos, 3))
}

/// The same samples in each style of series, with a gap and a value above the range.
fn styles() -> Result<Photo> {
    let mut samples = [10, 25, 55, 80, 130, 70, 45, 40, 0, 50, 62, 45, 20, 12].map(Some);
    samples[8] = None;
    let mut photos = Vec::new();
    for series in [
        Series::solid("solid"),
        Series::dashed("dashed"),
        Series::dotted("dotted"),
        Series::points("points"),
        Series::bars("bars"),
        Series::filled("filled"),
    ] {
        let (x, y) = (Format::new(2, 0).unit("s"), Format::new(3, 0).unit("%"));
        let mut chart: Chart<1, 14, Option<u8>> =
            Chart::new(Scale::auto(x), Scale::new(0..=100, y), [series]).legend();
        chart.set_samples(0, samples);
        let simulator = Simulator::widget(chart).on(Module::BOLYMIN_12864).zoom(3);
        photos.push(simulator.theme(&themes::MODERN).photo(View::Glass)?);
    }
    Ok(Photo::sheet(&photos, 3))
}

fn icons() -> Result<Photo> {
    let mut gallery = app::<Gallery>(Module::PACIFIC_240128, 3).theme(&themes::MODERN);
    gallery.keys(&to_tab("Icons"));
    Ok(gallery.photo(View::Glass)?)
}

fn inspector() -> Result<Photo> {
    let mut supply = app::<Supply>(Module::PACIFIC_240128, 2);
    supply.advance(250);
    let photos =
        [View::Forms, View::Written, View::Bounds, View::Text, View::Attributes, View::Tiles]
            .map(|view| supply.photo(view));
    Ok(Photo::sheet(&photos.into_iter().collect::<Result<Vec<_>, _>>()?, 3))
}

/// The test pattern when all is right, and then on modules that are strapped otherwise.
fn test_patterns() -> Result<Photo> {
    let six = Panel::POWERTIP_24064;
    let eight = six.with_cell(CellWidth::Eight);
    let mut photos = Vec::new();
    for (described, built) in
        [(six, six), (six, eight), (eight, six), (six, six.with_fetched_columns(32))]
    {
        let mut driver = Driver::new(Emulator::new(built), described);
        driver.test_pattern()?;
        photos.push(Photo::new(&driver.bus().picture(), &Module::POWERTIP_24064, 2));
    }
    Ok(Photo::sheet(&photos, 2))
}

/// A bar chart of the manual's table of bus writes.
fn chart(manual: &str) -> Result<String> {
    const SERIES: [(&str, usize, &str); 3] =
        [("t6963c-ui", 2, "#1b7f4b"), ("u8g2, changed rows", 6, "#8a94a6"), ("LVGL", 7, "#c9a227")];
    let table = manual
        .split("\n## ")
        .find(|section| section.starts_with("Bus"))
        .context("the manual has no bus writes")?;
    let rows = table
        .lines()
        .filter(|line| line.starts_with("| `"))
        .map(|line| line.replace(['`', '*', ',', ' '], ""));
    let mut svg = String::from(
        "<svg xmlns='http://www.w3.org/2000/svg' width='720' height='470' font-family='sans-serif' font-size='12'>\n",
    );
    svg.push_str("<rect width='720' height='470' fill='white'/>\n<text x='10' y='22' font-weight='bold'>Bus writes per update</text>\n");
    for (x, (name, _, color)) in [220, 340, 520].into_iter().zip(SERIES) {
        writeln!(
            svg,
            "<rect x='{x}' y='12' width='12' height='12' fill='{color}'/><text x='{}' y='22'>{name}</text>",
            x + 18
        )?;
    }
    for (top, row) in (40..).step_by(53).zip(rows.take(8)) {
        let cells: Vec<_> = row.split('|').collect();
        writeln!(svg, "<text x='10' y='{}'>{}</text>", top + 26, cells[1])?;
        for (y, (_, column, color)) in (top..).step_by(15).zip(SERIES) {
            let writes: f64 = cells[column].parse()?;
            let width = writes / 8.0;
            writeln!(
                svg,
                "<rect x='80' y='{y}' width='{width:.1}' height='13' fill='{color}'/><text x='{:.1}' y='{}'>{writes:.0}</text>",
                width + 85.0,
                y + 11
            )?;
        }
    }
    Ok(svg + "</svg>\n")
}

fn draw(folder: &Path, docs: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    let keys = "enter right up up enter enter enter down enter right down enter enter wait:600 down down enter down down enter wait:900";
    app::<Supply>(Module::PACIFIC_240128, 3)
        .film(&keys.parse()?)?
        .save(folder.join("supply.gif"))?;
    apps()?.save(folder.join("apps.png"))?;
    instruments()?.save(folder.join("instruments.png"))?;
    modern()?.save(folder.join("modern.png"))?;
    styles()?.save(folder.join("charts.png"))?;
    languages()?.save(folder.join("printer.png"))?;
    icons()?.save(folder.join("icons.png"))?;
    widgets()?.save(folder.join("widgets.png"))?;
    themes()?.save(folder.join("themes.png"))?;
    inspector()?.save(folder.join("inspector.png"))?;
    test_patterns()?.save(folder.join("test-pattern.png"))?;
    Ok(fs::write(
        folder.join("writes.svg"),
        chart(&fs::read_to_string(docs.join("performance.md"))?)?,
    )?)
}

fn contents(folder: &Path) -> Result<std::collections::BTreeMap<std::ffi::OsString, Vec<u8>>> {
    fs::read_dir(folder)?
        .map(|entry| {
            entry
                .and_then(|entry| Ok((entry.file_name(), fs::read(entry.path())?)))
                .map_err(Into::into)
        })
        .collect()
}

fn main() -> Result<()> {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR"));
    if std::env::args().all(|argument| argument != "--check") {
        return draw(&docs.join("pictures"), docs);
    }
    let scratch = tempfile::tempdir()?;
    draw(scratch.path(), docs)?;
    let (fresh, stored) = (contents(scratch.path())?, contents(&docs.join("pictures"))?);
    let stale: std::collections::BTreeSet<_> = fresh
        .keys()
        .chain(stored.keys())
        .filter(|&name| fresh.get(name) != stored.get(name))
        .collect();
    ensure!(stale.is_empty(), "{stale:?} are stale; run `cargo run --release --example pictures`");
    Ok(())
}
