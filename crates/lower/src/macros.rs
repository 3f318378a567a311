//! Code that a macro or a `cfg` hides, removes or may rewrite.

use base_db::Crate;
use hir_def::expr_store::{
    Body, ExpressionStore, ExpressionStoreDiagnostics, ExpressionStoreSourceMap,
};
use hir_def::hir::ExprId;
use hir_def::nameres::MacroSubNs;
use hir_def::resolver::HasResolver;
use hir_def::{DefWithBodyId, ExpressionStoreOwnerId, GenericDefId, HasModule, MacroId};
use hir_expand::inert_attr_macro::find_builtin_attr_idx;
use hir_expand::mod_path::{ModPath, PathKind};
use hir_expand::name::AsName;
use hir_expand::{HirFileId, InFile, MacroCallId};
use sinopia_source::{Db, attrs, groups, has_descendant};
use syntax::SyntaxKind::{EXPR_STMT, MACRO_EXPR, MACRO_STMTS, STMT_LIST};
use syntax::{AstNode, SyntaxNode, ast};

use crate::def::{self, parent_of};

/// Whether a macro call in `body` could not be expanded. Such a call could declare any variable or
/// contain any control flow.
#[salsa::tracked(returns(copy))]
pub fn has_unexpanded_macros(db: &dyn Db, body: DefWithBodyId) -> bool {
    let (store, source_map) = Body::with_source_map(db, body);
    match body {
        DefWithBodyId::VariantId(_) => has_unexpanded_macros_at(db, body.into(), store.root_expr()),
        _ => has_failed_expansion(db, source_map, def::source(db, body.generic_def(db))),
    }
}

/// Like [`has_unexpanded_macros()`], for an expression inside an item, such as an array length.
#[salsa::tracked(returns(copy))]
pub fn has_unexpanded_macros_at(db: &dyn Db, owner: ExpressionStoreOwnerId, root: ExprId) -> bool {
    let (_, source_map) = ExpressionStore::with_source_map(db, owner);
    let Ok(source) = source_map.expr_syntax(root) else { return true };
    let node = source.value.syntax_node_ptr().to_node(&source.file_id.parse_or_expand(db));
    has_failed_expansion(db, source_map, source.with_value(node))
}

/// Whether a macro call in `written`, or in an expansion, is unresolved or fails to expand.
fn has_failed_expansion(
    db: &dyn Db,
    source_map: &ExpressionStoreSourceMap,
    written: InFile<SyntaxNode>,
) -> bool {
    let is_inactive = |call: InFile<&ast::MacroCall>| {
        let range = call.value.syntax().text_range();
        source_map.diagnostics().iter().any(|diagnostic| {
            matches!(diagnostic, ExpressionStoreDiagnostics::InactiveCode { node, .. }
                if node.file_id == call.file_id && node.value.text_range().contains_range(range))
        })
    };
    // If the call is a statement, the front end drops it without a diagnostic. Only a search of the
    // syntax finds it.
    let has_dropped_call = |root: InFile<SyntaxNode>| {
        if !has_descendant(&root.value, |it| it == MACRO_EXPR) {
            return false;
        }
        let is_own = |expr: &ast::MacroExpr| {
            !expr
                .syntax()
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
        calls.any(|call| {
            source_map.expansion(root.with_value(&call)).is_none()
                && !is_inactive(root.with_value(&call))
        })
    };
    let mut expansions = source_map.macro_calls().map(|(_, it)| it);
    source_map
        .diagnostics()
        .iter()
        .any(|it| matches!(it, ExpressionStoreDiagnostics::UnresolvedMacroCall { .. }))
        || has_dropped_call(written)
        || expansions.any(|call| {
            let file = HirFileId::from(call);
            call.parse_macro_expansion(db).err.is_some()
                || has_dropped_call(InFile::new(file, file.parse_or_expand(db)))
        })
}

/// Whether `node` is in a statement that a `cfg` disables, or comes from a macro call in such a
/// statement. The front end ignores the `cfg` and expands these calls when it collects the items of
/// a block.
pub fn is_cfg_disabled(db: &dyn Db, krate: Crate, node: InFile<SyntaxNode>) -> bool {
    let mut statements =
        node.value.ancestors().filter(|it| matches!(it.kind(), EXPR_STMT | MACRO_EXPR));
    statements.any(|it| !attrs::is_enabled(db, krate, it.children().filter_map(ast::Attr::cast)))
        || node.file_id.macro_file().is_some_and(|it| is_call_cfg_disabled(db, it))
}

/// [`is_cfg_disabled`] for a macro call.
#[salsa::tracked(returns(copy))]
pub fn is_call_cfg_disabled(db: &dyn Db, call: MacroCallId) -> bool {
    is_cfg_disabled(db, call.loc(db).krate, call.call_node(db))
}

fn is_statement(expr: &ast::MacroExpr) -> bool {
    expr.syntax()
        .parent()
        .is_some_and(|it| matches!(it.kind(), EXPR_STMT | STMT_LIST | MACRO_STMTS))
}

/// Whether `def`, or its trait or impl, has a procedural attribute macro. Sinopia does not run
/// those, so rustc may see a very different item.
#[salsa::tracked(returns(copy))]
pub fn has_attribute_macro(db: &dyn Db, def: GenericDefId) -> bool {
    let krate = def.krate(db);
    if krate.data(db).origin.is_lang() {
        return false;
    }
    let is_procedural = |path: ast::Path| {
        let resolver = def.resolver(db);
        let names = path.segments().filter_map(|it| it.name_ref()).map(|it| it.as_name());
        let path = ModPath::from_segments(PathKind::Plain, names);
        let first = path.segments().first().map_or("", |it| it.as_str());
        let is_tool =
            resolver.top_level_def_map().registered_tools().iter().any(|it| it.as_str() == first);
        let is_inert = is_tool
            || first.starts_with("rustc_")
            || path.as_ident().is_some_and(|it| find_builtin_attr_idx(it.symbol()).is_some());
        !is_inert
            && resolver
                .resolve_path_as_macro(db, &path, Some(MacroSubNs::Attr))
                .is_none_or(|it| matches!(it.def, MacroId::ProcMacroId(_)))
    };
    let written = def::source(db, def).value.children().filter_map(ast::Attr::cast);
    // An attribute after a `derive` may be one of the derive's helper attributes.
    let paths = attrs::active(db, krate, written).into_iter().filter_map(|it| it.path());
    paths.take_while(|it| it.syntax().text() != "derive").any(is_procedural)
        || parent_of(db, def).is_some_and(|it| has_attribute_macro(db, it))
}

/// Whether `def` comes from the expansion of a `macro` item. Its name is then hygienic: it does not
/// clash with other names that are spelled the same.
pub fn is_hygienic(db: &dyn Db, def: GenericDefId) -> bool {
    let call = groups::written_in(db, def::source(db, def).file_id).macro_file();
    let definition = call.and_then(|it| it.loc(db).def.ast_id().left());
    definition.is_some_and(|it| matches!(it.to_node(db), ast::Macro::MacroDef(_)))
}
