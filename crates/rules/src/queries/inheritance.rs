//! What an impl inherits, and what it may define.
//!
//! An `Err` says why the solver could not tell, as when two ancestors overlap without either one
//! specializing the other.

use hir_def::AssocItemId;
use sinopia_engine::MaybeCause;
use sinopia_ir::{AssocItem, Environment, Impl, Mode, Owner, TypingMode};
use sinopia_lower::assoc_items;
use sinopia_source::Db;

use super::graph::{ancestors, parent};
use crate::clauses::definition::Definition;
use crate::logic::environment::empty_environment;
use crate::logic::goals;
use crate::solve::Solver;

/// How impls relate does not depend on any hypothesis.
fn environment() -> Environment {
    empty_environment(Mode::analysis(TypingMode::Selection))
}

/// The nearest ancestor of `id` that defines the trait's `item`, and that definition. The trait
/// itself is the last ancestor.
pub fn nearest_defining_ancestor<'db>(
    db: &'db dyn Db,
    solver: &mut Solver<'_>,
    id: Impl,
    item: &AssocItem,
) -> Result<Option<(Owner, &'db AssocItem)>, MaybeCause> {
    // Nearly every impl has only its trait above it, which leaves nothing to ask.
    let ancestor = match parent(db, id) {
        None => Owner::of(db, item.id),
        Some(_) => solver.find_owner(&environment(), |it| goals::nearest(id, item.id, it))?,
    };
    Ok(ancestor.and_then(|owner| {
        Some((owner, assoc_items(db, owner).counterpart(item).filter(|it| it.is_defined())?))
    }))
}

/// The ancestor that makes the trait's `item` final, so that `id` may not define it.
pub fn finalizing_ancestor(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    id: Impl,
    item: AssocItemId,
) -> Result<Option<Impl>, MaybeCause> {
    // In the usual case `Final` has no clause at all, and that is quicker to see than to ask.
    let defines_default =
        |it| Definition::find(db, Owner::Impl(it), item).is_some_and(Definition::is_default);
    if ancestors(db, id).iter().copied().all(defines_default) {
        return Ok(None);
    }
    let ancestor = solver.find_owner(&environment(), |it| goals::is_final(id, item, it))?;
    Ok(ancestor.and_then(Owner::as_impl))
}

/// Whether `id` inherits the trait's `item`, and so makes it final for the impls below.
pub fn seals(solver: &mut Solver<'_>, id: Impl, item: AssocItemId) -> bool {
    solver.holds(&environment(), goals::seals(id, item)).is_yes()
}
