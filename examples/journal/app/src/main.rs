//! Type parameter fallback, Take II.

#![feature(default_type_parameter_fallback_take_two)]

use std::fmt::Debug;

use store::{Journal, Medium, Tally};

/// `M = _` takes over the default that `Journal` declares.
fn diary<M: Medium = _>(title: impl Debug) -> Journal<M> {
    let mut journal = Journal::blank();
    journal.record(title);
    journal.record(2027u32);
    journal
}

fn main() {
    let kept = diary('a');
    let counted: Journal<Tally> = diary('a');
    println!("{:?}", kept.pages);
    println!("{} bytes", counted.pages);
}
