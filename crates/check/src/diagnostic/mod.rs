//! What a diagnostic is: its data, and the methods that build one.
//!
//! - `site` names the places that a diagnostic points at.
//! - `lints` lists the lints, and works out the level that one has at a place.

mod lints;
mod site;

use hir_def::GenericDefId;

pub use self::lints::{Lint, LintLevel, LintLevels};
pub use self::site::Site;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub site: Site,
    pub text: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoteKind {
    Note,
    Help,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub kind: NoteKind,
    pub text: String,
    pub site: Option<Site>,
}

/// How safely a tool can apply a suggestion. The variants mean what rustc's do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Applicability {
    MachineApplicable,
    MaybeIncorrect,
    HasPlaceholders,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suggestion {
    pub message: String,
    /// Each site with the text to replace it.
    pub edits: Vec<(Site, String)>,
    pub applicability: Applicability,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub level: Level,
    /// rustc's `E` code, the name of a lint, or Sinopia's name for an error that rustc does not
    /// have.
    pub code: Option<&'static str>,
    pub message: String,
    pub primary: Label,
    pub secondary: Vec<Label>,
    pub notes: Vec<Note>,
    pub suggestions: Vec<Suggestion>,
    /// For a lint, the item whose attributes set its level.
    pub(crate) lint: Option<(Lint, GenericDefId)>,
}

impl Diagnostic {
    /// An error that rustc has no code for.
    pub(crate) fn uncoded(site: Site, message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            level: Level::Error,
            code: None,
            message: message.into(),
            primary: Label { site, text: None },
            secondary: Vec::new(),
            notes: Vec::new(),
            suggestions: Vec::new(),
            lint: None,
        }
    }

    pub(crate) fn error(code: &'static str, site: Site, message: impl Into<String>) -> Diagnostic {
        Diagnostic { code: Some(code), ..Diagnostic::uncoded(site, message) }
    }

    /// A lint, whose level is set by the attributes on and around `def`.
    pub(crate) fn lint(
        lint: Lint,
        def: GenericDefId,
        site: Site,
        message: impl Into<String>,
    ) -> Diagnostic {
        Diagnostic { lint: Some((lint, def)), ..Diagnostic::error(lint.name(), site, message) }
    }

    pub(crate) fn into_warning(self) -> Diagnostic {
        Diagnostic { level: Level::Warning, ..self }
    }

    /// Sets the text of the primary label.
    pub(crate) fn label(mut self, text: impl Into<String>) -> Diagnostic {
        self.primary.text = Some(text.into());
        self
    }

    /// Adds a secondary label.
    pub(crate) fn label_at(mut self, site: Site, text: impl Into<String>) -> Diagnostic {
        self.secondary.push(Label { site, text: Some(text.into()) });
        self
    }

    fn with_note(mut self, kind: NoteKind, site: Option<Site>, text: String) -> Diagnostic {
        self.notes.push(Note { kind, text, site });
        self
    }

    pub(crate) fn note(self, text: impl Into<String>) -> Diagnostic {
        self.with_note(NoteKind::Note, None, text.into())
    }

    pub(crate) fn note_at(self, site: Site, text: impl Into<String>) -> Diagnostic {
        self.with_note(NoteKind::Note, Some(site), text.into())
    }

    pub(crate) fn help(self, text: impl Into<String>) -> Diagnostic {
        self.with_note(NoteKind::Help, None, text.into())
    }

    pub(crate) fn suggest(
        mut self,
        message: impl Into<String>,
        edits: impl IntoIterator<Item = (Site, String)>,
        applicability: Applicability,
    ) -> Diagnostic {
        self.suggestions.push(Suggestion {
            message: message.into(),
            edits: edits.into_iter().collect(),
            applicability,
        });
        self
    }
}
