//! The self type and the trait reference of a written impl.

use hir_def::ImplId;
use hir_def::signatures::ImplSignature;
use sinopia_ir::{EarlyBinder, TraitRef, Ty, term};
use sinopia_source::Db;

use crate::ty::TyLowerer;

/// The type after `for`, or the type of an inherent impl. `None` if it depends on itself.
#[salsa::tracked(returns(ref), cycle_result = cyclic_self_ty)]
pub fn impl_self_ty(db: &dyn Db, id: ImplId) -> Option<EarlyBinder<Ty>> {
    Some(EarlyBinder::new(
        TyLowerer::for_signature(db, id.into()).ty(ImplSignature::of(db, id).self_ty),
    ))
}

fn cyclic_self_ty(_: &dyn Db, _: salsa::Id, _: ImplId) -> Option<EarlyBinder<Ty>> {
    None
}

/// Why an impl has no trait reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoTraitRef {
    /// The impl is inherent, or its trait is unknown.
    Unknown,
    /// The trait reference depends on itself.
    Cyclic,
}

/// The trait that an impl implements, with its arguments.
#[salsa::tracked(returns(ref), cycle_result = cyclic_trait_ref)]
pub(crate) fn impl_trait_ref(db: &dyn Db, id: ImplId) -> Result<EarlyBinder<TraitRef>, NoTraitRef> {
    let path = ImplSignature::of(db, id).target_trait.ok_or(NoTraitRef::Unknown)?.path;
    let self_ty =
        impl_self_ty(db, id).as_ref().map_or_else(term::unknown, |it| *it.instantiate_identity());
    TyLowerer::for_signature(db, id.into())
        .impl_trait_ref(self_ty, path)
        .map(EarlyBinder::new)
        .ok_or(NoTraitRef::Unknown)
}

fn cyclic_trait_ref(
    _: &dyn Db,
    _: salsa::Id,
    _: ImplId,
) -> Result<EarlyBinder<TraitRef>, NoTraitRef> {
    Err(NoTraitRef::Cyclic)
}
