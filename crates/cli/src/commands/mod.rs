//! The commands that answer once and exit, one file each.
//!
//! A command queries a snapshot and prints the answer. This file loads the project for it.

pub(crate) mod audit;
pub(crate) mod build;
pub(crate) mod check;
pub(crate) mod clauses;
pub(crate) mod compat;
pub(crate) mod completions;
pub(crate) mod dispatch;
pub(crate) mod emit;
pub(crate) mod explain;
pub(crate) mod graph;
pub(crate) mod impact;
pub(crate) mod resolve;
pub(crate) mod solve;
pub(crate) mod stats;
mod translate;
pub(crate) mod types;

use std::path::Path;

use sinopia::{Config, Host, Snapshot, Std};

use crate::args::Project;
use crate::outcome::{Failure, Outcome};
use crate::render::{Output, progress, remark};

/// Loads the project, and prints the warnings and notes about loading it.
pub(crate) fn load(project: &Project) -> Result<Host, Failure> {
    load_with(&project.path, &project.options.config())
}

fn load_with(path: &Path, config: &Config) -> Result<Host, Failure> {
    let host = Host::load(path, config);
    progress::clear();
    let host = host?;
    host.warnings().iter().for_each(|it| remark(format_args!("warning: {it}")));
    if config.std == Std::Auto && host.snapshot().uses_builtin_std()? {
        remark(
            "note: the standard library's source is not installed, so a built-in model stands in for it; \
             run `rustup component add rust-src`, or pass `--std builtin` to hide this note",
        );
    }
    Ok(host)
}

/// Loads the project and runs `command` on it. Call this only once, just before the process exits,
/// because it leaks the project.
pub(crate) fn with_project(
    project: &Project,
    command: impl FnOnce(&Snapshot, &mut Output) -> Outcome,
) -> Outcome {
    let host = load(project)?;
    let snapshot = host.snapshot();
    let outcome = command(&snapshot, &mut Output::new(project.options.message_format));
    progress::clear();
    // The process is about to exit, which frees the database faster than its destructor would.
    std::mem::forget((snapshot, host));
    outcome
}
