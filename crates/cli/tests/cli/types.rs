//! `sinopia types`

use insta::assert_snapshot;

use crate::support::Folder;

#[test]
fn formats() {
    let text = "\
#![feature(default_type_parameter_fallback)]
fn nothing<T = char>() -> Option<T> { None }
fn main() {
    let (count, name) = (1, \"one\");
    let decided = nothing();
    let unknown = std::net::Ipv4Addr::LOCALHOST;
}
";
    assert_snapshot!(Folder::new(&[("lib.rs", text)]).transcript(&[
        &["types", "lib.rs"],
        &["types", "lib.rs", "--message-format", "short"],
        &["types", "lib.rs", "--message-format", "json"],
    ]));
}
