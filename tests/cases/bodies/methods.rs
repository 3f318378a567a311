// Method lookup.
use std::ops::Deref;
use std::rc::Rc;

struct Inner;
impl Inner {
    fn size(&self) -> u8 { 0 }
    fn grow(&mut self) -> u16 { 0 }
    fn shared(self: Rc<Self>) -> u32 { 0 }
}
struct Outer(Inner);
impl Deref for Outer { type Target = Inner; fn deref(&self) -> &Inner { &self.0 } }
trait Measure { fn size(&self) -> char { 'm' } fn weight(&self) -> f32 { 0.0 } }
impl Measure for Inner {}
trait Consume: Sized { fn grow(self) -> bool { true } }
impl Consume for Inner {}

fn found<T: Measure>(outer: &&Box<Outer>, inner: &mut Inner, generic: T, object: &dyn Measure) {
    let inherent_first = outer.size(); //~ TYPE inherent_first: u8
    let by_trait = outer.weight(); //~ TYPE by_trait: f32
    let reborrowed = inner.grow(); //~ TYPE reborrowed: u16
    let by_value_first = Inner.grow(); //~ TYPE by_value_first: bool
    let counted = Rc::new(Inner).shared(); //~ TYPE counted: u32
    let by_bound = generic.size(); //~ TYPE by_bound: char
    let on_object = object.size(); //~ TYPE on_object: char
    let qualified = Measure::size(&Inner); //~ TYPE qualified: char
    let unsized_array = [1u8, 2].first().copied(); //~ TYPE unsized_array: Option<u8>
    let not_cloned = (&Inner).clone(); //~ TYPE not_cloned: &Inner
    let parsed = "7".parse::<u8>().ok(); //~ TYPE parsed: Option<u8>
}

mod hidden {
    pub trait Secret { fn secret(&self) {} }
    impl Secret for u8 {}
}
fn in_scope() {
    use hidden::Secret as _;
    1u8.secret();
}

trait Weigh { fn weight(&self) {} }
impl Measure for char {}
impl Weigh for char {}
#[derive(Clone)]
struct Wrapper<T>(T);

fn absent() { Inner.shrink(); } //~ ERROR E0599
fn absent_item() { Inner::new(); } //~ ERROR E0599
fn out_of_scope() { 1u8.secret(); } //~ ERROR E0599
fn unmet_bound(it: Wrapper<Inner>) { it.clone(); } //~ ERROR E0599
fn two() { 'c'.weight(); } //~ ERROR E0034
fn numeric() { 2.0.sqrt(); } //~ ERROR E0689
fn arguments() { Inner.size(1); } //~ ERROR E0061
