//! Specializing impls that apply to no type.

use std::ops::ControlFlow;

use chalk_ir::UniverseIndex;
use sinopia_engine::StopReason;
use sinopia_ir::{Impl, InferenceTable, Ir, Mode, TypingMode, View, term};
use sinopia_lower::generics;
use sinopia_source::Db;

use super::graph::ancestors;
use super::overlap::is_vacuous;
use crate::index::possible_parents;
use crate::logic::environment::empty_environment;
use crate::logic::goals;
use crate::solve::Solver;

/// The impl that `id` is written to specialize, if `id` applies to no type whatever impls other
/// crates add. Such an impl overlaps no other, so the specialization graph gives it no parent.
pub fn parent_of_vacuous(db: &dyn Db, id: Impl) -> Option<Impl> {
    let parents = possible_parents(db, id);
    let mut solver = Solver::new(db, id.krate(db));
    if parents.is_empty() || !is_vacuous(db, &mut solver, id) {
        return None;
    }
    let environment = empty_environment(Mode::analysis(TypingMode::Selection));
    let parents = parents.iter().map(|it| it.id);
    parents
        .filter(|it| solver.holds(&environment, goals::specializes(id, *it)).is_yes())
        .max_by_key(|it| ancestors(db, *it).len())
}

/// Whether it is certain that the impl applies to no type, given only the impls that `solver` sees.
pub fn applies_to_no_type(db: &dyn Db, solver: &mut Solver<'_>, id: Impl) -> bool {
    let mut table = InferenceTable::new(Ir, UniverseIndex::ROOT);
    let params = generics(db, id.generic_def(db)).params.iter().map(|it| table.fresh(&it.kind));
    let applies = goals::applies(id, term::list(params));
    let closed_world =
        empty_environment(Mode { typing_mode: TypingMode::Query, view: View::Reveal });
    let (query, _) = table.canonicalize_query(&closed_world, goals::all([applies]));
    // One answer is enough, and a bound such as `T: Clone` has them without end.
    solver.answers(&query, |_, _| ControlFlow::Break(())) == StopReason::Exhausted
}
