//! The steps for a bound: which impls were tried, and how each came out.

use sinopia_engine::QueryGoal;
use sinopia_engine::proof::TableId;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{DomainGoal, Impl, Ir, Owner, TraitRef, WhereClause, term};
use sinopia_lower::locate;
use sinopia_rules::{ImplKind, Solver, goals, impls_matching};

use super::StepKind;
use super::builder::{Reader, Way};
use super::drafts::{Draft, Id, Weight};
use crate::host::impls_in_view;
use crate::queries::solve::Verdict;

/// Impls for other types are listed only if the trait has this few.
const MAX_OTHERS: usize = 6;

impl<'a> Reader<'a> {
    pub(super) fn bound(&mut self, id: TableId) -> Draft {
        let (result, subject) = (self.verdict(id), self.subject_text(id));
        let mut ways = self.ways(id);
        ways.retain(|it| !it.fails_at_head());
        let text = format!("{subject} {}", self.fate(id));
        let (way, text) = match (&ways[..], result) {
            ([], Verdict::No) => return self.unmatched(id, text),
            ([first, ..], Verdict::Yes) if self.has_one_answer(id) => {
                (first, format!("{subject}, by {}", self.words.source(first.label)))
            }
            ([only], Verdict::No) => {
                (only, format!("{subject} fails through {}", self.words.source(only.label)))
            }
            ([only], Verdict::Ambiguous) => {
                (only, format!("{text}, through {}", self.words.source(only.label)))
            }
            _ => {
                let children = self.candidates(&ways, Reader::candidate);
                let several = if result == Verdict::Yes { " in several ways" } else { "" };
                return Draft::new(StepKind::Goal, result, text + several).under(children);
            }
        };
        let told = if result == Verdict::Yes { &way.attempts[..1] } else { &way.attempts };
        let children = self.premises(told);
        Draft { kind: StepKind::Goal, result, text, ..self.about_way(way).under(children) }
    }

    /// The step for a bound that no clause even matches.
    fn unmatched(&mut self, id: TableId, text: String) -> Draft {
        let step = |why: &str| Draft::new(StepKind::Goal, Verdict::No, format!("{text}: {why}"));
        let QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(goal))) =
            self.table(id).query.goal
        else {
            return step("nothing in scope says so");
        };
        let obstacles = self.obstacles(id, goal);
        let why = match obstacles.first() {
            Some((_, ImplKind::Negative)) => "a negative impl rules it out",
            Some(_) => "only a `default impl` matches, and that implements nothing",
            None if is_generic(goal) => "no impl matches, and nothing in scope assumes it",
            None => "no impl matches",
        };
        step(why).under(self.bystanders(goal, &obstacles))
    }

    /// A candidate with its rule and its place, and no text yet.
    fn about_way(&self, way: &Way<'a>) -> Draft {
        let draft = Draft::new(StepKind::Candidate, way.result, "").by(way.label.rule);
        match way.label.origin {
            Some(owner @ Owner::Impl(_)) => draft.about(owner, None),
            _ => draft,
        }
    }

    pub(super) fn candidate(&mut self, way: &Way<'a>) -> Draft {
        let fate = match way.result {
            Verdict::Yes => "applies",
            Verdict::No => "does not apply",
            Verdict::Ambiguous => "may apply",
        };
        let source = self.words.source(way.label);
        let text = match way.label.origin {
            Some(Owner::Impl(_)) => format!("{source} {fate}"),
            _ => format!("by {source}"),
        };
        let children = self.premises(&way.attempts);
        // With nothing under it, it adds nothing to what the goal above says.
        let weight = if children.is_empty() { Weight::Aside } else { Weight::Ordinary };
        Draft { text, ..self.about_way(way).under(children).weighing(weight) }
    }

    /// The impls that apply to `goal` and do not implement its trait.
    fn obstacles(&self, id: TableId, goal: TraitRef) -> Vec<(Impl, ImplKind)> {
        let (db, query) = (self.db, &self.table(id).query);
        let Some(trait_id) = term::trait_of(&goal).filter(|_| query.variables.is_empty()) else {
            return Vec::new();
        };
        let krate = self.scope.krate(db);
        let mut solver = Solver::new(db, krate);
        let matching = impls_matching(db, krate, trait_id, goal.substitution.as_slice(Ir));
        let idle = matching
            .into_iter()
            .filter(|it| matches!(it.kind, ImplKind::Negative | ImplKind::Default));
        let applying = idle.filter(|it| {
            let applies = goals::applies_to(db, it.id, goal.substitution);
            let subject = QueryGoal::Formula(applies);
            solver.solve(&sinopia_ir::Query { goal: subject, ..(**query).clone() }).is_yes()
        });
        applying.map(|it| (it.id, it.kind)).collect()
    }

    /// The steps for the impls of the trait that do not prove `goal`.
    fn bystanders(&mut self, goal: TraitRef, obstacles: &[(Impl, ImplKind)]) -> Vec<Id> {
        let db = self.db;
        let Some(trait_id) = term::trait_of(&goal) else { return Vec::new() };
        let implements =
            |id: Impl| sinopia_lower::impl_data(db, id).as_ref().is_some_and(|it| it.is_complete());
        let others = impls_in_view(db, self.scope.krate(db), trait_id);
        let others: Vec<_> = others.filter(|it| obstacles.is_empty() && implements(*it)).collect();
        let listed = others.iter().filter(|_| others.len() <= MAX_OTHERS);
        let told = obstacles.iter().map(|(id, kind)| match kind {
            ImplKind::Negative => (id, "applies"),
            _ => (id, "applies, but only provides items"),
        });
        let steps = told.chain(listed.map(|it| (it, "is for other types"))).map(|(id, fate)| {
            let text = format!("`{}` {fate}", locate::impl_text(db, *id));
            let draft = Draft::new(StepKind::Candidate, Verdict::No, text);
            self.outline.add(draft.about(Owner::Impl(*id), None).weighing(Weight::Aside))
        });
        steps.collect()
    }
}

fn is_generic(goal: TraitRef) -> bool {
    term::has(&term::erase_lifetimes(goal), TypeFlags::PLACEHOLDERS | TypeFlags::RIGID)
}
