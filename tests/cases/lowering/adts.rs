use std::mem::ManuallyDrop;
use std::rc::Rc;
struct Named<T> { first: u8, last: T }
struct Tail<T: ?Sized>(u8, T);
enum Never {}
enum Either<L, R> { Left(L), Right { value: R }, Neither }
union Bits<T> { raw: u64, value: ManuallyDrop<T> }
struct Bounded<T>(T) where T: Copy;
//? Named<u8>: Send => yes
//? Named<Rc<u8>>: Send => no
//? Tail<u8>: Sized => yes
//? Tail<str>: Sized => no
//? Tail<Tail<[u8]>>: Sized => no
//? Never: Sized, Never: Send => yes
//? Never: Copy => no
//? Either<u8, String>: Send => yes
//? Either<Rc<u8>, u8>: Send => no
//? Either<u8, Rc<u8>>: Send => no
//? Bits<u8>: Send => yes
//? Bits<*const u8>: Send => no
//? Bounded<u8>: Sized => yes
//? exists<A, B> { Either<A, u8> = Either<bool, B> } => yes A = bool; B = u8
