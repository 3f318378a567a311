//! `sinopia audit`

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::support::Folder;

fn program() -> Folder {
    let text = "\
#![feature(specialization)]
trait Plain {}
impl Plain for &'static str {}
trait Save {}
impl<T> Save for T {}
impl Save for u8 {}
impl<T> Save for (T, T) {}
impl<T: Plain> Save for Option<T> {}
impl Save for &'static [u8] {}
";
    Folder::new(&[("lib.rs", text)])
}

#[test]
fn human_and_short() {
    assert_snapshot!(
        program()
            .transcript(
                &[&["audit", "lib.rs"], &["audit", "lib.rs", "--message-format", "short"],]
            )
    );
}

#[test]
fn json() {
    let run = program().run(&["audit", "lib.rs", "--message-format", "json"]);
    let classes: Vec<_> = run.json().iter().map(|it| it["class"].clone()).collect();
    assert_eq!(
        classes,
        ["always-applicable", "depends-on-types", "depends-on-types", "lifetime-dependent"]
    );
    assert_snapshot!(run);
}

/// The JSON for the last impl of `text`, in a crate whose parent is `impl<T> Save for T`.
fn last_impl(text: &str) -> Value {
    let parent = "#![feature(specialization)] trait Save {} impl<T> Save for T {}";
    let folder = Folder::new(&[("lib.rs", &format!("{parent}\n{text}"))]);
    let run = folder.run(&["audit", "lib.rs", "--message-format", "json"]);
    run.json().pop().unwrap_or_else(|| panic!("{text}\n{run}"))
}

fn witnesses(audited: &Value) -> Vec<&str> {
    let reasons = audited["reasons"].as_array().unwrap().iter();
    let all = reasons.flat_map(|it| it["witnesses"].as_array().unwrap());
    all.map(|it| it["type"].as_str().unwrap()).collect()
}

#[test]
fn a_class_is_judged_after_normalization() {
    let id = "trait Id { type T; } impl Id for () { type T = &'static u8; } struct W<T>(T);";
    let sum = "trait Sum<A> {} impl<A, I: Iterator<Item = A>> Sum<A> for I {}";
    for (class, text) in [
        ("lifetime-dependent", format!("{id} impl Save for W<<() as Id>::T> {{}}")),
        ("always-applicable", "impl Save for for<'a> fn(&'a u8, &'a u8) {}".to_owned()),
        ("always-applicable", "impl<const N: usize> Save for ([u8; N], [i8; N]) {}".to_owned()),
        ("always-applicable", format!("{sum} impl<A> Sum<A> for std::vec::IntoIter<A> {{}}")),
        ("always-applicable", format!("{sum} impl<I: Iterator<Item = u8>> Sum<u8> for I {{}}")),
        ("depends-on-types", "impl<T: Lost> Save for Vec<T> {}".to_owned()),
        (
            "always-applicable",
            "trait It {} impl<I: Iterator> It for I {} impl<I: Iterator<Item = u8>> It for I {}"
                .to_owned(),
        ),
        (
            "depends-on-types",
            "trait Two {} impl<'a, T, U> Two for (&'a u8, &'a u8, T, U) {}
             impl<'a, T> Two for (&'a u8, &'a u8, T, T) {}"
                .to_owned(),
        ),
    ] {
        assert_eq!(last_impl(&text)["class"], class, "{text}");
    }
}

#[test]
fn each_kind_of_reason_gets_a_witness() {
    let plain = "trait Plain {} struct W<T>(T); trait Has { type Item; }";
    for (expected, text) in [
        (&["(&'a u8, &'static u8)"][..], "impl<T> Save for (T, T) {}"),
        (&["W<&'a u8>"], "impl<T: 'static> Save for W<T> {}"),
        (&["W<fn(&'a u8)>"], "impl<F: Fn(&'static u8)> Save for W<F> {}"),
        (&["&'a str"], "impl Plain for &'static str {} impl<T: Plain> Save for T {}"),
        (
            &["W<(&'a u8, &'static u8)>"],
            "trait Deep {} impl<T> Deep for (T, T) {} impl<T: Deep> Plain for W<T> {}
             impl<T: Plain> Save for T {}",
        ),
        (
            &["(W<&'a u8>, &'static u8)"],
            "impl<T> Has for W<T> { type Item = T; } impl<T: Has<Item = U>, U> Save for (T, U) {}",
        ),
        (
            &["W<&'a u8>"],
            "impl<T> Has for W<T> { type Item = T; } impl Plain for &'static u8 {}
             impl<T: Has> Save for T where T::Item: Plain {}",
        ),
        (
            &["inner::Own<'a>"],
            "mod inner { pub struct Own<'a>(&'a u8); impl Clone for Own<'static> { fn clone(&self) -> Self { loop {} } } }
             impl<T: Clone> Save for T {}",
        ),
        (
            &["&'a u8", "&'a str"],
            "impl Plain for &'static str {} impl Plain for &'static u8 {} impl<T: Plain> Save for T {}",
        ),
    ] {
        assert_eq!(witnesses(&last_impl(&format!("{plain} {text}"))), expected, "{text}");
    }
}

#[test]
fn a_condition_that_always_holds_is_no_witness() {
    for text in [
        // Well-formedness implies it.
        "trait Width: 'static {} struct Bits<N: Width>(N); impl<N: Width> Plain for Bits<N> {}
         impl Width for &'static u8 {} impl<T: Plain> Save for T {}",
        "impl<'a, T: 'a> Plain for &'a T {} impl<T: Plain> Save for T {}",
        // The parent requires it.
        "impl Plain for &'static str {} trait Keep {} impl<T: 'static> Keep for T {}
         impl<T: Plain + 'static> Keep for T {}",
        // The child is for other types.
        "impl Plain for &'static str {} impl<T> Save for Vec<T> where Vec<T>: Plain {}",
    ] {
        let audited = last_impl(&format!("trait Plain {{}} {text}"));
        assert_eq!(witnesses(&audited), [""; 0], "{text}");
        assert_ne!(audited["class"], "lifetime-dependent", "{text}");
    }
}

#[test]
fn under_min_specialization_a_witness_is_split_but_not_missed() {
    let text = "\
#![feature(min_specialization, rustc_attrs)]
#[rustc_unsafe_specialization_marker]
trait Plain {}
impl Plain for &'static str {}
trait Save { fn save(); }
impl<T> Save for T { default fn save() {} }
impl<T: Plain> Save for T { fn save() {} }
";
    assert_snapshot!(Folder::new(&[("lib.rs", text)]).run(&["audit", "lib.rs"]));
}

#[test]
fn a_specialization_trait_is_only_as_safe_as_its_impls() {
    let text = "#![feature(min_specialization, rustc_attrs)]
        #[rustc_unsafe_specialization_marker] trait Plain {}
        impl Plain for &'static str {}
        #[rustc_specialization_trait] trait Inner {}
        #[rustc_specialization_trait] trait Fast {}
        impl<T: Inner> Fast for Vec<T> {}
        trait Save { fn save(); }
        impl<T> Save for T { default fn save() {} }
        impl<T: Fast> Save for T { fn save() {} }";
    for (inner, class, expected) in [
        ("impl<T> Inner for &T {}", "always-applicable", &[][..]),
        ("impl<T: Plain> Inner for T {}", "depends-on-types", &["std::vec::Vec<&'a str>"]),
    ] {
        let folder = Folder::new(&[("lib.rs", &format!("{text} {inner}"))]);
        let audited = folder.run(&["audit", "lib.rs", "--message-format", "json"]).json().remove(0);
        assert_eq!((audited["class"].as_str(), &witnesses(&audited)[..]), (Some(class), expected));
    }
}

#[test]
#[ignore = "needs the standard library's source"]
fn a_witness_from_the_real_library_is_one_that_a_user_can_write() {
    let text = "#![feature(specialization)] trait Save {} impl<T> Save for T {} impl<T: Default> Save for T {}";
    let folder = Folder::new(&[("lib.rs", text)]);
    let run = folder.run(&["audit", "lib.rs", "--std", "auto", "--message-format", "json"]);
    let audited = run.json().remove(0);
    let types = witnesses(&audited);
    assert!(types.iter().any(|it| it.starts_with("std::sync::LazyLock<")), "{run}");

    // rustc checks privacy and stability, which Sinopia does not.
    let uses = types.iter().enumerate().map(|(n, it)| format!("pub fn f{n}<'a>(_: {it}) {{}}\n"));
    folder.write("uses.rs", uses.collect::<String>());
    let mut rustc = std::process::Command::new("rustc");
    rustc.current_dir(folder.path()).args(["--crate-type=lib", "--emit=metadata", "uses.rs"]);
    assert!(rustc.status().unwrap().success(), "{types:#?}");
}

#[test]
fn a_child_that_never_runs() {
    for (never, text) in [
        (json!("unsatisfiable"), "impl<T> Save for W<T> where W<T>: Rare {}"),
        (json!("always-missed"), "impl Save for &'static str {}"),
        (json!("always-missed"), "impl<'a, T> Save for (&'a T, &'a u8) {}"),
        (json!("always-missed"), "impl<T> Save for &'static T {} impl Save for &'static u8 {}"),
        (
            json!("always-missed"),
            "impl Rare for &'static u8 {} impl<'a> Save for &'a u8 where &'a u8: Rare {}",
        ),
        (json!("no-type-yet"), "impl<T: Rare> Save for W<T> {}"),
        (json!("no-type-yet"), "impl Rare for String {} impl<T: Rare + Copy> Save for T {}"),
        (json!(null), "impl Rare for u8 {} impl<T: Rare> Save for W<T> {}"),
        (json!(null), "impl<T: 'static> Save for W<T> {}"),
        (json!(null), "impl<T: Iterator> Save for W<T> where T::Item: 'static {}"),
        (json!(null), "impl<T> Save for (T, T) {}"),
        (
            json!(null),
            "trait Has { type A; } impl Has for fn() { default type A = u8; } impl<T: Has<A = u8>> Save for W<T> {}",
        ),
        (json!(null), "impl<T: Send> Save for W<T> {}"),
        (json!(null), "impl<T: Lost> Save for W<T> {}"),
    ] {
        let audited = last_impl(&format!("trait Rare {{}} struct W<T>(T); {text}"));
        assert_eq!(audited["never"], never, "{text}");
    }
}

#[test]
fn deny_fails_on_that_class_or_a_worse_one() {
    let parent = "#![feature(specialization)] trait Save {} impl<T> Save for T {}";
    let children =
        ["", "impl Save for u8 {}", "impl<T> Save for (T, T) {}", "impl Save for &'static u8 {}"];
    let statuses = children.map(|child| {
        let folder = Folder::new(&[("lib.rs", &format!("{parent} {child}"))]);
        ["always-applicable", "depends-on-types", "lifetime_dependent"]
            .map(|class| folder.run(&["audit", "lib.rs", "--deny", class]).status)
    });
    assert_eq!(statuses, [[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 1, 1]]);
}

#[test]
fn deny_takes_lints_too() {
    let short = ["audit", "lib.rs", "--message-format", "short"];
    let with = |flags: &[&'static str]| [&short[..], flags].concat();
    assert_snapshot!(program().transcript(&[
        &with(&["-D", "warnings", "--deny", "lifetime-dependent-specialization"]),
        &with(&["--deny", "lifetime-dependent", "-D", "warnings", "-D", "depends-on-types"]),
        &with(&["--deny", "everything"]),
        &["check", "lib.rs", "--deny", "depends-on-types"],
    ]));
}

/// RFC 1210's example: each crate looks innocent, and only the whole graph has a witness.
#[test]
fn deps_are_audited_with_the_impls_of_every_crate() {
    let marker = "\
pub trait Marker {}
struct Secret<'a>(&'a u8);
impl Marker for Secret<'static> {}
mod private { pub struct Shown<'a>(&'a u8); impl super::Marker for Shown<'static> {} }
pub use private::Shown as Exported;
";
    let foo = "\
#![feature(specialization)]
pub trait Foo { fn foo(&self); }
impl<T> Foo for T { default fn foo(&self) {} }
impl<T: marker::Marker> Foo for T { fn foo(&self) {} }
pub fn call<T>(it: T) { it.foo() }
";
    let client = "\
struct Bar<T>(T);
impl<T: 'static> marker::Marker for Bar<T> {}
fn main() { foo::call(Bar(\"text\")) }
";
    let folder = Folder::new(&[("marker.rs", marker), ("foo.rs", foo), ("main.rs", client)]);
    let audit = ["audit", "main.rs", "--extern", "marker=marker.rs", "--extern", "foo=foo.rs"];
    let with = |flags: &[&'static str]| [&audit[..], flags].concat();
    assert_snapshot!(folder.transcript(&[
        &with(&["--deny", "depends-on-types"]),
        &with(&["--deny", "depends-on-types", "--deps"]),
        &with(&["--deps", "--message-format", "short"]),
    ]));
}
