//! Reads the engine's record of a search: the verdict on each table, and the candidates tried.

use chalk_ir::fold::TypeFoldable;
use indexmap::IndexMap;
use itertools::Itertools;
use sinopia_engine::proof::{self, Outcome, Premise, TableId};
use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};
use sinopia_engine::{MaybeCause, QueryGoal};
use sinopia_ir::{DefId, DomainGoal, GenericArg, GoalData, Ir, Owner, Predicate, WhereClause};
use sinopia_rules::{ClauseLabel, Rule};

use crate::queries::solve::Verdict;

pub(super) type Attempt = proof::Attempt<Ir, ClauseLabel>;
pub(super) type Table = proof::Table<Ir, ClauseLabel>;

/// The most candidates shown for one goal, and the most attempts shown for one candidate.
pub(super) const MAX_CANDIDATES: usize = 12;

/// The tables of one search. The first is the table of the query itself.
pub(super) struct ProofView<'a> {
    pub(super) tables: &'a [Table],
    /// Why the whole search is undecided. It stands in for the cause of an unfinished table.
    pub(super) maybe_cause: MaybeCause,
}

/// One clause that was tried for a table, with the attempts that began with it.
pub(super) struct Candidate<'a> {
    pub(super) label: ClauseLabel,
    /// The best verdict among those attempts.
    pub(super) result: Verdict,
    /// The attempts that have that verdict.
    pub(super) attempts: Vec<&'a Attempt>,
}

impl Candidate<'_> {
    /// Whether the clause's head does not unify with the goal.
    pub(super) fn fails_at_head(&self) -> bool {
        self.attempts.iter().all(|it| it.premises.is_empty() && it.outcome == Outcome::Mismatch)
    }
}

/// Orders verdicts, best first.
fn rank(verdict: Verdict) -> u8 {
    match verdict {
        Verdict::Yes => 0,
        Verdict::Ambiguous => 1,
        Verdict::No => 2,
    }
}

impl<'a> ProofView<'a> {
    pub(super) fn table(&self, id: TableId) -> &'a Table {
        &self.tables[id.0]
    }

    pub(super) fn verdict(&self, id: TableId) -> Verdict {
        let table = self.table(id);
        let is_certain =
            |it: &Attempt| matches!(it.outcome, Outcome::Derived(_, cause) if cause.is_empty());
        match table.answers.as_deref() {
            Some([]) => Verdict::No,
            Some(all) if all.iter().any(|(_, maybe_cause)| maybe_cause.is_empty()) => Verdict::Yes,
            None if id.0 > 0 && table.attempts.iter().any(is_certain) => Verdict::Yes,
            _ => Verdict::Ambiguous,
        }
    }

    pub(super) fn has_one_answer(&self, id: TableId) -> bool {
        let table = self.table(id);
        let derived = table.attempts.iter().filter_map(|attempt| match &attempt.outcome {
            Outcome::Derived(answer, _) => Some(answer),
            _ => None,
        });
        table.answers.as_ref().map_or_else(|| derived.clone().all_equal(), |it| it.len() == 1)
    }

    /// Why the table is undecided.
    pub(super) fn maybe_cause_of(&self, id: TableId) -> MaybeCause {
        match &self.table(id).answers {
            Some(answers) => answers.iter().map(|(_, maybe_cause)| *maybe_cause).collect(),
            None => self.maybe_cause,
        }
    }

    /// If the table has exactly one answer, substitutes it into `value`, which is a term of the
    /// table's goal.
    pub(super) fn apply_answer<V: TypeFoldable<Ir>>(&self, id: TableId, value: V) -> V {
        let Some([(answer, _)]) = self.table(id).answers.as_deref() else { return value };
        rewrite(Ir, value, TypeFlags::VARIABLES, |leaf, _| match leaf {
            Leaf::Variable(var) => answer.values.get(var.index() as usize).copied(),
            _ => None,
        })
    }

    pub(super) fn premise_verdict(&self, premise: Premise) -> Verdict {
        match premise {
            Premise::Holds(id) => self.verdict(id),
            Premise::Fails(id) => match self.verdict(id) {
                Verdict::No => Verdict::Yes,
                Verdict::Yes if self.table(id).query.outputs == 0 => Verdict::No,
                _ => Verdict::Ambiguous,
            },
        }
    }

    pub(super) fn attempt_verdict(&self, attempt: &Attempt) -> Verdict {
        // A premise in a cycle was provisionally assumed to hold, and may have been refuted later.
        let is_refuted = attempt.premises.iter().any(|it| self.premise_verdict(*it) == Verdict::No);
        match attempt.outcome {
            Outcome::Derived(_, maybe_cause) if !is_refuted && maybe_cause.is_empty() => {
                Verdict::Yes
            }
            Outcome::Derived(..) if !is_refuted => Verdict::Ambiguous,
            _ => Verdict::No,
        }
    }

    /// The candidates that were tried for a table, best verdict first. Among equal verdicts, a
    /// cyclic candidate comes later, and one that fails at its head comes last. `stack` holds the
    /// tables that are being explained.
    pub(super) fn candidates(&self, id: TableId, stack: &[TableId]) -> Vec<Candidate<'a>> {
        let mut by_clause = IndexMap::<(Rule, Option<Owner>), Vec<_>>::new();
        for attempt in &self.table(id).attempts {
            if let Some(label) = attempt.clauses.first() {
                by_clause.entry((label.rule, label.origin)).or_default().push(attempt);
            }
        }
        let candidates = by_clause.into_iter().map(|((rule, origin), attempts)| {
            let (result, attempts) = self.best_attempts(attempts);
            Candidate { label: ClauseLabel { rule, origin }, result, attempts }
        });
        let mut candidates: Vec<_> = candidates.collect();
        candidates.sort_by_key(|candidate| {
            let is_cyclic = candidate.attempts.iter().all(|it| is_cyclic(it, stack));
            (rank(candidate.result), candidate.fails_at_head(), is_cyclic)
        });
        candidates
    }

    /// The best verdict among `attempts`, and the attempts that have it.
    pub(super) fn best_attempts(
        &self,
        mut attempts: Vec<&'a Attempt>,
    ) -> (Verdict, Vec<&'a Attempt>) {
        let verdicts = attempts.iter().map(|it| self.attempt_verdict(it));
        let result = verdicts.min_by_key(|it| rank(*it)).unwrap_or(Verdict::Ambiguous);
        attempts.retain(|it| self.attempt_verdict(it) == result);
        attempts.truncate(MAX_CANDIDATES);
        (result, attempts)
    }

    pub(super) fn is_projection(&self, id: TableId) -> bool {
        matches!(self.table(id).query.goal, QueryGoal::Atom(DomainGoal::Normalize(_)))
    }

    /// If the table's goal is a [`Predicate`], possibly wrapped in a formula, returns the
    /// predicate's own table, the predicate and its arguments.
    pub(super) fn as_predicate(
        &self,
        id: TableId,
    ) -> Option<(TableId, Predicate, &'a [GenericArg])> {
        match &self.table(id).query.goal {
            QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(trait_ref)))
                if let DefId::Predicate(predicate) = trait_ref.trait_id.0 =>
            {
                Some((id, predicate, trait_ref.substitution.as_slice(Ir)))
            }
            QueryGoal::Formula(goal) if matches!(goal.data(Ir), GoalData::DomainGoal(_)) => {
                match self.table(id).attempts.first()?.premises.last()? {
                    Premise::Holds(inner) => self.as_predicate(*inner),
                    Premise::Fails(_) => None,
                }
            }
            _ => None,
        }
    }
}

/// Whether a premise of `attempt` is one of the tables on `stack`.
fn is_cyclic(attempt: &Attempt, stack: &[TableId]) -> bool {
    attempt.premises.iter().any(|it| matches!(it, Premise::Holds(id) if stack.contains(id)))
}
