//! Looks inside the proof of a goal that is still ambiguous, one clause at a time.
//!
//! An answer only gives values for a goal's own variables. [`Session::select`] also says which
//! clause must prove the goal, and gives that clause's variables and conditions in the caller's
//! terms. It is the counterpart of rustc's selection, which returns an impl and its nested
//! obligations.

use chalk_ir::cast::Cast;
use chalk_ir::interner::Interner;
use chalk_ir::{DomainGoal, Environment, GenericArg, Goal, GoalData, ProgramClause};

use crate::cache::ReadLog;
use crate::infer::{InferenceTable, Unifier};
use crate::program::{Clauses, Program};
use crate::query::{MaybeCause, QueryGoal, Solution};
use crate::session::Session;
use crate::terms::{Terms, TypeInfo, instantiate};

/// Which of a goal's clauses could still prove it.
#[derive(Clone, Debug)]
pub enum Selection<I: Interner, L> {
    /// The solver must use this clause.
    Unique(SelectedClause<I, L>),
    /// Several could, or the program cannot list them yet.
    Ambiguous,
    /// None can.
    Refuted,
}

/// A clause whose head has been unified with a goal.
#[derive(Clone, Debug)]
pub struct SelectedClause<I: Interner, L> {
    pub label: L,
    /// The term for each of the clause's variables.
    pub args: Vec<GenericArg<I>>,
    /// What remains to be proved: the clause's conditions, and the equalities that unification
    /// could not decide. A condition that has an inline clause is replaced by that clause's own.
    pub nested: Vec<Goal<I>>,
    /// Why the nested goals are undecided. Empty if they hold.
    pub maybe_cause: MaybeCause,
}

impl<P: Program> Session<'_, P> {
    /// Finds the only clause that may prove `goal`, which must contain no alias. As in a search, a
    /// clause counts only if none of an earlier tier may hold.
    ///
    /// If there is one, its variables become variables of `table`, and all that its head and its
    /// conditions fix is bound. Otherwise `table` is unchanged.
    pub fn select(
        &mut self,
        table: &mut InferenceTable<P::Terms>,
        environment: &Environment<P::I>,
        goal: &DomainGoal<P::I>,
    ) -> Selection<P::I, P::Label> {
        let (terms, goal) = (table.terms(), table.resolve_atom(goal));
        let environment = table.resolve_environment(environment);
        let environment =
            self.program().environment_for(&environment, &goal).unwrap_or(environment);
        let info = TypeInfo::of_atom(terms, &goal);
        let (query, original) = table.canonicalize_atom(&environment, goal.clone(), info);
        let QueryGoal::Atom(canonical) = &query.goal else {
            unreachable!("an atom's query is an atom")
        };
        // No table is built from these reads, so they need no log.
        let clauses = self.program().clauses(&query, canonical, &mut ReadLog::default());
        let Clauses::Listed(candidates, _) = clauses else { return Selection::Ambiguous };

        for tier in candidates.chunk_by(|a, b| a.tier == b.tier) {
            let mut viable = tier.iter().filter_map(|candidate| {
                let clause = original.to_caller(terms, candidate.clause.clone());
                let snapshot = table.snapshot();
                let may_hold = self.confirm(table, &environment, &goal, &clause, ()).is_some();
                table.rollback_to(snapshot);
                may_hold.then(|| (clause, candidate.label.clone()))
            });
            match (viable.next(), viable.next()) {
                (None, _) => {}
                (Some((clause, label)), None) => {
                    let selected = self.confirm(table, &environment, &goal, &clause, label);
                    return selected.map_or(Selection::Refuted, Selection::Unique);
                }
                (Some(_), Some(_)) => return Selection::Ambiguous,
            }
        }
        Selection::Refuted
    }

    /// Unifies `goal` with the head of `clause`, and solves the conditions. `None` if either fails.
    fn confirm<L>(
        &mut self,
        table: &mut InferenceTable<P::Terms>,
        environment: &Environment<P::I>,
        goal: &DomainGoal<P::I>,
        clause: &ProgramClause<P::I>,
        label: L,
    ) -> Option<SelectedClause<P::I, L>> {
        let mut nested = Vec::new();
        let args = self.unify_head(table, goal, clause, &mut nested)?;
        let conditions = Goal::all(table.terms().interner(), nested.iter().cloned());
        let (query, original) = table.canonicalize_query(environment, conditions);
        let (answer, maybe_cause) = match self.solve(&query) {
            Solution::No => return None,
            Solution::Yes(answer) => (answer, MaybeCause::empty()),
            Solution::Maybe(answer, cause) => (answer, cause),
        };
        original.apply(&mut Unifier::new(table, self.program().variances()), &answer).ok()?;
        Some(SelectedClause { label, args, nested, maybe_cause })
    }

    /// Unifies `goal` with the head of `clause`, and adds what remains to be proved to `nested`.
    /// Returns the terms for the clause's variables.
    fn unify_head(
        &self,
        table: &mut InferenceTable<P::Terms>,
        goal: &DomainGoal<P::I>,
        clause: &ProgramClause<P::I>,
        nested: &mut Vec<Goal<P::I>>,
    ) -> Option<Vec<GenericArg<P::I>>> {
        let (terms, i) = (table.terms(), table.terms().interner());
        let binders = &clause.data(i).0;
        let args: Vec<_> = binders.binders.iter(i).map(|kind| table.fresh(kind)).collect();
        let implication = instantiate(terms, binders.skip_binders().clone(), |n| args[n].clone());
        let mut unifier = Unifier::new(table, self.program().variances());
        unifier.unify(&implication.consequence, goal).ok()?;
        nested.extend(unifier.goals.into_iter().map(|it| it.cast(i)));
        for condition in implication.conditions.iter(i) {
            let condition = table.resolve(condition.clone());
            if let GoalData::DomainGoal(atom) = condition.data(i)
                && let Some(inline) = self.program().inline_clause(atom, &mut ReadLog::default())
            {
                self.unify_head(table, atom, &inline.clause, nested)?;
            } else {
                nested.push(condition);
            }
        }
        Some(args)
    }
}
