//! Evaluates the consts of traits. Which definition is in force is the caller's to say.

use std::cell::Cell;

use hir_def::ConstId;
use hir_def::expr_store::Body;
use hir_def::hir::BinaryOp;
use sinopia_ir::{Const, EarlyBinder, Ir, Substitution, term};
use sinopia_source::Db;

use super::budget::{Budget, ConstLimit, EvalError};
use super::interpret::{body_lowerer, evaluate_definition};
use super::scalar::ScalarInt;
use super::{declared_ty, eval_const};

/// What code may know about a trait's const, for some trait arguments.
pub struct SelectedConst {
    /// The trait arguments, normalized.
    pub args: Substitution,
    /// The definition, with the arguments of its trait or impl. `None` if the const is opaque.
    pub definition: Option<(ConstId, Substitution)>,
}

/// Says what is known about a trait's const. `None` if that cannot be worked out.
type Select<'a> = &'a dyn Fn(ConstId, Substitution) -> Option<SelectedConst>;

/// The value of a [trait's const](term::unevaluated), or of arithmetic on such consts. A value that
/// depends on an opaque const stays unevaluated, and one that cannot be worked out is unknown.
pub fn evaluate_trait_const(db: &dyn Db, constant: Const, select: Select<'_>) -> Const {
    let mut evaluator = Evaluator { db, select, budget: Budget::FULL };
    evaluator.evaluate(constant).unwrap_or_else(term::unknown_const)
}

struct Evaluator<'a> {
    db: &'a dyn Db,
    select: Select<'a>,
    /// Limits how many consts are replaced by what they are defined as.
    budget: Budget,
}

impl Evaluator<'_> {
    fn evaluate(&mut self, constant: Const) -> Option<Const> {
        if let Some((item, args)) = term::as_unevaluated(&constant) {
            return self.evaluate_item(item, args);
        }
        let Some((op, [left, right])) = term::as_const_operation(&constant) else {
            return Some(constant).filter(|it| *it != term::unknown_const());
        };
        let operands = [self.evaluate(left)?, self.evaluate(right)?];
        match operands.map(ScalarInt::from_const) {
            [Some(left), Some(right)] => {
                left.binary(BinaryOp::ArithOp(op), right).map(ScalarInt::to_const)
            }
            _ => Some(term::const_operation(op, operands)),
        }
    }

    fn evaluate_item(&mut self, item: ConstId, args: Substitution) -> Option<Const> {
        let (db, select) = (self.db, self.select);
        let selected = select(item, args)?;
        let opaque = term::unevaluated(item, selected.args);
        let Some((id, args)) = selected.definition else { return Some(opaque) };
        let needs_opaque = Cell::new(false);
        let definitions = |item, args| {
            let definition = select(item, args)?.definition;
            needs_opaque.set(definition.is_none());
            definition
        };
        let evaluation = eval_const(db, id).or_else(|error| match error {
            EvalError::Unknown => evaluate_definition(db, (id, args), &definitions),
            EvalError::LimitExceeded(_) => Err(error),
        });
        if evaluation != Err(EvalError::Unknown) {
            return evaluation.ok();
        }
        // With `const N: usize = Self::BASE + 1`, `N` equals that sum whatever `BASE` is.
        let Some(written) = as_written(db, id) else { return needs_opaque.get().then_some(opaque) };
        self.budget.take(Budget::CALL_COST, ConstLimit::Steps)?;
        self.budget.take(Budget::CALL_COST, ConstLimit::Levels)?;
        let value = self.evaluate(written.instantiate(args.as_slice(Ir)));
        self.budget.release_levels(Budget::CALL_COST);
        value
    }
}

/// The body of a const as a term, if it is a const parameter, a trait's const, or arithmetic on
/// such a const.
#[salsa::tracked(returns(ref))]
fn as_written(db: &dyn Db, id: ConstId) -> Option<EarlyBinder<Const>> {
    let root = Body::of(db, id.into()).root_expr();
    let value = body_lowerer(db, id.into()).const_expr(root, declared_ty(db, id)?);
    (value != term::unknown_const()).then(|| EarlyBinder::new(value))
}
