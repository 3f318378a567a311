// Take II, "How to determine if a parameter may have an elided default" and "Code examples".
#![feature(default_type_parameter_fallback_take_two)]
struct Red<T = char>(Option<T>);
struct Rose<T = char>(Option<T>);
struct Blue<T = bool>(Option<T>);
struct Grey<T>(Option<T>);
trait Tint<T = char> { type Out; }
impl<T = _> Tint<T> for () { type Out = (); }
type Warm<T> = Red<T>;
fn any<T>() -> T { loop {} }

fn input<T = _>(_: Option<Red<T>>, _: Option<Grey<T>>) -> Grey<T> { any() }
fn output<T = _>() -> (Grey<T>, Rose<T>) { any() }
fn agreeing<T = _>(_: Option<(Red<T>, Rose<T>)>) -> Grey<T> { any() }
fn behind<T = _>(_: Option<&[*const Red<T>; 2]>) -> Grey<T> { any() }
fn pointer<T = _>(_: Option<fn(Red<T>)>) -> Grey<T> { any() }
fn object<T = _>(_: Option<&dyn Tint<T, Out = ()>>) -> Grey<T> { any() }
fn callback<T = _>(_: Option<&dyn Fn() -> Red<T>>) -> Grey<T> { any() }
fn aliased<T = _>(_: Option<Warm<T>>) -> Grey<T> { any() }
fn projected<T = _>(_: <() as Tint<T>>::Out) -> Grey<T> { any() }
fn anonymous<T = _>(_: impl Tint<T>) -> Grey<T> { any() }
fn opaque<T = _>() -> (Grey<T>, impl Tint<T>) { (any(), ()) }
async fn later<T = _>(_: &Grey<T>) -> Red<T> { any() }
fn bound<X: Tint<T>, T = _>(_: X) -> Grey<T> { any() }
fn subject<T = _>() -> Grey<T> where Red<T>: Sized { any() }
fn binding<I: Iterator<Item = Red<T>>, T = _>(_: Option<I>) {}
fn ranked<T = _>() -> Grey<T> where for<'a> &'a Red<T>: Copy { any() }
fn functions() {
    let a = input(None, None); //~ TYPE a: Grey<char>
    let b = output().0; //~ TYPE b: Grey<char>
    let c = agreeing(None); //~ TYPE c: Grey<char>
    let d = behind(None); //~ TYPE d: Grey<char>
    let e = pointer(None); //~ TYPE e: Grey<char>
    let f = object(None); //~ TYPE f: Grey<char>
    let g = callback(None); //~ TYPE g: Grey<char>
    let h = aliased(None); //~ TYPE h: Grey<char>
    let i = projected(()); //~ TYPE i: Grey<char>
    let j = anonymous(()); //~ TYPE j: Grey<char>
    let k = opaque().0; //~ TYPE k: Grey<char>
    let l = bound(()); //~ TYPE l: Grey<char>
    let m = subject(); //~ TYPE m: Grey<char>
    let n = ranked(); //~ TYPE n: Grey<char>
    let o = Grey(None); //~ TYPE o: Grey<char>
    later(&o);
}

struct Field<T = _> { plain: Grey<T>, it: Red<T> }
enum Variant<T = _> { Plain(T), Named { it: Blue<T> } }
union Overlay<T = _> { it: *const Red<T> }
struct Bounded<X: Tint<T>, T = _>(X, T);
struct Second<T = _>(Field<T>);
//? Field = Field<char> => yes
//? Variant = Variant<bool> => yes
//? Overlay = Overlay<char> => yes
//? Bounded<()> = Bounded<(), char> => yes
//? Second = Second<char> => yes

trait Super<T = _>: Tint<T> {}
trait Method<T = _> { fn it(_: Blue<T>); }
trait Constant<T = _> { const IT: Red<T>; }
trait Associated<T = _> { type It: Tint<T>; }
//? forall<X: Super> { X: Super<char> } => yes
//? forall<X: Method> { X: Method<bool> } => yes
//? forall<X: Constant> { X: Constant<char> } => yes
//? forall<X: Associated> { X: Associated<char> } => yes

impl<T = _> Tint<T> for Grey<T> { type Out = (); }
impl<T = _> Grey<T> { fn new() -> Self { any() } fn paint(_: Blue<T>) {} }
trait Mix { type With; }
impl<T = _> Mix for Grey<T> { type With = Blue<T>; }
impl Red { fn method<T = _>() -> Blue<T> { any() } }
fn mix<M: Mix>(it: M) -> M { it }
fn tint<X: Tint<T>, T = u8>(_: X) {}
fn impls() {
    let a = Grey::new(); //~ TYPE a: Grey<bool>
    let b = mix(Grey(None)); //~ TYPE b: Grey<bool>
    let c = Red::method(); //~ TYPE c: Blue<bool>
}
fn from_the_header() { tint(Grey(None)); } //~ ERROR conflicting_defaults

// Sites that disagree.
fn inputs<T = _>(_: Red<T>, _: Blue<T>) {} //~ ERROR cannot_elide_default
fn input_and_bound<T = _>(_: Blue<T>) where (): Tint<T> {} //~ ERROR cannot_elide_default
struct Fields<T = _>(Red<T>, Blue<T>); //~ ERROR cannot_elide_default
impl<T = _> Tint<T> for Blue<T> { type Out = (); } //~ ERROR cannot_elide_default
impl<T = _> Grey<T> { fn two(_: Red<T>) -> Blue<T> { any() } } //~ ERROR cannot_elide_default
trait Children<T = _> { fn red(_: Red<T>); fn blue(_: Blue<T>); } //~ ERROR cannot_elide_default

// What is no site.
fn unused<T = _>() {} //~ ERROR cannot_elide_default
fn in_the_body<T = _>() { let _: Red<T>; } //~ ERROR cannot_elide_default
struct Stack<T = Grey<u8>>(T);
fn whole<T = _>() -> Stack<T> { any() }
fn part<T = _>(_: Stack<Grey<T>>) {} //~ ERROR cannot_elide_default
fn own_operand<T: std::ops::Add = _>() {} //~ ERROR cannot_elide_default
fn inside_a_default<T = Grey<_>>() {} //~ ERROR E0121
fn nested() {
    let a = whole(); //~ TYPE a: Stack<Grey<u8>>
}

// Defaults are compared after substitution.
struct Echo<A, B = A>(A, B);
fn same<T = _>(_: Option<(Echo<char, T>, Red<T>)>) -> Grey<T> { any() }
fn follows<X, Y = _>(_: X) -> Echo<X, Y> { any() }
fn operand<L: PartialEq<R>, R = _>(_: L) -> Grey<R> { any() }
fn unlike<X, Y, Z = _>(_: Echo<X, Z>, _: Echo<Y, Z>) {} //~ ERROR cannot_elide_default
fn ahead<Y = _, X = u8>(_: Echo<X, Y>) {} //~ ERROR cannot_elide_default
fn substituted() {
    let a = same(None); //~ TYPE a: Grey<char>
    let b = follows(1u8); //~ TYPE b: Echo<u8, u8>
    let c = operand(true); //~ TYPE c: Grey<bool>
}

// An elided default is held to the rules of a written one.
fn misses<T: Mix = _>(_: Red<T>) {} //~ ERROR E0277
fn gap<T = _, U>(_: Red<T>, _: U) {} //~ ERROR default_not_trailing
