//! Which impls an impl may specialize, judging by their headers alone.

use itertools::Itertools;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Impl, Ir, QuantifiedWhereClause, TyKind, WhereClause, term};
use sinopia_lower::{impl_data, lang_items};
use sinopia_source::{Db, Gate, has_gate};

use super::tree::{ImplKind, IndexedImpl, impl_index};

/// The impls whose header is at least as general as that of `id`. Only the solver can tell which of
/// them `id` specializes. Most impls have none, and so need no guards.
///
/// The impl's own crate sees all of them. A parent cannot be in a downstream crate, because the
/// orphan rule would make it mention a type that the child cannot name.
pub(crate) fn possible_parents(db: &dyn Db, id: Impl) -> &[IndexedImpl] {
    if has_gate(db, id.krate(db), Gate::MinSpecialization) {
        impls_with_more_general_header(db, id)
    } else {
        &[]
    }
}

#[salsa::tracked(returns(deref))]
fn impls_with_more_general_header(db: &dyn Db, id: Impl) -> Vec<IndexedImpl> {
    let krate = id.krate(db);
    let Some(data) = impl_data(db, id) else { return Vec::new() };
    let (header, kind) = (data.trait_ref.instantiate_identity(), ImplKind::of(data));
    let is_known = |id| {
        impl_data(db, id)
            .as_ref()
            .is_some_and(|it| !term::has(it.trait_ref.instantiate_identity(), TypeFlags::ERRORS))
    };
    let same_polarity =
        |it: &IndexedImpl| it.kind == kind || (it.kind.is_positive() && kind.is_positive());
    let general =
        impl_index(db, krate, data.trait_id).matching(db, header.substitution.as_slice(Ir));
    general
        .into_iter()
        .filter(|it| it.id != id && same_polarity(it) && is_known(id) && is_known(it.id))
        .collect()
}

/// Whether the impl has no bounds but `Sized`, and its header has no lifetime, no projection and no
/// repeated parameter. Whether such an impl applies never depends on a lifetime.
pub fn is_trivially_always_applicable(db: &dyn Db, id: Impl) -> bool {
    let Some(data) = impl_data(db, id) else { return false };
    let (header, sized) =
        (*data.trait_ref.instantiate_identity(), lang_items(db, id.krate(db)).Sized);
    let asks_for_size = |clause: &QuantifiedWhereClause| {
        matches!(clause.skip_binders(), WhereClause::Implemented(bound) if term::trait_of(bound) == sized
            && matches!(bound.self_type_parameter(Ir).kind(Ir), TyKind::Placeholder(_)))
    };
    sized.is_some()
        && !term::has(&header, TypeFlags::LIFETIMES | TypeFlags::ALIASES | TypeFlags::ERRORS)
        && data.where_clauses.instantiate_identity().iter().all(asks_for_size)
        && term::params_in(header).iter().all_unique()
}
