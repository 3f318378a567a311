//! Parses a line of the REPL.

use itertools::Itertools;

use crate::outcome::Failure;

/// What a line asks the REPL to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    /// Solve a goal or resolve a path. This is any line that is not a command.
    Ask,
    All,
    Explain,
    Clauses,
    Graph,
    Check,
    Audit,
    Types,
    At,
    Reveal,
    Analysis,
    Reload,
    Help,
    Quit,
}

/// The name, argument syntax, action and help text of each command.
pub(super) const COMMANDS: [(&str, &str, Action, &str); 13] = [
    ("explain", "GOAL|PATH", Action::Explain, "Show the proof, or the attempts that failed"),
    ("all", "GOAL", Action::All, "Print the first answers, one by one"),
    ("clauses", "[TRAIT]", Action::Clauses, "Print the Horn clauses"),
    ("graph", "[--specializing] [TRAIT]", Action::Graph, "Show which impls specialize which"),
    ("check", "", Action::Check, "Report the crate's errors and warnings"),
    ("audit", "[--deps]", Action::Audit, "Say which specializing impls can depend on lifetimes"),
    ("types", "", Action::Types, "Print the type of each `let` variable"),
    ("at", "[FILE:LINE]", Action::At, "Ask later questions at that position, or at the crate root"),
    ("reveal", "", Action::Reveal, "Use the values of `default` types from now on"),
    ("analysis", "", Action::Analysis, "Treat `default` types as opaque again"),
    ("reload", "", Action::Reload, "Reload the project, which is needed after a manifest changes"),
    ("help", "", Action::Help, "Show this list"),
    ("quit", "", Action::Quit, "Leave, as Ctrl-D does"),
];

pub(super) struct Line<'a> {
    pub(super) action: Action,
    pub(super) argument: &'a str,
}

/// If `text` is a command, returns what follows its colon. Text that starts with `::`, as `::std`
/// does, is a path.
pub(super) fn strip_command_prefix(text: &str) -> Option<&str> {
    text.trim_start().strip_prefix(':').filter(|it| !it.starts_with(':'))
}

/// Whether `argument` has `flag` as its first or last word, and the rest of it.
pub(super) fn strip_flag<'a>(argument: &'a str, flag: &str) -> (bool, &'a str) {
    let before = argument.strip_suffix(flag).filter(|it| it.is_empty() || it.ends_with(' '));
    let after = argument.strip_prefix(flag).filter(|it| it.starts_with(' '));
    before.or(after).map_or((false, argument), |rest| (true, rest.trim()))
}

impl Line<'_> {
    /// Returns `None` for a blank line or a comment. A command may be abbreviated to any
    /// unambiguous prefix.
    pub(super) fn parse(text: &str) -> Result<Option<Line<'_>>, Failure> {
        let text = text.trim_start_matches('\u{feff}').trim();
        let Some(command) = strip_command_prefix(text) else {
            let is_blank = text.is_empty() || text.starts_with("//");
            return Ok((!is_blank).then_some(Line { action: Action::Ask, argument: text }));
        };
        let (word, argument) = command.split_once(char::is_whitespace).unwrap_or((command, ""));
        let matching: Vec<_> =
            COMMANDS.iter().filter(|(name, ..)| name.starts_with(word)).collect();
        let message = match matching[..] {
            [(name, "", ..)] if !argument.is_empty() => format!("`:{name}` takes no argument"),
            [&(_, _, action, _)] => return Ok(Some(Line { action, argument: argument.trim() })),
            [] => format!("there is no command `:{word}`; `:help` lists them"),
            _ => {
                format!(
                    "`:{word}` could be `:{}`",
                    matching.iter().map(|it| it.0).format("` or `:")
                )
            }
        };
        Err(Failure::Usage(message))
    }
}
