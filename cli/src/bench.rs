use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use t6963c_ui::driver::bus::{Bus, Channel};
use t6963c_ui::driver::{Driver, Waits};
use t6963c_ui::{Full, Millis, Page, Panel, Ui};
use t6963c_ui_apps::App;
use t6963c_ui_apps::controller::Controller;
use t6963c_ui_apps::multimeter::Multimeter;
use t6963c_ui_apps::scenes::{self, Runner, Scene};
use t6963c_ui_apps::supply::Supply;
use t6963c_ui_simulator::emulator::Trace;
use t6963c_ui_simulator::{Outputs, Simulator};

use crate::files;

const PANEL: Panel = Panel::PACIFIC_240128;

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

/// Counts the bus writes and the time of fourteen scenes and three apps, on an emulated 240×128 panel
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

/// A figure for each update after the first frame.
#[derive(Default)]
struct Series(Vec<f64>);

impl Series {
    fn mean(&self) -> f64 {
        self.0.iter().sum::<f64>() / self.0.len() as f64
    }

    fn worst(&self) -> f64 {
        self.0.iter().copied().fold(0.0, f64::max)
    }
}

struct Figures {
    name: &'static str,
    /// On a bus that polls the status.
    writes: Series,
    /// The least that the controller needs for those writes.
    least_milliseconds: Series,
    /// The driver's waits on a bus that cannot read, which gets a plan of its own.
    write_only_microseconds: Series,
    trace: Trace,
}

/// A bus that cannot read, and adds up the driver's default waits.
struct WriteOnly(Duration);

impl Bus for WriteOnly {
    type Error = std::convert::Infallible;

    fn write(&mut self, channel: Channel, byte: u8) -> Result<(), Self::Error> {
        self.0 += Waits::for_panel(&PANEL).after(channel, byte);
        Ok(())
    }

    fn read(&mut self, _: Channel) -> Result<Option<u8>, Self::Error> {
        Ok(None)
    }

    fn delay_ns(&mut self, _: u32) {}
}

/// Draws the first frame, and then measures `updates` more. `step` sets the values of one, and
/// returns its time.
fn measure<P: Page>(
    name: &'static str,
    page: fn() -> P,
    updates: u32,
    step: fn(&mut P, u32) -> Millis,
) -> Result<Figures> {
    let mut polled = Simulator::new(page()).on(PANEL).tracing();
    let (mut page, mut ui) = (page(), Box::new(Ui::<Full>::full()));
    let mut write_only = Driver::new(WriteOnly(Duration::ZERO), PANEL);
    let [mut writes, mut least_milliseconds, mut write_only_microseconds] =
        <[Series; 3]>::default();
    for n in 0..=updates {
        let now = step(polled.page_mut(), n);
        let count = polled.update_at(now);
        step(&mut page, n);
        ui.update(&mut page, now, &mut write_only).map_err(|error| anyhow!("{name}: {error}"))?;
        let waited = std::mem::take(&mut write_only.bus_mut().0);
        if n > 0 {
            let least = polled.emulator().least_time(polled.emulator().log());
            writes.0.push(count as f64);
            least_milliseconds.0.push(1e3 * least.as_secs_f64());
            write_only_microseconds.0.push(1e6 * waited.as_secs_f64());
        }
    }
    let trace = polled.trace().cloned().unwrap_or_default();
    Ok(Figures { name, writes, least_milliseconds, write_only_microseconds, trace })
}

struct Scenes(Vec<Result<Figures>>);

impl Runner for Scenes {
    fn run<S: Scene>(&mut self) {
        self.0.push(measure(S::NAME, S::new, S::UPDATES, |scene, n| {
            scene.step(n);
            scenes::time_of(n)
        }));
    }
}

/// An app's first screen, with a new measurement in each of 200 updates.
fn app<A: App + 'static>(name: &'static str) -> Result<Figures> {
    measure(
        name,
        || A::NEW,
        200,
        |app, n| {
            let now = Millis(250 * n);
            app.tick(now);
            now
        },
    )
}

impl Bench {
    pub(crate) fn run(&self) -> Result<()> {
        let mut scenes = Scenes(Vec::new());
        scenes::run_all(&mut scenes);
        let scenes: Vec<_> = scenes.0.into_iter().collect::<Result<_>>()?;
        let mut outputs = Outputs::new();
        if let Some(folder) = &self.traces {
            std::fs::create_dir_all(folder)
                .with_context(|| format!("cannot create {}", folder.display()))?;
            for Figures { name, trace, .. } in &scenes {
                outputs.add(&folder.join(format!("{name}.trace")), trace.to_string().as_bytes())?;
            }
        }
        files::print(&if self.json { json(&scenes) } else { table(&scenes)? })?;
        Ok(outputs.commit()?)
    }
}

fn json(scenes: &[Figures]) -> String {
    let entry = |figures: &Figures| {
        let fields = [
            ("writes_per_update", figures.writes.mean()),
            ("least_milliseconds_per_update", figures.least_milliseconds.mean()),
            ("worst_writes", figures.writes.worst()),
            ("write_only_microseconds_per_update", figures.write_only_microseconds.mean()),
            ("worst_write_only_microseconds", figures.write_only_microseconds.worst()),
        ];
        let fields = fields.map(|(key, figure)| format!(r#""{key}": {figure:.3}"#));
        format!(r#"  "{}": {{{}}}"#, figures.name, fields.join(", "))
    };
    format!("{{\n{}\n}}", scenes.iter().map(entry).collect::<Vec<_>>().join(",\n"))
}

fn table(scenes: &[Figures]) -> Result<String> {
    let row = |Figures { name, writes, write_only_microseconds: time, .. }: &Figures| {
        let peers = PEERS.iter().filter(|(scene, _)| scene == name).flat_map(|(_, peers)| peers);
        let peers: String = peers.map(|writes| format!("{writes:>11}")).collect();
        format!(
            "{name:<11}{:>8.1}{:>8.0}{:>10.0}{:>8.0}{peers}\n",
            writes.mean(),
            writes.worst(),
            time.mean(),
            time.worst()
        )
    };
    let apps = [
        app::<Supply>("supply")?,
        app::<Multimeter>("multimeter")?,
        app::<Controller>("controller")?,
    ];
    Ok(format!(
        "Each update on a 240x128 panel: its writes on a bus that polls, and its time on one that cannot read.\n\n\
         {:17}writes      microseconds       writes of the peers\n\
         scene          mean   worst      mean   worst       u8g2  u8g2 rows       LVGL\n{}\napp\n{}\n\
         The times are the driver's default waits; no real panel was measured.",
        "",
        scenes.iter().map(row).collect::<String>(),
        apps.iter().map(row).collect::<String>(),
    ))
}
