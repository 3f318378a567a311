//! Checks the crates, and converts the errors and warnings to plain data.

use std::num::NonZeroUsize;

use base_db::Crate;
use itertools::Itertools;
use serde::Serialize;
use sinopia_check as check;
use sinopia_lower::{locate, visible_crates};
use sinopia_source::Db;

use crate::data::{Error, Location, Observer, Stage};
use crate::host::{Snapshot, checked_crates};

/// An error or a warning in the user's code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it is an error or a warning.
    pub level: Level,
    /// rustc's error code, such as `E0119`, or Sinopia's name for an error or a lint that rustc
    /// does not have.
    pub code: Option<String>,
    /// What is wrong, in one line.
    pub message: String,
    /// The code that is wrong.
    pub primary: Label,
    /// Other code that helps to explain the problem.
    pub secondary: Vec<Label>,
    /// Further reasons and advice.
    pub notes: Vec<Note>,
    /// Fixes that can be applied.
    pub suggestions: Vec<Suggestion>,
}

/// The severity of a [`Diagnostic`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Level {
    /// The crate is rejected.
    Error,
    /// The crate is accepted.
    Warning,
}

/// A range of code that a [`Diagnostic`] points at.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Label {
    /// Where the code is.
    pub location: Location,
    /// The text to show beside the code, if any.
    pub text: Option<String>,
}

/// A `note` or a `help` message under a [`Diagnostic`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Note {
    /// Whether it is a `note` or a `help`.
    pub kind: NoteKind,
    /// The message.
    pub text: String,
    /// The code that the message is about, if any.
    pub location: Option<Location>,
}

/// The purpose of a [`Note`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum NoteKind {
    /// The note gives a reason.
    Note,
    /// The note gives advice.
    Help,
}

/// A change to the source that fixes a [`Diagnostic`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// A description of the change.
    pub message: String,
    /// The edits, which must be applied together. They do not overlap.
    pub edits: Vec<Edit>,
    /// Whether a tool may apply the edits without review.
    pub applicability: Applicability,
}

/// A replacement of some text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Edit {
    /// The range to replace.
    pub location: Location,
    /// The text to put in its place.
    pub text: String,
}

/// How far a [`Suggestion`] can be trusted, in rustc's terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub enum Applicability {
    /// The suggestion is what the user meant, and a tool may apply it without review.
    MachineApplicable,
    /// The suggestion is valid Rust, but may not be what the user meant.
    MaybeIncorrect,
    /// The suggestion has placeholders that the user must fill in.
    HasPlaceholders,
}

impl Snapshot {
    /// The errors and warnings of the checked crates, in source order.
    pub fn diagnostics(&self) -> Result<Vec<Diagnostic>, Error> {
        self.run_query(|db| Ok(self.check_crates(db, checked_crates(db))))
    }

    pub(super) fn check_crates(&self, db: &dyn Db, crates: &[Crate]) -> Vec<Diagnostic> {
        build_def_maps(db, &self.observer, self.threads);
        let mut all = Vec::new();
        for &krate in crates {
            let name = locate::crate_name(db, krate);
            let observer = &self.observer;
            let report = |done, total| observer.report(Stage::Checking, name, done, total);
            let found = check::check(db, krate, &self.lints, self.threads, &report);
            // A library and its tests are two crates that share files, so the same diagnostic can
            // be found twice.
            let found = found.into_iter().map(|it| Diagnostic::of(db, it));
            let new: Vec<_> = found.filter(|it| !all.contains(it)).collect();
            all.extend(new);
        }
        all
    }
}

/// Resolves the names of each crate in turn and reports progress. Otherwise the first salsa query
/// would do all this work with no report.
fn build_def_maps(db: &dyn Db, observer: &Observer, threads: NonZeroUsize) {
    let visible = checked_crates(db).iter().flat_map(|it| visible_crates(db, *it));
    let crates: Vec<_> = visible.copied().unique().collect();
    let names: Vec<_> = crates.iter().map(|it| locate::crate_name(db, *it)).collect();
    let report = |done: usize| observer.report(Stage::Reading, names[done], done, crates.len());
    sinopia_check::prepare(db, &crates, threads, &report);
}

impl Diagnostic {
    /// Whether this reports a bug in Sinopia that kept an item from being checked. The other items
    /// are still checked.
    pub fn is_internal(&self) -> bool {
        self.code.as_deref() == Some(check::INTERNAL_ERROR)
    }

    fn of(db: &dyn Db, diagnostic: check::Diagnostic) -> Diagnostic {
        let location = |site: check::Site| Location::of(db, site.span(db));
        let label = |it: check::Label| Label { location: location(it.site), text: it.text };
        let note = |note: check::Note| Note {
            kind: match note.kind {
                check::NoteKind::Note => NoteKind::Note,
                check::NoteKind::Help => NoteKind::Help,
            },
            text: note.text,
            location: note.site.map(location),
        };
        let suggestion = |suggestion: check::Suggestion| Suggestion {
            message: suggestion.message,
            edits: suggestion
                .edits
                .into_iter()
                .map(|(site, text)| Edit { location: location(site), text })
                .collect(),
            applicability: match suggestion.applicability {
                check::Applicability::MachineApplicable => Applicability::MachineApplicable,
                check::Applicability::MaybeIncorrect => Applicability::MaybeIncorrect,
                check::Applicability::HasPlaceholders => Applicability::HasPlaceholders,
            },
        };
        Diagnostic {
            level: match diagnostic.level {
                check::Level::Error => Level::Error,
                check::Level::Warning => Level::Warning,
            },
            code: diagnostic.code.map(str::to_owned),
            message: diagnostic.message,
            primary: label(diagnostic.primary),
            secondary: diagnostic.secondary.into_iter().map(label).collect(),
            notes: diagnostic.notes.into_iter().map(note).collect(),
            suggestions: diagnostic.suggestions.into_iter().map(suggestion).collect(),
        }
    }
}
