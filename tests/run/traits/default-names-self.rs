// Defaults that mention `Self`, a parameter or another member.
//@ stable: yes
#![feature(assoc_default_groups)]
#![deny(warnings)]

trait Pair<'a, T: IntoIterator>: Sized {
    type Twin = (Self, Self);
    default {
        type One = T::Item;
        type Many = Vec<Self::One>;
        fn all(self, from: T, label: &'a str) -> (Self::Many, Option<Self::One>, &'a str) {
            let mut items: Vec<T::Item> = from.into_iter().collect();
            let last = items.pop();
            (items, last, label)
        }
    }
}

impl<'a> Pair<'a, [u8; 3]> for bool {}
impl Pair<'_, Vec<&str>> for &char {}

fn main() {
    let twin: <bool as Pair<[u8; 3]>>::Twin = (true, false);
    println!("{twin:?} {:?}", true.all([1, 2, 3], "x"));
    let owned = String::from("b");
    println!("{:?}", (&'c').all(vec!["a", &owned], &owned));
}

//= (true, false) ([1, 2], Some(3), "x")
//= (["a"], Some("b"), "b")
