//! A read-only view of the project, and how a query is run on it.

use std::any::Any;
use std::num::NonZeroUsize;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::Arc;

use salsa::Database as _;
use sinopia_check::LintLevels;
use sinopia_source::{Database, Db, ExpansionOverflow, File, Project, STACK_SIZE};

use super::cancellation::{CancelFlag, Canceller};
use super::project::crate_of_file;
use crate::data::{Error, Observer, Place};

/// A read-only view of a project at one moment, which answers queries. Snapshots can be sent to
/// other threads, and share their cached results.
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub(super) db: Database,
    pub(super) cancelled: CancelFlag,
    pub(crate) lints: Arc<LintLevels>,
    pub(crate) observer: Observer,
    pub(crate) threads: NonZeroUsize,
}

impl Snapshot {
    /// Whether the standard library is the built-in model, either because it was chosen or because
    /// the real source was not found.
    pub fn uses_builtin_std(&self) -> Result<bool, Error> {
        self.run_query(|db| Ok(*Project::get(db).std(db) == sinopia_source::Std::Model))
    }

    /// Whether the file at `path` is a module of any crate in the project, including a dependency.
    pub fn has_module(&self, path: impl AsRef<Path>) -> Result<bool, Error> {
        self.run_query(|db| Ok(crate_of_file(db, path.as_ref()).is_some()))
    }

    /// The text of a file that an answer mentions, with any byte-order mark removed and each `\r\n`
    /// replaced by `\n`. Returns `None` for a file that is not part of the project.
    pub fn file_text(&self, path: impl AsRef<Path>) -> Result<Option<String>, Error> {
        self.run_query(|db| {
            Ok(File::lookup(db, path.as_ref())
                .filter(|it| it.read_error(db).is_none())
                .map(|it| it.text(db).to_owned()))
        })
    }

    /// Returns a handle that cancels this snapshot's queries. It does not affect clones of the
    /// snapshot.
    pub fn canceller(&self) -> Canceller {
        self.cancelled.canceller(self.db.cancellation_token())
    }

    /// Runs a query on a large stack. If the query unwinds, because of a cancellation, a limit or a
    /// panic, that becomes an [`Error`].
    pub(crate) fn run_query<R>(
        &self,
        query: impl FnOnce(&dyn Db) -> Result<R, Error>,
    ) -> Result<R, Error> {
        if self.cancelled.is_set() {
            return Err(Error::Cancelled);
        }
        stacker::maybe_grow(STACK_SIZE / 4 * 3, STACK_SIZE, || {
            let answer = || {
                // salsa notices a pending edit only when one of its queries runs, and this call may
                // run none.
                self.db.unwind_if_revision_cancelled();
                query(&self.db)
            };
            catch_unwind(AssertUnwindSafe(answer))
                .unwrap_or_else(|it| Err(self.error_from_panic(&*it)))
        })
    }

    fn error_from_panic(&self, payload: &(dyn Any + Send)) -> Error {
        if payload.is::<salsa::Cancelled>() {
            return Error::Cancelled;
        }
        if let Some(overflow) = payload.downcast_ref::<ExpansionOverflow>() {
            let message = overflow.message();
            let place = self.run_query(|db| Ok(Place::of(db, overflow.span(db))));
            return place.map_or_else(|error| error, |place| Error::Limit { message, place });
        }
        let text = sinopia_check::panic_message(payload);
        Error::Internal { message: text.unwrap_or("a panic").to_owned() }
    }
}
