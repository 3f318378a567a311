//! One file for each command.

mod audit;
mod check;
mod clauses;
mod compat;
mod dispatch;
mod graph;
mod impact;
mod resolve;
mod solve;
mod stats;
mod types;

use sinopia::{Host, Snapshot, Std, View};

use crate::args::{Command, Project};
use crate::output::{Output, remark};
use crate::{Failure, Status, progress};

type Outcome = Result<Status, Failure>;

pub(crate) fn run(command: Command) -> Outcome {
    match command {
        Command::Check { project } => with(&project, check::run),
        Command::Solve { project, goal, reveal, all, limit } => {
            let view = if reveal { View::Reveal } else { View::Analysis };
            with(&project, |snapshot, output| match all {
                true => solve::all(snapshot, output, &goal, view, limit),
                false => solve::one(snapshot, output, &goal, view),
            })
        }
        Command::Resolve { project, item } => {
            with(&project, |snapshot, output| resolve::run(snapshot, output, &item))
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
            let mut config = project.config();
            config.gates.clear();
            impact::run(&Host::load(&project.path, &config)?.snapshot(), with_gates, output)
        }),
        Command::Compat { project, new } => with(&project, |old, output| {
            compat::run(old, &Host::load(new, &project.config())?.snapshot(), output)
        }),
        Command::Audit { project } => with(&project, audit::run),
        Command::Clauses { project, trait_path } => {
            with(&project, |snapshot, output| clauses::run(snapshot, output, trait_path.as_deref()))
        }
    }
}

fn with(project: &Project, command: impl FnOnce(&Snapshot, &mut Output) -> Outcome) -> Outcome {
    let host = Host::load(&project.path, &project.config());
    progress::clear();
    let host = host?;
    host.warnings().iter().for_each(|it| remark(format_args!("warning: {it}")));
    let snapshot = host.snapshot();
    if project.std == Std::Auto && snapshot.uses_builtin_std()? {
        remark(
            "note: the standard library's source is not installed, so a built-in model stands in for it; \
             run `rustup component add rust-src`, or pass `--std builtin` to hide this note",
        );
    }
    let outcome = command(&snapshot, &mut Output::new(project.message_format));
    progress::clear();
    // The process is about to end, and frees the database faster than its destructor would.
    std::mem::forget((snapshot, host));
    outcome
}
