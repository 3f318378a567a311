//! Programs that rustc rejects for a reason that is easy to overlook.

use crate::support::check;

#[test]
fn a_closure_that_captures_is_no_function_pointer() {
    check("fn constant(byte: u8) -> fn() -> u8 { move || byte } //~ ERROR E0308");
}

#[test]
fn an_opaque_type_lacks_the_auto_traits_that_its_hidden_type_lacks() {
    check(
        "
        fn local() -> impl Sized { std::rc::Rc::new(1u8) }
        fn send(_: impl Send) {}
        fn leak() { send(local()) } //~ ERROR E0277
        ",
    );
}

#[test]
fn a_vector_is_cloned_only_if_its_elements_are() {
    check(
        "
        struct Unique;
        fn twin(list: Vec<Unique>) { list.clone(); } //~ ERROR E0599
        ",
    );
}

#[test]
fn a_number_has_no_fields() {
    check("fn low(byte: u8) { byte.low; } //~ ERROR E0610");
}

#[test]
fn nothing_decides_the_input_of_a_projection() {
    check(
        r#"
        fn valid() -> bool { "1".parse().is_ok() } //~ ERROR E0284
        fn product(wide: u64, narrow: u8) -> u64 { wide * narrow.into() } //~ ERROR E0284
        "#,
    );
}

#[test]
fn nothing_decides_a_const_argument() {
    check(
        "
        fn row<const N: usize>() {}
        fn call() { row() } //~ ERROR E0284
        ",
    );
}

#[test]
fn endless_dereferencing_finds_nothing() {
    check(
        "
        struct Round;
        impl std::ops::Deref for Round {
            type Target = Round;
            fn deref(&self) -> &Round { self }
        }
        fn call() { Round.size(); } //~ ERROR E0055 //~ ERROR E0599
        fn field() { Round.size; } //~ ERROR E0055 //~ ERROR E0609
        fn coerce() -> &'static u8 { &Round } //~ ERROR E0055 //~ ERROR E0308
        ",
    );
}

#[test]
fn a_method_binds_its_lifetimes_as_early_as_the_trait_does() {
    check(
        "
        trait Nest { fn nest<'a, 'b: 'a>(inner: &'a u8, outer: &'b u8); }
        impl Nest for u8 { fn nest<'a, 'b>(_: &'a u8, _: &'b u8) {} } //~ ERROR E0195
        ",
    );
}
