//! The text of a goal or a path, and its lowering in the scope where it is asked.

use sinopia_ir::{Mode, TypingMode};
use sinopia_lower::goal::{self, ItemPath};
use sinopia_rules as rules;
use sinopia_source::Db;

use super::{FilePosition, Scope};
use crate::data::{Cursor, Error};

/// The text of a goal or a path, and where it is asked. A plain string converts to a question that
/// is asked at the root of the first checked crate.
///
/// ```
/// use sinopia::{Cursor, Question, Verdict, View};
///
/// # let mut config = sinopia::Config::default();
/// # config.std = sinopia::Std::Builtin;
/// config.files.push(("lib.rs".into(), "fn twice<T: Copy>(it: T) -> [T; 2] {\n[it, it]\n}".into()));
/// let snapshot = sinopia::Host::load("lib.rs", &config)?.snapshot();
/// let inside = Question::at("Option<T>: Clone", Cursor::new("lib.rs", 2, 1));
/// assert_eq!(snapshot.solve(inside, View::Analysis)?.result, Verdict::Yes);
/// # Ok::<(), sinopia::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub(crate) text: String,
    at: Option<Cursor>,
}

/// Whether the value of a `default` associated type may be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// The type checker's view. A `default` type is opaque, because a more specific impl may
    /// override it.
    Analysis,
    /// Code generation's view. A `default` type has the value from the most specific impl.
    Reveal,
}

impl Question {
    /// Creates a question that can use the names, generic parameters and assumptions in scope at
    /// `cursor`. The assumptions are the where clauses, and the associated types defined by the
    /// enclosing `default` groups.
    pub fn at(text: impl Into<String>, cursor: Cursor) -> Question {
        Question { text: text.into(), at: Some(cursor) }
    }

    /// Whether the text is a path to [resolve](crate::Snapshot::resolve), as opposed to a goal to
    /// [solve](crate::Snapshot::solve).
    pub fn is_path(&self) -> bool {
        goal::is_path(&self.text)
    }

    pub(crate) fn scope(&self, db: &dyn Db) -> Result<Scope, Error> {
        Ok(match &self.at {
            Some(cursor) => FilePosition::of_skipping_indent(db, cursor)?.scope(db),
            None => Scope::root(db),
        })
    }

    pub(crate) fn lower_goal(
        &self,
        db: &dyn Db,
        view: View,
    ) -> Result<(Scope, rules::UserQuery), Error> {
        let scope = self.scope(db)?;
        let lowered =
            goal::lower(db, scope.0, &self.text).map_err(|it| Error::malformed(&self.text, it))?;
        let view = match view {
            View::Analysis => sinopia_ir::View::Analysis,
            View::Reveal => sinopia_ir::View::Reveal,
        };
        let mode = Mode { typing_mode: TypingMode::Query, view };
        Ok((scope, rules::UserQuery::new(db, mode, scope.0.item, lowered)))
    }

    pub(crate) fn lower_path(&self, db: &dyn Db) -> Result<(Scope, ItemPath), Error> {
        let scope = self.scope(db)?;
        let lowered = goal::item_path(db, scope.0, &self.text);
        Ok((scope, lowered.map_err(|it| Error::malformed(&self.text, it))?))
    }
}

impl<T: AsRef<str>> From<T> for Question {
    fn from(text: T) -> Question {
        Question { text: text.as_ref().to_owned(), at: None }
    }
}
