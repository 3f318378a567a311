// A forwarder has the trait's signature, whatever the impl calls its own parameters and types.
//@ stable: yes
#![feature(assoc_default_groups)]
#![deny(warnings)]

mod shapes {
    use std::fmt::Display;

    pub const WIDTH: usize = 2;
    pub struct Cell(pub u8);
    type Row = [Cell; WIDTH];

    pub trait Draw<T> {
        default {
            type Text = String;

            /// Documentation stays with the declaration.
            #[inline]
            #[must_use]
            fn row<'r, U: Display, const N: usize>(&self, row: &'r Row, (a, b): (T, U), _: [u8; N]) -> Self::Text
            where
                T: Display + 'r,
            {
                format!("{}{a}{b}{N}", row[1].0)
            }

            fn show(&self, items: impl Iterator<Item = T>, f: impl Fn(&T) -> bool) -> Self::Text {
                items.filter(f).count().to_string()
            }

            fn owned(mut self) -> Self::Text where Self: Sized + Clone {
                self = self.clone();
                drop(self);
                String::from("owned")
            }

            fn sum(self) -> (Self::Text, Option<Self::Item>) where Self: Iterator + Sized {
                let last: Option<Self::Item> = self.last();
                (String::new(), last)
            }

            fn chars(&self) -> impl Iterator<Item = Self::Text> { ["a", "b"].into_iter().map(String::from) }

            async fn later(&self, n: u8) -> Self::Text { n.to_string() }
        }
    }
}
use shapes::Draw;

#[derive(Clone)]
struct Cell<U>(U);
impl<U, N> Draw<N> for Cell<U> {}
impl Draw<u8> for [u8] {}
struct Lone;
impl Draw<u8> for Lone {}
impl Draw<u8> for std::ops::Range<u8> {}

fn main() {
    let row = [shapes::Cell(1), shapes::Cell(2)];
    println!("{}", Cell(()).row(&row, ('a', 7), [0; 3]));
    println!("{}", [0u8][..].show(1..9, |it| it % 2 == 0));
    println!("{} {:?}", Draw::<()>::owned(Cell(1)), Draw::sum(1..4));
    println!("{}", Lone.chars().collect::<String>());
    let mut context = std::task::Context::from_waker(std::task::Waker::noop());
    println!("{:?}", std::future::Future::poll(std::pin::pin!(Lone.later(5)), &mut context));
}

//= 2a73
//= 4
//= owned ("", Some(3))
//= ab
//= Ready("5")
