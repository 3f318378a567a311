//! Completion by strongly connected component.

use std::sync::Arc;

use super::strand::Caller;
use super::table::State;
use super::{CachePolicy, Forest, StackEntry, Task, residual, trace};
use crate::cache::{BackEdge, CompleteTable};
use crate::program::Program;
use crate::proof::TableId;

impl<P: Program> Forest<'_, '_, P> {
    /// Records that table `from` cannot be completed before the incomplete table `on`.
    pub(super) fn add_dependency(&mut self, from: TableId, on: TableId) {
        if let Some(entry) = self.stack.iter_mut().rfind(|it| it.table <= from) {
            entry.lowlink = entry.lowlink.min(on);
        }
        while let Some(newer) = self.leaders.pop_if(|it| *it > on) {
            self.table_mut(newer).back_edge = Some((self.reads.position(), on));
        }
    }

    /// Runs a [`Task::Finish`].
    pub(super) fn finish(&mut self, id: TableId, caller: Option<Caller<P>>, span: trace::Span) {
        let entry = self.stack.pop().expect("each `Finish` has a stack entry");
        if entry.lowlink < id {
            self.table_mut(id).state = State::Explored;
            self.add_dependency(id, entry.lowlink);
        } else {
            let first = self.incomplete.partition_point(|it| *it < id);
            let round = self.next_round(first);
            if !round.is_empty() {
                self.stack.push(StackEntry { task: self.tasks.len(), ..entry });
                self.tasks.push(Task::Finish { table: id, caller, span });
                self.tasks.extend(round.into_iter().rev());
                return;
            }
            self.complete(first);
        }
        drop(span);
        if let Some(strand) = caller.and_then(|caller| self.resume_with_table(caller, id)) {
            self.run(strand);
        }
    }

    /// The tasks that feed the consumers of the incomplete tables, from position `first` on, the
    /// answers that they have not seen.
    fn next_round(&mut self, first: usize) -> Vec<Task<P>> {
        let mut round = Vec::new();
        for &id in &self.incomplete[first..] {
            let table = &self.tables[id.0];
            self.steps += table.consumers.len() as u64 / 16;
            for (n, consumer) in table.consumers.iter().enumerate() {
                let until = table.answer_log.len();
                if consumer.seen < until
                    && self.tables[consumer.caller.strand.table.0].wants_answers()
                {
                    round.push(Task::Feed { table: id, consumer: n, until });
                }
            }
        }
        round
    }

    /// Completes the incomplete tables from position `first` on. They must depend on no older
    /// incomplete table.
    fn complete(&mut self, first: usize) {
        let mut incomplete = std::mem::take(&mut self.incomplete);
        let members = &incomplete[first..];
        residual::resolve_delayed_literals(&mut self.tables, members);

        let i = self.interner();
        self.leaders.truncate(self.leaders.partition_point(|it| *it < members[0]));
        let back_edges = self.back_edges(members);
        let is_uncacheable =
            back_edges.is_none() || members.iter().any(|it| self.table(*it).is_uncacheable);
        let (first_height, other_height) = self.heights(members);
        let first_read = self.table(members[0]).first_read;
        let has_back_edges = back_edges.is_some();
        let deps =
            self.reads.seal(first_read, back_edges.unwrap_or_default(), &mut self.context.verified);
        for (n, &id) in members.iter().enumerate() {
            let height = if id == members[0] { first_height } else { other_height };
            let table = &mut self.tables[id.0];
            let (query, answers) = (table.query.clone(), table.answers(i));
            let deps = deps.of_member(if has_back_edges { n } else { 0 });
            let complete = Arc::new(CompleteTable { query, answers, height, deps });
            trace::complete(id, &complete.answers);
            table.is_uncacheable = is_uncacheable;
            table.state = State::Complete(complete.clone());
            if let Some(hash) =
                table.hash.filter(|_| !is_uncacheable && self.cache_policy == CachePolicy::Shared)
            {
                self.context.cache.insert(hash, complete);
            }
            self.release_consumers(id);
        }
        incomplete.truncate(first);
        self.incomplete = incomplete;
    }

    /// The back edge of each member but the first. `None` if a member has none, and is incomplete
    /// only because its exploration was pruned.
    fn back_edges(&self, members: &[TableId]) -> Option<Box<[BackEdge]>> {
        let start = self.table(members[0]).first_read;
        let edges = members[1..].iter().map(|it| self.table(*it)).map(|table| {
            let (end, to) = table.back_edge?;
            let to = members.binary_search(&to).ok()?;
            Some(BackEdge { entries: table.first_read - start..end - start, to })
        });
        edges.collect()
    }

    /// The height of a component's first table, and an upper bound on the height of every other
    /// member. A search that entered at another member might pass through all the members before it
    /// leaves the component.
    fn heights(&self, members: &[TableId]) -> (u32, u32) {
        let available_depth = self.table(members[0]).available_depth;
        let others = u32::try_from(members.len() - 1).unwrap_or(u32::MAX);
        members.iter().map(|it| self.table(*it)).fold((0, 0), |(first, other), table| {
            let below = |levels: u32| table.height.saturating_add(levels);
            (
                below(available_depth.saturating_sub(table.available_depth)).max(first),
                below(others).max(other),
            )
        })
    }

    /// Drops the consumers of a table that will have no more answers.
    pub(super) fn release_consumers(&mut self, id: TableId) {
        for consumer in std::mem::take(&mut self.table_mut(id).consumers) {
            let owner = self.table_mut(consumer.caller.strand.table);
            owner.suspended_strands -= 1;
            owner.is_uncacheable = true;
        }
    }
}
