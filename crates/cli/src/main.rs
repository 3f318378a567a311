//! The `sinopia` command.
//!
//! **Invariant:** this crate uses nothing of Sinopia but its public API.
//!
//! Each module uses only those before it, and `main` chooses the command to run:
//!
//! - `outcome`: how a command ends, which decides the exit status.
//! - `render`: answers as text, JSON or HTML, and the streams that they are written to.
//! - `args`: the command line and its help.
//! - `package`: writes translated crates to disk, as Cargo packages.
//! - `overlay`: makes Cargo build the translated files in place of the user's.
//! - `commands`: the commands that answer once and exit.
//! - `repl`: the interactive prompt, which runs those commands.
//! - `lsp`: the language server.

mod args;
mod commands;
mod lsp;
mod outcome;
mod overlay;
mod package;
mod render;
mod repl;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use sinopia::Host;

use crate::args::{CargoCli, CargoCommand, CargoSubcommand, Cli, Command, question};
use crate::commands::{
    audit, build, check, clauses, compat, completions, dispatch, emit, explain, graph, impact,
    load, resolve, solve, stats, types, with_project,
};
use crate::outcome::{Outcome, Status};

/// mimalloc is used because a check makes millions of small allocations, on several threads.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The stack size of the thread that runs the command. The parser and the type folder recurse as
/// deeply as the input is nested.
const STACK_SIZE: usize = 256 << 20;

fn main() -> ExitCode {
    let args = std::env::args_os().collect();
    let worker = std::thread::Builder::new().stack_size(STACK_SIZE).spawn(|| start(args));
    match worker.map(|it| it.join()) {
        Ok(Ok(Ok(Status::Success))) => ExitCode::SUCCESS,
        Ok(Ok(Ok(Status::Negative))) => ExitCode::from(1),
        Ok(Ok(Ok(Status::Forwarded(status)))) => ExitCode::from(status),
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

/// The binary is also what `cargo sinopia` starts, and what Cargo then runs in place of rustc.
fn start(args: Vec<OsString>) -> Outcome {
    match args.get(1) {
        Some(first) if first == CargoCli::MARKER => {
            run_for_cargo(CargoCli::parse_from(&args[1..]).command)
        }
        _ if overlay::is_compiler_call(&args[1..]) => overlay::run_compiler(&args[1..]),
        _ => run(Cli::parse_from(args).command),
    }
}

fn run_for_cargo(command: CargoCommand) -> Outcome {
    let (subcommand, build) = match command {
        CargoCommand::Build(build) => (CargoSubcommand::Build, build),
        CargoCommand::Run(build) => (CargoSubcommand::Run, build),
        CargoCommand::Test(build) => (CargoSubcommand::Test, build),
        CargoCommand::Other(args) => {
            let args = args::with_manifest(&Cli::command(), args, package::find_manifest)?;
            return run(Cli::parse_from(args).command);
        }
    };
    let manifest = build.manifest_path.clone().map_or_else(package::find_manifest, Ok)?;
    build::run(subcommand, &manifest, &build.options, &build.flags, &build.cargo_args())
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Check { project } => with_project(&project, check::run),
        Command::Run { project, flags, args } => {
            let args: Vec<_> = std::iter::once("--".into()).chain(args).collect();
            build::run(CargoSubcommand::Run, &project.path, &project.options, &flags, &args)
        }
        Command::Emit { project, out } => emit::run(&project, &out),
        Command::Solve { project, goal, scope, view, all, limit } => {
            let goal = question(&goal, scope.at.as_ref());
            with_project(&project, |snapshot, output| match all {
                true => solve::run_all(snapshot, output, goal, view.into(), limit),
                false => solve::run(snapshot, output, goal, view.into()),
            })
        }
        Command::Resolve { project, item, scope } => with_project(&project, |snapshot, output| {
            resolve::run(snapshot, output, question(&item, scope.at.as_ref()))
        }),
        Command::Explain { project, question: text, scope, view, html } => {
            with_project(&project, |snapshot, output| {
                explain::run(
                    snapshot,
                    output,
                    question(&text, scope.at.as_ref()),
                    view.into(),
                    html.as_deref(),
                )
            })
        }
        Command::Repl { project, scope } => repl::run(&project, load(&project)?, scope.at),
        Command::Lsp { path, options, stdio: _ } => lsp::run(path.as_deref(), options.config()),
        Command::Completions { shell } => completions::run(shell),
        Command::Graph { project, trait_path, format, specializing } => {
            with_project(&project, |snapshot, output| {
                graph::run(snapshot, output, trait_path.as_deref(), format, specializing)
            })
        }
        Command::Types { project } => with_project(&project, types::run),
        Command::Dispatch { project, deep } => {
            with_project(&project, |snapshot, output| dispatch::run(snapshot, output, deep))
        }
        Command::Stats { project } => with_project(&project, stats::run),
        Command::Impact { project } => with_project(&project, |with_gates, output| {
            let mut config = project.options.config();
            config.gates.clear();
            impact::run(&Host::load(&project.path, &config)?.snapshot(), with_gates, output)
        }),
        Command::Compat { project, new } => with_project(&project, |old, output| {
            compat::run(old, &Host::load(new, &project.options.config())?.snapshot(), output)
        }),
        Command::Audit { mut project, flags } => {
            let gate = audit::Gate::new(&flags, project.options.take_denied_class()?)?;
            with_project(&project, |snapshot, output| audit::run(snapshot, output, &gate))
        }
        Command::Clauses { project, trait_path } => with_project(&project, |snapshot, output| {
            clauses::run(snapshot, output, trait_path.as_deref())
        }),
    }
}
