//! Where a query is asked, and what is in scope there.
//!
//! [`Scope`] holds the names and assumptions at one place in a crate. `file_position` finds the
//! scope and the syntax at a cursor, and `question` lowers the text of a goal or a path in a scope.

mod file_position;
mod question;

use base_db::Crate;
use hir_def::nameres::crate_def_map;
use sinopia_ir::print::Printer;
use sinopia_ir::{Environment, Mode, TypingMode};
use sinopia_lower::generics;
use sinopia_lower::goal::GoalScope;
use sinopia_rules::{empty_environment, param_env, with_mode};
use sinopia_source::Db;

pub(crate) use self::file_position::FilePosition;
pub use self::question::{Question, View};
use crate::host::checked_crates;

/// The names and assumptions that are in scope where a question is asked.
#[derive(Clone, Copy)]
pub(crate) struct Scope(pub(crate) GoalScope);

impl Scope {
    /// The root module of the first checked crate.
    pub(crate) fn root(db: &dyn Db) -> Scope {
        Scope::of_crate(db, checked_crates(db)[0])
    }

    /// The root module of `krate`.
    pub(crate) fn of_crate(db: &dyn Db, krate: Crate) -> Scope {
        Scope(GoalScope { module: crate_def_map(db, krate).root_module_id(), item: None })
    }

    pub(crate) fn krate(self, db: &dyn Db) -> Crate {
        self.0.module.krate(db)
    }

    /// The assumptions in scope, with lifetimes erased.
    pub(crate) fn environment(self, db: &dyn Db, mode: Mode) -> Environment {
        match self.0.item {
            Some(def) => with_mode(&param_env(db, def), mode),
            None => empty_environment(mode),
        }
    }

    /// The assumptions in scope, in the mode that dispatch uses to select an impl.
    pub(crate) fn dispatch_environment(self, db: &dyn Db) -> Environment {
        self.environment(
            db,
            Mode { typing_mode: TypingMode::Selection, view: sinopia_ir::View::Reveal },
        )
    }

    /// Gives `printer` the names of the generic parameters in scope.
    pub(crate) fn printer<'a>(self, db: &dyn Db, printer: Printer<'a>) -> Printer<'a> {
        match self.0.item {
            Some(def) => printer.inside(generics(db, def)),
            None => printer,
        }
    }
}
