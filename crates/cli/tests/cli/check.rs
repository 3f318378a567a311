//! `sinopia check`

use insta::assert_snapshot;

use crate::support::Folder;

/// An error with a fix, one with labels in two files, and one without a code.
fn faulty() -> Folder {
    let root = "\
mod more;

trait Show {}
impl<T> Show for Option<T> {}

auto trait Calm {}
";
    let more = "impl crate::Show for Option<u8> {}\n\nstruct Gap { first: u8 second: u8 }\n";
    Folder::new(&[("lib.rs", root), ("more.rs", more)])
}

#[test]
fn human() {
    assert_snapshot!(faulty().run(&["check", "lib.rs"]));
}

#[test]
fn short() {
    assert_snapshot!(faulty().run(&["check", "lib.rs", "--message-format", "short"]));
}

#[test]
fn json() {
    let run = faulty().run(&["check", "lib.rs", "--message-format", "json"]);
    assert_eq!((run.status, &*run.stderr), (1, ""));
    assert_snapshot!(run.pretty_json());
}

#[test]
fn a_right_crate_exits_with_0() {
    let folder = Folder::new(&[("lib.rs", "trait Show {}\n")]);
    assert_snapshot!(folder.transcript(&[
        &["check", "lib.rs"],
        &["check", "lib.rs", "--message-format", "short"],
        &["check", "lib.rs", "--message-format", "json"],
    ]));
}

#[test]
fn an_overlap_says_which_direction_failed_on_what() {
    let text = "\
#![feature(specialization)]
trait Red {}
trait Blue {}
trait Paint {}
impl<T: Red> Paint for T {}
impl<T: Blue> Paint for T {}
";
    assert_snapshot!(Folder::new(&[("lib.rs", text)]).run(&["check", "lib.rs"]));
}

#[test]
fn line_endings_and_a_byte_order_mark_change_nothing() {
    let text = "trait Show {}\nimpl Show for u8 {}\n/* é */ impl Show for u8 {}\n";
    let check = |text: &str| Folder::new(&[("lib.rs", text)]).run(&["check", "lib.rs"]).stdout;
    assert!(check(text).contains("lib.rs:3:9"), "{}", check(text));
    assert_eq!(check(&format!("\u{feff}{}", text.replace('\n', "\r\n"))), check(text));
}

#[test]
fn options_reach_the_crate() {
    let root = r#"
        auto trait Calm {}
        struct async;
        #[cfg(all(fast, mode = "wide", feature = "a", feature = "b"))]
        impl base::Show for async {}
        extern crate base;
    "#;
    let folder = Folder::new(&[("lib.rs", root), ("dep.rs", "pub trait Show {}")]);
    let options = r#"--edition 2015 --extern base=dep.rs --enable auto_traits --cfg fast
        --cfg mode="wide" --features a,b"#;
    for command in [&["check", "lib.rs"][..], &["solve", "lib.rs", "r#async: base::Show"]] {
        let args: Vec<_> = command.iter().copied().chain(options.split_whitespace()).collect();
        let run = folder.run(&args);
        assert_eq!(run.status, 0, "{run}");
    }
}
