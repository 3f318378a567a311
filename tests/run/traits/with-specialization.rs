// Only the topmost complete impl gets the trait's defaults. A `default impl` may replace them.
#![feature(specialization, assoc_default_groups)]
#![deny(warnings)]
use std::fmt::Debug;

trait Label {
    default {
        type Text: Debug = &'static str;
        fn text() -> Self::Text { "trait" }
    }
    fn depth() -> u8;
}

impl<T> Label for Vec<T> {
    default fn depth() -> u8 { 1 }
}
impl Label for Vec<u8> {
    fn depth() -> u8 { 2 }
}

default impl<T> Label for Option<T> {
    default {
        type Text = char;
        fn text() -> char { 'o' }
    }
}
impl Label for Option<u8> {
    fn depth() -> u8 { 3 }
}

fn show<T: Label>() { println!("{:?} {}", T::text(), T::depth()) }

fn main() {
    show::<Vec<()>>();
    show::<Vec<u8>>();
    show::<Option<u8>>();
}

//= "trait" 1
//= "trait" 2
//= 'o' 3
