//! Lets the linker find the `memory.x` of the package that is being built.

fn main() -> Result<(), std::env::VarError> {
    println!("cargo::rustc-link-search={}", std::env::var("CARGO_MANIFEST_DIR")?);
    println!("cargo::rerun-if-changed=memory.x");
    Ok(())
}
