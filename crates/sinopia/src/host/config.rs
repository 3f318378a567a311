//! The options for loading a project.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::str::FromStr;

use sinopia_check::LintLevels;
use sinopia_source::{CargoOptions, CfgOption, Gate, Options, StdChoice};

use crate::data::{Error, Observer};

/// The options for loading a project. Start from [`Config::default`], and set the fields that you
/// need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Config {
    /// Which standard library to use.
    pub std: Std,
    /// The edition of a root file and its `externs`. A Cargo package uses the edition in its
    /// manifest.
    pub edition: Edition,
    /// The dependencies of a root file, each as a crate name and a root file. Each of these crates
    /// can also use those before it in the list.
    pub externs: Vec<(String, PathBuf)>,
    /// Feature gates to turn on in the checked crates, as if by `#![feature]`.
    pub gates: Vec<String>,
    /// Cargo features to turn on.
    pub features: Vec<String>,
    /// Turns on all Cargo features of the checked packages.
    pub all_features: bool,
    /// Leaves the `default` Cargo feature of the checked packages off.
    pub no_default_features: bool,
    /// The packages to check: members of the Cargo workspace, or their dependencies. If this is
    /// empty, the packages that `cargo check` would select are checked.
    pub packages: Vec<String>,
    /// Checks every member of the workspace.
    pub workspace: bool,
    /// Checks tests, examples and benchmarks too.
    pub all_targets: bool,
    /// Runs none of the project's code: no build script and no procedural macro. The code that they
    /// would generate is then unknown, so an error is not reported if that code could explain it.
    pub no_build: bool,
    /// Further flags for `cargo check`, which select the profile, the platform or the targets. Each
    /// is one word, as in `--profile=release`.
    pub cargo_args: Vec<String>,
    /// The `cfg` options to set in the checked crates, as `name` or `name="value"`.
    pub cfg: Vec<String>,
    /// Lint levels, by lint name. A later entry overrides an earlier one, and an attribute in the
    /// source overrides them all.
    pub lints: Vec<(String, LintLevel)>,
    /// The rule that chooses between a literal's own fallback and a type parameter's default. If
    /// this is `None`, the crate's feature gate decides.
    pub literal_fallback: Option<LiteralFallback>,
    /// File contents, by path, that override those on disk.
    pub files: Vec<(PathBuf, String)>,
    /// Receives progress reports from [`Host::load`](crate::Host::load) and
    /// [`Snapshot::diagnostics`](crate::Snapshot::diagnostics).
    pub observer: Observer,
    /// How many threads [`Snapshot::diagnostics`](crate::Snapshot::diagnostics) uses. `None` means
    /// one for each core. The diagnostics are the same with any number.
    pub threads: Option<NonZeroUsize>,
}

/// Which standard library to use.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Std {
    /// The real source, if it is found through `RUST_SRC_PATH`, in the toolchain or on the system.
    /// Otherwise, the built-in model.
    #[default]
    Auto,
    /// Sinopia's built-in model, which covers a subset of the standard library. A name that the
    /// model lacks is treated as unknown, and is not an error.
    Builtin,
    /// The source in this folder, which holds `core`, `alloc` and `std`.
    Source(PathBuf),
}

/// An edition of Rust.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Edition {
    E2015,
    E2018,
    #[default]
    E2021,
    E2024,
}

impl Edition {
    pub(super) fn to_syntax(self) -> syntax::Edition {
        match self {
            Edition::E2015 => syntax::Edition::Edition2015,
            Edition::E2018 => syntax::Edition::Edition2018,
            Edition::E2021 => syntax::Edition::Edition2021,
            Edition::E2024 => syntax::Edition::Edition2024,
        }
    }
}

impl FromStr for Edition {
    type Err = Error;

    fn from_str(year: &str) -> Result<Edition, Error> {
        match year {
            "2015" => Ok(Edition::E2015),
            "2018" => Ok(Edition::E2018),
            "2021" => Ok(Edition::E2021),
            "2024" => Ok(Edition::E2024),
            _ => Err(Error::load("the edition must be 2015, 2018, 2021 or 2024")),
        }
    }
}

/// What a lint does when it fires.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LintLevel {
    /// The lint is not reported.
    Allow,
    /// The lint is reported as a warning.
    Warn,
    /// The lint is reported as an error.
    Deny,
}

/// The rule that chooses between a literal's own fallback (`i32` or `f64`) and a type parameter's
/// default, as in the call `f(22)` of `fn f<T = u64>(_: T)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LiteralFallback {
    /// The default is used, and it is an error if the literal cannot have that type. This is RFC
    /// 213's rule.
    DefaultWins,
    /// The default is ignored, and the literal's own fallback is used.
    LiteralWins,
    /// The default is used if the literal can have that type. Otherwise the literal's own fallback
    /// is used.
    TryDefault,
    /// It is an error unless the default and the literal's own fallback are the same type. This is
    /// the rule of the proposal *Default Type Parameter Fallback, Take II*.
    Error,
}

impl FromStr for LiteralFallback {
    type Err = Error;

    fn from_str(name: &str) -> Result<LiteralFallback, Error> {
        match name {
            "default-wins" => Ok(LiteralFallback::DefaultWins),
            "literal-wins" => Ok(LiteralFallback::LiteralWins),
            "try-default" => Ok(LiteralFallback::TryDefault),
            "error" => Ok(LiteralFallback::Error),
            _ => Err(Error::load(
                "the policy must be default-wins, literal-wins, try-default or error",
            )),
        }
    }
}

impl Config {
    /// The names that [`Config::lints`] accepts. A `-` may stand for each `_`.
    pub fn lint_names() -> Vec<&'static str> {
        sinopia_check::Lint::ALL.iter().map(|it| it.name()).chain(["warnings"]).collect()
    }

    /// Validates the configuration and converts it to the loader's options.
    pub(super) fn options(&self) -> Result<Options, Error> {
        let known = || Gate::ALL.iter().map(|it| it.name());
        if let Some(gate) = self.gates.iter().find(|it| known().all(|known| known != *it)) {
            let known = known().collect::<Vec<_>>().join(", ");
            return Err(Error::load(format!(
                "`{gate}` is not a gate that Sinopia acts on; those are: {known}"
            )));
        }
        Ok(Options {
            std: match &self.std {
                Std::Auto => StdChoice::Auto,
                Std::Builtin => StdChoice::Model,
                Std::Source(folder) => StdChoice::Source(folder.clone()),
            },
            edition: self.edition.to_syntax(),
            externs: self.externs.clone(),
            gates: self.gates.clone(),
            cfg: self.cfg.iter().map(|it| CfgOption::parse(it)).collect(),
            literal_fallback: self.literal_fallback.map(|policy| match policy {
                LiteralFallback::DefaultWins => sinopia_source::LiteralFallback::DefaultWins,
                LiteralFallback::LiteralWins => sinopia_source::LiteralFallback::LiteralWins,
                LiteralFallback::TryDefault => sinopia_source::LiteralFallback::TryDefault,
                LiteralFallback::Error => sinopia_source::LiteralFallback::Error,
            }),
            cargo: CargoOptions {
                packages: self.packages.clone(),
                workspace: self.workspace,
                features: self.features.clone(),
                all_features: self.all_features,
                no_default_features: self.no_default_features,
                all_targets: self.all_targets,
                no_build: self.no_build,
                args: self.cargo_args.clone(),
            },
        })
    }

    pub(super) fn lint_levels(&self) -> Result<LintLevels, Error> {
        let levels = self.lints.iter().map(|(name, level)| {
            let name = name.replace('-', "_");
            if !LintLevels::is_known(&name) {
                return Err(Error::load(format!(
                    "there is no lint `{name}`; the lints are: {}",
                    Config::lint_names().join(", ")
                )));
            }
            let level = match level {
                LintLevel::Allow => sinopia_check::LintLevel::Allow,
                LintLevel::Warn => sinopia_check::LintLevel::Warn,
                LintLevel::Deny => sinopia_check::LintLevel::Deny,
            };
            Ok((name, level))
        });
        levels.collect::<Result<_, _>>().map(LintLevels)
    }
}
