//! The command line of `cargo sinopia`.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use super::cargo_flags::CargoFlags;
use super::project::Options;
use crate::outcome::Failure;

const OTHER_COMMANDS: &str = "\
Any other command of `sinopia` works too, without its PATH, on the project that Cargo would find:
  cargo sinopia check
  cargo sinopia resolve '<Vec<u8> as Clone>::clone'
  cargo sinopia emit --out ../translated";

/// Build, run and test a Cargo project that uses specialization, groups or type parameter fallback.
#[derive(Parser)]
#[command(name = "cargo-sinopia", bin_name = "cargo sinopia", version, after_help = OTHER_COMMANDS)]
pub(crate) struct CargoCli {
    #[command(subcommand)]
    pub(crate) command: CargoCommand,
}

impl CargoCli {
    /// The first argument with which the `cargo-sinopia` program starts this one.
    pub(crate) const MARKER: &str = "cargo-sinopia";
}

#[derive(Subcommand)]
pub(crate) enum CargoCommand {
    /// Check, translate and build the project
    Build(Build),
    /// The same, and run a binary or an example
    Run(Build),
    /// The same, and run the tests
    Test(Build),
    #[command(external_subcommand)]
    Other(Vec<OsString>),
}

#[derive(Args)]
pub(crate) struct Build {
    /// The project's Cargo.toml
    #[arg(long, value_name = "PATH")]
    pub(crate) manifest_path: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) options: Options,
    #[command(flatten)]
    pub(crate) flags: CargoFlags,
    /// For `test`, a part of the names of the tests to run
    #[arg(value_name = "FILTER")]
    filters: Vec<OsString>,
    /// The arguments for the program or the tests
    #[arg(last = true)]
    args: Vec<OsString>,
}

impl Build {
    /// What follows the flags on Cargo's command line.
    pub(crate) fn cargo_args(&self) -> Vec<OsString> {
        let separator = (!self.args.is_empty()).then(|| "--".into());
        self.filters.iter().cloned().chain(separator).chain(self.args.iter().cloned()).collect()
    }
}

/// The command line for `sinopia`, which is `cli`, that `args` of `cargo sinopia` stand for. The path
/// of the project is that of `--manifest-path`, or else what `find_manifest` gives.
pub(crate) fn with_manifest(
    cli: &clap::Command,
    mut args: Vec<OsString>,
    find_manifest: impl FnOnce() -> Result<PathBuf, Failure>,
) -> Result<Vec<OsString>, Failure> {
    const FLAG: &str = "--manifest-path";
    let command = args.first().and_then(|it| cli.find_subcommand(it));
    let takes_path = command.is_some_and(|it| it.get_positionals().any(|it| it.get_id() == "path"));
    let wants_help = args.iter().any(|it| it == "--help" || it == "-h");
    if takes_path && !wants_help {
        let joined = |arg: &OsString| {
            arg.to_str()?.strip_prefix(FLAG)?.strip_prefix('=').map(OsString::from)
        };
        let given = match args.iter().position(|it| it == FLAG || joined(it).is_some()) {
            Some(at) if let Some(path) = joined(&args[at]) => Some((at..at + 1, path)),
            Some(at) => args.get(at + 1).map(|it| (at..at + 2, it.clone())),
            None => None,
        };
        let path = match given {
            Some((flag, path)) => {
                args.drain(flag);
                path
            }
            None => find_manifest()?.into(),
        };
        args.insert(1, path);
    }
    args.insert(0, "sinopia".into());
    Ok(args)
}
