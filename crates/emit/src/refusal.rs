//! Why a program is not translated.

use hir_expand::InFile;
use sinopia_source::{Db, Span};
use syntax::SyntaxNode;

/// A construct that has no translation, or that needs a type which Sinopia could not work out.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Refusal {
    pub span: Span,
    /// Names the construct. It follows "cannot translate".
    pub construct: String,
    pub reason: String,
    /// What the user can write instead.
    pub help: Option<String>,
}

pub(crate) type Result<T> = std::result::Result<T, Refusal>;

impl Refusal {
    pub(crate) fn new(span: Span, construct: impl Into<String>, reason: impl Into<String>) -> Self {
        Refusal { span, construct: construct.into(), reason: reason.into(), help: None }
    }

    pub(crate) fn of_node(
        db: &dyn Db,
        node: &InFile<SyntaxNode>,
        construct: impl Into<String>,
        reason: impl Into<String>,
    ) -> Self {
        Refusal::new(Span::of_node(db, node.file_id, &node.value), construct, reason)
    }

    pub(crate) fn help(self, text: impl Into<String>) -> Self {
        Refusal { help: Some(text.into()), ..self }
    }
}
