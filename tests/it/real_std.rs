//! The real standard library. These tests fail if its source is not installed.

use std::collections::BTreeSet;
use std::sync::{LazyLock, Mutex};

use sinopia::{Class, Config, Dispatch, Host, Level, Reach, Snapshot, Verdict, View};

use crate::cases::FOLDERS;
use crate::support::real_std::{real_std_folder, with_real_std};
use crate::support::{Fixture, cases, render, rust_files};

/// This keeps the model honest.
#[test]
#[ignore = "needs the standard library's source"]
fn all_cases_hold_as_they_do_on_the_model() {
    let mut faults = Vec::new();
    for file in FOLDERS.iter().flat_map(|it| rust_files(&cases().join(it))) {
        let fixture = Fixture::read(&file);
        let found = with_real_std(&fixture, |it| fixture.faults_in(it));
        faults.extend(found.iter().map(|it| format!("{} as {it}", render::file(&file))));
    }
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

/// On the model these paths are unknown, and no errors.
#[test]
#[ignore = "needs the standard library's source"]
fn a_wrong_path_into_the_library_gets_the_code_that_it_does_in_any_crate() {
    let fixture = Fixture::new(
        "
        fn no_module(_: std::nowhere::Thing) {} //~ ERROR E0433
        fn no_type(_: std::fmt::Nothing) {} //~ ERROR E0425
        fn no_owner() { std::collections::Nope::new(); } //~ ERROR E0433
        ",
    );
    assert_eq!(with_real_std(&fixture, |it| fixture.faults_in(it)), [""; 0]);
}

#[test]
#[ignore = "needs the standard library's source"]
fn from_elem_is_specialized_three_ways() {
    for (element, header) in [
        ("u8", "impl SpecFromElem for u8"),
        ("u32", "impl<T: Clone + IsZero> SpecFromElem for T"),
        ("String", "impl<T: Clone> SpecFromElem for T"),
    ] {
        let path = format!("<{element} as std::vec::spec_from_elem::SpecFromElem>::from_elem");
        let resolution = with_real_std(&Fixture::new(""), |it| it.resolve(&path)).unwrap();
        let selected = resolution.chain.iter().find(|it| it.selected).unwrap();
        assert_eq!(selected.header, header);
        assert!(resolution.target.unwrap().file.ends_with("alloc/src/vec/spec_from_elem.rs"));
    }
}

#[test]
#[ignore = "needs the standard library's source"]
fn the_methods_of_integers_are_evaluated_down_to_their_intrinsics() {
    for (expression, value) in [
        ("3usize.pow(4)", 3usize.pow(4)),
        ("usize::div_ceil(7, 2)", 7usize.div_ceil(2)),
        ("(-7i64).div_euclid(2).abs()", 4),
        ("(-1i16).count_ones()", 16),
        ("5u16.leading_zeros()", 13),
        ("0u8.leading_zeros()", 8),
        ("40u32.trailing_zeros()", 3),
        ("0u8.trailing_zeros()", 8),
        ("200u8.wrapping_add(100)", 44),
        ("1u8.wrapping_sub(2)", 255),
        ("20u8.wrapping_mul(20)", 144),
    ] {
        let goal = format!("[(); {expression} as usize] = [(); {value}]");
        let solution = with_real_std(&Fixture::new(""), |it| it.solve(&goal, View::Analysis));
        assert_eq!(solution.unwrap().result, Verdict::Yes, "{goal}");
    }
}

/// The headers of the impls of `name` that run, at any depth, when `function` does.
fn impls_run(dispatch: &Dispatch, function: &str, name: &str) -> BTreeSet<String> {
    let root = dispatch.instances.iter().position(|it| it.is_root && it.name == function);
    let (mut pending, mut seen) = (vec![root.unwrap()], BTreeSet::new());
    let mut headers = BTreeSet::new();
    while let Some(position) = pending.pop() {
        for call in &dispatch.instances[position].calls {
            headers.extend(call.header.iter().filter(|it| it.contains(name)).cloned());
            pending.extend(call.instance.filter(|it| seen.insert(*it)));
        }
    }
    headers
}

#[test]
#[ignore = "needs the standard library's source"]
fn deep_dispatch_ends_in_the_specialized_impls() {
    let fixture = Fixture::new(
        "
        fn bytes(n: usize) -> Vec<u8> { vec![0u8; n] }
        fn strings(n: usize) -> Vec<String> { vec![String::new(); n] }
        fn extend(list: &mut Vec<u8>, slice: &[u8]) { list.extend(slice.iter()) }
        ",
    );
    let dispatch = with_real_std(&fixture, |it| it.dispatch(Reach::Deep)).unwrap();
    let run = |function, name| Vec::from_iter(impls_run(&dispatch, function, name));
    assert_eq!(run("bytes", "SpecFromElem"), ["impl SpecFromElem for u8"]);
    assert_eq!(run("strings", "SpecFromElem"), ["impl<T: Clone> SpecFromElem for T"]);
    let extend = run("extend", "SpecExtend");
    assert!(matches!(&extend[..], [only] if only.contains("<&'a T, Iter<'a, T>>")), "{extend:?}");
}

/// A `BTreeMap` drops its values through a guard that a function declares, and
/// `Iterator::advance_by` goes through a trait that a function declares.
#[test]
#[ignore = "needs the standard library's source"]
fn dispatch_follows_impls_inside_the_functions_of_the_library() {
    let fixture = Fixture::new(
        "
        #![feature(specialization, iter_advance_by)]
        trait Flush { fn flush(&self); }
        impl<A, B> Flush for (A, B) { default fn flush(&self) {} }
        impl<A> Flush for (A, A) { fn flush(&self) {} }

        struct Journal<A>((A, A));
        impl<A> Drop for Journal<A> { fn drop(&mut self) { self.0.flush() } }
        fn values(_: std::collections::BTreeMap<u8, Journal<&str>>) {} //~ ERROR lifetime_dependent_specialization

        struct Pages<A>((A, A));
        impl<A> Iterator for Pages<A> {
            type Item = ();
            fn next(&mut self) -> Option<()> { Some(self.0.flush()) }
        }
        fn skip(mut pages: Pages<&str>) { pages.advance_by(2); } //~ ERROR lifetime_dependent_specialization
        ",
    );
    assert_eq!(with_real_std(&fixture, |it| fixture.faults_in(it)), [""; 0]);
}

#[test]
#[ignore = "needs the standard library's source"]
fn the_audit_of_alloc_finds_its_unsafe_markers() {
    let audit = alloc().audit().unwrap();
    let bytes = audit.iter().find(|it| it.header == "impl SpecFromElem for u8").unwrap();
    assert_eq!(bytes.class, Class::AlwaysApplicable);

    let leaning = audit.iter().filter(|it| it.reasons.iter().any(|it| it.unsafe_marker));
    let leaning: Vec<_> = leaning.collect();
    assert!(leaning.iter().any(|it| it.trait_name == "RcEqIdent"), "{leaning:#?}");
    assert!(leaning.iter().all(|it| it.class != Class::AlwaysApplicable), "{leaning:#?}");
}

/// Asserts that the checked crate has no error of any kind, such as an overlap or an internal error.
#[track_caller]
pub(crate) fn assert_no_errors(snapshot: &Snapshot) {
    let mut errors = snapshot.diagnostics().unwrap();
    errors.retain(|it| it.level == Level::Error);
    let lines = errors.iter().map(|it| {
        let (at, code) = (&it.primary.location, it.code.as_deref().unwrap_or("error"));
        format!("{}:{}: {code}: {}\n", at.file.display(), at.start.line, it.message)
    });
    assert!(errors.is_empty(), "\n{}", lines.collect::<String>());
}

/// Asserts that the checked crate has no error, and at least `impls` impls of `name`. Without the
/// second condition, a crate that failed to load would pass.
#[track_caller]
pub(crate) fn assert_coherent(snapshot: &Snapshot, name: &str, impls: usize) {
    let mut clauses = snapshot.clauses(None).unwrap();
    clauses.retain(|it| it.trait_name == name && it.origin.contains("impl"));
    clauses.dedup_by(|a, b| (&a.place, &a.origin) == (&b.place, &b.origin));
    assert!(clauses.len() >= impls, "only {} impls of `{name}` were found", clauses.len());
    assert_no_errors(snapshot);
}

fn library_crate(name: &str) -> Snapshot {
    Host::load(real_std_folder().join(name), &Config::default()).unwrap().snapshot()
}

fn alloc() -> Snapshot {
    static ALLOC: LazyLock<Mutex<Snapshot>> = LazyLock::new(|| Mutex::new(library_crate("alloc")));
    ALLOC.lock().unwrap().clone()
}

#[test]
#[ignore = "needs the standard library's source"]
fn core_has_no_errors() {
    assert_coherent(&library_crate("core"), "Iterator", 50);
}

#[test]
#[ignore = "needs the standard library's source"]
fn alloc_has_no_errors() {
    assert_coherent(&alloc(), "SpecFromElem", 4);
}

#[test]
#[ignore = "needs the standard library's source"]
fn std_has_no_errors() {
    assert_coherent(&library_crate("std"), "Read", 10);
}
