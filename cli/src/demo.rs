use std::path::PathBuf;

use anyhow::Result;
use clap::builder::TypedValueParser;
use t6963c_ui::{Theme, themes};
use t6963c_ui_apps::App;
use t6963c_ui_apps::analyser::Analyser;
use t6963c_ui_apps::controller::Controller;
use t6963c_ui_apps::dro::Dro;
use t6963c_ui_apps::gallery::Gallery;
use t6963c_ui_apps::multimeter::Multimeter;
use t6963c_ui_apps::printer::{LANGUAGES, Printer};
use t6963c_ui_apps::reflow::Reflow;
use t6963c_ui_apps::supply::Supply;
use t6963c_ui_simulator::{Module, Outputs, Script, Simulator, View};

use crate::files;
use crate::options::{self, Straps};

type Run = fn(&Demo) -> Result<()>;

const APPS: &[(&str, Run)] = &[
    ("supply", Demo::run_app::<Supply>),
    ("multimeter", Demo::run_app::<Multimeter>),
    ("controller", Demo::run_app::<Controller>),
    ("reflow", Demo::run_app::<Reflow>),
    ("analyser", Demo::run_app::<Analyser>),
    ("dro", Demo::run_app::<Dro>),
    ("printer", Demo::run_app::<Printer>),
    ("gallery", Demo::run_app::<Gallery>),
];

/// Runs an instrument app in the simulator
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  t6963c demo multimeter --panel bolymin-12864 --keys \"right enter\" --out meter.png"
)]
pub(crate) struct Demo {
    /// The app
    #[arg(default_value = "supply", value_parser = app_names())]
    app: String,
    /// Print the names of the apps
    #[arg(long)]
    list: bool,
    /// A module's name, or a size in dots
    #[arg(long, default_value = "pacific-240128", value_name = "NAME|WxH")]
    panel: Module,
    #[command(flatten)]
    straps: Straps,
    /// The theme, in place of the app's own
    #[arg(long, value_name = "NAME", value_parser = theme_parser())]
    theme: Option<&'static Theme>,
    /// The language. Only the printer is translated; other apps get the words that they share with it
    #[arg(long, value_name = "CODE", value_parser = language_parser())]
    language: Option<usize>,
    /// Mount the panel turned by 180°. A .pbm and tap:X,Y keep to the dots as they are scanned
    #[arg(long)]
    upside_down: bool,
    /// Press these first: up, down, left, right, enter, back, cw, ccw, soft:N, tap:X,Y, wait:MS, or a character
    #[arg(
        long,
        default_value = "",
        hide_default_value = true,
        value_name = "WORDS",
        allow_hyphen_values = true
    )]
    keys: Script,
    /// Save every bus write from power-up
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// Open no window; save the last picture as .png or .pbm, or the keys as an animated .gif
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Pixels across a dot
    #[arg(long, default_value_t = 4, value_parser = clap::value_parser!(u32).range(1..=12))]
    zoom: u32,
    /// Print the inspector's report, and show this in a .png: glass, text, attributes, graphics, tiles, forms, written or bounds
    #[arg(long, value_name = "VIEW")]
    inspect: Option<View>,
}

fn app_names() -> Vec<&'static str> {
    APPS.iter().map(|&(name, _)| name).collect()
}

/// Gives an index into `LANGUAGES`.
fn language_parser() -> impl TypedValueParser<Value = usize> {
    options::one_of(LANGUAGES.iter().map(|&(code, _)| code).zip(0..))
}

fn theme_parser() -> impl TypedValueParser<Value = &'static Theme> {
    options::one_of(themes::ALL.iter().map(|&theme| (theme.name, theme)))
}

impl Demo {
    pub(crate) fn run(&self) -> Result<()> {
        if self.list {
            return files::print(&app_names().join("\n"));
        }
        APPS.iter().filter(|(name, _)| *name == self.app).try_for_each(|(_, run)| run(self))
    }

    fn run_app<A: App + 'static>(&self) -> Result<()> {
        let module = self.panel.with_panel(self.straps.apply(self.panel.panel()));
        options::check(module, "--panel")?;
        let out = files::out(self.out.as_deref(), &["png", "pbm", "gif"])?;
        // Better to fail now than when the window closes or the film ends.
        files::check_writable(self.out.iter().chain(&self.trace).map(PathBuf::as_path))?;

        let mut simulator = self.simulator::<A>(module);
        let mut outputs = Outputs::new();
        if let Some((path, "gif")) = out {
            simulator.film(&self.keys)?.add_to(&mut outputs, path)?;
        } else {
            simulator.play(&self.keys)?;
            match out {
                Some((path, "png")) => {
                    simulator
                        .photo(self.inspect.unwrap_or_default())?
                        .add_to(&mut outputs, path)?;
                }
                Some((path, _)) => simulator.add_to(&mut outputs, path)?,
                None => {
                    return simulator.preview_with(&self.app, |simulator, outputs| {
                        self.finish(simulator, outputs)
                    });
                }
            }
        }
        self.finish(&mut simulator, &mut outputs)?;
        Ok(outputs.commit()?)
    }

    fn simulator<A: App + 'static>(&self, module: Module) -> Simulator<A> {
        let mut simulator =
            Simulator::new(A::NEW).on(module).zoom(self.zoom).on_update(A::tick).on_action(A::act);
        if let Some(index) = self.language
            && !simulator.page_mut().choose_language(index)
        {
            simulator = simulator.language(LANGUAGES[index].1);
        }
        if let Some(theme) = self.theme {
            simulator = simulator.theme(theme);
        }
        if self.upside_down {
            simulator = simulator.upside_down();
        }
        if self.trace.is_some() {
            simulator = simulator.tracing();
        }
        simulator
    }

    /// Adds the trace and prints the report, if they were asked for.
    fn finish<A: App>(&self, simulator: &mut Simulator<A>, outputs: &mut Outputs) -> Result<()> {
        if let (Some(path), Some(trace)) = (&self.trace, simulator.trace()) {
            outputs.add(path, trace.to_string().as_bytes())?;
        }
        if self.inspect.is_some() {
            files::print(&simulator.report()?)?;
        }
        Ok(())
    }
}
