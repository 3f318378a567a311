//! `sinopia clauses`

use insta::assert_snapshot;

use crate::support::Folder;

#[test]
fn formats() {
    let text = "trait Show {}\nimpl<T: Show> Show for Option<T> {}\ntrait Pretty: Show {}\n";
    assert_snapshot!(Folder::new(&[("lib.rs", text)]).transcript(&[
        &["clauses", "lib.rs"],
        &["clauses", "lib.rs", "Show", "--message-format", "short"],
        &["clauses", "lib.rs", "Show", "--message-format", "json"],
    ]));
}
