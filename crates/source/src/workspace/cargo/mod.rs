//! The crates of a Cargo project, as `cargo check` would compile them.

mod build;
mod command;
mod crates;
mod proc_macros;
mod unit_graph;

use std::panic::resume_unwind;
use std::path::Path;
use std::thread;

use self::build::Built;
use self::command::Cargo;
use self::proc_macros::Server;
use self::unit_graph::Plan;
use super::draft::Draft;
use super::error::LoadError;
use super::input::{CargoOptions, LoadProgress};
use crate::db::absolute;

/// Adds the crates to check, libraries first, and all that they depend on.
pub(super) fn add_crates(
    manifest: &Path,
    options: &CargoOptions,
    draft: &mut Draft,
    report: &dyn Fn(LoadProgress<'_>),
) -> Result<(), LoadError> {
    report(LoadProgress::Resolving);
    let mut cargo = Cargo::new(manifest, absolute(manifest), options);
    // This call runs alone, as it may make rustup install the project's toolchain.
    let members = cargo.members()?;
    let (plan, target_cfg) = thread::scope(|scope| {
        let target_cfg = scope.spawn(|| cargo.target_cfg());
        (Plan::of(&cargo, &members), target_cfg.join().unwrap_or_else(|it| resume_unwind(it)))
    });
    let mut plan = plan?;
    // Cargo's messages tell two runs of one script apart only by the folders that they write to.
    if !options.no_build && plan.runs_a_script_twice() && plan.target().is_none() {
        cargo.separate_host_from_target();
        plan = Plan::of(&cargo, &members)?;
    }
    if let Some(cfg) = target_cfg {
        draft.target_cfg = cfg;
    }
    let mut built = Built::default();
    if !options.no_build && plan.compile_time_units() > 0 {
        built = Built::run(&cargo, &plan, report)?;
        draft.warnings.extend(built.failure.take());
    }
    let mut server = None;
    if built.has_macros() {
        match Server::start(cargo.folder()) {
            Ok(it) => server = Some(it),
            Err(cause) => draft.warnings.push(format!("procedural macros are not run: {cause}")),
        }
    }
    crates::add_crates(&plan, &members, &built, server.as_ref(), draft);
    match draft.checked.is_empty() {
        true => Err(LoadError::NoTarget(manifest.to_owned())),
        false => Ok(()),
    }
}
