#![feature(specialization)]
trait Store { type Repr: Clone; }
impl<T> Store for T { default type Repr = u8; }
impl<T> Store for Option<T> { default type Repr = u16; }
impl Store for Option<bool> { type Repr = u32; }
impl<T> Store for Vec<T> { type Repr = String; }
// Leaving the type out makes the inherited one final.
impl Store for char {}

//? <u8 as Store>::Repr = u8 => no
//? <u8 as Store>::Repr = <u8 as Store>::Repr => yes
//? <u8 as Store>::Repr = <u16 as Store>::Repr => no
//? <u8 as Store>::Repr: Clone => yes
//? <u8 as Store>::Repr: Copy => no
//? <Option<u8> as Store>::Repr = u16 => no
//? <Option<bool> as Store>::Repr = u32 => yes
//? <char as Store>::Repr = u8 => yes
//? forall<T> { <Vec<T> as Store>::Repr = String } => yes

//?reveal <u8 as Store>::Repr = <u16 as Store>::Repr => yes
//?reveal <u8 as Store>::Repr: Copy => yes
//?reveal <Option<u8> as Store>::Repr = u8 => no
//?reveal exists<X> { <Option<u8> as Store>::Repr = X } => yes X = u16
//?reveal exists<X> { <Option<bool> as Store>::Repr = X } => yes X = u32
//?reveal exists<X> { <Vec<u8> as Store>::Repr = X } => yes X = String
