//! Modification times, which tell that a file on disk is unchanged without reading it.

use std::path::Path;
use std::time::{Duration, SystemTime};

/// When a file was last modified. `None` if that is unknown, or so recent that another write could
/// get the same timestamp.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mtime(Option<SystemTime>);

impl Mtime {
    /// The coarsest timestamp resolution among common file systems.
    const GRANULARITY: Duration = Duration::from_secs(2);

    pub(crate) fn of(path: &Path) -> Mtime {
        let modified = path.metadata().and_then(|it| it.modified()).ok();
        Mtime(modified.filter(|it| it.elapsed().is_ok_and(|it| it > Mtime::GRANULARITY)))
    }

    /// Whether the file at `path` is certainly unmodified since this time was taken.
    pub(crate) fn is_unchanged(self, path: &Path) -> bool {
        self.0.is_some() && self == Mtime::of(path)
    }
}
