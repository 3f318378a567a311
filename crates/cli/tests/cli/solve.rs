//! `sinopia solve`

use insta::assert_snapshot;

use crate::support::Folder;

fn program() -> Folder {
    let text = "\
#![feature(specialization)]
struct Zero;
struct Next<N>(N);
trait Even {}
impl Even for Zero {}
impl<N: Even> Even for Next<Next<N>> {}
trait Small {}
impl Small for u8 {}
impl Small for i8 {}
trait Store { type Repr; }
impl<T> Store for T { default type Repr = Option<T>; }
trait Deep {}
impl<T> Deep for T where Next<T>: Deep {}
";
    Folder::new(&[("lib.rs", text)])
}

#[test]
fn verdicts() {
    assert_snapshot!(program().transcript(&[
        &["solve", "lib.rs", "Zero: Even"],
        &["solve", "lib.rs", "Next<Zero>: Even"],
        &["solve", "lib.rs", "exists<A, B> { (A, u8) = (Zero, B) }"],
        &["solve", "lib.rs", "exists<T> { T: Small }"],
        &["solve", "lib.rs", "Zero: Deep"],
        &["solve", "lib.rs", "<u8 as Store>::Repr = Option<u8>"],
        &["solve", "lib.rs", "<u8 as Store>::Repr = Option<u8>", "--reveal"],
    ]));
}

#[test]
fn all_answers() {
    assert_snapshot!(program().transcript(&[
        &["solve", "lib.rs", "exists<T> { T: Small }", "--all"],
        &["solve", "lib.rs", "exists<T> { T: Even }", "--all", "--limit", "3"],
        &["solve", "lib.rs", "exists<T> { T: Small + Even }", "--all"],
    ]));
}

#[test]
fn json() {
    let json = "--message-format=json";
    assert_snapshot!(program().transcript(&[
        &["solve", "lib.rs", "exists<B, A> { (A, u8) = (Zero, B) }", json],
        &["solve", "lib.rs", "u8: Even", json],
        &["solve", "lib.rs", "Zero: Deep", json],
        &["solve", "lib.rs", "exists<T> { T: Even }", "--all", "--limit", "2", json],
    ]));
}
