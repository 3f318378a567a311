//! Steps as they are gathered, and their final order.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_ir::{AssocItem, Impl, Owner};
use sinopia_lower::locate;
use sinopia_rules::Rule;
use sinopia_source::Db;

use super::{Step, StepKind};
use crate::data::Place;
use crate::queries::solve::Verdict;

/// More would no longer be "the root cause".
const MAX_CAUSES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Id(usize);

/// What a step means for the search for root causes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Weight {
    /// It is a cause if it fails and nothing under it is one.
    Ordinary,
    /// It is a cause of any failure above it, though it is true itself.
    Telling,
    /// It is never a cause.
    Aside,
}

#[derive(Clone, Debug)]
pub(super) struct Draft {
    pub(super) kind: StepKind,
    pub(super) result: Verdict,
    pub(super) text: String,
    pub(super) rule: Option<Rule>,
    /// The trait or impl that it speaks of, and the definition in it.
    pub(super) subject: Option<(Owner, Option<AssocItem>)>,
    pub(super) children: Vec<Id>,
    pub(super) weight: Weight,
}

impl Draft {
    pub(super) fn new(kind: StepKind, result: Verdict, text: impl Into<String>) -> Draft {
        let (text, weight) = (text.into(), Weight::Ordinary);
        Draft { kind, result, text, rule: None, subject: None, children: Vec::new(), weight }
    }

    pub(super) fn under(self, children: impl IntoIterator<Item = Id>) -> Draft {
        Draft { children: children.into_iter().unique().collect(), ..self }
    }

    pub(super) fn by(self, rule: Rule) -> Draft {
        Draft { rule: Some(rule), ..self }
    }

    pub(super) fn about(self, owner: Owner, member: Option<&AssocItem>) -> Draft {
        Draft { subject: Some((owner, member.cloned())), ..self }
    }

    fn impl_id(&self) -> Option<Impl> {
        match self.subject {
            Some((Owner::Impl(id), _)) => Some(id),
            _ => None,
        }
    }

    pub(super) fn weighing(self, weight: Weight) -> Draft {
        Draft { weight, ..self }
    }
}

#[derive(Default)]
pub(super) struct Outline {
    drafts: Vec<Draft>,
}

impl std::ops::Index<Id> for Outline {
    type Output = Draft;

    fn index(&self, id: Id) -> &Draft {
        &self.drafts[id.0]
    }
}

impl Outline {
    pub(super) fn add(&mut self, draft: Draft) -> Id {
        self.drafts.push(draft);
        Id(self.drafts.len() - 1)
    }

    pub(super) fn len(&self) -> usize {
        self.drafts.len()
    }

    /// The impls that the steps under `root` speak of.
    pub(super) fn impls(&self, root: Id) -> Vec<Impl> {
        self.reading_order(root, |_| true)
            .iter()
            .filter_map(|it| self[*it].impl_id())
            .unique()
            .collect()
    }

    /// The steps under `root` in reading order, and the root causes among them.
    pub(super) fn finish(&self, db: &dyn Db, root: Id, graph: &[Impl]) -> (Vec<Step>, Vec<usize>) {
        let order = self.reading_order(root, |_| true);
        let numbers: FxHashMap<_, _> = order.iter().copied().zip(0..).collect();
        let steps = order.iter().map(|id| {
            let draft = &self[*id];
            let span = draft.subject.as_ref().map(|(owner, member)| match member {
                Some(member) => locate::assoc_item_span(db, *owner, member),
                None => locate::owner_span(db, *owner),
            });
            Step {
                id: numbers[id],
                kind: draft.kind,
                result: draft.result,
                text: draft.text.clone(),
                rule: draft.rule.map(|it| it.name().to_owned()),
                place: span.map(|it| Place::of(db, it)),
                graph_node: graph.iter().position(|it| draft.impl_id() == Some(*it)),
                children: draft.children.iter().map(|it| numbers[it]).collect(),
            }
        });
        (steps.collect(), self.causes(root).iter().map(|it| numbers[it]).collect())
    }

    /// The steps under `root`, each once, looking only inside those that `opens` accepts.
    fn reading_order(&self, root: Id, opens: impl Fn(&Draft) -> bool) -> Vec<Id> {
        let (mut order, mut seen, mut stack) = (Vec::new(), FxHashSet::default(), vec![root]);
        while let Some(id) = stack.pop() {
            if seen.insert(id) {
                order.push(id);
                stack.extend(self[id].children.iter().rev().filter(|_| opens(&self[id])));
            }
        }
        order
    }

    fn causes(&self, root: Id) -> Vec<Id> {
        let result = self[root].result;
        if result == Verdict::Yes {
            return Vec::new();
        }
        let shares_fate = |it: &Draft| it.result == result && it.weight == Weight::Ordinary;
        let leads_on = |it: &Id| shares_fate(&self[*it]) || self[*it].weight == Weight::Telling;
        let mut causes = self.reading_order(root, shares_fate);
        causes.retain(|it| {
            self[*it].weight == Weight::Telling
                || (leads_on(it) && !self[*it].children.iter().any(leads_on))
        });
        causes.sort_by_key(|it| self[*it].weight != Weight::Telling);
        causes.into_iter().unique_by(|it| &self[*it].text).take(MAX_CAUSES).collect()
    }
}
