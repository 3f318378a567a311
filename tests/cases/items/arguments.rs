// The number and the kind of generic arguments.
struct Pair<A, B = u8>(A, B);
struct View<'a>(&'a u8);
struct Row<const N: usize>;
trait Convert<T> {}

type Fine = (Pair<char>, Pair<char, char>, View<'static>, Row<3>);
type TooFew = Pair; //~ ERROR E0107
type TooMany = Pair<u8, u8, u8>; //~ ERROR E0107
type Lifetimes = View<'static, 'static>; //~ ERROR E0107
type NoLifetime = Pair<'static, u8>; //~ ERROR E0107
type NoConst = Row; //~ ERROR E0107
fn bound<T: Convert>() {} //~ ERROR E0107
type WrongKind = Row<u8>; //~ ERROR E0747
type Primitive = bool<u8>; //~ ERROR E0109
type Binding = Pair<u8, Item = u8>; //~ ERROR E0229
fn placeholder(_: Pair<_>) {} //~ ERROR E0121
