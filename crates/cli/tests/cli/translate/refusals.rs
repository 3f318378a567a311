//! What has no translation is an error that names the construct, and nothing is written.

use insta::assert_snapshot;

use super::sinopia;
use crate::support::Folder;

/// The messages of `emit` for `code`, which `check` must accept.
#[track_caller]
fn refusal(code: &str) -> String {
    let folder = Folder::new(&[("main.rs", code.trim_start())]);
    sinopia(&folder, "check main.rs").success();
    let emitted = sinopia(&folder, "emit main.rs --out out");
    emitted.fails(1, "error[untranslatable]");
    assert!(emitted.stdout.is_empty() && !folder.path().join("out").exists());
    emitted.stderr
}

#[test]
fn an_assumed_length_in_a_traits_signature() {
    assert_snapshot!(refusal(
        "
#![feature(assoc_default_groups)]
trait Frame {
    default {
        const LEN: usize = 2;
        fn blank() -> [u8; Self::LEN] { [0; 2] }
    }
}
"
    ));
}

#[test]
fn an_impl_that_is_missed_because_of_lifetimes() {
    assert_snapshot!(refusal(
        "
#![feature(specialization)]
#![allow(lifetime_dependent_specialization)]
trait Keep { fn keep(&self); }
impl<T> Keep for T { default fn keep(&self) {} }
impl Keep for &'static str { fn keep(&self) {} }
fn store<T>(value: T) { value.keep() }
fn main() { store(\"text\") }
"
    ));
}

#[test]
fn a_default_that_no_value_has_and_no_text_can_name() {
    assert_snapshot!(refusal(
        "
#![feature(default_type_parameter_fallback)]
fn size<A, B = A>(_: A) -> usize { size_of::<B>() }
fn make() -> impl Copy {
    #[derive(Clone, Copy)]
    struct Local;
    Local
}
fn main() {
    size(|| ());
}
fn other() {
    size(make());
}
"
    ));
}

#[test]
fn a_default_whose_use_is_undecided() {
    assert_snapshot!(refusal(
        "
#![feature(default_type_parameter_fallback)]
fn wide<T = u64>(value: T) -> T { value }
fn main() {
    std::not_in_the_model::take(wide(std::not_in_the_model::give()));
}
fn other() {
    std::not_in_the_model!(wide(1));
}
"
    ));
}

#[test]
fn a_private_default_that_a_glob_would_bring_in() {
    assert_snapshot!(refusal(
        "
#![feature(default_type_parameter_fallback)]
mod render {
    struct Plain;
    pub fn heading<T = Plain>() {}
}
struct Plain;
fn main() {
    use render::*;
    let _own = Plain;
    heading();
}
"
    ));
}

#[test]
fn a_macro_whose_names_the_caller_hides() {
    assert_snapshot!(refusal(
        "
#![feature(default_type_parameter_fallback)]
fn width<T = u8>() -> usize { size_of::<T>() }
macro_rules! width { () => { width() } }
fn main() {
    let width = || 0;
    width!();
}
"
    ));
}

#[test]
fn a_lifetime_that_no_where_clause_can_name() {
    assert_snapshot!(refusal(
        "
#![feature(assoc_default_groups)]
trait Lend {
    default {
        type Item<'a> = &'a [u8] where Self: 'a;
        fn item(&self) -> Self::Item<'_> { &[] }
        fn len(&self) -> usize { self.item().len() }
    }
}
"
    ));
}

#[test]
fn a_type_without_a_name_that_a_specializing_impl_would_replace() {
    assert_snapshot!(refusal(
        "
#![feature(specialization)]
trait Put<T> { fn put(&self, value: T); }
impl<T> Put<T> for () { default fn put(&self, _: T) {} }
impl Put<fn()> for () { fn put(&self, _: fn()) {} }
fn closure() { ().put(|| ()) }
fn argument(value: impl Sized) { ().put(value) }
fn through<T>(value: T) where (): Put<T> { ().put(value) }
fn item() { through(closure) }
"
    ));
}

#[test]
fn a_steered_operator_in_a_macro_of_the_library() {
    assert_snapshot!(refusal(
        "
#![feature(specialization)]
#[derive(Debug)]
struct Any;
impl<T> PartialEq<T> for Any { default fn eq(&self, _: &T) -> bool { true } }
impl PartialEq<u8> for Any { fn eq(&self, _: &u8) -> bool { false } }
fn specialized() { assert_eq!(Any, 1u8) }
fn general() { assert_eq!(Any, 'a') }
"
    ));
}

#[test]
fn a_bound_that_only_a_group_in_an_impl_meets() {
    assert_snapshot!(refusal(
        "
#![feature(specialization, assoc_default_groups)]
trait Table { type Key; type Row: From<Self::Key>; }
impl<T> Table for T {
    default {
        type Key = u8;
        type Row = u16;
    }
}
"
    ));
}

/// `check` rejects it, so it never reaches the translator.
#[test]
fn an_async_method_in_a_group_of_an_impl() {
    let code = "#![feature(specialization, assoc_default_groups)]
        trait Job { async fn run(); }
        impl<T> Job for T { default { async fn run() {} } }";
    let folder = Folder::new(&[("main.rs", code)]);
    sinopia(&folder, "emit main.rs --out out")
        .fails(1, "`run` is `async`, so it cannot be `default`");
}

#[test]
fn an_error_in_a_dependency() {
    let folder = Folder::new(&[
        (
            "dep.rs",
            "#![feature(associated_type_defaults)] pub trait A { type T = u8; fn f() -> Self::T { 0u8 } }",
        ),
        ("main.rs", "fn main() {}"),
    ]);
    sinopia(&folder, "run main.rs --extern dep=dep.rs").fails(1, "dep.rs:1:");
}

#[test]
fn as_json_it_is_a_diagnostic_on_standard_output() {
    let code = "#![feature(default_type_parameter_fallback)] fn f<A, B = A>(_: A) {} fn main() { f(|| ()) }";
    let run = Folder::new(&[("main.rs", code)]).run(&[
        "emit",
        "main.rs",
        "--out",
        "out",
        "--message-format",
        "json",
    ]);
    assert_eq!((run.status, &run.json()[0]["code"]["code"]), (1, &"untranslatable".into()));
}
