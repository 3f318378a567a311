//! Tab completion of commands, keywords and names.

use rustyline::completion::Completer;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper};

use super::Session;
use super::line::{COMMANDS, strip_command_prefix};

const KEYWORDS: [&str; 2] = ["exists", "forall"];

impl Completer for Session<'_> {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        at: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let before = &line[..at];
        let start = before.trim_end_matches(|it: char| it.is_alphanumeric() || it == '_').len();
        let matching = |words: &mut dyn Iterator<Item = &str>| {
            words
                .filter(|it| it.starts_with(&before[start..]))
                .map(str::to_owned)
                .collect::<Vec<_>>()
        };
        if strip_command_prefix(before).is_some_and(|it| !it.contains(char::is_whitespace)) {
            return Ok((start, matching(&mut COMMANDS.iter().map(|it| it.0))));
        }
        // Ignore an error here. It is reported when the user submits the line.
        let mut names = self.host.snapshot().completions(self.question(before)).unwrap_or_default();
        if !before[..start].ends_with("::") {
            names.extend(matching(&mut KEYWORDS.into_iter()));
        }
        Ok((start, names))
    }
}

impl Hinter for Session<'_> {
    type Hint = String;
}

impl Highlighter for Session<'_> {}

impl Validator for Session<'_> {}

impl Helper for Session<'_> {}
