//! Calls a literal: finds or creates its table, and resumes the strand with that table's result.

use std::sync::Arc;

use chalk_ir::cast::Cast;
use chalk_ir::{AliasEq, AliasTy, DomainGoal, GenericArg, GoalData, Normalize, Ty, WhereClause};

use super::strand::{Caller, Literal, Stall, Strand, Subgoal};
use super::table::{AnswerStatus, Consumer, DelayedLiteral, State};
use super::{AnswerMode, CachePolicy, Context, Forest, Task, trace};
use crate::cache::CompleteTable;
use crate::infer::{InferenceTable, OriginalValues, Unifier};
use crate::program::{CycleKind, Dialect, Negation, Program, Strategy};
use crate::proof::{Outcome, Premise, TableId};
use crate::query::{Answer, MaybeCause, Query, QueryGoal, QueryHash};
use crate::terms::{Leaf, TypeFlags, TypeInfo, rewrite};

/// The strand, if it can continue. `None` if it has failed, or waits for a table.
type Next<P> = Option<Box<Strand<P>>>;

/// Folding this many nodes of a type costs about as much as one step.
const NODES_PER_STEP: u32 = 4;

/// How deep the expected value of an alias may be, and still prune the alias's enumeration although
/// the two share a variable. It decides only how the search goes.
const MAX_TIED_VALUE_DEPTH: u16 = 4;

/// Continues as if the incomplete table `id` had an answer, or for a negative literal had none.
fn delay_literal<P: Program>(
    mut caller: Caller<P>,
    id: TableId,
    is_positive: bool,
) -> Box<Strand<P>> {
    trace::assume(id, is_positive);
    let delayed =
        if is_positive { DelayedLiteral::Positive(id) } else { DelayedLiteral::Negative(id) };
    caller.strand.stall(&caller.literal, Stall::Delayed(delayed));
    caller.strand
}

impl<P: Program> Forest<'_, '_, P> {
    /// Runs a strand until it ends or has to wait.
    pub(super) fn run(&mut self, mut strand: Box<Strand<P>>) {
        if !self.table(strand.table).wants_answers() {
            return;
        }
        while self.steps <= self.context.limits.fuel {
            if strand.pending.is_empty() {
                strand.wake();
            }
            if P::DIALECT == Dialect::Eager && !strand.constraints.is_empty() {
                self.select_constraints(&mut strand);
            }
            let Some(literal) = self.select(&mut strand) else { return self.conclude(strand) };
            self.steps += 1;
            let Some(next) = self.call_literal(strand, literal) else { return };
            strand = next;
        }
    }

    /// Whether a term is within the size limits. If canonicalizing it needs a fold, this also
    /// charges fuel for that.
    pub(super) fn check_size(&mut self, info: TypeInfo) -> bool {
        let limits = &self.context.limits;
        if info.has(TypeFlags::VARIABLES | TypeFlags::INNER_PLACEHOLDERS) {
            self.steps += u64::from(info.size.min(limits.type_size) / NODES_PER_STEP);
        }
        info.size <= limits.type_size && info.depth <= limits.type_depth
    }

    /// Whether the `value` that is expected of `alias` is deep, and contains one of its variables.
    /// A recursive impl makes such a value deeper in each call, so no table would ever be used
    /// twice. The alias is then called with any value, and its answers are compared afterwards.
    fn is_growing_value(&self, alias: &AliasTy<P::I>, value: &Ty<P::I>) -> bool {
        let variables_in = |term: GenericArg<P::I>| {
            let mut found = Vec::new();
            rewrite(self.terms, term, TypeFlags::VARIABLES, |leaf, _| {
                found.extend(matches!(leaf, Leaf::Variable(_)).then_some(leaf));
                None
            });
            found
        };
        let i = self.interner();
        TypeInfo::of_ty(self.terms, value).depth > MAX_TIED_VALUE_DEPTH && {
            let inputs = variables_in(alias.clone().intern(i).cast(i));
            variables_in(value.clone().cast(i)).iter().any(|it| inputs.contains(it))
        }
    }

    /// The query for a literal whose variables are resolved.
    pub(super) fn canonicalize_literal(
        &self,
        infer: &InferenceTable<P::Terms>,
        literal: &Literal<P::I>,
    ) -> (Query<P::I>, OriginalValues<P::I>) {
        let program = &self.context.program;
        let atom = |goal: &DomainGoal<P::I>| {
            let other_environment = program.environment_for(&literal.environment, goal);
            let environment = other_environment.as_ref().unwrap_or(&literal.environment);
            let mut goal = goal.clone();
            if P::DIALECT == Dialect::Eager
                && let DomainGoal::Holds(WhereClause::AliasEq(AliasEq { alias, ty })) = goal
            {
                if program.strategy(environment) == Strategy::Merge
                    || !TypeInfo::of_alias(self.terms, &alias).has(TypeFlags::VARIABLES)
                    || self.is_growing_value(&alias, &ty)
                {
                    return infer.canonicalize_normalize(environment, alias, &ty);
                }
                goal = DomainGoal::Normalize(Normalize { alias, ty });
            }
            let info = TypeInfo::of_atom(self.terms, &goal);
            infer.canonicalize_atom(environment, goal, info)
        };
        let goal = match &literal.subgoal {
            Subgoal::Positive(goal) => return atom(goal),
            Subgoal::Negative(goal) => goal,
        };
        let info = TypeInfo::of(self.terms, goal);
        if info.has(TypeFlags::PLACEHOLDERS) && program.negation(goal) == Negation::Universal {
            let (query, original_values) =
                infer.canonicalize_query(&literal.environment, goal.clone());
            return (query.invert(self.terms), original_values);
        }
        let is_ground = !info
            .join(TypeInfo::of_environment(self.terms, &literal.environment))
            .has(TypeFlags::VARIABLES)
            && !info.has(TypeFlags::ALIASES);
        match goal.data(self.interner()) {
            GoalData::DomainGoal(goal @ DomainGoal::Holds(WhereClause::Implemented(_)))
                if is_ground =>
            {
                atom(goal)
            }
            _ => infer.canonicalize_query(&literal.environment, goal.clone()),
        }
    }

    fn answer_mode(&self, query: &Query<P::I>) -> AnswerMode {
        let has_input_variables = match &query.goal {
            QueryGoal::Formula(_) => return AnswerMode::Merged,
            QueryGoal::Atom(DomainGoal::Normalize(goal)) if P::DIALECT == Dialect::Eager => {
                TypeInfo::of_alias(self.terms, &goal.alias).has(TypeFlags::VARIABLES)
            }
            QueryGoal::Atom(DomainGoal::Holds(WhereClause::AliasEq(goal)))
                if self.context.program.prefers_one_value() =>
            {
                TypeInfo::of_alias(self.terms, &goal.alias).has(TypeFlags::VARIABLES)
            }
            QueryGoal::Atom(_) => query.outputs > 0,
        };
        match self.context.program.strategy(&query.environment) {
            Strategy::Enumerate if has_input_variables => AnswerMode::Streamed,
            Strategy::Enumerate | Strategy::Merge => AnswerMode::Merged,
        }
    }

    fn call_literal(&mut self, mut strand: Box<Strand<P>>, literal: Literal<P::I>) -> Next<P> {
        let info = match &literal.subgoal {
            Subgoal::Positive(goal) => TypeInfo::of_atom(self.terms, goal),
            Subgoal::Negative(goal) => TypeInfo::of(self.terms, goal),
        };
        let available_depth = match strand.available_depth.checked_sub(1) {
            Some(available_depth) if self.check_size(info) => available_depth,
            available_depth => {
                let cause =
                    if available_depth.is_some() { MaybeCause::SIZE } else { MaybeCause::DEPTH };
                trace::overflow(cause);
                self.is_near_depth_limit |= cause == MaybeCause::DEPTH;
                self.table_mut(strand.table).is_uncacheable = true;
                strand.stall(&literal, Stall::Ambiguous(cause));
                return Some(strand);
            }
        };
        let (query, original_values) = self.canonicalize_literal(&strand.infer, &literal);
        if self.awaits_cyclic_answer(&strand) && self.answer_mode(&query) == AnswerMode::Streamed {
            // Enumerating values for those variables may never end, and the cycle may still turn
            // out to prove nothing.
            self.table_mut(strand.table).is_uncacheable = true;
            strand.stall(&literal, Stall::Ambiguous(MaybeCause::FLOUNDERED));
            return Some(strand);
        }
        let mut caller = Caller { strand, literal, original_values };
        let hash = query.query_hash();
        if let Some(id) = self.local_table(hash, &query, available_depth) {
            trace::reuse(&self.context.program, Some(id), &query);
            record_premise(&mut caller, id);
            if let State::Complete(table) = &self.tables[id.0].state {
                self.reads.record_table(&table.deps);
            }
            return self.resume_with_table(caller, id);
        }
        if let Some(table) = self.cached_table(hash, &query, available_depth) {
            trace::reuse(&self.context.program, None, &query);
            self.reads.record_table(&table.deps);
            return self.resume_with_complete(caller, &table);
        }
        record_premise(&mut caller, TableId(self.tables.len()));
        let answer_mode = self.answer_mode(&query);
        self.push_table(query, Some(hash), answer_mode, available_depth, Some(caller));
        None
    }

    /// Whether the strand has delayed a literal on an inductive cycle, and that literal's table has
    /// no values for its variables yet.
    fn awaits_cyclic_answer(&self, strand: &Strand<P>) -> bool {
        strand.stalled.iter().any(|(_, stall)| {
            let Stall::Delayed(DelayedLiteral::Positive(id)) = stall else { return false };
            let table = self.table(*id);
            table.cycle_kind == CycleKind::Inductive
                && table.query.outputs > 0
                && table.entries.iter().all(|it| it.answer.is_trivial())
        })
    }

    /// The table that this search already has for `query`. One that overflowed is reused unless
    /// more than twice its depth is available, so that a goal is not retried at every depth.
    fn local_table(
        &self,
        hash: QueryHash,
        query: &Query<P::I>,
        available_depth: u32,
    ) -> Option<TableId> {
        let is_same = |&(other, id): &(_, _)| other == hash && *self.table(id).query == *query;
        let &(_, id) = self.index.find(hash.0, is_same)?;
        let table = self.table(id);
        let is_worth_retrying = |cause: MaybeCause| {
            cause.contains(MaybeCause::DEPTH) && available_depth / 2 > table.available_depth
        };
        match &table.state {
            State::Complete(complete)
                if complete.answers.iter().any(|(_, cause)| is_worth_retrying(*cause)) =>
            {
                None
            }
            State::Abandoned => None,
            _ => Some(id),
        }
    }

    /// The cache's table for `query`, if its dependencies are unchanged.
    fn cached_table(
        &mut self,
        hash: QueryHash,
        query: &Query<P::I>,
        available_depth: u32,
    ) -> Option<Arc<CompleteTable<P::I, P::Fact>>> {
        if self.cache_policy != CachePolicy::Shared {
            return None;
        }
        let Context { cache, verified, program, .. } = &mut *self.context;
        let table = cache.get(hash, query)?;
        verified.check(&table.deps, |fact| program.is_unchanged(fact)).then_some(())?;
        self.is_near_depth_limit |= table.height > available_depth;
        Some(table)
    }

    /// Resumes `caller` with the result of table `id`, which may be incomplete.
    pub(super) fn resume_with_table(&mut self, caller: Caller<P>, id: TableId) -> Next<P> {
        let owner = caller.strand.table;
        if let State::Complete(complete) = &self.table(id).state {
            let complete = complete.clone();
            let is_uncacheable = self.table(id).is_uncacheable;
            self.table_mut(owner).is_uncacheable |= is_uncacheable;
            return self.resume_with_complete(caller, &complete);
        }
        self.add_dependency(owner, id);
        // Calling a goal takes one level of depth, even if its table exists.
        self.table_mut(owner).height = self.table(owner).height.max(1);
        let is_positive = matches!(caller.literal.subgoal, Subgoal::Positive(_));
        // An inductive proof of a ground goal from itself adds nothing, whatever the rest of the
        // strand does.
        let table = self.table(id);
        if is_positive
            && owner == id
            && table.cycle_kind == CycleKind::Inductive
            && table.query.variables.is_empty()
        {
            return self.continue_if(caller, false);
        }
        // The answers that an incomplete table has so far depend on where its cycle was entered.
        // Goals with no outputs ignore those answers, and always delay. They then meet the same
        // subgoals from any entry point, so a search takes the same course whether they are cached
        // or not.
        if self.table(owner).is_yes_or_no() && self.table(id).is_yes_or_no() {
            return Some(delay_literal(caller, id, is_positive));
        }
        self.table_mut(owner).is_uncacheable = true;
        let table = self.table(id);
        if table.is_proved() || table.is_refuted() {
            return self.continue_if(caller, table.is_proved() == is_positive);
        }
        if is_positive && table.answer_mode == AnswerMode::Streamed {
            // A consumer finds only the answers that have a finite proof. Answers that rest on the
            // cycle itself need a delayed literal.
            match table.cycle_kind {
                CycleKind::Inductive => {
                    self.consume(caller, id);
                    return None;
                }
                CycleKind::Undecided => self.consume(caller.clone(), id),
                CycleKind::Coinductive => {}
            }
        }
        let table = self.table(id);
        if let [entry] = &table.entries[..]
            && is_positive
            && table.has_all_entries()
            && !entry.answer.is_trivial()
        {
            return self.resume_with_entry(caller, id, 0, AnswerStatus::Conditional);
        }
        Some(delay_literal(caller, id, is_positive))
    }

    /// Suspends `caller` as a consumer of the incomplete table `id`.
    fn consume(&mut self, caller: Caller<P>, id: TableId) {
        self.table_mut(caller.strand.table).suspended_strands += 1;
        self.table_mut(id).consumers.push(Consumer { caller, seen: 0, is_first_caller: false });
    }

    fn continue_if(&mut self, caller: Caller<P>, satisfied: bool) -> Next<P> {
        if let Subgoal::Negative(goal) = &caller.literal.subgoal {
            trace::guard(&self.context.program, goal, Some(satisfied));
        }
        if !satisfied {
            self.fail_strand(caller.strand, Outcome::Refuted);
            return None;
        }
        Some(caller.strand)
    }

    /// Resumes `caller` with the first answer of `table`, and schedules a copy of it for each other
    /// answer.
    fn resume_with_complete(
        &mut self,
        mut caller: Caller<P>,
        table: &CompleteTable<P::I, P::Fact>,
    ) -> Next<P> {
        let owner = self.table_mut(caller.strand.table);
        owner.height = owner.height.max(table.height + 1);
        match (&caller.literal.subgoal, &table.answers[..]) {
            (Subgoal::Positive(_), []) => self.continue_if(caller, false),
            (Subgoal::Positive(_), [(first, cause), others @ ..]) => {
                for (answer, cause) in others.iter().rev() {
                    self.steps += 1;
                    let fork = self.resume_with_answer(caller.clone(), answer, *cause);
                    self.tasks.extend(fork.map(Task::Run));
                }
                self.resume_with_answer(caller, first, *cause)
            }
            (Subgoal::Negative(_), []) => self.continue_if(caller, true),
            (Subgoal::Negative(_), [(answer, cause)])
                if cause.is_empty() && answer.is_trivial() =>
            {
                self.continue_if(caller, false)
            }
            (Subgoal::Negative(goal), answers) => {
                trace::guard(&self.context.program, goal, None);
                let cause =
                    answers.iter().fold(MaybeCause::empty(), |all, (_, cause)| all | *cause);
                let cause = cause - MaybeCause::SEVERAL;
                let cause = if cause.is_empty() { MaybeCause::FLOUNDERED } else { cause };
                caller.strand.stall(&caller.literal, Stall::Ambiguous(cause));
                Some(caller.strand)
            }
        }
    }

    /// Runs a copy of a consumer with the next answer that it has not seen.
    pub(super) fn feed(&mut self, id: TableId, n: usize, until: usize) {
        let Some(consumer) = self.table(id).consumers.get(n) else { return };
        if consumer.seen >= until || !self.table(consumer.caller.strand.table).wants_answers() {
            return;
        }
        let (caller, seen) = (consumer.caller.clone(), consumer.seen);
        self.table_mut(id).consumers[n].seen += 1;
        if seen + 1 < until {
            self.tasks.push(Task::Feed { table: id, consumer: n, until });
        }
        self.table_mut(caller.strand.table).is_uncacheable = true;
        // The consumer's reads are logged among this table's own, so the log does not describe the
        // table.
        self.table_mut(id).is_uncacheable = true;
        let (entry, status) = self.table(id).answer_log[seen];
        if let Some(strand) = self.resume_with_entry(caller, id, entry, status) {
            self.run(strand);
        }
    }

    fn resume_with_entry(
        &mut self,
        mut caller: Caller<P>,
        id: TableId,
        n: usize,
        status: AnswerStatus,
    ) -> Next<P> {
        let entry = &self.table(id).entries[n];
        let answer = entry.answer.clone();
        let cause = match status {
            AnswerStatus::Unconditional(cause) => cause,
            AnswerStatus::Conditional => {
                caller.strand.delayed_literals.push(DelayedLiteral::Entry(id, n));
                MaybeCause::empty()
            }
        };
        self.resume_with_answer(caller, &answer, cause)
    }

    /// Applies `answer` to the caller's variables. If the answer is ambiguous, the literal stalls.
    fn resume_with_answer(
        &mut self,
        caller: Caller<P>,
        answer: &Answer<P::I>,
        cause: MaybeCause,
    ) -> Next<P> {
        let Caller { mut strand, literal, original_values } = caller;
        if !answer.is_trivial() {
            let mut unifier = Unifier::new(&mut strand.infer, self.context.program.variances());
            let constraints = original_values.apply(&mut unifier, answer);
            let result = unifier.finish();
            let applied = constraints.and_then(|constraints| {
                let placed = constraints.into_iter().map(|it| (literal.environment.clone(), it));
                strand.constraints.extend(placed);
                self.push_relation_result(&mut strand, &literal.environment, result)
            });
            if applied.is_err() {
                self.fail_strand(strand, Outcome::Mismatch);
                return None;
            }
        }
        if !cause.is_empty() {
            strand.stall(&literal, Stall::Ambiguous(cause));
        }
        Some(strand)
    }
}

fn record_premise<P: Program>(caller: &mut Caller<P>, id: TableId) {
    let Some(attempt) = &mut caller.strand.attempt else { return };
    let (premise, wanted) = match &caller.literal.subgoal {
        Subgoal::Positive(goal) => (Premise::Holds(id), Some(goal.clone())),
        Subgoal::Negative(_) => (Premise::Fails(id), None),
    };
    attempt.premises.push(premise);
    attempt.wanted = wanted;
}
