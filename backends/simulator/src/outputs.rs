//! Writes files so that a failure damages none.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::error::Error;

/// Linux follows no more symbolic links than this.
const MOST_LINKS: usize = 40;
/// These lead to a file that the caller holds open, and would not see replaced.
const OPEN_FILES: [&str; 4] = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"];

/// Files that are written beside their places, and moved there together by [`commit`](Self::commit).
/// Dropping this leaves every file as it was.
#[derive(Debug, Default)]
pub struct Outputs {
    drafts: Vec<Draft>,
    /// What cannot be replaced, and must be written into: pipes, devices, open files, and files in
    /// folders that take no other file.
    streams: Vec<(PathBuf, Vec<u8>)>,
}

#[derive(Debug)]
struct Draft {
    /// As the user gave it.
    path: PathBuf,
    /// The file that the path leads to.
    place: PathBuf,
    file: NamedTempFile,
}

impl Outputs {
    /// No files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Writes the files that `add` adds, unless it fails.
    pub fn write(add: impl FnOnce(&mut Self) -> Result<(), Error>) -> Result<(), Error> {
        let mut outputs = Self::new();
        add(&mut outputs)?;
        outputs.commit()
    }

    /// Prepares a file. Nothing changes at `path` yet.
    pub fn add(&mut self, path: &Path, contents: impl Read) -> Result<(), Error> {
        self.prepare(path, contents).map_err(|reason| Error::file(path, reason))
    }

    /// Puts all files in their places.
    pub fn commit(self) -> Result<(), Error> {
        // These can still fail in many ways, so they go first.
        for (path, contents) in self.streams {
            fs::write(&path, contents).map_err(|reason| Error::file(&path, reason))?;
        }
        for Draft { path, place, file } in self.drafts {
            file.persist(place).map_err(|failure| Error::file(&path, failure.error))?;
        }
        Ok(())
    }

    fn prepare(&mut self, path: &Path, mut contents: impl Read) -> io::Result<()> {
        let Some(mut draft) = Draft::begin(path)? else {
            let mut bytes = Vec::new();
            contents.read_to_end(&mut bytes)?;
            self.streams.push((path.into(), bytes));
            return Ok(());
        };
        if self.drafts.iter().any(|other| other.place == draft.place) {
            return Err(io::Error::other("it is named for two outputs"));
        }
        io::copy(&mut contents, draft.file.as_file_mut())?;
        self.drafts.push(draft);
        Ok(())
    }
}

impl Draft {
    /// An empty file that can take the place of `path`, or `None` if that cannot be replaced.
    fn begin(path: &Path) -> io::Result<Option<Self>> {
        if OPEN_FILES.iter().any(|name| path.starts_with(name)) {
            return Ok(None);
        }
        let existing = match fs::metadata(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            found => Some(found?),
        };
        if let Some(metadata) = &existing {
            if !metadata.is_file() && !metadata.is_dir() {
                return Ok(None);
            }
            // This refuses a folder, and a write-protected file, which a rename would replace.
            File::options().write(true).open(path)?;
        }

        let (folder, place) = locate(path)?;
        // A file that is made this way has the usual permissions, not those of a secret.
        let made = tempfile::Builder::new().make_in(folder, |name| File::create_new(name));
        let file = match made {
            Err(error) if existing.is_some() && error.kind() == ErrorKind::PermissionDenied => {
                return Ok(None);
            }
            made => made?,
        };
        if let Some(metadata) = existing {
            file.as_file().set_permissions(metadata.permissions())?;
        }
        Ok(Some(Self { path: path.into(), place, file }))
    }
}

/// The folder and the file that `path` leads to through any links. The file need not exist.
fn locate(path: &Path) -> io::Result<(PathBuf, PathBuf)> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let Ok(target) = path.read_link() else { break };
        path.pop();
        path.push(target);
    }
    let ends_in_slash = path.to_string_lossy().ends_with(std::path::is_separator);
    match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) if !ends_in_slash => {
            let folder = folder.canonicalize()?;
            Ok((folder.clone(), folder.join(name)))
        }
        _ => Err(ErrorKind::IsADirectory.into()),
    }
}
