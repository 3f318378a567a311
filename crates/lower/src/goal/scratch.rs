//! Lowers pieces of a goal by pasting them into the signature of a *scratch function*, which is in
//! no file of the crate. The front end then parses and resolves them like any other signature.

use std::ops::Range;

use base_db::EditionedFileId;
use hir_def::signatures::FunctionSignature;
use hir_def::type_ref::TypeRefId;
use hir_def::{AssocItemLoc, FunctionId, Intern};
use hir_expand::{HirFileId, InFile};
use sinopia_source::{Db, File};
use syntax::ast::HasModuleItem;
use syntax::{TextRange, ast};

use super::{GoalError, GoalScope};
use crate::ty::{LoweringHooks, ResolvedPrefix, TyLowerer, TyLoweringDiagnostic};

/// The text of the function, and where its pieces came from.
pub(super) struct ScratchFn<'a> {
    goal: &'a str,
    text: String,
    /// The start in `text` of each piece, and its range in the goal.
    pieces: Vec<(usize, Range<usize>)>,
}

#[derive(Default)]
struct FirstDiagnostic {
    found: Option<(Option<TypeRefId>, TyLoweringDiagnostic)>,
}

impl LoweringHooks for FirstDiagnostic {
    fn diagnostic(&mut self, at: Option<TypeRefId>, diagnostic: TyLoweringDiagnostic) {
        // A name that is missing from an abridged crate may exist in the full one, so it is unknown
        // and not an error.
        if !matches!(
            diagnostic,
            TyLoweringDiagnostic::Unresolved { prefix: ResolvedPrefix::Abridged, .. }
        ) {
            self.found.get_or_insert((at, diagnostic));
        }
    }
}

impl<'a> ScratchFn<'a> {
    /// `fn goal<params>(_: type, ..) where bounds {}`
    pub(super) fn new(
        goal: &'a str,
        params: &[Range<usize>],
        types: &[Range<usize>],
        bounds: &[Range<usize>],
    ) -> Self {
        let mut scratch = ScratchFn { goal, text: String::new(), pieces: Vec::new() };
        for (before, prefix, pieces) in
            [("fn goal<", "", params), (">(", "_: ", types), (") where ", "", bounds)]
        {
            scratch.text.push_str(before);
            for piece in pieces {
                scratch.text.push_str(prefix);
                scratch.pieces.push((scratch.text.len(), piece.clone()));
                scratch.text.push_str(&goal[piece.clone()]);
                scratch.text.push_str(", ");
            }
        }
        scratch.text.push_str("{}");
        scratch
    }

    fn range_in_goal(&self, range: TextRange) -> Range<usize> {
        let (start, end) = (usize::from(range.start()), usize::from(range.end()));
        let Some((at, piece)) = self.pieces.iter().rfind(|(at, _)| *at <= start) else {
            return 0..self.goal.len();
        };
        let translate = |offset: usize| (piece.start + (offset - at)).min(piece.end);
        translate(start)..translate(end)
    }

    /// Runs `lower` on the function, as if it were declared in `scope`. Fails with the first
    /// diagnostic, if there is one.
    pub(super) fn lower<R>(
        &self,
        db: &dyn Db,
        scope: GoalScope,
        lower: impl FnOnce(&mut TyLowerer<'_>, &FunctionSignature) -> R,
    ) -> Result<R, GoalError> {
        let function = self.function(db, scope)?;
        let (signature, source_map) = FunctionSignature::with_source_map(db, function);
        let mut hooks = FirstDiagnostic::default();
        let mut lowerer = TyLowerer::for_signature(db, function.into()).with_hooks(&mut hooks);
        lowerer.is_goal = true;
        let result = lower(&mut lowerer, signature);
        let Some((at, diagnostic)) = hooks.found else { return Ok(result) };
        let source =
            at.and_then(|it| source_map.type_syntax(it).ok()).filter(|it| !it.file_id.is_macro());
        let last_piece = || self.pieces.last().map_or(0..self.goal.len(), |(_, it)| it.clone());
        Err(GoalError::new(
            diagnostic.message(db),
            source.map_or_else(last_piece, |it| self.range_in_goal(it.value.text_range())),
        ))
    }

    fn function(&self, db: &dyn Db, scope: GoalScope) -> Result<FunctionId, GoalError> {
        // Goals use at least edition 2018, so that `dyn` is always a keyword.
        let edition = scope.module.krate(db).data(db).edition.max(span::Edition::Edition2018);
        let file = EditionedFileId::new(db, File::scratch(db, &self.text).id(db), edition);
        let parse = file.parse(db);
        if let Some(error) = parse.errors().first() {
            return Err(GoalError::new(
                sinopia_source::syntax_message(&error.to_string()),
                self.range_in_goal(error.range()),
            ));
        }
        let Some(ast::Item::Fn(function)) = parse.tree().items().next() else {
            return Err(GoalError::new("expected a type or a bound", 0..self.goal.len()));
        };
        let file = HirFileId::from(file);
        let id = InFile::new(file, file.ast_id_map(db).ast_id(&function));
        Ok(AssocItemLoc { container: scope.container(db), id }.intern(db))
    }
}
