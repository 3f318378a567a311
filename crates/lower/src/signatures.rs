//! The types of aliases, functions, consts and statics.

use hir_def::signatures::{
    ConstSignature, FunctionSignature, StaticSignature, TypeAliasFlags, TypeAliasSignature,
};
use hir_def::{CallableDefId, ConstId, FunctionId, StaticId, TypeAliasId, VariantId};
use sinopia_ir::{DefId, EarlyBinder, FnSig, Ir, Ty, TyKind, term};
use sinopia_source::Db;

use crate::{TyLowerer, field_types, generics, unnamed};

/// The right-hand side of a type alias or an associated type. `None` if it depends on itself.
#[salsa::tracked(returns(ref), cycle_result = cyclic_alias)]
pub fn alias_ty(db: &dyn Db, id: TypeAliasId) -> Option<EarlyBinder<Ty>> {
    let signature = TypeAliasSignature::of(db, id);
    Some(EarlyBinder::new(match signature.ty {
        Some(ty) => TyLowerer::for_signature(db, id.into()).ty(ty),
        None if signature.flags.contains(TypeAliasFlags::IS_EXTERN) => {
            TyKind::Foreign(chalk_ir::ForeignDefId(DefId::Type(id))).intern(Ir)
        }
        None => term::unknown(),
    }))
}

fn cyclic_alias(_: &dyn Db, _: salsa::Id, _: TypeAliasId) -> Option<EarlyBinder<Ty>> {
    None
}

/// The signature of a function. Its elided lifetimes are erased.
#[salsa::tracked(returns(ref))]
pub fn fn_sig(db: &dyn Db, id: FunctionId) -> EarlyBinder<FnSig> {
    let signature = FunctionSignature::of(db, id);
    let mut lowerer = TyLowerer::for_signature(db, id.into());
    EarlyBinder::new(FnSig {
        params: match unnamed::with_names(db, id) {
            Some(named) => fn_sig(db, named).identity().params.clone(),
            None => signature.params.iter().map(|it| lowerer.ty(*it)).collect(),
        },
        output: signature.ret_type.map_or_else(term::unit, |it| lowerer.return_ty(it)),
    })
}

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
        params: field_types(db, variant).iter().map(|it| *it.identity()).collect(),
        output: term::adt(adt, generics(db, adt.into()).identity()),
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
