//! The command, run as a user runs it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use image::{Rgba, RgbaImage};
use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;
use t6963c_ui_simulator::emulator::Picture;

/// A folder to run the command in.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// Runs the command, and returns all that it printed. `_` stands for a space in an argument.
    fn run(&self, arguments: &str) -> Result<String, String> {
        let mut command = Command::new(env!("CARGO_BIN_EXE_t6963c"));
        command
            .args(arguments.split(' ').map(|word| word.replace('_', " ")))
            .current_dir(self.0.path());
        let output = command.env("SDL_VIDEODRIVER", "dummy").output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(!text.contains("panicked"), "{text}");
        if output.status.success() { Ok(text) } else { Err(text) }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.path(name), bytes).unwrap();
    }

    /// Each name in it, with the text of the file.
    fn contents(&self) -> BTreeMap<PathBuf, Option<String>> {
        let paths = fs::read_dir(self.0.path()).unwrap().map(|entry| entry.unwrap().path());
        paths.map(|path| (path.clone(), fs::read_to_string(path).ok())).collect()
    }

    /// The picture of a BMP file in the image widget, as a PBM file.
    fn in_widget(&self, name: &str, width: u16, height: u16) -> Result<Vec<u8>, ImageError> {
        Ok(Simulator::widget(Image::new(self.read(name).leak())?)
            .on(Panel::new(width, height))
            .picture()
            .to_pbm())
    }
}

fn shared(name: &str) -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared").join(name);
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn the_trace_of_each_demo_replays_to_its_picture() {
    let folder = Folder::new();
    let apps = folder.run("demo --list").unwrap();
    assert_eq!(apps, "supply\nmultimeter\ncontroller\nreflow\nanalyser\ndro\nprinter\ngallery\n");
    let panels = [
        ("jewelhill-240128", "240x128"),
        ("powertip-24064", "240x64"),
        ("bolymin-12864", "128x64"),
        ("161x83", "161x83"),
        ("320x240", "320x240"),
        ("1x1", "1x1"),
    ];
    for ((panel, size), (app, cell)) in
        panels.into_iter().zip(apps.lines().cycle().zip([6, 8].into_iter().cycle()))
    {
        folder.run(&format!("demo {app} --panel {panel} --cell {cell} --keys down_down_enter --trace t --out a.pbm")).unwrap();
        folder.run(&format!("replay t --size {size} --cell {cell} --out b.pbm")).unwrap();
        assert!(
            folder
                .read("a.pbm")
                .starts_with(format!("P4\n{}\n", size.replace('x', " ")).as_bytes())
        );
        assert!(folder.read("a.pbm") == folder.read("b.pbm"), "{app} on {panel}");
    }
}

#[test]
fn a_picture_is_the_same_on_every_run_and_follows_the_options() {
    let folder = Folder::new();
    let picture = |options: &str| {
        folder
            .run(&format!("demo --zoom 1 --out p.png{options}"))
            .map(|_| folder.read("p.png"))
            .unwrap()
    };
    let plain = picture("");
    assert!(picture("") == plain);
    for options in [
        " --keys down",
        " --theme night",
        " --cell 8",
        " --panel raystar-240128",
        " --inspect forms",
        " --inspect tiles",
    ] {
        assert!(picture(options) != plain, "{options}");
    }
}

#[test]
fn upside_down_every_app_looks_the_same_and_is_scanned_turned() {
    let folder = Folder::new();
    for app in folder.run("demo --list").unwrap().lines() {
        let file = |name: &str, option: &str| {
            folder.run(&format!("demo {app} --zoom 1 --keys down --out {name}{option}")).unwrap();
            folder.read(name)
        };
        for name in ["p.png", "p.gif"] {
            assert!(file(name, " --upside-down") == file(name, ""), "{app}: {name}");
        }
        let (turned, upright) = (file("p.pbm", " --upside-down"), file("p.pbm", ""));
        let header = "P4\n240 128\n".len();
        let turned_back = turned[header..].iter().rev().map(|dots| dots.reverse_bits());
        assert!(turned_back.eq(upright[header..].iter().copied()), "{app}");
    }
}

#[test]
fn each_language_gives_another_picture() {
    let folder = Folder::new();
    let picture = |arguments: String| {
        folder.run(&format!("demo {arguments} --out p.pbm")).unwrap();
        folder.read("p.pbm")
    };
    for app in ["printer", "supply"] {
        let [en, de, ru] =
            ["en", "de", "ru"].map(|code| picture(format!("{app} --language {code}")));
        assert!(en == picture(app.into()) && en != de && de != ru && ru != en, "{app}");
    }
}

#[test]
fn the_dots_of_the_bolymin_are_taller_than_wide() {
    let folder = Folder::new();
    folder.run("demo --panel bolymin-12864 --zoom 3 --out p.png").unwrap();
    assert_eq!(image::image_dimensions(folder.path("p.png")).unwrap(), (128 * 3 + 42, 64 * 4 + 42));
}

#[test]
fn keys_can_be_filmed() {
    let folder = Folder::new();
    folder.run("demo gallery --zoom 1 --keys right_right --out film.gif").unwrap();
    let film = folder.read("film.gif");
    assert!(
        film.starts_with(b"GIF89a")
            && film.windows(3).filter(|bytes| bytes == b"\x21\xF9\x04").count() >= 3
    );
}

#[test]
fn with_no_display_the_demo_saves_pictures_and_says_where() {
    let folder = Folder::new();
    let said = folder.run("demo").unwrap();
    assert!(
        ["supply.png", "supply.pbm"]
            .iter()
            .all(|name| said.contains(name) && folder.path(name).exists()),
        "{said}"
    );
}

#[test]
fn each_command_has_help_with_an_example() {
    for command in ["demo", "replay", "image", "bench"] {
        assert!(
            Folder::new()
                .run(&format!("{command} --help"))
                .unwrap()
                .contains(&format!("Example:\n  t6963c {command} "))
        );
    }
}

#[test]
fn bad_input_fails_with_its_cause() {
    let folder = Folder::new();
    folder.write("bad", "C 90\n\nD 0G\n");
    folder.write("faulty", "C 90\nC 24\n");
    folder.write("empty", "# nothing\n");
    RgbaImage::new(4097, 1).save(folder.path("wide.png")).unwrap();
    RgbaImage::new(40, 40).save(folder.path("whole.png")).unwrap();
    folder.run("image whole.png --out whole.bmp").unwrap();
    for ending in ["png", "bmp"] {
        let whole = folder.read(&format!("whole.{ending}"));
        folder.write(&format!("cut.{ending}"), &whole[..whole.len() * 2 / 3]);
    }
    for (arguments, words) in [
        ("demo scope", &["scope", "multimeter"][..]),
        ("demo --panel big", &["--panel", "bolymin-12864"]),
        ("demo --panel 99999999999x64", &["--panel", "80 cells"]),
        ("demo --panel 0x0", &["--panel", "80 cells"]),
        ("demo --columns 32", &["192 dots", "MD2"]),
        ("demo --cell 7", &["--cell", "6 or 8"]),
        ("demo --theme pink", &["--theme", "retro"]),
        ("demo --language fr", &["--language", "en, de, ru"]),
        ("demo --keys down_dwon", &["--keys", "dwon", "enter"]),
        ("demo --zoom 99", &["--zoom"]),
        ("demo --out p.jpg", &["--out", ".pbm"]),
        ("demo --out no/p.png", &["cannot write no/p.png"]),
        ("demo --trace no/t", &["cannot write no/t"]),
        ("replay missing --size 128x64", &["cannot read missing"]),
        ("replay bad --size 128x64", &["line 3", "0G"]),
        ("replay faulty --size 128x64", &["line 2", "24 lacks an operand"]),
        ("replay empty --size 128x64", &["no bus writes"]),
        ("replay faulty --size 9000x9000", &["--size"]),
        ("image bad --out p.pbm", &["neither a BMP nor a PNG"]),
        ("image wide.png --out p.pbm", &["4097x1", "4096"]),
        ("image cut.png --out p.pbm", &["cut short"]),
        ("image cut.bmp --out p.pbm", &["cut short"]),
        ("bench --traces bad/traces", &["cannot create"]),
    ] {
        let said = folder.run(arguments).unwrap_err();
        assert!(words.iter().all(|word| said.contains(word)), "{arguments}: {said}");
    }
}

#[test]
fn a_command_that_fails_leaves_every_file_as_it_was() {
    let folder = Folder::new();
    for name in ["old", "old.png", "old.pbm", "old.gif", "supply.png"] {
        folder.write(name, "precious");
    }
    folder.write("faulty", "C 90\nC 24\n");
    fs::create_dir(folder.path("supply.pbm")).unwrap();
    let before = folder.contents();
    for arguments in [
        "demo --trace old --out no/a.png",
        "demo --trace new --out no/a.gif",
        "demo --trace no/t --out old.png",
        "demo --trace old --out supply.pbm",
        "demo --trace old/ --out old.gif",
        "demo --trace new/ --out old.pbm",
        "demo --trace old.png --out ./old.png",
        "demo --trace old",
        "replay faulty --size 128x64 --out old.png",
        "replay faulty --size 128x64 --out old.pbm",
        "image old --out old.pbm",
    ] {
        folder.run(arguments).unwrap_err();
        assert_eq!(folder.contents(), before, "{arguments}");
    }
}

#[test]
fn a_faulty_trace_still_gives_its_picture_to_a_new_file() {
    let folder = Folder::new();
    folder.write("faulty", "C 90\nC 24\n");
    folder.run("replay faulty --size 128x64 --out new.pbm").unwrap_err();
    assert!(folder.read("new.pbm").starts_with(b"P4\n128 64\n"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error_that_spares_the_other_files() {
    let folder = Folder::new();
    folder.write("old.pbm", "precious");
    assert!(folder.run("demo --trace /dev/full --out old.pbm").unwrap_err().contains("/dev/full"));
    assert_eq!(folder.read("old.pbm"), b"precious");
}

#[cfg(unix)]
#[test]
fn an_output_may_be_a_link_or_a_pipe_and_keeps_its_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new();
    folder.write("real.pbm", "old");
    fs::set_permissions(folder.path("real.pbm"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("real.pbm", folder.path("link.pbm")).unwrap();
    let printed = folder.run("demo --trace /dev/stdout --out link.pbm").unwrap();
    assert!(printed.starts_with("# 240x128 panel"));
    assert!(folder.path("link.pbm").is_symlink());
    assert!(folder.read("real.pbm").starts_with(b"P4"));
    assert_eq!(folder.path("real.pbm").metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn dark_and_opaque_pixels_become_ink_and_the_widget_shows_the_same() {
    let folder = Folder::new();
    let colors = [
        [0, 0, 0, 255],
        [255, 255, 255, 255],
        [0, 0, 0, 0],
        [127, 127, 127, 255],
        [128, 128, 128, 255],
        [0, 0, 255, 255],
    ];
    RgbaImage::from_fn(6, 2, |x, y| Rgba(if y == 0 { colors[x as usize] } else { [255; 4] }))
        .save(folder.path("in.png"))
        .unwrap();
    for out in ["a.pbm", "a.bmp"] {
        folder.run(&format!("image in.png --out {out}")).unwrap();
    }
    assert_eq!(folder.read("a.pbm"), b"P4\n6 2\n\x94\0");
    assert_eq!(folder.in_widget("a.bmp", 6, 2), Ok(folder.read("a.pbm")));
}

#[test]
fn dithering_keeps_the_share_of_ink() {
    let folder = Folder::new();
    for (height, least, most) in [(32, 240, 270), (1, 0, 8)] {
        RgbaImage::from_pixel(32, height, Rgba([191, 191, 191, 255]))
            .save(folder.path("in.png"))
            .unwrap();
        folder.run("image in.png --dither --out a.pbm").unwrap();
        let ink: u32 = folder
            .read("a.pbm")
            .iter()
            .rev()
            .take(4 * height as usize)
            .map(|dots| dots.count_ones())
            .sum();
        assert!((least..=most).contains(&ink), "{ink}");
    }
}

#[test]
fn the_benchmark_prints_what_its_traces_hold() {
    let folder = Folder::new();
    assert!(
        folder
            .run("bench --json --traces out")
            .unwrap()
            .contains(r#""menu": {"writes_per_update": 85.000,"#)
    );
    let trace = String::from_utf8(folder.read("out/menu.trace")).unwrap();
    let updates = trace.split_once("# update 1\n").unwrap().1;
    assert_eq!(
        updates
            .lines()
            .filter(|line| !line.starts_with('#'))
            .map(|line| line.len() / 3)
            .sum::<usize>(),
        28 * 85
    );
    assert!(updates.contains("# update 28\n") && !updates.contains("# update 29"));
    assert_eq!(fs::read_dir(folder.path("out")).unwrap().count(), 14);
}

#[test]
#[ignore = "needs the reference files"]
fn the_traces_of_u8g2_and_lcdproc_replay_to_their_pictures() {
    let (folder, traces) = (
        Folder::new(),
        Vec::from_iter(
            shared("traces").into_iter().filter(|path| path.extension().unwrap() == "trace"),
        ),
    );
    assert_eq!(traces.len(), 5);
    for path in traces {
        let trace = fs::read_to_string(&path).unwrap();
        let words: Vec<_> = trace.split([' ', '-']).take(4).collect();
        folder.write("t", &trace);
        folder
            .run(&format!("replay t --size {} --cell {} --out p.pbm", words[1], words[3]))
            .unwrap();
        assert!(
            folder.read("p.pbm") == fs::read(path.with_extension("pbm")).unwrap(),
            "{}",
            path.display()
        );
    }
}

#[test]
#[ignore = "needs the reference files"]
fn every_file_of_bmpsuite_converts_and_the_widget_draws_it_right_or_refuses() {
    let (folder, mut drawn, mut pictures) = (Folder::new(), 0, std::collections::HashMap::new());
    for path in shared("bmp") {
        folder.write("in.bmp", fs::read(&path).unwrap());
        folder.run("image in.bmp --out p.pbm").unwrap();
        folder.run("image in.bmp --out p.bmp").unwrap();
        let (width, height) = image::image_dimensions(&path)
            .map(|(width, height)| (width as u16, height as u16))
            .unwrap();
        assert!(
            folder.in_widget("p.bmp", width, height) == Ok(folder.read("p.pbm")),
            "{}",
            path.display()
        );
        if let Ok(picture) = folder.in_widget("in.bmp", width, height) {
            assert!(picture == folder.read("p.pbm"), "{}", path.display());
            drawn += 1;
        }
        pictures
            .insert(path.file_stem().unwrap().to_str().unwrap().to_owned(), folder.read("p.pbm"));
    }
    assert_eq!((pictures.len(), drawn), (23, 17));
    for (one, other) in [
        ("pal1", "pal1wb"),
        ("pal4", "pal4rle"),
        ("pal8", "pal8rle"),
        ("pal8", "pal8topdown"),
        ("pal8", "pal8os2"),
        ("rgb24", "rgb32bf"),
    ] {
        assert!(pictures[one] == pictures[other], "{one} and {other}");
    }
}

#[test]
#[ignore = "needs the reference files"]
fn the_rom_font_is_that_of_the_reference_table() {
    let table = fs::read_to_string(
        shared("").iter().find(|path| path.ends_with("cgrom-0101.txt")).unwrap(),
    )
    .unwrap();
    for line in table.lines().filter(|line| !line.starts_with('#')) {
        let numbers: Vec<_> = line
            .split(' ')
            .map(|word| u32::from_str_radix(word.trim_start_matches("U+"), 16).unwrap())
            .collect();
        let mut label = Label::<4>::new("");
        write!(label, "{}", char::from_u32(numbers[1]).unwrap());
        let picture = Simulator::widget(label).on(Panel::new(6, 8)).picture();
        assert_eq!(
            picture,
            Picture::from_fn(picture.size(), |at| numbers[2 + at.y as usize] >> (5 - at.x) & 1
                != 0),
            "{line}"
        );
    }
}
