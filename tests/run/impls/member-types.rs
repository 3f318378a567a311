// A type that is defined by another member must meet its bounds, so that member is substituted.
#![feature(specialization, assoc_default_groups)]
#![deny(warnings)]
use std::fmt::Debug;

trait Table {
    type Cell;
    type Row: Debug + Default;
    type First: Debug;
    fn row() -> Self::Row;
    fn first() -> Option<Self::First>;
}

impl<T> Table for T {
    default {
        type Cell = u8;
        type Row = Vec<Self::Cell>;
        default {
            type First = <Self::Row as IntoIterator>::Item;
            fn first() -> Option<u8> { Self::row().into_iter().next() }
        }
        fn row() -> Self::Row { vec![1, 2] }
    }
}

fn main() {
    println!("{:?} {:?}", <()>::row(), <()>::first());
}

//= [1, 2] Some(1)
