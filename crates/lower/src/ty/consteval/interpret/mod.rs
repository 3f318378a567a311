//! An interpreter for const expressions.
//!
//! Type inference needs its results, so it runs first, and knows only the types that are written or
//! that its values carry. Evaluation fails if those are not enough, or if the code needs a pointer
//! or a function of a trait.
//!
//! A [`Frame`] evaluates expressions to the values of `value`. This file has the literals, paths
//! and operators, and `control`, `call`, `place` and `pattern` have the rest.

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
use self::value::{AggregateKind, I32, USIZE, Value};
use super::assoc_item::is_inherent;
use super::budget::{Budget, ConstLimit, EvalError, EvalResult};
use super::discriminant::discriminant;
use super::scalar::{ScalarInt, is_shift, layout, scalar_of};
use super::{declared_ty, is_scalar};
use crate::def::parent_of;
use crate::ty::TyLowerer;

/// The value of `expr`, which should have the type `ty`.
pub(super) fn evaluate(lowerer: &mut TyLowerer<'_>, expr: ExprId, ty: Ty) -> Option<Const> {
    let evaluation = Frame::run(lowerer, |it| it.eval_expr(expr, scalar_of(ty)));
    lowerer.value_or_report(evaluation)
}

/// The value of a const item or a discriminant, which should have the type `ty`.
pub(super) fn evaluate_body(db: &dyn Db, owner: DefWithBodyId, ty: Ty) -> EvalResult {
    Frame::run(&mut body_lowerer(db, owner), |frame| {
        frame.owner = Some(owner);
        frame.eval_expr(Body::of(db, owner).root_expr(), scalar_of(ty))
    })
}

/// The value of an inherent const, given the generic arguments of its impl.
pub(super) fn evaluate_inherent(
    lowerer: &mut TyLowerer<'_>,
    id: ConstId,
    args: Substitution,
) -> Option<Const> {
    let evaluation = Frame::run(lowerer, |it| it.eval_const_item(id, args.as_slice(Ir)));
    lowerer.value_or_report(evaluation)
}

/// Gives the definition of a trait's const for some trait arguments, and the arguments of that
/// definition's trait or impl.
pub(super) type Definitions<'a> =
    &'a dyn Fn(ConstId, Substitution) -> Option<(ConstId, Substitution)>;

/// The value of a trait's or impl's definition of a const, given the arguments of its owner. It may
/// use the consts that `definitions` knows.
pub(super) fn evaluate_definition(
    db: &dyn Db,
    (id, args): (ConstId, Substitution),
    definitions: Definitions<'_>,
) -> EvalResult {
    let lowerer = &mut body_lowerer(db, id.into());
    Frame::run_with(lowerer, Some(definitions), |it| it.eval_const_item(id, args.as_slice(Ir)))
}

pub(super) fn body_lowerer(db: &dyn Db, owner: DefWithBodyId) -> TyLowerer<'_> {
    TyLowerer::new(db, owner.generic_def(db), Body::of(db, owner), owner.resolver(db))
}

/// The state of evaluating one const or one function call.
///
/// Its methods return `None` if evaluation fails, and also while a [`Jump`] unwinds to its target.
struct Frame<'a, 'db> {
    lowerer: &'a mut TyLowerer<'db>,
    /// The item whose body is being evaluated. `None` for an expression inside a type.
    owner: Option<DefWithBodyId>,
    /// The function's generic arguments.
    args: Option<&'a [GenericArg]>,
    /// The function's return type, if it is a scalar.
    output: Option<Scalar>,
    locals: Vec<(BindingId, Value)>,
    /// The `break`, `continue` or `return` that is unwinding, if any.
    jump: Option<Jump>,
    /// Without these, no const of a trait can be evaluated.
    definitions: Option<Definitions<'a>>,
}

impl<'a, 'db> Frame<'a, 'db> {
    fn new(lowerer: &'a mut TyLowerer<'db>, definitions: Option<Definitions<'a>>) -> Self {
        let locals = Vec::new();
        Frame { lowerer, owner: None, args: None, output: None, locals, jump: None, definitions }
    }

    /// Runs `work` in a new frame and converts its result to a const. Only the outermost evaluation
    /// gets a fresh budget.
    fn run(
        lowerer: &mut TyLowerer<'_>,
        work: impl FnOnce(&mut Frame<'_, '_>) -> Option<Value>,
    ) -> EvalResult {
        Frame::run_with(lowerer, None, work)
    }

    fn run_with(
        lowerer: &mut TyLowerer<'_>,
        definitions: Option<Definitions<'_>>,
        work: impl FnOnce(&mut Frame<'_, '_>) -> Option<Value>,
    ) -> EvalResult {
        let is_outermost = lowerer.budget.is_none();
        lowerer.budget.get_or_insert(Budget::FULL);
        let value = work(&mut Frame::new(lowerer, definitions));
        let failure = lowerer.budget.map_or(EvalError::Unknown, Budget::failure);
        lowerer.budget.take_if(|_| is_outermost);
        value
            .and_then(|it| it.with_type(Some(I32))?.scalar())
            .map(ScalarInt::to_const)
            .ok_or(failure)
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.lowerer.budget.as_mut()?.take(steps, ConstLimit::Steps)
    }

    /// Runs `work` at a depth greater by `levels`, which also costs that many steps.
    fn nested(
        &mut self,
        levels: usize,
        work: impl FnOnce(&mut Self) -> Option<Value>,
    ) -> Option<Value> {
        self.spend(levels)?;
        self.lowerer.budget.as_mut()?.take(levels, ConstLimit::Levels)?;
        let value = work(self);
        self.lowerer.budget.as_mut()?.release_levels(levels);
        value
    }

    /// Evaluates the body of `owner` in a new frame, after `start` has bound its parameters.
    fn call_body(
        &mut self,
        owner: DefWithBodyId,
        args: &[GenericArg],
        output: Option<Scalar>,
        start: impl FnOnce(&mut Frame<'_, '_>) -> Option<()>,
    ) -> Option<Value> {
        self.nested(Budget::CALL_COST, |this| {
            let db = this.lowerer.db;
            let lowerer = &mut body_lowerer(db, owner);
            lowerer.budget = this.lowerer.budget;
            let mut frame = Frame {
                owner: Some(owner),
                args: Some(args),
                output,
                ..Frame::new(lowerer, this.definitions)
            };
            let value =
                start(&mut frame).and_then(|()| frame.eval_body(Body::of(db, owner).root_expr()));
            this.lowerer.budget = lowerer.budget;
            value
        })
    }

    fn eval_const_item(&mut self, id: ConstId, args: &[GenericArg]) -> Option<Value> {
        let ty = EarlyBinder::new(declared_ty(self.lowerer.db, id)?).instantiate(args);
        self.call_body(id.into(), args, scalar_of(ty), |_| Some(()))
    }

    /// Substitutes the frame's generic arguments in `value`.
    fn instantiate<V: chalk_ir::fold::TypeFoldable<Ir> + Copy>(&self, value: V) -> V {
        self.args.map_or(value, |it| EarlyBinder::new(value).instantiate(it))
    }

    fn written_scalar(&mut self, ty: TypeRefId) -> Option<Scalar> {
        let ty = self.lowerer.ty(ty);
        scalar_of(self.instantiate(ty))
    }

    /// `expected` is the type of `expr`, if that is known to be a scalar.
    fn eval_expr(&mut self, expr: ExprId, expected: Option<Scalar>) -> Option<Value> {
        self.nested(1, |this| this.eval_expr_kind(expr, expected))?.with_type(expected)
    }

    fn eval_exprs(&mut self, exprs: &[ExprId]) -> Option<Vec<Value>> {
        exprs.iter().map(|it| self.eval_expr(*it, None)).collect()
    }

    /// Evaluates an operand whose context does not determine its type. If it has only unsuffixed
    /// literals, it is an `i32`.
    fn eval_standalone(&mut self, expr: ExprId) -> Option<Value> {
        self.eval_expr(expr, self.is_untyped(expr).then_some(I32))
    }

    fn eval_usize(&mut self, expr: ExprId) -> Option<usize> {
        self.eval_expr(expr, Some(USIZE))?.bits()?.try_into().ok()
    }

    fn eval_condition(&mut self, condition: ExprId) -> Option<bool> {
        Some(self.eval_expr(condition, None)?.bits()? != 0)
    }

    fn eval_expr_kind(&mut self, expr: ExprId, expected: Option<Scalar>) -> Option<Value> {
        let store = self.lowerer.store;
        match &store[expr] {
            Expr::Literal(literal) => self.eval_literal(literal),
            Expr::Path(path) => self.eval_path(expr, path),
            &Expr::Const(inner)
            | &Expr::Ref { expr: inner, rawness: Rawness::Ref, mutability: Mutability::Shared } => {
                self.eval_expr(inner, expected)
            }
            Expr::Cast { expr, type_ref } => self.eval_cast(*expr, *type_ref),
            Expr::UnaryOp { expr, op: UnaryOp::Neg }
                if let Expr::Literal(literal) = &store[*expr] =>
            {
                Value::from_literal(literal, -1)
            }
            Expr::UnaryOp { expr, op } => self.eval_expr(*expr, expected)?.unary(*op),
            Expr::BinaryOp { lhs, rhs, op } => self.eval_binary((*op)?, *lhs, *rhs, expected),
            Expr::Assignment { target, value } => self.eval_assignment(*target, *value),
            Expr::Field { .. } | Expr::Index { .. } => self.eval_projection(expr),
            Expr::Tuple { exprs } => {
                Some(Value::aggregate(AggregateKind::Tuple, self.eval_exprs(exprs)?))
            }
            Expr::Array(Array::ElementList { elements }) => {
                Some(Value::aggregate(AggregateKind::Array, self.eval_exprs(elements)?))
            }
            Expr::Array(Array::Repeat { initializer, repeat }) => {
                let (element, length) =
                    (self.eval_expr(*initializer, None)?, self.eval_usize(*repeat)?);
                self.spend(length)?;
                Some(Value::aggregate(AggregateKind::Array, vec![element; length]))
            }
            Expr::RecordLit { path, fields, spread } => self.eval_record(path, fields, *spread),
            Expr::Call { callee, args } => self.eval_call(*callee, args),
            Expr::MethodCall { receiver, method_name, args, generic_args } => {
                self.eval_method_call(*receiver, method_name, generic_args.as_deref(), args)
            }
            _ => self.eval_control_flow(expr, expected),
        }
    }

    fn eval_literal(&mut self, literal: &Literal) -> Option<Value> {
        self.spend(match literal {
            Literal::String(text) => text.as_str().len(),
            Literal::ByteString(bytes) => bytes.len(),
            _ => 0,
        })?;
        Value::from_literal(literal, 1)
    }

    fn eval_cast(&mut self, operand: ExprId, to: TypeRefId) -> Option<Value> {
        let ty = self.written_scalar(to)?;
        let value = match self.lowerer.store[operand] {
            Expr::Literal(_) => self.eval_expr(operand, Some(ty)),
            _ => self.eval_standalone(operand),
        };
        let bits = match value? {
            Value::Aggregate(AggregateKind::Variant(VariantId::EnumVariantId(id)), _) => {
                ScalarInt::from_const(
                    self.lowerer.value_or_report(discriminant(self.lowerer.db, id))?,
                )?
                .bits
            }
            other => other.bits()?,
        };
        ScalarInt::new(bits, ty).map(Value::Scalar)
    }

    /// Whether `expr` is made of literals without a suffix, and so takes its type from its context.
    fn is_untyped(&self, expr: ExprId) -> bool {
        match self.lowerer.store[expr] {
            Expr::Literal(Literal::Int(_, None) | Literal::Uint(_, None)) => true,
            Expr::UnaryOp { expr, .. } => self.is_untyped(expr),
            Expr::BinaryOp { lhs, rhs, op: Some(op @ BinaryOp::ArithOp(_)) } => {
                (is_shift(op) || self.is_untyped(rhs)) && self.is_untyped(lhs)
            }
            _ => false,
        }
    }

    fn eval_binary(
        &mut self,
        op: BinaryOp,
        lhs: ExprId,
        rhs: ExprId,
        expected: Option<Scalar>,
    ) -> Option<Value> {
        let expected = expected.filter(|_| matches!(op, BinaryOp::ArithOp(_)));
        match op {
            BinaryOp::Assignment { op } => self.assign(lhs, op, rhs),
            BinaryOp::LogicOp(op) => {
                let left = self.eval_condition(lhs)?;
                let short_circuits = left == (op == LogicOp::Or);
                Some(Value::from_bool(if short_circuits {
                    left
                } else {
                    self.eval_condition(rhs)?
                }))
            }
            _ if is_shift(op) => {
                self.eval_expr(lhs, expected)?.binary(op, self.eval_standalone(rhs)?)
            }
            _ if expected.is_none() && self.is_untyped(lhs) => {
                let right = match op {
                    BinaryOp::CmpOp(_) => self.eval_standalone(rhs),
                    _ => self.eval_expr(rhs, None),
                }?;
                self.eval_expr(lhs, right.scalar_type())?.binary(op, right)
            }
            _ => {
                let left = self.eval_expr(lhs, expected)?;
                let right = self.eval_expr(rhs, left.scalar_type())?;
                left.binary(op, right)
            }
        }
    }

    /// The item that `expr` refers to, if it is a path and not a local variable.
    fn resolve(&self, expr: ExprId) -> Option<ValueNs> {
        let Expr::Path(path) = &self.lowerer.store[expr] else { return None };
        self.resolve_path(path).filter(|_| self.local_index(expr).is_none())
    }

    fn resolve_path(&self, path: &Path) -> Option<ValueNs> {
        let TyLowerer { db, resolver, .. } = &*self.lowerer;
        resolver.resolve_path_in_value_ns_fully(*db, path, HygieneId::ROOT)
    }

    fn eval_path(&mut self, expr: ExprId, path: &Path) -> Option<Value> {
        match self.local_index(expr) {
            Some(n) => Some(self.locals[n].1.clone()),
            None => self.eval_item_path(path),
        }
    }

    /// The value of a const, a const parameter, or a variant that has no fields.
    fn eval_item_path(&mut self, path: &Path) -> Option<Value> {
        let db = self.lowerer.db;
        if let Some(id) = self.constructor(path) {
            let is_unit = id.fields(db).fields().is_empty();
            return is_unit.then(|| Value::aggregate(AggregateKind::Variant(id), Vec::new()));
        }
        if let Some(ValueNs::ConstId(id)) = self.resolve_path(path)
            && !is_scalar(db, id)
        {
            return parent_of(db, id.into()).is_none().then(|| self.eval_const_item(id, &[]))?;
        }
        let value = self.lowerer.path_value(path)?;
        let value = self.instantiate(value);
        let Some((id, args)) = term::as_unevaluated(&value) else {
            return Value::from_const(value);
        };
        if is_inherent(db, id) {
            return self.eval_const_item(id, args.as_slice(Ir));
        }
        let layout = || layout(args.type_parameters(Ir).next()?);
        match AttrFlags::lang_item(db, id.into()).as_ref().map(|it| it.as_str()) {
            Some("mem_size_const") => Value::from_size(layout()?.0),
            Some("mem_align_const") => Value::from_size(layout()?.1),
            _ => {
                let (definition, args) = self.definitions?(id, args)?;
                self.eval_const_item(definition, args.as_slice(Ir))
            }
        }
    }
}
