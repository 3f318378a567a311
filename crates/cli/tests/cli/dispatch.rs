//! `sinopia dispatch`

use insta::assert_snapshot;

use crate::support::{Folder, Run};

/// A generic function with two instances, a call into a dependency, and a missed impl.
fn run(options: &[&str]) -> Run {
    let store = "\
#![feature(specialization)]
#![allow(lifetime_dependent_specialization)]
pub trait Save { fn save(&self); }
impl<T> Save for T { default fn save(&self) {} }
impl Save for u8 { fn save(&self) { 'c'.save() } }
impl Save for &'static str { fn save(&self) {} }
";
    let root = "\
use store::Save;
fn close<T>(item: T) { item.save() }
fn main() {
    close(1u8);
    close(true);
    Save::save(&\"text\");
}
";
    let folder = Folder::new(&[("lib.rs", root), ("store.rs", store)]);
    folder.run(&[&["dispatch", "lib.rs", "--extern", "store=store.rs"], options].concat())
}

#[test]
fn plain() {
    assert_snapshot!(run(&[]));
}

#[test]
fn deep() {
    assert_snapshot!(run(&["--deep"]));
}

#[test]
fn json() {
    let run = run(&["--message-format", "json"]);
    assert_eq!(run.json().len(), 3, "{run}");
    assert_snapshot!(run);
}

#[test]
fn a_call_through_dyn_is_virtual() {
    let text = "\
trait Show { fn show(&self); }
impl Show for u8 { fn show(&self) {} }
fn main() {
    let object: &dyn Show = &1u8;
    object.show();
}
";
    assert_snapshot!(Folder::new(&[("lib.rs", text)]).transcript(&[
        &["dispatch", "lib.rs"],
        &["dispatch", "lib.rs", "--message-format", "json"],
    ]));
}

#[test]
fn endless_instantiation_stops() {
    let text = "\
fn nest<T>(item: T) { nest(Some(item)) }
fn main() { nest(1u8) }
";
    assert_snapshot!(Folder::new(&[("lib.rs", text)]).run(&["dispatch", "lib.rs"]));
}

#[test]
fn a_drop_is_a_call_and_so_is_a_missed_type() {
    let text = "\
#![feature(specialization)]
trait Width { type Bits; }
impl<A, B> Width for (A, B) { default type Bits = u8; }
impl<A> Width for (A, A) { type Bits = u16; }
struct Guard;
impl Drop for Guard { fn drop(&mut self) {} }
fn main() {
    let _guards = vec![Guard];
    size_of::<<(&str, &str) as Width>::Bits>();
}
";
    assert_snapshot!(Folder::new(&[("lib.rs", text)]).transcript(&[
        &["dispatch", "lib.rs"],
        &["dispatch", "lib.rs", "--message-format", "json"],
    ]));
}
