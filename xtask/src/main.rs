//! Development tasks: `cargo xtask --help`.

mod corpus;
mod trace;

use clap::Parser;

/// Development tasks for Sinopia
#[derive(Parser)]
#[command(name = "cargo xtask")]
enum Task {
    Corpus(corpus::Corpus),
    Trace(trace::Trace),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Corpus(task) => task.run(),
        Task::Trace(task) => task.run(),
    }
}
