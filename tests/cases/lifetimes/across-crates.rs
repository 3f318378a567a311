// Variances, implied bounds and nested `for<'a>` bounds come from other crates, and through macros.
//@ extern: deps/visit.rs
use visit::*;

struct Keep<'a>(&'a str);
impl<'a> Visit for Keep<'a> {
    fn visit(&self, text: &'a str) {} //~ ERROR E0308
    fn sink(sink: Sink<'a>) {} //~ ERROR E0308
}

macro_rules! visit {
    ($ty:ty, $text:ty) => {
        impl Visit for $ty {
            fn visit(&self, text: $text) {}
            fn sink(sink: Sink<'static>) {}
        }
    };
}
struct Skip;
visit!(Skip, &str);

trait Target { type Out; }
impl<'a, T> Target for View<'a, T> { type Out = &'a T; }

fn main() {
    load::<String>();
    load::<&str>(); //~ ERROR other
}
