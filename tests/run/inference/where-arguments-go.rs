// Inferred arguments go on paths, struct literals, variants, aliases and patterns.
//@ stable: yes
#![feature(default_type_parameter_fallback)]
#![deny(warnings)]
#![allow(dead_code)]
use std::any::type_name_of_val as name;
use std::marker::PhantomData;

#[derive(Default)]
struct Record<A = u8, B = Vec<A>> { a: Option<A>, b: Option<B> }
struct Tuple<T = i64>(T);
enum Choice<L, R = char> { Left(L), Right(R), Named { left: L }, Neither }
type Either<R = bool> = Choice<u8, R>;
type Marker<T = u16> = PhantomData<T>;

fn short<A, B = (A, A), C = f32>() -> PhantomData<(A, B, C)> { PhantomData }
fn float<T = f32>(value: T) -> T { value }
fn outside(record: Record<_, ()>) -> Tuple<_> { Tuple(record.a.map_or(0, Into::into)) }

fn show<T>(value: T) { println!("{}", name(&value).replace("where_arguments_go::", "").replace("alloc::vec::", "").replace("core::marker::", "")) }

fn main() {
    show(Record { a: None, b: None });
    show(Record { a: Some('a'), b: None });
    show(Record::<bool>::default());
    show(Record::<bool> { a: None, b: Some(()) });
    show(Tuple(1));
    show(Choice::Left(()));
    show(Choice::<()>::Neither);
    show(Choice::Named { left: 1u8 });
    show(Either::Neither);
    let marker: Marker = PhantomData;
    let other: Marker = PhantomData::<str>.clone().then_char();
    show((marker, other));
    show(short::<u8>());
    show(short::<u8, _, ()>());
    show(float(1.));
    let Tuple(wide) = outside(Record { a: Some(3), b: None });
    show(wide);
}

trait Then {
    fn then_char(self) -> PhantomData<char> where Self: Sized { PhantomData }
}
impl<T: ?Sized> Then for PhantomData<T> {}

//= Record
//= Record<char>
//= Record<bool>
//= Record<bool, ()>
//= Tuple
//= Choice<()>
//= Choice<()>
//= Choice<u8>
//= Choice<u8, bool>
//= (PhantomData<u16>, PhantomData<char>)
//= PhantomData<(u8, (u8, u8), f32)>
//= PhantomData<(u8, (u8, u8), ())>
//= f32
//= i64
