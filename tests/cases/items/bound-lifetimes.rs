// A `for<'a>` lifetime in an output must be fixed by an input.
trait Lend<'a> { type Out; }
trait Plain { type Out; type Each<'a>; }

fn free(_: for<'a> fn() -> &'a u8) {} //~ ERROR E0581
fn projected<T: for<'a> Lend<'a>>(_: for<'a> fn(<T as Lend<'a>>::Out) -> &'a u8) {} //~ ERROR E0581
fn sugar<F: for<'a> Fn() -> &'a u8>() {} //~ ERROR E0582
fn binding<T: for<'a> Plain<Out = &'a u8>>() {} //~ ERROR E0582

fn by_an_argument<T: for<'a> Lend<'a, Out = &'a u8>>() {}
fn by_its_own_argument<T: for<'a> Plain<Each<'a> = &'a u8>>() {}
fn by_the_subject<T>() where for<'a> &'a T: Plain<Out = &'a u8> {}
fn by_an_outer_binder(_: for<'a> fn(&'a u8, fn() -> &'a u8)) {}

// A binder belongs to the type that it stands before.
//? for<'a> fn(fn(&'a u8)) = fn(for<'a> fn(&'a u8)) => no
//? fn(for<'a> fn(&'a u8)) = fn(fn(&u8)) => yes
