//! Walks the engine's record of a search, and chooses the tables and premises that get a step.

use chalk_ir::PlaceholderIndex;
use rustc_hash::FxHashMap;
use sinopia_engine::proof::{self, Outcome, Premise, TableId};
use sinopia_engine::{MaybeCause, QueryGoal};
use sinopia_ir::{AliasTy, DefId, DomainGoal, Ir, Predicate, WhereClause};
use sinopia_rules::{ClauseLabel, Rule};
use sinopia_source::Db;

use super::StepKind;
use super::describe::Describer;
use super::drafts::{CauseRole, Draft, DraftId, Drafts};
use super::proof_view::{Attempt, Candidate, MAX_CANDIDATES, ProofView};
use crate::queries::solve::{Verdict, describe_maybe_cause};
use crate::scope::Scope;

/// After this many steps, a goal gets only a verdict and no sub-steps.
const MAX_STEPS: usize = 2_000;
/// How many levels of an overflowing search are shown. This is enough to see the pattern.
const MAX_OVERFLOW_DEPTH: usize = 4;

/// Builds the steps of one explanation.
pub(super) struct StepBuilder<'a> {
    pub(super) db: &'a dyn Db,
    pub(super) scope: Scope,
    pub(super) describer: Describer<'a>,
    pub(super) drafts: Drafts,
    pub(super) proof: ProofView<'a>,
    /// The step of each table that has been explained.
    step_by_table: FxHashMap<TableId, DraftId>,
    /// The tables that are being explained, outermost first.
    stack: Vec<TableId>,
}

impl<'a> StepBuilder<'a> {
    pub(super) fn new(
        db: &'a dyn Db,
        scope: Scope,
        proof: &'a proof::Proof<Ir, ClauseLabel>,
        maybe_cause: MaybeCause,
        names: &'a [(PlaceholderIndex, String)],
    ) -> Self {
        StepBuilder {
            db,
            scope,
            describer: Describer { db, scope, names },
            drafts: Drafts::default(),
            proof: ProofView { tables: &proof.tables, maybe_cause },
            step_by_table: FxHashMap::default(),
            stack: Vec::new(),
        }
    }

    /// The end of a sentence about table `id`, such as "holds" or "does not hold".
    pub(super) fn verdict_phrase(&self, id: TableId) -> String {
        match self.proof.verdict(id) {
            Verdict::Yes => "holds".to_owned(),
            Verdict::No => "does not hold".to_owned(),
            Verdict::Ambiguous
                if self.proof.maybe_cause_of(id).intersects(MaybeCause::OVERFLOW) =>
            {
                "is undecided".to_owned()
            }
            Verdict::Ambiguous => format!("is undecided: {}", self.undecided_reason(id)),
        }
    }

    fn undecided_reason(&self, id: TableId) -> String {
        describe_maybe_cause(self.db, self.scope.krate(self.db), self.proof.maybe_cause_of(id)).1
    }

    /// The candidates that were tried for a table, best first.
    pub(super) fn candidates(&self, id: TableId) -> Vec<Candidate<'a>> {
        self.proof.candidates(id, &self.stack)
    }

    /// A step for each of the first [`MAX_CANDIDATES`] candidates, and a note that counts the rest.
    pub(super) fn candidate_steps(
        &mut self,
        candidates: &[Candidate<'a>],
        mut make_step: impl FnMut(&mut Self, &Candidate<'a>) -> Draft,
    ) -> Vec<DraftId> {
        let mut steps = Vec::new();
        for candidate in candidates.iter().take(MAX_CANDIDATES) {
            let draft = make_step(self, candidate);
            steps.push(self.drafts.add(draft));
        }
        if let Some(next) = candidates.get(MAX_CANDIDATES) {
            let text = format!("and {} more", candidates.len() - MAX_CANDIDATES);
            steps.push(self.note_step(next.result, text));
        }
        steps
    }

    fn note_step(&mut self, result: Verdict, text: String) -> DraftId {
        self.drafts.add(Draft::new(StepKind::Note, result, text).with_cause_role(CauseRole::Never))
    }

    /// The step for the query itself, which the user wrote as `text`.
    pub(super) fn root_step(&mut self, text: &str) -> DraftId {
        const ROOT: TableId = TableId(0);
        if let QueryGoal::Atom(_) = self.proof.table(ROOT).query.goal {
            return self.goal_step(ROOT);
        }
        let result = self.proof.verdict(ROOT);
        let (_, attempts) =
            self.proof.best_attempts(self.proof.table(ROOT).attempts.iter().collect());
        let children = self.premise_steps(&attempts);
        match children[..] {
            [only]
                if self.drafts[only].result == result
                    && self.stands_for_attempts(only, &attempts) =>
            {
                only
            }
            _ => {
                let is_mismatch = |it: &&Attempt| it.outcome == Outcome::Mismatch;
                let reason = match result {
                    _ if !children.is_empty() => String::new(),
                    Verdict::No if attempts.iter().any(is_mismatch) => {
                        ": the types differ".to_owned()
                    }
                    Verdict::Ambiguous
                        if self.proof.maybe_cause.intersects(MaybeCause::OVERFLOW) =>
                    {
                        format!(": {}", self.undecided_reason(ROOT))
                    }
                    _ => String::new(),
                };
                let text = format!("`{}` {}{reason}", text.trim(), self.verdict_phrase(ROOT));
                self.drafts.add(Draft::new(StepKind::Goal, result, text).with_children(children))
            }
        }
    }

    /// Whether `step` can replace its parent, because it is a goal and each of the parent's
    /// attempts has a single premise.
    fn stands_for_attempts(&self, step: DraftId, attempts: &[&Attempt]) -> bool {
        self.drafts[step].kind == StepKind::Goal && attempts.iter().all(|it| it.premises.len() == 1)
    }

    /// The steps for the premises that decided the verdicts of `attempts`.
    pub(super) fn premise_steps(&mut self, attempts: &[&Attempt]) -> Vec<DraftId> {
        let mut steps = Vec::new();
        for attempt in attempts {
            let result = self.proof.attempt_verdict(attempt);
            for (n, &premise) in attempt.premises.iter().enumerate() {
                let is_last = n + 1 == attempt.premises.len();
                let verdict = self.proof.premise_verdict(premise);
                let step = match premise {
                    Premise::Holds(id) if is_last && attempt.outcome == Outcome::Mismatch => {
                        Some(self.mismatch_step(id, attempt.wanted.as_ref()))
                    }
                    Premise::Holds(id) if self.is_trivial(id) && result == Verdict::Yes => {
                        self.reveal_step(id)
                    }
                    Premise::Holds(id) if self.is_trivial(id) => None,
                    // Show a successful normalization even in a failed attempt, because it explains
                    // the types in the later premises.
                    Premise::Holds(id)
                        if verdict == Verdict::Yes && self.proof.is_projection(id) =>
                    {
                        Some(self.goal_step(id))
                    }
                    _ if verdict != result && !(is_last && result == Verdict::No) => None,
                    Premise::Holds(id) => Some(self.goal_step(id)),
                    Premise::Fails(id) => self.negation_step(id, verdict),
                };
                steps.extend(step.filter(|it| !steps.contains(it)));
            }
        }
        steps
    }

    /// Whether a table holds for a reason too obvious to show, as a `Sized` bound usually does. A
    /// goal that the user wrote is never trivial.
    fn is_trivial(&self, id: TableId) -> bool {
        let is_leaf_auto_impl = |attempt: &Attempt| {
            attempt.premises.is_empty()
                && attempt.clauses.first().is_some_and(|it| it.rule == Rule::AutoFromComponents)
        };
        self.proof.verdict(id) == Verdict::Yes
            && match &self.proof.table(id).query.goal {
                QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(trait_ref))) => {
                    match trait_ref.trait_id.0 {
                        DefId::Trait(id) if self.is_sized(id) => !self.stack.is_empty(),
                        DefId::Trait(_) => {
                            !self.stack.is_empty()
                                && self.proof.table(id).attempts.iter().any(is_leaf_auto_impl)
                        }
                        id => id != DefId::Predicate(Predicate::Supplies),
                    }
                }
                QueryGoal::Atom(DomainGoal::Normalize(_)) | QueryGoal::Formula(_) => false,
                QueryGoal::Atom(DomainGoal::Holds(_)) => !self.stack.is_empty(),
                QueryGoal::Atom(_) => true,
            }
    }

    fn is_sized(&self, id: hir_def::TraitId) -> bool {
        sinopia_lower::trait_data(self.db, id).builtin == Some(sinopia_ir::BuiltinTrait::Sized)
    }

    /// The step for a table. It is built once, and shared by all the steps that use it.
    pub(super) fn goal_step(&mut self, id: TableId) -> DraftId {
        if let Some(step) = self.step_by_table.get(&id) {
            return *step;
        }
        let (result, subject) = (self.proof.verdict(id), &self.proof.table(id).query.goal);
        let brief = |this: &mut Self, rest: &str| {
            let text = format!("{} {rest}", this.goal_text(id));
            this.drafts.add(Draft::new(StepKind::Goal, result, text))
        };
        if self.stack.contains(&id) {
            return brief(
                self,
                match result {
                    Verdict::Yes => "is being proved above, and may be assumed meanwhile",
                    _ => "is being proved above, and cannot rest on itself",
                },
            );
        }
        let overflows =
            |it: TableId| self.proof.maybe_cause_of(it).intersects(MaybeCause::OVERFLOW);
        if result == Verdict::Ambiguous && overflows(id) && self.stack.len() >= MAX_OVERFLOW_DEPTH {
            return brief(self, &format!("and so on, into an {}", self.undecided_reason(id)));
        }
        if self.drafts.len() >= MAX_STEPS {
            return brief(
                self,
                &format!("{} (the explanation stops here)", self.verdict_phrase(id)),
            );
        }
        self.stack.push(id);
        let draft = match subject {
            QueryGoal::Atom(DomainGoal::Normalize(chalk_ir::Normalize {
                alias: AliasTy::Projection(projection),
                ty,
            })) => self.projection_step(id, *projection, *ty),
            QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(trait_ref)))
                if let DefId::Predicate(predicate) = trait_ref.trait_id.0 =>
            {
                self.predicate_step(id, predicate, trait_ref.substitution.as_slice(Ir))
            }
            QueryGoal::Atom(_) => self.bound_step(id),
            QueryGoal::Formula(_) => {
                let (_, attempts) =
                    self.proof.best_attempts(self.proof.table(id).attempts.iter().collect());
                let text = format!("{} {}", self.goal_text(id), self.verdict_phrase(id));
                let children = self.premise_steps(&attempts);
                match children[..] {
                    [only] if self.stands_for_attempts(only, &attempts) => {
                        self.drafts[only].clone()
                    }
                    _ => Draft::new(StepKind::Goal, result, text).with_children(children),
                }
            }
        };
        self.stack.pop();
        let step = self.drafts.add(draft);
        self.step_by_table.insert(id, step);
        step
    }

    /// The goal of a table, as Rust between backticks.
    pub(super) fn goal_text(&self, id: TableId) -> String {
        let StepBuilder { describer, proof, .. } = self;
        match &proof.table(id).query.goal {
            QueryGoal::Atom(DomainGoal::Normalize(normalize)) => describer
                .quote(proof.apply_answer(id, normalize.alias), |printer, it| printer.alias(it)),
            QueryGoal::Atom(atom) => describer
                .quote(proof.apply_answer(id, *atom), |printer, it| printer.domain_goal(it)),
            QueryGoal::Formula(formula) => {
                describer.quote(formula.clone(), |printer, it| printer.goal(it))
            }
        }
    }

    /// The step for `not { .. }`, which is either a specialization guard or a negation that the
    /// user wrote.
    fn negation_step(&mut self, id: TableId, result: Verdict) -> Option<DraftId> {
        if let Some((inner, predicate, args)) = self.proof.as_predicate(id) {
            let draft = self.guard_step(inner, predicate, args, result)?;
            return Some(self.drafts.add(draft));
        }
        let text = match result {
            Verdict::Yes => format!("{} fails, as `not` asks", self.goal_text(id)),
            Verdict::No => format!("{} holds, and `not` asks that it fail", self.goal_text(id)),
            Verdict::Ambiguous => format!("{} may or may not fail", self.goal_text(id)),
        };
        let inner = self.goal_step(id);
        Some(self.drafts.add(Draft::new(StepKind::Goal, result, text).with_children([inner])))
    }
}
