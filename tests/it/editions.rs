//! What the edition changes.

use crate::support::check;

#[test]
fn edition_2015_has_bare_objects_and_paths_from_the_root() {
    check(
        "
        //@ edition: 2015
        //@ extern: base.rs
        extern crate base;
        trait Show {}
        trait Shape {}
        struct async;
        impl Show for Box<Shape + Send> {}
        mod inner {
            use Show;
            impl Show for ::async {}
            impl Show for ::base::Unit {}
        }
        //? Box<dyn Shape + Send>: Show => yes
        //? r#async: Show => yes
        //? base::Unit: Show => yes
        //- base.rs
        pub struct Unit;
        ",
    );
}

#[test]
fn only_edition_2015_has_parameters_without_names() {
    check("//@ edition: 2015\ntrait Show { fn show(u8); }");
    check("//@ edition: 2018\ntrait Show { fn show(u8); } //~ ERROR other");
}

#[test]
fn edition_2018_has_paths_from_the_module() {
    check(
        "
        //@ edition: 2018
        trait Show {}
        mod shapes { pub struct Dot; }
        mod inner {
            pub mod shapes { pub struct Dot; }
            use shapes::Dot;
            impl crate::Show for Dot {}
        }
        //? inner::shapes::Dot: Show => yes
        //? shapes::Dot: Show => no
        ",
    );
}

#[test]
fn edition_2021_has_a_larger_prelude_and_no_gen_keyword() {
    check(
        "
        struct gen;
        //? Vec<u8>: FromIterator<u8> => yes
        //? gen: TryFrom<gen> => yes
        ",
    );
}

#[test]
fn edition_2024_has_futures_in_the_prelude() {
    check(
        "
        //@ edition: 2024
        struct r#gen;
        //? r#gen: Future => no
        //? forall<F: Future> { F: IntoFuture } => yes
        ",
    );
}
