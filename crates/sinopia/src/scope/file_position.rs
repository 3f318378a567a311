//! Finds the crate, the items, the scope and the token at a cursor.

use base_db::{Crate, EditionedFileId};
use hir_def::nameres::{ModuleSource, crate_def_map};
use hir_def::{GenericDefId, HasModule, ModuleId};
use hir_expand::InFile;
use itertools::Itertools;
use sinopia_lower::goal::GoalScope;
use sinopia_lower::{items, locate, modules};
use sinopia_source::{Db, File, Span};
use syntax::{AstNode, SyntaxKind, SyntaxToken, TextRange, TextSize};

use super::Scope;
use crate::data::{Cursor, Error};
use crate::host::crate_of_file;

/// A [`Cursor`] resolved to a crate, a file and a byte offset.
#[derive(Clone, Copy)]
pub(crate) struct FilePosition {
    pub(crate) krate: Crate,
    pub(crate) file: EditionedFileId,
    pub(crate) offset: TextSize,
}

impl FilePosition {
    pub(crate) fn of(db: &dyn Db, cursor: &Cursor) -> Result<FilePosition, Error> {
        let outside = |reason: &str| Error::Outside {
            message: format!("`{}` {reason}", cursor.file.display()),
        };
        let (krate, id) = crate_of_file(db, &cursor.file)
            .ok_or_else(|| outside("is not a module of the project"))?;
        let offset = File::of(db, id.file_id(db))
            .offset(db, cursor.line, cursor.column)
            .ok_or_else(|| outside(&format!("has no line {}", cursor.line)))?;
        Ok(FilePosition { krate, file: id, offset })
    }

    /// Like [`FilePosition::of`], but a cursor in the indentation of a line moves to the line's
    /// first word.
    pub(crate) fn of_skipping_indent(db: &dyn Db, cursor: &Cursor) -> Result<FilePosition, Error> {
        let position = FilePosition::of(db, cursor)?;
        let file = File::of(db, position.file.file_id(db));
        let indent = file.line(db, cursor.line).chars().take_while(|it| it.is_whitespace()).count();
        let word = file.offset(db, cursor.line, indent as u32 + 1).unwrap_or(position.offset);
        Ok(FilePosition { offset: position.offset.max(word), ..position })
    }

    pub(crate) fn span(self, db: &dyn Db, range: TextRange) -> Span {
        Span { file: self.file.file_id(db), range }
    }

    /// Maps `range`, which may be in a macro expansion, back to the source. Returns the source
    /// range if it is in this file and contains this position.
    pub(crate) fn enclosing_range(
        self,
        db: &dyn Db,
        range: InFile<TextRange>,
    ) -> Option<TextRange> {
        let file = range.file_id.original_file(db);
        let (written, _) =
            (file == self.file).then(|| range.original_node_file_range_opt(db))??;
        (written.file_id == self.file && written.range.contains_inclusive(self.offset))
            .then_some(written.range)
    }

    /// The items that contain this position, innermost first.
    pub(crate) fn enclosing_items(self, db: &dyn Db) -> Vec<GenericDefId> {
        let around = items(db, self.krate).iter().filter_map(|&def| {
            let range = locate::source(db, def).map(|it| it.text_range());
            Some((self.enclosing_range(db, range)?.len(), def))
        });
        around.sorted_by_key(|(length, _)| *length).map(|(_, def)| def).collect()
    }

    /// The innermost module that contains this position.
    fn module(self, db: &dyn Db) -> ModuleId {
        let around = modules(db, self.krate).iter().filter_map(|&id| {
            let range = id.def_map(db)[id].definition_source(db).map(|source| match source {
                ModuleSource::Module(module) => {
                    module.item_list().map(|it| it.syntax().text_range())
                }
                other => Some(other.node().text_range()),
            });
            let range = range.transpose()?;
            Some((self.enclosing_range(db, range)?.len(), id))
        });
        let innermost = around.rev().min_by_key(|(length, _)| *length);
        innermost.map_or_else(|| crate_def_map(db, self.krate).root_module_id(), |(_, id)| id)
    }

    pub(crate) fn scope(self, db: &dyn Db) -> Scope {
        let module = self.module(db);
        // A `mod` inside a function does not see that function's parameters.
        let named_module = |module: ModuleId| {
            let mut outwards = std::iter::successors(Some(module), |it| it.containing_module(db));
            outwards.find(|it| !it.is_block_module(db))
        };
        let is_in_module = |it: &GenericDefId| named_module(it.module(db)) == named_module(module);
        Scope(GoalScope {
            module,
            item: self.enclosing_items(db).first().copied().filter(is_in_module),
        })
    }

    /// The token at this position. Between two tokens, an identifier or a literal is preferred, and
    /// otherwise the second token.
    pub(crate) fn token(self, db: &dyn Db) -> Option<SyntaxToken> {
        let tokens = self.file.parse(db).syntax_node().token_at_offset(self.offset);
        tokens.filter(|it| !it.kind().is_trivia()).max_by_key(|it| is_word(it.kind()))
    }
}

fn is_word(kind: SyntaxKind) -> bool {
    kind.is_any_identifier() || kind.is_literal()
}
