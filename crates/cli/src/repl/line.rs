//! What a line of the REPL asks for.

use itertools::Itertools;

use crate::outcome::Failure;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verb {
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
pub(super) const COMMANDS: [(&str, &str, Verb, &str); 13] = [
    ("explain", "GOAL|PATH", Verb::Explain, "Why, or why not"),
    ("all", "GOAL", Verb::All, "The first answers, one by one"),
    ("clauses", "[TRAIT]", Verb::Clauses, "The Horn clauses"),
    ("graph", "[TRAIT]", Verb::Graph, "What specializes what"),
    ("check", "", Verb::Check, "What is wrong with the crate"),
    ("audit", "", Verb::Audit, "Which specializations can depend on lifetimes"),
    ("types", "", Verb::Types, "The type of each `let`"),
    ("at", "[FILE:LINE]", Verb::At, "Ask from there on, or at the crate's root again"),
    ("reveal", "", Verb::Reveal, "See through `default` types from now on"),
    ("analysis", "", Verb::Analysis, "Take them as opaque again"),
    ("reload", "", Verb::Reload, "Load the project anew, as after a change to a manifest"),
    ("help", "", Verb::Help, "This list"),
    ("quit", "", Verb::Quit, "Leave, as Ctrl-D does"),
];

pub(super) struct Line<'a> {
    pub(super) verb: Verb,
    pub(super) argument: &'a str,
}

/// The text after the colon of a command. `::std` starts a path.
pub(super) fn command(text: &str) -> Option<&str> {
    text.trim_start().strip_prefix(':').filter(|it| !it.starts_with(':'))
}

impl Line<'_> {
    /// `None` for a blank line or a comment. A command's name may be cut short.
    pub(super) fn parse(text: &str) -> Result<Option<Line<'_>>, Failure> {
        let text = text.trim_start_matches('\u{feff}').trim();
        let Some(command) = command(text) else {
            let is_blank = text.is_empty() || text.starts_with("//");
            return Ok((!is_blank).then_some(Line { verb: Verb::Ask, argument: text }));
        };
        let (word, argument) = command.split_once(char::is_whitespace).unwrap_or((command, ""));
        let fitting: Vec<_> = COMMANDS.iter().filter(|(name, ..)| name.starts_with(word)).collect();
        let message = match fitting[..] {
            [(name, "", ..)] if !argument.is_empty() => format!("`:{name}` takes no argument"),
            [&(_, _, verb, _)] => return Ok(Some(Line { verb, argument: argument.trim() })),
            [] => format!("there is no command `:{word}`; `:help` lists them"),
            _ => {
                format!("`:{word}` could be `:{}`", fitting.iter().map(|it| it.0).format("` or `:"))
            }
        };
        Err(Failure::Usage(message))
    }
}
