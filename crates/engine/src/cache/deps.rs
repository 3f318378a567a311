//! What a finished table was built from.
//!
//! A table is only as good as its [`Basis`]: the facts that the program read for it and the tables
//! that it used, in the order in which that happened. Before a session uses a table, it asks the
//! program whether each of those facts still holds. That one step both discards stale tables and
//! tells an incremental program what the present query depends on.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

enum Step<F> {
    Read(F),
    Used(Basis<F>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct LogId {
    /// The session that built it.
    session: u64,
    number: u64,
}

/// How a table on a cycle leads back to an older one.
pub(crate) struct WayBack {
    /// From its first read up to the first time that it, or a table under it, asked an older one.
    pub(crate) steps: Range<usize>,
    /// That table's position in the component.
    pub(crate) to: usize,
}

/// All that the tables of one component were built from.
struct Log<F> {
    id: LogId,
    steps: Box<[Step<F>]>,
    /// For each table but the first.
    ways_back: Box<[WayBack]>,
}

impl<F> Drop for Log<F> {
    /// Logs nest as deep as subgoals do, which may be too deep for the thread's stack.
    fn drop(&mut self) {
        let mut steps = std::mem::take(&mut self.steps).into_vec();
        while let Some(step) = steps.pop() {
            if let Step::Used(basis) = step
                && let Some(mut log) = Arc::into_inner(basis.log)
            {
                steps.extend(std::mem::take(&mut log.steps));
            }
        }
    }
}

/// The log of a component, as one of its tables sees it.
pub(crate) struct Basis<F> {
    log: Arc<Log<F>>,
    member: usize,
}

impl<F> Basis<F> {
    pub(crate) fn of_member(&self, member: usize) -> Basis<F> {
        Basis { log: self.log.clone(), member }
    }

    /// The log begins with the component's first table, whose goal may name an item that is gone
    /// when another table is asked. So that table's steps start with its way back to the first.
    fn steps(&self) -> impl Iterator<Item = &Step<F>> {
        let Log { steps, ways_back, .. } = &*self.log;
        let way_back = |member: usize| member.checked_sub(1).map(|it| &ways_back[it]);
        let mut parts = SmallVec::<[Range<usize>; 1]>::new();
        let mut done = steps.len()..steps.len();
        for way in std::iter::successors(way_back(self.member), |it| way_back(it.to)) {
            // Ways may nest, and going through each in full would take quadratic time.
            let Range { start, end } = way.steps;
            parts.extend([start..end.min(done.start), end.min(done.end)..end]);
            done = start..end;
        }
        parts.push(0..steps.len());
        parts.into_iter().flat_map(|it| &steps[it])
    }
}

/// The log in which a [`Program`](crate::Program) notes the facts that it reads.
pub struct ReadLog<F> {
    steps: Vec<Step<F>>,
}

impl<F> Default for ReadLog<F> {
    fn default() -> Self {
        ReadLog { steps: Vec::new() }
    }
}

impl<F> ReadLog<F> {
    pub fn record(&mut self, fact: F) {
        self.steps.push(Step::Read(fact));
    }

    pub(crate) fn note_use(&mut self, basis: &Basis<F>) {
        if !basis.log.steps.is_empty() {
            self.steps.push(Step::Used(basis.of_member(basis.member)));
        }
    }

    pub(crate) fn position(&self) -> usize {
        self.steps.len()
    }

    /// Folds the log from `start` on into one basis, which takes its place.
    pub(crate) fn seal(
        &mut self,
        start: usize,
        ways_back: Box<[WayBack]>,
        verified: &mut Verified,
    ) -> Basis<F> {
        verified.last.number += 1;
        let log = Log { id: verified.last, steps: self.steps.drain(start..).collect(), ways_back };
        let basis = Basis { log: Arc::new(log), member: 0 };
        self.note_use(&basis);
        basis
    }
}

/// The logs that a session has built or checked.
pub(crate) struct Verified {
    /// The last that it built.
    last: LogId,
    checked: FxHashSet<LogId>,
}

impl Verified {
    pub(crate) fn new() -> Verified {
        static SESSIONS: AtomicU64 = AtomicU64::new(0);
        let last = LogId { session: SESSIONS.fetch_add(1, Ordering::Relaxed), number: 0 };
        Verified { last, checked: FxHashSet::default() }
    }

    fn contains(&self, id: LogId) -> bool {
        id.session == self.last.session || self.checked.contains(&id)
    }

    /// Checks facts in their original order. A later fact may name an item that exists only as
    /// long as the earlier ones hold, so it must not be asked about once one of them has changed.
    pub(crate) fn check<F>(&mut self, basis: &Basis<F>, holds: impl Fn(&F) -> bool) -> bool {
        if basis.log.steps.is_empty() || self.contains(basis.log.id) {
            return true;
        }
        let mut stack = vec![(basis.log.id, basis.steps())];
        while let Some((id, steps)) = stack.last_mut() {
            match steps.next() {
                Some(Step::Read(fact)) if !holds(fact) => return false,
                Some(Step::Used(it)) if !self.contains(it.log.id) => {
                    stack.push((it.log.id, it.steps()))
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
