//! The discriminants of enum variants.

use hir_def::expr_store::Body;
use hir_def::hir::Expr;
use hir_def::{EnumVariantId, Lookup};
use sinopia_source::Db;

use super::budget::{EvalError, EvalResult};
use super::interpret::evaluate_body;
use super::scalar::{ScalarInt, scalar_of};
use crate::decls::discriminant_ty;

/// The variant's explicit discriminant, or else that of the previous variant plus one.
#[salsa::tracked(returns(copy), cycle_result = cyclic_discriminant)]
pub(super) fn discriminant(db: &dyn Db, id: EnumVariantId) -> EvalResult {
    let parent = id.lookup(db).parent;
    let ty = discriminant_ty(db, parent);
    let variants: Vec<_> = parent.enum_variants(db).variants.values().map(|(it, _)| *it).collect();
    let earlier = variants.iter().rev().skip_while(|it| **it != id);
    let mut distance = 0;
    for &variant in earlier {
        let body = Body::of(db, variant.into());
        if !matches!(body[body.root_expr()], Expr::Missing) {
            let start = ScalarInt::from_const(evaluate_body(db, variant.into(), ty)?);
            let value = start.and_then(|it| ScalarInt::exact(it.bits.checked_add(distance), it.ty));
            return value.map(ScalarInt::to_const).ok_or(EvalError::Unknown);
        }
        distance += 1;
    }
    let value = scalar_of(ty).and_then(|it| ScalarInt::exact(Some(distance - 1), it));
    value.map(ScalarInt::to_const).ok_or(EvalError::Unknown)
}

fn cyclic_discriminant(_: &dyn Db, _: salsa::Id, _: EnumVariantId) -> EvalResult {
    Err(EvalError::Unknown)
}
