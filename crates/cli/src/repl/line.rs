//! What a line of the REPL asks for.

use itertools::Itertools;

use crate::outcome::Failure;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    /// A goal or a path by itself.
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

/// Each command's name, argument, meaning and help.
pub(super) const COMMANDS: [(&str, &str, Action, &str); 13] = [
    ("explain", "GOAL|PATH", Action::Explain, "Why, or why not"),
    ("all", "GOAL", Action::All, "The first answers, one by one"),
    ("clauses", "[TRAIT]", Action::Clauses, "The Horn clauses"),
    ("graph", "[TRAIT]", Action::Graph, "What specializes what"),
    ("check", "", Action::Check, "What is wrong with the crate"),
    ("audit", "", Action::Audit, "Which specializations can depend on lifetimes"),
    ("types", "", Action::Types, "The type of each `let`"),
    ("at", "[FILE:LINE]", Action::At, "Ask from there on, or at the crate's root again"),
    ("reveal", "", Action::Reveal, "See through `default` types from now on"),
    ("analysis", "", Action::Analysis, "Take them as opaque again"),
    ("reload", "", Action::Reload, "Load the project anew, as after a change to a manifest"),
    ("help", "", Action::Help, "This list"),
    ("quit", "", Action::Quit, "Leave, as Ctrl-D does"),
];

pub(super) struct Line<'a> {
    pub(super) action: Action,
    pub(super) argument: &'a str,
}

/// The text after the colon of a command. `::std` starts a path.
pub(super) fn strip_command_prefix(text: &str) -> Option<&str> {
    text.trim_start().strip_prefix(':').filter(|it| !it.starts_with(':'))
}

impl Line<'_> {
    /// `None` for a blank line or a comment. A command's name may be cut short.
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
