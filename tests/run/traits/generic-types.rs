// A group may assume a generic associated type.
//@ stable: yes
#![feature(assoc_default_groups)]
#![deny(warnings)]

trait Store {
    fn bytes(&self) -> &[u8];
    default {
        type Many<T> = Vec<T>;
        type View<'a> = &'a [u8] where Self: 'a;
        type Name<'a> = &'a str;
        fn two<T: Clone>(&self, value: T) -> Self::Many<T> { vec![value.clone(), value] }
        fn zeros(&self) -> usize { self.two(0u8).len() }
        fn view(&self) -> Self::View<'_> { &self.bytes()[1..] }
        fn name<'a>(text: &'a str) -> Self::Name<'a> { text.trim() }
    }
}

struct Lent<'a>(&'a [u8]);
impl Store for Lent<'_> {
    fn bytes(&self) -> &[u8] { self.0 }
}

fn main() {
    let data = vec![1, 2, 3];
    let lent = Lent(&data);
    println!("{:?} {} {:?} {}", lent.two('x'), lent.zeros(), lent.view(), Lent::name(" a "));
}

//= ['x', 'x'] 2 [2, 3] a
