//! Macros that the front end could not expand.

use hir_def::DefWithBodyId;
use hir_def::expr_store::{Body, ExpressionStoreDiagnostics};
use hir_expand::{HirFileId, InFile};
use sinopia_source::Db;
use syntax::{AstNode, SyntaxNode, ast};

use crate::locate;

/// Whether a macro in `body` could not be expanded. It may declare any variable, or jump anywhere.
#[salsa::tracked(returns(copy))]
pub fn has_unexpanded_macros(db: &dyn Db, body: DefWithBodyId) -> bool {
    let (_, sources) = Body::with_source_map(db, body);
    let is_inactive = |call: InFile<&ast::MacroCall>| {
        sources.diagnostics().iter().any(|it| {
            matches!(it, ExpressionStoreDiagnostics::InactiveCode { node, .. }
                if node.file_id == call.file_id && node.value.text_range().contains_range(call.value.syntax().text_range()))
        })
    };
    // The front end drops such a statement without a word, so the syntax has to be searched.
    let has_lost_call = |root: InFile<SyntaxNode>| {
        let is_own = |it: &ast::MacroExpr| {
            !it.syntax()
                .ancestors()
                .take_while(|it| *it != root.value)
                .any(|it| ast::Item::can_cast(it.kind()))
        };
        let mut calls = root
            .value
            .descendants()
            .filter_map(ast::MacroExpr::cast)
            .filter(is_statement)
            .filter(is_own)
            .filter_map(|it| it.macro_call());
        calls.any(|it| {
            sources.expansion(root.with_value(&it)).is_none() && !is_inactive(root.with_value(&it))
        })
    };
    let mut expansions = sources.macro_calls().map(|(_, it)| it);
    sources
        .diagnostics()
        .iter()
        .any(|it| matches!(it, ExpressionStoreDiagnostics::UnresolvedMacroCall { .. }))
        || has_lost_call(locate::source(db, body.generic_def(db)))
        || expansions.any(|it| {
            let file = HirFileId::from(it);
            it.parse_macro_expansion(db).err.is_some()
                || has_lost_call(InFile::new(file, file.parse_or_expand(db)))
        })
}

fn is_statement(expr: &ast::MacroExpr) -> bool {
    use syntax::SyntaxKind::{EXPR_STMT, MACRO_STMTS, STMT_LIST};
    expr.syntax()
        .parent()
        .is_some_and(|it| matches!(it.kind(), EXPR_STMT | STMT_LIST | MACRO_STMTS))
}
