//! `sinopia impact` and `sinopia compat`

use insta::assert_snapshot;

use crate::support::Folder;

const GATE: &str = "default_type_parameter_fallback_take_two";

#[test]
fn impact() {
    let text = "\
struct Pool<T = u8>(Option<T>);
fn drain<T>(_: Pool<T>) {}
fn empty() {
    let pool = Pool(None);
}
fn counted() {
    let pool = Pool(Some(1));
}
";
    assert_snapshot!(Folder::new(&[("lib.rs", text)]).transcript(&[
        &["impact", "lib.rs", "--enable", "default_type_parameter_fallback"],
        &["impact", "lib.rs", "--enable", GATE, "--message-format", "json"],
    ]));
}

#[test]
fn impact_needs_a_gate_that_exists() {
    let folder = Folder::new(&[("lib.rs", "")]);
    assert_eq!(folder.run(&["impact", "lib.rs"]).status, 2);
    let misspelt = folder.run(&["impact", "lib.rs", "--enable", "specialisation"]);
    assert!(misspelt.status == 2 && misspelt.stderr.contains("specialization"), "{misspelt}");
}

#[test]
fn compat() {
    let folder = Folder::new(&[
        ("old.rs", "pub struct Log(u8);\npub fn close(_: Log) {}\npub fn make<T>() {}\n"),
        (
            "new.rs",
            "pub struct Log<S = u8>(S);\npub fn close<S = _>(_: Log<S>) {}\npub fn make<T = u8>() {}\n",
        ),
    ]);
    assert_snapshot!(folder.transcript(&[
        &["compat", "old.rs", "new.rs", "--enable", GATE],
        &["compat", "old.rs", "new.rs", "--enable", GATE, "--message-format", "json"],
        &["compat", "new.rs", "new.rs", "--enable", GATE],
    ]));
}
