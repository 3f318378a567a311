//! The flags that are passed on to Cargo.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Args, FromArgMatches};

/// A command of Cargo's that builds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Subcommand {
    Build,
    Run,
    Test,
}

impl Subcommand {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Subcommand::Build => "build",
            Subcommand::Run => "run",
            Subcommand::Test => "test",
        }
    }
}

/// What a flag means for the analysis, which must see the code that Cargo will build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Effect {
    /// It may change the `cfg` options or the packages.
    Configures,
    /// It selects targets that are built without `cfg(test)`.
    Selects,
    /// It selects targets that are built with it.
    SelectsTests,
    None,
}

/// The long name, the short name, the name of the value, the effect and the help.
type Flag = (&'static str, Option<char>, Option<&'static str>, Effect, &'static str);

#[rustfmt::skip]
const FLAGS: &[Flag] = &[
    ("release", Some('r'), None, Effect::Configures, "Build with the release profile"),
    ("profile", None, Some("NAME"), Effect::Configures, "Build with this profile"),
    ("target", None, Some("TRIPLE"), Effect::Configures, "Build for this platform"),
    ("target-dir", None, Some("DIR"), Effect::Configures, "Build in `DIR/sinopia`"),
    ("all", None, None, Effect::Configures, "The old name of --workspace"),
    ("exclude", None, Some("SPEC"), Effect::Configures, "Leave this package out"),
    ("lib", None, None, Effect::Selects, "Only the library"),
    ("bin", None, Some("NAME"), Effect::Selects, "Only this binary"),
    ("bins", None, None, Effect::Selects, "All binaries"),
    ("example", None, Some("NAME"), Effect::Selects, "Only this example"),
    ("examples", None, None, Effect::Selects, "All examples"),
    ("test", None, Some("NAME"), Effect::SelectsTests, "Only this test target"),
    ("tests", None, None, Effect::SelectsTests, "All test targets"),
    ("bench", None, Some("NAME"), Effect::SelectsTests, "Only this benchmark"),
    ("benches", None, None, Effect::SelectsTests, "All benchmarks"),
    ("doc", None, None, Effect::None, "With `test`, only the examples in the documentation"),
    ("no-run", None, None, Effect::None, "With `test`, build the tests and do not run them"),
    ("no-fail-fast", None, None, Effect::None, "With `test`, go on after a failure"),
    ("jobs", Some('j'), Some("N"), Effect::Configures, "How many jobs to run at once"),
    ("keep-going", None, None, Effect::None, "Go on building after an error"),
    ("timings", None, None, Effect::None, "Write a report of the build's timings"),
    ("future-incompat-report", None, None, Effect::None, "Report future incompatibilities"),
    ("ignore-rust-version", None, None, Effect::Configures, "Ignore `rust-version` in packages"),
    ("locked", None, None, Effect::Configures, "Do not change Cargo.lock"),
    ("offline", None, None, Effect::Configures, "Do not use the network"),
    ("frozen", None, None, Effect::Configures, "Both --locked and --offline"),
    ("config", None, Some("KEY=VALUE|PATH"), Effect::Configures, "Override Cargo's configuration"),
    ("color", None, Some("WHEN"), Effect::None, "When Cargo uses colors"),
    ("quiet", Some('q'), None, Effect::None, "Print no progress and no notes"),
    ("verbose", Some('v'), None, Effect::None, "Print what Cargo runs"),
];

/// The flags that were given, each with its value. The clap traits are implemented by hand, so that
/// one table lists the flags.
#[derive(Debug, Default)]
pub(crate) struct CargoFlags(Vec<(&'static Flag, Option<String>)>);

impl CargoFlags {
    fn words(&self, is_wanted: impl Fn(&Flag) -> bool) -> Vec<String> {
        let wanted = self.0.iter().filter(|(flag, _)| is_wanted(flag));
        wanted
            .map(|((name, ..), value)| {
                value.as_ref().map_or_else(|| format!("--{name}"), |it| format!("--{name}={it}"))
            })
            .collect()
    }

    /// Whether Cargo builds any code with `cfg(test)`.
    pub(crate) fn builds_tests(&self, subcommand: Subcommand) -> bool {
        subcommand == Subcommand::Test
            || self.0.iter().any(|(flag, _)| flag.3 == Effect::SelectsTests)
    }

    /// The flags for the analysis. If tests are built, that takes all targets.
    pub(crate) fn for_analysis(&self, subcommand: Subcommand) -> Vec<String> {
        self.words(|flag| {
            flag.3 == Effect::Configures
                || (flag.3 == Effect::Selects && !self.builds_tests(subcommand))
        })
    }

    /// The flags for the build, which has a target folder of its own.
    pub(crate) fn for_build(&self) -> Vec<String> {
        self.words(|flag| flag.0 != "target-dir")
    }

    /// The flags that `cargo metadata` needs to find the target folder.
    pub(crate) fn for_metadata(&self) -> Vec<String> {
        self.words(|flag| flag.0 == "config")
    }

    pub(crate) fn target_dir(&self) -> Option<PathBuf> {
        self.0.iter().rev().find(|(flag, _)| flag.0 == "target-dir")?.1.as_ref().map(PathBuf::from)
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.0.iter().any(|(flag, _)| flag.0 == name)
    }
}

impl FromArgMatches for CargoFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut given = Vec::new();
        for flag @ &(name, _, value, ..) in FLAGS {
            if value.is_none() {
                let count = match name {
                    "verbose" => matches.get_count(name),
                    _ => matches.get_flag(name).into(),
                };
                given.extend(std::iter::repeat_n((flag, None), count.into()));
            }
            for value in value.and_then(|_| matches.get_many::<String>(name)).into_iter().flatten()
            {
                // The analysis runs Cargo in another folder.
                let is_path = name == "target-dir"
                    || (matches!(name, "config" | "target")
                        && std::path::Path::new(value).is_file());
                let absolute = std::path::absolute(value).ok().filter(|_| is_path);
                given.push((
                    flag,
                    Some(absolute.map_or_else(|| value.clone(), |it| it.display().to_string())),
                ));
            }
        }
        Ok(CargoFlags(given))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        self.0.extend(CargoFlags::from_arg_matches(matches)?.0);
        Ok(())
    }
}

impl Args for CargoFlags {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(FLAGS.iter().map(|&(name, short, value, _, help)| {
            let arg =
                Arg::new(name).long(name).short(short).help(help).help_heading("Cargo's options");
            match value {
                Some(value) => arg.value_name(value).action(ArgAction::Append),
                None if name == "verbose" => arg.action(ArgAction::Count),
                None => arg.action(ArgAction::SetTrue),
            }
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        CargoFlags::augment_args(command)
    }
}
