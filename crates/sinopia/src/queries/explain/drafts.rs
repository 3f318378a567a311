//! Collects the steps as they are built, then numbers them and picks the root causes.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_ir::{AssocItem, Impl, Owner};
use sinopia_lower::locate;
use sinopia_rules::Rule;
use sinopia_source::Db;

use super::{Step, StepKind};
use crate::data::Place;
use crate::queries::solve::Verdict;

/// The most root causes reported. A longer list would bury the real one.
const MAX_CAUSES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct DraftId(usize);

/// Whether a step can be reported as a root cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CauseRole {
    /// The step is a cause if it has the same result as the root, and none of its children is a
    /// cause or leads to one.
    IfDeepest,
    /// The step is a cause of any failure above it, even if the step itself holds.
    Always,
    /// The step is never a cause.
    Never,
}

/// A [`Step`] that has not been numbered yet.
#[derive(Clone, Debug)]
pub(super) struct Draft {
    pub(super) kind: StepKind,
    pub(super) result: Verdict,
    pub(super) text: String,
    pub(super) rule: Option<Rule>,
    /// The trait or impl that the step is about, and the definition in it.
    pub(super) subject: Option<(Owner, Option<AssocItem>)>,
    pub(super) children: Vec<DraftId>,
    pub(super) cause_role: CauseRole,
}

impl Draft {
    pub(super) fn new(kind: StepKind, result: Verdict, text: impl Into<String>) -> Draft {
        let (text, cause_role) = (text.into(), CauseRole::IfDeepest);
        Draft { kind, result, text, rule: None, subject: None, children: Vec::new(), cause_role }
    }

    pub(super) fn with_children(self, children: impl IntoIterator<Item = DraftId>) -> Draft {
        Draft { children: children.into_iter().unique().collect(), ..self }
    }

    pub(super) fn with_rule(self, rule: Rule) -> Draft {
        Draft { rule: Some(rule), ..self }
    }

    pub(super) fn with_subject(self, owner: Owner, member: Option<&AssocItem>) -> Draft {
        Draft { subject: Some((owner, member.cloned())), ..self }
    }

    fn impl_id(&self) -> Option<Impl> {
        match self.subject {
            Some((Owner::Impl(id), _)) => Some(id),
            _ => None,
        }
    }

    pub(super) fn with_cause_role(self, cause_role: CauseRole) -> Draft {
        Draft { cause_role, ..self }
    }
}

/// An arena of drafts. Those that cannot be reached from the root are left out of the explanation.
#[derive(Default)]
pub(super) struct Drafts {
    drafts: Vec<Draft>,
}

impl std::ops::Index<DraftId> for Drafts {
    type Output = Draft;

    fn index(&self, id: DraftId) -> &Draft {
        &self.drafts[id.0]
    }
}

impl Drafts {
    pub(super) fn add(&mut self, draft: Draft) -> DraftId {
        self.drafts.push(draft);
        DraftId(self.drafts.len() - 1)
    }

    pub(super) fn len(&self) -> usize {
        self.drafts.len()
    }

    /// The impls that `root` and its descendants are about.
    pub(super) fn impls(&self, root: DraftId) -> Vec<Impl> {
        self.preorder(root, |_| true).iter().filter_map(|it| self[*it].impl_id()).unique().collect()
    }

    /// Numbers `root` and its descendants in preorder. Returns those steps, and the ids of the root
    /// causes. `graph` has the impl of each node of the explanation's graph.
    pub(super) fn finish(
        &self,
        db: &dyn Db,
        root: DraftId,
        graph: &[Impl],
    ) -> (Vec<Step>, Vec<usize>) {
        let order = self.preorder(root, |_| true);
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

    /// `root` and its descendants in preorder, each once. The children of a step are visited only
    /// if `should_descend` accepts the step.
    fn preorder(&self, root: DraftId, should_descend: impl Fn(&Draft) -> bool) -> Vec<DraftId> {
        let (mut order, mut seen, mut stack) = (Vec::new(), FxHashSet::default(), vec![root]);
        while let Some(id) = stack.pop() {
            if seen.insert(id) {
                order.push(id);
                stack.extend(self[id].children.iter().rev().filter(|_| should_descend(&self[id])));
            }
        }
        order
    }

    fn causes(&self, root: DraftId) -> Vec<DraftId> {
        let result = self[root].result;
        if result == Verdict::Yes {
            return Vec::new();
        }
        let has_same_result =
            |it: &Draft| it.result == result && it.cause_role == CauseRole::IfDeepest;
        let can_be_cause =
            |it: &DraftId| has_same_result(&self[*it]) || self[*it].cause_role == CauseRole::Always;
        let mut causes = self.preorder(root, has_same_result);
        causes.retain(|id| {
            self[*id].cause_role == CauseRole::Always
                || (can_be_cause(id) && !self[*id].children.iter().any(can_be_cause))
        });
        causes.sort_by_key(|it| self[*it].cause_role != CauseRole::Always);
        causes.into_iter().unique_by(|it| &self[*it].text).take(MAX_CAUSES).collect()
    }
}
