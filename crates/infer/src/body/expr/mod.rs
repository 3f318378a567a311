//! Checking expressions.
//!
//! This file has [`Expectation`], and sends each kind of expression to the file that checks it:
//! `literal` (also tuples, arrays and structs), `control`, `call`, `closure`, `operator`, `cast` or
//! `place`. `place_op` tracks the overloaded operators inside places, and `closure_binder` finds
//! the lifetimes that a closure is generic over.

mod call;
mod cast;
mod closure;
mod closure_binder;
mod control;
mod literal;
mod operator;
mod place;
mod place_op;

use chalk_ir::Mutability;
use hir_def::hir::{AsmOperand, AsmOptions, Expr, ExprId, InlineAsm, InlineAsmKind, Pat};
use hir_def::type_ref::Rawness;
use sinopia_ir::{Ir, Ty, TyKind, term};
use sinopia_rules::goals;

pub(super) use self::cast::DeferredCasts;
use self::control::Diverges;
pub(super) use self::control::FlowState;
pub(super) use self::place_op::PlaceOps;
use crate::body::fn_ctxt::FnCtxt;
use crate::result::{BodyLocation, InferenceDiagnostic, WriteKind};
use crate::ty_util::{bool_ty, lower_mutability, never_ty, ref_ty, u8_ty};

/// What the context of an expression says about its type. It is only a hint: the code that gives it
/// still has to check the type.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Expectation {
    None,
    /// The value will be coerced to this type.
    HasType(Ty),
    /// The value will be cast to this type.
    CastableTo(Ty),
    /// A pointer to the value will be unsized to a pointer to this type.
    RvalueLikeUnsized(Ty),
}

impl Expectation {
    pub(crate) fn only_has_type(self) -> Option<Ty> {
        match self {
            Expectation::HasType(ty) => Some(ty),
            _ => None,
        }
    }

    pub(crate) fn to_option(self) -> Option<Ty> {
        match self {
            Expectation::None => None,
            Expectation::HasType(ty)
            | Expectation::CastableTo(ty)
            | Expectation::RvalueLikeUnsized(ty) => Some(ty),
        }
    }
}

impl FnCtxt<'_> {
    pub(crate) fn check_expr(&mut self, expr: ExprId, expectation: Expectation) -> Ty {
        let before = self.flow.take_diverges();
        let ty = self.check_expr_kind(expr, expectation);
        self.ocx.check_size(ty, expr.into());
        let ty = if self.ocx.oversized().is_some() { self.unknown() } else { ty };
        self.record_expr_ty(expr, ty);
        self.flow.add_diverges(before);
        ty
    }

    fn record_expr_ty(&mut self, expr: ExprId, ty: Ty) {
        self.taint_if_unknown(ty);
        let diverges = match self.shallow_resolve(ty).kind(Ir) {
            TyKind::Never => Diverges::Always,
            TyKind::Error if !self.is_place(expr) => Diverges::Maybe,
            _ => Diverges::No,
        };
        self.flow.add_diverges(diverges);
        self.result.exprs.insert(expr, ty);
    }

    /// Checks `expr`, and coerces it to `ty`.
    pub(crate) fn check_expr_coercible_to(&mut self, expr: ExprId, ty: Ty) {
        let found = self.check_expr(expr, Expectation::HasType(ty));
        self.coerce(expr, found, ty);
    }

    /// Where to report an error about the value of `expr`. For a block, that is its tail
    /// expression.
    pub(crate) fn value_location(&self, expr: ExprId) -> BodyLocation {
        match self.body[expr] {
            Expr::Block { tail: Some(tail), .. } | Expr::Unsafe { tail: Some(tail), .. } => {
                self.value_location(tail)
            }
            _ => expr.into(),
        }
    }

    /// The expectation for a value that is used where `ty` is expected, perhaps behind a pointer.
    /// If `ty` is unsized, the value need only unsize to it.
    pub(crate) fn rvalue_hint(&mut self, ty: Ty) -> Expectation {
        let ty = self.shallow_resolve(ty);
        let is_unsized = match ty.kind(Ir) {
            TyKind::Str | TyKind::Slice(_) | TyKind::Dyn(_) => true,
            TyKind::Adt(..) | TyKind::Tuple(..) => self
                .lang
                .Sized
                .is_some_and(|it| !self.ocx.predicate_may_hold(goals::implements(ty, it))),
            _ => false,
        };
        if is_unsized { Expectation::RvalueLikeUnsized(ty) } else { Expectation::HasType(ty) }
    }

    /// Runs `check` with the names that are in scope at `expr`.
    pub(crate) fn in_scope_of<R>(&mut self, expr: ExprId, check: impl FnOnce(&mut Self) -> R) -> R {
        let guard = self.resolver.update_to_inner_scope(self.db, self.owner, expr);
        let result = check(self);
        self.resolver.reset_to_guard(guard);
        result
    }

    fn check_expr_kind(&mut self, id: ExprId, expectation: Expectation) -> Ty {
        let body = self.body;
        match &body[id] {
            Expr::Path(path) => {
                self.in_scope_of(id, |this| this.check_value_path(path, id.into(), None))
            }
            Expr::Literal(literal) => {
                let ty = self.check_literal(literal, expectation);
                if matches!(ty.kind(Ir), TyKind::InferenceVar(..)) {
                    self.record_implicit(|it| it.literals.push(id));
                }
                ty
            }
            Expr::Tuple { exprs } => self.check_tuple(exprs, expectation),
            Expr::Array(array) => self.check_array(id, array, expectation),
            Expr::RecordLit { path, fields, spread } => {
                self.check_struct_expr(id, path, fields, *spread, expectation)
            }

            Expr::Block { statements, tail, label, .. } => {
                self.check_block(id, statements, *tail, *label, expectation)
            }
            Expr::Unsafe { statements, tail, .. } => {
                self.check_block(id, statements, *tail, None, expectation)
            }
            Expr::Const(inner) => self.check_expr(*inner, expectation),
            Expr::If { condition, then_branch, else_branch } => {
                self.check_if(id, *condition, *then_branch, *else_branch, expectation)
            }
            Expr::Let { pat, expr } => {
                let ty = self.check_scrutinee(*expr, &[*pat]);
                self.check_let_pat(*pat, ty);
                bool_ty()
            }
            Expr::Match { expr, arms } => self.check_match(*expr, arms, expectation),
            Expr::Loop { body, label, source } => {
                self.check_loop(*body, *label, *source, expectation)
            }
            Expr::Break { expr, label } => self.check_break(id, *expr, *label),
            Expr::Continue { .. } => never_ty(),
            Expr::Return { expr } => self.check_return(id, *expr),
            Expr::Become { expr } => self.check_return(id, Some(*expr)),

            Expr::Call { callee, args } => self.check_call(id, *callee, args, expectation),
            Expr::MethodCall { receiver, method_name, args, generic_args } => self
                .check_method_call(
                    (id, *receiver),
                    method_name,
                    generic_args.as_deref(),
                    args,
                    expectation,
                ),
            Expr::Closure { .. } => self.check_closure(id, expectation),
            Expr::Await { expr } => self.check_await(id, *expr),

            Expr::Field { expr, name } => self.check_field(id, *expr, name),
            Expr::Index { base, index } => self.check_index(id, *base, *index),
            Expr::Ref { expr, rawness, mutability: written } => {
                self.check_addr_of(*expr, *rawness, lower_mutability(*written), expectation)
            }
            Expr::UnaryOp { expr, op } => self.check_unary(id, *op, *expr, expectation),
            Expr::BinaryOp { lhs, rhs, op: Some(op) } => self.check_binary(id, *op, *lhs, *rhs),
            Expr::Cast { expr, type_ref } => self.check_cast(id, *expr, *type_ref),
            Expr::Assignment { target, value } => {
                self.in_scope_of(id, |this| this.check_assign(*target, *value));
                term::unit()
            }

            Expr::InlineAsm(assembly) => self.check_asm(id, assembly),
            Expr::OffsetOf(_) => term::usize(),
            Expr::IncludeBytes => {
                ref_ty(Mutability::Not, TyKind::Array(u8_ty(), term::unknown_const()).intern(Ir))
            }
            Expr::Missing
            | Expr::Underscore
            | Expr::BinaryOp { op: None, .. }
            | Expr::Yield { .. }
            | Expr::Yeet { .. } => {
                let mut children = Vec::new();
                body.walk_child_exprs_without_pats(id, |it| children.push(it));
                self.check_unknown_call(&children)
            }
        }
    }

    fn check_asm(&mut self, id: ExprId, assembly: &InlineAsm) -> Ty {
        let mut operands = Vec::new();
        self.body.walk_child_exprs_without_pats(id, |it| operands.push(it));
        // `out(reg) _` has no value.
        operands.retain(|it| !matches!(self.body[*it], Expr::Underscore | Expr::Missing));
        self.ignoring_divergence(|this| {
            for operand in operands {
                this.check_expr(operand, Expectation::None);
            }
        });
        let has_labels = assembly.operands.iter().any(|(_, it)| matches!(it, AsmOperand::Label(_)));
        let never_ends = assembly.options.contains(AsmOptions::NORETURN) && !has_labels;
        if never_ends || assembly.kind == InlineAsmKind::NakedAsm {
            never_ty()
        } else {
            term::unit()
        }
    }

    fn check_assign(&mut self, target: hir_def::hir::PatId, value: ExprId) {
        let body = self.body;
        let ty = match &body[target] {
            Pat::Expr(place) => {
                let ty = self.check_expr(*place, Expectation::None);
                self.make_place_mutable(*place, WriteKind::Assignment);
                if self.is_place(*place) {
                    ty
                } else {
                    self.report_if_known(*place, &[ty], InferenceDiagnostic::NotAPlace)
                }
            }
            Pat::Path(path) => self.check_value_path(path, target.into(), None),
            _ => {
                let ty = self.check_expr(value, Expectation::None);
                return self.check_pat_top(target, ty);
            }
        };
        self.check_expr_coercible_to(value, ty);
    }

    fn check_addr_of(
        &mut self,
        place: ExprId,
        rawness: Rawness,
        mutability: Mutability,
        expectation: Expectation,
    ) -> Ty {
        let expectation = match expectation
            .only_has_type()
            .map(|it| self.shallow_resolve(it))
            .as_ref()
            .map(|it| it.kind(Ir))
        {
            Some(TyKind::Ref(_, _, to) | TyKind::Raw(_, to)) if self.is_place(place) => {
                Expectation::HasType(*to)
            }
            Some(TyKind::Ref(_, _, to) | TyKind::Raw(_, to)) => self.rvalue_hint(*to),
            _ => Expectation::None,
        };
        let ty = self.check_expr(place, expectation);
        if mutability == Mutability::Mut {
            self.make_place_mutable(place, WriteKind::Borrow);
        }
        match rawness {
            Rawness::Ref => ref_ty(mutability, ty),
            Rawness::RawPtr => TyKind::Raw(mutability, ty).intern(Ir),
        }
    }
}
