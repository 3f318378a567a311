//! The flags that set lint levels.

use clap::{ArgMatches, Args, FromArgMatches};
use sinopia::LintLevel;

/// The `-A`, `-W` and `-D` flags, in the order in which they were given. The clap traits are
/// implemented by hand, because the derive does not keep the order across different flags.
pub(super) struct Lints(pub(super) Vec<(String, LintLevel)>);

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
