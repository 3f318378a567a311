//! Completion by strongly connected component.

use std::sync::Arc;

use super::strand::Caller;
use super::table::State;
use super::{Explorer, Machine, Manner, Task, residual, trace};
use crate::cache::{Finished, WayBack};
use crate::program::Program;
use crate::proof::TableId;

impl<P: Program> Machine<'_, '_, P> {
    /// Notes that table `from` cannot be complete before the open table `on`.
    pub(super) fn depend(&mut self, from: TableId, on: TableId) {
        if let Some(explorer) = self.explorers.iter_mut().rfind(|it| it.table <= from) {
            explorer.oldest = explorer.oldest.min(on);
        }
        while let Some(newer) = self.leaders.pop_if(|it| *it > on) {
            self.table_mut(newer).way_back = Some((self.reads.position(), on));
        }
    }

    pub(super) fn finish(&mut self, id: TableId, caller: Option<Caller<P>>, span: trace::Span) {
        let explorer = self.explorers.pop().expect("each `Finish` has its explorer");
        if explorer.oldest < id {
            self.table_mut(id).state = State::Explored;
            self.depend(id, explorer.oldest);
        } else {
            let first = self.open.partition_point(|it| *it < id);
            let round = self.next_round(first);
            if !round.is_empty() {
                self.explorers.push(Explorer { task: self.tasks.len(), ..explorer });
                self.tasks.push(Task::Finish { table: id, caller, span });
                self.tasks.extend(round.into_iter().rev());
                return;
            }
            self.complete(first);
        }
        drop(span);
        if let Some(strand) = caller.and_then(|caller| self.consult(caller, id)) {
            self.run(strand);
        }
    }

    /// The tasks that give the consumers of the open tables from `first` on what they have missed.
    fn next_round(&mut self, first: usize) -> Vec<Task<P>> {
        let mut round = Vec::new();
        for &id in &self.open[first..] {
            let table = &self.tables[id.0];
            self.steps += table.consumers.len() as u64 / 16;
            for (n, consumer) in table.consumers.iter().enumerate() {
                let until = table.news.len();
                if consumer.seen < until
                    && self.tables[consumer.caller.strand.table.0].wants_answers()
                {
                    round.push(Task::Feed { table: id, consumer: n, until });
                }
            }
        }
        round
    }

    /// Finishes the open tables from `first` on, which depend on no older open table.
    fn complete(&mut self, first: usize) {
        let mut open = std::mem::take(&mut self.open);
        let members = &open[first..];
        residual::settle(&mut self.tables, members);

        let i = self.interner();
        self.leaders.truncate(self.leaders.partition_point(|it| *it < members[0]));
        let ways_back = self.ways_back(members);
        let private = ways_back.is_none() || members.iter().any(|it| self.table(*it).private);
        let (first_height, other_height) = self.heights(members);
        let first_read = self.table(members[0]).first_read;
        let is_routed = ways_back.is_some();
        let basis =
            self.reads.seal(first_read, ways_back.unwrap_or_default(), &mut self.context.verified);
        for (n, &id) in members.iter().enumerate() {
            let height = if id == members[0] { first_height } else { other_height };
            let table = &mut self.tables[id.0];
            let (query, answers) = (table.query.clone(), table.answers(i));
            let basis = basis.of_member(if is_routed { n } else { 0 });
            let finished = Arc::new(Finished { query, answers, height, basis });
            trace::complete(id, &finished.answers);
            table.private = private;
            table.state = State::Finished(finished.clone());
            if let Some(hash) = table.hash.filter(|_| !private && self.manner == Manner::Shared) {
                self.context.cache.insert(hash, finished);
            }
            self.release_consumers(id);
        }
        open.truncate(first);
        self.open = open;
    }

    /// `None` if a member is open only because its exploration was cut short.
    fn ways_back(&self, members: &[TableId]) -> Option<Box<[WayBack]>> {
        let start = self.table(members[0]).first_read;
        let ways = members[1..].iter().map(|it| self.table(*it)).map(|table| {
            let (end, to) = table.way_back?;
            let to = members.binary_search(&to).ok()?;
            Some(WayBack { steps: table.first_read - start..end - start, to })
        });
        ways.collect()
    }

    /// How deep subgoals nest from the first table of a component, and at most from any other: a
    /// search that entered there might pass through every member on its way down.
    fn heights(&self, members: &[TableId]) -> (u32, u32) {
        let room = self.table(members[0]).room;
        let others = u32::try_from(members.len() - 1).unwrap_or(u32::MAX);
        members.iter().map(|it| self.table(*it)).fold((0, 0), |(first, other), table| {
            let below = |levels: u32| table.height.saturating_add(levels);
            (below(room.saturating_sub(table.room)).max(first), below(others).max(other))
        })
    }

    /// Drops the consumers of a table that will have no more answers.
    pub(super) fn release_consumers(&mut self, id: TableId) {
        for consumer in std::mem::take(&mut self.table_mut(id).consumers) {
            let owner = self.table_mut(consumer.caller.strand.table);
            owner.consuming -= 1;
            owner.private = true;
        }
    }
}
