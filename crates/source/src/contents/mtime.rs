//! Modification times, which tell that a file on disk is unchanged without reading it.

use std::path::Path;
use std::time::{Duration, SystemTime};

/// When a file was last written, if that is long enough ago for a later write to differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mtime(Option<SystemTime>);

impl Mtime {
    /// The coarsest clock of a common file system.
    const GRANULARITY: Duration = Duration::from_secs(2);

    pub(crate) fn of(path: &Path) -> Mtime {
        let modified = path.metadata().and_then(|it| it.modified()).ok();
        Mtime(modified.filter(|it| it.elapsed().is_ok_and(|it| it > Mtime::GRANULARITY)))
    }

    pub(crate) fn is_unchanged(self, path: &Path) -> bool {
        self.0.is_some() && self == Mtime::of(path)
    }
}
