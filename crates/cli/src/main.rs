//! The `sinopia` command.
//!
//! **Invariant:** this crate uses nothing of Sinopia but its public API.

mod args;
mod commands;
mod lsp;
mod output;
mod page;
mod progress;
mod render;
mod repl;
mod rustc_json;

use std::process::ExitCode;

use clap::Parser;

/// A check makes millions of small allocations, on several threads.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The parser and the type folder recurse as deep as the input nests.
const STACK_SIZE: usize = 256 << 20;

/// How a command that ran came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    Success,
    /// Errors were found, a goal is not `yes`, or a path has no target.
    Negative,
    /// A bug of ours kept an item from being checked.
    Incomplete,
}

impl Status {
    fn success_if(condition: bool) -> Status {
        if condition { Status::Success } else { Status::Negative }
    }
}

/// Why a command could not run.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Sinopia(#[from] sinopia::Error),
    #[error("cannot write the output: {0}")]
    Output(#[from] std::io::Error),
    #[error("cannot write `{}`: {cause}", path.display())]
    Write { path: std::path::PathBuf, cause: std::io::Error },
    #[error("{0}")]
    Usage(String),
}

fn main() -> ExitCode {
    let command = args::Cli::parse().command;
    let worker =
        std::thread::Builder::new().stack_size(STACK_SIZE).spawn(|| commands::run(command));
    match worker.map(|it| it.join()) {
        Ok(Ok(Ok(Status::Success))) => ExitCode::SUCCESS,
        Ok(Ok(Ok(Status::Negative))) => ExitCode::from(1),
        Ok(Ok(Err(failure))) => {
            anstream::eprintln!("{}", render::failure(&failure));
            ExitCode::from(2)
        }
        Ok(Ok(Ok(Status::Incomplete)) | Err(_)) => ExitCode::from(2),
        Err(error) => {
            anstream::eprintln!("error: cannot start a thread: {error}");
            ExitCode::from(2)
        }
    }
}
