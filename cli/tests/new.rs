//! `t6963c new`, as far as its files. `scripts/check-new` builds and runs them.

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::tempdir;

const URL: &str = "https://example.com/t6963c-ui.git";

/// Runs the command in `folder`, and returns its complaint if it fails.
fn new(folder: &Path, project: &str, board: &str, git: &str) -> Result<(), String> {
    let output = Command::new(env!("CARGO_BIN_EXE_t6963c"))
        .args(["new", project, "--board", board, "--git", git])
        .current_dir(folder)
        .output()
        .unwrap();
    if output.status.success() { Ok(()) } else { Err(String::from_utf8(output.stderr).unwrap()) }
}

fn read(folder: &Path, file: &str) -> String {
    fs::read_to_string(folder.join(file)).unwrap()
}

#[test]
fn each_board_gets_its_own_firmware_with_no_blank_left_to_fill() {
    for (board, hal, target) in
        [("pico", "rp2040", "thumbv6m-none-eabi"), ("stm32f103", "stm32f1xx", "thumbv7m-none-eabi")]
    {
        let folder = tempdir().unwrap();
        new(folder.path(), "deep/oven", board, URL).unwrap();
        let project = folder.path().join("deep/oven");
        for (file, expected) in [
            ("Cargo.toml", URL),
            ("README.md", target),
            ("firmware/Cargo.toml", URL),
            ("firmware/Cargo.toml", hal),
            ("firmware/src/main.rs", hal),
            ("firmware/.cargo/config.toml", target),
            ("firmware/.cargo/config.toml", "\nrunner = "),
            ("firmware/memory.x", "FLASH"),
        ] {
            let text = read(&project, file);
            assert!(text.contains(expected) && !text.contains("{{"), "{file}:\n{text}");
        }
    }
}

#[test]
fn the_package_is_named_after_its_folder_as_far_as_cargo_allows() {
    let folder = tempdir().unwrap();
    fs::create_dir(folder.path().join("here")).unwrap();
    for (project, name) in [
        ("here/.", "here"),
        ("My Oven v1.2", "my-oven-v1-2"),
        ("3d_printer/", "instrument-3d_printer"),
        ("печь", "instrument"),
    ] {
        new(folder.path(), project, "pico", URL).unwrap();
        let manifest = read(&folder.path().join(project), "Cargo.toml");
        assert!(manifest.starts_with(&format!("[package]\nname = \"{name}\"")), "{manifest}");
    }
}

#[test]
fn the_folder_of_a_clone_becomes_a_url() {
    let folder = tempdir().unwrap();
    fs::create_dir(folder.path().join("clone #2")).unwrap();
    new(folder.path(), "oven", "pico", "clone #2").unwrap();
    let manifest = read(folder.path(), "oven/Cargo.toml");
    assert!(manifest.contains("git = \"file:///") && manifest.contains("/clone%20%232\""));
}

#[test]
fn a_refusal_gives_its_reason_and_changes_nothing() {
    let folder = tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join(".notes"), "mine").unwrap();
    let too_long = format!("made/{}", "x".repeat(300));
    for (project, board, git, reason) in [
        (".", "pico", URL, "is not empty"),
        (".notes", "pico", URL, "as a folder"),
        (&too_long, "pico", URL, "cannot"),
        ("oven", "uno", URL, "pico, stm32f103"),
        ("oven", "pico", "git@example.com:t6963c-ui.git", "ssh://"),
    ] {
        let complaint = new(folder, project, board, git).unwrap_err();
        assert!(complaint.contains(reason), "{complaint}");
        assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
        assert_eq!(read(folder, ".notes"), "mine");
    }
}
