//! The global sets that store hash-consed terms.

use std::cell::Cell;
use std::hash::{BuildHasher, Hash};
use std::thread::LocalKey;

use hashbrown::HashTable;
use parking_lot::Mutex;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

const SHARDS: usize = 32;
const CACHE_SIZE: usize = 512;

/// A term with its hash, so that searching or growing a table need not read the other terms.
type Entry<T> = (u64, &'static T);

/// One thread's cache of the terms that it recently interned in a pool. A hit takes no lock.
pub(super) struct ThreadCache<T: ?Sized + 'static>([Cell<Option<Entry<T>>>; CACHE_SIZE]);

impl<T: ?Sized> ThreadCache<T> {
    pub(super) const fn new() -> Self {
        ThreadCache([const { Cell::new(None) }; CACHE_SIZE])
    }
}

#[repr(align(64))]
struct Shard<T: ?Sized + 'static>(Mutex<HashTable<Entry<T>>>);

pub(super) struct Pool<T: ?Sized + 'static> {
    shards: [Shard<T>; SHARDS],
    cache: &'static LocalKey<ThreadCache<T>>,
}

/// Declares static pools.
macro_rules! pools {
    ($($name:ident: $term:ty;)*) => {$(
        static $name: $crate::interner::pool::Pool<$term> = {
            use $crate::interner::pool::{Pool, ThreadCache};
            thread_local!(static CACHE: ThreadCache<$term> = const { ThreadCache::new() });
            Pool::new(&CACHE)
        };
    )*};
}
pub(super) use pools;

impl<T: ?Sized> Pool<T> {
    pub(super) const fn new(cache: &'static LocalKey<ThreadCache<T>>) -> Self {
        Pool { shards: [const { Shard(Mutex::new(HashTable::new())) }; SHARDS], cache }
    }

    /// Returns the term that `matches` the `key`, and creates it with `make` if there is none.
    /// `make` runs under a lock of this pool, so it must not intern.
    #[inline]
    pub(super) fn intern<K: Hash>(
        &self,
        key: K,
        matches: impl Fn(&K, &T) -> bool,
        make: impl FnOnce(K) -> Box<T>,
    ) -> &'static T {
        let hash = FxBuildHasher.hash_one(&key);
        let is_match = |(other, term): &Entry<T>| *other == hash && matches(&key, term);
        let slot = hash as usize % CACHE_SIZE;
        if let Some((_, found)) = self.cache.with(|it| it.0[slot].get()).filter(is_match) {
            return found;
        }
        // Choose the shard by the middle bits of the hash, since the table uses the lowest and the
        // highest.
        let mut shard = self.shards[(hash >> 32) as usize % SHARDS].0.lock();
        let entry = match shard.find(hash, is_match) {
            Some(found) => *found,
            None => *shard.insert_unique(hash, (hash, Box::leak(make(key))), |it| it.0).get(),
        };
        self.cache.with(|it| it.0[slot].set(Some(entry)));
        entry.1
    }
}

impl<T: Hash + Eq> Pool<T> {
    pub(super) fn intern_value(&self, value: T) -> &'static T {
        self.intern(value, T::eq, Box::new)
    }
}

impl<T: Hash + Eq + Copy> Pool<[T]> {
    #[inline]
    pub(super) fn intern_list<E>(
        &self,
        items: impl IntoIterator<Item = Result<T, E>>,
    ) -> Result<&'static [T], E> {
        let mut list = SmallVec::<[T; 6]>::new();
        for item in items {
            list.push(item?);
        }
        Ok(self.intern_slice(&list))
    }

    fn intern_slice(&self, items: &[T]) -> &'static [T] {
        self.intern(items, |items, term| *items == term, Box::from)
    }
}
