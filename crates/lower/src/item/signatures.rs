//! The types of callables, consts and statics.

use hir_def::signatures::{ConstSignature, StaticSignature};
use hir_def::{CallableDefId, ConstId, StaticId, VariantId};
use sinopia_ir::{EarlyBinder, FnSig, Ty, term};
use sinopia_source::Db;

use super::field_types;
use crate::decls::generics;
use crate::ty::{TyLowerer, fn_sig};

/// The signature of a function, or of the constructor of a tuple struct or variant.
#[salsa::tracked(returns(ref))]
pub fn callable_sig(db: &dyn Db, id: CallableDefId) -> EarlyBinder<FnSig> {
    let variant: VariantId = match id {
        CallableDefId::FunctionId(id) => return fn_sig(db, id).clone(),
        CallableDefId::StructId(id) => id.into(),
        CallableDefId::EnumVariantId(id) => id.into(),
    };
    let adt = variant.adt_id(db);
    EarlyBinder::new(FnSig {
        params: field_types(db, variant).iter().map(|it| *it.instantiate_identity()).collect(),
        output: term::adt(adt, generics(db, adt.into()).identity_args()),
    })
}

#[salsa::tracked(returns(ref))]
pub fn const_ty(db: &dyn Db, id: ConstId) -> EarlyBinder<Ty> {
    EarlyBinder::new(
        TyLowerer::for_signature(db, id.into()).ty(ConstSignature::of(db, id).type_ref),
    )
}

#[salsa::tracked(returns(copy))]
pub fn static_ty(db: &dyn Db, id: StaticId) -> Ty {
    TyLowerer::for_signature(db, id.into()).ty(StaticSignature::of(db, id).type_ref)
}
