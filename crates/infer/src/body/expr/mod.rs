//! Expressions.

mod call;
mod cast;
mod closure;
mod control;
mod data;
mod operator;
mod place;

use chalk_ir::{Mutability, Scalar, UintTy};
use hir_def::hir::{AsmOperand, AsmOptions, Expr, ExprId, InlineAsm, InlineAsmKind, Pat};
use hir_def::type_ref::{self, Rawness};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Ir, Ty, TyKind, term};
use sinopia_rules::goals;

pub(crate) use self::cast::Cast;
pub(crate) use self::closure::Closure;
pub(crate) use self::control::{Breakable, Diverges};
use crate::coerce::reference;
use crate::context::Infer;
use crate::{BodyLocation, WriteKind};

/// What the context of an expression says about its type. It only ever guides.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Expect {
    Nothing,
    /// It will be coerced to this.
    Type(Ty),
    /// It will be cast to this.
    CastTo(Ty),
    /// A pointer to it will be unsized to a pointer to this.
    UnsizedTo(Ty),
}

impl Expect {
    pub(crate) fn exact(self) -> Option<Ty> {
        match self {
            Expect::Type(ty) => Some(ty),
            _ => None,
        }
    }

    pub(crate) fn hint(self) -> Option<Ty> {
        match self {
            Expect::Nothing => None,
            Expect::Type(ty) | Expect::CastTo(ty) | Expect::UnsizedTo(ty) => Some(ty),
        }
    }
}

pub(crate) fn mutability(it: type_ref::Mutability) -> Mutability {
    if it.is_mut() { Mutability::Mut } else { Mutability::Not }
}

pub(crate) fn byte() -> Ty {
    term::scalar(Scalar::Uint(UintTy::U8))
}

pub(crate) fn boolean() -> Ty {
    term::scalar(Scalar::Bool)
}

pub(crate) fn never() -> Ty {
    TyKind::Never.intern(Ir)
}

impl Infer<'_> {
    pub(crate) fn expr(&mut self, expr: ExprId, expect: Expect) -> Ty {
        let before = std::mem::replace(&mut self.diverges, Diverges::No);
        let ty = self.expr_kind(expr, expect);
        self.watch_size(ty, expr.into());
        let ty = if self.oversized.is_some() { self.unknown() } else { ty };
        self.note_type(expr, ty);
        self.diverges = self.diverges.max(before);
        ty
    }

    fn note_type(&mut self, expr: ExprId, ty: Ty) {
        self.is_tainted |= term::has(&ty, TypeFlags::ERRORS);
        let diverges = match self.shallow(ty).kind(Ir) {
            TyKind::Never => Diverges::Always,
            TyKind::Error if !self.is_place(expr) => Diverges::Perhaps,
            _ => Diverges::No,
        };
        self.diverges = self.diverges.max(diverges);
        self.result.exprs.insert(expr, ty);
    }

    /// Checks `expr`, and coerces it to `ty`.
    pub(crate) fn expr_coerced(&mut self, expr: ExprId, ty: Ty) {
        let found = self.expr(expr, Expect::Type(ty));
        self.coerce(expr, found, ty);
    }

    /// Where to blame the value of `expr`: in a block, that is its tail.
    pub(crate) fn value_of(&self, expr: ExprId) -> BodyLocation {
        match self.body[expr] {
            Expr::Block { tail: Some(tail), .. } | Expr::Unsafe { tail: Some(tail), .. } => {
                self.value_of(tail)
            }
            _ => expr.into(),
        }
    }

    /// The expectation for a value that will stand behind a pointer to `ty`.
    pub(crate) fn expect_behind_pointer(&mut self, ty: Ty) -> Expect {
        let ty = self.shallow(ty);
        let is_unsized = match ty.kind(Ir) {
            TyKind::Str | TyKind::Slice(_) | TyKind::Dyn(_) => true,
            TyKind::Adt(..) | TyKind::Tuple(..) => {
                self.lang.Sized.is_some_and(|it| !self.may_hold(goals::implements(ty, it)))
            }
            _ => false,
        };
        if is_unsized { Expect::UnsizedTo(ty) } else { Expect::Type(ty) }
    }

    /// Runs `check` with the names that are in scope at `expr`.
    pub(crate) fn in_scope_of<R>(&mut self, expr: ExprId, check: impl FnOnce(&mut Self) -> R) -> R {
        let guard = self.resolver.update_to_inner_scope(self.db, self.owner, expr);
        let result = check(self);
        self.resolver.reset_to_guard(guard);
        result
    }

    fn expr_kind(&mut self, id: ExprId, expect: Expect) -> Ty {
        let body = self.body;
        match &body[id] {
            Expr::Path(path) => self.in_scope_of(id, |this| this.value_path(path, id.into(), None)),
            Expr::Literal(literal) => self.literal(literal, expect),
            Expr::Tuple { exprs } => self.tuple(exprs, expect),
            Expr::Array(array) => self.array(id, array, expect),
            Expr::RecordLit { path, fields, spread } => {
                self.record_literal(id, path, fields, *spread, expect)
            }

            Expr::Block { statements, tail, label, .. } => {
                self.block(id, statements, *tail, *label, expect)
            }
            Expr::Unsafe { statements, tail, .. } => {
                self.block(id, statements, *tail, None, expect)
            }
            Expr::Const(inner) => self.expr(*inner, expect),
            Expr::If { condition, then_branch, else_branch } => {
                self.conditional(id, *condition, *then_branch, *else_branch, expect)
            }
            Expr::Let { pat, expr } => {
                let ty = self.scrutinee(*expr, &[*pat]);
                self.declare(*pat, ty);
                boolean()
            }
            Expr::Match { expr, arms } => self.match_arms(*expr, arms, expect),
            Expr::Loop { body, label, source } => self.repeat(*body, *label, *source, expect),
            Expr::Break { expr, label } => self.break_with(id, *expr, *label),
            Expr::Continue { .. } => never(),
            Expr::Return { expr } => self.return_with(id, *expr),
            Expr::Become { expr } => self.return_with(id, Some(*expr)),

            Expr::Call { callee, args } => self.call(id, *callee, args, expect),
            Expr::MethodCall { receiver, method_name, args, generic_args } => self.method_call(
                (id, *receiver),
                method_name,
                generic_args.as_deref(),
                args,
                expect,
            ),
            Expr::Closure { .. } => self.closure(id, expect),
            Expr::Await { expr } => self.awaited(id, *expr),

            Expr::Field { expr, name } => self.field(id, *expr, name),
            Expr::Index { base, index } => self.index(id, *base, *index),
            Expr::Ref { expr, rawness, mutability: written } => {
                self.borrow(*expr, *rawness, mutability(*written), expect)
            }
            Expr::UnaryOp { expr, op } => self.unary(id, *op, *expr, expect),
            Expr::BinaryOp { lhs, rhs, op: Some(op) } => self.binary(id, *op, *lhs, *rhs),
            Expr::Cast { expr, type_ref } => self.cast(id, *expr, *type_ref),
            Expr::Assignment { target, value } => {
                self.in_scope_of(id, |this| this.assignment(*target, *value));
                term::unit()
            }

            Expr::InlineAsm(it) => self.assembly(id, it),
            Expr::OffsetOf(_) => term::usize(),
            Expr::IncludeBytes => {
                reference(Mutability::Not, TyKind::Array(byte(), term::unknown_const()).intern(Ir))
            }
            Expr::Missing
            | Expr::Underscore
            | Expr::BinaryOp { op: None, .. }
            | Expr::Yield { .. }
            | Expr::Yeet { .. } => {
                let mut children = Vec::new();
                body.walk_child_exprs_without_pats(id, |it| children.push(it));
                self.unknown_call(&children)
            }
        }
    }

    fn assembly(&mut self, id: ExprId, assembly: &InlineAsm) -> Ty {
        let mut operands = Vec::new();
        self.body.walk_child_exprs_without_pats(id, |it| operands.push(it));
        // `out(reg) _` has no value.
        operands.retain(|it| !matches!(self.body[*it], Expr::Underscore | Expr::Missing));
        let diverges = self.diverges;
        operands.into_iter().for_each(|it| _ = self.expr(it, Expect::Nothing));
        self.diverges = diverges;
        let has_labels = assembly.operands.iter().any(|(_, it)| matches!(it, AsmOperand::Label(_)));
        let never_ends = assembly.options.contains(AsmOptions::NORETURN) && !has_labels;
        if never_ends || assembly.kind == InlineAsmKind::NakedAsm { never() } else { term::unit() }
    }

    fn assignment(&mut self, target: hir_def::hir::PatId, value: ExprId) {
        let body = self.body;
        let ty = match &body[target] {
            Pat::Expr(place) => {
                let ty = self.expr(*place, Expect::Nothing);
                self.mutate(*place, WriteKind::Assignment);
                if self.is_place(*place) {
                    ty
                } else {
                    self.fail_if_known(*place, &[ty], crate::InferenceDiagnostic::NotAPlace)
                }
            }
            Pat::Path(path) => self.value_path(path, target.into(), None),
            _ => {
                let ty = self.expr(value, Expect::Nothing);
                return self.pattern(target, ty);
            }
        };
        self.expr_coerced(value, ty);
    }

    fn borrow(
        &mut self,
        place: ExprId,
        rawness: Rawness,
        mutability: Mutability,
        expect: Expect,
    ) -> Ty {
        let expect = match expect.exact().map(|it| self.shallow(it)).as_ref().map(|it| it.kind(Ir))
        {
            Some(TyKind::Ref(_, _, to) | TyKind::Raw(_, to)) if self.is_place(place) => {
                Expect::Type(*to)
            }
            Some(TyKind::Ref(_, _, to) | TyKind::Raw(_, to)) => self.expect_behind_pointer(*to),
            _ => Expect::Nothing,
        };
        let ty = self.expr(place, expect);
        if mutability == Mutability::Mut {
            self.mutate(place, WriteKind::Borrow);
        }
        match rawness {
            Rawness::Ref => reference(mutability, ty),
            Rawness::RawPtr => TyKind::Raw(mutability, ty).intern(Ir),
        }
    }
}
