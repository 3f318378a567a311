//! The points and ranges of source files that answers refer to.

use std::path::PathBuf;

use serde::Serialize;
use sinopia_source::{Db, File, Span};

/// A point in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Position {
    /// The line, counted from 1.
    pub line: u32,
    /// The column, counted from 1, in characters.
    pub column: u32,
    /// The offset in bytes from the start of the file as it was saved, so a byte-order mark and
    /// each `\r` count.
    pub offset: usize,
}

/// A range of a file, with byte offsets. It is used for code that a tool may have to edit.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Location {
    /// An absolute path, or one under `<builtin>` for the built-in standard library.
    pub file: PathBuf,
    /// The position of the first character.
    pub start: Position,
    /// The position just after the last character.
    pub end: Position,
}

/// A range of a file, in lines and columns only. It is used to point at code. Places are ordered by
/// file, and then by position in the file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[non_exhaustive]
pub struct Place {
    /// The file, in the same form as [`Location::file`].
    pub file: PathBuf,
    /// The line on which the range starts, counted from 1.
    pub line: u32,
    /// The column at which the range starts, counted from 1, in characters.
    pub column: u32,
    /// The line on which the range ends.
    pub end_line: u32,
    /// The column just after the range's last character.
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
