//! Places in files.

use std::path::PathBuf;

use serde::Serialize;
use sinopia_source::{Db, File, Span};

/// A point in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Position {
    /// Counted from 1.
    pub line: u32,
    /// Counted from 1, in characters.
    pub column: u32,
    /// In bytes, from the start of the file as it was saved.
    pub offset: usize,
}

/// A range of a file with its byte offsets, for code that a tool may have to edit.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Location {
    /// An absolute path, or one under `<builtin>` for the built-in standard library.
    pub file: PathBuf,
    /// Its first character.
    pub start: Position,
    /// Just after its last.
    pub end: Position,
}

/// A range of a file by lines and columns alone, for pointing at code. Places are ordered as in the
/// source, file by file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[non_exhaustive]
pub struct Place {
    /// As [`Location::file`].
    pub file: PathBuf,
    /// Counted from 1.
    pub line: u32,
    /// Counted from 1, in characters.
    pub column: u32,
    /// The line on which it ends.
    pub end_line: u32,
    /// The column just after its last character.
    pub end_column: u32,
}

impl Location {
    pub(crate) fn of(db: &dyn Db, span: Span) -> Location {
        let file = File::of(db, span.file);
        let position = |offset| {
            let sinopia_source::Position { line, column, offset } = file.position(db, offset);
            Position { line, column, offset }
        };
        Location {
            file: file.path(db).clone(),
            start: position(span.range.start()),
            end: position(span.range.end()),
        }
    }
}

impl Place {
    pub(crate) fn of(db: &dyn Db, span: Span) -> Place {
        let Location { file, start, end } = Location::of(db, span);
        Place {
            file,
            line: start.line,
            column: start.column,
            end_line: end.line,
            end_column: end.column,
        }
    }
}
