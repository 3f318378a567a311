//! The types of aliases and the signatures of functions.

use hir_def::signatures::{FunctionSignature, TypeAliasFlags, TypeAliasSignature};
use hir_def::{FunctionId, TypeAliasId};
use sinopia_ir::{DefId, EarlyBinder, FnSig, Ir, Ty, TyKind, term};
use sinopia_source::Db;

use super::anonymous_params;
use crate::ty::TyLowerer;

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
        params: match anonymous_params::with_names(db, id) {
            Some(named) => fn_sig(db, named).instantiate_identity().params.clone(),
            None => signature.params.iter().map(|it| lowerer.ty(*it)).collect(),
        },
        output: signature.ret_type.map_or_else(term::unit, |it| lowerer.return_ty(it)),
    })
}
