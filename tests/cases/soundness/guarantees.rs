// What a child may assume because its parent applies, and what it may not.
#![feature(specialization)]
trait Id { type T; }
impl Id for () { type T = &'static u8; }

// The parent's header is normalized too.
trait Both { fn both(); }
impl<T> Both for (<() as Id>::T, T) { default fn both() {} }
impl Both for (&'static u8, u8) { fn both() {} } //~ DEF both

// A second impl with a matching header does not hide the equality.
trait Source { type Item; }
struct Lines<T>(T);
trait Text {}
impl Text for &str {}
impl<T: Text> Source for Lines<T> { type Item = T; }
impl Source for Lines<u8> { type Item = u8; }
trait Read<A> { fn read(); }
impl<S: Source<Item = A>, A> Read<A> for S { default fn read() {} }
impl<T: Text> Read<T> for Lines<T> { fn read() {} } //~ DEF lines

// A bound on a parameter that only an equality gives a value.
trait Keep { fn keep(); }
impl<S: Source<Item = A>, A: 'static> Keep for S { default fn keep() {} }
impl Keep for Lines<&'static str> { fn keep() {} } //~ DEF kept

trait Hold { fn hold(); }
impl<S: Source + ?Sized> Hold for S { default fn hold() {} }
impl<S: Source<Item = A>, A: 'static> Hold for S { fn hold() {} } //~ ERROR lifetime_dependent_specialization

trait Takes<T> {}
trait Hidden {}
impl<T> Hidden for T {}
impl<T: Takes<<() as Id>::T>> Hidden for T {} //~ ERROR lifetime_dependent_specialization

fn main() {
    <(&u8, u8)>::both(); //~ RUNS both
    <Lines<&str> as Read<&str>>::read(); //~ RUNS lines
    <Lines<&str>>::keep(); //~ RUNS kept
}
