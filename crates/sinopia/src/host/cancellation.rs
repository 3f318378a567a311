//! Cancelling the queries of one snapshot.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use salsa::CancellationToken;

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
pub(super) struct CancelFlag(Arc<AtomicBool>);

impl Clone for CancelFlag {
    /// Like its token, each snapshot has its own.
    fn clone(&self) -> CancelFlag {
        CancelFlag::default()
    }
}

impl CancelFlag {
    /// A [`Canceller`] that sets this flag and cancels `token`.
    pub(super) fn canceller(&self, token: CancellationToken) -> Canceller {
        Canceller { token, flag: self.0.clone() }
    }

    pub(super) fn is_set(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}
