//! Crates that a root file uses.

use sinopia::{Error, Std};

use crate::support::{Fixture, check, path};

#[test]
fn each_extern_sees_those_before_it() {
    check(
        "
        //@ extern: base.rs middle.rs
        struct Mine;
        impl base::Show for Mine { fn show() {} } //~ DEF mine
        //? middle::List<Mine>: base::Show => yes
        //? middle::List<u16>: base::Show => no
        //> <Mine as base::Show>::show => mine
        //> <middle::List<u8> as base::Show>::show => list
        //- base.rs
        pub trait Show { fn show(); }
        impl Show for u8 { fn show() {} }
        //- middle.rs
        pub struct List<T>(T);
        impl<T: base::Show> base::Show for List<T> { fn show() {} } //~ DEF list
        ",
    );
}

#[test]
fn an_impl_specializes_one_of_another_crate() {
    check(
        "
        //@ extern: base.rs
        #![feature(specialization)]
        struct Mine;
        impl base::Show for Mine { fn show() {} } //~ DEF mine
        //> <Mine as base::Show>::show => mine
        //> <u8 as base::Show>::show => any
        //- base.rs
        #![feature(specialization)]
        pub trait Show { fn show(); }
        impl<T> Show for T { default fn show() {} } //~ DEF any
        ",
    );
}

#[test]
fn another_crate_may_add_impls_unless_its_type_is_fundamental() {
    check(
        "
        //@ extern: base.rs
        struct Mine;
        trait Show {}
        impl<T: base::Mark> Show for T {}
        impl Show for Mine {}
        impl Show for base::Handle<Mine> {}
        impl Show for base::Wrapper<Mine> {} //~ ERROR E0119
        //- base.rs
        #![feature(fundamental)]
        pub trait Mark {}
        #[fundamental]
        pub struct Handle<T>(T);
        pub struct Wrapper<T>(T);
        ",
    );
}

#[test]
fn a_crate_may_do_without_std() {
    check(
        "
        #![no_std]
        extern crate alloc as heap;
        //? heap::vec::Vec<u8>: core::clone::Clone => yes
        //? Option<heap::string::String>: Copy => no
        ",
    );
}

#[track_caller]
fn assert_refused(fixture: Fixture, cause: &str) {
    match fixture.load() {
        Err(Error::Load { message, .. }) => assert!(message.contains(cause), "{message}"),
        other => panic!("expected a load error, got {:?}", other.map(|_| "a host")),
    }
}

#[test]
fn what_cannot_be_loaded_is_named() {
    let empty = || Fixture::new("");
    assert_refused(empty().with(|it| it.files.clear()), "lib.rs`: no such file");
    let absent = ("absent".to_owned(), path("absent.rs"));
    assert_refused(empty().with(|it| it.externs.push(absent)), "absent.rs`: no such file");
    assert_refused(empty().std(Std::Source(path("library"))), "is not the standard library");
    assert_refused(empty().with(|it| it.gates.push("a b".into())), "`a b` is not a gate");
    let lint = ("typo".to_owned(), sinopia::LintLevel::Deny);
    assert_refused(empty().with(|it| it.lints.push(lint)), "there is no lint `typo`");
}
