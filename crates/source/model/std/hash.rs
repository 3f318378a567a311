//! The default hasher.

pub use core::hash::*;

#[derive(Clone, Debug, Default)]
pub struct RandomState(());
impl RandomState { pub fn new() -> RandomState; }
impl BuildHasher for RandomState { type Hasher = DefaultHasher; fn build_hasher(&self) -> Self::Hasher; }

#[derive(Clone, Debug, Default)]
pub struct DefaultHasher(());
impl DefaultHasher { pub fn new() -> DefaultHasher; }
impl Hasher for DefaultHasher { fn finish(&self) -> u64; fn write(&mut self, bytes: &[u8]); }
