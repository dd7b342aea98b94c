//! Options that several commands share.

use anyhow::{Context, Result, bail};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use t6963c_ui::{CellWidth, Panel};
use t6963c_ui_simulator::Module;

/// How the module is strapped.
#[derive(clap::Args)]
pub(crate) struct Straps {
    /// The width of a cell in dots: 6 or 8
    #[arg(long, default_value = "6", value_name = "6|8", value_parser = cell)]
    cell: CellWidth,
    /// The columns that the controller fetches: 32, 40, 64 or 80 [default: the fewest that do]
    #[arg(long, value_name = "N", value_parser = columns)]
    columns: Option<u8>,
    /// The lower half of the panel reads its RAM from 8000H on
    #[arg(long)]
    dual_scan: bool,
}

impl Straps {
    pub(crate) fn apply(&self, panel: Panel) -> Panel {
        let panel = panel.with_cell(self.cell).with_fetched_columns(self.columns.unwrap_or(0));
        if self.dual_scan { panel.with_dual_scan() } else { panel }
    }
}

/// Refuses a panel that cannot work, in the name of the option that gave it.
pub(crate) fn check(module: Module, option: &str) -> Result<()> {
    module.panel().check().with_context(|| format!("the panel that {option} gives cannot work"))
}

/// Takes one of these names, which the help then lists, and gives its value.
pub(crate) fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let choices = Vec::from_iter(choices);
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name)).try_map(move |chosen| {
        let choice = choices.iter().find(|(name, _)| *name == chosen);
        choice.map(|&(_, value)| value).ok_or("it is not in the list")
    })
}

fn cell(text: &str) -> Result<CellWidth> {
    match text {
        "6" => Ok(CellWidth::Six),
        "8" => Ok(CellWidth::Eight),
        _ => bail!("use 6 or 8"),
    }
}

fn columns(text: &str) -> Result<u8> {
    text.parse()
        .ok()
        .filter(|columns| [32, 40, 64, 80].contains(columns))
        .context("use 32, 40, 64 or 80")
}
