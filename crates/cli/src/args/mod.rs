//! The command line. The doc comments on clap's types are the text of `--help`.
//!
//! This file lists the commands. `project` has the arguments that all of them take to load a
//! project, with the lint flags in `lints`. `question` has the flags that go with a goal or a path.

mod lints;
mod project;
mod question;

use std::path::PathBuf;

use clap::{Parser, Subcommand, ValueEnum};

pub(crate) use self::project::{Options, Project};
use self::question::{RevealFlag, ScopeFlag};
pub(crate) use self::question::{parse_cursor, question};

const EXAMPLES: &str = "\
Examples:
  sinopia check src/lib.rs
  sinopia solve . 'exists<T> { Vec<u8>: IntoIterator<Item = T> }'
  sinopia resolve . '<Vec<u8> as Clone>::clone'
  sinopia explain . 'Option<T>: Send' --at src/lib.rs:40 --html why.html
  sinopia dispatch . --deep

Exit status: 0; 1 for errors found, a goal that is not `yes` or a path with no target; 2 if the
command could not run.";

/// Which impl runs, why, and is it sound? A solver for Rust's trait system, with specialization.
#[derive(Parser)]
#[command(name = "sinopia", version, after_help = EXAMPLES)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Report what is wrong with a crate
    Check {
        #[command(flatten)]
        project: Project,
    },
    /// Find out whether a goal holds, and for what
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
    /// Find out whose definition of an item runs
    Resolve {
        #[command(flatten)]
        project: Project,
        /// Such as '<Vec<u8> as Clone>::clone'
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
        /// Write it as one self-contained page, with source excerpts and the specialization graph
        #[arg(long, value_name = "FILE")]
        html: Option<PathBuf>,
    },
    /// Print the Horn clauses that traits and impls lower to
    Clauses {
        #[command(flatten)]
        project: Project,
        /// Only this trait, with the impls of all crates
        #[arg(value_name = "TRAIT")]
        trait_path: Option<String>,
    },
    /// Show what specializes what
    Graph {
        #[command(flatten)]
        project: Project,
        /// Only this trait, with the impls of all crates
        #[arg(value_name = "TRAIT")]
        trait_path: Option<String>,
        /// How to draw it
        #[arg(long, default_value = "tree")]
        format: GraphFormat,
    },
    /// List the specializing impls, and say which can depend on lifetimes
    Audit {
        #[command(flatten)]
        project: Project,
    },
    /// Print the type of each `let`, and the default that decided it
    Types {
        #[command(flatten)]
        project: Project,
    },
    /// Show which definition each call of a trait's item runs
    Dispatch {
        #[command(flatten)]
        project: Project,
        /// Follow the calls into dependencies, as a tree
        #[arg(long)]
        deep: bool,
    },
    /// Count how much of the crate was understood, and at what cost
    Stats {
        #[command(flatten)]
        project: Project,
    },
    /// List the types and diagnostics that the gates of --enable would change
    #[command(mut_arg("gates", |it| it.required(true)))]
    Impact {
        #[command(flatten)]
        project: Project,
    },
    /// Find out whether the version at NEW may break the clients of the one at PATH
    Compat {
        #[command(flatten)]
        project: Project,
        /// The new version, which is loaded with the same options
        new: PathBuf,
    },
    /// Ask one question after another, with the crate reloaded as it changes
    Repl {
        #[command(flatten)]
        project: Project,
        #[command(flatten)]
        scope: ScopeFlag,
    },
    /// Serve an editor over standard input and output
    Lsp {
        /// A crate's root file, a Cargo.toml, or its folder. Without it, each file leads to its own
        path: Option<PathBuf>,
        #[command(flatten)]
        options: Options,
        /// Has no effect. Some editors pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print a script that completes this command in a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum GraphFormat {
    Tree,
    /// For Graphviz
    Dot,
    Mermaid,
}
