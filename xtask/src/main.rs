//! Development tasks: `cargo xtask --help`.

mod bench;
mod chalk;
mod corpus;
mod differential;
mod program;
mod trace;

use clap::Parser;

/// As in the `sinopia` binary, so that what is timed here costs what it does there.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Parsers and solvers recurse as deep as their input nests.
const STACK_SIZE: usize = 256 << 20;

/// Development tasks for Sinopia
#[derive(Parser)]
#[command(name = "cargo xtask")]
enum Task {
    Corpus(corpus::Corpus),
    Trace(trace::Trace),
    Differential(differential::Differential),
    Bench(bench::Bench),
    /// Run one part of the benchmark in this process, as for a profiler
    #[command(subcommand)]
    Probe(bench::Probe),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Corpus(task) => task.run(),
        Task::Trace(task) => task.run(),
        Task::Differential(task) => task.run(),
        Task::Bench(task) => task.run(),
        Task::Probe(task) => task.run(),
    }
}
