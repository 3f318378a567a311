//! The arguments that say which project to load, and how.

use std::path::PathBuf;

use clap::Args;
use sinopia::{Config, Edition, LiteralFallback, Std};

use super::lints::Lints;
use crate::render::{Format, progress};

#[derive(Args)]
pub(crate) struct Project {
    /// A crate's root file, a Cargo.toml, or its folder
    pub(crate) path: PathBuf,
    #[command(flatten)]
    pub(crate) options: Options,
}

#[derive(Args)]
pub(crate) struct Options {
    /// The standard library: `auto` for the real source if it is installed and else the built-in
    /// model, `builtin` for the model, or a folder with the source
    #[arg(long, value_name = "auto|builtin|DIR", default_value = "auto", value_parser = parse_std)]
    std: Std,
    /// The edition, if PATH is a root file
    #[arg(long, value_name = "YEAR", default_value = "2021")]
    edition: Edition,
    /// A dependency of the root file. Each can also use the ones given before it
    #[arg(long = "extern", value_name = "NAME=FILE", value_parser = parse_extern)]
    externs: Vec<(String, PathBuf)>,
    /// Turn on a feature gate, as #![feature(GATE)] would
    #[arg(long = "enable", value_name = "GATE", value_delimiter = ',')]
    gates: Vec<String>,
    /// Cargo features to turn on, separated by commas or spaces
    #[arg(long, short = 'F', value_name = "LIST")]
    features: Vec<String>,
    /// Turn on all Cargo features
    #[arg(long)]
    all_features: bool,
    /// Leave the `default` Cargo feature off
    #[arg(long)]
    no_default_features: bool,
    /// Check this package: a member of the Cargo workspace, or a dependency of one
    #[arg(short, long)]
    package: Vec<String>,
    /// Check every package of the Cargo workspace
    #[arg(long, conflicts_with = "package")]
    workspace: bool,
    /// Also check tests, examples and benchmarks
    #[arg(long)]
    all_targets: bool,
    /// Do not run build scripts or procedural macros
    #[arg(long)]
    no_build: bool,
    /// Set a cfg option: NAME or NAME="VALUE"
    #[arg(long, value_name = "SPEC")]
    cfg: Vec<String>,
    /// How to choose between a literal's own fallback and a type parameter's default: default-wins,
    /// literal-wins, try-default or error
    #[arg(long, value_name = "POLICY")]
    literal_fallback: Option<LiteralFallback>,
    #[command(flatten)]
    pub(super) lints: Lints,
    /// How to print the answer
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub(crate) message_format: Format,
}

impl Options {
    pub(crate) fn config(&self) -> Config {
        let mut config = Config::default();
        config.std = self.std.clone();
        config.edition = self.edition;
        config.externs = self.externs.clone();
        config.gates = self.gates.clone();
        let features = self.features.iter().flat_map(|it| it.split([',', ' ']));
        config.features = features.filter(|it| !it.is_empty()).map(str::to_owned).collect();
        config.all_features = self.all_features;
        config.no_default_features = self.no_default_features;
        config.packages = self.package.clone();
        config.workspace = self.workspace;
        config.all_targets = self.all_targets;
        config.no_build = self.no_build;
        config.observer = progress::observer();
        config.cfg = self.cfg.clone();
        config.literal_fallback = self.literal_fallback;
        config.lints = self.lints.0.clone();
        config
    }
}

fn parse_std(text: &str) -> Result<Std, std::convert::Infallible> {
    Ok(match text {
        "auto" => Std::Auto,
        "builtin" => Std::Builtin,
        folder => Std::Source(folder.into()),
    })
}

fn parse_extern(text: &str) -> Result<(String, PathBuf), &'static str> {
    let (name, file) =
        text.split_once('=').filter(|(name, _)| !name.is_empty()).ok_or("expected NAME=FILE")?;
    Ok((name.to_owned(), file.into()))
}
