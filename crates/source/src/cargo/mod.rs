//! The crates of a Cargo project, as `cargo check` would compile them.

mod build;
mod command;
mod graph;
mod plan;

use std::panic::resume_unwind;
use std::path::Path;
use std::thread;

use self::build::Built;
use self::command::Cargo;
use self::plan::Plan;
use crate::proc_macros::Server;
use crate::project::{Draft, LoadProgress};
use crate::{LoadError, absolute};

/// What `cargo check` would be told.
#[derive(Clone, Debug, Default)]
pub struct CargoOptions {
    pub packages: Vec<String>,
    pub workspace: bool,
    pub features: Vec<String>,
    pub all_features: bool,
    pub no_default_features: bool,
    pub all_targets: bool,
    /// Run no build script and no procedural macro.
    pub no_build: bool,
}

/// Adds the crates to check, libraries first, and all that they depend on.
pub(crate) fn add_crates(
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
    graph::add_crates(&plan, &members, &built, server.as_ref(), draft);
    match draft.checked.is_empty() {
        true => Err(LoadError::NoTarget(manifest.to_owned())),
        false => Ok(()),
    }
}
