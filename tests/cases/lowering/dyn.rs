use std::fmt::Debug;
trait Shape { fn sides(&self) -> u8; }
trait Solid: Shape + Debug {}
trait Convert<T> {}
trait Source { type Item; }
trait Bytes: Source<Item = u8> {}
trait Show {}
impl Show for dyn Shape {}
impl Show for dyn Solid + Send + Sync {}
trait Boxed {}
impl Boxed for Box<dyn Shape> {}
//? dyn Shape: Shape => yes
//? dyn Shape: Solid => no
//? dyn Solid: Debug => yes
//? dyn Shape: Sized => no
//? dyn Shape: Send => no
//? dyn Shape + Send: Send => yes
//? dyn Shape + Send: Sync => no
//? dyn Shape: Show => yes
//? dyn Shape + Send: Show => no
//? dyn Sync + Solid + Send: Show => yes
//? dyn Convert<u8>: Convert<u8> => yes
//? dyn Convert<u8>: Convert<u16> => no
//? exists<X> { <dyn Source<Item = char> as Source>::Item = X } => yes X = char
//? exists<X> { <dyn Bytes as Source>::Item = X } => yes X = u8
//? dyn Fn(u8) -> bool: FnOnce(u8) -> bool => yes
//? dyn FnMut(u8): Fn(u8) => no
//? Box<dyn Shape> = Box<dyn Shape + 'static> => yes
//? forall<'a> { &'a dyn Shape = &'a (dyn Shape + 'a) } => yes
//? forall<'a> { Box<dyn Shape + 'a>: Boxed } => no
//> <dyn Shape as Shape>::sides => none
