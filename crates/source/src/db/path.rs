//! Normalizes paths without consulting the file system.

use std::path::{Component, Path, PathBuf};

/// Makes `path` absolute and removes its `.` and `..` components. Links are not followed, so the
/// file need not exist.
pub fn absolute(path: &Path) -> PathBuf {
    normalize(&std::path::absolute(path).unwrap_or_else(|_| path.to_owned()))
}

pub(super) fn normalize(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => _ = normal.pop(),
            _ => normal.push(component),
        }
    }
    normal
}
