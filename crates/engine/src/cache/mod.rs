//! Finished tables, shared between sessions and threads.

mod deps;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use chalk_ir::interner::Interner;
use hashbrown::HashTable;
use smallvec::SmallVec;

use self::deps::Basis;
pub use self::deps::ReadLog;
pub(crate) use self::deps::{Verified, WayBack};
use crate::query::{Answer, MaybeCause, Query, QueryHash};

const SHARDS: usize = 16;

/// The tables in one generation of a shard.
const GENERATION: usize = 750;

/// A table with all its answers.
pub(crate) struct Finished<I: Interner, F> {
    pub(crate) query: Arc<Query<I>>,
    pub(crate) answers: SmallVec<[(Answer<I>, MaybeCause); 1]>,
    /// How deep its subgoals nest. A caller with less room might overflow without the cache.
    pub(crate) height: u32,
    pub(crate) basis: Basis<F>,
}

type Tables<I, F> = HashTable<(QueryHash, Arc<Finished<I, F>>)>;

/// Most tables are never asked for again. One that goes unused for a whole generation is dropped,
/// which bounds the memory, and sheds the tables of deleted items too.
#[repr(align(128))]
struct Shard<I: Interner, F> {
    young: Tables<I, F>,
    old: Tables<I, F>,
}

impl<I: Interner, F> Shard<I, F> {
    fn insert(&mut self, hash: QueryHash, table: Arc<Finished<I, F>>) {
        if self.young.len() >= GENERATION {
            std::mem::swap(&mut self.young, &mut self.old);
            self.young.clear();
        }
        let is_same =
            |(other, it): &(_, Arc<Finished<I, F>>)| *other == hash && it.query == table.query;
        self.young.entry(hash.0, is_same, |(hash, _)| hash.0).insert((hash, table));
    }
}

/// The finished tables of one program, over all its versions.
pub struct Cache<I: Interner, F> {
    shards: Box<[Mutex<Shard<I, F>>]>,
}

impl<I: Interner, F> Default for Cache<I, F> {
    fn default() -> Self {
        let shard = |_| Mutex::new(Shard { young: HashTable::new(), old: HashTable::new() });
        Cache { shards: (0..SHARDS).map(shard).collect() }
    }
}

impl<I: Interner, F> Cache<I, F> {
    /// No code of the program runs under the lock, so a poisoned shard is still whole.
    fn shard(&self, hash: QueryHash) -> MutexGuard<'_, Shard<I, F>> {
        // A shard's own tables use the lowest and the highest bits.
        self.shards[(hash.0 >> 32) as usize % SHARDS].lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn get(&self, hash: QueryHash, query: &Query<I>) -> Option<Arc<Finished<I, F>>> {
        let mut shard = self.shard(hash);
        let is_it = |(other, it): &(_, Arc<Finished<I, F>>)| *other == hash && *it.query == *query;
        if let Some((_, table)) = shard.young.find(hash.0, is_it) {
            return Some(table.clone());
        }
        let ((_, table), _) = shard.old.find_entry(hash.0, is_it).ok()?.remove();
        shard.insert(hash, table.clone());
        Some(table)
    }

    pub(crate) fn insert(&self, hash: QueryHash, table: Arc<Finished<I, F>>) {
        self.shard(hash).insert(hash, table);
    }
}
