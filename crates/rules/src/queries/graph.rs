//! The specialization graph, read off the solver's answers for `Specializes`.

use std::cmp::Reverse;

use itertools::Itertools;
use sinopia_ir::{Impl, Mode, TypingMode};
use sinopia_source::Db;

use super::overlap::is_vacuous;
use crate::index::{is_trivially_always_applicable, possible_parents};
use crate::logic::environment::empty_environment;
use crate::logic::goals;
use crate::solve::Solver;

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
    if !is_trivially_always_applicable(db, id) && is_vacuous(db, &mut solver, id) {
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
            // Specialization is transitive, so the parent's ancestors need no proof. The recursion
            // ends, because each step has fewer possible parents.
            if height(parent) < parents.len() {
                found.extend(unordered_ancestors(db, parent));
            }
        }
    }
    parents.iter().map(|it| it.id).filter(|it| found.contains(it)).collect()
}

pub fn parent(db: &dyn Db, id: Impl) -> Option<Impl> {
    ancestors(db, id).first().copied()
}

pub fn specializes(db: &dyn Db, child: Impl, parent: Impl) -> bool {
    !possible_parents(db, child).is_empty() && unordered_ancestors(db, child).contains(&parent)
}
