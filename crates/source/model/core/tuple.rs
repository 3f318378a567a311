//! The unit type, and tuples of up to twelve elements.

use crate::fmt;
use crate::cmp::Ordering;
use crate::fmt::{Debug, Formatter};
use crate::hash::{Hash, Hasher};

impl Eq for () {}
impl Ord for () { fn cmp(&self, other: &Self) -> Ordering; }
impl PartialEq for () { fn eq(&self, other: &Self) -> bool; }
impl PartialOrd for () { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl Default for () { fn default() -> Self; }
impl Hash for () { fn hash<H: Hasher>(&self, state: &mut H); }
impl Debug for () { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl FromIterator<()> for () { fn from_iter<T: IntoIterator<Item = ()>>(iter: T) -> Self; }
impl Extend<()> for () { fn extend<T: IntoIterator<Item = ()>>(&mut self, iter: T); }

// Each element has two type parameters: its type `$T`, and a collection `$C` for `Extend`.
macro_rules! tuple {
    ($($T:ident $C:ident)*) => {
        impl<$($T: Debug),*> Debug for ($($T,)*) { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
        impl<$($T: Default),*> Default for ($($T,)*) { fn default() -> Self; }
        impl<$($T: PartialEq),*> PartialEq for ($($T,)*) { fn eq(&self, other: &Self) -> bool; }
        impl<$($T: Eq),*> Eq for ($($T,)*) {}
        impl<$($T: PartialOrd),*> PartialOrd for ($($T,)*) { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
        impl<$($T: Ord),*> Ord for ($($T,)*) { fn cmp(&self, other: &Self) -> Ordering; }
        impl<$($T: Hash),*> Hash for ($($T,)*) { fn hash<S: Hasher>(&self, state: &mut S); }
        impl<$($T, $C: Extend<$T>),*> Extend<($($T,)*)> for ($($C,)*) { fn extend<S: IntoIterator<Item = ($($T,)*)>>(&mut self, iter: S); }
        impl<$($T, $C: Default + Extend<$T>),*> FromIterator<($($T,)*)> for ($($C,)*) { fn from_iter<S: IntoIterator<Item = ($($T,)*)>>(iter: S) -> Self; }
    };
}
tuple!(A CA);
tuple!(A CA B CB);
tuple!(A CA B CB C CC);
tuple!(A CA B CB C CC D CD);
tuple!(A CA B CB C CC D CD E CE);
tuple!(A CA B CB C CC D CD E CE F CF);
tuple!(A CA B CB C CC D CD E CE F CF G CG);
tuple!(A CA B CB C CC D CD E CE F CF G CG H CH);
tuple!(A CA B CB C CC D CD E CE F CF G CG H CH I CI);
tuple!(A CA B CB C CC D CD E CE F CF G CG H CH I CI J CJ);
tuple!(A CA B CB C CC D CD E CE F CF G CG H CH I CI J CJ K CK);
tuple!(A CA B CB C CC D CD E CE F CF G CG H CH I CI J CJ K CK L CL);

macro_rules! as_array {
    ($($n:literal $tuple:tt)*) => { $(
        impl<T> From<[T; $n]> for $tuple { fn from(value: [T; $n]) -> Self; }
        impl<T> From<$tuple> for [T; $n] { fn from(value: $tuple) -> Self; }
    )* };
}
as_array! {
    1 (T,) 2 (T, T) 3 (T, T, T) 4 (T, T, T, T) 5 (T, T, T, T, T) 6 (T, T, T, T, T, T)
    7 (T, T, T, T, T, T, T) 8 (T, T, T, T, T, T, T, T) 9 (T, T, T, T, T, T, T, T, T)
    10 (T, T, T, T, T, T, T, T, T, T) 11 (T, T, T, T, T, T, T, T, T, T, T)
    12 (T, T, T, T, T, T, T, T, T, T, T, T)
}
