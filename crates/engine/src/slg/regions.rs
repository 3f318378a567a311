//! Outlives goals that have to wait for their lifetimes.
//!
//! Such a goal is a *constraint* of its strand. It becomes a literal when both its sides are
//! known. A lifetime variable that the table's caller cannot see will never be known, so it is
//! eliminated: some `'v` satisfies `A: 'v` and `'v: 'b` exactly if `A: 'b`.

use chalk_ir::interner::Interner;
use chalk_ir::{
    Constraint, DomainGoal, InferenceVar, Lifetime, LifetimeData, LifetimeOutlives, TypeOutlives,
    WhereClause,
};

use super::Machine;
use super::strand::{Claim, Literal, Strand};
use crate::program::Program;
use crate::query::{MaybeCause, variable_term};
use crate::terms::{Leaf, TypeFlags, rewrite};

pub(super) fn as_constraint<I: Interner>(goal: &DomainGoal<I>) -> Option<Constraint<I>> {
    match goal {
        DomainGoal::Holds(WhereClause::LifetimeOutlives(it)) => {
            Some(Constraint::LifetimeOutlives(it.a.clone(), it.b.clone()))
        }
        DomainGoal::Holds(WhereClause::TypeOutlives(it)) => {
            Some(Constraint::TypeOutlives(it.ty.clone(), it.lifetime.clone()))
        }
        _ => None,
    }
}

fn as_goal<I: Interner>(constraint: Constraint<I>) -> DomainGoal<I> {
    DomainGoal::Holds(match constraint {
        Constraint::LifetimeOutlives(a, b) => {
            WhereClause::LifetimeOutlives(LifetimeOutlives { a, b })
        }
        Constraint::TypeOutlives(ty, lifetime) => {
            WhereClause::TypeOutlives(TypeOutlives { ty, lifetime })
        }
    })
}

/// The variables on the longer and on the shorter side of a constraint.
fn sides<I: Interner>(i: I, constraint: &Constraint<I>) -> [Option<InferenceVar>; 2] {
    match constraint {
        Constraint::LifetimeOutlives(a, b) => [a.inference_var(i), b.inference_var(i)],
        Constraint::TypeOutlives(_, b) => [None, b.inference_var(i)],
    }
}

impl<P: Program> Machine<'_, '_, P> {
    /// Once the strand has nothing else to ask, turns the constraints that can be decided into
    /// literals.
    pub(super) fn release_constraints(&mut self, strand: &mut Strand<P>) {
        while strand.pending.is_empty() {
            self.steps += strand.constraints.len() as u64 / 4;
            for (environment, constraint) in std::mem::take(&mut strand.constraints) {
                let constraint = self.widened(strand, strand.bindings.resolve(constraint));
                match (&constraint, sides(self.interner(), &constraint)) {
                    (Constraint::LifetimeOutlives(a, b), _) if a == b => {}
                    (_, [None, None]) => {
                        strand.pending.push(Literal {
                            environment,
                            claim: Claim::Holds(as_goal(constraint)),
                        });
                    }
                    _ => strand.constraints.push((environment, constraint)),
                }
            }
            match self.hidden_variable(strand) {
                Some(var) if strand.pending.is_empty() => self.eliminate(strand, var),
                _ => return,
            }
        }
    }

    /// Turns into a doubt each constraint that arose under an outlives hypothesis of the strand's
    /// own. The caller lacks that hypothesis and could wrongly refute the constraint; given a
    /// doubt, it asks again when it knows the lifetimes.
    pub(super) fn withhold_hypothetical_constraints(&self, strand: &mut Strand<P>) {
        let i = self.interner();
        let inherited = self.table(strand.table).query.environment.clauses.len(i);
        let hypothetical = strand.constraints.extract_if(.., |(environment, _)| {
            let mut own = environment.clauses.iter(i).skip(inherited);
            own.any(|it| as_constraint(&it.data(i).0.skip_binders().consequence).is_some())
        });
        if hypothetical.count() > 0 {
            strand.doubt |= MaybeCause::FLOUNDERED;
        }
    }

    /// A variable that cannot name a placeholder is related to it only by way of `'static`.
    fn widened(&self, strand: &Strand<P>, constraint: Constraint<P::I>) -> Constraint<P::I> {
        let i = self.interner();
        let Constraint::LifetimeOutlives(a, b) = &constraint else { return constraint };
        let blind =
            |var: &Lifetime<P::I>, other: &Lifetime<P::I>| match (var.data(i), other.data(i)) {
                (LifetimeData::InferenceVar(var), LifetimeData::Placeholder(index)) => {
                    !strand.bindings.universe_of(*var).can_see(index.ui)
                }
                _ => false,
            };
        if blind(a, b) || blind(b, a) {
            return Constraint::LifetimeOutlives(a.clone(), LifetimeData::Static.intern(i));
        }
        constraint
    }

    /// The constrained variable of the latest universe that no output of the table mentions.
    fn hidden_variable(&self, strand: &Strand<P>) -> Option<InferenceVar> {
        if strand.constraints.is_empty() {
            return None;
        }
        let i = self.interner();
        let query = &self.table(strand.table).query;
        let mut visible = Vec::new();
        for (n, output) in query.variables[..query.outputs].iter().enumerate() {
            let value = strand.bindings.resolve(variable_term(i, n, &output.kind));
            rewrite(self.terms, value, TypeFlags::VARIABLES, |leaf, _| {
                visible.push(leaf);
                None
            });
        }
        let constrained = strand.constraints.iter().flat_map(|(_, it)| sides(i, it)).flatten();
        constrained
            .filter(|var| !visible.contains(&Leaf::Variable(*var)))
            .max_by_key(|var| strand.bindings.universe_of(*var))
    }

    fn eliminate(&self, strand: &mut Strand<P>, var: InferenceVar) {
        let i = self.interner();
        let mut on_side = |side: usize| -> Vec<_> {
            strand.constraints.extract_if(.., |(_, it)| sides(i, it)[side] == Some(var)).collect()
        };
        let (outlived, outliving) = (on_side(0), on_side(1));
        for (environment, upper) in &outliving {
            for (other_environment, lower) in &outlived {
                let Constraint::LifetimeOutlives(_, b) = lower else { continue };
                let constraint = match upper {
                    Constraint::LifetimeOutlives(a, _) => {
                        Constraint::LifetimeOutlives(a.clone(), b.clone())
                    }
                    Constraint::TypeOutlives(ty, _) => {
                        Constraint::TypeOutlives(ty.clone(), b.clone())
                    }
                };
                // Environments only grow inwards, so the longer has the other's hypotheses too.
                let environment =
                    std::cmp::max_by_key(environment, other_environment, |it| it.clauses.len(i));
                let joined = (environment.clone(), constraint);
                if !strand.constraints.contains(&joined) {
                    strand.constraints.push(joined);
                }
            }
        }
    }
}
