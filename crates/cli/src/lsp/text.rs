//! A file's text, with conversions between the protocol's positions and Sinopia's.
//!
//! The protocol counts UTF-16 units from 0, and also ends a line at a lone `\r`. Sinopia counts
//! characters from 1, ends a line only at `\n`, and does not count a byte-order mark.

use std::ops::Range;

use lsp_types::Position;

#[derive(Debug)]
pub(super) struct Text {
    text: String,
    /// The byte offset of each line, as the protocol divides lines.
    lsp_line_starts: Vec<usize>,
    /// The byte offset of each line, as Sinopia divides lines.
    line_starts: Vec<usize>,
}

impl Text {
    pub(super) fn new(text: String) -> Text {
        let ends = text.match_indices(['\n', '\r']).map(|(at, _)| at);
        let lsp_line_starts = ends.filter(|at| !text[*at..].starts_with("\r\n")).map(|at| at + 1);
        let first = text.len() - text.strip_prefix('\u{feff}').unwrap_or(&text).len();
        Text {
            lsp_line_starts: std::iter::once(0).chain(lsp_line_starts).collect(),
            line_starts: std::iter::once(first)
                .chain(text.match_indices('\n').map(|(at, _)| at + 1))
                .collect(),
            text,
        }
    }

    pub(super) fn as_str(&self) -> &str {
        &self.text
    }

    pub(super) fn edited(&self, range: lsp_types::Range, with: &str) -> Text {
        let (start, end) = (self.offset(range.start), self.offset(range.end));
        Text::new([&self.text[..start.min(end)], with, &self.text[start.max(end)..]].concat())
    }

    /// Converts `text` to the line endings that this file uses.
    pub(super) fn with_line_endings(&self, text: &str) -> String {
        let is_crlf = self.line_starts.get(1).is_some_and(|it| self.text[..*it].ends_with("\r\n"));
        if is_crlf { text.replace('\n', "\r\n") } else { text.to_owned() }
    }

    /// The byte range of a line, without its line ending. A line past the end of the file is empty.
    fn line(&self, starts: &[usize], index: usize) -> Range<usize> {
        let at = |index: usize| starts.get(index).copied().unwrap_or(self.text.len());
        let line = &self.text[at(index)..at(index + 1)];
        at(index)..at(index) + line.trim_end_matches(['\n', '\r']).len()
    }

    /// The byte offset of a protocol position. A position past the end of its line, or inside a
    /// character, is moved back to the nearest valid one.
    fn offset(&self, position: Position) -> usize {
        let line = self.line(&self.lsp_line_starts, position.line as usize);
        let mut units = 0;
        let after = self.text[line.clone()].char_indices().find(|(_, character)| {
            units += character.len_utf16();
            units > position.character as usize
        });
        after.map_or(line.end, |(at, _)| line.start + at)
    }

    /// Converts a protocol position to Sinopia's line and column.
    pub(super) fn line_column(&self, position: Position) -> (u32, u32) {
        let offset = self.offset(position).max(self.line_starts[0]);
        let line = self.line_starts.partition_point(|it| *it <= offset);
        (line as u32, self.text[self.line_starts[line - 1]..offset].chars().count() as u32 + 1)
    }

    fn offset_of(&self, line: u32, column: u32) -> usize {
        let line = self.line(&self.line_starts, line as usize - 1);
        let found = self.text[line.clone()].char_indices().nth(column as usize - 1);
        found.map_or(line.end, |(at, _)| line.start + at)
    }

    /// Converts Sinopia's line and column to a protocol position.
    pub(super) fn position(&self, line: u32, column: u32) -> Position {
        let offset = self.offset_of(line, column);
        let line = self.lsp_line_starts.partition_point(|it| *it <= offset) - 1;
        let units = self.text[self.lsp_line_starts[line]..offset].encode_utf16().count();
        Position::new(line as u32, units as u32)
    }

    /// The text from Sinopia's line and column to the end of the file.
    pub(super) fn text_after(&self, line: u32, column: u32) -> &str {
        &self.text[self.offset_of(line, column)..]
    }
}
