//! Development tasks: `cargo xtask --help`.

mod trace;

use clap::Parser;

/// Development tasks for Sinopia
#[derive(Parser)]
#[command(name = "cargo xtask")]
enum Task {
    Trace(trace::Trace),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Trace(task) => task.run(),
    }
}
