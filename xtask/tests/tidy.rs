//! `cargo xtask tidy`

use std::fs;
use std::process::Command;

use insta::assert_snapshot;

/// What the task prints for a workspace whose package `package` has `files` in its `src/`.
fn tidy_package(package: &str, files: &[(&str, &str)]) -> String {
    let workspace = tempfile::tempdir().unwrap();
    fs::create_dir(workspace.path().join("crates")).unwrap();
    for (name, text) in files {
        let path = workspace.path().join(package).join("src").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
    let output =
        command.arg("tidy").arg(workspace.path()).env("RUST_BACKTRACE", "0").output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(output.status.success(), printed.is_empty(), "{printed}");
    printed.replace('\\', "/")
}

fn tidy(files: &[(&str, &str)]) -> String {
    tidy_package("crates/demo", files)
}

/// Whether there is a cycle in a crate of two modules, `high` and `low`. `high` imports the type
/// `Low`. The three texts are added to the root, to `high` and to `low`.
#[track_caller]
fn has_cycle(root: &str, high: &str, low: &str) -> bool {
    let printed = tidy(&[
        ("lib.rs", &format!("mod high; mod low; {root}")),
        ("high.rs", &format!("use crate::low::Low; pub struct High; pub fn run() {{}} {high}")),
        ("low.rs", &format!("pub struct Low; {low}")),
    ]);
    assert!(printed.is_empty() || printed.contains(": cycle "), "{printed}");
    !printed.is_empty()
}

#[test]
fn a_cycle_is_printed_with_a_place_for_each_edge() {
    assert_snapshot!(tidy(&[
        ("lib.rs", "mod a; mod b; mod c; mod outside;"),
        ("a.rs", "use crate::b::B;\npub struct A;"),
        ("b/mod.rs", "mod inner;\npub struct B;"),
        ("b/inner.rs", "fn f() {\n    super::super::c::g();\n}"),
        ("c.rs", "pub fn g() {}\n\nuse crate::a::A;"),
        ("outside.rs", "use crate::{a, b, c};"),
    ]), @r"
    crates/demo/src: cycle a -> b -> c -> a
      crates/demo/src/a.rs:1: a uses `B` of b
      crates/demo/src/b/inner.rs:2: b uses `g` of c
      crates/demo/src/c.rs:3: c uses `A` of a

    Error: problems found: 1
    ");
}

#[test]
fn each_way_to_write_a_path_is_an_edge() {
    for low in [
        "use crate::high;",
        "use crate::high::{self};",
        "use crate::{low::Low as Same, high::{High, run}};",
        "use {std::fmt, crate::high::High as Other};",
        "use crate::high::*;",
        "use super::high::High;",
        "pub use crate::high::High;",
        "fn f() { use crate::high::run; }",
        "fn f() { crate::high::run() }",
        "fn f(_: Vec<super::high::High>) {}",
        "fn f() { <crate::high::High as Default>::default(); }",
        "mod inner { use super::super::high::High; }",
        "fn f() { assert!(matches!(1, crate::high::ONE)); }",
        "fn f() { vec![S { field: super::high::make::<u8>() }]; }",
        "m! { use crate::{low, high::High}; }",
        "m! { fn f<T: crate::high::Trait>() where crate::low::Low: Sized {} }",
        "macro_rules! m { () => { $crate::high::run() } }",
        "#[tracked(recover = crate::high::run)] fn f() {}",
        "use crate::*; fn f() { high::run() }",
    ] {
        assert!(has_cycle("", "", low), "{low}");
    }
}

#[test]
fn what_only_looks_like_a_path_is_no_edge() {
    for low in [
        "/// See [`crate::high::High`].\nfn f() {} // crate::high::run",
        r#"#[doc = "[crate::high]"] fn f() { println!("crate::high::run"); }"#,
        "use other::high::High;",
        "mod high {} use self::high::*; fn f() { high::run() }",
        "mod high {} mod inner { use super::high; }",
        "mod inner { use super::*; fn f() { m!(super::high::run()); } }",
        "use crate::*; fn f(high: u8) -> u8 { high }",
    ] {
        assert!(!has_cycle("", "", low), "{low}");
    }
}

#[test]
fn a_name_of_the_root_leads_to_the_module_that_defines_it() {
    for (root, low, expected) in [
        ("pub use high::High;", "use crate::High;", true),
        ("pub use crate::high::{High as Renamed};", "fn f(_: super::Renamed) {}", true),
        ("pub(crate) use self::high::*;", "fn f() { dbg!(crate::run()); }", true),
        ("pub use high::High;", "use super::*; fn f(_: High) {}", true),
        ("pub use high::High;", "use super::*; struct High; fn f(_: High) {}", false),
        ("pub use high::High;", "use super::*; fn f() { m!(it.High, S { High: 1 }); }", false),
        ("pub use high::*; pub use low::*;", "use crate::Low as Same;", false),
        ("pub use high::*; pub use other::High;", "use crate::High;", false),
        ("pub use low::high;", "pub fn high() { crate::high() }", false),
        ("pub use low::high;", "pub fn high() { crate::high::run() }", true),
    ] {
        assert_eq!(has_cycle(root, "", low), expected, "{root} {low}");
    }
}

#[test]
fn the_root_is_a_module_too() {
    for (root, expected) in [
        ("struct Shared;", false),
        ("struct Shared; pub use low::Low; pub(crate) use high::High;", false),
        ("struct Shared; use low::Low;", true),
        ("struct Shared; fn main() { high::run() }", true),
        ("pub use low::Low; struct Shared(Low);", true),
        ("define!(Shared); fn main() { dbg!(low::Low); }", true),
    ] {
        assert_eq!(has_cycle(root, "", "use crate::Shared;"), expected, "{root}");
    }
}

#[test]
fn calling_a_method_is_an_edge_to_the_module_that_adds_it() {
    let high = "impl Low { pub(crate) fn push(&self) {} fn private(&self) {} }";
    for (low, expected) in [
        ("impl Low { fn f(&self) { self.push() } }", true),
        ("impl Low { fn f(&self) { each(Self::push) } }", true),
        ("fn f(it: &mut Low) { dbg!(it.push()); }", true),
        ("fn f() { m!(Low::push); }", true),
        ("fn f() { let it = Low::new(); it.push() }", true),
        ("struct S { field: Low } fn f(s: S) { s.field.push() }", true),
        ("impl Low { fn new(n: u8) -> Option<Self> { Low::new(0)?.push() } }", true),
        ("fn f(it: Low, list: Vec<u8>) { list.push(0) }", false),
        ("struct S { push: u8 } impl S { fn f(&self) -> u8 { self.push } }", false),
        ("struct S; impl S { fn push(&self) { self.push() } }", false),
        ("impl Deref for Low { fn deref(&self) { self.private() } }", false),
    ] {
        assert_eq!(has_cycle("", high, low), expected, "{low}");
    }
}

#[test]
fn modules_inside_one_folder_may_form_a_cycle() {
    let printed = tidy(&[
        ("lib.rs", "mod body;"),
        ("body/mod.rs", "mod expr; mod pat; use expr::Expr;"),
        ("body/expr.rs", "use crate::body::pat::Pat; pub struct Expr;"),
        ("body/pat.rs", "use super::expr::Expr; pub struct Pat;"),
    ]);
    assert_eq!(printed, "");
}

#[test]
fn xtask_is_checked_too() {
    let main = "mod a { use crate::b; } mod b { use crate::a; }";
    let printed = tidy_package("xtask", &[("main.rs", main)]);
    assert!(printed.starts_with("xtask/src: cycle a -> b -> a\n"), "{printed}");
}

#[test]
fn a_listing_has_at_most_13_entries() {
    let with_folders = |count: usize| {
        let names: Vec<_> = (0..count).map(|n| format!("folder{n}/mod.rs")).collect();
        let names = names.iter().map(String::as_str).chain(["lib.rs", "folder0/more.rs"]);
        tidy(&names.map(|it| (it, "")).collect::<Vec<_>>())
    };
    assert_eq!(with_folders(12), "");
    assert_snapshot!(with_folders(13), @r"
    crates/demo/src: 14 entries, and the limit is 13

    Error: problems found: 1
    ");
}

#[test]
fn code_that_cannot_be_read_does_not_pass() {
    assert_snapshot!(tidy(&[("lib.rs", "mod absent;")]), @"Error: crates/demo/src: no file for module `absent`");
    assert!(
        tidy(&[("lib.rs", "use crate::{")])
            .starts_with("Error: cannot parse crates/demo/src/lib.rs")
    );
}
