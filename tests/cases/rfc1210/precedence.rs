// RFC 1210, "Permitting overlap" and "Defining the precedence rules".
#![feature(specialization)]
struct Atom;
struct Cage<A>(A);
struct Stove;
struct Kettle;
trait Hot {}
trait Wet {}
trait Boiling: Hot {}
impl Hot for Stove {}
impl Hot for Kettle {}
impl Boiling for Kettle {}

// A type is more specific than a variable, at any depth. The order of the impls is of no account.
trait Shape { fn pick(); }
impl Shape for Cage<i8> { fn pick() {} } //~ DEF cage_of_i8
impl<A> Shape for A { default fn pick() {} } //~ DEF anything
impl Shape for Atom { fn pick() {} } //~ DEF atom
impl<A> Shape for Cage<A> { default fn pick() {} } //~ DEF cage
//> <i8 as Shape>::pick => anything
//> <Atom as Shape>::pick => atom
//> <Cage<Atom> as Shape>::pick => cage
//> <Cage<i8> as Shape>::pick => cage_of_i8

// "Via where clauses": a bound is more specific than none, and a subtrait than its supertrait.
trait Bounds { fn pick(); }
impl<A> Bounds for Cage<A> { default fn pick() {} } //~ DEF unbounded
impl<A> Bounds for Cage<A> where A: Hot { default fn pick() {} } //~ DEF hot
impl<A: Boiling> Bounds for Cage<A> { fn pick() {} } //~ DEF boiling
//> <Cage<Atom> as Bounds>::pick => unbounded
//> <Cage<Stove> as Bounds>::pick => hot
//> <Cage<Kettle> as Bounds>::pick => boiling

// "Via type structure" and "Skolemization": one variable twice is more specific than two.
trait Square<B> { fn pick(); }
impl<A> Square<A> for A { fn pick() {} } //~ DEF same
impl<A, B> Square<B> for A { default fn pick() {} } //~ DEF different
//> <Atom as Square<Atom>>::pick => same
//> <Atom as Square<Stove>>::pick => different

// "Abstract formulation": all inputs count, so one point lies inside a set of triples.
trait Route<Via, To> { fn pick(); }
impl<A, Via: Hot> Route<Via, char> for A { default fn pick() {} } //~ DEF set
impl Route<Stove, char> for Atom { fn pick() {} } //~ DEF point
//> <Atom as Route<Stove, char>>::pick => point
//> <Atom as Route<Kettle, char>>::pick => set
//> <Atom as Route<Atom, char>>::pick => none

// Sets that meet, while neither holds the other.
trait Unrelated {}
impl<A: Hot> Unrelated for A {}
impl<A: Wet> Unrelated for A {} //~ ERROR E0119

trait Lifted<B> {}
impl<A> Lifted<A> for A {}
impl<A: Lifted<B>, B> Lifted<B> for Cage<A> {} //~ ERROR E0119

// "The algorithmic version": the headers unify, but neither is an instance of the other.
impl<A: Hot> Hot for Cage<A> {}
trait Crossed<B> {}
impl<A: Hot> Crossed<A> for A {}
impl<A: Wet, B> Crossed<B> for Cage<A> {} //~ ERROR E0119

// "Key properties": the order is strict.
trait Equal {}
impl<A: Boiling> Equal for A {}
impl<A: Boiling + Hot> Equal for A {} //~ ERROR E0119

// "Unification": a call solves the same kind of equation.
fn open<A>(cage: Cage<A>) -> A { cage.0 }
fn calls() {
    let inside = open(Cage('c')); //~ TYPE inside: char
    open(Atom); //~ ERROR E0308
}
