//! How every question is run: on a large stack, and with whatever unwinds it as an [`Error`].

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use salsa::{CancellationToken, Database};
use sinopia_source::{Db, ExpansionOverflow, STACK_SIZE};

use crate::{Error, Place, Snapshot};

/// Cancels the questions of one [`Snapshot`], from any thread and without an edit.
#[derive(Clone, Debug)]
pub struct Canceller {
    token: CancellationToken,
    flag: Arc<AtomicBool>,
}

impl Canceller {
    /// The running question, and all later ones, give [`Error::Cancelled`].
    pub fn cancel(&self) {
        self.flag.store(true, Ordering::Relaxed);
        self.token.cancel();
    }
}

/// Whether a snapshot is cancelled. salsa's token forgets that once it has stopped a query.
#[derive(Debug, Default)]
pub(crate) struct Cancelled(Arc<AtomicBool>);

impl Clone for Cancelled {
    /// Like its token, each snapshot has its own.
    fn clone(&self) -> Cancelled {
        Cancelled::default()
    }
}

impl Snapshot {
    /// A way to cancel the questions of this snapshot. Its clones are not affected.
    pub fn canceller(&self) -> Canceller {
        Canceller { token: self.db.cancellation_token(), flag: self.cancelled.0.clone() }
    }

    pub(crate) fn ask<R>(
        &self,
        question: impl FnOnce(&dyn Db) -> Result<R, Error>,
    ) -> Result<R, Error> {
        if self.cancelled.0.load(Ordering::Relaxed) {
            return Err(Error::Cancelled);
        }
        stacker::maybe_grow(STACK_SIZE / 4 * 3, STACK_SIZE, || {
            let answer = || {
                // A question that runs no query would not notice an edit that waits.
                self.db.unwind_if_revision_cancelled();
                question(&self.db)
            };
            catch_unwind(AssertUnwindSafe(answer)).unwrap_or_else(|it| Err(self.error(&*it)))
        })
    }

    fn error(&self, payload: &(dyn Any + Send)) -> Error {
        if payload.is::<salsa::Cancelled>() {
            return Error::Cancelled;
        }
        if let Some(runaway) = payload.downcast_ref::<ExpansionOverflow>() {
            let message = runaway.message();
            let place = self.ask(|db| Ok(Place::of(db, runaway.span(db))));
            return place.map_or_else(|error| error, |place| Error::Limit { message, place });
        }
        let text = sinopia_check::panic_message(payload);
        Error::Internal { message: text.unwrap_or("a panic").to_owned() }
    }
}
