//! One file for each command.

pub(crate) mod audit;
pub(crate) mod check;
pub(crate) mod clauses;
mod compat;
mod dispatch;
pub(crate) mod explain;
pub(crate) mod graph;
mod impact;
pub(crate) mod resolve;
pub(crate) mod solve;
mod stats;
pub(crate) mod types;

use clap::CommandFactory;
use sinopia::{Host, Snapshot, Std};

use crate::args::{Cli, Command, Format, Project, question};
use crate::output::{Output, remark};
use crate::{Failure, Status, lsp, progress, repl};

pub(crate) type Outcome = Result<Status, Failure>;

pub(crate) fn run(command: Command) -> Outcome {
    match command {
        Command::Check { project } => with(&project, check::run),
        Command::Solve { project, goal, scope, view, all, limit } => {
            let goal = question(&goal, scope.at.as_ref());
            with(&project, |snapshot, output| match all {
                true => solve::all(snapshot, output, goal, view.into(), limit),
                false => solve::one(snapshot, output, goal, view.into()),
            })
        }
        Command::Resolve { project, item, scope } => with(&project, |snapshot, output| {
            resolve::run(snapshot, output, question(&item, scope.at.as_ref()))
        }),
        Command::Explain { project, question: text, scope, view, html } => {
            with(&project, |snapshot, output| {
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
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "sinopia", &mut script);
            Output::new(Format::Human).line(String::from_utf8_lossy(&script).trim_end())?;
            Ok(Status::Success)
        }
        Command::Graph { project, trait_path, format } => with(&project, |snapshot, output| {
            graph::run(snapshot, output, trait_path.as_deref(), format)
        }),
        Command::Types { project } => with(&project, types::run),
        Command::Dispatch { project, deep } => {
            with(&project, |snapshot, output| dispatch::run(snapshot, output, deep))
        }
        Command::Stats { project } => with(&project, stats::run),
        Command::Impact { project } => with(&project, |with_gates, output| {
            let mut config = project.options.config();
            config.gates.clear();
            impact::run(&Host::load(&project.path, &config)?.snapshot(), with_gates, output)
        }),
        Command::Compat { project, new } => with(&project, |old, output| {
            compat::run(old, &Host::load(new, &project.options.config())?.snapshot(), output)
        }),
        Command::Audit { project } => with(&project, audit::run),
        Command::Clauses { project, trait_path } => {
            with(&project, |snapshot, output| clauses::run(snapshot, output, trait_path.as_deref()))
        }
    }
}

pub(crate) fn load(project: &Project) -> Result<Host, Failure> {
    let host = Host::load(&project.path, &project.options.config());
    progress::clear();
    let host = host?;
    host.warnings().iter().for_each(|it| remark(format_args!("warning: {it}")));
    if project.options.std == Std::Auto && host.snapshot().uses_builtin_std()? {
        remark(
            "note: the standard library's source is not installed, so a built-in model stands in for it; \
             run `rustup component add rust-src`, or pass `--std builtin` to hide this note",
        );
    }
    Ok(host)
}

fn with(project: &Project, command: impl FnOnce(&Snapshot, &mut Output) -> Outcome) -> Outcome {
    let host = load(project)?;
    let snapshot = host.snapshot();
    let outcome = command(&snapshot, &mut Output::new(project.options.message_format));
    progress::clear();
    // The process is about to end, and frees the database faster than its destructor would.
    std::mem::forget((snapshot, host));
    outcome
}
