//! Finished tables, shared between sessions.
//!
//! A table is only as good as what it was built from. Each one carries its [`Basis`]: the facts
//! that the program read for it and the tables that it used, in the order in which that happened.
//! Before a session uses a table, it asks the program whether each of those facts still holds.
//! That one step both discards stale tables and tells an incremental program what the present
//! query depends on.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use chalk_ir::interner::Interner;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::{Answer, Doubt, Query};

/// A cache that outgrows this starts again, which also sheds the tables of deleted items.
const CAPACITY: usize = 1 << 20;

enum Step<F> {
    Read(F),
    Used(Arc<Basis<F>>),
}

/// All that some tables were built from.
pub(crate) struct Basis<F> {
    id: u64,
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
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        let id = NEXT_ID.fetch_add(1, Ordering::Relaxed);
        let basis = Arc::new(Basis { id, steps: self.steps.drain(start..).collect() });
        if !basis.steps.is_empty() {
            verified.0.insert(id);
        }
        self.note_use(&basis);
        basis
    }
}

/// The bases that a session has built or checked.
#[derive(Default)]
pub(crate) struct Verified(FxHashSet<u64>);

impl Verified {
    /// Checks facts in their original order. A later fact may name an item that exists only as
    /// long as the earlier ones hold, so it must not be asked about once one of them has changed.
    pub(crate) fn check<F>(&mut self, basis: &Basis<F>, holds: impl Fn(&F) -> bool) -> bool {
        if basis.steps.is_empty() || self.0.contains(&basis.id) {
            return true;
        }
        let mut stack = vec![(basis.id, basis.steps.iter())];
        while let Some((id, steps)) = stack.last_mut() {
            match steps.next() {
                Some(Step::Read(fact)) if !holds(fact) => return false,
                Some(Step::Used(it)) if !self.0.contains(&it.id) => {
                    stack.push((it.id, it.steps.iter()))
                }
                Some(_) => {}
                None => {
                    self.0.insert(*id);
                    stack.pop();
                }
            }
        }
        true
    }
}

/// A table with all its answers.
pub(crate) struct Finished<I: Interner, F> {
    pub(crate) answers: SmallVec<[(Answer<I>, Doubt); 1]>,
    /// How deep its subgoals nest. A caller with less room must overflow as it would without the
    /// cache.
    pub(crate) height: u32,
    pub(crate) basis: Arc<Basis<F>>,
}

type Tables<I, F> = FxHashMap<Arc<Query<I>>, Arc<Finished<I, F>>>;

/// The finished tables of one program, over all its versions.
pub struct Cache<I: Interner, F> {
    tables: Mutex<Tables<I, F>>,
}

impl<I: Interner, F> Default for Cache<I, F> {
    fn default() -> Self {
        Cache { tables: Mutex::default() }
    }
}

impl<I: Interner, F> Cache<I, F> {
    /// No code of the program runs under the lock, so a poisoned map is still whole.
    fn tables(&self) -> MutexGuard<'_, Tables<I, F>> {
        self.tables.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn get(&self, query: &Query<I>) -> Option<Arc<Finished<I, F>>> {
        self.tables().get(query).cloned()
    }

    pub(crate) fn insert(&self, query: Arc<Query<I>>, table: Arc<Finished<I, F>>) {
        let mut tables = self.tables();
        if tables.len() >= CAPACITY {
            tables.clear();
        }
        tables.insert(query, table);
    }
}
