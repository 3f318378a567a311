//! Development tasks: `cargo xtask --help`.

mod bench;
mod chalk;
mod corpus;
mod differential;
mod harness;
mod program;
mod soundness;
mod stack;
mod tidy;
mod trace;
mod translation;

use clap::Parser;

/// As in the `sinopia` binary, so that what is timed here costs what it does there.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Development tasks for Sinopia
#[derive(Parser)]
#[command(name = "cargo xtask")]
enum Task {
    Tidy(tidy::Tidy),
    Corpus(corpus::Corpus),
    Trace(trace::Trace),
    Differential(differential::Differential),
    Soundness(soundness::Soundness),
    Translation(translation::Translation),
    Bench(bench::Bench),
    /// Run one part of the benchmark in this process, as for a profiler
    #[command(subcommand)]
    Probe(bench::Probe),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Tidy(task) => task.run(),
        Task::Corpus(task) => task.run(),
        Task::Trace(task) => task.run(),
        Task::Differential(task) => task.run(),
        Task::Soundness(task) => task.run(),
        Task::Translation(task) => task.run(),
        Task::Bench(task) => task.run(),
        Task::Probe(task) => task.run(),
    }
}
