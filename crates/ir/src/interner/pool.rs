//! The sets in which hash-consed terms live.

use std::cell::Cell;
use std::hash::{BuildHasher, Hash};
use std::thread::LocalKey;

use hashbrown::HashTable;
use parking_lot::Mutex;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

const SHARDS: usize = 32;
const RECENT: usize = 512;

/// Each entry keeps its hash, so that neither a search nor growth need touch other terms.
type Entry<T> = (u64, &'static T);

/// The terms that a thread has lately asked a pool for. They take no lock.
pub(super) struct Recent<T: ?Sized + 'static>([Cell<Option<Entry<T>>>; RECENT]);

impl<T: ?Sized> Recent<T> {
    pub(super) const fn new() -> Self {
        Recent([const { Cell::new(None) }; RECENT])
    }
}

#[repr(align(64))]
struct Shard<T: ?Sized + 'static>(Mutex<HashTable<Entry<T>>>);

pub(super) struct Pool<T: ?Sized + 'static> {
    shards: [Shard<T>; SHARDS],
    recent: &'static LocalKey<Recent<T>>,
}

/// Declares static pools.
macro_rules! pools {
    ($($name:ident: $term:ty;)*) => {$(
        static $name: $crate::interner::pool::Pool<$term> = {
            use $crate::interner::pool::{Pool, Recent};
            thread_local!(static RECENT: Recent<$term> = const { Recent::new() });
            Pool::new(&RECENT)
        };
    )*};
}
pub(super) use pools;

impl<T: ?Sized> Pool<T> {
    pub(super) const fn new(recent: &'static LocalKey<Recent<T>>) -> Self {
        Pool { shards: [const { Shard(Mutex::new(HashTable::new())) }; SHARDS], recent }
    }

    /// `make` runs under a lock of this pool, so it must not intern.
    #[inline]
    pub(super) fn intern<K: Hash>(
        &self,
        key: K,
        is: impl Fn(&K, &T) -> bool,
        make: impl FnOnce(K) -> Box<T>,
    ) -> &'static T {
        let hash = FxBuildHasher.hash_one(&key);
        let is_it = |(other, it): &Entry<T>| *other == hash && is(&key, it);
        let slot = hash as usize % RECENT;
        if let Some((_, found)) = self.recent.with(|it| it.0[slot].get()).filter(is_it) {
            return found;
        }
        // The table itself uses the lowest and the highest bits.
        let mut shard = self.shards[(hash >> 32) as usize % SHARDS].0.lock();
        let entry = match shard.find(hash, is_it) {
            Some(found) => *found,
            None => *shard.insert_unique(hash, (hash, Box::leak(make(key))), |it| it.0).get(),
        };
        self.recent.with(|it| it.0[slot].set(Some(entry)));
        entry.1
    }
}

impl<T: Hash + Eq> Pool<T> {
    pub(super) fn value(&self, value: T) -> &'static T {
        self.intern(value, T::eq, Box::new)
    }
}

impl<T: Hash + Eq + Copy> Pool<[T]> {
    #[inline]
    pub(super) fn list<E>(
        &self,
        items: impl IntoIterator<Item = Result<T, E>>,
    ) -> Result<&'static [T], E> {
        let mut list = SmallVec::<[T; 6]>::new();
        for item in items {
            list.push(item?);
        }
        Ok(self.slice(&list))
    }

    fn slice(&self, items: &[T]) -> &'static [T] {
        self.intern(items, |items, it| *items == it, Box::from)
    }
}
