//! From what the user named to a crate graph in the database.

use std::path::{Path, PathBuf};

use base_db::{
    AbsPathBuf, Crate, CrateDisplayName, CrateGraphBuilder, CrateName, CrateOrigin,
    CrateWorkspaceData, DependencyBuilder, LangCrateOrigin, Version,
};
use cargo_metadata::camino::Utf8PathBuf;
use cfg::CfgOptions;
use hir_expand::change::ChangeWithProcMacros;
use hir_expand::proc_macro::{ProcMacro, ProcMacrosBuilder};
use intern::Symbol;
use parser::Edition;
use salsa::{Durability, Setter};
use triomphe::Arc;

use crate::given::{self, CrateInput};
use crate::stdlib::StdCrates;
use crate::{CargoOptions, Database, Db, LoadError, Std, StdChoice, cargo};

/// The language version whose desugarings the front end is to use.
const RUST_VERSION: Version = Version::new(1, 95, 0);

/// What to load.
#[derive(Clone, Debug)]
pub enum Input {
    Root(PathBuf),
    Manifest(PathBuf),
    Crates(Vec<CrateInput>),
}

impl Input {
    /// A root file, a `Cargo.toml`, or the folder of one.
    pub fn at(path: &Path) -> Result<Input, LoadError> {
        if path.is_dir() {
            let manifest = path.join("Cargo.toml");
            return if manifest.is_file() {
                Ok(Input::Manifest(manifest))
            } else {
                Err(LoadError::NoManifest(path.to_owned()))
            };
        }
        if path.file_name().is_some_and(|it| it == "Cargo.toml") {
            return match path.metadata() {
                Ok(_) => Ok(Input::Manifest(path.to_owned())),
                Err(error) => {
                    Err(LoadError::Unreadable { path: path.to_owned(), cause: error.to_string() })
                }
            };
        }
        Ok(Input::Root(path.to_owned()))
    }
}

/// `key` or `key = "value"`, as in `#[cfg]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CfgOption {
    pub(crate) key: String,
    pub(crate) value: Option<String>,
}

impl CfgOption {
    /// Reads what `rustc --cfg` takes. The quotes may be left out.
    pub fn parse(spec: &str) -> CfgOption {
        let (key, value) =
            spec.split_once('=').map_or((spec, None), |(key, value)| (key, Some(value)));
        CfgOption {
            key: key.trim().to_owned(),
            value: value.map(|it| it.trim().trim_matches('"').to_owned()),
        }
    }

    pub(crate) fn feature(name: &str) -> CfgOption {
        CfgOption { key: "feature".to_owned(), value: Some(name.to_owned()) }
    }

    /// The options of the target that Sinopia itself was built for.
    fn of_host() -> Vec<CfgOption> {
        let all = env!("SINOPIA_TARGET_CFG").split(' ').map(CfgOption::parse);
        all.filter(|it| it.key != "panic").collect()
    }
}

#[derive(Clone, Debug)]
pub struct Options {
    pub std: StdChoice,
    /// For a root file and its `externs`. A package has its own.
    pub edition: Edition,
    /// Crates for a root file to use, by name. Each sees those before it.
    pub externs: Vec<(String, PathBuf)>,
    /// Gates to turn on in the crates to check.
    pub gates: Vec<String>,
    /// Options to set in the crates to check.
    pub cfg: Vec<CfgOption>,
    pub cargo: CargoOptions,
    pub literal_fallback: Option<crate::LiteralFallback>,
}

/// How far loading has got.
#[derive(Clone, Copy, Debug)]
pub enum LoadProgress<'a> {
    /// Cargo resolves the dependencies, and downloads them if it must.
    Resolving,
    /// Cargo has got through `done` of the steps that build scripts and procedural macros take.
    Building { package: &'a str, done: usize, total: usize },
}

/// Why a crate is in the graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CrateRole {
    /// The user asked about it.
    Checked,
    Dependency,
    Std,
}

/// The role of `krate`. A crate of the standard library may be `Checked`.
pub fn crate_role(db: &dyn Db, krate: Crate) -> CrateRole {
    match &krate.data(db).origin {
        _ if krate.env(db).contains_key(PRIMARY) => CrateRole::Checked,
        CrateOrigin::Lang(_) => CrateRole::Std,
        _ => CrateRole::Dependency,
    }
}

/// Cargo sets this variable in the crates that it was asked to check.
const PRIMARY: &str = "CARGO_PRIMARY_PACKAGE";

#[derive(Clone, Debug)]
pub(crate) struct Dependency {
    pub(crate) name: String,
    /// Its position among the specs.
    pub(crate) target: usize,
    pub(crate) in_prelude: bool,
    /// `#![no_std]` and `#![no_core]` remove it.
    pub(crate) is_implicit: bool,
}

impl Dependency {
    pub(crate) fn named(name: &str, target: usize) -> Dependency {
        Dependency { name: name.to_owned(), target, in_prelude: true, is_implicit: false }
    }

    pub(crate) fn implicit(name: &str, target: usize) -> Dependency {
        Dependency { is_implicit: true, ..Dependency::named(name, target) }
    }
}

/// A crate that is not in the database yet.
#[derive(Clone, Debug)]
pub(crate) struct CrateSpec {
    pub(crate) name: String,
    pub(crate) root: PathBuf,
    pub(crate) edition: Edition,
    pub(crate) role: CrateRole,
    /// Which crate of the standard library it is, if its role says that it is one.
    pub(crate) origin: LangCrateOrigin,
    pub(crate) cfg: Vec<CfgOption>,
    pub(crate) env: Vec<(String, String)>,
    /// Where the procedural macros that it calls are to run.
    pub(crate) folder: Option<Utf8PathBuf>,
    pub(crate) dependencies: Vec<Dependency>,
    pub(crate) is_proc_macro: bool,
    /// The procedural macros that it defines, if they were built.
    pub(crate) macros: Option<Vec<ProcMacro>>,
    pub(crate) lacks_build_script: bool,
}

impl CrateSpec {
    pub(crate) fn new(name: &str, root: PathBuf, edition: Edition, role: CrateRole) -> CrateSpec {
        CrateSpec {
            name: name.replace('-', "_"),
            root,
            edition,
            role,
            origin: LangCrateOrigin::Other,
            cfg: Vec::new(),
            env: Vec::new(),
            folder: None,
            dependencies: Vec::new(),
            is_proc_macro: false,
            macros: None,
            lacks_build_script: false,
        }
    }
}

/// A project that is not in the database yet.
pub(crate) struct Draft {
    /// Each crate depends only on those before it.
    pub(crate) specs: Vec<CrateSpec>,
    /// The positions of the crates to check.
    pub(crate) checked: Vec<usize>,
    pub(crate) target_cfg: Vec<CfgOption>,
    pub(crate) warnings: Vec<String>,
    std: StdCrates,
}

impl Draft {
    fn new(std: &Std) -> Draft {
        let mut specs = Vec::new();
        let (std, target_cfg) = (std.add_crates(&mut specs), CfgOption::of_host());
        Draft { specs, checked: Vec::new(), target_cfg, warnings: Vec::new(), std }
    }

    /// The crates that come with the compiler. To name one costs the time to read it, so the
    /// rarely used ones are left out unless the root file asks for them.
    pub(crate) fn std_dependencies(&self, spec: &CrateSpec, with_rare: bool) -> Vec<Dependency> {
        let mut dependencies = self.std.as_dependencies();
        if with_rare {
            let text = std::fs::read_to_string(&spec.root).unwrap_or_default();
            for (name, target) in self.std.rare() {
                let in_prelude = spec.is_proc_macro && name == "proc_macro";
                if in_prelude || text.contains(&format!("extern crate {name}")) {
                    dependencies.push(Dependency { in_prelude, ..Dependency::named(name, target) });
                }
            }
        }
        dependencies
    }
}

/// Whether the source of `krate` is only an outline of the real crate. A name, a field or a body
/// that an abridged crate lacks may still exist, so its absence is no error.
///
/// The crates of the built-in standard library are abridged. This is all that the other layers
/// learn about which library is loaded.
pub fn is_abridged(db: &dyn Db, krate: Crate) -> bool {
    krate.data(db).origin.is_lang() && *Project::get(db).std(db) == Std::Model
}

/// What was loaded.
#[salsa::input(singleton, debug)]
pub struct Project {
    /// The crates to check. Goals are about the first.
    #[returns(ref)]
    pub crates: Vec<Crate>,
    #[returns(ref)]
    pub std: Std,
    /// `None` leaves the choice to each crate's gate.
    #[returns(copy)]
    pub literal_fallback: Option<crate::LiteralFallback>,
    /// The crates whose build script did not run. They lack its files and its `cfg` options.
    #[returns(ref)]
    pub unbuilt: Vec<Crate>,
    /// What could not be loaded, and why.
    #[returns(ref)]
    pub warnings: Vec<String>,
}

impl Project {
    /// Loads `input` in the place of what was loaded, if anything was, and tells `report` how far it has got.
    pub fn load(
        db: &mut Database,
        input: &Input,
        options: &Options,
        report: &dyn Fn(LoadProgress<'_>),
    ) -> Result<(), LoadError> {
        let inside_std = match input {
            Input::Root(path) | Input::Manifest(path) => Std::containing(path),
            Input::Crates(_) => None,
        };
        let (std, std_crate) = match inside_std {
            Some((std, name)) => (std, Some(name)),
            None => (Std::find(&options.std)?, None),
        };
        let mut draft = Draft::new(&std);
        match (input, std_crate) {
            (_, Some(name)) => {
                draft.checked.extend(draft.specs.iter().position(|it| it.name == name))
            }
            (Input::Manifest(manifest), _) => {
                cargo::add_crates(manifest, &options.cargo, &mut draft, report)?;
            }
            (Input::Root(root), _) => {
                given::add_crates(db, &given::of_root_file(root, options), &mut draft)?
            }
            (Input::Crates(crates), _) => given::add_crates(db, crates, &mut draft)?,
        }
        let crates = install(db, &draft, options)?;
        let checked = draft.checked.iter().map(|it| crates[*it]).collect();
        let unbuilt = draft.specs.iter().zip(&crates).filter(|(it, _)| it.lacks_build_script);
        let unbuilt = unbuilt.map(|(_, it)| *it).collect();
        match Project::try_get(db) {
            Some(project) => {
                project.set_crates(db).to(checked);
                project.set_unbuilt(db).to(unbuilt);
                project.set_warnings(db).to(draft.warnings);
                project.set_std(db).to(std);
            }
            None => {
                let project = Project::builder(
                    checked,
                    std,
                    options.literal_fallback,
                    unbuilt,
                    draft.warnings,
                );
                let _ = project.durability(Durability::HIGH).new(db);
            }
        }
        Ok(())
    }
}

fn cfg_options(draft: &Draft, position: usize, options: &Options) -> CfgOptions {
    let spec = &draft.specs[position];
    let of_std =
        (spec.role == CrateRole::Std).then(|| crate::stdlib::unstable_cfg(&draft.target_cfg));
    let requested = options.cfg.iter().filter(|_| draft.checked.contains(&position));
    // The front end would take two crates with the same root and options for one.
    let identity = CfgOption::parse(&format!("sinopia_crate={position}"));
    let own = spec.cfg.iter().chain(of_std.iter().flatten()).chain(requested).chain([&identity]);
    let mut cfg = CfgOptions::default();
    for CfgOption { key, value } in draft.target_cfg.iter().chain(own) {
        match value {
            None => cfg.insert_atom(Symbol::intern(key)),
            Some(value) => cfg.insert_key_value(Symbol::intern(key), Symbol::intern(value)),
        }
    }
    cfg
}

fn install(db: &mut Database, draft: &Draft, options: &Options) -> Result<Vec<Crate>, LoadError> {
    let workspace = Arc::new(CrateWorkspaceData {
        target: Err("layouts are not needed".into()),
        toolchain: Some(RUST_VERSION),
    });
    let any_folder = AbsPathBuf::assert_utf8(std::env::temp_dir());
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
        let primary = is_checked.then(|| (PRIMARY.to_owned(), "1".to_owned()));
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
            Arc::new(spec.folder.clone().map_or_else(|| any_folder.clone(), AbsPathBuf::assert)),
            workspace.clone(),
        );
        for it in &spec.dependencies {
            let name =
                CrateName::new(&it.name).map_err(|_| LoadError::CrateName(it.name.clone()))?;
            let dependency = DependencyBuilder::with_prelude(
                name,
                ids[it.target],
                it.in_prelude,
                it.is_implicit,
            );
            graph.add_dep(id, dependency).expect("a crate depends only on those before it");
        }
        if let Some(own) = &spec.macros {
            macros.insert(id, Ok(own.clone()));
        }
        ids.push(id);
    }
    let crates = graph.clone().set_in_db(db);
    if draft.specs.iter().any(|it| it.macros.is_some()) {
        // The front end takes macros only together with a graph. The same graph gives the same crates.
        let mut change = ChangeWithProcMacros::default();
        change.set_crate_graph(graph);
        change.set_proc_macros(macros);
        change.apply(db);
        hir_def::set_expand_proc_attr_macros(db, true);
    }
    Ok(ids.iter().map(|it| crates[it]).collect())
}
