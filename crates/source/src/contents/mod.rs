//! Reads the text at a path, and checks it against the limits. Nothing here needs the database.
//!
//! - `text` decodes a file's bytes and normalizes its line endings.
//! - `model` holds the files of the built-in standard library.
//! - `mtime` tells whether a file on disk may have changed.

mod model;
mod mtime;
mod text;

use std::io::{self, ErrorKind, Read};
use std::path::Path;

use salsa::Durability;

pub(crate) use self::model::MODEL_ROOT;
pub(crate) use self::mtime::Mtime;
pub(crate) use self::text::Text;
use crate::limits::{MAX_FILE_SIZE, check_nesting};

/// The result of reading a path.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contents {
    Missing,
    /// Holds the cause, worded to follow "cannot read the file:".
    Unreadable(String),
    Text(Text),
}

impl Contents {
    /// Reads the file at `path`. A file of high durability is the standard library's, and its
    /// nesting is not checked.
    pub(crate) fn read(path: &Path, durability: Durability) -> Contents {
        if let Some(model) = model::model_file(path) {
            return model.map_or(Contents::Missing, |it| Contents::Text(Text::new(it)));
        }
        match read_bounded(path) {
            Ok(bytes) if bytes.len() > MAX_FILE_SIZE => Contents::too_large(),
            Ok(bytes) => match Text::decode(&bytes) {
                Ok(text) if durability == Durability::HIGH => Contents::Text(text),
                Ok(text) => Contents::within_limits(text),
                Err(cause) => Contents::Unreadable(cause),
            },
            Err(error)
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                Contents::Missing
            }
            Err(error) => Contents::Unreadable(error.to_string()),
        }
    }

    /// The contents of a file whose text is supplied in memory.
    pub(crate) fn from_text(text: &str) -> Contents {
        if text.len() > MAX_FILE_SIZE {
            Contents::too_large()
        } else {
            Contents::within_limits(Text::new(text))
        }
    }

    fn too_large() -> Contents {
        Contents::Unreadable(format!("it is larger than the limit of {} MiB", MAX_FILE_SIZE >> 20))
    }

    fn within_limits(text: Text) -> Contents {
        check_nesting(&text.text).map_or_else(Contents::Unreadable, |()| Contents::Text(text))
    }

    pub(crate) fn text(&self) -> &str {
        match self {
            Contents::Text(text) => &text.text,
            Contents::Missing | Contents::Unreadable(_) => "",
        }
    }
}

/// Reads at most one byte more than the limit. That is enough to tell that a file is too large,
/// even an endless one.
fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let file = std::fs::File::open(path)?;
    let max_len = MAX_FILE_SIZE as u64 + 1;
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(max_len) as usize);
    file.take(max_len).read_to_end(&mut bytes)?;
    Ok(bytes)
}
