//! The specialization graph, as the solver's `Specializes` describes it.

use std::cmp::Reverse;

use itertools::Itertools;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Impl, Ir, Mode, QuantifiedWhereClause, TyKind, TypingMode, WhereClause, term};
use sinopia_lower::{impl_data, lang_items};
use sinopia_source::{Db, Gate, has_gate};

use crate::index::{Entry, ImplKind, index};
use crate::overlap::is_vacuous;
use crate::{Solver, empty_environment, goals};

/// The impls that `id` may specialize, judging by headers alone. This is an index, not a verdict:
/// it spares most impls their guards.
///
/// A parent is never downstream of its child, because the orphan rule would tie it to a type that
/// the child cannot name.
pub(crate) fn possible_parents(db: &dyn Db, id: Impl) -> &[Entry] {
    if has_gate(db, id.krate(db), Gate::MinSpecialization) { more_general(db, id) } else { &[] }
}

#[salsa::tracked(returns(deref))]
fn more_general(db: &dyn Db, id: Impl) -> Vec<Entry> {
    let krate = id.krate(db);
    let Some(data) = impl_data(db, id) else { return Vec::new() };
    let (header, kind) = (data.trait_ref.identity(), ImplKind::of(data));
    let is_known = |id| {
        impl_data(db, id)
            .as_ref()
            .is_some_and(|it| !term::has(it.trait_ref.identity(), TypeFlags::ERRORS))
    };
    let same_polarity =
        |it: &Entry| it.kind == kind || (it.kind.is_positive() && kind.is_positive());
    let general = index(db, krate, data.trait_id).matching(header.substitution.as_slice(Ir));
    general
        .into_iter()
        .filter(|it| it.id != id && same_polarity(it) && is_known(id) && is_known(it.id))
        .collect()
}

/// The impls that `id` specializes, nearest first.
pub fn ancestors(db: &dyn Db, id: Impl) -> &[Impl] {
    if possible_parents(db, id).is_empty() { &[] } else { ordered_ancestors(db, id) }
}

#[salsa::tracked(returns(deref))]
fn ordered_ancestors(db: &dyn Db, id: Impl) -> Vec<Impl> {
    let mut found = unordered_ancestors(db, id).to_vec();
    found.sort_by_cached_key(|it| Reverse(unordered_ancestors(db, *it).len()));
    found
}

#[salsa::tracked(returns(deref))]
fn unordered_ancestors(db: &dyn Db, id: Impl) -> Vec<Impl> {
    let parents = possible_parents(db, id);
    if parents.is_empty() {
        return Vec::new();
    }
    let mut solver = Solver::new(db, id.krate(db));
    if !is_unconditional(db, id) && is_vacuous(db, &mut solver, id) {
        return Vec::new();
    }
    let environment = empty_environment(Mode::analysis(TypingMode::Selection));
    let height = |it: Impl| possible_parents(db, it).len();
    let mut found = Vec::new();
    for parent in parents.iter().map(|it| it.id).sorted_by_cached_key(|it| Reverse(height(*it))) {
        if !found.contains(&parent)
            && solver.holds(&environment, goals::specializes(id, parent)).is_yes()
        {
            found.push(parent);
            // The order is transitive. As the height falls, this recursion ends.
            if height(parent) < parents.len() {
                found.extend(unordered_ancestors(db, parent));
            }
        }
    }
    parents.iter().map(|it| it.id).filter(|it| found.contains(it)).collect()
}

/// Whether the impl applies to every sized instance of its header, and that is a plain pattern: it
/// has no lifetime, no projection and no parameter twice. No lifetime can then decide on it.
pub fn is_unconditional(db: &dyn Db, id: Impl) -> bool {
    let Some(data) = impl_data(db, id) else { return false };
    let (header, sized) = (*data.trait_ref.identity(), lang_items(db, id.krate(db)).Sized);
    let asks_for_size = |it: &QuantifiedWhereClause| {
        matches!(it.skip_binders(), WhereClause::Implemented(it) if term::trait_of(it) == sized
            && matches!(it.self_type_parameter(Ir).kind(Ir), TyKind::Placeholder(_)))
    };
    sized.is_some()
        && !term::has(&header, TypeFlags::LIFETIMES | TypeFlags::ALIASES | TypeFlags::ERRORS)
        && data.where_clauses.identity().iter().all(asks_for_size)
        && term::params_in(header).iter().all_unique()
}

pub fn parent(db: &dyn Db, id: Impl) -> Option<Impl> {
    ancestors(db, id).first().copied()
}

pub fn specializes(db: &dyn Db, child: Impl, parent: Impl) -> bool {
    !possible_parents(db, child).is_empty() && unordered_ancestors(db, child).contains(&parent)
}
