#![feature(default_type_parameter_fallback_take_two)]
struct Tag<T = char>(Option<T>);
struct Flag<T = bool>(Option<T>);

struct List<T = _>(Tag<T>, Option<Box<List<T>>>);
enum Tree<T = _> { Leaf(Tag<T>), Fork(Box<(Self, Self)>) }
trait Walk<T = _> { fn step(&self, _: Tag<T>) -> &dyn Walk<T>; }
//? List = List<char> => yes
//? Tree = Tree<char> => yes
//? forall<W: Walk> { W: Walk<char> } => yes

struct Expr<T = _>(Tag<T>, Option<Box<Stmt<T>>>);
struct Stmt<T = _>(Option<Box<Block<T>>>);
struct Block<T = _>(Expr<T>, Stmt<T>);
//? Expr = Expr<char> => yes
//? Stmt = Stmt<char> => yes
//? Block = Block<char> => yes

// A parameter may stand for another of its own type.
struct Swap<A = u8, B = _>(A, Option<Box<Swap<B, B>>>);
//? Swap = Swap<u8, u8> => yes

struct Alone<T = _>(T, Option<Box<Alone<T>>>); //~ ERROR cannot_elide_default
struct Ping<T = _>(T, Option<Box<Pong<T>>>); //~ ERROR cannot_elide_default
struct Pong<T = _>(Ping<T>); //~ ERROR cannot_elide_default
struct Left<T = _>(Tag<T>, Option<Box<Right<T>>>); //~ ERROR cannot_elide_default
struct Right<T = _>(Flag<T>, Left<T>); //~ ERROR cannot_elide_default

// One mistake is one error.
struct Torn<T = _>(Tag<T>, Flag<T>); //~ ERROR cannot_elide_default
fn downstream<T = _>(_: Torn<T>, _: Tag<T>) {}
fn unlinted<T>(_: Torn<T>) {}
fn misspelt<T = _>(_: Tga<T>) {} //~ ERROR E0425
