//! Lets the linker find the `memory.x` of the package that is being built.

use std::env;

fn main() -> Result<(), env::VarError> {
    let folder = match env::var("CARGO_PKG_NAME")?.as_str() {
        "rp2040" | "embassy" => "../../../cli/templates/firmware/pico",
        "stm32f103" => "../../../cli/templates/firmware/stm32f103",
        _ => ".",
    };
    println!("cargo::rustc-link-search={}/{folder}", env::var("CARGO_MANIFEST_DIR")?);
    println!("cargo::rerun-if-changed={folder}/memory.x");
    Ok(())
}
