//! `sinopia graph`

use insta::assert_snapshot;

use crate::support::Folder;

/// A chain that forks, with a group, a sealed item, a `default impl` and a second trait.
fn program() -> Folder {
    let text = "\
#![feature(specialization, assoc_default_groups)]
trait Store { type Key; fn put(); fn flush(); }
impl<T> Store for Option<T> {
    default { type Key = u8; fn put() {} }
    default fn flush() {}
}
impl<T: Copy> Store for Option<T> { type Key = char; fn put() {} default fn flush() {} }
impl Store for Option<u8> { fn flush() {} }
impl Store for Option<Name> {}
struct Name;
trait Show { fn show(); }
default impl<T> Show for T { fn show() {} }
impl Show for &[u8] {}
";
    Folder::new(&[("lib.rs", text)])
}

#[test]
fn tree() {
    assert_eq!(program().run(&["check", "lib.rs"]).status, 0);
    assert_snapshot!(program().transcript(&[&["graph", "lib.rs"], &["graph", "lib.rs", "Show"]]));
}

#[test]
fn dot() {
    assert_snapshot!(program().run(&["graph", "lib.rs", "--format", "dot"]));
}

#[test]
fn mermaid() {
    assert_snapshot!(program().run(&["graph", "lib.rs", "--format", "mermaid"]));
}

#[test]
fn json() {
    let run = program().run(&["graph", "lib.rs", "Store", "--message-format", "json"]);
    assert_eq!(run.json().len(), 4, "{run}");
    assert_snapshot!(run);
}

#[test]
fn specializing_leaves_out_the_impls_with_no_parent_and_no_child() {
    let text = "\
#![feature(specialization)]
#[derive(Clone)]
struct Name;
trait Store { fn put(); }
impl Store for u8 { default fn put() {} }
impl<T> Store for Option<T> { default fn put() {} }
impl Store for Option<u8> { fn put() {} }
";
    let folder = Folder::new(&[("lib.rs", text)]);
    assert_snapshot!(folder.transcript(&[
        &["graph", "lib.rs", "--specializing"],
        &["graph", "lib.rs", "Store", "--specializing", "--format", "mermaid"],
        &["graph", "lib.rs", "Clone", "--specializing"],
    ]));
}
