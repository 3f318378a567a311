//! Converts between `file:` URIs and paths.

use std::path::{Path, PathBuf};

use lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b':');

/// `None` for anything but a local file.
pub(super) fn to_path(uri: &Uri) -> Option<PathBuf> {
    let is_local = uri.authority().is_none_or(|it| matches!(it.as_str(), "" | "localhost"));
    uri.scheme().filter(|it| it.eq_lowercase("file") && is_local)?;
    let path = percent_decode_str(uri.path().as_str()).decode_utf8().ok()?;
    // On Windows the path is `/C:/..`.
    std::path::absolute(if cfg!(windows) { path.trim_start_matches('/') } else { &path }).ok()
}

/// `None` for a file of the built-in standard library, which no editor can open.
pub(super) fn from_path(path: &Path) -> Option<Uri> {
    let text = path.to_str().filter(|_| path.is_absolute())?;
    let text =
        if cfg!(windows) { format!("/{}", text.replace('\\', "/")) } else { text.to_owned() };
    format!("file://{}", utf8_percent_encode(&text, ESCAPED)).parse().ok()
}
