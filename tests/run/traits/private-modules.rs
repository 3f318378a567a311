// The helper and the types of a default are exported from another crate's private module.
//@ stable: yes
//@ extern: deps/inner.rs
use inner::Issue;

struct Desk;
impl Issue for Desk {}

fn main() {
    println!("{:?} {}", Desk.issue(Some(Desk.issue(None))), size_of::<<Desk as Issue>::Spare>());
}

//= Token(2) 0
