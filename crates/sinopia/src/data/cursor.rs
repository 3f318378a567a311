//! The point in a file that a query is about.

use std::path::PathBuf;

use super::Place;

/// A point in a source file, for a query to ask about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cursor {
    /// The file, which must be a module of the project. A relative path is resolved against the
    /// current directory.
    pub file: PathBuf,
    /// The line, counted from 1.
    pub line: u32,
    /// The column, counted from 1, in characters. A column past the end of the line means the end
    /// of the line.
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
