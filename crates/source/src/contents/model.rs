//! The files of the built-in model of the standard library, which are compiled into the binary.

use std::path::Path;

use include_dir::{Dir, include_dir};

static MODEL: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/model");

/// The folder in which the model's files appear to be.
pub(crate) const MODEL_ROOT: &str = "<builtin>";

/// The text of the model's file at `path`. `None` if `path` is outside [`MODEL_ROOT`], and
/// `Some(None)` if it is inside but the model has no such file.
pub(super) fn model_file(path: &Path) -> Option<Option<&'static str>> {
    let path = path.strip_prefix(MODEL_ROOT).ok()?;
    Some(MODEL.get_file(path).and_then(|it| it.contents_utf8()))
}
