struct Buffer<const N: usize = 4>([u8; N]);
struct Flag<const ON: bool>;
struct Letter<const C: char>;
struct Offset<const I: i8>;
const WIDTH: usize = 2 * 4;
trait Small {}
impl Small for Buffer<1> {}
impl Small for Buffer<{ 1 + 1 }> {}
impl Small for Buffer<2> {} //~ ERROR E0119
impl Small for Flag<false> {}
impl Small for Letter<'a'> {}
impl Small for Offset<-1> {}
trait Square {}
impl<T, const N: usize> Square for [[T; N]; N] {}
trait Backing { type Array; }
impl<const N: usize> Backing for Buffer<N> { type Array = [u8; N]; }
//? Buffer<1>: Small => yes
//? Buffer<3>: Small => no
//? Buffer = Buffer<4> => yes
//? Buffer<WIDTH> = Buffer<8> => yes
//? Flag<false>: Small => yes
//? Flag<true>: Small => no
//? Letter<'a'>: Small => yes
//? Letter<'b'>: Small => no
//? Offset<-1>: Small => yes
//? Offset<1>: Small => no
//? [[u8; 3]; 3]: Square => yes
//? [[u8; 3]; 2]: Square => no
//? exists<X> { <Buffer<WIDTH> as Backing>::Array = X } => yes X = [u8; 8]
//? exists<const N: usize> { Buffer<N>: Backing<Array = [u8; 7]> } => yes N = 7
//? forall<const N: usize> { [[u8; N]; N]: Square } => yes
//? forall<const N: usize> { Buffer<N>: Small } => no
