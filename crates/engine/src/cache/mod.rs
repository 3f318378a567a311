//! Complete tables, shared between sessions and threads.
//!
//! This file stores the tables. `deps` records what each was computed from, and checks that it is
//! still valid.

mod deps;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use chalk_ir::interner::Interner;
use hashbrown::HashTable;
use smallvec::SmallVec;

pub use self::deps::ReadLog;
use self::deps::TableDeps;
pub(crate) use self::deps::{BackEdge, VerifiedLogs};
use crate::query::{Answer, MaybeCause, Query, QueryHash};

const SHARDS: usize = 16;

/// The number of tables in one generation of a shard.
const GENERATION_SIZE: usize = 750;

/// A table with all its answers.
pub(crate) struct CompleteTable<I: Interner, F> {
    pub(crate) query: Arc<Query<I>>,
    pub(crate) answers: SmallVec<[(Answer<I>, MaybeCause); 1]>,
    /// How deep its subgoals nest. A caller with less available depth might overflow if the table
    /// were not cached.
    pub(crate) height: u32,
    pub(crate) deps: TableDeps<F>,
}

type Tables<I, F> = HashTable<(QueryHash, Arc<CompleteTable<I, F>>)>;

/// Two generations of tables. Most tables are never used again, so one that goes unused for a whole
/// generation is dropped. That bounds the memory, and also removes the tables of deleted items.
#[repr(align(128))]
struct Shard<I: Interner, F> {
    young: Tables<I, F>,
    old: Tables<I, F>,
}

impl<I: Interner, F> Shard<I, F> {
    fn insert(&mut self, hash: QueryHash, table: Arc<CompleteTable<I, F>>) {
        if self.young.len() >= GENERATION_SIZE {
            std::mem::swap(&mut self.young, &mut self.old);
            self.young.clear();
        }
        let is_same =
            |(other, it): &(_, Arc<CompleteTable<I, F>>)| *other == hash && it.query == table.query;
        self.young.entry(hash.0, is_same, |(hash, _)| hash.0).insert((hash, table));
    }
}

/// The complete tables of one program, across all its versions.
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
    /// Ignores poisoning: none of the program's code runs under the lock, so a panic cannot leave a
    /// shard half updated.
    fn shard(&self, hash: QueryHash) -> MutexGuard<'_, Shard<I, F>> {
        // The hash tables within a shard use the lowest and the highest bits, so the middle ones
        // choose the shard.
        self.shards[(hash.0 >> 32) as usize % SHARDS].lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn get(
        &self,
        hash: QueryHash,
        query: &Query<I>,
    ) -> Option<Arc<CompleteTable<I, F>>> {
        let mut shard = self.shard(hash);
        let is_same =
            |(other, it): &(_, Arc<CompleteTable<I, F>>)| *other == hash && *it.query == *query;
        if let Some((_, table)) = shard.young.find(hash.0, is_same) {
            return Some(table.clone());
        }
        let ((_, table), _) = shard.old.find_entry(hash.0, is_same).ok()?.remove();
        shard.insert(hash, table.clone());
        Some(table)
    }

    pub(crate) fn insert(&self, hash: QueryHash, table: Arc<CompleteTable<I, F>>) {
        self.shard(hash).insert(hash, table);
    }
}
