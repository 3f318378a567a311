//! What a finished table was built from.
//!
//! A table is only as good as its [`Basis`]: the facts that the program read for it and the tables
//! that it used, in the order in which that happened. Before a session uses a table, it asks the
//! program whether each of those facts still holds. That one step both discards stale tables and
//! tells an incremental program what the present query depends on.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::FxHashSet;

enum Step<F> {
    Read(F),
    Used(Arc<Basis<F>>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct BasisId {
    /// The session that built it.
    session: u64,
    number: u64,
}

/// All that some tables were built from.
pub(crate) struct Basis<F> {
    id: BasisId,
    steps: Box<[Step<F>]>,
}

impl<F> Drop for Basis<F> {
    /// Bases nest as deep as subgoals do, which may be too deep for the thread's stack.
    fn drop(&mut self) {
        let mut steps = std::mem::take(&mut self.steps).into_vec();
        while let Some(step) = steps.pop() {
            if let Step::Used(basis) = step
                && let Some(mut basis) = Arc::into_inner(basis)
            {
                steps.extend(std::mem::take(&mut basis.steps));
            }
        }
    }
}

/// The log in which a [`Program`](crate::Program) notes the facts that it reads.
pub struct Reads<F> {
    steps: Vec<Step<F>>,
}

impl<F> Default for Reads<F> {
    fn default() -> Self {
        Reads { steps: Vec::new() }
    }
}

impl<F> Reads<F> {
    pub fn note(&mut self, fact: F) {
        self.steps.push(Step::Read(fact));
    }

    pub(crate) fn note_use(&mut self, basis: &Arc<Basis<F>>) {
        if !basis.steps.is_empty() {
            self.steps.push(Step::Used(basis.clone()));
        }
    }

    pub(crate) fn position(&self) -> usize {
        self.steps.len()
    }

    /// Folds the log from `start` on into one basis, which takes its place.
    pub(crate) fn seal(&mut self, start: usize, verified: &mut Verified) -> Arc<Basis<F>> {
        verified.last.number += 1;
        let basis =
            Arc::new(Basis { id: verified.last, steps: self.steps.drain(start..).collect() });
        self.note_use(&basis);
        basis
    }
}

/// The bases that a session has built or checked.
pub(crate) struct Verified {
    /// The last that it built.
    last: BasisId,
    checked: FxHashSet<BasisId>,
}

impl Verified {
    pub(crate) fn new() -> Verified {
        static SESSIONS: AtomicU64 = AtomicU64::new(0);
        let last = BasisId { session: SESSIONS.fetch_add(1, Ordering::Relaxed), number: 0 };
        Verified { last, checked: FxHashSet::default() }
    }

    fn contains(&self, id: BasisId) -> bool {
        id.session == self.last.session || self.checked.contains(&id)
    }

    /// Checks facts in their original order. A later fact may name an item that exists only as
    /// long as the earlier ones hold, so it must not be asked about once one of them has changed.
    pub(crate) fn check<F>(&mut self, basis: &Basis<F>, holds: impl Fn(&F) -> bool) -> bool {
        if basis.steps.is_empty() || self.contains(basis.id) {
            return true;
        }
        let mut stack = vec![(basis.id, basis.steps.iter())];
        while let Some((id, steps)) = stack.last_mut() {
            match steps.next() {
                Some(Step::Read(fact)) if !holds(fact) => return false,
                Some(Step::Used(it)) if !self.contains(it.id) => {
                    stack.push((it.id, it.steps.iter()))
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
