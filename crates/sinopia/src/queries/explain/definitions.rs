//! The steps for an item: whose definition is in force, and the guards that decide it.

use hir_def::AssocItemId;
use itertools::Itertools;
use sinopia_check::explain_miss;
use sinopia_engine::proof::TableId;
use sinopia_ir::{
    AliasEq, AssocItem, DomainGoal, GenericArg, Impl, Ir, Owner, Predicate, ProjectionTy, Ty,
    WhereClause, term,
};
use sinopia_lower::{assoc_items, impl_data, locate};
use sinopia_rules::{Rule, Solver};

use super::StepKind;
use super::builder::{Reader, Way};
use super::drafts::{Draft, Id, Weight};
use crate::queries::resolve::{miss_text, path_text};
use crate::queries::solve::Verdict;

impl<'a> Reader<'a> {
    /// The declaration or the definition `id`, with the trait or impl that it is in.
    fn member(&self, id: AssocItemId) -> Option<(Owner, &'a AssocItem)> {
        let owner = Owner::of(self.db, id)?;
        Some((owner, assoc_items(self.db, owner).get(id)?))
    }

    /// The step for `Normalize(projection -> value)`.
    pub(super) fn projection(&mut self, id: TableId, projection: ProjectionTy, value: Ty) -> Draft {
        let (result, subject) = (self.verdict(id), self.subject_text(id));
        let item = self.member(term::type_alias_of(projection.associated_ty_id).into());
        let mut ways = self.ways(id);
        // An impl has a clause for when its type is revealed and one for when it is not.
        ways = ways.into_iter().unique_by(|it| it.label.origin.ok_or(it.label.rule)).collect();
        ways.retain(|it| {
            !it.fails_at_head() && (it.result != Verdict::No || it.label.origin.is_some())
        });
        let value = self.answered(id, value);
        let is_rigid = value == term::rigid(self.answered(id, projection));
        let chosen = ways.first().filter(|_| result == Verdict::Yes).map(|it| it.label);
        let item = item.map(|(_, it)| it);
        match chosen {
            Some(label) if label.rule == Rule::NormalizeOpaque => {
                let text = format!(
                    "{subject} stays opaque: its definition is `default`, so a more specific impl may change it"
                );
                Draft {
                    kind: StepKind::Note,
                    weight: Weight::Telling,
                    ..self.choice(text, result, &ways, item)
                }
            }
            Some(_) if is_rigid => {
                let text = format!("{subject} could be any type that meets its bounds");
                Draft::new(StepKind::Note, result, text).by(Rule::NormalizeRigid)
            }
            Some(label) if self.has_one_answer(id) => {
                let value = self.words.code(value, |printer, it| printer.ty(it));
                let text = format!("{subject} is {value}, by {}", self.words.source(label));
                self.choice(text, result, &ways, item)
            }
            _ => {
                let fate = match result {
                    Verdict::Yes => "has several values".to_owned(),
                    Verdict::No if ways.is_empty() => "has no value: no impl matches".to_owned(),
                    Verdict::No => "has no value".to_owned(),
                    Verdict::Ambiguous => self.fate(id),
                };
                let children = self.candidates(&ways, |this, way| this.definition(way, item));
                Draft::new(StepKind::Goal, result, format!("{subject} {fate}")).under(children)
            }
        }
    }

    /// The step for a goal that the first of `ways` settles. The others are shown if they are
    /// definitions too, since the reader will want to know why they lost.
    fn choice(
        &mut self,
        text: String,
        result: Verdict,
        ways: &[Way<'a>],
        item: Option<&AssocItem>,
    ) -> Draft {
        let chosen = self.definition(&ways[0], item);
        let mut children = chosen.children.clone();
        if ways.len() > 1 {
            children = vec![self.outline.add(chosen.clone())];
            children.extend(self.candidates(&ways[1..], |this, way| this.definition(way, item)));
        }
        Draft { kind: StepKind::Goal, result, text, children, weight: Weight::Ordinary, ..chosen }
    }

    fn definition(&mut self, way: &Way<'a>, item: Option<&AssocItem>) -> Draft {
        let draft = self.candidate(way);
        let Some(owner) = way.label.origin else { return draft };
        let Some(member) = item.and_then(|it| assoc_items(self.db, owner).counterpart(it)) else {
            return draft;
        };
        let is_guard = |it: &Id| self.outline[*it].kind == StepKind::Guard;
        let fate = match way.result {
            Verdict::Yes => "defines it",
            Verdict::No if draft.children.iter().any(is_guard) => "defines it, and gives way",
            Verdict::No => "does not apply",
            Verdict::Ambiguous => "may define it",
        };
        let text = format!("`{}` {fate}", locate::owner_text(self.db, owner));
        Draft { text, ..draft.about(owner, Some(member)) }
    }

    /// The step for a premise whose answer is not the one that was `wanted`.
    pub(super) fn misfit(&mut self, id: TableId, wanted: Option<&DomainGoal>) -> Id {
        let (found, subject) = (self.goal(id), self.subject_text(id));
        let wanted = match wanted {
            Some(DomainGoal::Holds(WhereClause::AliasEq(AliasEq { ty, .. }))) => {
                self.words.code(*ty, |printer, it| printer.ty(it))
            }
            _ => "what is wanted".to_owned(),
        };
        let step = match self.outline[found].clone() {
            Draft { kind: StepKind::Note, .. } => {
                let text = format!("{subject} is not known to be {wanted}");
                Draft::new(StepKind::Goal, Verdict::No, text).under([found])
            }
            it => Draft {
                result: Verdict::No,
                text: format!("{}, and not {wanted}", it.text),
                weight: Weight::Telling,
                ..it
            },
        };
        self.outline.add(step)
    }

    /// The step for one of the rules' own predicates, where it has to hold.
    pub(super) fn predicate(
        &mut self,
        id: TableId,
        predicate: Predicate,
        args: &[GenericArg],
    ) -> Draft {
        let result = self.verdict(id);
        let member = |this: &Self, at: usize| this.member(term::as_assoc_item(args.get(at)?)?);
        match predicate {
            Predicate::Supplies if let Some((Owner::Trait(trait_id), item)) = member(self, 1) => {
                let trait_ref = term::trait_ref(trait_id, term::list(&args[2..]));
                let subject =
                    self.words.code(trait_ref, |printer, it| path_text(printer, *it, item));
                let mut ways = self.ways(id);
                ways.retain(|it| !it.fails_at_head());
                if let Some(way) = ways.first().filter(|_| result == Verdict::Yes) {
                    let text = format!("{subject} is defined by {}", self.words.source(way.label));
                    return self.choice(text, result, &ways, Some(item));
                }
                let children = self.candidates(&ways, |this, way| this.definition(way, Some(item)));
                Draft::new(StepKind::Goal, result, format!("no definition is sure to be {subject}"))
                    .under(children)
            }
            Predicate::Revealed if let Some((owner, definition)) = member(self, 0) => {
                let text = format!("`{}` is `default`, and stays hidden", definition.name.as_str());
                Draft::new(StepKind::Guard, result, text).about(owner, Some(definition))
            }
            Predicate::UnknownTrait => Draft::new(
                StepKind::Goal,
                result,
                "it depends on something that could not be resolved",
            ),
            _ => {
                let ways = self.ways(id);
                let children = ways.iter().flat_map(|it| self.premises(&it.attempts)).collect_vec();
                Draft::new(StepKind::Goal, result, format!("a side condition {}", self.fate(id)))
                    .under(children)
            }
        }
    }

    /// Why a `default` type is seen through, if table `id` says that it is.
    pub(super) fn revelation(&mut self, id: TableId) -> Option<Id> {
        let (_, Predicate::Revealed, _) = self.as_predicate(id)? else { return None };
        let label = self.ways(id).first()?.label;
        let draft = match (label.rule, label.origin) {
            (Rule::RevealedByInheritance, Some(owner)) => {
                let text = format!(
                    "`{}` inherits it, which makes it final",
                    locate::owner_text(self.db, owner)
                );
                Draft::new(StepKind::Guard, Verdict::Yes, text).about(owner, None)
            }
            _ => Draft::new(
                StepKind::Guard,
                Verdict::Yes,
                "it is `default`, and code generation sees through that",
            ),
        };
        Some(self.outline.add(draft.by(label.rule)))
    }

    /// The step for `not { predicate(args) }`, unless it passes without there being a question.
    pub(super) fn guard(
        &mut self,
        id: TableId,
        predicate: Predicate,
        args: &[GenericArg],
        result: Verdict,
    ) -> Option<Draft> {
        let guard = |text: &str| Draft::new(StepKind::Guard, result, text);
        let has_rivals = self.table(id).attempts.iter().any(|it| !it.premises.is_empty());
        Some(match (predicate, result) {
            (Predicate::Overridden, Verdict::Yes) if has_rivals => {
                guard("nothing more specific overrides it")
            }
            (_, Verdict::Yes) => return None,
            (Predicate::Overridden, Verdict::No) => {
                let label = self.ways(id).first()?.label;
                let (by, group) =
                    (label.origin?, self.member(term::as_assoc_item(args.first()?)?)?);
                guard(&self.overridden_text(by, group)).about(by, None).by(label.rule)
            }
            (Predicate::Overridden, _) => guard("a more specific impl may override it"),
            (Predicate::Missed, _)
                if let Some((Owner::Impl(missed), params)) = term::as_owner(args.first()?) =>
            {
                guard(&self.missed_text(id, missed, params.as_slice(Ir))?)
                    .by(Rule::SelectedUnlessMissed)
            }
            (Predicate::Shadowed, _) => {
                guard("it specializes another impl, so it never decides a variable")
                    .by(Rule::ShadowedByParent)
            }
            (Predicate::Revealed, _) => guard("its value can be seen"),
            _ => guard("some value of a generic parameter would bring another definition"),
        })
    }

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

    fn missed_text(&self, id: TableId, missed: Impl, params: &[GenericArg]) -> Option<String> {
        let db = self.db;
        let header = impl_data(db, missed).as_ref()?.trait_ref.subst(params);
        let args = term::forget_variables(term::erase_lifetimes(header.substitution));
        let mut solver = Solver::new(db, self.scope.krate(db));
        let query = &self.table(id).query;
        // `explain_miss` knows of no placeholders but those of an item.
        if query.universe > sinopia_ir::Generics::UNIVERSE {
            return Some(
                "whether it applies depends on lifetimes, which dispatch cannot see".to_owned(),
            );
        }
        let environment = self.scope.dispatch_environment(db);
        Some(miss_text(db, &explain_miss(db, &mut solver, &environment, missed, args)))
    }
}
