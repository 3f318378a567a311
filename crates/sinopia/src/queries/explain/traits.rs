//! The steps for a bound: which impls were tried, and the result of each.

use sinopia_engine::QueryGoal;
use sinopia_engine::proof::TableId;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{DomainGoal, Impl, Ir, Owner, TraitRef, WhereClause, term};
use sinopia_lower::locate;
use sinopia_rules::{ImplKind, Solver, goals, impls_matching};

use super::StepKind;
use super::builder::StepBuilder;
use super::drafts::{CauseRole, Draft, DraftId};
use super::proof_view::Candidate;
use crate::host::visible_impls;
use crate::queries::solve::Verdict;

/// When no impl matches, the trait's other impls are listed only if there are at most this many.
const MAX_OTHER_IMPLS: usize = 6;

impl<'a> StepBuilder<'a> {
    /// The step for a goal that is neither a projection nor a predicate, such as `T: Trait`.
    pub(super) fn bound_step(&mut self, id: TableId) -> Draft {
        let (result, subject) = (self.proof.verdict(id), self.goal_text(id));
        let mut candidates = self.candidates(id);
        candidates.retain(|it| !it.fails_at_head());
        let text = format!("{subject} {}", self.verdict_phrase(id));
        let (candidate, text) = match (&candidates[..], result) {
            ([], Verdict::No) => return self.unmatched_step(id, text),
            ([first, ..], Verdict::Yes) if self.proof.has_one_answer(id) => {
                (first, format!("{subject}, by {}", self.describer.clause_source(first.label)))
            }
            ([only], Verdict::No) => (
                only,
                format!("{subject} fails through {}", self.describer.clause_source(only.label)),
            ),
            ([only], Verdict::Ambiguous) => {
                (only, format!("{text}, through {}", self.describer.clause_source(only.label)))
            }
            _ => {
                let children = self.candidate_steps(&candidates, StepBuilder::candidate_step);
                let several = if result == Verdict::Yes { " in several ways" } else { "" };
                return Draft::new(StepKind::Goal, result, text + several).with_children(children);
            }
        };
        let shown =
            if result == Verdict::Yes { &candidate.attempts[..1] } else { &candidate.attempts };
        let children = self.premise_steps(shown);
        Draft {
            kind: StepKind::Goal,
            result,
            text,
            ..self.candidate_draft(candidate).with_children(children)
        }
    }

    /// The step for a bound that matches the head of no clause.
    fn unmatched_step(&mut self, id: TableId, text: String) -> Draft {
        let step =
            |reason: &str| Draft::new(StepKind::Goal, Verdict::No, format!("{text}: {reason}"));
        let QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(goal))) =
            self.proof.table(id).query.goal
        else {
            return step("nothing in scope says so");
        };
        let non_implementing = self.non_implementing_impls(id, goal);
        let reason = match non_implementing.first() {
            Some((_, ImplKind::Negative)) => "a negative impl rules it out",
            Some(_) => "only a `default impl` matches, and that implements nothing",
            None if is_generic(goal) => "no impl matches, and nothing in scope assumes it",
            None => "no impl matches",
        };
        step(reason).with_children(self.other_impl_steps(goal, &non_implementing))
    }

    /// A step with the candidate's rule and impl, and no text yet.
    fn candidate_draft(&self, candidate: &Candidate<'a>) -> Draft {
        let draft =
            Draft::new(StepKind::Candidate, candidate.result, "").with_rule(candidate.label.rule);
        match candidate.label.origin {
            Some(owner @ Owner::Impl(_)) => draft.with_subject(owner, None),
            _ => draft,
        }
    }

    pub(super) fn candidate_step(&mut self, candidate: &Candidate<'a>) -> Draft {
        let phrase = match candidate.result {
            Verdict::Yes => "applies",
            Verdict::No => "does not apply",
            Verdict::Ambiguous => "may apply",
        };
        let source = self.describer.clause_source(candidate.label);
        let text = match candidate.label.origin {
            Some(Owner::Impl(_)) => format!("{source} {phrase}"),
            _ => format!("by {source}"),
        };
        let children = self.premise_steps(&candidate.attempts);
        // A candidate without sub-steps says no more than its goal does, so the goal is the better
        // root cause.
        let cause_role = if children.is_empty() { CauseRole::Never } else { CauseRole::IfDeepest };
        Draft {
            text,
            ..self.candidate_draft(candidate).with_children(children).with_cause_role(cause_role)
        }
    }

    /// The negative impls and `default impl`s that apply to `goal`. They match it, but do not
    /// implement its trait.
    fn non_implementing_impls(&self, id: TableId, goal: TraitRef) -> Vec<(Impl, ImplKind)> {
        let (db, query) = (self.db, &self.proof.table(id).query);
        let Some(trait_id) = term::trait_of(&goal).filter(|_| query.variables.is_empty()) else {
            return Vec::new();
        };
        let krate = self.scope.krate(db);
        let mut solver = Solver::new(db, krate);
        let matching = impls_matching(db, krate, trait_id, goal.substitution.as_slice(Ir));
        let non_implementing = matching
            .into_iter()
            .filter(|it| matches!(it.kind, ImplKind::Negative | ImplKind::Default));
        let applying = non_implementing.filter(|entry| {
            let applies = goals::applies_to(db, entry.id, goal.substitution);
            let subject = QueryGoal::Formula(applies);
            solver.solve(&sinopia_ir::Query { goal: subject, ..(**query).clone() }).is_yes()
        });
        applying.map(|it| (it.id, it.kind)).collect()
    }

    /// The steps for the impls that do not prove `goal`: those in `non_implementing`, or if there
    /// are none, the trait's impls for other types.
    fn other_impl_steps(
        &mut self,
        goal: TraitRef,
        non_implementing: &[(Impl, ImplKind)],
    ) -> Vec<DraftId> {
        let db = self.db;
        let Some(trait_id) = term::trait_of(&goal) else { return Vec::new() };
        let implements =
            |id: Impl| sinopia_lower::impl_data(db, id).as_ref().is_some_and(|it| it.is_complete());
        let others = visible_impls(db, self.scope.krate(db), trait_id);
        let others: Vec<_> =
            others.filter(|it| non_implementing.is_empty() && implements(*it)).collect();
        let listed = others.iter().filter(|_| others.len() <= MAX_OTHER_IMPLS);
        let shown = non_implementing.iter().map(|(id, kind)| match kind {
            ImplKind::Negative => (id, "applies"),
            _ => (id, "applies, but only provides items"),
        });
        let steps = shown.chain(listed.map(|it| (it, "is for other types"))).map(|(id, phrase)| {
            let text = format!("`{}` {phrase}", locate::impl_text(db, *id));
            let draft = Draft::new(StepKind::Candidate, Verdict::No, text);
            self.drafts
                .add(draft.with_subject(Owner::Impl(*id), None).with_cause_role(CauseRole::Never))
        });
        steps.collect()
    }
}

/// Whether `goal` mentions a generic parameter or a rigid projection, so that an assumption could
/// prove it.
fn is_generic(goal: TraitRef) -> bool {
    term::has(&term::erase_lifetimes(goal), TypeFlags::PLACEHOLDERS | TypeFlags::RIGID)
}
