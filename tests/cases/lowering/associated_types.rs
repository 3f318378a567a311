trait Source { type Item; }
trait Sorted: Source<Item: Ord> {}
trait Bytes: Source<Item = u8> {}
trait First { type Out; }
struct Wrap<T>(T);
impl Source for u8 { type Item = u16; }
impl Source for u16 { type Item = f32; }
// The shorthand finds the trait through a where clause, a supertrait and `Self`.
impl<T> First for Wrap<T> where T: Source { type Out = T::Item; }
impl<T: Sorted> First for Option<T> { type Out = Vec<T::Item>; }
trait Two { type A; type B; }
impl Two for u8 { type A = bool; type B = Option<Self::A>; }
impl Sorted for u8 {}
//? exists<X> { <Wrap<u8> as First>::Out = X } => yes X = u16
//? exists<X> { <Option<u8> as First>::Out = X } => yes X = Vec<u16, Global>
//? exists<X> { <u8 as Two>::B = X } => yes X = Option<bool>
//? exists<X> { <<u8 as Source>::Item as Source>::Item = X } => yes X = f32
//? exists<T> { T: Source<Item = f32> } => yes T = u16
//? exists<X> { <bool as Source>::Item = X } => no
//? u8: Source<Item: Ord> => yes
//? u16: Source<Item: Ord> => no
//? forall<T: Sorted> { T::Item: Ord } => yes
//? forall<T: Bytes> { T::Item = u8 } => yes
