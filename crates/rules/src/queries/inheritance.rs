//! What an impl inherits, and what it may define.
//!
//! The clauses decide. The graph only supplies the ancestors to ask about, nearest first.

use hir_def::AssocItemId;
use sinopia_engine::MaybeCause;
use sinopia_ir::{AssocItem, Impl, ImplData, Mode, Owner, Solution, TraitRef, TypingMode};
use sinopia_lower::{assoc_items, impl_data};
use sinopia_source::Db;

use super::graph::ancestors;
use crate::clauses::definition::Definition;
use crate::index::possible_parents;
use crate::logic::environment::empty_environment;
use crate::logic::goals;
use crate::solve::Solver;

/// Solves a goal about how impls relate, which depends on no hypothesis.
fn solve(solver: &mut Solver<'_>, goal: TraitRef) -> Solution {
    solver.holds(&empty_environment(Mode::analysis(TypingMode::Selection)), goal)
}

/// The nearest ancestor of `id` that defines the trait's `item`, and that definition. The trait is
/// the last ancestor.
///
/// `Err` means undecided: some other impl defines the item, and the solver cannot tell whether `id`
/// specializes it.
pub fn nearest_defining_ancestor<'db>(
    db: &'db dyn Db,
    solver: &mut Solver<'_>,
    id: Impl,
    item: &AssocItem,
) -> Result<Option<(Owner, &'db AssocItem)>, MaybeCause> {
    let definition_in = |owner| {
        Some((owner, assoc_items(db, owner).counterpart(item).filter(|it| it.is_defined())?))
    };
    let trait_owner = Owner::of(db, item.id);
    // Nearly every impl has only its trait above it, which leaves nothing to choose from.
    if ancestors(db, id).is_empty()
        && let Some(provided) = trait_owner.and_then(definition_in)
    {
        return Ok(Some(provided));
    }
    let mut is_nearest = |owner| solve(solver, goals::nearest(id, item.id, owner));
    let mut owners = ancestors(db, id).iter().map(|it| Owner::Impl(*it)).chain(trait_owner);
    if let Some(owner) = owners.find(|it| !is_nearest(*it).is_no()) {
        return Ok(definition_in(owner));
    }
    let undecided = possible_parents(db, id).iter().map(|it| is_nearest(Owner::Impl(it.id)));
    let cause: MaybeCause = undecided.map(|it| it.maybe_cause()).collect();
    if cause.is_empty() { Ok(None) } else { Err(cause) }
}

/// The nearest ancestor that certainly makes the trait's `item` final, so that `id` may not define
/// it.
pub fn finalizing_ancestor(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    id: Impl,
    item: AssocItemId,
) -> Option<Impl> {
    // `Final` has no clause for the usual ancestor, which has a `default` definition. That is quicker
    // to see than to ask.
    let has_clause = |it: &Impl| {
        !Definition::find(db, Owner::Impl(*it), item).is_some_and(Definition::is_default)
    };
    let mut candidates = ancestors(db, id).iter().copied().filter(has_clause);
    candidates.find(|it| solve(solver, goals::is_final(id, item, *it)).is_yes())
}

/// Whether `id` omits the trait's `item`, and so makes it final for the impls below.
pub fn seals(solver: &mut Solver<'_>, id: Impl, item: AssocItemId) -> bool {
    solve(solver, goals::seals(id, item)).is_yes()
}

/// The ancestor of `id` that inference uses in its place: the complete one that is not `Shadowed`.
pub fn inference_candidate(db: &dyn Db, solver: &mut Solver<'_>, id: Impl) -> Option<Impl> {
    let is_complete = |it: &Impl| impl_data(db, *it).as_ref().is_some_and(ImplData::is_complete);
    let mut complete = ancestors(db, id).iter().copied().filter(is_complete);
    complete.find(|it| !solve(solver, goals::shadowed(*it)).is_yes())
}
