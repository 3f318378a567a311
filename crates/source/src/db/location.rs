//! Spans and positions in source files.

use base_db::FileId;
use hir_expand::{FileRange, HirFileId, InFile, MacroCallId};
use line_index::{LineIndex, WideEncoding};
use syntax::{SyntaxNode, TextRange, TextSize};

use super::{Db, File};
use crate::contents::Contents;
use crate::preprocess::groups;

/// A range in a source file, never in a macro expansion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Span {
    pub file: FileId,
    pub range: TextRange,
}

/// A position in a file. Lines and columns count from 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: u32,
    pub column: u32,
    /// The byte offset in the file as it was saved.
    pub offset: usize,
}

impl Span {
    /// Maps a range in a file or in a macro expansion to where it was written. As in rustc, code
    /// from a macro's definition maps into that definition if the macro is in the same crate, and
    /// otherwise to the call.
    pub fn of_range(db: &dyn Db, file: HirFileId, range: TextRange) -> Span {
        let to_span = |it: FileRange| Span { file: it.file_id.file_id(db), range: it.range };
        let Some(call) = file.macro_file() else {
            return to_span(FileRange { file_id: file.original_file(db), range });
        };
        let call_site = InFile::new(file, range).original_node_file_range_rooted(db);
        let first_token = || {
            let token = file.parse_or_expand(db).token_at_offset(range.start()).right_biased()?;
            InFile::new(file, token.text_range()).original_node_file_range_opt(db)
        };
        let author = groups::written_in(db, file).macro_file().unwrap_or(call);
        let is_local_macro = author.loc(db).def.krate == author.loc(db).krate;
        let found = match InFile::new(file, range)
            .original_node_file_range_opt(db)
            .or_else(first_token)
        {
            Some((written, _)) if is_local_macro || written.file_id == call_site.file_id => written,
            _ => call_site,
        };
        // A token that a procedural macro generated may point at that macro's definition. The
        // macro's call is used instead.
        let is_defined_there = |call: &MacroCallId| {
            let definition = call.loc(db).def;
            definition.is_proc_macro()
                && definition.definition_range(db).file_id.original_file(db) == found.file_id
        };
        let mut calls =
            std::iter::successors(Some(call), |it| it.loc(db).kind.file_id().macro_file());
        calls.find(is_defined_there).map_or(to_span(found), |it| Span::of_call(db, it))
    }

    /// The span of a macro call. For a derive or an attribute, that is its name.
    pub fn of_call(db: &dyn Db, call: MacroCallId) -> Span {
        let location = call.loc(db);
        let range = location.kind.original_call_range(db, location.krate);
        Span { file: range.file_id.file_id(db), range: range.range }
    }

    pub fn of_node(db: &dyn Db, file: HirFileId, node: &SyntaxNode) -> Span {
        Span::of_range(db, file, node.text_range())
    }

    /// The `default` keyword of the group that `marker` starts. If another crate's macro wrote the
    /// group, this is that macro's call.
    pub fn of_group_keyword(db: &dyn Db, marker: InFile<&SyntaxNode>) -> Span {
        let start = groups::group_range(marker.value).start();
        let first = marker.value.token_at_offset(start).right_biased();
        let range = first.map_or(TextRange::empty(start), |it| it.text_range());
        let span = Span::of_range(db, marker.file_id, range);
        let len = span.range.len().max(groups::keyword_len());
        Span { range: TextRange::at(span.range.start(), len), ..span }
    }

    #[must_use]
    pub fn start(self) -> Span {
        Span { range: TextRange::empty(self.range.start()), ..self }
    }

    #[must_use]
    pub fn end(self) -> Span {
        Span { range: TextRange::empty(self.range.end()), ..self }
    }

    pub fn text(self, db: &dyn Db) -> &str {
        File::of(db, self.file)
            .text(db)
            .get(std::ops::Range::<usize>::from(self.range))
            .unwrap_or_default()
    }

    pub fn line(self, db: &dyn Db) -> u32 {
        File::of(db, self.file).position(db, self.range.start()).line
    }
}

#[salsa::tracked(returns(ref))]
fn file_line_index(db: &dyn Db, file: File) -> LineIndex {
    LineIndex::new(file.text(db))
}

impl File {
    pub fn position(self, db: &dyn Db, offset: TextSize) -> Position {
        let offset = self.text(db).floor_char_boundary(offset.into());
        let index = file_line_index(db, self);
        let line_col = index.line_col(TextSize::try_from(offset).expect("no larger than before"));
        let column = index.to_wide(WideEncoding::Utf32, line_col).map_or(line_col.col, |it| it.col);
        let offset = match self.contents(db) {
            Contents::Text(text) => text.saved_offset(offset),
            Contents::Missing | Contents::Unreadable(_) => offset,
        };
        Position { line: line_col.line + 1, column: column + 1, offset }
    }

    /// The offset at `line` and `column`, which count from 1. A column past the end of the line
    /// gives the end of the line.
    pub fn offset(self, db: &dyn Db, line: u32, column: u32) -> Option<TextSize> {
        let start = file_line_index(db, self).line(line.checked_sub(1)?)?.start();
        let before = self.line(db, line).chars().take(column.saturating_sub(1) as usize);
        Some(start + before.map(TextSize::of).sum::<TextSize>())
    }

    /// Gives `edited`, which has the lines of this file, the byte-order mark and the line endings
    /// that the file was saved with.
    pub fn with_saved_line_endings(self, db: &dyn Db, edited: &str) -> String {
        match self.contents(db) {
            Contents::Text(text) => text.with_saved_line_endings(edited),
            Contents::Missing | Contents::Unreadable(_) => edited.to_owned(),
        }
    }

    /// The text of a line, counted from 1, without its line break.
    pub fn line(self, db: &dyn Db, line: u32) -> &str {
        let range = line.checked_sub(1).and_then(|it| file_line_index(db, self).line(it));
        range.map_or("", |it| self.text(db)[it].trim_end_matches('\n'))
    }
}
