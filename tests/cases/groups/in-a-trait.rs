// The default-groups RFC, "`default` specialization groups", (6).
#![feature(assoc_default_groups)]

trait Currency {
    default {
        type Amount = i64;
        const NOTHING: Self::Amount = 0i64;
        fn cents(amount: Self::Amount) -> i64 { amount * 100 } //~ DEF provided
    }
}
struct Shell;
struct Bead;
struct Crown;
struct Mark;

impl Currency for Shell { //~ ERROR default_group_incomplete
    type Amount = usize;
}
impl Currency for Bead { //~ ERROR default_group_incomplete
    const NOTHING: Self::Amount = loop {};
    fn cents(_: Self::Amount) -> i64 { 1 }
}
impl Currency for Crown {
    type Amount = [i64; 2];
    const NOTHING: Self::Amount = [0, 0];
    fn cents(amount: Self::Amount) -> i64 { amount[1] } //~ DEF crown
}
impl Currency for Mark {}

fn spend() {
    let crowns = Crown::NOTHING; //~ TYPE crowns: [i64; 2]
    let marks = Mark::NOTHING; //~ TYPE marks: i64
    Crown::cents(crowns); //~ RUNS crown
    Mark::cents(marks); //~ RUNS provided
}
//> <Shell as Currency>::cents => none
