// What a literal or a diverging expression is when nothing decides, and when something does.
fn wants(_: u64) {}
trait OnlyByte {}
impl OnlyByte for u8 {}
fn only<T: OnlyByte>(it: T) -> T { it }
fn either<T>(it: T) -> Option<T> { Some(it) }

fn literals() {
    let integer = 1; //~ TYPE integer: i32
    let float = 1.0; //~ TYPE float: f64
    let nested = (vec![1], Some(2.0)); //~ TYPE nested: (Vec<i32, Global>, Option<f64>)
    let later = 1; //~ TYPE later: u64
    wants(later + 1u64);
    let by_impl = only(1); //~ TYPE by_impl: u8
}
fn diverging() {
    let unit = either(return); //~ TYPE unit: Option<()>
}

fn float_for_integer() { wants(1.0) } //~ ERROR E0308
fn no_float_impl() { only(1.0); } //~ ERROR E0277
