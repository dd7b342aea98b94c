//! The files of a project. Their source is `cli/templates`, from which the board examples are built too.

/// A board that firmware is written for.
#[derive(Clone, Copy, clap::ValueEnum)]
pub(super) enum Board {
    /// Raspberry Pi Pico, with write-only wiring
    Pico,
    /// STM32F103 with an 8 MHz crystal, polling the status
    Stm32f103,
}

macro_rules! template {
    ($($path:literal),+) => {
        include_str!(concat!("../../templates/", $($path),+))
    };
}

/// What differs from one board to the next.
struct Parts {
    main: &'static str,
    memory: &'static str,
    config: &'static str,
    dependencies: &'static str,
    readme: &'static str,
    /// The pin that switches the negative supply.
    bias_pin: &'static str,
}

macro_rules! parts {
    ($board:literal, bias_pin: $pin:literal) => {
        Parts {
            main: template!("firmware/", $board, ".rs"),
            memory: template!("firmware/", $board, "/memory.x"),
            config: template!("firmware/", $board, "/config.toml"),
            dependencies: template!("firmware/", $board, "/dependencies.toml"),
            readme: template!("firmware/", $board, "/README.md"),
            bias_pin: $pin,
        }
    };
}

/// Each file's path in the project, and its text. `name` and `git` must be fit for a TOML string.
pub(super) fn files(board: Board, name: &str, git: &str) -> Vec<(&'static str, String)> {
    let parts = match board {
        Board::Pico => parts!("pico", bias_pin: "GP14"),
        Board::Stm32f103 => parts!("stm32f103", bias_pin: "PA8"),
    };
    let fill = |text: &str| {
        text.replace("{{board}}", parts.readme.trim_end())
            .replace("{{dependencies}}", parts.dependencies.trim_end())
            .replace("{{bias}}", parts.bias_pin)
            .replace("{{name}}", name)
            .replace("{{git}}", git)
    };
    // A folder with a `Cargo.toml` would be left out of this crate's package, hence the `.in`.
    let files = [
        ("Cargo.toml", template!("project/Cargo.toml.in")),
        ("README.md", template!("project/README.md")),
        (".gitignore", template!("project/gitignore")),
        ("rustfmt.toml", template!("project/rustfmt.toml")),
        ("src/lib.rs", template!("project/lib.rs")),
        ("examples/preview.rs", template!("project/preview.rs")),
        ("tests/page.rs", template!("project/page.rs")),
        ("tests/snapshots/switched_on.snap", template!("project/switched_on.snap")),
        ("firmware/Cargo.toml", template!("firmware/Cargo.toml.in")),
        ("firmware/.cargo/config.toml", parts.config),
        ("firmware/build.rs", template!("firmware/build.rs")),
        ("firmware/memory.x", parts.memory),
        ("firmware/src/main.rs", parts.main),
        ("firmware/src/knob.rs", template!("firmware/knob.rs")),
        ("firmware/src/run.rs", template!("firmware/run.rs")),
    ];
    files.into_iter().map(|(path, text)| (path, fill(text))).collect()
}
