//! What worker threads send to the main loop.

use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};

use lsp_server::Response;
use sinopia::{Error, Host};

use super::diagnostics::ByFile;

/// A message from a worker thread.
pub(super) enum Event {
    Loaded(TaskId, Result<Box<Host>, Error>),
    Checked(TaskId, Result<ByFile, Error>),
    Answered(Response),
    /// The root of a project, and a progress message about that project.
    Progressed(PathBuf, String),
}

/// Identifies one load or one check among those of all projects, so that an outdated result can be
/// dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct TaskId(u64);

impl TaskId {
    pub(super) fn new() -> TaskId {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        TaskId(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}
