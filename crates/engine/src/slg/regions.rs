//! Outlives goals that have to wait for their lifetimes.
//!
//! Such a goal is a *constraint* of its strand. It becomes a literal when both its sides are known.
//! A lifetime variable that occurs in no output of the table will never be known, so it is
//! eliminated: some `'v` satisfies `A: 'v` and `'v: 'b` exactly if `A: 'b`.

use chalk_ir::interner::Interner;
use chalk_ir::{
    Constraint, DomainGoal, InferenceVar, Lifetime, LifetimeData, LifetimeOutlives, TypeOutlives,
    WhereClause,
};

use super::Forest;
use super::strand::{Literal, Strand, Subgoal};
use crate::program::Program;
use crate::query::{MaybeCause, variable_term};
use crate::terms::{Leaf, TypeFlags, rewrite};

pub(super) fn as_constraint<I: Interner>(goal: &DomainGoal<I>) -> Option<Constraint<I>> {
    match goal {
        DomainGoal::Holds(WhereClause::LifetimeOutlives(outlives)) => {
            Some(Constraint::LifetimeOutlives(outlives.a.clone(), outlives.b.clone()))
        }
        DomainGoal::Holds(WhereClause::TypeOutlives(outlives)) => {
            Some(Constraint::TypeOutlives(outlives.ty.clone(), outlives.lifetime.clone()))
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

impl<P: Program> Forest<'_, '_, P> {
    /// If the strand has no pending literal, turns the constraints that can be decided into
    /// literals.
    pub(super) fn select_constraints(&mut self, strand: &mut Strand<P>) {
        while strand.pending.is_empty() {
            self.steps += strand.constraints.len() as u64 / 4;
            for (environment, constraint) in std::mem::take(&mut strand.constraints) {
                let constraint = self.widen_to_static(strand, strand.infer.resolve(constraint));
                match (&constraint, sides(self.interner(), &constraint)) {
                    (Constraint::LifetimeOutlives(a, b), _) if a == b => {}
                    (_, [None, None]) => {
                        strand.pending.push(Literal {
                            environment,
                            subgoal: Subgoal::Positive(as_goal(constraint)),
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

    /// Drops each constraint that arose under an outlives hypothesis that the strand itself added,
    /// and makes the answer ambiguous instead. The caller lacks that hypothesis, and could wrongly
    /// refute the constraint. After an ambiguous answer, it calls again once it knows the
    /// lifetimes.
    pub(super) fn withhold_hypothetical_constraints(&self, strand: &mut Strand<P>) {
        let i = self.interner();
        let inherited = self.table(strand.table).query.environment.clauses.len(i);
        let hypothetical = strand.constraints.extract_if(.., |(environment, _)| {
            let mut own = environment.clauses.iter(i).skip(inherited);
            own.any(|it| as_constraint(&it.data(i).0.skip_binders().consequence).is_some())
        });
        if hypothetical.count() > 0 {
            strand.maybe_cause |= MaybeCause::FLOUNDERED;
        }
    }

    /// If `a: b` relates a variable and a placeholder that the variable cannot name, it can only
    /// hold through `'static`. This replaces it by `a: 'static`.
    fn widen_to_static(
        &self,
        strand: &Strand<P>,
        constraint: Constraint<P::I>,
    ) -> Constraint<P::I> {
        let i = self.interner();
        let Constraint::LifetimeOutlives(a, b) = &constraint else { return constraint };
        let cannot_name =
            |var: &Lifetime<P::I>, other: &Lifetime<P::I>| match (var.data(i), other.data(i)) {
                (LifetimeData::InferenceVar(var), LifetimeData::Placeholder(index)) => {
                    !strand.infer.universe_of(*var).can_see(index.ui)
                }
                _ => false,
            };
        if cannot_name(a, b) || cannot_name(b, a) {
            return Constraint::LifetimeOutlives(a.clone(), LifetimeData::Static.intern(i));
        }
        constraint
    }

    /// A constrained variable that no output of the table mentions. It takes one from the highest
    /// universe.
    fn hidden_variable(&self, strand: &Strand<P>) -> Option<InferenceVar> {
        if strand.constraints.is_empty() {
            return None;
        }
        let i = self.interner();
        let query = &self.table(strand.table).query;
        let mut visible = Vec::new();
        for (n, output) in query.variables[..query.outputs].iter().enumerate() {
            let value = strand.infer.resolve(variable_term(i, n, &output.kind));
            rewrite(self.terms, value, TypeFlags::VARIABLES, |leaf, _| {
                visible.push(leaf);
                None
            });
        }
        let constrained = strand.constraints.iter().flat_map(|(_, it)| sides(i, it)).flatten();
        constrained
            .filter(|var| !visible.contains(&Leaf::Variable(*var)))
            .max_by_key(|var| strand.infer.universe_of(*var))
    }

    /// Replaces the constraints on `var` by `A: 'b`, for each pair `A: var` and `var: 'b`.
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
                // An inner environment extends the outer one, so the longer of the two has all the
                // hypotheses.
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
