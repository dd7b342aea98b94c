//! The `t6963c` command.

mod bench;
mod demo;
mod files;
mod image;
mod new;
mod options;
mod replay;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Tools for t6963c-ui, the widget toolkit for T6963C displays.
#[derive(Parser)]
#[command(name = "t6963c", version, after_help = "Example:\n  t6963c demo --out supply.png")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    New(new::New),
    Demo(demo::Demo),
    Replay(replay::Replay),
    Image(image::Convert),
    Bench(bench::Bench),
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::New(new) => new.run(),
        Command::Demo(demo) => demo.run(),
        Command::Replay(replay) => replay.run(),
        Command::Image(convert) => convert.run(),
        Command::Bench(bench) => bench.run(),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
