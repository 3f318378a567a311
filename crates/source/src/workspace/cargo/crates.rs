//! Turns Cargo's units into crates.

use std::sync::Arc;

use cargo_metadata::Package;
use cargo_metadata::semver::Version;
use parser::Edition;
use rustc_hash::{FxHashMap, FxHashSet};

use super::build::BuildOutputs;
use super::proc_macros::{self, Server};
use super::unit_graph::{CompileMode, Unit, UnitGraph, name_and_version};
use crate::db::absolute;
use crate::workspace::draft::DraftGraph;
use crate::workspace::spec::{CrateSpec, Dependency};
use crate::workspace::{CfgOption, CrateRole};

pub(super) fn add_crates(
    unit_graph: &UnitGraph,
    members: &[Package],
    outputs: &BuildOutputs,
    server: Option<&Arc<Server>>,
    draft: &mut DraftGraph,
) {
    let tests = unit_graph.test_roots();
    let mut roots = unit_graph.roots.clone();
    roots.sort_by_key(|it| (tests.contains(it), !unit_graph.units[*it].target.is_library()));
    let crate_of_unit = FxHashMap::default();
    let mut collector =
        CrateCollector { unit_graph, members, outputs, server, tests, draft, crate_of_unit };
    let checked = roots.into_iter().map(|it| collector.add(it)).collect();
    draft.checked = checked;
}

struct CrateCollector<'a> {
    unit_graph: &'a UnitGraph,
    members: &'a [Package],
    outputs: &'a BuildOutputs,
    server: Option<&'a Arc<Server>>,
    tests: FxHashSet<usize>,
    draft: &'a mut DraftGraph,
    /// For each unit that has been added, the index of its crate in the draft.
    crate_of_unit: FxHashMap<usize, usize>,
}

impl CrateCollector<'_> {
    /// Adds the unit at `index` after its dependencies, unless it was added before. Returns the
    /// index of its crate.
    fn add(&mut self, index: usize) -> usize {
        if let Some(known) = self.crate_of_unit.get(&index) {
            return *known;
        }
        let (unit_graph, unit) = (self.unit_graph, &self.unit_graph.units[index]);
        let role = if unit_graph.roots.contains(&index) {
            CrateRole::Checked
        } else {
            CrateRole::Dependency
        };
        let edition = unit.target.edition.parse().unwrap_or(Edition::LATEST);
        let root = absolute(unit.target.src_path.as_std_path());
        let mut spec = CrateSpec::new(&unit.target.name, root, edition, role);
        spec.is_proc_macro = unit.target.has_kind("proc-macro");
        spec.cfg = self.cfg(index);
        self.set_package_env(unit, &mut spec);
        // A procedural macro crate exports only the names of its macros, so its dependencies can
        // usually be left out.
        let needs_libraries = role == CrateRole::Checked
            || !spec.is_proc_macro
            || proc_macros::may_be_declared_by_macros(&spec.root, edition);
        spec.dependencies = self.draft.std_dependencies(&spec, needs_libraries);
        for dependency in &unit.dependencies {
            let dependency_unit = &unit_graph.units[dependency.index];
            if dependency_unit.mode == CompileMode::RunCustomBuild {
                self.apply_build_script(dependency_unit, &mut spec);
            } else if dependency_unit.target.is_library() && needs_libraries {
                let target = self.add(dependency.index);
                spec.dependencies.push(Dependency::named(&dependency.extern_crate_name, target));
            }
        }
        if spec.is_proc_macro && unit.mode == CompileMode::Build {
            self.load_macros(unit, &mut spec);
        }
        self.draft.specs.push(spec);
        self.crate_of_unit.insert(index, self.draft.specs.len() - 1);
        self.draft.specs.len() - 1
    }

    fn cfg(&self, index: usize) -> Vec<CfgOption> {
        let unit = &self.unit_graph.units[index];
        let flags = [
            ("debug_assertions", unit.profile.debug_assertions),
            ("test", self.tests.contains(&index)),
            ("proc_macro", unit.target.has_kind("proc-macro")),
        ];
        let flags = flags.into_iter().filter(|it| it.1).map(|it| CfgOption::parse(it.0));
        let panic = CfgOption::parse(&format!("panic={}", unit.profile.panic));
        flags.chain([panic]).chain(unit.features.iter().map(|it| CfgOption::feature(it))).collect()
    }

    /// Sets the working directory and the environment variables that Cargo would give the compiler.
    fn set_package_env(&self, unit: &Unit, spec: &mut CrateSpec) {
        let member = self.members.iter().find(|it| it.id == unit.pkg_id);
        let manifest = member.map(|it| it.manifest_path.clone()).or_else(|| {
            unit.target.src_path.ancestors().map(|it| it.join("Cargo.toml")).find(|it| it.is_file())
        });
        let manifest = manifest.unwrap_or_default();
        let folder = manifest.parent().unwrap_or(&manifest);
        let (name, version) = name_and_version(&unit.pkg_id);
        let version = Version::parse(version).unwrap_or(Version::new(0, 0, 0));
        let field = |get: fn(&Package) -> Option<String>| member.and_then(get).unwrap_or_default();
        let variables = [
            ("CRATE_NAME", spec.name.clone()),
            ("MANIFEST_DIR", folder.to_string()),
            ("MANIFEST_PATH", manifest.to_string()),
            ("PKG_NAME", member.map_or(name, |it| &it.name).to_owned()),
            ("PKG_VERSION", version.to_string()),
            ("PKG_VERSION_MAJOR", version.major.to_string()),
            ("PKG_VERSION_MINOR", version.minor.to_string()),
            ("PKG_VERSION_PATCH", version.patch.to_string()),
            ("PKG_VERSION_PRE", version.pre.to_string()),
            ("PKG_AUTHORS", field(|it| Some(it.authors.join(":")))),
            ("PKG_DESCRIPTION", field(|it| it.description.clone())),
            ("PKG_HOMEPAGE", field(|it| it.homepage.clone())),
            ("PKG_LICENSE", field(|it| it.license.clone())),
            ("PKG_REPOSITORY", field(|it| it.repository.clone())),
            ("PKG_RUST_VERSION", field(|it| it.rust_version.as_ref().map(Version::to_string))),
        ];
        let binary = unit.target.has_kind("bin").then(|| ("BIN_NAME", unit.target.name.clone()));
        let variables = variables.into_iter().chain(binary);
        spec.env = variables.map(|(key, value)| (format!("CARGO_{key}"), value)).collect();
        spec.proc_macro_cwd = folder.is_absolute().then(|| folder.to_owned());
    }

    fn apply_build_script(&self, run: &Unit, spec: &mut CrateSpec) {
        let Some(script) = self.outputs.build_script(self.unit_graph, run) else {
            spec.lacks_build_script = true;
            return;
        };
        spec.cfg.extend(script.cfgs.iter().map(|it| CfgOption::parse(it)));
        spec.env.extend(script.env.iter().cloned());
        spec.env.push(("OUT_DIR".to_owned(), script.out_dir.to_string()));
    }

    fn load_macros(&mut self, unit: &Unit, spec: &mut CrateSpec) {
        let Some((server, library)) =
            self.server.zip(self.outputs.proc_macro_library(&unit.pkg_id))
        else {
            return;
        };
        match server.load(library) {
            Ok(macros) => spec.proc_macros = Some(macros),
            Err(cause) => self.draft.warnings.push(format!(
                "the procedural macros of `{}` are not run, as they cannot be loaded: {cause}",
                spec.name
            )),
        }
    }
}
