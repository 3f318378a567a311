struct Twin<A, B = A>(A, B);
struct Chain<A = u8, B = Vec<A>>(A, B);
trait Merge<Rhs: ?Sized = Self> {}
impl Merge for u8 {}
impl Merge<u8> for u16 {}
trait Show {}
impl<T> Show for Twin<T> {}
//? exists<X> { Twin<u8> = X } => yes X = Twin<u8, u8>
//? exists<X> { Chain = X } => yes X = Chain<u8, Vec<u8, Global>>
//? Chain<bool> = Chain<bool, Vec<bool>> => yes
//? Twin<u8, u8>: Show => yes
//? Twin<u8, u16>: Show => no
//? u8: Merge<u8> => yes
//? u16: Merge => no
//? forall<T: Merge> { T: Merge<T> } => yes
//? forall<T: Merge> { T: Merge<u8> } => no
