// The default of an impl reaches the body through a trait alias.
#![feature(default_type_parameter_fallback, trait_alias)]
struct Leaf<T>(Option<T>);
trait Grow {}
impl<T = u16> Grow for Leaf<T> {}
trait Thrive = Grow;
fn thrive<G: Thrive>(it: G) -> G { it }
fn through_an_alias() {
    let a = thrive(Leaf(None)); //~ TYPE a: Leaf<u16>
}
