//! The diagnostics that must teach a rule which rustc does not have, or does not explain.

use insta::assert_snapshot;

use crate::support::{Folder, Run};

fn check(text: &str) -> Run {
    Folder::new(&[("lib.rs", text)]).run(&["check", "lib.rs"])
}

#[test]
fn an_impl_that_depends_on_lifetimes() {
    assert_snapshot!(check(
        "\
#![feature(specialization)]
trait Keep {}
impl<T> Keep for T {}
impl Keep for &'static str {}
impl<'a> Keep for (&'a u8, &'a u8) {}
trait Forever: 'static {}
impl<T: Forever> Keep for Option<T> {}
"
    ));
}

#[test]
fn a_call_that_misses_an_impl() {
    let store = "\
#![feature(specialization)]
pub trait Plain {}
pub trait Save { fn save(&self); }
impl<T> Save for T { default fn save(&self) {} }
impl<T: Plain> Save for T { fn save(&self) {} }
pub fn back_up<T>(item: T) { item.save() }
";
    let root = "\
struct Label<'a>(&'a str);
impl store::Plain for Label<'static> {}
fn close<T>(item: T) { store::back_up(item) }
fn main() { close(Label(\"lid\")) }
";
    let folder = Folder::new(&[("lib.rs", root), ("store.rs", store)]);
    assert_snapshot!(folder.run(&["check", "lib.rs", "--extern", "store=store.rs"]));
}

#[test]
fn flags_set_the_level_of_a_lint() {
    let text = "\
#![feature(specialization)]
trait Keep {}
impl<T> Keep for T {}
impl Keep for &'static str {}
";
    let folder = Folder::new(&[("lib.rs", text)]);
    let lint = "lifetime_dependent_specialization";
    assert_snapshot!(folder.transcript(&[
        &["check", "lib.rs", "--message-format", "short"],
        &["check", "lib.rs", "--message-format", "short", "-W", lint],
        &["check", "lib.rs", "--message-format", "short", "-D", lint, "-A", lint],
        &["check", "lib.rs", "--message-format", "short", "-A", lint, "-D", lint],
    ]));
}

const INCOMPLETE: &str = "\
#![feature(assoc_default_groups)]
trait Currency<Rate> {
    default {
        type Amount = i64;
        const NOTHING: Self::Amount = 0;
        fn convert(amount: Self::Amount, rate: Rate) -> i64 { amount }
    }
}
impl Currency<f32> for char {
    type Amount = usize;
}
";

#[test]
fn an_incomplete_group() {
    assert_snapshot!(check(INCOMPLETE));
}

#[test]
fn the_suggestion_completes_the_group() {
    let folder = Folder::new(&[("lib.rs", INCOMPLETE)]);
    let errors = folder.run(&["check", "lib.rs", "--message-format", "json"]).json();
    let children = errors[0]["children"].as_array().unwrap();
    let spans = children.iter().flat_map(|it| it["spans"].as_array().unwrap());
    let edits: Vec<_> = spans.filter(|it| it["suggested_replacement"].is_string()).collect();
    let [edit] = edits[..] else { panic!("expected one edit: {edits:?}") };
    let offset = |key: &str| usize::try_from(edit[key].as_u64().unwrap()).unwrap();
    let mut fixed = INCOMPLETE.to_owned();
    let replacement = edit["suggested_replacement"].as_str().unwrap();
    fixed.replace_range(offset("byte_start")..offset("byte_end"), replacement);

    let run = check(&fixed);
    assert_eq!(run.status, 0, "{fixed}\n{run}");
    assert_snapshot!(fixed);
}

#[test]
fn a_final_item() {
    assert_snapshot!(check(
        "\
#![feature(specialization)]
trait Door { fn open(); fn lock(); }
impl<T> Door for T {
    default fn open() {}
    fn lock() {}
}
impl<T> Door for Option<T> {}
impl Door for u8 { fn lock() {} }
impl Door for Option<u8> { fn open() {} }
"
    ));
}

#[test]
fn a_default_type_in_a_signature() {
    assert_snapshot!(check(
        "\
#![feature(specialization)]
trait Wrap { type Gift; fn wrap(self) -> Self::Gift; }
impl<T> Wrap for T {
    default type Gift = Option<T>;
    default fn wrap(self) -> Option<T> { Some(self) }
}
"
    ));
}

#[test]
fn a_default_type_in_a_body() {
    assert_snapshot!(check(
        "\
#![feature(specialization, associated_type_defaults)]
trait Wrap { type Gift; fn wrap(self) -> Self::Gift; }
impl<T> Wrap for T {
    default type Gift = Option<T>;
    default fn wrap(self) -> Self::Gift { Some(self) }
}
fn outside() -> Option<u8> { 1u8.wrap() }
trait Meter {
    type Reading = f32;
    fn idle() -> Self::Reading { 0.5f32 }
}
"
    ));
}
