// The standard library may add impls of its traits for its types.
use std::fmt::Display;
struct Mine;
trait Local {}

trait Foreign {}
impl<T: Display> Foreign for T {}
impl Foreign for Vec<u8> {} //~ ERROR E0119

trait OwnType {}
impl<T: Display> OwnType for T {}
impl OwnType for Mine {}

trait OwnTrait {}
impl<T: Local> OwnTrait for T {}
impl OwnTrait for Vec<u8> {}

trait Wrapped {}
impl<T: Display> Wrapped for T {}
impl Wrapped for Vec<Mine> {} //~ ERROR E0119

trait OwnArgument {}
impl<T: PartialEq<Mine>> OwnArgument for T {}
impl OwnArgument for u8 {}

// `solve` sees a closed world.
//? not { Vec<u8>: Display } => yes
