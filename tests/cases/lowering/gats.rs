trait Lend { type Item<'a> where Self: 'a; }
struct Windows<T>(Vec<T>);
impl<T> Lend for Windows<T> { type Item<'a> = &'a [T] where Self: 'a; }
trait Family { type Of<T: Clone>: Clone; type Row<const N: usize>; }
struct Lists;
impl Family for Lists { type Of<T: Clone> = Vec<T>; type Row<const N: usize> = [u8; N]; }
struct Nested<F>(F);
impl<F: Family> Family for Nested<F> {
    type Of<T: Clone> = F::Of<F::Of<T>>;
    type Row<const N: usize> = [F::Row<N>; N];
}
//? forall<'a> { <Windows<u8> as Lend>::Item<'a> = &'a [u8] } => yes
//? forall<'a, 'b> { <Windows<u8> as Lend>::Item<'a> = &'b [u8] } => no
//? exists<X> { <Nested<Lists> as Family>::Of<u8> = X } => yes X = Vec<Vec<u8, Global>, Global>
//? exists<X> { <Nested<Lists> as Family>::Row<2> = X } => yes X = [[u8; 2]; 2]
//? Lists: Family<Of<u8> = Vec<u8>> => yes
//? Lists: Family<Of<u8> = Vec<u16>> => no
//? forall<F: Family> { F::Of<u8>: Clone } => yes
//? forall<F: Family> { F::Of<u8>: Copy } => no
//? forall<F: Family> { F::Of<u8> = F::Of<u16> } => no
//? forall<F: Family<Of<u8> = bool>> { F::Of<u8>: Copy } => yes
//? forall<F: Family<Of<u8> = bool>> { F::Of<u16>: Copy } => no

// In an expression, the arguments of a generic associated type are inferred.
trait Factory { type Made<'a>: Default; }
fn make<F: Factory>() { F::Made::default(); <F as Factory>::Made::default(); }
