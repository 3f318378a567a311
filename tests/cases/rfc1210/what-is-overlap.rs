// RFC 1210, "What is overlap?" and "Unification". Without the gate, each overlap is an error.
struct Atom;
struct Cage<A>(A);
struct Handle<A: ?Sized>(Box<A>);
trait Hot {}
trait Wet {}
trait Boiling: Hot {}

trait Constructors {}
impl Constructors for Atom {}
impl Constructors for Cage<i8> {}
impl Constructors for Cage<i16> {}

trait Blanket {}
impl<A> Blanket for A {}
impl Blanket for Atom {} //~ ERROR E0119

trait Argument {}
impl Argument for Atom {}
impl<A> Argument for Cage<A> {}
impl Argument for Cage<i8> {} //~ ERROR E0119

trait Bounded {}
impl<A> Bounded for Cage<A> where A: Hot {}
impl<A> Bounded for Cage<A> {} //~ ERROR E0119

trait ImplicitlySized {}
impl<A> ImplicitlySized for Handle<A> {}
impl ImplicitlySized for Handle<dyn Wet> {}

trait Unrelated {}
impl<A: Hot> Unrelated for A {}
impl<A: Wet> Unrelated for A {} //~ ERROR E0119

trait Related {}
impl<A: Hot> Related for A {}
impl<A: Boiling> Related for A {} //~ ERROR E0119

trait EveryInput<B> {}
impl EveryInput<char> for Atom {}
impl EveryInput<bool> for Atom {}
impl<A> EveryInput<f32> for A {}
impl<A> EveryInput<f64> for A {}

trait Diagonal<B> {}
impl<A> Diagonal<A> for A {}
impl Diagonal<char> for Atom {}
impl<A> Diagonal<Cage<A>> for A {}

trait Square<B> {}
impl<A> Square<A> for A {}
impl<A, B> Square<B> for A {} //~ ERROR E0119

trait Lifted<B> {}
impl<A> Lifted<A> for A {}
impl<A: Lifted<B>, B> Lifted<B> for Cage<A> {} //~ ERROR E0119
