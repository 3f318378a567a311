//! Whose definition of an item is in force.

use std::cmp::Reverse;

use base_db::Crate;
use hir_def::TraitId;
use itertools::Itertools;
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AssocItem, Defaultness, Environment, Generics, Impl, InferenceTable, Ir, Owner, Solution,
    Substitution, TraitRef, TyKind, term,
};
use sinopia_lower::{assoc_items, supertraits, trait_data};
use sinopia_source::Db;

use super::graph::ancestors;
use crate::clauses::families::lifetimes::may_be_missed;
use crate::index::impls_matching;
use crate::logic::goals;
use crate::solve::Solver;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Resolution {
    /// This definition, with these arguments for the parameters of its trait or impl.
    Defined {
        owner: Owner,
        definition: AssocItem,
        args: Substitution,
    },
    /// The trait object's vtable decides.
    Virtual,
    /// The compiler provides the impl, as for `Clone` on a tuple.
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
        Solution::Maybe(_, maybe_cause) if maybe_cause != MaybeCause::UNKNOWN => {
            return Resolution::Undecided(maybe_cause);
        }
        Solution::Yes(_) | Solution::Maybe(..) => {}
    }
    if is_virtual(db, trait_id, trait_ref) && item.kind() == sinopia_ir::AssocKind::Function {
        return Resolution::Virtual;
    }
    let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
    let supplier = table.fresh(&term::TYPE);
    let solution = solver.solve_in(
        &mut table,
        environment,
        goals::supplies(supplier, item.id, trait_ref.substitution),
    );
    let found = term::as_owner(&table.resolve(supplier)).and_then(|(owner, args)| {
        let args = term::erase_lifetimes(args);
        let definition = assoc_items(db, owner).counterpart(item)?.clone();
        (!term::has(&args, TypeFlags::VARIABLES)).then_some(Resolution::Defined {
            owner,
            definition,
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
        sinopia_ir::WhereClause::Implemented(trait_ref) => {
            term::trait_of(trait_ref).is_some_and(|it| supertraits(db, it).all.contains(&id))
        }
        _ => false,
    })
}

/// Whether code may rely on `definition`, which is in force for the trait arguments `args`: no more
/// specific impl can replace it, whatever the generic parameters are.
pub fn is_revealed(
    solver: &mut Solver<'_>,
    environment: &Environment,
    definition: &AssocItem,
    args: Substitution,
) -> bool {
    // Only a `default` definition has a `Revealed` guard to pass.
    definition.defaultness == Defaultness::Final
        || solver.holds(environment, goals::revealed(definition.id, args)).is_yes()
}

/// An impl that applies when lifetimes are ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ApplicableImpl {
    pub id: Impl,
    /// Dispatch passes it over, because whether it applies depends on lifetimes.
    pub is_missed: bool,
}

/// The impls that apply to the normalized `trait_ref`, most specific first. This is for display:
/// [`resolve`] and [`missed_definition`] say which of them matter.
pub fn applicable_impls(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    krate: Crate,
    environment: &Environment,
    trait_ref: TraitRef,
) -> Vec<ApplicableImpl> {
    let args = trait_ref.substitution;
    let applicable = candidate_impls(db, krate, trait_ref).filter_map(|id| {
        solver.impl_args(db, environment, id, args)?;
        let is_missed = solver.holds(environment, goals::eligible_but_missed(id, args)).is_yes();
        Some(ApplicableImpl { id, is_missed })
    });
    applicable.sorted_by_key(|it| Reverse(ancestors(db, it.id).len())).collect()
}

/// The definition of `item` that would be in force for the normalized `trait_ref` if dispatch could
/// see lifetimes, where that is not the one that runs.
pub fn missed_definition<'db>(
    db: &'db dyn Db,
    solver: &mut Solver<'_>,
    krate: Crate,
    environment: &Environment,
    trait_ref: TraitRef,
    item: &AssocItem,
) -> Option<(Impl, &'db AssocItem)> {
    let args = trait_ref.substitution;
    let mut candidates = candidate_impls(db, krate, trait_ref).filter(|it| may_be_missed(db, *it));
    // If it is undecided whether a more specific impl applies, one of the two is missed either way.
    let missed = candidates.find(|&id| {
        !solver.holds(environment, goals::missed_definition(id, item.id, args)).is_no()
            && solver.holds(environment, goals::eligible_but_missed(id, args)).is_yes()
    })?;
    Some((missed, assoc_items(db, Owner::Impl(missed)).counterpart(item)?))
}

/// The impls with items whose header may match `trait_ref`.
fn candidate_impls(db: &dyn Db, krate: Crate, trait_ref: TraitRef) -> impl Iterator<Item = Impl> {
    let args = trait_ref.substitution.as_slice(Ir);
    let matching = term::trait_of(&trait_ref).map(|it| impls_matching(db, krate, it, args));
    matching.into_iter().flatten().filter(|it| it.kind.is_positive()).map(|it| it.id)
}
