#![feature(auto_traits, negative_impls)]
use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::{Arc, Mutex};
auto trait Calm {}
struct Loud;
impl !Calm for Loud {}
struct Muffled(Loud);
impl Calm for Muffled {}
// An impl for some arguments takes the structural rule away from all.
struct Picky<T>(T);
impl<T: Copy> Calm for Picky<T> {}
trait Source { type Item; }
impl Source for u8 { type Item = Loud; }
impl Source for u16 { type Item = u8; }
struct Holds<S: Source>(S::Item);
struct Tree<T>(T, Vec<Tree<T>>);
struct Even<T>(Option<Box<Odd<T>>>);
struct Odd<T>(Option<Box<Even<T>>>, T);
//? (u8, [&'static str; 2], fn(Loud)): Calm => yes
//? (u8, Loud): Calm => no
//? [Loud]: Calm => no
//? &'static Loud: Calm => no
//? *mut Loud: Calm => no
//? PhantomData<Loud>: Calm => no
//? Muffled: Calm => yes
//? Picky<u8>: Calm => yes
//? Picky<Muffled>: Calm => no
//? Holds<u8>: Calm => no
//? Holds<u16>: Calm => yes
//? forall<T> { T: Calm } => no
//? forall<T: Calm> { Option<T>: Calm } => yes
//? exists<T> { T: Calm } => ambiguous
//? Tree<u8>: Send => yes
//? Tree<Rc<u8>>: Send => no
//? Odd<Rc<u8>>: Send => no
//? Even<Rc<u8>>: Send => no
//? Even<u8>: Send => yes
//? Cell<u8>: Send => yes
//? &'static Cell<u8>: Send => no
//? Arc<Cell<u8>>: Send => no
//? *const u8: Send => no
