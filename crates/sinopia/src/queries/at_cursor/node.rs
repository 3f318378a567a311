//! Finds the expression, pattern or type at a position.

use hir_def::expr_store::{Body, BodySourceMap};
use hir_def::hir::{BindingId, ExprOrPatId};
use hir_def::{DefWithBodyId, GenericDefId};
use hir_expand::InFile;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Ty, term};
use sinopia_lower::goal;
use sinopia_source::Db;
use syntax::{AstNode, SyntaxKind, SyntaxNode, SyntaxToken, TextRange, ast};

use crate::scope::{FilePosition, Scope};

/// A piece of syntax that has a type.
#[derive(Clone, Copy)]
pub(super) enum Node {
    /// An expression or a pattern.
    InBody(DefWithBodyId, ExprOrPatId),
    SelfParam(DefWithBodyId, BindingId),
    /// A type as it is written, not normalized.
    Type(Ty),
}

/// The innermost node that contains `token`, and its range.
pub(super) fn node_at(
    db: &dyn Db,
    position: FilePosition,
    scope: Scope,
    token: &SyntaxToken,
) -> Option<(Node, TextRange)> {
    let body = match scope.0.item {
        Some(GenericDefId::FunctionId(id)) => Some(id.into()),
        Some(GenericDefId::ConstId(id)) => Some(id.into()),
        Some(GenericDefId::StaticId(id)) => Some(id.into()),
        _ => None,
    };
    let is_in_macro = token.parent().is_some_and(|it| it.kind() == SyntaxKind::TOKEN_TREE);
    if let Some(found) =
        body.filter(|_| is_in_macro).and_then(|it| node_in_expansion(db, position, it, token))
    {
        return Some(found);
    }
    let is_boundary = |kind| ast::Stmt::can_cast(kind) || kind == SyntaxKind::STMT_LIST;
    let mut enclosing = token
        .parent_ancestors()
        .take_while(|it| it.kind() == SyntaxKind::MACRO_CALL || !is_boundary(it.kind()));
    enclosing.find_map(|node| {
        let found = match ast::Type::can_cast(node.kind()) {
            true => lower_type(db, scope, &node),
            false => Some(node_in_body(db, position, body?, &node)?),
        };
        Some(found.map(|it| (it, node.text_range())))
    })?
}

fn lower_type(db: &dyn Db, scope: Scope, node: &SyntaxNode) -> Option<Node> {
    let ty = goal::ty(db, scope.0, &node.to_string()).ok()?;
    (!term::has(&ty, TypeFlags::ERRORS)).then_some(Node::Type(ty))
}

/// The expression, pattern or `self` parameter of the body `id` that `node` was lowered to.
fn node_in_body(
    db: &dyn Db,
    position: FilePosition,
    id: DefWithBodyId,
    node: &SyntaxNode,
) -> Option<Node> {
    let (body, sources) = Body::with_source_map(db, id);
    let file = position.file.into();
    if node.kind() == SyntaxKind::SELF_PARAM {
        return Some(Node::SelfParam(id, body.self_param.as_ref()?.user_written));
    }
    let found = match (ast::Expr::cast(node.clone()), ast::Pat::cast(node.clone())) {
        (Some(expr), _) => sources.node_expr(InFile::new(file, &expr)),
        (_, Some(pat)) => sources.node_pat(InFile::new(file, &pat)),
        _ => None,
    };
    Some(Node::InBody(id, found?))
}

/// For a `token` in the arguments of a macro call, the smallest node of the expansion whose source
/// range contains the token.
fn node_in_expansion(
    db: &dyn Db,
    position: FilePosition,
    id: DefWithBodyId,
    token: &SyntaxToken,
) -> Option<(Node, TextRange)> {
    let (body, sources): &(_, BodySourceMap) = Body::with_source_map(db, id);
    let exprs = body.exprs().map(|(it, _)| ExprOrPatId::from(it));
    let enclosing = exprs.chain(body.pats().map(|(it, _)| it.into())).filter_map(|node| {
        let source = sources.expr_or_pat_syntax(node).ok().filter(|it| it.file_id.is_macro())?;
        let range = position.enclosing_range(db, source.map(|it| it.text_range()))?;
        range.contains_range(token.text_range()).then_some((Node::InBody(id, node), range))
    });
    enclosing.min_by_key(|(_, range)| range.len())
}
