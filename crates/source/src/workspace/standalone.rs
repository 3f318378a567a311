//! Adds the crates that are given without Cargo: a root file with its `--extern` crates, or a whole
//! graph.

use std::path::Path;

use salsa::Durability;

use super::cfg::CfgOption;
use super::draft::DraftGraph;
use super::error::LoadError;
use super::input::{CrateInput, Options};
use super::role::CrateRole;
use super::spec::{CrateSpec, Dependency};
use crate::db::{Database, Db, absolute};

/// The `--extern` crates, followed by the crate at `root`. Each depends on all those before it.
pub(super) fn root_file_inputs(root: &Path, options: &Options) -> Vec<CrateInput> {
    let own =
        (root.file_stem().unwrap_or_default().to_string_lossy().into_owned(), root.to_owned());
    let all = options.externs.iter().cloned().chain([own]).enumerate();
    let crates = all.map(|(n, (name, root))| {
        let is_checked = n == options.externs.len();
        let features = options.cargo.features.iter().filter(|_| is_checked);
        let earlier = options.externs[..n].iter().map(|(name, _)| name.clone());
        CrateInput {
            name,
            root,
            edition: options.edition,
            cfg: features.map(|it| CfgOption::feature(it)).collect(),
            dependencies: earlier.zip(0..).collect(),
            is_checked,
        }
    });
    crates.collect()
}

pub(super) fn add_crates(
    db: &Database,
    crates: &[CrateInput],
    draft: &mut DraftGraph,
) -> Result<(), LoadError> {
    let first = draft.specs.len();
    for (n, input) in crates.iter().enumerate() {
        let role = if input.is_checked { CrateRole::Checked } else { CrateRole::Dependency };
        let mut spec = CrateSpec::new(&input.name, absolute(&input.root), input.edition, role);
        if let Some(cause) = db.vfs().load(db, &spec.root, Durability::LOW).read_error(db) {
            return Err(LoadError::Unreadable {
                path: input.root.clone(),
                cause: cause.to_owned(),
            });
        }
        spec.cfg = ["debug_assertions", "panic=unwind"].map(CfgOption::parse).into();
        spec.cfg.extend(input.cfg.iter().cloned());
        spec.dependencies = draft.std_dependencies(&spec, true);
        for (name, target) in &input.dependencies {
            if *target >= n {
                return Err(LoadError::LaterDependency {
                    user: input.name.clone(),
                    name: name.clone(),
                });
            }
            spec.dependencies.push(Dependency::named(name, first + target));
        }
        draft.checked.extend(input.is_checked.then_some(first + n));
        draft.specs.push(spec);
    }
    if draft.checked.is_empty() { Err(LoadError::NothingToCheck) } else { Ok(()) }
}
