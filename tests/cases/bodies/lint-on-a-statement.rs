#![feature(specialization)]
trait Same { fn same(&self) {} }
impl<A, B> Same for (A, B) { default fn same(&self) {} }
impl<A> Same for (A, A) { fn same(&self) {} }
fn main() {
    #[allow(lifetime_dependent_specialization)]
    let _ = ("a", "b").same();
    #[warn(lifetime_dependent_specialization)]
    ("a", "b").same(); //~ WARN lifetime_dependent_specialization
    ("a", "b").same(); //~ ERROR lifetime_dependent_specialization
}
