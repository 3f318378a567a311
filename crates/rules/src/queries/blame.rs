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
    /// The projection is this type, and another was wanted.
    Mismatch(ProjectionTy, Ty),
    Outlives(WhereClause),
    /// Two types differ.
    Unequal,
}

/// Why a goal fails, followed for as long as only one clause could have proved it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blame {
    pub cause: RootCause,
    /// The only impl that could have matched the cause, if it failed for its lifetimes or header.
    pub tried: Option<Impl>,
    /// The goals that needed it, innermost first, each with the impl that was tried for it.
    pub required_for: Vec<(TraitRef, Option<Impl>)>,
}

pub fn blame(solver: &mut Solver<'_>, query: &Query) -> Blame {
    let (_, proof) = solver.prove(query);
    let mut blame = Blame { cause: RootCause::Unequal, tried: None, required_for: Vec::new() };
    let mut visited = vec![TableId(0)];
    let mut through = None;
    while let Some(table) = visited.last().map(|it| &proof.tables[it.0]) {
        let reached = match &table.query.goal {
            QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(it))) => {
                term::trait_of(it).map(|_| RootCause::Unimplemented(*it))
            }
            QueryGoal::Atom(DomainGoal::Holds(it)) => Some(RootCause::Outlives(*it)),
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
            // Its last resort asks for the trait, which is what a reader wants to hear about.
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
    clauses.iter().find_map(|it| match (it.rule, it.origin) {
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
