//! What the compiler says of a common mistake.

use std::fs;
use std::path::Path;
use std::process::Command;

const PROGRAM: &str = "
use t6963c_ui::prelude::*;

pub fn visit(list: &mut List<()>, table: &mut Table<()>, sketch: &mut Sketch, tree: &mut Tree) {
    tree.add(list);
    tree.add(table);
    tree.add(sketch);
}";

#[test]
fn a_list_table_or_sketch_without_its_content_is_explained() {
    let library = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("forgotten-content");
    let manifest = format!(
        "[workspace]\n[package]\nname = 'mistake'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n\
         [dependencies]\nt6963c-ui.path = {library:?}\n"
    );
    fs::create_dir_all(&project).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::write(project.join("lib.rs"), PROGRAM).unwrap();
    fs::copy(library.join("Cargo.lock"), project.join("Cargo.lock")).unwrap();

    let output = Command::new(env!("CARGO"))
        .args(["check", "--offline", "--color=never", "--target-dir=target"])
        .current_dir(&project)
        .output()
        .unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    let errors: Vec<_> = said.split("error[E0277]").skip(1).collect();
    assert_eq!(errors.len(), 3, "{said}");
    for (error, advice) in
        errors.iter().zip(["needs its rows", "needs its rows", "needs its drawing"])
    {
        assert!(error.contains("is not a widget") && error.contains(advice), "{said}");
    }
}
