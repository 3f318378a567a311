//! From what the user named to a crate graph in the database.

use std::path::{Path, PathBuf};

use base_db::{
    AbsPathBuf, Crate, CrateDisplayName, CrateGraphBuilder, CrateName, CrateOrigin,
    CrateWorkspaceData, DependencyBuilder, LangCrateOrigin, Version,
};
use cfg::CfgOptions;
use intern::Symbol;
use parser::Edition;
use salsa::Durability;
use triomphe::Arc;

use crate::vfs::absolute;
use crate::{CargoOptions, Database, Db, LoadError, Std, StdChoice, cargo};

/// The language version whose desugarings the front end is to use.
const RUST_VERSION: Version = Version::new(1, 95, 0);

/// What to load.
#[derive(Clone, Debug)]
pub enum Input {
    Root(PathBuf),
    Manifest(PathBuf),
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

    pub(crate) fn of_target() -> impl Iterator<Item = CfgOption> {
        env!("SINOPIA_TARGET_CFG").split(' ').map(CfgOption::parse)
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

/// Why a crate is in the graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The user asked about it.
    Checked,
    Dependency,
    Std,
}

/// The role of `krate`. A crate of the standard library may be `Checked`.
pub fn role(db: &dyn Db, krate: Crate) -> Role {
    match &krate.data(db).origin {
        _ if krate.env(db).contains_key(PRIMARY) => Role::Checked,
        CrateOrigin::Lang(_) => Role::Std,
        _ => Role::Dependency,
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
    pub(crate) role: Role,
    /// Which crate of the standard library it is, if its role says that it is one.
    pub(crate) origin: LangCrateOrigin,
    pub(crate) cfg: Vec<CfgOption>,
    pub(crate) env: Vec<(&'static str, String)>,
    pub(crate) dependencies: Vec<Dependency>,
    pub(crate) is_proc_macro: bool,
}

impl CrateSpec {
    pub(crate) fn new(name: &str, root: PathBuf, edition: Edition, role: Role) -> CrateSpec {
        CrateSpec {
            name: name.replace('-', "_"),
            root,
            edition,
            role,
            origin: LangCrateOrigin::Other,
            cfg: Vec::new(),
            env: Vec::new(),
            dependencies: Vec::new(),
            is_proc_macro: false,
        }
    }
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
}

impl Project {
    /// Whether a name that is missing from the standard library may exist in the real one.
    pub fn std_is_partial(db: &dyn Db) -> bool {
        *Project::get(db).std(db) == Std::Model
    }

    /// Loads `input` into a new database.
    pub fn load(db: &mut Database, input: &Input, options: &Options) -> Result<Project, LoadError> {
        let (Input::Root(path) | Input::Manifest(path)) = input;
        let (std, std_crate) = match Std::containing(path) {
            Some((std, name)) => (std, Some(name)),
            None => (Std::find(&options.std)?, None),
        };
        let mut specs = Vec::new();
        let implicit = std.add_crates(&mut specs).as_dependencies();
        let checked = match (input, std_crate) {
            (_, Some(name)) => specs.iter().position(|it| it.name == name).into_iter().collect(),
            (Input::Manifest(manifest), _) => {
                cargo::add_crates(manifest, &options.cargo, &implicit, &mut specs)?
            }
            (Input::Root(root), _) => vec![add_root_file(db, root, options, implicit, &mut specs)?],
        };
        let crates = install(db, &specs, &checked, options)?;
        Ok(Project::builder(
            checked.iter().map(|it| crates[*it]).collect(),
            std,
            options.literal_fallback,
        )
        .durability(Durability::HIGH)
        .new(db))
    }
}

fn add_root_file(
    db: &Database,
    root: &Path,
    options: &Options,
    mut dependencies: Vec<Dependency>,
    specs: &mut Vec<CrateSpec>,
) -> Result<usize, LoadError> {
    let stem = root.file_stem().unwrap_or_default().to_string_lossy();
    let externs = options
        .externs
        .iter()
        .map(|(name, path)| (name.as_str(), path.as_path(), Role::Dependency));
    for (name, path, role) in externs.chain([(&*stem, root, Role::Checked)]) {
        let mut spec = CrateSpec::new(name, absolute(path), options.edition, role);
        if let Some(cause) = db.vfs().load(db, &spec.root, Durability::LOW).problem(db) {
            return Err(LoadError::Unreadable { path: path.to_owned(), cause: cause.to_owned() });
        }
        if role == Role::Checked {
            spec.cfg.extend(options.cargo.features.iter().map(|it| CfgOption::feature(it)));
        }
        spec.dependencies = dependencies.clone();
        dependencies.push(Dependency::named(name, specs.len()));
        specs.push(spec);
    }
    Ok(specs.len() - 1)
}

fn install(
    db: &mut Database,
    specs: &[CrateSpec],
    checked: &[usize],
    options: &Options,
) -> Result<Vec<Crate>, LoadError> {
    let workspace = Arc::new(CrateWorkspaceData {
        target: Err("layouts are not needed".into()),
        toolchain: Some(RUST_VERSION),
    });
    // Only proc macros would look at their working folder.
    let folder = Arc::new(AbsPathBuf::assert_utf8(std::env::temp_dir()));
    let mut graph = CrateGraphBuilder::default();
    let mut ids = Vec::new();
    for (n, spec) in specs.iter().enumerate() {
        let is_checked = checked.contains(&n);
        let name = Symbol::intern(&spec.name);
        let (origin, durability) = match spec.role {
            Role::Std => (CrateOrigin::Lang(spec.origin), Durability::HIGH),
            Role::Dependency => (CrateOrigin::Library { repo: None, name }, Durability::MEDIUM),
            Role::Checked => (CrateOrigin::Local { repo: None, name: Some(name) }, Durability::LOW),
        };
        let mut cfg = CfgOptions::default();
        let profile = (spec.role != Role::Std).then(|| CfgOption::parse("debug_assertions"));
        let requested = options.cfg.iter().filter(|_| is_checked);
        for option in
            CfgOption::of_target().chain(profile).chain(spec.cfg.iter().chain(requested).cloned())
        {
            match option.value {
                None => cfg.insert_atom(Symbol::intern(&option.key)),
                Some(value) => {
                    cfg.insert_key_value(Symbol::intern(&option.key), Symbol::intern(&value))
                }
            }
        }
        let env = spec.env.iter().cloned().chain(is_checked.then(|| (PRIMARY, "1".to_owned())));
        let id = graph.add_crate_root(
            db.vfs().load(db, &spec.root, durability).id(db),
            spec.edition,
            Some(CrateDisplayName::from_canonical_name(&spec.name)),
            None,
            cfg,
            None,
            env.map(|(key, value)| (key.to_owned(), value)).collect(),
            origin,
            options
                .gates
                .iter()
                .filter(|_| is_checked)
                .map(|it| format!("feature({it})"))
                .collect(),
            spec.is_proc_macro,
            folder.clone(),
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
        ids.push(id);
    }
    let crates = graph.set_in_db(db);
    Ok(ids.iter().map(|it| crates[it]).collect())
}
