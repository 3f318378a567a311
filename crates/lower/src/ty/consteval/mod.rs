//! Evaluates the constants that appear in types: integers, `bool`s and `char`s.
//!
//! `const_arg` lowers an array length or a const argument, and has `interpret` evaluate it where
//! needed. `assoc_item` finds the const or function that `Type::name` refers to, `discriminant`
//! numbers an enum's variants, `scalar` does the arithmetic, and `budget` limits the work.
//! `trait_const` evaluates a trait's const, once the rules have selected its definition.

mod assoc_item;
mod budget;
mod const_arg;
mod discriminant;
mod interpret;
mod scalar;
mod trait_const;

use hir_def::ConstId;
use hir_def::signatures::ConstSignature;
use sinopia_ir::Ty;
use sinopia_source::Db;

pub(super) use self::budget::Budget;
pub use self::budget::ConstLimit;
use self::budget::{EvalError, EvalResult};
use self::interpret::evaluate_body;
pub use self::trait_const::{SelectedConst, evaluate_trait_const};
use crate::ty::TyLowerer;

/// The value of a const item, if it can be evaluated without generic arguments.
#[salsa::tracked(returns(copy), cycle_result = cyclic_eval_const)]
fn eval_const(db: &dyn Db, id: ConstId) -> EvalResult {
    if !ConstSignature::of(db, id).has_body() {
        return Err(EvalError::Unknown);
    }
    evaluate_body(db, id.into(), declared_ty(db, id).ok_or(EvalError::Unknown)?)
}

fn cyclic_eval_const(_: &dyn Db, _: salsa::Id, _: ConstId) -> EvalResult {
    Err(EvalError::Unknown)
}

/// The type of a const item. `None` if an array length in it depends on the const itself.
#[salsa::tracked(returns(copy), cycle_result = cyclic_declared_ty)]
fn declared_ty(db: &dyn Db, id: ConstId) -> Option<Ty> {
    Some(TyLowerer::for_signature(db, id.into()).ty(ConstSignature::of(db, id).type_ref))
}

fn is_scalar(db: &dyn Db, id: ConstId) -> bool {
    declared_ty(db, id).and_then(scalar::scalar_of).is_some()
}

fn cyclic_declared_ty(_: &dyn Db, _: salsa::Id, _: ConstId) -> Option<Ty> {
    None
}
