//! The walk over the engine's record: which tables and premises are worth a step.

use chalk_ir::PlaceholderIndex;
use chalk_ir::fold::TypeFoldable;
use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_engine::proof::{self, Outcome, Premise, TableId};
use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};
use sinopia_engine::{MaybeCause, QueryGoal};
use sinopia_ir::{AliasTy, DefId, DomainGoal, GoalData, Ir, Owner, Predicate, WhereClause};
use sinopia_rules::{ClauseLabel, Rule};
use sinopia_source::Db;

use super::StepKind;
use super::describe::Words;
use super::drafts::{Draft, Id, Outline, Weight};
use crate::queries::solve::{Verdict, doubt_text};
use crate::scope::Scope;

pub(super) type Attempt = proof::Attempt<Ir, ClauseLabel>;
pub(super) type Table = proof::Table<Ir, ClauseLabel>;

/// Past this many steps, goals get a verdict and no more.
const MAX_STEPS: usize = 2_000;
/// The levels of an overflowing search that are enough to show its pattern.
const OVERFLOW_LEVELS: usize = 4;
/// The ways to prove one goal that are listed.
const MAX_CANDIDATES: usize = 12;

pub(super) struct Reader<'a> {
    pub(super) db: &'a dyn Db,
    pub(super) scope: Scope,
    pub(super) words: Words<'a>,
    pub(super) outline: Outline,
    tables: &'a [Table],
    /// Why the search as a whole is undecided, which is all there is to say of an unfinished table.
    doubt: MaybeCause,
    told: FxHashMap<TableId, Id>,
    /// The tables being told, outermost first.
    open: Vec<TableId>,
}

/// The attempts of a table that began with one clause.
pub(super) struct Way<'a> {
    pub(super) label: ClauseLabel,
    pub(super) result: Verdict,
    /// Those that came out as the way did.
    pub(super) attempts: Vec<&'a Attempt>,
}

impl Way<'_> {
    pub(super) fn fails_at_head(&self) -> bool {
        self.attempts.iter().all(|it| it.premises.is_empty() && it.outcome == Outcome::Mismatch)
    }
}

fn rank(verdict: Verdict) -> u8 {
    match verdict {
        Verdict::Yes => 0,
        Verdict::Ambiguous => 1,
        Verdict::No => 2,
    }
}

impl<'a> Reader<'a> {
    pub(super) fn new(
        db: &'a dyn Db,
        scope: Scope,
        proof: &'a proof::Proof<Ir, ClauseLabel>,
        doubt: MaybeCause,
        names: &'a [(PlaceholderIndex, String)],
    ) -> Self {
        Reader {
            db,
            scope,
            words: Words { db, scope, names },
            outline: Outline::default(),
            tables: &proof.tables,
            doubt,
            told: FxHashMap::default(),
            open: Vec::new(),
        }
    }

    pub(super) fn table(&self, id: TableId) -> &'a Table {
        &self.tables[id.0]
    }

    pub(super) fn verdict(&self, id: TableId) -> Verdict {
        let table = self.table(id);
        let is_sure =
            |it: &Attempt| matches!(it.outcome, Outcome::Derived(_, doubt) if doubt.is_empty());
        match table.answers.as_deref() {
            Some([]) => Verdict::No,
            Some(all) if all.iter().any(|(_, doubt)| doubt.is_empty()) => Verdict::Yes,
            None if id.0 > 0 && table.attempts.iter().any(is_sure) => Verdict::Yes,
            _ => Verdict::Ambiguous,
        }
    }

    pub(super) fn has_one_answer(&self, id: TableId) -> bool {
        let table = self.table(id);
        let derived = table.attempts.iter().filter_map(|it| match &it.outcome {
            Outcome::Derived(answer, _) => Some(answer),
            _ => None,
        });
        table.answers.as_ref().map_or_else(|| derived.clone().all_equal(), |it| it.len() == 1)
    }

    fn doubt_of(&self, id: TableId) -> MaybeCause {
        match &self.table(id).answers {
            Some(answers) => answers.iter().map(|(_, doubt)| *doubt).collect(),
            None => self.doubt,
        }
    }

    /// How a sentence about table `id` ends.
    pub(super) fn fate(&self, id: TableId) -> String {
        match self.verdict(id) {
            Verdict::Yes => "holds".to_owned(),
            Verdict::No => "does not hold".to_owned(),
            Verdict::Ambiguous if self.doubt_of(id).intersects(MaybeCause::OVERFLOW) => {
                "is undecided".to_owned()
            }
            Verdict::Ambiguous => format!("is undecided: {}", self.why_undecided(id)),
        }
    }

    fn why_undecided(&self, id: TableId) -> String {
        doubt_text(self.db, self.scope.krate(self.db), self.doubt_of(id)).1
    }

    /// A term of the table's goal, with what its only answer says of the variables.
    pub(super) fn answered<V: TypeFoldable<Ir>>(&self, id: TableId, value: V) -> V {
        let Some([(answer, _)]) = self.table(id).answers.as_deref() else { return value };
        rewrite(Ir, value, TypeFlags::VARIABLES, |leaf, _| match leaf {
            Leaf::Variable(var) => answer.values.get(var.index() as usize).copied(),
            _ => None,
        })
    }

    fn premise_verdict(&self, premise: Premise) -> Verdict {
        match premise {
            Premise::Holds(id) => self.verdict(id),
            Premise::Fails(id) => match self.verdict(id) {
                Verdict::No => Verdict::Yes,
                Verdict::Yes if self.table(id).query.outputs == 0 => Verdict::No,
                _ => Verdict::Ambiguous,
            },
        }
    }

    fn attempt_verdict(&self, attempt: &Attempt) -> Verdict {
        // A premise on a cycle was assumed, and may have turned out false since.
        let is_undone = attempt.premises.iter().any(|it| self.premise_verdict(*it) == Verdict::No);
        match attempt.outcome {
            Outcome::Derived(_, doubt) if !is_undone && doubt.is_empty() => Verdict::Yes,
            Outcome::Derived(..) if !is_undone => Verdict::Ambiguous,
            _ => Verdict::No,
        }
    }

    /// The ways that were tried for a table: the best first, and of those that failed, the ones
    /// that got furthest.
    pub(super) fn ways(&self, id: TableId) -> Vec<Way<'a>> {
        let mut by_clause = IndexMap::<(Rule, Option<Owner>), Vec<_>>::new();
        for attempt in &self.table(id).attempts {
            if let Some(label) = attempt.clauses.first() {
                by_clause.entry((label.rule, label.origin)).or_default().push(attempt);
            }
        }
        let ways = by_clause.into_iter().map(|((rule, origin), attempts)| {
            let (result, attempts) = self.best(attempts);
            Way { label: ClauseLabel { rule, origin }, result, attempts }
        });
        let mut ways: Vec<_> = ways.collect();
        ways.sort_by_key(|it| {
            let is_circular = it.attempts.iter().all(|it| self.is_circular(it));
            (rank(it.result), it.fails_at_head(), is_circular)
        });
        ways
    }

    fn best(&self, mut attempts: Vec<&'a Attempt>) -> (Verdict, Vec<&'a Attempt>) {
        let verdicts = attempts.iter().map(|it| self.attempt_verdict(it));
        let result = verdicts.min_by_key(|it| rank(*it)).unwrap_or(Verdict::Ambiguous);
        attempts.retain(|it| self.attempt_verdict(it) == result);
        attempts.truncate(MAX_CANDIDATES);
        (result, attempts)
    }

    fn is_circular(&self, attempt: &Attempt) -> bool {
        attempt.premises.iter().any(|it| matches!(it, Premise::Holds(id) if self.open.contains(id)))
    }

    /// A step for each way, and one for those that are too many.
    pub(super) fn candidates(
        &mut self,
        ways: &[Way<'a>],
        mut tell: impl FnMut(&mut Self, &Way<'a>) -> Draft,
    ) -> Vec<Id> {
        let mut steps = Vec::new();
        for way in ways.iter().take(MAX_CANDIDATES) {
            let draft = tell(self, way);
            steps.push(self.outline.add(draft));
        }
        if let Some(next) = ways.get(MAX_CANDIDATES) {
            let text = format!("and {} more", ways.len() - MAX_CANDIDATES);
            steps.push(self.aside(next.result, text));
        }
        steps
    }

    pub(super) fn aside(&mut self, result: Verdict, text: String) -> Id {
        self.outline.add(Draft::new(StepKind::Note, result, text).weighing(Weight::Aside))
    }

    /// The step for the query itself, which the user wrote as `text`.
    pub(super) fn root(&mut self, text: &str) -> Id {
        const ROOT: TableId = TableId(0);
        if let QueryGoal::Atom(_) = self.table(ROOT).query.goal {
            return self.goal(ROOT);
        }
        let result = self.verdict(ROOT);
        let (_, attempts) = self.best(self.table(ROOT).attempts.iter().collect());
        let children = self.premises(&attempts);
        match children[..] {
            [only] if self.outline[only].result == result && self.is_whole(only, &attempts) => only,
            _ => {
                let is_mismatch = |it: &&Attempt| it.outcome == Outcome::Mismatch;
                let why = match result {
                    _ if !children.is_empty() => String::new(),
                    Verdict::No if attempts.iter().any(is_mismatch) => {
                        ": the types differ".to_owned()
                    }
                    Verdict::Ambiguous if self.doubt.intersects(MaybeCause::OVERFLOW) => {
                        format!(": {}", self.why_undecided(ROOT))
                    }
                    _ => String::new(),
                };
                let text = format!("`{}` {}{why}", text.trim(), self.fate(ROOT));
                self.outline.add(Draft::new(StepKind::Goal, result, text).under(children))
            }
        }
    }

    /// Whether `step` says all that the attempts at the root do.
    fn is_whole(&self, step: Id, attempts: &[&Attempt]) -> bool {
        self.outline[step].kind == StepKind::Goal
            && attempts.iter().all(|it| it.premises.len() == 1)
    }

    /// The steps for the premises that made these attempts come out as they did.
    pub(super) fn premises(&mut self, attempts: &[&Attempt]) -> Vec<Id> {
        let mut steps = Vec::new();
        for attempt in attempts {
            let result = self.attempt_verdict(attempt);
            for (n, &premise) in attempt.premises.iter().enumerate() {
                let is_last = n + 1 == attempt.premises.len();
                let verdict = self.premise_verdict(premise);
                let step = match premise {
                    Premise::Holds(id) if is_last && attempt.outcome == Outcome::Mismatch => {
                        Some(self.misfit(id, attempt.wanted.as_ref()))
                    }
                    Premise::Holds(id) if self.is_trivial(id) && result == Verdict::Yes => {
                        self.revelation(id)
                    }
                    Premise::Holds(id) if self.is_trivial(id) => None,
                    // A normal form is how the later premises came by their types.
                    Premise::Holds(id) if verdict == Verdict::Yes && self.is_projection(id) => {
                        Some(self.goal(id))
                    }
                    _ if verdict != result && !(is_last && result == Verdict::No) => None,
                    Premise::Holds(id) => Some(self.goal(id)),
                    Premise::Fails(id) => self.negation(id, verdict),
                };
                steps.extend(step.filter(|it| !steps.contains(it)));
            }
        }
        steps
    }

    fn is_projection(&self, id: TableId) -> bool {
        matches!(self.table(id).query.goal, QueryGoal::Atom(DomainGoal::Normalize(_)))
    }

    /// Whether a table holds for a reason that nobody needs to be told. What the user asked for in
    /// so many words never is.
    fn is_trivial(&self, id: TableId) -> bool {
        let is_plain = |it: &Attempt| {
            it.premises.is_empty()
                && it.clauses.first().is_some_and(|it| it.rule == Rule::AutoFromComponents)
        };
        self.verdict(id) == Verdict::Yes
            && match &self.table(id).query.goal {
                QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(it))) => {
                    match it.trait_id.0 {
                        DefId::Trait(id) if self.is_sized(id) => !self.open.is_empty(),
                        DefId::Trait(_) => {
                            !self.open.is_empty() && self.table(id).attempts.iter().any(is_plain)
                        }
                        id => id != DefId::Predicate(Predicate::Supplies),
                    }
                }
                QueryGoal::Atom(DomainGoal::Normalize(_)) | QueryGoal::Formula(_) => false,
                QueryGoal::Atom(DomainGoal::Holds(_)) => !self.open.is_empty(),
                QueryGoal::Atom(_) => true,
            }
    }

    fn is_sized(&self, id: hir_def::TraitId) -> bool {
        sinopia_lower::trait_data(self.db, id).builtin == Some(sinopia_ir::BuiltinTrait::Sized)
    }

    /// The step for a table, which is made once.
    pub(super) fn goal(&mut self, id: TableId) -> Id {
        if let Some(step) = self.told.get(&id) {
            return *step;
        }
        let (result, subject) = (self.verdict(id), &self.table(id).query.goal);
        let brief = |this: &mut Self, rest: &str| {
            let text = format!("{} {rest}", this.subject_text(id));
            this.outline.add(Draft::new(StepKind::Goal, result, text))
        };
        if self.open.contains(&id) {
            return brief(
                self,
                match result {
                    Verdict::Yes => "is being proved above, and may be assumed meanwhile",
                    _ => "is being proved above, and cannot rest on itself",
                },
            );
        }
        let overflows = |it: TableId| self.doubt_of(it).intersects(MaybeCause::OVERFLOW);
        if result == Verdict::Ambiguous && overflows(id) && self.open.len() >= OVERFLOW_LEVELS {
            return brief(self, &format!("and so on, into an {}", self.why_undecided(id)));
        }
        if self.outline.len() >= MAX_STEPS {
            return brief(self, &format!("{} (the explanation stops here)", self.fate(id)));
        }
        self.open.push(id);
        let draft = match subject {
            QueryGoal::Atom(DomainGoal::Normalize(chalk_ir::Normalize {
                alias: AliasTy::Projection(projection),
                ty,
            })) => self.projection(id, *projection, *ty),
            QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(it)))
                if let DefId::Predicate(predicate) = it.trait_id.0 =>
            {
                self.predicate(id, predicate, it.substitution.as_slice(Ir))
            }
            QueryGoal::Atom(_) => self.bound(id),
            QueryGoal::Formula(_) => {
                let (_, attempts) = self.best(self.table(id).attempts.iter().collect());
                let text = format!("{} {}", self.subject_text(id), self.fate(id));
                let children = self.premises(&attempts);
                match children[..] {
                    [only] if self.is_whole(only, &attempts) => self.outline[only].clone(),
                    _ => Draft::new(StepKind::Goal, result, text).under(children),
                }
            }
        };
        self.open.pop();
        let step = self.outline.add(draft);
        self.told.insert(id, step);
        step
    }

    pub(super) fn subject_text(&self, id: TableId) -> String {
        match &self.table(id).query.goal {
            QueryGoal::Atom(DomainGoal::Normalize(it)) => {
                self.words.code(self.answered(id, it.alias), |printer, it| printer.alias(it))
            }
            QueryGoal::Atom(it) => {
                self.words.code(self.answered(id, *it), |printer, it| printer.atom(it))
            }
            QueryGoal::Formula(it) => self.words.code(it.clone(), |printer, it| printer.goal(it)),
        }
    }

    /// The step for `not { .. }`: one of specialization's guards, or the user's own.
    fn negation(&mut self, id: TableId, result: Verdict) -> Option<Id> {
        if let Some((inner, predicate, args)) = self.as_predicate(id) {
            let draft = self.guard(inner, predicate, args, result)?;
            return Some(self.outline.add(draft));
        }
        let text = match result {
            Verdict::Yes => format!("{} fails, as `not` asks", self.subject_text(id)),
            Verdict::No => format!("{} holds, and `not` asks that it fail", self.subject_text(id)),
            Verdict::Ambiguous => format!("{} may or may not fail", self.subject_text(id)),
        };
        let inner = self.goal(id);
        Some(self.outline.add(Draft::new(StepKind::Goal, result, text).under([inner])))
    }

    /// The table of one of the rules' own predicates, which a formula may have wrapped.
    pub(super) fn as_predicate(
        &self,
        id: TableId,
    ) -> Option<(TableId, Predicate, &'a [sinopia_ir::GenericArg])> {
        match &self.table(id).query.goal {
            QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(it)))
                if let DefId::Predicate(predicate) = it.trait_id.0 =>
            {
                Some((id, predicate, it.substitution.as_slice(Ir)))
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
