//! An interpreter for const expressions. It runs before inference, which needs its results, so it
//! knows only the types that are written or that its values carry. Where that is too little, or the
//! code needs a pointer or a trait's item, the expression has no value.

mod call;
mod control;
mod pattern;
mod place;
mod value;

use chalk_ir::Scalar;
use hir_def::attrs::AttrFlags;
use hir_def::expr_store::path::Path;
use hir_def::expr_store::{Body, HygieneId};
use hir_def::hir::{Array, BinaryOp, BindingId, Expr, ExprId, Literal, LogicOp, UnaryOp};
use hir_def::resolver::{HasResolver, ValueNs};
use hir_def::type_ref::{Mutability, Rawness, TypeRefId};
use hir_def::{ConstId, DefWithBodyId, VariantId};
use sinopia_ir::{Const, EarlyBinder, GenericArg, Ir, Substitution, Ty, term};
use sinopia_source::Db;

use self::control::Jump;
use self::value::{Datum, I32, Shape, USIZE};
use super::assoc_item::is_inherent;
use super::budget::{Budget, ConstLimit, Evaluation, NoValue};
use super::discriminant::discriminant;
use super::scalar::{Value, is_shift, layout, scalar_of};
use super::{declared_type, is_scalar};
use crate::def::parent_of;
use crate::ty::TyLowerer;

/// The value of `expr`, which should have the type `ty`.
pub(super) fn evaluate(lowerer: &mut TyLowerer<'_>, expr: ExprId, ty: Ty) -> Option<Const> {
    let evaluation = Frame::run(lowerer, |it| it.expr(expr, scalar_of(ty)));
    lowerer.known(evaluation)
}

/// The value of a const item or a discriminant, which should have the type `ty`.
pub(super) fn evaluate_body(db: &dyn Db, owner: DefWithBodyId, ty: Ty) -> Evaluation {
    Frame::run(&mut lowerer_of(db, owner), |it| {
        it.owner = Some(owner);
        it.expr(Body::of(db, owner).root_expr(), scalar_of(ty))
    })
}

/// The value of an inherent const, for these arguments of its impl.
pub(super) fn evaluate_inherent(
    lowerer: &mut TyLowerer<'_>,
    id: ConstId,
    args: Substitution,
) -> Option<Const> {
    let evaluation = Frame::run(lowerer, |it| it.constant(id, args.as_slice(Ir)));
    lowerer.known(evaluation)
}

fn lowerer_of(db: &dyn Db, owner: DefWithBodyId) -> TyLowerer<'_> {
    TyLowerer::new(db, owner.generic_def(db), Body::of(db, owner), owner.resolver(db))
}

/// One const, or one call of a function.
struct Frame<'a, 'db> {
    lowerer: &'a mut TyLowerer<'db>,
    /// Whose body this is. An expression inside a type has none.
    owner: Option<DefWithBodyId>,
    /// The function's generic arguments.
    args: Option<&'a [GenericArg]>,
    /// The function's return type.
    output: Option<Scalar>,
    locals: Vec<(BindingId, Datum)>,
    /// Set while an expression has no value because control is leaving it.
    jump: Option<Jump>,
}

impl<'a, 'db> Frame<'a, 'db> {
    fn new(lowerer: &'a mut TyLowerer<'db>) -> Self {
        Frame { lowerer, owner: None, args: None, output: None, locals: Vec::new(), jump: None }
    }

    fn run(
        lowerer: &mut TyLowerer<'_>,
        work: impl FnOnce(&mut Frame<'_, '_>) -> Option<Datum>,
    ) -> Evaluation {
        let is_outermost = lowerer.budget.is_none();
        lowerer.budget.get_or_insert(Budget::WHOLE);
        let value = work(&mut Frame::new(lowerer));
        let failure = lowerer.budget.map_or(NoValue::Unknown, Budget::failure);
        lowerer.budget.take_if(|_| is_outermost);
        value.and_then(|it| it.settle(Some(I32))?.scalar()).map(Value::term).ok_or(failure)
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.lowerer.budget.as_mut()?.take(steps, ConstLimit::Steps)
    }

    /// Does `work` so many levels further down, for as many steps.
    fn nested(
        &mut self,
        levels: usize,
        work: impl FnOnce(&mut Self) -> Option<Datum>,
    ) -> Option<Datum> {
        self.spend(levels)?;
        self.lowerer.budget.as_mut()?.take(levels, ConstLimit::Levels)?;
        let value = work(self);
        self.lowerer.budget.as_mut()?.return_levels(levels);
        value
    }

    /// Runs another item's body, once `start` has bound its parameters.
    fn enter(
        &mut self,
        owner: DefWithBodyId,
        args: &[GenericArg],
        output: Option<Scalar>,
        start: impl FnOnce(&mut Frame<'_, '_>) -> Option<()>,
    ) -> Option<Datum> {
        self.nested(Budget::CALL, |this| {
            let db = this.lowerer.db;
            let lowerer = &mut lowerer_of(db, owner);
            lowerer.budget = this.lowerer.budget;
            let mut frame =
                Frame { owner: Some(owner), args: Some(args), output, ..Frame::new(lowerer) };
            let value =
                start(&mut frame).and_then(|()| frame.body(Body::of(db, owner).root_expr()));
            this.lowerer.budget = lowerer.budget;
            value
        })
    }

    fn constant(&mut self, id: ConstId, args: &[GenericArg]) -> Option<Datum> {
        let ty = EarlyBinder::new(declared_type(self.lowerer.db, id)?).subst(args);
        self.enter(id.into(), args, scalar_of(ty), |_| Some(()))
    }

    fn instantiate<V: chalk_ir::fold::TypeFoldable<Ir> + Copy>(&self, value: V) -> V {
        self.args.map_or(value, |it| EarlyBinder::new(value).subst(it))
    }

    fn written_scalar(&mut self, ty: TypeRefId) -> Option<Scalar> {
        let ty = self.lowerer.ty(ty);
        scalar_of(self.instantiate(ty))
    }

    /// `expected` is the type of `expr`, where that is known and a scalar.
    fn expr(&mut self, expr: ExprId, expected: Option<Scalar>) -> Option<Datum> {
        self.nested(1, |this| this.expr_kind(expr, expected))?.settle(expected)
    }

    fn all(&mut self, exprs: &[ExprId]) -> Option<Vec<Datum>> {
        exprs.iter().map(|it| self.expr(*it, None)).collect()
    }

    /// An operand on whose type nothing around it bears.
    fn alone(&mut self, expr: ExprId) -> Option<Datum> {
        self.expr(expr, self.is_open(expr).then_some(I32))
    }

    fn size(&mut self, expr: ExprId) -> Option<usize> {
        self.expr(expr, Some(USIZE))?.bits()?.try_into().ok()
    }

    fn holds(&mut self, condition: ExprId) -> Option<bool> {
        Some(self.expr(condition, None)?.bits()? != 0)
    }

    fn expr_kind(&mut self, expr: ExprId, expected: Option<Scalar>) -> Option<Datum> {
        let store = self.lowerer.store;
        match &store[expr] {
            Expr::Literal(literal) => self.literal(literal),
            Expr::Path(path) => self.path(expr, path),
            &Expr::Const(inner)
            | &Expr::Ref { expr: inner, rawness: Rawness::Ref, mutability: Mutability::Shared } => {
                self.expr(inner, expected)
            }
            Expr::Cast { expr, type_ref } => self.cast(*expr, *type_ref),
            Expr::UnaryOp { expr, op: UnaryOp::Neg } if let Expr::Literal(it) = &store[*expr] => {
                Datum::of_literal(it, -1)
            }
            Expr::UnaryOp { expr, op } => self.expr(*expr, expected)?.unary(*op),
            Expr::BinaryOp { lhs, rhs, op } => self.binary((*op)?, *lhs, *rhs, expected),
            Expr::Assignment { target, value } => self.assignment(*target, *value),
            Expr::Field { .. } | Expr::Index { .. } => self.part(expr),
            Expr::Tuple { exprs } => Some(Datum::compound(Shape::Tuple, self.all(exprs)?)),
            Expr::Array(Array::ElementList { elements }) => {
                Some(Datum::compound(Shape::List, self.all(elements)?))
            }
            Expr::Array(Array::Repeat { initializer, repeat }) => {
                let (element, length) = (self.expr(*initializer, None)?, self.size(*repeat)?);
                self.spend(length)?;
                Some(Datum::compound(Shape::List, vec![element; length]))
            }
            Expr::RecordLit { path, fields, spread } => self.record(path, fields, *spread),
            Expr::Call { callee, args } => self.call(*callee, args),
            Expr::MethodCall { receiver, method_name, args, generic_args } => {
                self.method(*receiver, method_name, generic_args.as_deref(), args)
            }
            _ => self.control(expr, expected),
        }
    }

    fn literal(&mut self, literal: &Literal) -> Option<Datum> {
        self.spend(match literal {
            Literal::String(it) => it.as_str().len(),
            Literal::ByteString(it) => it.len(),
            _ => 0,
        })?;
        Datum::of_literal(literal, 1)
    }

    fn cast(&mut self, operand: ExprId, to: TypeRefId) -> Option<Datum> {
        let ty = self.written_scalar(to)?;
        let value = match self.lowerer.store[operand] {
            Expr::Literal(_) => self.expr(operand, Some(ty)),
            _ => self.alone(operand),
        };
        let bits = match value? {
            Datum::Compound(Shape::Variant(VariantId::EnumVariantId(id)), _) => {
                Value::of_term(self.lowerer.known(discriminant(self.lowerer.db, id))?)?.bits
            }
            other => other.bits()?,
        };
        Value::new(bits, ty).map(Datum::Scalar)
    }

    /// Whether `expr` is made of literals without a suffix, and so takes its type from its context.
    fn is_open(&self, expr: ExprId) -> bool {
        match self.lowerer.store[expr] {
            Expr::Literal(Literal::Int(_, None) | Literal::Uint(_, None)) => true,
            Expr::UnaryOp { expr, .. } => self.is_open(expr),
            Expr::BinaryOp { lhs, rhs, op: Some(op @ BinaryOp::ArithOp(_)) } => {
                (is_shift(op) || self.is_open(rhs)) && self.is_open(lhs)
            }
            _ => false,
        }
    }

    fn binary(
        &mut self,
        op: BinaryOp,
        lhs: ExprId,
        rhs: ExprId,
        expected: Option<Scalar>,
    ) -> Option<Datum> {
        let expected = expected.filter(|_| matches!(op, BinaryOp::ArithOp(_)));
        match op {
            BinaryOp::Assignment { op } => self.update(lhs, op, rhs),
            BinaryOp::LogicOp(op) => {
                let left = self.holds(lhs)?;
                let decides = left == (op == LogicOp::Or);
                Some(Datum::of_bool(if decides { left } else { self.holds(rhs)? }))
            }
            _ if is_shift(op) => self.expr(lhs, expected)?.binary(op, self.alone(rhs)?),
            _ if expected.is_none() && self.is_open(lhs) => {
                let right = match op {
                    BinaryOp::CmpOp(_) => self.alone(rhs),
                    _ => self.expr(rhs, None),
                }?;
                self.expr(lhs, right.scalar_type())?.binary(op, right)
            }
            _ => {
                let left = self.expr(lhs, expected)?;
                let right = self.expr(rhs, left.scalar_type())?;
                left.binary(op, right)
            }
        }
    }

    /// The item that `expr` names, if it is a path.
    fn resolve(&self, expr: ExprId) -> Option<ValueNs> {
        let Expr::Path(path) = &self.lowerer.store[expr] else { return None };
        self.resolve_path(path).filter(|_| self.local(expr).is_none())
    }

    fn resolve_path(&self, path: &Path) -> Option<ValueNs> {
        let TyLowerer { db, resolver, .. } = &*self.lowerer;
        resolver.resolve_path_in_value_ns_fully(*db, path, HygieneId::ROOT)
    }

    fn path(&mut self, expr: ExprId, path: &Path) -> Option<Datum> {
        match self.local(expr) {
            Some(n) => Some(self.locals[n].1.clone()),
            None => self.item(path),
        }
    }

    /// The value of a const, a const parameter, or a variant that has no fields.
    fn item(&mut self, path: &Path) -> Option<Datum> {
        let db = self.lowerer.db;
        if let Some(id) = self.constructor(path) {
            let is_unit = id.fields(db).fields().is_empty();
            return is_unit.then(|| Datum::compound(Shape::Variant(id), Vec::new()));
        }
        if let Some(ValueNs::ConstId(id)) = self.resolve_path(path)
            && !is_scalar(db, id)
        {
            return parent_of(db, id.into()).is_none().then(|| self.constant(id, &[]))?;
        }
        let value = self.lowerer.path_value(path)?;
        let value = self.instantiate(value);
        let Some((id, args)) = term::as_unevaluated(&value) else { return Datum::of_term(value) };
        if is_inherent(db, id) {
            return self.constant(id, args.as_slice(Ir));
        }
        let (size, alignment) = layout(args.type_parameters(Ir).next()?)?;
        match AttrFlags::lang_item(db, id.into())?.as_str() {
            "mem_size_const" => Datum::of_size(size),
            "mem_align_const" => Datum::of_size(alignment),
            _ => None,
        }
    }
}
