//! Reads a baseline file, and replaces it atomically.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use sinopia::Baseline;

use crate::outcome::Failure;

pub(super) struct BaselineFile {
    pub(super) path: PathBuf,
    /// `None` if there is no such file yet.
    pub(super) recorded: Option<Baseline>,
    /// Whether its lines end in `\r\n`. A rewrite keeps that, so that a diff shows only what changed.
    has_crlf: bool,
}

impl BaselineFile {
    pub(super) fn read(path: &Path) -> Result<BaselineFile, Failure> {
        let unusable = |cause: String| Failure::Baseline { path: path.to_owned(), cause };
        let bytes = match fs::read(path) {
            Ok(bytes) => bytes,
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                return Ok(BaselineFile { path: path.to_owned(), recorded: None, has_crlf: false });
            }
            Err(error) => return Err(unusable(error.to_string())),
        };
        let is_utf16 = matches!(
            bytes[..],
            [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [b'{', 0, ..] | [0, b'{', ..]
        );
        if is_utf16 {
            return Err(unusable("it is encoded as UTF-16, and must be saved as UTF-8".to_owned()));
        }
        let text =
            String::from_utf8(bytes).map_err(|it| unusable(format!("it is not UTF-8: {it}")))?;
        let recorded = text.parse().map_err(|it: sinopia::Error| unusable(it.to_string()))?;
        Ok(BaselineFile {
            path: path.to_owned(),
            recorded: Some(recorded),
            has_crlf: text.contains("\r\n"),
        })
    }

    pub(super) fn write(&self, baseline: &Baseline) -> Result<(), Failure> {
        let text = baseline.to_string();
        let text = if self.has_crlf { text.replace('\n', "\r\n") } else { text };
        replace(&self.path, &text)
            .map_err(|cause| Failure::Write { path: self.path.clone(), cause })
    }
}

/// Writes `text` to a new file beside the one at `path`, and renames it over that. So a reader sees
/// either the old file or the new one, even after a crash.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    // A link must stay a link, even if its target does not exist yet. A cycle of links has failed
    // the read already.
    let mut target = path.to_owned();
    while let Ok(next) = fs::read_link(&target) {
        target.pop();
        target.push(next);
    }
    let permissions = fs::metadata(&target).ok().map(|it| it.permissions());
    if permissions.as_ref().is_some_and(fs::Permissions::readonly) {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
    }
    let folder = target.parent().filter(|it| *it != Path::new("")).unwrap_or(Path::new("."));
    // Opened as any new file is, so that it is not private to the user, as a temporary file would be.
    let mut file = tempfile::Builder::new().make_in(folder, |it| fs::File::create_new(it))?;
    file.write_all(text.as_bytes())?;
    permissions.into_iter().try_for_each(|it| file.as_file().set_permissions(it))?;
    file.as_file().sync_all()?;
    file.persist(&target).map(drop).map_err(|it| it.error)
}
