//! The point in a file that a query is about.

use std::path::PathBuf;

use super::Place;

/// A point to ask about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cursor {
    /// A module's file. A relative path starts at the current folder.
    pub file: PathBuf,
    /// Counted from 1.
    pub line: u32,
    /// Counted from 1, in characters. One past the end of the line stands for that end.
    pub column: u32,
}

impl Cursor {
    /// The point before the character at `line` and `column`.
    pub fn new(file: impl Into<PathBuf>, line: u32, column: u32) -> Cursor {
        Cursor { file: file.into(), line, column }
    }
}

impl From<&Place> for Cursor {
    fn from(place: &Place) -> Cursor {
        Cursor::new(&place.file, place.line, place.column)
    }
}
