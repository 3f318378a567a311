//! Whose definition of an item is in force.

use base_db::Crate;
use hir_def::TraitId;
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AssocItem, Environment, Generics, Impl, InferenceTable, Ir, Owner, Solution, Substitution,
    TraitRef, TyKind, term,
};
use sinopia_lower::{assoc_items, impl_data, supertraits, trait_data};
use sinopia_source::Db;

use super::graph::ancestors;
use crate::index::impls_matching;
use crate::logic::goals;
use crate::solve::Solver;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Resolution {
    /// This definition, with these arguments for the parameters of its trait or impl.
    Defined {
        owner: Owner,
        member: AssocItem,
        args: Substitution,
    },
    /// The trait object's vtable decides.
    Virtual,
    /// The compiler writes it, as for `Clone` on a tuple.
    Builtin,
    NotImplemented,
    /// The trait is implemented, but no definition is in force: an impl leaves the item out, or
    /// overrides only a part of its group.
    Missing,
    Undecided(MaybeCause),
}

/// Resolves `item` of `trait_ref`, which must be normalized.
pub fn resolve(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    trait_ref: TraitRef,
    item: &AssocItem,
) -> Resolution {
    let Some(trait_id) = term::trait_of(&trait_ref) else {
        return Resolution::Undecided(MaybeCause::UNKNOWN);
    };
    match solver.holds(environment, trait_ref) {
        Solution::No => return Resolution::NotImplemented,
        Solution::Maybe(_, doubt) if doubt != MaybeCause::UNKNOWN => {
            return Resolution::Undecided(doubt);
        }
        Solution::Yes(_) | Solution::Maybe(..) => {}
    }
    if is_virtual(db, trait_id, trait_ref) && item.kind() == sinopia_ir::AssocKind::Function {
        return Resolution::Virtual;
    }
    let mut bindings = InferenceTable::new(Ir, Generics::UNIVERSE);
    let supplier = bindings.fresh(&term::TYPE);
    let solution = solver.solve_in(
        &mut bindings,
        environment,
        goals::supplies(supplier, item.id, trait_ref.substitution),
    );
    let found = term::as_owner(&bindings.resolve(supplier)).and_then(|(owner, args)| {
        let args = term::erase_lifetimes(args);
        let member = assoc_items(db, owner).counterpart(item)?.clone();
        (!term::has(&args, TypeFlags::VARIABLES)).then_some(Resolution::Defined {
            owner,
            member,
            args,
        })
    });
    match (solution, found) {
        (Solution::No, _)
            if trait_data(db, trait_id).builtin.is_some()
                || is_virtual(db, trait_id, trait_ref) =>
        {
            Resolution::Builtin
        }
        (Solution::No, _) => Resolution::Missing,
        (Solution::Yes(_), Some(found)) => found,
        (solution, _) => Resolution::Undecided(solution.maybe_cause() | MaybeCause::FLOUNDERED),
    }
}

fn is_virtual(db: &dyn Db, id: TraitId, trait_ref: TraitRef) -> bool {
    let self_ty = trait_ref.self_type_parameter(Ir);
    let TyKind::Dyn(object) = self_ty.kind(Ir) else { return false };
    term::object_bounds(object, self_ty).any(|bound| match bound.skip_binders() {
        sinopia_ir::WhereClause::Implemented(it) => {
            term::trait_of(it).is_some_and(|it| supertraits(db, it).all.contains(&id))
        }
        _ => false,
    })
}

/// An impl that applies, if lifetimes are ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ApplicableImpl {
    pub id: Impl,
    /// Dispatch passes it over, because whether it applies depends on lifetimes.
    pub is_missed: bool,
}

/// The impls that apply to the normalized `trait_ref`, most specific first.
pub fn applicable_impls(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    krate: Crate,
    environment: &Environment,
    trait_ref: TraitRef,
) -> Vec<ApplicableImpl> {
    let Some(trait_id) = term::trait_of(&trait_ref) else { return Vec::new() };
    let candidates = impls_matching(db, krate, trait_id, trait_ref.substitution.as_slice(Ir));
    let mut links: Vec<_> = (candidates.into_iter().filter(|it| it.kind.is_positive()))
        .filter_map(|entry| {
            let params = solver.impl_args(db, environment, entry.id, trait_ref.substitution)?;
            Some(ApplicableImpl {
                id: entry.id,
                is_missed: solver.holds(environment, goals::missed(entry.id, params)).is_yes(),
            })
        })
        .collect();
    // A `default impl` with no complete one under it is passed over whatever the lifetimes are.
    let is_partial = |id| impl_data(db, id).as_ref().is_some_and(|it| it.is_default_impl);
    let complete: Vec<_> = links.iter().map(|it| it.id).filter(|it| !is_partial(*it)).collect();
    for link in links.iter_mut().filter(|it| is_partial(it.id)) {
        link.is_missed &= complete.iter().any(|it| ancestors(db, *it).contains(&link.id));
    }
    links.sort_by_key(|it| std::cmp::Reverse(ancestors(db, it.id).len()));
    links
}

/// The definition of `item` that would be in force if dispatch could see lifetimes, where that is
/// not the `resolution`.
pub fn missed_definition<'db>(
    db: &'db dyn Db,
    chain: &[ApplicableImpl],
    item: &AssocItem,
    resolution: &Resolution,
) -> Option<(Impl, &'db AssocItem)> {
    let is_selected = |it: &ApplicableImpl| matches!(resolution, Resolution::Defined { owner, .. } if *owner == Owner::Impl(it.id));
    let mut missed = chain.iter().take_while(|it| !is_selected(it)).filter(|it| it.is_missed);
    missed.find_map(|it| Some((it.id, assoc_items(db, Owner::Impl(it.id)).counterpart(item)?)))
}
