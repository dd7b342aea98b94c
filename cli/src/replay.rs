use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use t6963c_ui::driver::bus::Channel;
use t6963c_ui::{Panel, PanelError, Ram};
use t6963c_ui_simulator::emulator::{BusWrite, Emulator, Trace};
use t6963c_ui_simulator::{Module, Outputs, Photo};

use crate::files;
use crate::options::{self, Straps};

/// More faults than this are only counted.
const MOST_LISTED: usize = 20;
const MOST_LINES_IN_A_SCAN: u16 = 128;

/// Runs a bus trace on the emulator, and reports protocol faults
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  t6963c replay boot.trace --size 240x128 --cell 8 --out boot.png"
)]
pub(crate) struct Replay {
    /// The trace: `C 24` is a command, `D 00 18` are data bytes, and `#` begins a comment
    trace: PathBuf,
    /// The panel's size in dots, or a module's name
    #[arg(long, value_name = "WxH")]
    size: Module,
    #[command(flatten)]
    straps: Straps,
    /// The display RAM in KB, above which it mirrors: 4, 8, 32 or 64
    #[arg(long, default_value = "64", value_name = "KB", value_parser = ram)]
    ram: Ram,
    /// Save the picture as .png or .pbm
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

fn ram(text: &str) -> Result<Ram> {
    let sizes = [Ram::Kb4, Ram::Kb8, Ram::Kb32, Ram::Kb64];
    sizes
        .into_iter()
        .find(|ram| text.parse() == Ok(ram.bytes() >> 10))
        .context("use 4, 8, 32 or 64")
}

/// Whether the address pointer is ever set to 8000H or more.
fn addresses_second_scan(writes: &[(usize, BusWrite)]) -> bool {
    const SET_ADDRESS: BusWrite = BusWrite { channel: Channel::Control, byte: 0x24 };
    writes.windows(2).any(|pair| matches!(pair, [(_, high), (_, SET_ADDRESS)] if high.byte >= 0x80))
}

impl Replay {
    fn strapped(&self, panel: Panel) -> Panel {
        self.straps.apply(panel).with_ram(self.ram)
    }

    pub(crate) fn run(&self) -> Result<()> {
        let module = self.size.with_panel(self.strapped(self.size.panel()));
        // Another client has its own use of the RAM and the scan, and wrong straps are worth seeing.
        if !matches!(
            module.panel().check(),
            Err(PanelError::TooLittleRam { .. }
                | PanelError::TooFewColumns { .. }
                | PanelError::TooManyLines)
        ) {
            options::check(module, "--size")?;
        }
        let out = files::out(self.out.as_deref(), &["png", "pbm"])?;
        let name = self.trace.display();
        let writes =
            Trace::decode(&files::read(&self.trace)?).writes().with_context(|| name.to_string())?;
        ensure!(!writes.is_empty(), "{name} holds no bus writes");

        // A tall size stands for dual scan, unless the trace shows that its client took it as single.
        let (width, height) = (module.panel().width(), module.panel().height());
        let is_single_scan = height > MOST_LINES_IN_A_SCAN && !addresses_second_scan(&writes);
        let panel =
            if is_single_scan { self.strapped(Panel::new(width, height)) } else { module.panel() };
        let mut emulator = Emulator::new(panel);
        for &(line, write) in &writes {
            let known = emulator.violations().len();
            emulator.play(write);
            for violation in emulator.violations().iter().take(MOST_LISTED).skip(known) {
                eprintln!("{name}: line {line}: {violation}");
            }
        }
        emulator.set_blink_shown(true);
        let faults = emulator.violations().len();
        let mut outputs = Outputs::new();
        match out {
            // The picture helps to find a fault, but a command that fails replaces no file.
            Some((path, _)) if faults > 0 && path.is_file() => {
                eprintln!(
                    "{} stays as it was. To see this picture, name a new file.",
                    path.display()
                );
            }
            Some((path, "png")) => {
                Photo::new(&emulator.picture(), &module, 4).add_to(&mut outputs, path)?
            }
            Some((path, _)) => outputs.add(path, emulator.picture().to_pbm().as_slice())?,
            None => {}
        }
        if faults == 0 {
            files::print(&format!("{} bus writes, no protocol faults", writes.len()))?;
        }
        outputs.commit()?;
        ensure!(faults == 0, "protocol faults: {faults} in {} bus writes", writes.len());
        Ok(())
    }
}
