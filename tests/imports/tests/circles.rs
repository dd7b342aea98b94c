//! No crate has an import circle, and one would be found.

use std::fs;
use std::path::{Path, PathBuf};

use t6963c_ui_imports::circles;

/// Every `lib.rs` and `main.rs` in or below `folder`.
fn crate_roots(folder: &Path) -> Vec<PathBuf> {
    let mut roots = Vec::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.file_type().unwrap().is_dir() && name != "target" && !name.starts_with('.') {
            roots.extend(crate_roots(&entry.path()));
        } else if name == "lib.rs" || name == "main.rs" {
            roots.push(entry.path());
        }
    }
    roots
}

#[test]
fn no_crate_has_an_import_circle() {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap();
    let roots = crate_roots(repository);
    assert!(roots.contains(&repository.join("core/src/lib.rs")));
    let mut found = String::new();
    for root in roots {
        for circle in circles(&root) {
            found += &format!("{}: {circle}\n", root.strip_prefix(repository).unwrap().display());
        }
    }
    assert!(found.is_empty(), "these modules import one another:\n{found}");
}

/// The circles of a crate with these files.
fn circles_of(files: &[(&str, &str)]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    for (name, source) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, source).unwrap();
    }
    circles(&folder.path().join("lib.rs")).into_iter().collect()
}

/// The circles where `a` imports `b`, and `b` has this source.
fn circles_with(b: &str) -> Vec<String> {
    circles_of(&[("lib.rs", "mod a; mod b;"), ("a.rs", "use crate::b::B;"), ("b.rs", b)])
}

#[test]
fn every_way_to_name_another_file_closes_a_circle() {
    for source in [
        "use crate::a::A;",
        "use super::{a::{self as other}};",
        "use crate::a::*;",
        "fn f() { use crate::a::A; }",
        "fn f(_: Option<crate::a::A>) {}",
        "fn f() { assert!(matches!(x, Some(super::a::A))); }",
        "mod inner { use super::super::a::A; }",
        "use super::*; fn f() { a::f() }",
    ] {
        assert_eq!(circles_with(source), ["a -> b -> a"], "{source}");
    }
}

#[test]
fn tests_comments_and_other_crates_close_no_circle() {
    for source in [
        "#[cfg(test)] mod tests { use crate::a::A; }",
        "/// See [`crate::a::A`].\nstruct B;",
        "use a::A; use ::a::C;",
        "pub(in crate::a) struct B;",
    ] {
        assert_eq!(circles_with(source), [""; 0], "{source}");
    }
}

#[test]
fn a_path_leads_through_a_re_export() {
    let found = circles_of(&[
        ("lib.rs", "mod a; mod b; pub use a::A as Renamed;"),
        ("a.rs", "use crate::b::B;"),
        ("b.rs", "use crate::Renamed;"),
    ]);
    assert_eq!(found, ["a -> b -> a", "crate -> a -> b -> crate"]);
}

#[test]
fn folders_can_form_a_circle_where_their_files_do_not() {
    let found = circles_of(&[
        ("lib.rs", "mod a; mod b;"),
        ("a/mod.rs", "pub mod one; pub mod two;"),
        ("a/one.rs", "use crate::b::one::B;"),
        ("a/two.rs", ""),
        ("b.rs", "pub mod one; pub mod two;"),
        ("b/one.rs", ""),
        ("b/two.rs", "use crate::a::two::A;"),
    ]);
    assert_eq!(found, ["a -> b -> a"]);
}
