//! The root cause of a goal that fails.

use sinopia_engine::QueryGoal;
use sinopia_engine::proof::{Outcome, Premise, TableId};
use sinopia_ir::{
    AliasTy, DomainGoal, Impl, Ir, Owner, ProjectionTy, Query, TraitRef, Ty, WhereClause, term,
};

use crate::logic::{ClauseLabel, Rule};
use crate::solve::Solver;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RootCause {
    Unimplemented(TraitRef),
    /// The projection has this value, and the goal needs another.
    Mismatch(ProjectionTy, Ty),
    Outlives(WhereClause),
    /// Two types differ.
    Unequal,
}

/// Why a goal fails. It is found by descending into the failed subgoal for as long as only one
/// clause could have proved the goal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blame {
    pub cause: RootCause,
    /// The only candidate for the root cause, if that is an impl. It failed on its header or on
    /// lifetimes.
    pub tried: Option<Impl>,
    /// The goals that led to the root cause, innermost first, each with the impl that was tried for
    /// it.
    pub required_for: Vec<(TraitRef, Option<Impl>)>,
}

pub fn blame(solver: &mut Solver<'_>, query: &Query) -> Blame {
    let (_, proof) = solver.prove(query);
    let mut blame = Blame { cause: RootCause::Unequal, tried: None, required_for: Vec::new() };
    let mut visited = vec![TableId(0)];
    let mut through = None;
    while let Some(table) = visited.last().map(|it| &proof.tables[it.0]) {
        let reached = match &table.query.goal {
            QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(trait_ref))) => {
                term::trait_of(trait_ref).map(|_| RootCause::Unimplemented(*trait_ref))
            }
            QueryGoal::Atom(DomainGoal::Holds(outlives)) => Some(RootCause::Outlives(*outlives)),
            _ => None,
        };
        if let Some(cause) = reached {
            blame.descend_to(cause, through.take());
        }
        blame.tried = match &table.attempts[..] {
            [only] => impl_of(&only.clauses),
            _ => None,
        };
        let mut serious = table.attempts.iter().filter(|it| !it.premises.is_empty());
        let attempt = match &table.query.goal {
            // The last clause, Normalize-Unknown, asks whether the trait is implemented, and that
            // is the failure to report.
            QueryGoal::Atom(DomainGoal::Normalize(_)) => serious.next_back(),
            _ => serious.next().filter(|_| serious.next().is_none()),
        };
        let Some((attempt, &Premise::Holds(next))) =
            attempt.and_then(|it| Some((it, it.premises.last()?)))
        else {
            break;
        };
        through = impl_of(&attempt.clauses);
        let premise = &proof.tables[next.0];
        if attempt.outcome == Outcome::Mismatch {
            if let QueryGoal::Atom(DomainGoal::Normalize(chalk_ir::Normalize {
                alias: AliasTy::Projection(it),
                ..
            })) = &premise.query.goal
                && let Some(found) = premise
                    .answers
                    .iter()
                    .flatten()
                    .next()
                    .and_then(|(it, _)| it.values.last()?.ty(Ir))
            {
                blame.descend_to(RootCause::Mismatch(*it, *found), through);
            }
            break;
        }
        if visited.contains(&next) {
            break;
        }
        visited.push(next);
    }
    blame
}

fn impl_of(clauses: &[ClauseLabel]) -> Option<Impl> {
    clauses.iter().find_map(|label| match (label.rule, label.origin) {
        (Rule::ImplementedFromImpl, Some(Owner::Impl(id))) => Some(id),
        _ => None,
    })
}

impl Blame {
    fn descend_to(&mut self, cause: RootCause, through: Option<Impl>) {
        if let RootCause::Unimplemented(outer) = std::mem::replace(&mut self.cause, cause) {
            self.required_for.insert(0, (outer, through));
        }
    }
}
