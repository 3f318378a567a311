//! What the user asks to load, and with which options.

use std::path::{Path, PathBuf};

use parser::Edition;

use super::cfg::CfgOption;
use super::error::LoadError;
use super::stdlib::StdChoice;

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

#[derive(Clone, Debug)]
pub struct CrateInput {
    pub name: String,
    pub root: PathBuf,
    pub edition: Edition,
    pub cfg: Vec<CfgOption>,
    /// Each with the position of a crate before this one.
    pub dependencies: Vec<(String, usize)>,
    pub is_checked: bool,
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
    pub literal_fallback: Option<LiteralFallback>,
}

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

/// What happens to a literal whose type also has a default.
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
    /// Cargo resolves the dependencies, and downloads them if it must.
    Resolving,
    /// Cargo has got through `done` of the steps that build scripts and procedural macros take.
    Building { package: &'a str, done: usize, total: usize },
}
