use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result};
use t6963c_ui::Page;
use t6963c_ui_apps::App;
use t6963c_ui_apps::controller::Controller;
use t6963c_ui_apps::multimeter::Multimeter;
use t6963c_ui_apps::scenes::{self, Runner, Scene};
use t6963c_ui_apps::supply::Supply;
use t6963c_ui_simulator::Simulator;
use t6963c_ui_simulator::emulator::Trace;

use crate::files;

/// Bus writes per update of u8g2 with a full buffer, u8g2 sending only changed rows, and LVGL.
/// The manual's page on performance gives the method.
const PEERS: [(&str, [u32; 3]); 8] = [
    ("readings", [4480, 2181, 802]),
    ("readout", [4480, 1372, 1525]),
    ("menu", [4480, 560, 605]),
    ("scroll", [4480, 4200, 3700]),
    ("dial", [4480, 1579, 1111]),
    ("trend", [4480, 1960, 1700]),
    ("pages", [4480, 4480, 3880]),
    ("alarm", [4480, 280, 264]),
];

/// Counts the bus writes of eight scenes and of the apps, on an emulated 240×128 panel
#[derive(clap::Args)]
#[command(after_help = "Example:\n  t6963c bench --json --traces traces")]
pub(crate) struct Bench {
    /// Print one JSON object, keyed by the scenes' names
    #[arg(long)]
    json: bool,
    /// Save each scene's bus writes as DIR/SCENE.trace
    #[arg(long, value_name = "DIR")]
    traces: Option<PathBuf>,
}

/// The means over a run's updates.
struct Figures {
    name: &'static str,
    writes: f64,
    milliseconds: f64,
    trace: Trace,
}

/// Draws the first frame, and then counts `updates` more.
fn measure<P: Page>(
    name: &'static str,
    simulator: Simulator<P>,
    updates: u32,
    mut step: impl FnMut(&mut Simulator<P>, u32) -> usize,
) -> Figures {
    let (mut simulator, mut writes, mut time) = (simulator.tracing(), 0, Duration::ZERO);
    step(&mut simulator, 0);
    for n in 1..=updates {
        writes += step(&mut simulator, n);
        time += simulator.emulator().least_time(simulator.emulator().log());
    }
    let (updates, trace) = (f64::from(updates), simulator.trace().cloned().unwrap_or_default());
    Figures {
        name,
        writes: writes as f64 / updates,
        milliseconds: 1000.0 * time.as_secs_f64() / updates,
        trace,
    }
}

struct Scenes(Vec<Figures>);

impl Runner for Scenes {
    fn run<S: Scene>(&mut self) {
        self.0.push(measure(S::NAME, Simulator::new(S::new()), S::UPDATES, |simulator, n| {
            simulator.page_mut().step(n);
            simulator.update_at(scenes::time_of(n))
        }));
    }
}

/// An app's first screen, with a new measurement in each of 200 updates.
fn app<A: App + 'static>(name: &'static str) -> Figures {
    measure(name, Simulator::new(A::NEW).on_update(A::tick), 200, |simulator, n| {
        simulator.update_at(t6963c_ui::Millis(250 * n))
    })
}

impl Bench {
    pub(crate) fn run(&self) -> Result<()> {
        if let Some(folder) = &self.traces {
            std::fs::create_dir_all(folder)
                .with_context(|| format!("cannot create {}", folder.display()))?;
        }
        let mut scenes = Scenes(Vec::new());
        scenes::run_all(&mut scenes);
        for (folder, scene) in self.traces.iter().cycle().zip(&scenes.0) {
            files::write(&folder.join(format!("{}.trace", scene.name)), scene.trace.to_string())?;
        }
        files::print(&if self.json { json(&scenes.0) } else { table(&scenes.0) })
    }
}

fn json(scenes: &[Figures]) -> String {
    let entry = |Figures { name, writes, milliseconds, .. }: &Figures| {
        format!(
            r#"  "{name}": {{"writes_per_update": {writes:.3}, "least_milliseconds_per_update": {milliseconds:.3}}}"#
        )
    };
    format!("{{\n{}\n}}", scenes.iter().map(entry).collect::<Vec<_>>().join(",\n"))
}

fn table(scenes: &[Figures]) -> String {
    let row = |Figures { name, writes, milliseconds, .. }: &Figures| {
        let peers = PEERS.iter().filter(|(scene, _)| scene == name).flat_map(|(_, peers)| peers);
        format!(
            "{name:<11}{writes:>9.1}{milliseconds:>9.2}{}\n",
            peers.map(|writes| format!("{writes:>11}")).collect::<String>()
        )
    };
    let apps =
        [app::<Supply>("supply"), app::<Multimeter>("multimeter"), app::<Controller>("controller")];
    format!(
        "Bus writes per update, and the least time in which a 240x128 panel takes them.\n\n\
         scene      t6963c-ui       ms       u8g2  u8g2 rows       LVGL\n{}\napp\n{}\n\
         The times come from the datasheet's rates; no real panel was measured.",
        scenes.iter().map(row).collect::<String>(),
        apps.iter().map(row).collect::<String>(),
    )
}
