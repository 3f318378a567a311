//! A goal or a path, and where it is asked.

use base_db::Crate;
use hir_def::nameres::crate_def_map;
use sinopia_ir::print::Printer;
use sinopia_ir::{Environment, Mode, TypingMode};
use sinopia_lower::generics;
use sinopia_lower::goal::{self, GoalScope, ItemPath};
use sinopia_rules::{self as rules, empty_environment, param_env, with_mode};
use sinopia_source::Db;

use crate::cursor::Spot;
use crate::host::checked_crates;
use crate::{Cursor, Error, View};

/// The text of a goal or a path, and where it is asked. A plain string converts to one that is
/// asked at the root of the crate.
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

impl Question {
    /// A question with the names, the generic parameters and the assumptions that are in scope at
    /// `cursor`: where clauses, and the types of the `default` groups around it.
    pub fn at(text: impl Into<String>, cursor: Cursor) -> Question {
        Question { text: text.into(), at: Some(cursor) }
    }

    /// Whether it has the form of a path to [resolve](crate::Snapshot::resolve), and not of a goal.
    pub fn is_path(&self) -> bool {
        goal::is_path(&self.text)
    }

    pub(crate) fn scope(&self, db: &dyn Db) -> Result<Scope, Error> {
        Ok(match &self.at {
            Some(cursor) => Scope(Spot::at_word(db, cursor)?.vantage(db)),
            None => Scope::root(db),
        })
    }

    pub(crate) fn goal(&self, db: &dyn Db, view: View) -> Result<(Scope, rules::UserQuery), Error> {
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

    pub(crate) fn path(&self, db: &dyn Db) -> Result<(Scope, ItemPath), Error> {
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

/// What can be seen and assumed where a question is asked.
#[derive(Clone, Copy)]
pub(crate) struct Scope(pub(crate) GoalScope);

impl Scope {
    /// The root module of the first crate to check.
    pub(crate) fn root(db: &dyn Db) -> Scope {
        Scope::of_crate(db, checked_crates(db)[0])
    }

    pub(crate) fn of_crate(db: &dyn Db, krate: Crate) -> Scope {
        Scope(GoalScope { module: crate_def_map(db, krate).root_module_id(), item: None })
    }

    pub(crate) fn krate(self, db: &dyn Db) -> Crate {
        self.0.module.krate(db)
    }

    /// Its assumptions, with lifetimes erased.
    pub(crate) fn environment(self, db: &dyn Db, mode: Mode) -> Environment {
        match self.0.item {
            Some(def) => with_mode(&param_env(db, def), mode),
            None => empty_environment(mode),
        }
    }

    /// The same, as dispatch reads them.
    pub(crate) fn dispatch_environment(self, db: &dyn Db) -> Environment {
        self.environment(
            db,
            Mode { typing_mode: TypingMode::Selection, view: sinopia_ir::View::Reveal },
        )
    }

    /// `printer` with the names of the generic parameters.
    pub(crate) fn name<'a>(self, db: &dyn Db, printer: Printer<'a>) -> Printer<'a> {
        match self.0.item {
            Some(def) => printer.inside(generics(db, def)),
            None => printer,
        }
    }
}
