//! Hashing.

use crate::fmt;
use crate::fmt::{Debug, Formatter};
use crate::marker::{FnPtr, PhantomData};

pub use crate::macros::derives::Hash;

pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);
    fn hash_slice<H: Hasher>(data: &[Self], state: &mut H) where Self: Sized { loop {} }
}
impl Hash for ! { fn hash<H: Hasher>(&self, state: &mut H); }
impl<F: FnPtr> Hash for F { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: ?Sized + Hash> Hash for &T { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: ?Sized + Hash> Hash for &mut T { fn hash<H: Hasher>(&self, state: &mut H); }

pub trait Hasher {
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);
    fn write_u8(&mut self, i: u8) { loop {} }
    fn write_u16(&mut self, i: u16) { loop {} }
    fn write_u32(&mut self, i: u32) { loop {} }
    fn write_u64(&mut self, i: u64) { loop {} }
    fn write_u128(&mut self, i: u128) { loop {} }
    fn write_usize(&mut self, i: usize) { loop {} }
    fn write_i8(&mut self, i: i8) { loop {} }
    fn write_i16(&mut self, i: i16) { loop {} }
    fn write_i32(&mut self, i: i32) { loop {} }
    fn write_i64(&mut self, i: i64) { loop {} }
    fn write_i128(&mut self, i: i128) { loop {} }
    fn write_isize(&mut self, i: isize) { loop {} }
}
impl<H: Hasher + ?Sized> Hasher for &mut H { fn finish(&self) -> u64; fn write(&mut self, bytes: &[u8]); }

pub trait BuildHasher {
    type Hasher: Hasher;
    fn build_hasher(&self) -> Self::Hasher;
    fn hash_one<T: Hash>(&self, x: T) -> u64 where Self: Sized, Self::Hasher: Hasher { loop {} }
}

pub struct BuildHasherDefault<H>(PhantomData<fn() -> H>);
impl<H> BuildHasherDefault<H> { pub const fn new() -> Self; }
impl<H> Clone for BuildHasherDefault<H> { fn clone(&self) -> Self; }
impl<H> Eq for BuildHasherDefault<H> {}
impl<H> PartialEq for BuildHasherDefault<H> { fn eq(&self, other: &Self) -> bool; }
impl<H> Default for BuildHasherDefault<H> { fn default() -> Self; }
impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> { type Hasher = H; fn build_hasher(&self) -> Self::Hasher; }
impl<H> Debug for BuildHasherDefault<H> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
