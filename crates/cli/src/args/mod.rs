//! The command line. The doc comments on clap's types are the text of `--help`.
//!
//! This file lists the commands. `project` has the arguments that all of them take to load a
//! project, with the lint flags in `lints`. `question` has the flags that go with a goal or a path,
//! and `audit` those of that command. `cargo` is the command line of `cargo sinopia`, and
//! `cargo_flags` has the flags that are passed on to Cargo.

mod audit;
mod cargo;
mod cargo_flags;
mod lints;
mod project;
mod question;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Parser, Subcommand, ValueEnum};

pub(crate) use self::audit::AuditFlags;
pub(crate) use self::cargo::{CargoCli, CargoCommand, with_manifest};
pub(crate) use self::cargo_flags::{CargoFlags, Subcommand as CargoSubcommand};
pub(crate) use self::project::{Options, Project};
use self::question::{RevealFlag, ScopeFlag};
pub(crate) use self::question::{parse_cursor, question};

const EXAMPLES: &str = "\
Examples:
  sinopia check src/lib.rs
  sinopia run main.rs -- --verbose
  sinopia solve . 'exists<T> { Vec<u8>: IntoIterator<Item = T> }'
  sinopia resolve . '<Vec<u8> as Clone>::clone'
  sinopia explain . 'Option<T>: Send' --at src/lib.rs:40 --html why.html
  sinopia dispatch . --deep
  sinopia audit . --deny depends-on-types --baseline audit.json

Exit status:
  0  success
  1  errors were found, a goal is not `yes`, a path has no target, or an audit fails
  2  the command could not run";

/// Which impl runs, why, and is it sound? A solver for Rust's trait system, with specialization.
#[derive(Parser)]
#[command(name = "sinopia", version, after_help = EXAMPLES)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Report the errors and warnings in a crate
    Check {
        #[command(flatten)]
        project: Project,
    },
    /// Check, translate, build and run a program. Its input, output and exit status are its own
    Run {
        #[command(flatten)]
        project: Project,
        #[command(flatten)]
        flags: CargoFlags,
        /// The arguments for the program
        #[arg(last = true)]
        args: Vec<OsString>,
    },
    /// Translate a crate to a Cargo package that rustc builds
    Emit {
        #[command(flatten)]
        project: Project,
        /// Where to write it: a new or empty folder, or the output of an earlier `emit`
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
    },
    /// Find out whether a goal holds, and for which values of its variables
    Solve {
        #[command(flatten)]
        project: Project,
        /// Such as 'Vec<u8>: Clone', 'exists<T> { T: Trait }' or 'forall<T: Copy> { T: Clone }'
        goal: String,
        #[command(flatten)]
        scope: ScopeFlag,
        #[command(flatten)]
        view: RevealFlag,
        /// Print each answer as it is found
        #[arg(long)]
        all: bool,
        /// With --all, stop after this many answers
        #[arg(long, value_name = "N", default_value = "20", requires = "all")]
        limit: std::num::NonZeroUsize,
    },
    /// Find the definition of a trait's item that is used for given types
    Resolve {
        #[command(flatten)]
        project: Project,
        /// The path of the item, such as '<Vec<u8> as Clone>::clone'
        item: String,
        #[command(flatten)]
        scope: ScopeFlag,
    },
    /// Show the proof of a goal or a path, or the attempts that failed
    Explain {
        #[command(flatten)]
        project: Project,
        /// A goal, as for `solve`, or a path, as for `resolve`
        #[arg(value_name = "GOAL|ITEM")]
        question: String,
        #[command(flatten)]
        scope: ScopeFlag,
        #[command(flatten)]
        view: RevealFlag,
        /// Write the explanation as a self-contained HTML page, with source excerpts and the
        /// specialization graph
        #[arg(long, value_name = "FILE")]
        html: Option<PathBuf>,
    },
    /// Print the Horn clauses that traits and impls lower to
    Clauses {
        #[command(flatten)]
        project: Project,
        /// Show only this trait, with its impls from all crates
        #[arg(value_name = "TRAIT")]
        trait_path: Option<String>,
    },
    /// Show which impls specialize which
    Graph {
        #[command(flatten)]
        project: Project,
        /// Show only this trait, with its impls from all crates
        #[arg(value_name = "TRAIT")]
        trait_path: Option<String>,
        /// How to draw the graph
        #[arg(long, default_value = "tree")]
        format: GraphFormat,
        /// Show only the impls that specialize another, or that another specializes
        #[arg(long)]
        specializing: bool,
    },
    /// List the specializing impls, and say whether lifetimes can affect when each applies
    #[command(mut_arg("deny", |it| it.value_name("CLASS|LINT").help(audit::DENY_HELP)))]
    Audit {
        #[command(flatten)]
        project: Project,
        #[command(flatten)]
        flags: AuditFlags,
    },
    /// Print the type of each `let` variable, and any default that decided it
    Types {
        #[command(flatten)]
        project: Project,
    },
    /// Show which definition each call of a trait's item runs
    Dispatch {
        #[command(flatten)]
        project: Project,
        /// Follow the calls into dependencies, and print them as a tree
        #[arg(long)]
        deep: bool,
    },
    /// Count how much of the crate was understood, and time the analysis
    Stats {
        #[command(flatten)]
        project: Project,
    },
    /// List the types and diagnostics that would change if the gates given with --enable were on
    #[command(mut_arg("gates", |it| it.required(true)))]
    Impact {
        #[command(flatten)]
        project: Project,
    },
    /// Find out whether the crate at NEW may break users of its old version at PATH
    Compat {
        #[command(flatten)]
        project: Project,
        /// The new version, which is loaded with the same options
        new: PathBuf,
    },
    /// Answer goals and paths interactively, rereading source files as they change
    Repl {
        #[command(flatten)]
        project: Project,
        #[command(flatten)]
        scope: ScopeFlag,
    },
    /// Run a language server over standard input and output
    Lsp {
        /// A crate's root file, a Cargo.toml, or its folder. If omitted, the project is found from
        /// each file that is opened
        path: Option<PathBuf>,
        #[command(flatten)]
        options: Options,
        /// Has no effect. Some editors pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print a tab-completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum GraphFormat {
    Tree,
    /// For Graphviz
    Dot,
    Mermaid,
}
