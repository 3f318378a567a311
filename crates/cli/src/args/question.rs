//! The flags that say where a goal or a path is asked, and in which view.

use clap::Args;
use sinopia::{Cursor, Question, View};

#[derive(Args)]
pub(crate) struct ScopeFlag {
    /// Use the names, generic parameters and assumptions that are in scope at this position
    #[arg(long, value_name = "FILE:LINE[:COLUMN]", value_parser = parse_cursor)]
    pub(crate) at: Option<Cursor>,
}

/// Parses `FILE:LINE` or `FILE:LINE:COLUMN`.
pub(crate) fn parse_cursor(text: &str) -> Result<Cursor, &'static str> {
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

/// A question that is asked at the cursor `at`, or at the crate root if there is none.
pub(crate) fn question(text: &str, at: Option<&Cursor>) -> Question {
    at.map_or_else(|| text.into(), |it| Question::at(text, it.clone()))
}

#[derive(Args)]
pub(crate) struct RevealFlag {
    /// Use the values of `default` associated types, as code generation does
    #[arg(long)]
    reveal: bool,
}

impl From<RevealFlag> for View {
    fn from(flag: RevealFlag) -> View {
        if flag.reveal { View::Reveal } else { View::Analysis }
    }
}
