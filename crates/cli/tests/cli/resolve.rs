//! `sinopia resolve`

use insta::assert_snapshot;

use crate::support::Folder;

fn program() -> Folder {
    let text = "\
#![feature(specialization)]
#![allow(lifetime_dependent_specialization)]
trait Store { fn put(); }
impl<T> Store for Option<T> { default fn put() {} }
impl<T: Copy> Store for Option<T> { default fn put() {} }
impl Store for Option<u8> {}
impl Store for Option<&'static str> { fn put() {} }
";
    Folder::new(&[("lib.rs", text)])
}

#[test]
fn human_and_short() {
    assert_snapshot!(program().transcript(&[
        &["resolve", "lib.rs", "<Option<u8> as Store>::put"],
        &["resolve", "lib.rs", "<Option<u8> as Store>::put", "--message-format", "short"],
        &["resolve", "lib.rs", "<Option<&'static str> as Store>::put"],
        &["resolve", "lib.rs", "<u8 as Store>::put"],
    ]));
}

#[test]
fn json() {
    let resolve = |path| program().run(&["resolve", "lib.rs", path, "--message-format", "json"]);
    let (found, not_found) =
        (resolve("<Option<u16> as Store>::put"), resolve("<u8 as Store>::put"));
    assert_eq!((found.status, not_found.status), (0, 1));
    assert_snapshot!(found.pretty_json() + &not_found.pretty_json());
}

#[test]
fn json_names_a_missed_impl() {
    let path = "<Option<&'static str> as Store>::put";
    let run = program().run(&["resolve", "lib.rs", path, "--message-format", "json"]);
    let answer = &run.json()[0];
    assert_eq!([&answer["target"]["line"], &answer["missed"]["line"]], [5, 7]);
    assert_snapshot!(run.pretty_json());
}
