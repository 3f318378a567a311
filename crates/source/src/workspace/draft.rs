//! The crate graph while it is being built.

use std::path::Path;

use parser::Edition;

use super::cfg::CfgOption;
use super::role::CrateRole;
use super::spec::{CrateSpec, Dependency};
use super::stdlib::{Std, StdCrates};
use crate::contents::MODEL_ROOT;
use crate::preprocess::groups::MACRO_CRATE;

/// A crate graph that is not in the database yet.
pub(super) struct DraftGraph {
    /// Each crate depends only on those before it.
    pub(super) specs: Vec<CrateSpec>,
    /// The indices in `specs` of the crates to check.
    pub(super) checked: Vec<usize>,
    pub(super) target_cfg: Vec<CfgOption>,
    pub(super) warnings: Vec<String>,
    std: StdCrates,
    /// The index in `specs` of the crate that has the group macro.
    group_macro: usize,
}

impl DraftGraph {
    pub(super) fn new(std: &Std) -> DraftGraph {
        let mut specs = Vec::new();
        let (std, target_cfg) = (std.add_crates(&mut specs), CfgOption::of_host());
        let (root, group_macro) = (Path::new(MODEL_ROOT).join("groups/lib.rs"), specs.len());
        specs.push(CrateSpec::new(MACRO_CRATE, root, Edition::Edition2024, CrateRole::Std));
        DraftGraph {
            specs,
            checked: Vec::new(),
            target_cfg,
            warnings: Vec::new(),
            std,
            group_macro,
        }
    }

    /// The dependencies of `spec` on the standard library's crates, and on the group macro's.
    ///
    /// Each dependency costs the time to read it. So `proc_macro` and `test` are added only if
    /// `with_optional` is set and the crate needs them: its root file has an `extern crate` for
    /// them or, for `proc_macro`, it is a procedural macro crate.
    pub(super) fn std_dependencies(
        &self,
        spec: &CrateSpec,
        with_optional: bool,
    ) -> Vec<Dependency> {
        let mut dependencies = self.std.as_dependencies();
        dependencies.push(Dependency::named(MACRO_CRATE, self.group_macro));
        if with_optional {
            let text = std::fs::read_to_string(&spec.root).unwrap_or_default();
            for (name, target) in self.std.optional_crates() {
                let in_prelude = spec.is_proc_macro && name == "proc_macro";
                if in_prelude || text.contains(&format!("extern crate {name}")) {
                    dependencies.push(Dependency { in_prelude, ..Dependency::named(name, target) });
                }
            }
        }
        dependencies
    }
}
