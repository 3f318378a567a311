//! Cancelling the queries of one snapshot.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use salsa::CancellationToken;

/// Cancels the queries of one [`Snapshot`](crate::Snapshot), from any thread and without editing
/// the host.
#[derive(Clone, Debug)]
pub struct Canceller {
    token: CancellationToken,
    flag: Arc<AtomicBool>,
}

impl Canceller {
    /// Makes the running query, and all later queries of the snapshot, return
    /// [`Error::Cancelled`](crate::Error::Cancelled).
    pub fn cancel(&self) {
        self.flag.store(true, Ordering::Relaxed);
        self.token.cancel();
    }
}

/// Records that a snapshot is cancelled. salsa's token is not enough, because it is reset once it
/// has stopped a query.
#[derive(Debug, Default)]
pub(super) struct CancelFlag(Arc<AtomicBool>);

impl Clone for CancelFlag {
    /// Returns a new, unset flag. Each snapshot has its own flag, as it has its own salsa token.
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
