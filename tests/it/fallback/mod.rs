//! Type parameter defaults that guide inference: RFC 213 and Take II.
//!
//! The rules themselves are in `tests/cases/fallback`. Here is what annotations cannot say.

mod evolution;
mod explain;
mod literals;
mod order;

use sinopia::{Applicability, Diagnostic};

use crate::support::{Fixture, check};

const RFC_213: &str = "default_type_parameter_fallback";
const TAKE_TWO: &str = "default_type_parameter_fallback_take_two";

fn gated(gate: &str, text: &str) -> Fixture {
    Fixture::new(text).with(|config| config.gates.push(gate.to_owned()))
}

/// `text` with all machine-applicable suggestions of its `diagnostics` applied.
fn fixed(text: &str, diagnostics: &[Diagnostic]) -> String {
    let suggestions = diagnostics.iter().flat_map(|it| &it.suggestions);
    let sure = suggestions.filter(|it| it.applicability == Applicability::MachineApplicable);
    let mut edits: Vec<_> = sure.flat_map(|it| &it.edits).collect();
    edits.sort_by_key(|it| it.location.start.offset);
    let mut text = text.to_owned();
    for it in edits.into_iter().rev() {
        text.replace_range(it.location.start.offset..it.location.end.offset, &it.text);
    }
    text
}

/// Take II, "Allow generalizing impls without breaking inference". The operator has no fallback of
/// its own, but the impl that it selects has one.
#[test]
fn an_impl_that_an_operator_selects_brings_its_defaults() {
    check(
        "
        #![feature(default_type_parameter_fallback_take_two)]
        enum Slot<T> { Full(T), Empty }
        impl<L: PartialEq<R>, R = L> PartialEq<Slot<R>> for Slot<L> {
            fn eq(&self, _: &Slot<R>) -> bool { true }
        }
        struct Word;
        impl PartialEq for Word { fn eq(&self, _: &Word) -> bool { true } }
        impl PartialEq<char> for Word { fn eq(&self, _: &char) -> bool { true } }
        fn main() {
            let a = Slot::Empty; //~ TYPE a: Slot<Word>
            let _ = Slot::Full(Word) != a;
        }
        ",
    );
}

#[test]
fn an_omitted_argument_of_a_trait_object_is_inferred_in_a_body() {
    check(
        "
        #![feature(default_type_parameter_fallback)]
        trait Emit<O = u8> {}
        impl Emit<char> for () {}
        fn main() {
            let a: &dyn Emit = &(); //~ TYPE a: &dyn Emit<char>
        }
        ",
    );
}

#[test]
fn endless_defaults_stop_at_the_usual_recursion_limit() {
    let fixture = Fixture::new(
        "
        #![feature(default_type_parameter_fallback)]
        struct Doll<T>(Option<T>);
        trait Open { type Inner; }
        impl<U, T: Open<Inner = U> = Doll<U>> Open for Doll<T> { type Inner = T; }
        fn open(_: impl Open) {}
        fn main() { open(Doll(None)); }
        ",
    );
    let errors = fixture.snapshot().diagnostics().unwrap();
    let errors: Vec<_> = errors.iter().map(|it| (it.code.as_deref(), &*it.message)).collect();
    assert_eq!(errors, [(Some("E0275"), "defaults keep bringing new defaults after 128 rounds")]);
}

#[test]
fn hundreds_of_defaults_can_meet_in_one_variable() {
    let calls = "look(&a);".repeat(400);
    let text = format!(
        "fn look<T = u8>(_: &Option<T>) {{}}
         fn main() {{ let a = None; {calls} }} //~ TYPE a: Option<u8>"
    );
    gated(RFC_213, &text).check();
}
