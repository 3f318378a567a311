// Take II, "Interaction with specialization": a chain has the defaults of its root.
#![feature(specialization, default_type_parameter_fallback)]
struct Tray<T>(Option<T>);
trait Serve { fn serve(self) -> Self; }
impl<T = char> Serve for Tray<T> { default fn serve(self) -> Self { self } }
impl<T: Clone> Serve for Tray<T> { default fn serve(self) -> Self { self } }
impl<U: Copy = char> Serve for Tray<U> { fn serve(self) -> Self { self } } //~ DEF copied
#[derive(Clone)]
struct Soup;
impl Serve for Tray<Soup> { fn serve(self) -> Self { self } }
fn main() {
    let a = Tray(None).serve(); //~ TYPE a: Tray<char> //~ RUNS copied
}

trait Wash {}
impl<T = u8> Wash for Tray<T> {}
impl<T: Clone> Wash for Tray<T> {}
impl<T: Copy = i8> Wash for Tray<T> {} //~ ERROR conflicting_defaults

trait Dry {}
impl<T> Dry for Tray<T> {}
impl<T: Copy = u8> Dry for Tray<T> {} //~ ERROR conflicting_defaults

// Defaults are compared in the child's terms.
trait Pair {}
impl<A, B = A> Pair for (A, B) {}
impl<X: Copy, Y = X> Pair for (X, Y) {}
trait Stack {}
impl<A, B = A> Stack for (A, B) {}
impl<Y = u8> Stack for (u8, Y) {}
impl<Y = u8> Stack for (i8, Y) {} //~ ERROR conflicting_defaults
trait Nest {}
impl<T = Option<u8>> Nest for Tray<T> {}
impl<U = u8> Nest for Tray<Option<U>> {}
trait Heap {}
impl<T = Option<u8>> Heap for Tray<T> {}
impl<U = i8> Heap for Tray<Option<U>> {} //~ ERROR conflicting_defaults

// Impls that do not overlap are chains of their own.
trait Sort {}
impl<T = u8> Sort for (Tray<T>, bool) {}
impl<T = i8> Sort for (Tray<T>, char) {}
