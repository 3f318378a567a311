//! Rewrites an overloaded operator as a call: `a * b` becomes `<A as Mul<B>>::mul(a, b)`. Only there
//! can the type of the right operand be written before rustc chooses an impl for it.

use hir_def::hir::{BinaryOp, Expr, ExprId, ExprOrPatId};
use hir_def::{AssocItemId, HasModule};
use hir_expand::InFile;
use sinopia_infer::{BodyLocation, ItemUse};
use sinopia_ir::{Ir, TyKind};
use sinopia_lower::lang_items;
use syntax::{AstNode, SyntaxKind, SyntaxNode, T, ast};

use super::code::Code;
use crate::text::{Edits, FileEditor, tree};

/// A binary operator or an index expression.
pub(super) struct Operator<'a> {
    id: ExprId,
    pub(super) node: InFile<SyntaxNode>,
    pub(super) used: &'a ItemUse,
}

/// The expression at `at`, if it is an operator with two operands.
pub(super) fn operator_expr(code: &Code<'_>, at: BodyLocation) -> Option<ExprId> {
    let BodyLocation::Node(ExprOrPatId::ExprId(id)) = at else { return None };
    matches!(code.store[id], Expr::BinaryOp { .. } | Expr::Index { .. }).then_some(id)
}

impl<'a> Operator<'a> {
    /// The operator at `at`, if it can be rewritten. One on primitives cannot, because it may be in
    /// a const. Nor can one that a macro of the standard library wrote.
    pub(super) fn at(code: &Code<'a>, at: BodyLocation) -> Option<Self> {
        let (id, node) = (operator_expr(code, at)?, code.node(at)?);
        // A `Deref` of the result is used at the same place, and has one argument.
        let used = code.inference?.uses.iter().find(|it| it.at == at && it.args.len(Ir) == 2)?;
        let types = used.args.iter(Ir).filter_map(|it| it.ty(Ir));
        let is_primitive = { types }.all(|it| matches!(it.kind(Ir), TyKind::Scalar(_)));
        let symbol = node.value.children_with_tokens().find(|it| it.kind().is_punct())?;
        let author = tree::author(code.db, node.file_id, symbol.as_token()?);
        let is_std =
            author.is_some_and(|it| it.loc(code.db).def.krate.data(code.db).origin.is_lang());
        (!is_primitive && !is_std).then_some(Operator { id, node, used })
    }

    /// Turns the operator into a call of `callee`.
    pub(super) fn call(&self, code: &Code<'_>, callee: &str, edits: &mut Edits) -> Option<()> {
        let (node, mut editor) = (&self.node.value, edits.in_file(code.db, self.node.file_id));
        if let Some(index) = ast::IndexExpr::cast(node.clone()) {
            return self.call_index(code, &index, callee, &mut editor);
        }
        let (left, right) = match code.store[self.id] {
            Expr::BinaryOp { op: Some(BinaryOp::CmpOp(_)), .. } => ("&", "&"),
            Expr::BinaryOp { op: Some(BinaryOp::Assignment { .. }), .. } => ("&mut ", ""),
            _ => ("", ""),
        };
        let binary = ast::BinExpr::cast(node.clone())?;
        editor.before(node.clone(), after_operator(node, &format!("{callee}(")));
        as_argument(&binary.lhs()?, left, &mut editor);
        editor.replace(binary.op_token()?, ",");
        as_argument(&binary.rhs()?, right, &mut editor);
        editor.after(node.clone(), ")");
        Some(())
    }

    fn call_index(
        &self,
        code: &Code<'_>,
        index: &ast::IndexExpr,
        callee: &str,
        editor: &mut FileEditor<'_>,
    ) -> Option<()> {
        let (_, adjustment) = code.implicit.receivers.iter().find(|(id, _)| *id == self.id)?;
        let index_mut = lang_items(code.db, code.def.krate(code.db)).IndexMut_index_mut;
        let is_mutable = index_mut.map(AssocItemId::from) == Some(self.used.item);
        let borrow = if is_mutable { "&mut " } else { "&" };
        // A postfix operator binds tighter than the `*` that turns the result into a place.
        let is_operand = tree::next(&index.r_brack_token()?)
            .is_some_and(|it| matches!(it.kind(), T![.] | T!['['] | T!['('] | T![?]));
        let (open, close) = if is_operand { ("(", ")") } else { ("", "") };
        let derefs = "*".repeat(adjustment.derefs);
        let start = format!("{open}*{callee}({borrow}{derefs}");
        editor.before(index.syntax().clone(), after_operator(index.syntax(), &start));
        editor.replace(index.l_brack_token()?, ", ");
        editor.replace(index.r_brack_token()?, format!("){close}"));
        Some(())
    }
}

/// `text`, to be put before `node`, with a space if it could otherwise form a `<<` or a `/*`.
pub(super) fn after_operator(node: &SyntaxNode, text: &str) -> String {
    let previous = node.first_token().and_then(|it| tree::previous(&it));
    let space =
        if previous.is_some_and(|it| matches!(it.kind(), T![<] | T![/])) { " " } else { "" };
    format!("{space}{text}")
}

/// Makes `operand` an argument, with `borrow` before it.
fn as_argument(operand: &ast::Expr, borrow: &str, editor: &mut FileEditor<'_>) {
    let node = operand.syntax();
    if !borrow.is_empty() {
        editor.before(node.clone(), format!("{borrow}("));
        editor.after(node.clone(), ")");
    } else if node.kind() == SyntaxKind::PAREN_EXPR {
        // rustc warns about parentheses around an argument.
        for parenthesis in node.first_token().into_iter().chain(node.last_token()) {
            editor.replace(parenthesis, "");
        }
    }
}
