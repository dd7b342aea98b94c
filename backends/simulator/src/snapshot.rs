//! Snapshots: the text on the panel, and then every dot in block characters.

use std::panic::{self, AssertUnwindSafe};
use std::path::Path;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::{Point, RgbColor, Size};
use t6963c_ui_core::{Memory, Page};
use t6963c_ui_emulator::Picture;

use crate::module::Module;
use crate::photo::Photo;
use crate::simulator::Simulator;

/// Compares a [`Simulator`]'s panel, or a `Picture`, with `tests/snapshots/NAME.snap` in your crate, through insta.
///
/// A new or different snapshot fails the test, and leaves `NAME.snap.png` there with the expected
/// picture, the actual one and their difference. Look at it, and then accept with
/// `INSTA_UPDATE=always cargo test` or `cargo insta review`.
///
/// ```no_run
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::{Simulator, assert_snapshot}};
/// let mut simulator = Simulator::widget(Toggle::new((), "Output"));
/// assert_snapshot!(simulator, "output_off");
/// ```
#[macro_export]
macro_rules! assert_snapshot {
    ($simulator:expr, $name:expr $(,)?) => {
        $crate::check_snapshot(
            {
                use $crate::Subject as _;
                $simulator.capture()
            },
            env!("CARGO_MANIFEST_DIR"),
            &$name,
            |name, panel| $crate::insta::assert_snapshot!(name, panel),
        )
    };
}

/// What [`assert_snapshot`] takes.
pub trait Subject {
    /// The dots, and the text that they show.
    fn capture(&mut self) -> (Picture, String);
}

impl<P: Page, M: Memory> Subject for Simulator<P, M> {
    fn capture(&mut self) -> (Picture, String) {
        (self.picture(), self.text())
    }
}

impl Subject for Picture {
    fn capture(&mut self) -> (Picture, String) {
        (self.clone(), String::new())
    }
}

/// What [`assert_snapshot`] does round insta's own assertion.
#[track_caller]
pub fn check_snapshot(
    (actual, text): (Picture, String),
    package: &str,
    name: &str,
    assert: impl FnOnce(&str, &str),
) {
    // insta would change such a name, and the picture would not be found beside its snapshot.
    assert!(!name.contains(['/', '\\']), "a snapshot's name must not contain a slash");
    let folder = Path::new(package).join("tests/snapshots");
    let text: String =
        text.lines().filter(|line| !line.is_empty()).map(|line| format!("> {line}\n")).collect();
    let snapshot = format!("{}x{}\n{text}{actual}", actual.size().width, actual.size().height);

    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(&folder);
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    let photo = folder.join(format!("{name}.snap.png"));
    let Err(failure) =
        panic::catch_unwind(AssertUnwindSafe(|| settings.bind(|| assert(name, &snapshot))))
    else {
        // There is one only after an earlier failure.
        let _ = std::fs::remove_file(photo);
        return;
    };

    let expected =
        dots(&std::fs::read_to_string(folder.join(format!("{name}.snap"))).unwrap_or_default());
    // If the folder cannot be made, saving says so.
    let _ = std::fs::create_dir_all(&folder);
    match comparison(&expected, &actual).save(&photo) {
        Ok(()) => eprintln!("Expected, actual and difference: {}", photo.display()),
        Err(error) => eprintln!("{error}"),
    }
    panic::resume_unwind(failure);
}

/// The expected picture, the actual one, and in red the dots that differ.
fn comparison(expected: &Picture, actual: &Picture) -> Photo {
    let (module, zoom) = (&Module::PACIFIC_240128, 4);
    let both = expected.size().component_max(actual.size());
    let differing = Picture::from_fn(both, |at| expected.get(at) != actual.get(at));
    let photos = [
        Photo::new(expected, module, zoom),
        Photo::new(actual, module, zoom),
        Photo::tinted(&differing, module, zoom, |at| differing.get(at).then_some(Rgb888::RED)),
    ];
    Photo::sheet(&photos, 1)
}

/// The dots in the text of a snapshot.
fn dots(snapshot: &str) -> Picture {
    let lines: Vec<Vec<_>> = snapshot
        .lines()
        .filter_map(|line| Some(line.strip_prefix('|')?.strip_suffix('|')?.chars().collect()))
        .collect();
    let size = Size::new(lines.first().map_or(0, Vec::len) as u32, 2 * lines.len() as u32);
    Picture::from_fn(size, |Point { x, y }| {
        matches!(
            (lines[y as usize / 2].get(x as usize), y % 2),
            (Some('█'), _) | (Some('▀'), 0) | (Some('▄'), 1)
        )
    })
}
