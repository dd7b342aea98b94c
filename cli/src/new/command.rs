//! Checks the arguments, and writes the project whole or not at all.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use t6963c_ui_simulator::Outputs;

use super::template::{self, Board};
use crate::files;

/// Writes a project with a page, a preview, a test, and firmware for a board
#[derive(clap::Args)]
#[command(after_help = "Example:\n  t6963c new supply --board pico --git ~/t6963c-ui")]
pub(crate) struct New {
    /// The project's folder, which must be empty or not exist yet
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// The board that the firmware is for
    #[arg(long, ignore_case = true)]
    board: Board,
    /// The library's git repository: its URL, or the folder of a clone
    #[arg(long, value_name = "URL")]
    git: String,
}

impl New {
    pub(crate) fn run(&self) -> Result<()> {
        let git = repository_url(&self.git)?;
        let folder = std::path::absolute(&self.folder)?;
        check_empty(&folder)?;
        let project = template::files(self.board, &package_name(&folder), &git);

        let mut made = Vec::new();
        let written = write(&folder, &project, &mut made);
        if written.is_err() {
            // The first error is the one to report.
            made.iter().rev().for_each(|folder| drop(fs::remove_dir(folder)));
        }
        written?;
        files::print(&format!(
            "Wrote {}. Its README.md has the wiring. There, run:\n  \
             cargo test\n  \
             cargo run --example preview\n  \
             cd firmware && cargo run --release",
            self.folder.display()
        ))
    }
}

fn check_empty(folder: &Path) -> Result<()> {
    let name = folder.display();
    match fs::read_dir(folder).map(|mut entries| entries.next()) {
        Ok(None) => Ok(()),
        Ok(Some(_)) => {
            bail!("{name} is not empty; name an empty folder, or one that does not exist")
        }
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        Err(error) => Err(error).with_context(|| format!("cannot use {name} as a folder")),
    }
}

/// Writes the files into `folder`, and lists in `made` each folder that it had to make.
fn write(folder: &Path, project: &[(&str, String)], made: &mut Vec<PathBuf>) -> Result<()> {
    let mut outputs = Outputs::new();
    for (path, text) in project {
        let path = folder.join(path);
        let missing: Vec<_> =
            path.ancestors().skip(1).take_while(|above| !above.exists()).collect();
        for above in missing.into_iter().rev() {
            fs::create_dir(above).with_context(|| format!("cannot make {}", above.display()))?;
            made.push(above.into());
        }
        outputs.add(&path, text.as_bytes())?;
    }
    Ok(outputs.commit()?)
}

/// The folder's name, as far as cargo allows that for a package.
fn package_name(folder: &Path) -> String {
    let name = folder.file_name().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    let words =
        name.split(|character: char| !character.is_ascii_alphanumeric() && character != '_');
    let mut words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    if words.first().is_none_or(|word| word.starts_with(|first: char| first.is_ascii_digit())) {
        words.insert(0, "instrument");
    }
    words.join("-")
}

/// The URL that cargo needs for `--git`, with nothing in it that would end a TOML string.
fn repository_url(git: &str) -> Result<String> {
    if git.contains("://") {
        return Ok(escaped(git, ""));
    }
    ensure!(
        Path::new(git).is_dir(),
        "--git {git:?} is neither a folder nor a URL, such as https://host/path or ssh://git@host/path"
    );
    let clone = std::path::absolute(git)?;
    let clone = clone.to_str().context("the path of --git is not Unicode")?;
    let clone = clone.replace(std::path::MAIN_SEPARATOR, "/");
    Ok(format!("file:///{}", escaped(clone.trim_start_matches('/'), "%#?")))
}

/// Percent-encodes what no URL may hold, and the characters of `also`.
fn escaped(text: &str, also: &str) -> String {
    let encode = |byte: u8| {
        let is_plain = byte.is_ascii_graphic() && !b"\"\\".contains(&byte);
        if is_plain && !also.as_bytes().contains(&byte) {
            char::from(byte).to_string()
        } else {
            format!("%{byte:02X}")
        }
    };
    text.bytes().map(encode).collect()
}
