//! The specializing impls that run for no type.

use base_db::Crate;
use sinopia_engine::terms::TypeFlags;
use sinopia_infer::dispatch;
use sinopia_ir::{Impl, ImplData, Ir, VariableKind, term};
use sinopia_lower::{generics, impl_data};
use sinopia_rules::{
    BoundFilter, Solver, UnmetRegionObligation, ancestors, applies_to_no_type, goals,
    is_trivially_always_applicable, parent, unmet_region_obligation,
};
use sinopia_source::{Db, Gate, has_gate};

use super::witness::has_example;
use crate::resolution_gaps::gaps_of;

/// Why a specializing impl runs for no type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Never {
    /// Its where clauses hold for no type, whatever impls other crates add.
    Unsatisfiable,
    /// Dispatch misses it for every type that it applies to.
    AlwaysMissed,
    /// Its where clauses hold for no type until another impl is added.
    NoTypeYet,
}

/// Why the impl `id`, which has a [class](super::classify()), never runs in a program made of
/// `crates`. Each of them can see the impl.
pub fn never_runs(db: &dyn Db, crates: &[Crate], id: Impl) -> Option<Never> {
    if is_trivially_always_applicable(db, id) {
        return None;
    }
    let krate = id.krate(db);
    if parent(db, id).is_none() {
        let is_certain = !gaps_of(db, krate).may_hide_items;
        return Some(if is_certain { Never::Unsatisfiable } else { Never::NoTypeYet });
    }
    if has_gate(db, krate, Gate::Specialization) && is_always_missed(db, id) {
        return Some(Never::AlwaysMissed);
    }
    // Where many types meet the bounds, the search finds one much sooner than the solver does.
    let is_unused = |it: &Crate| {
        !has_example(db, *it, id) && applies_to_no_type(db, &mut Solver::new(db, *it), id)
    };
    crates.iter().all(is_unused).then_some(Never::NoTypeYet)
}

/// Whether the impl is missed even where its type parameters hold no lifetime, which is the best
/// case for it.
fn is_always_missed(db: &dyn Db, id: Impl) -> bool {
    let Some(data) = impl_data(db, id) else { return false };
    let params = &generics(db, id.generic_def(db)).params;
    let lifetime_free = term::list(params.iter().map(|param| match param.kind {
        VariableKind::Ty(_) => term::arg(term::unit()),
        VariableKind::Lifetime => term::arg(term::erased()),
        VariableKind::Const(ty) => term::arg(term::constant(ty, 0)),
    }));
    let (mut solver, environment) = (Solver::new(db, id.krate(db)), dispatch::environment());
    if params.iter().all(|it| it.is_lifetime()) {
        return solver.holds(&environment, goals::applies(id, lifetime_free)).is_yes()
            && solver.holds(&environment, goals::missed(id, lifetime_free)).is_yes();
    }
    // `()` need not meet the impl's trait bounds. So only the header and the outlives bounds are
    // asked about, and only if they have no projection, whose value would be particular to `()`.
    let header = data.trait_ref.instantiate(lifetime_free.as_slice(Ir)).substitution;
    if term::has(&header, TypeFlags::ALIASES) {
        return false;
    }
    let args = term::erase_lifetimes(header);
    let is_complete = |it: &&Impl| impl_data(db, **it).as_ref().is_some_and(ImplData::is_complete);
    ancestors(db, id).iter().filter(is_complete).any(|parent| {
        let filter = BoundFilter::Outlives;
        match unmet_region_obligation(db, &mut solver, &environment, (id, *parent), args, filter) {
            Some(UnmetRegionObligation::Header) => true,
            Some(UnmetRegionObligation::Bound { implied, .. }) => {
                !term::has(&implied, TypeFlags::ALIASES)
            }
            None => false,
        }
    })
}
