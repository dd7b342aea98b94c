//! Reading and writing, with errors that name the file.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use t6963c_ui_simulator::Outputs;
use t6963c_ui_simulator::emulator::Picture;

/// The largest file that is read.
const MOST_MEGABYTES: u64 = 128;

pub(crate) fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = File::open(path)
        .and_then(|file| file.take((MOST_MEGABYTES << 20) + 1).read_to_end(&mut bytes));
    read.with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(
        bytes.len() as u64 <= MOST_MEGABYTES << 20,
        "{} is larger than {MOST_MEGABYTES} MB",
        path.display()
    );
    Ok(bytes)
}

/// Replaces one file, whole or not at all. A command with several outputs collects them in
/// [`Outputs`], and commits those when nothing else can fail.
pub(crate) fn write(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    Ok(Outputs::write(|outputs| outputs.add(path, bytes.as_ref()))?)
}

/// Fails unless these files can all be written. It changes none.
pub(crate) fn check_writable<'a>(paths: impl IntoIterator<Item = &'a Path>) -> Result<()> {
    let mut trial = Outputs::new();
    Ok(paths.into_iter().try_for_each(|path| trial.add(path, io::empty()))?)
}

/// Prints to standard output. A reader that has seen enough is no error.
pub(crate) fn print(text: &str) -> Result<()> {
    match writeln!(io::stdout(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(error).context("cannot write to standard output")
        }
        _ => Ok(()),
    }
}

/// Which of the `allowed` endings the file of `--out` has.
pub(crate) fn ending(path: &Path, allowed: &[&'static str]) -> Result<&'static str> {
    let found = allowed
        .iter()
        .find(|ending| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending)));
    found.copied().with_context(|| {
        format!("--out {} must end in one of: .{}", path.display(), allowed.join(", ."))
    })
}

/// The file of an optional `--out`, with its [`ending`].
pub(crate) fn out<'a>(
    path: Option<&'a Path>,
    allowed: &[&'static str],
) -> Result<Option<(&'a Path, &'static str)>> {
    let Some(path) = path else { return Ok(None) };
    Ok(Some((path, ending(path, allowed)?)))
}

/// A one-bit BMP file in which the dots that are on are black.
pub(crate) fn bmp(picture: &Picture) -> Vec<u8> {
    const HEADERS: u32 = 14 + 40 + 8;
    let pad = |mut row: Vec<u8>| {
        row.resize(row.len().next_multiple_of(4), 0);
        row
    };
    let (rows, size): (Vec<u8>, _) =
        (picture.packed_rows().rev().flat_map(pad).collect(), picture.size());
    let (length, one_plane_of_one_bit, white, black) =
        (rows.len() as u32, 0x0001_0001, 0x00FF_FFFF, 0);
    let words = [
        HEADERS + length,
        0,
        HEADERS,
        40,
        size.width,
        size.height,
        one_plane_of_one_bit,
        0,
        length,
        0,
        0,
        2,
        0,
        white,
        black,
    ];
    b"BM".iter().copied().chain(words.into_iter().flat_map(u32::to_le_bytes)).chain(rows).collect()
}
