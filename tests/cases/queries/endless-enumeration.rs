// A goal is decided although one of its where clauses has endlessly many answers.
#![recursion_limit = "24"]
struct Zero;
struct Next<N>(N);
struct Boxed<T>(T);
trait Nat { type Size; }
impl Nat for Zero { type Size = Boxed<Zero>; }
impl<N: Nat> Nat for Next<N> { type Size = Boxed<N::Size>; }

// No value of `Size` is a tuple, which shows before any `Nat` is listed.
trait Shape { type Of; }
impl Shape for Zero { type Of = u8; }
impl<N: Nat<Size = S>, S> Shape for Next<N> { type Of = S; }
impl<N: Nat<Size = S>, S> Shape for Option<N> { type Of = S; }
impl<N: Nat<Size = S>, S> Shape for Boxed<N> { type Of = S; }
//? exists<T> { T: Nat, T: Shape<Of = (T, T)> } => no

// Asking for the `T` whose `Last` is `Boxed<T>` never ends, but only `Zero` and `u8` are `Small`.
trait Chain { type Last; }
impl Chain for Zero { type Last = Zero; }
impl<N: Chain> Chain for Next<N> { type Last = N::Last; }
trait Small {}
impl Small for Zero {}
impl Small for u8 {}
//? exists<T> { T: Chain<Last = Boxed<T>>, T: Small } => no

// No impl of `Never` matches, however many types are `Nat`.
trait Never {}
//? exists<T> { Next<T>: Nat, Next<T>: Never } => no

// A type whose `Inner` is itself would have to contain itself.
trait Peel { type Inner; }
trait Fixed {}
impl<T> Peel for Boxed<T> { type Inner = T; }
impl<T: Fixed + Peel> Peel for Next<T> { type Inner = T::Inner; }
impl<T: Peel<Inner = T>> Fixed for Boxed<T> {}
//? exists<T> { Boxed<T>: Fixed } => no
