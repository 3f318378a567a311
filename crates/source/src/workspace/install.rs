//! Puts a finished crate graph into the database, in the front end's form.

use base_db::{
    AbsPathBuf, Crate, CrateDisplayName, CrateGraphBuilder, CrateName, CrateOrigin,
    CrateWorkspaceData, DependencyBuilder, Version,
};
use cfg::CfgOptions;
use hir_expand::change::ChangeWithProcMacros;
use hir_expand::proc_macro::ProcMacrosBuilder;
use intern::Symbol;
use salsa::Durability;
use triomphe::Arc;

use super::cfg::{CfgOption, nightly_only_cfg};
use super::draft::DraftGraph;
use super::error::LoadError;
use super::input::Options;
use super::role::{CrateRole, PRIMARY_PACKAGE_VAR};
use crate::db::{Database, Db};

/// The Rust version whose desugarings the front end should use.
const RUST_VERSION: Version = Version::new(1, 95, 0);

/// All `cfg` options of the crate at `position` in `draft`.
fn cfg_options(draft: &DraftGraph, position: usize, options: &Options) -> CfgOptions {
    let spec = &draft.specs[position];
    let std_cfg = (spec.role == CrateRole::Std).then(|| nightly_only_cfg(&draft.target_cfg));
    let requested = options.cfg.iter().filter(|_| draft.checked.contains(&position));
    // The front end merges crates that have the same root and options, so give each crate a unique
    // option.
    let identity = CfgOption::parse(&format!("sinopia_crate={position}"));
    let own = spec.cfg.iter().chain(std_cfg.iter().flatten()).chain(requested).chain([&identity]);
    let mut cfg = CfgOptions::default();
    for CfgOption { key, value } in draft.target_cfg.iter().chain(own) {
        match value {
            None => cfg.insert_atom(Symbol::intern(key)),
            Some(value) => cfg.insert_key_value(Symbol::intern(key), Symbol::intern(value)),
        }
    }
    cfg
}

/// Replaces the database's crate graph with `draft`. Returns the crate for each of its specs.
pub(super) fn install(
    db: &mut Database,
    draft: &DraftGraph,
    options: &Options,
) -> Result<Vec<Crate>, LoadError> {
    let workspace = Arc::new(CrateWorkspaceData {
        target: Err("layouts are not needed".into()),
        toolchain: Some(RUST_VERSION),
    });
    let default_cwd = AbsPathBuf::assert_utf8(std::env::temp_dir());
    let (mut graph, mut macros) = (CrateGraphBuilder::default(), ProcMacrosBuilder::default());
    let mut ids = Vec::new();
    for (n, spec) in draft.specs.iter().enumerate() {
        let is_checked = draft.checked.contains(&n);
        let name = Symbol::intern(&spec.name);
        let (origin, durability) = match spec.role {
            CrateRole::Std => (CrateOrigin::Lang(spec.origin), Durability::HIGH),
            CrateRole::Dependency => {
                (CrateOrigin::Library { repo: None, name }, Durability::MEDIUM)
            }
            CrateRole::Checked => {
                (CrateOrigin::Local { repo: None, name: Some(name) }, Durability::LOW)
            }
        };
        let primary = is_checked.then(|| (PRIMARY_PACKAGE_VAR.to_owned(), "1".to_owned()));
        let gates = options.gates.iter().filter(|_| is_checked);
        let id = graph.add_crate_root(
            db.vfs().load(db, &spec.root, durability).id(db),
            spec.edition,
            Some(CrateDisplayName::from_canonical_name(&spec.name)),
            None,
            cfg_options(draft, n, options),
            None,
            spec.env.iter().cloned().chain(primary).collect(),
            origin,
            gates.map(|it| format!("feature({it})")).collect(),
            spec.is_proc_macro,
            Arc::new(
                spec.proc_macro_cwd.clone().map_or_else(|| default_cwd.clone(), AbsPathBuf::assert),
            ),
            workspace.clone(),
        );
        for dependency in &spec.dependencies {
            let name = CrateName::new(&dependency.name)
                .map_err(|_| LoadError::CrateName(dependency.name.clone()))?;
            let dependency = DependencyBuilder::with_prelude(
                name,
                ids[dependency.target],
                dependency.in_prelude,
                dependency.is_implicit,
            );
            graph.add_dep(id, dependency).expect("a crate depends only on those before it");
        }
        if let Some(own) = &spec.proc_macros {
            macros.insert(id, Ok(own.clone()));
        }
        ids.push(id);
    }
    let crates = graph.clone().set_in_db(db);
    if draft.specs.iter().any(|it| it.proc_macros.is_some()) {
        // The front end accepts procedural macros only together with a crate graph. Setting the
        // same graph again keeps the crates' ids.
        let mut change = ChangeWithProcMacros::default();
        change.set_crate_graph(graph);
        change.set_proc_macros(macros);
        change.apply(db);
        hir_def::set_expand_proc_attr_macros(db, true);
    }
    Ok(ids.iter().map(|it| crates[it]).collect())
}
