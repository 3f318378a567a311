//! The steps for an associated item: which definition is chosen, and the guards that decide it.

use hir_def::AssocItemId;
use itertools::Itertools;
use sinopia_check::explain_miss;
use sinopia_engine::proof::{Premise, TableId};
use sinopia_ir::{
    AliasEq, AssocItem, DomainGoal, GenericArg, Impl, Ir, Owner, Predicate, ProjectionTy, Ty,
    WhereClause, term,
};
use sinopia_lower::{assoc_items, impl_data, locate};
use sinopia_rules::{Rule, Solver};

use super::StepKind;
use super::builder::StepBuilder;
use super::drafts::{CauseRole, Draft, DraftId};
use super::proof_view::Candidate;
use crate::queries::resolve::{miss_text, path_text};
use crate::queries::solve::Verdict;

impl<'a> StepBuilder<'a> {
    /// The associated item `id`, with the trait or impl that contains it.
    fn assoc_item(&self, id: AssocItemId) -> Option<(Owner, &'a AssocItem)> {
        let owner = Owner::of(self.db, id)?;
        Some((owner, assoc_items(self.db, owner).get(id)?))
    }

    /// The step for `Normalize(projection -> value)`.
    pub(super) fn projection_step(
        &mut self,
        id: TableId,
        projection: ProjectionTy,
        value: Ty,
    ) -> Draft {
        let (result, subject) = (self.proof.verdict(id), self.goal_text(id));
        let item = self.assoc_item(term::type_alias_of(projection.associated_ty_id).into());
        let mut candidates = self.candidates(id);
        // An impl has one clause for when its type is revealed and one for when it is opaque. Keep
        // the better of the two.
        candidates =
            candidates.into_iter().unique_by(|it| it.label.origin.ok_or(it.label.rule)).collect();
        candidates.retain(|candidate| {
            !candidate.fails_at_head()
                && (candidate.result != Verdict::No || candidate.label.origin.is_some())
        });
        let value = self.proof.apply_answer(id, value);
        let is_rigid = value == term::rigid(self.proof.apply_answer(id, projection));
        let chosen = candidates.first().filter(|_| result == Verdict::Yes).map(|it| it.label);
        let item = item.map(|(_, it)| it);
        match chosen {
            Some(label) if label.rule == Rule::NormalizeOpaque => {
                let text = format!(
                    "{subject} stays opaque: its definition is `default`, so a more specific impl may change it"
                );
                Draft {
                    kind: StepKind::Note,
                    cause_role: CauseRole::Always,
                    ..self.choice_step(text, result, &candidates, item)
                }
            }
            Some(_) if is_rigid => {
                let text = format!("{subject} could be any type that meets its bounds");
                Draft::new(StepKind::Note, result, text).with_rule(Rule::NormalizeRigid)
            }
            Some(label) if self.proof.has_one_answer(id) => {
                let value = self.describer.quote(value, |printer, it| printer.ty(it));
                let text =
                    format!("{subject} is {value}, by {}", self.describer.clause_source(label));
                self.choice_step(text, result, &candidates, item)
            }
            _ => {
                let phrase = match result {
                    Verdict::Yes => "has several values".to_owned(),
                    Verdict::No if candidates.is_empty() => {
                        "has no value: no impl matches".to_owned()
                    }
                    Verdict::No => "has no value".to_owned(),
                    Verdict::Ambiguous => self.verdict_phrase(id),
                };
                let children = self.candidate_steps(&candidates, |this, candidate| {
                    this.definition_step(candidate, item)
                });
                Draft::new(StepKind::Goal, result, format!("{subject} {phrase}"))
                    .with_children(children)
            }
        }
    }

    /// The step for a goal that the first of `candidates` proves. If there are other candidates,
    /// each gets a step too, to show why it was not chosen.
    fn choice_step(
        &mut self,
        text: String,
        result: Verdict,
        candidates: &[Candidate<'a>],
        item: Option<&AssocItem>,
    ) -> Draft {
        let chosen = self.definition_step(&candidates[0], item);
        let mut children = chosen.children.clone();
        if candidates.len() > 1 {
            children = vec![self.drafts.add(chosen.clone())];
            children.extend(self.candidate_steps(&candidates[1..], |this, candidate| {
                this.definition_step(candidate, item)
            }));
        }
        Draft {
            kind: StepKind::Goal,
            result,
            text,
            children,
            cause_role: CauseRole::IfDeepest,
            ..chosen
        }
    }

    /// The step for one candidate, worded as a definition of `item` if its impl or trait has one.
    fn definition_step(&mut self, candidate: &Candidate<'a>, item: Option<&AssocItem>) -> Draft {
        let draft = self.candidate_step(candidate);
        let Some(owner) = candidate.label.origin else { return draft };
        let Some(member) = item.and_then(|it| assoc_items(self.db, owner).counterpart(it)) else {
            return draft;
        };
        let is_guard = |it: &DraftId| self.drafts[*it].kind == StepKind::Guard;
        let phrase = match candidate.result {
            Verdict::Yes => "defines it",
            Verdict::No if draft.children.iter().any(is_guard) => "defines it, but is not used",
            Verdict::No => "does not apply",
            Verdict::Ambiguous => "may define it",
        };
        let text = format!("`{}` {phrase}", locate::owner_text(self.db, owner));
        Draft { text, ..draft.with_subject(owner, Some(member)) }
    }

    /// The step for a premise whose answer is not the one that was `wanted`.
    pub(super) fn mismatch_step(&mut self, id: TableId, wanted: Option<&DomainGoal>) -> DraftId {
        let (found, subject) = (self.goal_step(id), self.goal_text(id));
        let wanted = match wanted {
            Some(DomainGoal::Holds(WhereClause::AliasEq(AliasEq { ty, .. }))) => {
                self.describer.quote(*ty, |printer, it| printer.ty(it))
            }
            _ => "what is wanted".to_owned(),
        };
        let step = match self.drafts[found].clone() {
            Draft { kind: StepKind::Note, .. } => {
                let text = format!("{subject} is not known to be {wanted}");
                Draft::new(StepKind::Goal, Verdict::No, text).with_children([found])
            }
            draft => Draft {
                result: Verdict::No,
                text: format!("{}, and not {wanted}", draft.text),
                cause_role: CauseRole::Always,
                ..draft
            },
        };
        self.drafts.add(step)
    }

    /// The step for a [`Predicate`] that must hold. `guard_step` handles one that must fail.
    pub(super) fn predicate_step(
        &mut self,
        id: TableId,
        predicate: Predicate,
        args: &[GenericArg],
    ) -> Draft {
        let result = self.proof.verdict(id);
        let item_at = |this: &Self, at: usize| this.assoc_item(term::as_assoc_item(args.get(at)?)?);
        match predicate {
            Predicate::Supplies if let Some((Owner::Trait(trait_id), item)) = item_at(self, 1) => {
                let trait_ref = term::trait_ref(trait_id, term::list(&args[2..]));
                let subject =
                    self.describer.quote(trait_ref, |printer, it| path_text(printer, *it, item));
                let mut candidates = self.candidates(id);
                candidates.retain(|it| !it.fails_at_head());
                if let Some(candidate) = candidates.first().filter(|_| result == Verdict::Yes) {
                    let text = format!(
                        "{subject} is defined by {}",
                        self.describer.clause_source(candidate.label)
                    );
                    return self.choice_step(text, result, &candidates, Some(item));
                }
                let children = self.candidate_steps(&candidates, |this, candidate| {
                    this.definition_step(candidate, Some(item))
                });
                Draft::new(
                    StepKind::Goal,
                    result,
                    format!("no definition of {subject} is certain to apply"),
                )
                .with_children(children)
            }
            Predicate::Revealed if let Some((owner, definition)) = item_at(self, 0) => {
                let text = format!("`{}` is `default`, and stays hidden", definition.name.as_str());
                Draft::new(StepKind::Guard, result, text).with_subject(owner, Some(definition))
            }
            Predicate::UnknownTrait => Draft::new(
                StepKind::Goal,
                result,
                "it depends on something that could not be resolved",
            ),
            _ => {
                let candidates = self.candidates(id);
                let children =
                    candidates.iter().flat_map(|it| self.premise_steps(&it.attempts)).collect_vec();
                Draft::new(
                    StepKind::Goal,
                    result,
                    format!("a side condition {}", self.verdict_phrase(id)),
                )
                .with_children(children)
            }
        }
    }

    /// If table `id` is a `Revealed` goal, the step that says why the value of a `default` type may
    /// be used.
    pub(super) fn reveal_step(&mut self, id: TableId) -> Option<DraftId> {
        let (_, Predicate::Revealed, _) = self.proof.as_predicate(id)? else { return None };
        let label = self.candidates(id).first()?.label;
        let draft = match (label.rule, label.origin) {
            (Rule::RevealedByInheritance, Some(owner)) => {
                let text = format!(
                    "`{}` inherits it, which makes it final",
                    locate::owner_text(self.db, owner)
                );
                Draft::new(StepKind::Guard, Verdict::Yes, text).with_subject(owner, None)
            }
            _ => Draft::new(
                StepKind::Guard,
                Verdict::Yes,
                "it is `default`, and code generation sees through that",
            ),
        };
        Some(self.drafts.add(draft.with_rule(label.rule)))
    }

    /// The step for the guard `not { predicate(args) }`. A guard that passes gets no step, unless a
    /// more specific impl might have overridden the item.
    pub(super) fn guard_step(
        &mut self,
        id: TableId,
        predicate: Predicate,
        args: &[GenericArg],
        result: Verdict,
    ) -> Option<Draft> {
        if let [attempt] = &self.proof.table(id).attempts[..]
            && attempt.clauses.first().is_some_and(|it| it.rule == Rule::OverriddenForStatic)
            && let [Premise::Holds(exact)] = attempt.premises[..]
        {
            return self.guard_step(exact, predicate, args, result);
        }
        let guard = |text: &str| Draft::new(StepKind::Guard, result, text);
        let has_overriding_impls =
            self.proof.table(id).attempts.iter().any(|it| !it.premises.is_empty());
        Some(match (predicate, result) {
            (Predicate::Overridden, Verdict::Yes) if has_overriding_impls => {
                guard("nothing more specific overrides it")
            }
            (_, Verdict::Yes) => return None,
            (Predicate::Overridden, Verdict::No) => {
                let label = self.candidates(id).first()?.label;
                let (by, group) =
                    (label.origin?, self.assoc_item(term::as_assoc_item(args.first()?)?)?);
                guard(&self.overridden_text(by, group)).with_subject(by, None).with_rule(label.rule)
            }
            (Predicate::Overridden, _) => guard("a more specific impl may override it"),
            (Predicate::Missed, _)
                if let Some((Owner::Impl(missed), params)) = term::as_owner(args.first()?) =>
            {
                guard(&self.missed_text(id, missed, params.as_slice(Ir))?)
                    .with_rule(Rule::SelectedUnlessMissed)
            }
            (Predicate::Shadowed, _) => {
                guard("it specializes another impl, so it never decides a variable")
                    .with_rule(Rule::ShadowedByParent)
            }
            (Predicate::Revealed, _) => guard("its value can be seen"),
            _ => guard("another definition applies for some value of a generic parameter"),
        })
    }

    /// Says that `by` overrides the definition `first`, or the whole group that contains it.
    fn overridden_text(&self, by: Owner, (owner, first): (Owner, &AssocItem)) -> String {
        let db = self.db;
        let text = format!("the more specific `{}` overrides", locate::owner_text(db, by));
        if first.groups.is_empty() {
            return format!("{text} it");
        }
        let unit = || assoc_items(db, owner).atomic_unit(first);
        let defined = unit().filter(|it| assoc_items(db, by).counterpart(it).is_some());
        format!(
            "{text} `{}`, and with that the whole group `default {{ {} }}`",
            defined.map(|it| it.name.as_str()).format("`, `"),
            unit().map(|it| it.name.as_str()).format(", ")
        )
    }

    /// Says why the impl `missed`, with the generic arguments `params`, depends on lifetimes.
    fn missed_text(&self, id: TableId, missed: Impl, params: &[GenericArg]) -> Option<String> {
        let db = self.db;
        let trait_ref = impl_data(db, missed).as_ref()?.trait_ref.instantiate(params);
        let args = term::forget_variables(term::erase_lifetimes(trait_ref.substitution));
        let mut solver = Solver::new(db, self.scope.krate(db));
        let query = &self.proof.table(id).query;
        // `explain_miss` handles only the placeholders for an item's parameters, and not those from
        // a `forall`.
        if query.universe > sinopia_ir::Generics::UNIVERSE {
            return Some(
                "whether it applies depends on lifetimes, which dispatch cannot see".to_owned(),
            );
        }
        let environment = self.scope.dispatch_environment(db);
        Some(miss_text(db, &explain_miss(db, &mut solver, &environment, missed, args)))
    }
}
