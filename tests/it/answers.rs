//! Answers in full: bindings, reasons and streams.

use insta::assert_snapshot;
use sinopia::{Snapshot, View};

use crate::support::{Fixture, render};

fn program() -> Snapshot {
    Fixture::new(
        "
        struct Zero;
        struct Next<N>(N);
        trait Even {}
        impl Even for Zero {}
        impl<N: Even> Even for Next<Next<N>> {}
        trait Small {}
        impl Small for Option<u8> {}
        impl Small for Option<i8> {}
        trait Any {}
        impl<T> Any for (T, u8) {}
        struct A; struct B; struct C;
        trait Edge<To> {}
        impl Edge<B> for A {}
        impl Edge<C> for B {}
        impl Edge<B> for C {}
        ",
    )
    .snapshot()
}

#[test]
fn bindings_and_reasons() {
    let goals = [
        "Zero: Even",
        "Next<Zero>: Even",
        "exists<To, From> { A: Edge<To>, From: Edge<C> }",
        "exists<T> { T: Small }",
        "exists<T> { T: Even }",
        "exists<T, U> { (T, U): Any }",
        "exists<T, U> { T = Option<U> }",
        "exists<T> { T: Sized }",
        "forall<U> { exists<T> { T = Option<U> } }",
    ];
    assert_snapshot!(render::solutions(&program(), View::Analysis, &goals));
}

#[test]
fn types_print_as_rust() {
    let goals = [
        "exists<X> { X = (u8,) }",
        "exists<X> { X = &'static mut [std::string::String] }",
        "exists<X> { X = *const [(); 3] }",
        r#"exists<X> { X = unsafe extern "C" fn(u8, ...) -> ! }"#,
        "exists<X> { X = fn(&u8) -> &u8 }",
        "exists<X> { X = &'static (dyn Iterator<Item = u8> + Send) }",
        "exists<X> { X = Box<dyn Fn(u8) -> bool> }",
        "forall<I: Iterator> { exists<X> { X = Option<I::Item> } }",
    ];
    assert_snapshot!(render::solutions(&program(), View::Analysis, &goals));
}

#[test]
fn streams() {
    let goals = [
        "Zero: Even",
        "Next<Zero>: Even",
        "exists<T> { T: Small }",
        "exists<T> { T: Even }",
        "exists<T, U> { T: Edge<U>, U: Edge<T> }",
        "exists<T> { T: Send }",
    ];
    assert_snapshot!(render::streams(&program(), 4, &goals));
}

#[test]
fn a_stream_that_is_stopped_leaves_no_answers_out_of_the_next() {
    let goals = ["exists<T, U> { T: Edge<U> }", "exists<T> { T: Even }"];
    let used = program();
    render::streams(&used, 1, &goals);
    assert_eq!(render::streams(&used, 5, &goals), render::streams(&program(), 5, &goals));
}
