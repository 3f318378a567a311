//! What worker threads send to the main loop.

use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};

use lsp_server::Response;
use sinopia::{Error, Host};

use super::diagnostics::ByFile;

/// What a worker has to report.
pub(super) enum Event {
    Loaded(Ticket, Result<Box<Host>, Error>),
    Checked(Ticket, Result<ByFile, Error>),
    Answered(Response),
    /// Of the project with this root.
    Progressed(PathBuf, String),
}

/// Tells apart the loads and the checks of all projects, so that an outdated result is dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Ticket(u64);

impl Ticket {
    pub(super) fn new() -> Ticket {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Ticket(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}
