//! A strand asks a literal, and goes on with what the table says.

use std::sync::Arc;

use chalk_ir::{AliasEq, DomainGoal, GoalData, Normalize, WhereClause};

use super::strand::{Caller, Claim, Delay, Literal, Strand};
use super::table::{Assumption, Consumer, State, Status};
use super::{Context, Delivery, Machine, Manner, Task, trace};
use crate::cache::Finished;
use crate::infer::{InferenceTable, OriginalValues, Unifier};
use crate::program::{CycleKind, Dialect, Negation, Program, Strategy};
use crate::proof::{Outcome, Premise, TableId};
use crate::query::{Answer, MaybeCause, Query, QueryGoal, QueryHash};
use crate::terms::{TypeFlags, TypeInfo};

/// A strand that can go on. `None` if it has failed, or waits for a table.
type Next<P> = Option<Box<Strand<P>>>;

/// Type nodes with variables that cost about as much as one step.
const NODES_PER_STEP: u32 = 4;

/// Goes on as if the open table `id` had an answer, or had none.
fn assume<P: Program>(mut caller: Caller<P>, id: TableId, holds: bool) -> Box<Strand<P>> {
    trace::assume(id, holds);
    let assumption = if holds { Assumption::Holds(id) } else { Assumption::Fails(id) };
    caller.strand.delay(&caller.literal, Delay::Assume(assumption));
    caller.strand
}

impl<P: Program> Machine<'_, '_, P> {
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
                self.release_constraints(&mut strand);
            }
            let Some(literal) = self.select(&mut strand) else { return self.conclude(strand) };
            self.steps += 1;
            let Some(next) = self.ask(strand, literal) else { return };
            strand = next;
        }
    }

    /// Whether a term is within the limits. Charges for the walks that one with variables takes.
    pub(super) fn fits(&mut self, summary: TypeInfo) -> bool {
        let limits = &self.context.limits;
        if summary.has(TypeFlags::VARIABLES | TypeFlags::INNER_PLACEHOLDERS) {
            self.steps += u64::from(summary.size.min(limits.type_size) / NODES_PER_STEP);
        }
        summary.size <= limits.type_size && summary.depth <= limits.type_depth
    }

    /// The query that a resolved literal asks.
    pub(super) fn query_for(
        &self,
        bindings: &InferenceTable<P::Terms>,
        literal: &Literal<P::I>,
    ) -> (Query<P::I>, OriginalValues<P::I>) {
        let program = &self.context.program;
        let atom = |goal: &DomainGoal<P::I>| {
            let moved = program.environment_for(&literal.environment, goal);
            let environment = moved.as_ref().unwrap_or(&literal.environment);
            let mut goal = goal.clone();
            if P::DIALECT == Dialect::Eager
                && let DomainGoal::Holds(WhereClause::AliasEq(AliasEq { alias, ty })) = goal
            {
                if program.strategy(environment) == Strategy::Merge
                    || !TypeInfo::of_alias(self.terms, &alias).has(TypeFlags::VARIABLES)
                {
                    return bindings.function_query(environment, alias, &ty);
                }
                goal = DomainGoal::Normalize(Normalize { alias, ty });
            }
            let summary = TypeInfo::of_atom(self.terms, &goal);
            bindings.atom_query(environment, goal, summary)
        };
        let goal = match &literal.claim {
            Claim::Holds(goal) => return atom(goal),
            Claim::Fails(goal) => goal,
        };
        let summary = TypeInfo::of(self.terms, goal);
        if summary.has(TypeFlags::PLACEHOLDERS) && program.negation(goal) == Negation::Universal {
            let (query, call) = bindings.canonicalize_query(&literal.environment, goal.clone());
            return (query.with_placeholders_opened(self.terms), call);
        }
        let plain = !summary
            .join(TypeInfo::of_environment(self.terms, &literal.environment))
            .has(TypeFlags::VARIABLES)
            && !summary.has(TypeFlags::ALIASES);
        match goal.data(self.interner()) {
            GoalData::DomainGoal(goal @ DomainGoal::Holds(WhereClause::Implemented(_)))
                if plain =>
            {
                atom(goal)
            }
            _ => bindings.canonicalize_query(&literal.environment, goal.clone()),
        }
    }

    fn delivery(&self, query: &Query<P::I>) -> Delivery {
        let inputs = match &query.goal {
            QueryGoal::Formula(_) => return Delivery::Merged,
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
            Strategy::Enumerate if inputs => Delivery::Each,
            Strategy::Enumerate | Strategy::Merge => Delivery::Merged,
        }
    }

    fn ask(&mut self, mut strand: Box<Strand<P>>, literal: Literal<P::I>) -> Next<P> {
        let summary = match &literal.claim {
            Claim::Holds(goal) => TypeInfo::of_atom(self.terms, goal),
            Claim::Fails(goal) => TypeInfo::of(self.terms, goal),
        };
        let room = match strand.room.checked_sub(1) {
            Some(room) if self.fits(summary) => room,
            room => {
                let doubt = if room.is_some() { MaybeCause::SIZE } else { MaybeCause::DEPTH };
                trace::overflow(doubt);
                self.is_cramped |= doubt == MaybeCause::DEPTH;
                self.table_mut(strand.table).private = true;
                strand.delay(&literal, Delay::MaybeCause(doubt));
                return Some(strand);
            }
        };
        let (query, call) = self.query_for(&strand.bindings, &literal);
        if self.lacks_values(&strand) && self.delivery(&query) == Delivery::Each {
            // The search for those values may not end, and the cycle may yet come to nothing.
            self.table_mut(strand.table).private = true;
            strand.delay(&literal, Delay::MaybeCause(MaybeCause::FLOUNDERED));
            return Some(strand);
        }
        let mut caller = Caller { strand, literal, call };
        let hash = query.hashed();
        if let Some(id) = self.local_table(hash, &query, room) {
            trace::reuse(&self.context.program, Some(id), &query);
            note_premise(&mut caller, id);
            if let State::Finished(table) = &self.tables[id.0].state {
                self.reads.note_use(&table.basis);
            }
            return self.consult(caller, id);
        }
        if let Some(table) = self.cached_table(hash, &query, room) {
            trace::reuse(&self.context.program, None, &query);
            self.reads.note_use(&table.basis);
            return self.take_finished(caller, &table);
        }
        note_premise(&mut caller, TableId(self.tables.len()));
        let delivery = self.delivery(&query);
        self.open_table(query, Some(hash), delivery, room, Some(caller));
        None
    }

    /// Whether the strand went past an inductive cycle that has no values yet for its variables.
    fn lacks_values(&self, strand: &Strand<P>) -> bool {
        strand.delayed.iter().any(|(_, delay)| {
            let Delay::Assume(Assumption::Holds(id)) = delay else { return false };
            let table = self.table(*id);
            table.cycles == CycleKind::Inductive
                && table.query.outputs > 0
                && table.entries.iter().all(|it| it.answer.is_trivial())
        })
    }

    /// A table that overflowed is made again only with twice the room, which keeps a goal from
    /// being tried at every depth.
    fn local_table(&self, hash: QueryHash, query: &Query<P::I>, room: u32) -> Option<TableId> {
        let is_it = |&(other, id): &(_, _)| other == hash && *self.table(id).query == *query;
        let &(_, id) = self.index.find(hash.0, is_it)?;
        let table = self.table(id);
        let cramped =
            |doubt: MaybeCause| doubt.contains(MaybeCause::DEPTH) && room / 2 > table.room;
        match &table.state {
            State::Finished(it) if it.answers.iter().any(|(_, doubt)| cramped(*doubt)) => None,
            State::Abandoned => None,
            _ => Some(id),
        }
    }

    fn cached_table(
        &mut self,
        hash: QueryHash,
        query: &Query<P::I>,
        room: u32,
    ) -> Option<Arc<Finished<P::I, P::Fact>>> {
        if self.manner != Manner::Shared {
            return None;
        }
        let Context { cache, verified, program, .. } = &mut *self.context;
        let table = cache.get(hash, query)?;
        verified.check(&table.basis, |fact| program.is_unchanged(fact)).then_some(())?;
        self.is_cramped |= table.height > room;
        Some(table)
    }

    /// Goes on with what table `id` of this search has to say.
    pub(super) fn consult(&mut self, caller: Caller<P>, id: TableId) -> Next<P> {
        let owner = caller.strand.table;
        if let State::Finished(finished) = &self.table(id).state {
            let finished = finished.clone();
            let private = self.table(id).private;
            self.table_mut(owner).private |= private;
            return self.take_finished(caller, &finished);
        }
        self.depend(owner, id);
        // Even a goal that has its table takes one level to ask.
        self.table_mut(owner).height = self.table(owner).height.max(1);
        let holds = matches!(caller.literal.claim, Claim::Holds(_));
        // A proof of a goal from itself adds nothing, however the rest of the strand would go.
        let table = self.table(id);
        if holds
            && owner == id
            && table.cycles == CycleKind::Inductive
            && table.query.variables.is_empty()
        {
            return self.go_on_if(caller, false);
        }
        // What an open table has found so far depends on where its cycle was entered. Goals that
        // only ask yes or no do without it. So they meet the same subgoals from any entry, and a
        // search goes the same way whether it finds them in the cache or not.
        if self.table(owner).is_yes_or_no() && self.table(id).is_yes_or_no() {
            return Some(assume(caller, id, holds));
        }
        self.table_mut(owner).private = true;
        let table = self.table(id);
        if table.is_proved() || table.is_refuted() {
            return self.go_on_if(caller, table.is_proved() == holds);
        }
        if holds && table.delivery == Delivery::Each {
            // A consumer finds only the answers that have a finite proof. The others take an
            // assumption.
            match table.cycles {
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
            && holds
            && table.has_all_entries()
            && !entry.answer.is_trivial()
        {
            return self.take_entry(caller, id, 0, Status::Conditional);
        }
        Some(assume(caller, id, holds))
    }

    fn consume(&mut self, caller: Caller<P>, id: TableId) {
        self.table_mut(caller.strand.table).consuming += 1;
        self.table_mut(id).consumers.push(Consumer { caller, seen: 0, eager: false });
    }

    fn go_on_if(&mut self, caller: Caller<P>, satisfied: bool) -> Next<P> {
        if let Claim::Fails(goal) = &caller.literal.claim {
            trace::guard(&self.context.program, goal, Some(satisfied));
        }
        if !satisfied {
            self.give_up(caller.strand, Outcome::Refuted);
            return None;
        }
        Some(caller.strand)
    }

    fn take_finished(&mut self, mut caller: Caller<P>, table: &Finished<P::I, P::Fact>) -> Next<P> {
        let owner = self.table_mut(caller.strand.table);
        owner.height = owner.height.max(table.height + 1);
        match (&caller.literal.claim, &table.answers[..]) {
            (Claim::Holds(_), []) => self.go_on_if(caller, false),
            (Claim::Holds(_), [(first, doubt), others @ ..]) => {
                for (answer, doubt) in others.iter().rev() {
                    self.steps += 1;
                    let fork = self.take_answer(caller.clone(), answer, *doubt);
                    self.tasks.extend(fork.map(Task::Run));
                }
                self.take_answer(caller, first, *doubt)
            }
            (Claim::Fails(_), []) => self.go_on_if(caller, true),
            (Claim::Fails(_), [(answer, doubt)]) if doubt.is_empty() && answer.is_trivial() => {
                self.go_on_if(caller, false)
            }
            (Claim::Fails(goal), answers) => {
                trace::guard(&self.context.program, goal, None);
                let doubt =
                    answers.iter().fold(MaybeCause::empty(), |all, (_, doubt)| all | *doubt);
                let doubt = doubt - MaybeCause::SEVERAL;
                let doubt = if doubt.is_empty() { MaybeCause::FLOUNDERED } else { doubt };
                caller.strand.delay(&caller.literal, Delay::MaybeCause(doubt));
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
        self.table_mut(caller.strand.table).private = true;
        // What the consumer goes on to read is logged in the midst of this table's own reads.
        self.table_mut(id).private = true;
        let (entry, status) = self.table(id).news[seen];
        if let Some(strand) = self.take_entry(caller, id, entry, status) {
            self.run(strand);
        }
    }

    fn take_entry(
        &mut self,
        mut caller: Caller<P>,
        id: TableId,
        n: usize,
        status: Status,
    ) -> Next<P> {
        let entry = &self.table(id).entries[n];
        let answer = entry.answer.clone();
        let doubt = match status {
            Status::Derived(doubt) => doubt,
            Status::Conditional => {
                caller.strand.assumptions.push(Assumption::Entry(id, n));
                MaybeCause::empty()
            }
        };
        self.take_answer(caller, &answer, doubt)
    }

    /// Binds what `answer` binds. A doubtful answer leaves the literal to be asked again.
    fn take_answer(
        &mut self,
        caller: Caller<P>,
        answer: &Answer<P::I>,
        doubt: MaybeCause,
    ) -> Next<P> {
        let Caller { mut strand, literal, call } = caller;
        if !answer.is_trivial() {
            let mut unifier = Unifier::new(&mut strand.bindings, self.context.program.variances());
            let constraints = call.apply(&mut unifier, answer);
            let left_over = unifier.finish();
            let applied = constraints.and_then(|constraints| {
                let placed = constraints.into_iter().map(|it| (literal.environment.clone(), it));
                strand.constraints.extend(placed);
                self.push_left_over(&mut strand, &literal.environment, left_over)
            });
            if applied.is_err() {
                self.give_up(strand, Outcome::Mismatch);
                return None;
            }
        }
        if !doubt.is_empty() {
            strand.delay(&literal, Delay::MaybeCause(doubt));
        }
        Some(strand)
    }
}

fn note_premise<P: Program>(caller: &mut Caller<P>, id: TableId) {
    let Some(trail) = &mut caller.strand.trail else { return };
    let (premise, wanted) = match &caller.literal.claim {
        Claim::Holds(goal) => (Premise::Holds(id), Some(goal.clone())),
        Claim::Fails(_) => (Premise::Fails(id), None),
    };
    trail.premises.push(premise);
    trail.wanted = wanted;
}
