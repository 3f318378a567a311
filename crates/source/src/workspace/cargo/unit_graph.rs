//! Cargo's unit graph. A unit is one run of the compiler or of a build script that `cargo check`
//! would make.
//!
//! `cargo metadata` is not enough. It gives a package every feature that any member, test or build
//! script of the workspace asks for, rather than those that it is compiled with.

use cargo_metadata::camino::Utf8PathBuf;
use cargo_metadata::{Package, PackageId};
use itertools::Itertools;
use rustc_hash::FxHashSet;
use serde::Deserialize;

use super::command::Cargo;
use crate::workspace::LoadError;

#[derive(Deserialize)]
pub(super) struct UnitGraph {
    pub(super) units: Vec<Unit>,
    pub(super) roots: Vec<usize>,
}

#[derive(Deserialize)]
pub(super) struct Unit {
    pub(super) pkg_id: PackageId,
    pub(super) target: Target,
    pub(super) profile: Profile,
    /// `None` for the host.
    pub(super) platform: Option<String>,
    pub(super) mode: CompileMode,
    pub(super) features: Vec<String>,
    pub(super) dependencies: Vec<UnitDep>,
}

#[derive(Deserialize)]
pub(super) struct Target {
    kind: Vec<String>,
    pub(super) name: String,
    pub(super) src_path: Utf8PathBuf,
    pub(super) edition: String,
}

#[derive(Deserialize)]
pub(super) struct Profile {
    pub(super) debug_assertions: bool,
    pub(super) panic: String,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum CompileMode {
    Build,
    RunCustomBuild,
    #[serde(other)]
    Check,
}

#[derive(Deserialize)]
pub(super) struct UnitDep {
    pub(super) index: usize,
    pub(super) extern_crate_name: String,
}

impl Target {
    pub(super) fn has_kind(&self, kind: &str) -> bool {
        self.kind.iter().any(|it| it == kind)
    }

    pub(super) fn is_library(&self) -> bool {
        !["bin", "example", "test", "bench", "custom-build"].iter().any(|it| self.has_kind(it))
    }
}

/// The package's name and version in `id`, which ends in `name@version` or `name#version`.
pub(super) fn name_and_version(id: &PackageId) -> (&str, &str) {
    let (url, fragment) = id.repr.rsplit_once('#').unwrap_or((&id.repr, ""));
    let folder = || url.split('?').next().and_then(|it| it.rsplit('/').next()).unwrap_or(url);
    fragment.split_once('@').unwrap_or_else(|| (folder(), fragment))
}

impl UnitGraph {
    pub(super) fn of(cargo: &Cargo<'_>, members: &[Package]) -> Result<UnitGraph, LoadError> {
        cargo.json(cargo.check().arg("--unit-graph")).map_err(|error| {
            let is_missing = |name: &&String| {
                error.to_string().contains(&format!("`{name}` did not match any packages"))
            };
            let Some(name) = cargo.options.packages.iter().find(is_missing) else { return error };
            let members = members.iter().map(|it| it.name.to_string()).collect();
            LoadError::NoSuchPackage { name: name.clone(), members }
        })
    }

    /// The target triple, if Cargo was given one.
    pub(super) fn target(&self) -> Option<&str> {
        self.units.iter().find_map(|it| it.platform.as_deref())
    }

    /// Whether a build script runs with one set of features for the host, and another for the target.
    pub(super) fn runs_a_script_twice(&self) -> bool {
        let runs = self.units.iter().filter(|it| it.mode == CompileMode::RunCustomBuild);
        !runs.unique_by(|it| (&it.pkg_id, &it.features)).map(|it| &it.pkg_id).all_unique()
    }

    /// How many units it takes to run the build scripts and to build the procedural macros.
    pub(super) fn compile_time_unit_count(&self) -> usize {
        self.units.iter().filter(|it| it.mode != CompileMode::Check).count()
    }

    /// The roots that are compiled with `cfg(test)`.
    ///
    /// The unit graph does not record this. With `--all-targets`, a library or a binary that has
    /// tests appears twice, and the second unit is its test build. The ordinary unit sorts first,
    /// since others depend on it or it has fewer dependencies.
    pub(super) fn test_roots(&self) -> FxHashSet<usize> {
        let mut seen = FxHashSet::default();
        let is_test = |root: &usize| {
            let Unit { target, pkg_id, .. } = &self.units[*root];
            target.has_kind("test")
                || target.has_kind("bench")
                || !seen.insert((pkg_id, &target.kind, &target.name))
        };
        let mut roots = self.roots.clone();
        let is_depended_on =
            |root| self.units.iter().flat_map(|it| &it.dependencies).any(|it| it.index == root);
        roots.sort_by_cached_key(|root| {
            (!is_depended_on(*root), self.units[*root].dependencies.len(), *root)
        });
        roots.into_iter().filter(is_test).collect()
    }
}
