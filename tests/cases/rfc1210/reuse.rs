// RFC 1210, "Motivation: Reuse".
#![feature(specialization)]

// A default that needs more than the trait asks for.
trait Scale<F = Self> {
    fn scaled(self, factor: F) -> Self;
    fn scale(&mut self, factor: F);
}
default impl<F, S: Copy> Scale<F> for S {
    fn scale(&mut self, factor: F) { *self = self.scaled(factor) } //~ DEF by_copying
}

#[derive(Clone, Copy)]
struct Length;
impl Scale<f32> for Length { fn scaled(self, _: f32) -> Length { self } } //~ DEF length
struct Mesh;
impl Scale<f32> for Mesh { fn scaled(self, _: f32) -> Mesh { self } } //~ ERROR E0046

fn grow(length: &mut Length) {
    length.scale(2.0); //~ RUNS by_copying
}
//> <Length as Scale<f32>>::scaled => length
//? Length: Scale<u8> => no

// A subtrait improves on a provided method of its supertrait.
trait Stream {
    fn remaining(&self) -> Option<u64> { None } //~ DEF no_idea
}
trait Finite: Stream { fn length(&self) -> u64; }
default impl<S: Finite> Stream for S {
    fn remaining(&self) -> Option<u64> { Some(self.length()) } //~ DEF exact
}
struct Pipe;
struct Tape;
impl Stream for Pipe {}
impl Stream for Tape {}
impl Finite for Tape { fn length(&self) -> u64 { 90 } }

fn ask() {
    Pipe.remaining(); //~ RUNS no_idea
    Tape.remaining(); //~ RUNS exact
}
