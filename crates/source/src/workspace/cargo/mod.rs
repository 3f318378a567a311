//! Adds the crates of a Cargo project, as `cargo check` would compile them.
//!
//! - `command` runs `cargo`.
//! - `unit_graph` asks Cargo what it would compile.
//! - `build` runs the build scripts and builds the procedural macros.
//! - `proc_macros` loads those macros and expands their calls.
//! - `crates` turns each unit into a crate.

mod build;
mod command;
mod crates;
mod proc_macros;
mod unit_graph;

use std::panic::resume_unwind;
use std::path::Path;
use std::thread;

use self::build::BuildOutputs;
use self::command::Cargo;
use self::proc_macros::Server;
use self::unit_graph::UnitGraph;
use super::draft::DraftGraph;
use super::error::LoadError;
use super::input::{CargoOptions, LoadProgress};
use crate::db::absolute;

/// Adds the crates to check, with the libraries first, and all their dependencies.
pub(super) fn add_crates(
    manifest: &Path,
    options: &CargoOptions,
    draft: &mut DraftGraph,
    report: &dyn Fn(LoadProgress<'_>),
) -> Result<(), LoadError> {
    report(LoadProgress::Resolving);
    let mut cargo = Cargo::new(manifest, absolute(manifest), options);
    // Run this command before the parallel ones, because it may make rustup install the project's
    // toolchain.
    let members = cargo.members()?;
    let (unit_graph, target_cfg) = thread::scope(|scope| {
        let target_cfg = scope.spawn(|| cargo.target_cfg());
        (UnitGraph::of(&cargo, &members), target_cfg.join().unwrap_or_else(|it| resume_unwind(it)))
    });
    let mut unit_graph = unit_graph?;
    // In Cargo's messages, the host's and the target's run of a build script differ only in their
    // output folders. So those folders must be distinguishable.
    if !options.no_build && unit_graph.runs_a_script_twice() && unit_graph.target().is_none() {
        cargo.separate_host_from_target();
        unit_graph = UnitGraph::of(&cargo, &members)?;
    }
    if let Some(cfg) = target_cfg {
        draft.target_cfg = cfg;
    }
    let mut outputs = BuildOutputs::default();
    if !options.no_build && unit_graph.compile_time_unit_count() > 0 {
        outputs = BuildOutputs::run(&cargo, &unit_graph, report)?;
        draft.warnings.extend(outputs.failure.take());
    }
    let mut server = None;
    if outputs.has_macros() {
        match Server::start(cargo.folder()) {
            Ok(started) => server = Some(started),
            Err(cause) => draft.warnings.push(format!("procedural macros are not run: {cause}")),
        }
    }
    crates::add_crates(&unit_graph, &members, &outputs, server.as_ref(), draft);
    match draft.checked.is_empty() {
        true => Err(LoadError::NoTarget(manifest.to_owned())),
        false => Ok(()),
    }
}
