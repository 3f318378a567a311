//! The end of a strand, and what its answer means for its table.

use super::strand::{Delay, Strand};
use super::table::{Condition, State};
use super::{Delivery, Machine, ROOT, Task, trace};
use crate::program::{Dialect, Program};
use crate::proof::{Attempt, Outcome, TableId, Trail};
use crate::query::{Answer, MaybeCause};
use crate::terms::TypeInfo;

impl<P: Program> Machine<'_, '_, P> {
    /// Ends a strand that has failed.
    pub(super) fn give_up(&mut self, mut strand: Box<Strand<P>>, outcome: Outcome<P::I>) {
        trace::failure(&outcome);
        self.record(&mut strand, || outcome);
    }

    fn record(&mut self, strand: &mut Strand<P>, outcome: impl FnOnce() -> Outcome<P::I>) {
        if let Some(trail) = strand.trail.take() {
            let Trail { clauses, premises, wanted } = *trail;
            let attempt = Attempt { clauses, premises, wanted, outcome: outcome() };
            self.table_mut(strand.table).attempts.push(attempt);
        }
    }

    /// Ends a strand that has nothing left to ask.
    pub(super) fn conclude(&mut self, mut strand: Box<Strand<P>>) {
        let id = strand.table;
        if P::DIALECT == Dialect::Eager {
            self.withhold_hypothetical_constraints(&mut strand);
        }
        let assumptions = std::mem::take(&mut strand.assumptions);
        let mut condition = Condition { assumptions, doubt: strand.doubt };
        for (_, delay) in &strand.delayed {
            match *delay {
                Delay::MaybeCause(doubt) => condition.doubt |= doubt,
                Delay::Assume(assumption) => condition.assumptions.push(assumption),
            }
        }
        let constraints = strand.constraints.drain(..).map(|(_, it)| it).collect();
        let mut answer = strand.bindings.answer(&self.table(id).query, constraints);
        if !self.fits(TypeInfo::of_args(self.terms, &answer.values)) {
            trace::overflow(MaybeCause::SIZE);
            answer = self.table(id).query.trivial_answer(self.interner());
            condition.doubt |= MaybeCause::SIZE;
        }
        self.record(&mut strand, || Outcome::Derived(answer.clone(), condition.doubt));
        self.add_answer(id, answer, condition);
    }

    pub(super) fn add_answer(&mut self, id: TableId, answer: Answer<P::I>, condition: Condition) {
        trace::answer(&self.context.program, id, &answer, &condition);
        let (i, most) = (self.interner(), self.context.limits.answers);
        let proves =
            answer.is_trivial() && condition.assumptions.is_empty() && condition.doubt.is_empty();
        let table = self.table_mut(id);
        table.private |= condition.doubt.intersects(MaybeCause::OVERFLOW);
        if !table.add(answer, condition) {
            return;
        }
        match table.delivery {
            Delivery::Merged => {
                table.settled = proves || {
                    let mut values = table.derived().map(|(answer, _)| &answer.values);
                    values.next().is_some_and(|first| values.any(|other| other != first))
                };
                if table.settled {
                    self.cut(id);
                }
            }
            Delivery::Each => {
                table.settled = proves;
                if !proves && id != ROOT && table.entries.len() >= most {
                    // One doubtful answer that binds nothing stands for all the rest.
                    let rest = Condition { assumptions: Vec::new(), doubt: MaybeCause::ANSWERS };
                    table.add(table.query.trivial_answer(i), rest);
                    table.settled = true;
                    trace::overflow(MaybeCause::ANSWERS);
                }
                if table.consumers.first().is_some_and(|it| it.eager) {
                    let until = table.news.len();
                    self.tasks.push(Task::Feed { table: id, consumer: 0, until });
                }
            }
        }
    }

    /// Drops the rest of a settled table's exploration, which may be an endless enumeration.
    ///
    /// Every task above the table's `Finish` belongs to it or to a newer table, because nothing
    /// passes a merged table's answers on before then.
    fn cut(&mut self, id: TableId) {
        let Some(position) = self.explorers.iter().rposition(|it| it.table == id) else { return };
        while self.tasks.len() > self.explorers[position].task + 1 {
            self.tasks.pop();
        }
        let oldest = self.explorers.drain(position + 1..).map(|it| it.oldest).min();
        let explorer = &mut self.explorers[position];
        explorer.oldest = explorer.oldest.min(oldest.unwrap_or(id));

        // Without an enumeration, the newer tables have had all their tasks and can be completed.
        let newer = self.open.partition_point(|it| *it <= id);
        if self.open[newer..].iter().any(|it| self.table(*it).delivery == Delivery::Each) {
            self.table_mut(id).private = true;
            for abandoned in self.open.split_off(newer) {
                self.table_mut(abandoned).state = State::Abandoned;
                self.release_consumers(abandoned);
            }
        }
    }
}
