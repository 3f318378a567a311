//! The command line.

use std::path::PathBuf;

use clap::{ArgMatches, Args, FromArgMatches, Parser, Subcommand, ValueEnum};
use sinopia::{Config, Cursor, Edition, LintLevel, LiteralFallback, Question, Std, View};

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
        scope: Scope,
        #[command(flatten)]
        view: Reveal,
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
        scope: Scope,
    },
    /// Show the proof of a goal or a path, or the attempts that failed
    Explain {
        #[command(flatten)]
        project: Project,
        /// A goal, as for `solve`, or a path, as for `resolve`
        #[arg(value_name = "GOAL|ITEM")]
        question: String,
        #[command(flatten)]
        scope: Scope,
        #[command(flatten)]
        view: Reveal,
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
        format: Drawing,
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
        scope: Scope,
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

#[derive(Args)]
pub(crate) struct Scope {
    /// Ask with the names, generic parameters and assumptions that are in scope there
    #[arg(long, value_name = "FILE:LINE[:COLUMN]", value_parser = cursor)]
    pub(crate) at: Option<Cursor>,
}

pub(crate) fn cursor(text: &str) -> Result<Cursor, &'static str> {
    fn split(text: &str) -> Option<(&str, u32)> {
        let (before, number) = text.rsplit_once(':')?;
        Some((before, number.parse().ok().filter(|it| *it > 0)?))
    }
    let (before, last) = split(text).ok_or("expected FILE:LINE, with lines counted from 1")?;
    Ok(match split(before) {
        Some((file, line)) => Cursor::new(file, line, last),
        None => Cursor::new(before, last, 1),
    })
}

pub(crate) fn question(text: &str, at: Option<&Cursor>) -> Question {
    at.map_or_else(|| text.into(), |it| Question::at(text, it.clone()))
}

#[derive(Args)]
pub(crate) struct Reveal {
    /// See through `default` types, as code generation does
    #[arg(long)]
    reveal: bool,
}

impl From<Reveal> for View {
    fn from(it: Reveal) -> View {
        if it.reveal { View::Reveal } else { View::Analysis }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Drawing {
    Tree,
    /// For Graphviz
    Dot,
    Mermaid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    Human,
    /// One line for each finding
    Short,
    /// One JSON object a line
    Json,
}

#[derive(Args)]
pub(crate) struct Project {
    /// A crate's root file, a Cargo.toml, or its folder
    pub(crate) path: PathBuf,
    #[command(flatten)]
    pub(crate) options: Options,
}

#[derive(Args)]
pub(crate) struct Options {
    /// The standard library: the real one if it is installed, our model of it, or the source in DIR
    #[arg(long, value_name = "auto|builtin|DIR", default_value = "auto", value_parser = std_choice)]
    pub(crate) std: Std,
    /// The edition of a root file
    #[arg(long, value_name = "YEAR", default_value = "2021")]
    edition: Edition,
    /// A crate for the root file to use. Each sees those before it
    #[arg(long = "extern", value_name = "NAME=FILE", value_parser = extern_crate)]
    externs: Vec<(String, PathBuf)>,
    /// Turn on a feature gate, as #![feature(GATE)] would
    #[arg(long = "enable", value_name = "GATE", value_delimiter = ',')]
    gates: Vec<String>,
    /// Cargo features, separated by commas or spaces
    #[arg(long, short = 'F', value_name = "LIST")]
    features: Vec<String>,
    /// Turn on all Cargo features
    #[arg(long)]
    all_features: bool,
    /// Leave the `default` Cargo feature off
    #[arg(long)]
    no_default_features: bool,
    /// A package of the Cargo workspace, or a dependency of one
    #[arg(short, long)]
    package: Vec<String>,
    /// All the packages of the Cargo workspace
    #[arg(long, conflicts_with = "package")]
    workspace: bool,
    /// Tests, examples and benchmarks too
    #[arg(long)]
    all_targets: bool,
    /// Run no build script and no procedural macro
    #[arg(long)]
    no_build: bool,
    /// Set a cfg option: NAME or NAME="VALUE"
    #[arg(long, value_name = "SPEC")]
    cfg: Vec<String>,
    /// For a literal whose type has a default: default-wins, literal-wins, try-default or error
    #[arg(long, value_name = "POLICY")]
    literal_fallback: Option<LiteralFallback>,
    #[command(flatten)]
    lints: Lints,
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
        config.observer = crate::progress::observer();
        config.cfg = self.cfg.clone();
        config.literal_fallback = self.literal_fallback;
        config.lints = self.lints.0.clone();
        config
    }
}

fn std_choice(text: &str) -> Result<Std, std::convert::Infallible> {
    Ok(match text {
        "auto" => Std::Auto,
        "builtin" => Std::Builtin,
        folder => Std::Source(folder.into()),
    })
}

fn extern_crate(text: &str) -> Result<(String, PathBuf), &'static str> {
    let (name, file) =
        text.split_once('=').filter(|(name, _)| !name.is_empty()).ok_or("expected NAME=FILE")?;
    Ok((name.to_owned(), file.into()))
}

/// `-A`, `-W` and `-D`, in the order in which they were given, which clap's derive cannot keep.
struct Lints(Vec<(String, LintLevel)>);

const LINT_FLAGS: [(&str, char, LintLevel, &str); 3] = [
    ("allow", 'A', LintLevel::Allow, "Allow a lint"),
    ("warn", 'W', LintLevel::Warn, "Make a lint warn"),
    ("deny", 'D', LintLevel::Deny, "Make a lint an error"),
];

impl FromArgMatches for Lints {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut flags = Vec::new();
        for (id, _, level, _) in LINT_FLAGS {
            let names = matches.get_many::<String>(id).into_iter().flatten();
            flags.extend(
                matches
                    .indices_of(id)
                    .into_iter()
                    .flatten()
                    .zip(names)
                    .map(|(at, name)| (at, name.clone(), level)),
            );
        }
        flags.sort_by_key(|(at, ..)| *at);
        Ok(Lints(flags.into_iter().map(|(_, name, level)| (name, level)).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        self.0.extend(Lints::from_arg_matches(matches)?.0);
        Ok(())
    }
}

impl Args for Lints {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(LINT_FLAGS.map(|(id, short, _, help)| {
            clap::Arg::new(id)
                .short(short)
                .long(id)
                .value_name("LINT")
                .action(clap::ArgAction::Append)
                .help(help)
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Lints::augment_args(command)
    }
}
