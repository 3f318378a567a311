//! Is this crate right?

use std::num::NonZeroUsize;

use itertools::Itertools;
use serde::Serialize;
use sinopia_check as check;
use sinopia_lower::{locate, visible_crates};
use sinopia_source::Db;

use crate::data::{Error, Location, Observer, Stage};
use crate::host::{Snapshot, checked_crates};

/// Something that is wrong with the user's code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// How bad it is.
    pub level: Level,
    /// rustc's `E` number, or Sinopia's name for an error or a lint that rustc does not have.
    pub code: Option<String>,
    /// One line.
    pub message: String,
    /// What is wrong.
    pub primary: Label,
    /// What explains it.
    pub secondary: Vec<Label>,
    /// Reasons and advice.
    pub notes: Vec<Note>,
    /// Fixes that can be applied.
    pub suggestions: Vec<Suggestion>,
}

/// How bad a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Level {
    /// The crate is rejected.
    Error,
    /// The crate is accepted.
    Warning,
}

/// A range of code, with what there is to say about it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Label {
    /// The code.
    pub location: Location,
    /// What to say.
    pub text: Option<String>,
}

/// A remark under a [`Diagnostic`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Note {
    /// What it is for.
    pub kind: NoteKind,
    /// The remark.
    pub text: String,
    /// The code that it is about.
    pub location: Option<Location>,
}

/// What a [`Note`] is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum NoteKind {
    /// It gives a reason.
    Note,
    /// It gives advice.
    Help,
}

/// A fix.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// What it does.
    pub message: String,
    /// The edits to make, all or none. They do not overlap.
    pub edits: Vec<Edit>,
    /// Whether a tool may apply it unseen.
    pub applicability: Applicability,
}

/// A replacement of some text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Edit {
    /// What to replace.
    pub location: Location,
    /// What to put there.
    pub text: String,
}

/// How far a [`Suggestion`] can be trusted, in rustc's terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub enum Applicability {
    /// It is what the user meant.
    MachineApplicable,
    /// It is valid, but may not be what the user meant.
    MaybeIncorrect,
    /// The user has to fill something in.
    HasPlaceholders,
}

impl Snapshot {
    /// The errors and warnings of the crates to check, in the order of the source.
    pub fn diagnostics(&self) -> Result<Vec<Diagnostic>, Error> {
        self.run_query(|db| {
            build_def_maps(db, &self.observer, self.threads);
            let mut all = Vec::new();
            for &krate in checked_crates(db) {
                let name = locate::crate_name(db, krate);
                let observer = &self.observer;
                let report = |done, total| observer.report(Stage::Checking, name, done, total);
                let found = check::check(db, krate, &self.lints, self.threads, &report);
                // A library and its tests are two crates of the same files.
                let found = found.into_iter().map(|it| Diagnostic::of(db, it));
                let new: Vec<_> = found.filter(|it| !all.contains(it)).collect();
                all.extend(new);
            }
            Ok(all)
        })
    }
}

/// Resolves the names of each crate in turn, which the first question would do all at once.
fn build_def_maps(db: &dyn Db, observer: &Observer, threads: NonZeroUsize) {
    let visible = checked_crates(db).iter().flat_map(|it| visible_crates(db, *it));
    let crates: Vec<_> = visible.copied().unique().collect();
    let names: Vec<_> = crates.iter().map(|it| locate::crate_name(db, *it)).collect();
    let report = |done: usize| observer.report(Stage::Reading, names[done], done, crates.len());
    sinopia_check::prepare(db, &crates, threads, &report);
}

impl Diagnostic {
    /// Whether it tells of a bug in Sinopia, which kept an item from being checked. The other
    /// items are checked all the same.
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
