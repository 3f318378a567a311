//! The header, where clauses and polarity of a trait impl.

use hir_def::attrs::AttrFlags;
use hir_def::signatures::ImplSignature;
use sinopia_ir::{EarlyBinder, Impl, ImplData, Polarity, term};
use sinopia_source::Db;

use super::derive::derived_impl_data;
use super::predicates;
use crate::ty::impl_trait_ref;

/// The lowered form of a trait impl. `None` for an inherent impl, and for one whose trait reference
/// cannot be lowered.
#[salsa::tracked(returns(ref))]
pub fn impl_data(db: &dyn Db, id: Impl) -> Option<ImplData> {
    let id = match id {
        Impl::Written(id) => id,
        Impl::Derived(id) => return derived_impl_data(db, id),
    };
    let trait_ref = *impl_trait_ref(db, id).as_ref().ok()?.instantiate_identity();
    let signature = ImplSignature::of(db, id);
    let polarity = if signature.is_negative() {
        Polarity::Negative
    } else if AttrFlags::query(db, id.into()).contains(AttrFlags::RUSTC_RESERVATION_IMPL) {
        Polarity::Reservation
    } else {
        Polarity::Positive
    };
    let where_clauses =
        predicates(db, id.into()).iter().map(|it| *it.clause.instantiate_identity()).collect();
    Some(ImplData {
        trait_id: term::trait_of(&trait_ref)?,
        trait_ref: EarlyBinder::new(term::forget_unevaluated(trait_ref)),
        where_clauses: EarlyBinder::new(term::forget_unevaluated(where_clauses)),
        polarity,
        is_default_impl: signature.is_default(),
    })
}
