// RFC 213, "Instantiating defaults".
#![feature(default_type_parameter_fallback)]
struct Ink;
struct Page<W, H, Front = Ink, Back = Front>(Option<(W, H, Front, Back)>);

// "References to generic types", outside a body.
fn bare(_: &Page) {} //~ ERROR E0107
fn surplus(_: &Page<u8, u8, u8, u8, u8>) {} //~ ERROR E0107
fn required(_: &Page<_, u8>) {} //~ ERROR E0121
fn whole(_: _) {} //~ ERROR E0121
fn signatures(a: Page<u8, i8>, b: Page<u8, i8, f32, f64>, c: Page<u8, i8, f32>, d: Page<u8, i8, _, f64>) {
    let a = a; //~ TYPE a: Page<u8, i8, Ink, Ink>
    let b = b; //~ TYPE b: Page<u8, i8, f32, f64>
    let c = c; //~ TYPE c: Page<u8, i8, f32, f32>
    let d = d; //~ TYPE d: Page<u8, i8, Ink, f64>
}
struct Book { cover: Page<u8, u8, _, bool> }
const BLANK: Page<u8, u8, _, _> = Page(None);
fn returned() -> Page<u8, u8, bool, _> { Page(None) }
fn fixed(it: Page<u8, u8, bool>) -> Page<u8, u8, _> { it } //~ ERROR E0308
fn other_items(book: Book) {
    let a = book.cover; //~ TYPE a: Page<u8, u8, Ink, bool>
    let b = BLANK; //~ TYPE b: Page<u8, u8, Ink, Ink>
    let c = returned(); //~ TYPE c: Page<u8, u8, bool, bool>
}

// The same, inside a body.
fn sized<F, B>() -> Page<u8, i8, F, B> { Page(None) }
fn bare_in_a_body() { let _a: Page = sized::<u8, u8>(); } //~ ERROR E0107
fn bodies() {
    let a: Page<_, _> = sized(); //~ TYPE a: Page<u8, i8, Ink, Ink>
    let b: Page<_, _, _> = sized(); //~ TYPE b: Page<u8, i8, Ink, Ink>
    let c: Page<_, _, _, _> = sized(); //~ TYPE c: Page<u8, i8, Ink, Ink>
    let d: Page<u8, i8, _, f64> = sized(); //~ TYPE d: Page<u8, i8, Ink, f64>
    let e: Page<_, _> = sized::<bool, _>(); //~ TYPE e: Page<u8, i8, bool, bool>
    let f: Page<_, _> = sized::<_, bool>(); //~ TYPE f: Page<u8, i8, Ink, bool>
}
fn item_in_a_body() {
    fn inner(_: Page<u8, i8, _>) {}
    inner(sized::<bool, bool>()); //~ ERROR E0308
}

// "References to generic traits".
trait Print<Paper, Front = Ink, Back = Front> {}
impl Print<u8, _> for bool {}
impl Print<u8, f32, _> for char {}
//? bool: Print<u8, Ink, Ink> => yes
//? char: Print<u8, f32, f32> => yes
//? char: Print<u8> => no
fn spelt_out<P: Print<u8, Ink, Ink>>() {}
fn omitted<P: Print<u8>>() { spelt_out::<P>() }
fn one_hole<P: Print<u8, _>>() { spelt_out::<P>() }
fn two_holes<P>() where P: Print<u8, _, _> { spelt_out::<P>() }
fn another<P: Print<u8, f32, _>>() { spelt_out::<P>() } //~ ERROR E0277
fn no_default<P: Print<_>>() {} //~ ERROR E0121
fn object(it: &dyn Print<u8, _, bool>) -> &dyn Print<u8, Ink, bool> { it }

// "References to generic functions" and "Type variables with fallbacks".
fn fold<In, Out = In>(_: In) -> Option<Out> { None }
fn three<A, B, C = u8>() {}
fn turbofish() {
    let a = fold::<u8, char>(1); //~ TYPE a: Option<char>
    let b = fold::<u8>(1); //~ TYPE b: Option<u8>
    let c: Option<bool> = fold::<u8>(1); //~ TYPE c: Option<bool>
    let d = fold::<_>('x'); //~ TYPE d: Option<char>
    let e = fold::<_, _>('x'); //~ TYPE e: Option<char>
    let f: fn(i8) -> _ = fold; //~ TYPE f: fn(i8) -> Option<i8>
    let g: fn(_) -> _ = fold::<i16>; //~ TYPE g: fn(i16) -> Option<i16>
}
fn too_few() { three::<u8>(); } //~ ERROR E0107
fn too_many() { three::<u8, u8, u8, u8>(); } //~ ERROR E0107
fn first_has_no_fallback() { let _f: fn(_) -> _ = fold; } //~ ERROR E0282
