//! Finds why rustc differs from Sinopia, by removing each suspected cause and comparing again.

use super::compare::Comparer;
use super::finding::{Difference, Finding};
use super::rustc::{self, OVERFLOW, Observation, Solver};
use crate::program::random::Dialect;
use crate::program::{ImplKind, Program};

const CONFLICT: &str = "E0119";

/// The known cause without which Sinopia and rustc agree on all of `program`, if there is one.
pub(super) fn known_cause(
    comparer: &mut Comparer,
    dialect: Dialect,
    program: &Program,
    theirs: &Observation,
) -> anyhow::Result<Option<Difference>> {
    let mut experiments = vec![(Difference::NextSolverAgrees, Solver::Next, program.clone())];
    let mut add_experiment = |difference, change: &dyn Fn(&mut Program)| {
        let mut changed = program.clone();
        change(&mut changed);
        experiments.extend((changed != *program).then_some((difference, Solver::Stable, changed)));
    };
    if theirs.errors.overflows() {
        add_experiment(Difference::ClauseOrder, &|it| {
            it.impls.iter_mut().for_each(|it| it.bounds.reverse())
        });
    }
    if theirs.errors.has_ambiguous_goal() {
        let children = comparer.children(dialect, program)?;
        add_experiment(Difference::CycleInChild, &|it| {
            children.iter().rev().for_each(|n| _ = it.impls.remove(*n));
        });
    }
    // At a cycle or an endless where clause, rustc stops. Sinopia goes on to the other where
    // clauses, and may find one that cannot hold.
    let codes = &theirs.errors.in_items;
    if !codes.is_empty() && codes.iter().all(|it| [CONFLICT, OVERFLOW].contains(&it.as_str())) {
        let vacuous = comparer.vacuous_recursive_impls(dialect, program)?;
        add_experiment(Difference::VacuousRecursion, &|it| {
            vacuous.iter().rev().for_each(|n| _ = it.impls.remove(*n));
        });
    }
    if !theirs.errors.overlaps() && comparer.finds_overlap(dialect, program)? {
        add_experiment(Difference::PartialOverlap, &|it| {
            let partial = it.impls.iter_mut().filter(|it| it.kind == ImplKind::Partial);
            partial.for_each(|it| it.kind = ImplKind::Complete);
        });
        // With `'static` for its lifetimes, a child meets every lifetime condition of its parent.
        let blamed = comparer.impls_with_errors(dialect, program)?;
        add_experiment(Difference::DroppedCondition, &|it| {
            blamed.iter().for_each(|n| it.impls[*n] = it.impls[*n].made_static());
            // Dispatch may now miss the child, so only the items can be compared.
            it.goals.clear();
        });
    }
    for (difference, solver, changed) in experiments {
        let theirs = rustc::observe(solver, dialect, std::slice::from_ref(&changed))?;
        let found = comparer.compare(dialect, &changed, &theirs[0]);
        let agree = match difference {
            Difference::PartialOverlap => {
                !theirs[0].errors.in_items.is_empty() && !found.iter().any(Finding::is_unexplained)
            }
            Difference::DroppedCondition => {
                !theirs[0].errors.overlaps() && !comparer.finds_overlap(dialect, &changed)?
            }
            _ => found.iter().all(|it| matches!(it, Finding::Same(_))),
        };
        if agree {
            return Ok(Some(difference));
        }
    }
    Ok(None)
}
