//! The dependencies of complete tables.
//!
//! A table's [`TableDeps`] are the facts that the program read for it and the tables that it used,
//! in their original order. Before a session uses a cached table, it asks the program whether each
//! of those facts is unchanged. That detects stale tables, and also tells an incremental program
//! what the current query depends on.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

enum Dep<F> {
    Fact(F),
    Table(TableDeps<F>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct LogId {
    /// The session that built the log.
    session: u64,
    number: u64,
}

/// The path by which a table on a cycle reaches an older table of its component.
pub(crate) struct BackEdge {
    /// The log's entries from the table's creation until it, or one of its subgoals, first called
    /// an older incomplete table.
    pub(crate) entries: Range<usize>,
    /// The older table's position in the component.
    pub(crate) to: usize,
}

/// The dependencies of all the tables of one strongly connected component.
struct Log<F> {
    id: LogId,
    entries: Box<[Dep<F>]>,
    /// The back edge of each table but the first.
    back_edges: Box<[BackEdge]>,
}

impl<F> Drop for Log<F> {
    /// Drops nested logs in a loop. They nest as deep as subgoals do, so recursion could overflow
    /// the stack.
    fn drop(&mut self) {
        let mut entries = std::mem::take(&mut self.entries).into_vec();
        while let Some(entry) = entries.pop() {
            if let Dep::Table(deps) = entry
                && let Some(mut log) = Arc::into_inner(deps.log)
            {
                entries.extend(std::mem::take(&mut log.entries));
            }
        }
    }
}

/// The dependencies of one table: its component's log, and its position in that component.
pub(crate) struct TableDeps<F> {
    log: Arc<Log<F>>,
    member: usize,
}

impl<F> TableDeps<F> {
    pub(crate) fn of_member(&self, member: usize) -> TableDeps<F> {
        TableDeps { log: self.log.clone(), member }
    }

    /// The dependencies, in the order in which to check them.
    ///
    /// The log begins with the reads of the component's first table, and that table's goal may name
    /// an item that has been deleted since. So for any other member, the back edges that lead from
    /// it to the first table come first. If they are unchanged, the member still reaches that goal.
    fn entries(&self) -> impl Iterator<Item = &Dep<F>> {
        let Log { entries, back_edges, .. } = &*self.log;
        let back_edge = |member: usize| member.checked_sub(1).map(|it| &back_edges[it]);
        let mut parts = SmallVec::<[Range<usize>; 1]>::new();
        let mut visited = entries.len()..entries.len();
        for edge in std::iter::successors(back_edge(self.member), |it| back_edge(it.to)) {
            // The ranges of back edges may nest. Visiting each in full would take quadratic time,
            // so the part just visited is skipped.
            let Range { start, end } = edge.entries;
            parts.extend([start..end.min(visited.start), end.min(visited.end)..end]);
            visited = start..end;
        }
        parts.push(0..entries.len());
        parts.into_iter().flat_map(|it| &entries[it])
    }
}

/// The log in which a [`Program`](crate::Program) records the facts that it reads.
pub struct ReadLog<F> {
    entries: Vec<Dep<F>>,
}

impl<F> Default for ReadLog<F> {
    fn default() -> Self {
        ReadLog { entries: Vec::new() }
    }
}

impl<F> ReadLog<F> {
    pub fn record(&mut self, fact: F) {
        self.entries.push(Dep::Fact(fact));
    }

    pub(crate) fn record_table(&mut self, deps: &TableDeps<F>) {
        if !deps.log.entries.is_empty() {
            self.entries.push(Dep::Table(deps.of_member(deps.member)));
        }
    }

    pub(crate) fn position(&self) -> usize {
        self.entries.len()
    }

    /// Moves the entries from `start` on into the log of a completed component, and replaces them
    /// by one entry that refers to it.
    pub(crate) fn seal(
        &mut self,
        start: usize,
        back_edges: Box<[BackEdge]>,
        verified: &mut VerifiedLogs,
    ) -> TableDeps<F> {
        verified.last_built.number += 1;
        let log = Log {
            id: verified.last_built,
            entries: self.entries.drain(start..).collect(),
            back_edges,
        };
        let deps = TableDeps { log: Arc::new(log), member: 0 };
        self.record_table(&deps);
        deps
    }
}

/// The logs that a session has built or checked.
pub(crate) struct VerifiedLogs {
    /// The last log that the session built.
    last_built: LogId,
    checked: FxHashSet<LogId>,
}

impl VerifiedLogs {
    pub(crate) fn new() -> VerifiedLogs {
        static SESSIONS: AtomicU64 = AtomicU64::new(0);
        let last_built = LogId { session: SESSIONS.fetch_add(1, Ordering::Relaxed), number: 0 };
        VerifiedLogs { last_built, checked: FxHashSet::default() }
    }

    fn contains(&self, id: LogId) -> bool {
        id.session == self.last_built.session || self.checked.contains(&id)
    }

    /// Whether all the facts in `deps` are unchanged. They are checked in their original order, up
    /// to the first change, because a later fact may name an item that exists only while the
    /// earlier facts hold.
    pub(crate) fn check<F>(
        &mut self,
        deps: &TableDeps<F>,
        is_unchanged: impl Fn(&F) -> bool,
    ) -> bool {
        if deps.log.entries.is_empty() || self.contains(deps.log.id) {
            return true;
        }
        let mut stack = vec![(deps.log.id, deps.entries())];
        while let Some((id, entries)) = stack.last_mut() {
            match entries.next() {
                Some(Dep::Fact(fact)) if !is_unchanged(fact) => return false,
                Some(Dep::Table(used)) if !self.contains(used.log.id) => {
                    stack.push((used.log.id, used.entries()))
                }
                Some(_) => {}
                None => {
                    self.checked.insert(*id);
                    stack.pop();
                }
            }
        }
        true
    }
}
