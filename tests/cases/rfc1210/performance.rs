// RFC 1210, "Motivation: Performance".
#![feature(specialization)]

// A blanket impl in terms of other traits leaves room for one that does not clone.
trait Joined<P> { fn joined(self, part: P) -> Self; }
trait Append<P> { fn append(&mut self, part: P); }
impl<P, W: Joined<P> + Clone> Append<P> for W {
    default fn append(&mut self, part: P) { *self = self.clone().joined(part) } //~ DEF by_cloning
}
#[derive(Clone)]
struct Rope;
impl Joined<char> for Rope { fn joined(self, _: char) -> Rope { self } }
impl Joined<u8> for Rope { fn joined(self, _: u8) -> Rope { self } }
impl Append<u8> for Rope { fn append(&mut self, _: u8) {} } //~ DEF in_place

fn append(rope: &mut Rope) {
    rope.append('a'); //~ RUNS by_cloning
    rope.append(1u8); //~ RUNS in_place
}

// A parameter of the trait can be specialized on: by its shape, or by a marker.
struct Queue<E>(Option<E>);
trait Fill<S: Iterator> { fn fill(&mut self, source: S); }
unsafe trait Counted {}
struct Ticks;
impl Iterator for Ticks {
    type Item = u8;
    fn next(&mut self) -> Option<u8> { None }
}
unsafe impl Counted for Ticks {}

impl<E, S: Iterator> Fill<S> for Queue<E> { default fn fill(&mut self, _: S) {} } //~ DEF one_by_one
impl<E, S: Iterator + Counted> Fill<S> for Queue<E> { fn fill(&mut self, _: S) {} } //~ DEF reserving

fn fill(queue: &mut Queue<u8>) {
    queue.fill(0..4u8); //~ RUNS one_by_one
    queue.fill(Ticks); //~ RUNS reserving
}

trait Load<E, S: IntoIterator<Item = E>> { fn load(&mut self, source: S); }
impl<E, S: IntoIterator<Item = E>> Load<E, S> for Queue<E> {
    default fn load(&mut self, _: S) {} //~ DEF any_source
}
impl<E> Load<E, Vec<E>> for Queue<E> { fn load(&mut self, _: Vec<E>) {} } //~ DEF whole_buffer
// The items of a slice are references, so the RFC's second impl breaks the trait's bound.
// It is no subset of the first either, and rustc too calls that a conflict.
impl<'s, E> Load<E, &'s [E]> for Queue<E> { fn load(&mut self, _: &'s [E]) {} } //~ ERROR E0271 //~ ERROR E0119

fn load(queue: &mut Queue<u8>, bytes: Vec<u8>) {
    queue.load(Some(1u8)); //~ RUNS any_source
    queue.load(bytes); //~ RUNS whole_buffer
}
