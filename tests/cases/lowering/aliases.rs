type Byte = u8;
type Twice<T> = (T, T);
type Fallible<T, E = String> = Result<T, E>;
type ItemOf<I> = <I as IntoIterator>::Item;
type Text<'a> = &'a str;
type Row<const N: usize> = [Byte; N];
trait Show {}
impl Show for Twice<Byte> {}
impl Show for (u8, u8) {} //~ ERROR E0119
//? Byte = u8 => yes
//? exists<X> { Twice<Twice<Byte>> = X } => yes X = ((u8, u8), (u8, u8))
//? exists<X> { Fallible<u8> = X } => yes X = Result<u8, String>
//? exists<X> { Fallible<u8, ()> = X } => yes X = Result<u8, ()>
//? exists<X> { ItemOf<Option<char>> = X } => yes X = char
//? forall<'a> { Text<'a> = &'a str } => yes
//? Row<3> = [u8; 3] => yes
//? Twice<u16>: Show => no
