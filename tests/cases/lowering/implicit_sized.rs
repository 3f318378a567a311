trait Thin {}
impl<T> Thin for &T {}
trait Wide {}
impl<T: ?Sized> Wide for &T {}
trait Later {}
impl<T> Later for &T where T: ?Sized {}
trait Holds { type Fixed; type Loose: ?Sized; }
trait Plain {}
//? &'static u8: Thin => yes
//? &'static str: Thin => no
//? &'static str: Wide + Later => yes
//? forall<T> { T: Sized } => yes
//? forall<T: ?Sized> { T: Sized } => no
//? forall<T: ?Sized + Plain> { T: Sized } => no
//? forall<T: ?Sized + Clone> { T: Sized } => yes
//? forall<T: Holds> { T::Fixed: Sized } => yes
//? forall<T: Holds> { T::Loose: Sized } => no
