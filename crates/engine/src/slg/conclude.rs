//! Ends a strand, and adds its answer to its table.

use super::strand::{Stall, Strand};
use super::table::{DelayList, State};
use super::{AnswerMode, Forest, ROOT, Task, trace};
use crate::program::{Dialect, Program};
use crate::proof::{Attempt, Outcome, PartialAttempt, TableId};
use crate::query::{Answer, MaybeCause};
use crate::terms::TypeInfo;

impl<P: Program> Forest<'_, '_, P> {
    /// Ends a strand that has failed.
    pub(super) fn fail_strand(&mut self, mut strand: Box<Strand<P>>, outcome: Outcome<P::I>) {
        trace::failure(&outcome);
        self.record_attempt(&mut strand, || outcome);
    }

    fn record_attempt(&mut self, strand: &mut Strand<P>, outcome: impl FnOnce() -> Outcome<P::I>) {
        if let Some(partial) = strand.attempt.take() {
            let PartialAttempt { clauses, premises, wanted } = *partial;
            let attempt = Attempt { clauses, premises, wanted, outcome: outcome() };
            self.table_mut(strand.table).attempts.push(attempt);
        }
    }

    /// Ends a strand that has no literal left to call.
    pub(super) fn conclude(&mut self, mut strand: Box<Strand<P>>) {
        let id = strand.table;
        if P::DIALECT == Dialect::Eager {
            self.withhold_hypothetical_constraints(&mut strand);
        }
        let literals = std::mem::take(&mut strand.delayed_literals);
        let mut delay_list = DelayList { literals, maybe_cause: strand.maybe_cause };
        for (_, stall) in &strand.stalled {
            match *stall {
                Stall::Ambiguous(cause) => delay_list.maybe_cause |= cause,
                Stall::Delayed(delayed) => delay_list.literals.push(delayed),
            }
        }
        let constraints = strand.constraints.drain(..).map(|(_, it)| it).collect();
        let mut answer = strand.infer.canonicalize_answer(&self.table(id).query, constraints);
        if !self.check_size(TypeInfo::of_args(self.terms, &answer.values)) {
            trace::overflow(MaybeCause::SIZE);
            answer = self.table(id).query.trivial_answer(self.interner());
            delay_list.maybe_cause |= MaybeCause::SIZE;
        }
        // An enumeration that overflowed has bound its variables as deeply as it got. Left
        // unbound, they may still get a few values from the caller's other literals, and the caller
        // then asks again about each of those. A table that had no depth at all has bound only what
        // the head of a clause says, and keeps that.
        if id != ROOT
            && self.table(id).available_depth > 0
            && self.table(id).answer_mode == AnswerMode::Streamed
            && delay_list.maybe_cause.intersects(MaybeCause::DEPTH | MaybeCause::SIZE)
        {
            answer = self.table(id).query.trivial_answer(self.interner());
        }
        self.record_attempt(&mut strand, || {
            Outcome::Derived(answer.clone(), delay_list.maybe_cause)
        });
        self.add_answer(id, answer, delay_list);
    }

    pub(super) fn add_answer(&mut self, id: TableId, answer: Answer<P::I>, delay_list: DelayList) {
        trace::answer(&self.context.program, id, &answer, &delay_list);
        let (i, max_answers) = (self.interner(), self.context.limits.answers);
        let proves = answer.is_trivial()
            && delay_list.literals.is_empty()
            && delay_list.maybe_cause.is_empty();
        let table = self.table_mut(id);
        table.is_uncacheable |= delay_list.maybe_cause.intersects(MaybeCause::OVERFLOW);
        if !table.add(answer, delay_list) {
            return;
        }
        match table.answer_mode {
            AnswerMode::Merged => {
                table.is_complete_early = proves || {
                    let mut values =
                        table.unconditional_answers().map(|(answer, _)| &answer.values);
                    values.next().is_some_and(|first| values.any(|other| other != first))
                };
                if table.is_complete_early {
                    self.prune(id);
                }
            }
            AnswerMode::Streamed => {
                table.is_complete_early = proves;
                if !proves && id != ROOT && table.entries.len() >= max_answers {
                    // One ambiguous answer that binds nothing stands for all the remaining answers.
                    let rest = DelayList { literals: Vec::new(), maybe_cause: MaybeCause::ANSWERS };
                    table.add(table.query.trivial_answer(i), rest);
                    table.is_complete_early = true;
                    trace::overflow(MaybeCause::ANSWERS);
                }
                if table.consumers.first().is_some_and(|it| it.is_first_caller) {
                    let until = table.answer_log.len();
                    self.tasks.push(Task::Feed { table: id, consumer: 0, until });
                }
            }
        }
    }

    /// Drops the remaining tasks of a table that needs no more answers. They might be an endless
    /// enumeration.
    ///
    /// Every task above the table's `Finish` belongs to it or to a newer table, because a merging
    /// table returns no answer to its caller before that `Finish`.
    fn prune(&mut self, id: TableId) {
        let Some(position) = self.stack.iter().rposition(|it| it.table == id) else { return };
        while self.tasks.len() > self.stack[position].task + 1 {
            self.tasks.pop();
        }
        let lowlink = self.stack.drain(position + 1..).map(|it| it.lowlink).min();
        let entry = &mut self.stack[position];
        entry.lowlink = entry.lowlink.min(lowlink.unwrap_or(id));

        // If none of the newer tables streams, all their tasks have run and they can still be
        // completed.
        let newer = self.incomplete.partition_point(|it| *it <= id);
        if self.incomplete[newer..]
            .iter()
            .any(|it| self.table(*it).answer_mode == AnswerMode::Streamed)
        {
            self.table_mut(id).is_uncacheable = true;
            for abandoned in self.incomplete.split_off(newer) {
                self.table_mut(abandoned).state = State::Abandoned;
                self.release_consumers(abandoned);
            }
        }
    }
}
