//! What the user asks to load, and with which options.

use std::path::{Path, PathBuf};

use parser::Edition;

use super::cfg::CfgOption;
use super::error::LoadError;
use super::stdlib::StdChoice;

/// What to load.
#[derive(Clone, Debug)]
pub enum Input {
    /// The root file of a crate.
    Root(PathBuf),
    /// A `Cargo.toml`.
    Manifest(PathBuf),
    /// A crate graph, in dependency order.
    Crates(Vec<CrateInput>),
}

impl Input {
    /// Classifies `path`, which may be a root file, a `Cargo.toml` or a folder that has one.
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

/// One crate of a graph that is given without Cargo.
#[derive(Clone, Debug)]
pub struct CrateInput {
    pub name: String,
    pub root: PathBuf,
    pub edition: Edition,
    pub cfg: Vec<CfgOption>,
    /// The name of each dependency, and its index in the list of crates. It must come before this
    /// crate.
    pub dependencies: Vec<(String, usize)>,
    pub is_checked: bool,
}

/// How to load an [`Input`].
#[derive(Clone, Debug)]
pub struct Options {
    pub std: StdChoice,
    /// The edition of a root file and its `externs`. A Cargo package has its own.
    pub edition: Edition,
    /// The name and root file of each crate that a root file may use. Each of them may use those
    /// before it.
    pub externs: Vec<(String, PathBuf)>,
    /// Gates to turn on in the crates to check.
    pub gates: Vec<String>,
    /// Options to set in the crates to check.
    pub cfg: Vec<CfgOption>,
    pub cargo: CargoOptions,
    pub literal_fallback: Option<LiteralFallback>,
}

/// The options that correspond to flags of `cargo check`.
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
    /// Any other flags, each with its value, as in `--profile=release`.
    pub args: Vec<String>,
}

/// How to choose between a literal's own fallback type and a type parameter's default, when both
/// apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LiteralFallback {
    DefaultWins,
    LiteralWins,
    TryDefault,
    Error,
}

/// How far loading has got.
#[derive(Clone, Copy, Debug)]
pub enum LoadProgress<'a> {
    /// Cargo is resolving the dependencies, and downloading them if needed.
    Resolving,
    /// Cargo is building build scripts and procedural macros, and has finished `done` of `total`
    /// steps.
    Building { package: &'a str, done: usize, total: usize },
}
