//! Reordering independent statements or impls changes neither a type nor the verdict.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use sinopia::LiteralFallback::{DefaultWins, Error, LiteralWins, TryDefault};
use sinopia::Snapshot;

use super::{RFC_213, gated};
use crate::support::{path, seeded};

const PRELUDE: &str = "
struct Var<T>(Option<T>);
fn var<T>() -> Var<T> { Var(None) }
fn same<T>(_: &Var<T>, _: &Var<T>) {}
fn set<T>(_: &Var<T>, _: T) {}
fn byte<T = u8>(_: &Var<T>) {}
fn flag<T = bool>(_: &Var<T>) {}
fn follow<A, B = A>(_: &Var<A>, _: &Var<B>) {}
fn wrap<A, B = Option<A>>(_: &Var<A>, _: &Var<B>) {}
trait Near {}
trait Far {}
trait Small {}
fn near(_: &impl Near) {}
fn far(_: &impl Far) {}
fn small<T: Small>(_: &Var<T>) {}
";

const IMPLS: &[&str] = &[
    "impl<T: Small = u8> Near for Var<T> {}",
    "impl Near for () {}",
    "impl<T> Far for Var<T> where Var<T>: Near {}",
    "impl Small for u8 {}",
    "impl Small for i32 {}",
    "impl<T = u8> Small for Option<T> {}",
];

const VARIABLES: &[&str] = &["a", "b", "c"];

/// A statement that only constrains the variables, and so can stand anywhere.
fn statement() -> impl Strategy<Value = String> {
    let unary = prop_oneof![
        8 => select(&["byte(&$)", "near(&$)", "far(&$)", "small(&$)"][..]),
        3 => select(&["flag(&$)", "set(&$, 1)", "set(&$, 1u8)"][..]),
    ];
    let binary = select(&["same", "follow", "follow", "wrap"][..]);
    prop_oneof![
        2 => (unary, select(VARIABLES)).prop_map(|(call, it)| call.replace('$', it)),
        1 => (binary, subsequence(VARIABLES, 2).prop_shuffle())
            .prop_map(|(name, it)| format!("{name}(&{}, &{})", it[0], it[1])),
    ]
}

fn program(impls: &[&str], statements: &[String]) -> String {
    let (impls, statements) = (impls.join("\n"), statements.join(";\n"));
    format!(
        "{PRELUDE}{impls}\nfn main() {{ let (a, b, c) = (var(), var(), var());\n{statements}; }}"
    )
}

/// The types, or the codes of the errors.
fn outcome(snapshot: &Snapshot) -> Result<Vec<String>, BTreeSet<String>> {
    let errors = snapshot.diagnostics().unwrap().into_iter().map(|it| it.code.unwrap());
    let errors: BTreeSet<_> = errors.collect();
    let types = snapshot.types().unwrap().into_iter().map(|it| it.ty);
    if errors.is_empty() { Ok(types.collect()) } else { Err(errors) }
}

#[test]
fn order_never_matters() {
    let mut seen = BTreeMap::<String, u32>::new();
    for policy in [DefaultWins, LiteralWins, TryDefault, Error] {
        let host = gated(RFC_213, "").with(|it| it.literal_fallback = Some(policy)).host();
        let state = RefCell::new((host, &mut seen));
        let cases = prop::collection::vec(statement(), 3..9).prop_flat_map(|it| {
            (Just(it.clone()), Just(it).prop_shuffle(), Just(IMPLS.to_vec()).prop_shuffle())
        });
        let result = seeded(120).run(&cases, |(statements, shuffled, impls)| {
            let (host, seen) = &mut *state.borrow_mut();
            host.set_file(path("lib.rs"), &program(IMPLS, &statements));
            let first = outcome(&host.snapshot());
            host.set_file(path("lib.rs"), &program(&impls, &shuffled));
            let snapshot = host.snapshot();
            // Which of several errors is reported may differ, as in rustc.
            prop_assert_eq!(first.clone().ok(), outcome(&snapshot).ok());

            let fallbacks = snapshot.types().unwrap().into_iter().flat_map(|it| it.fallbacks);
            let rounds = fallbacks.map(|it| format!("round {}", it.round));
            for kind in first.err().unwrap_or_else(|| rounds.collect()) {
                *seen.entry(kind).or_default() += u32::from(statements != shuffled);
            }
            Ok(())
        });
        result.unwrap_or_else(|it| panic!("under {policy:?}: {it}"));
    }
    for (kind, least) in [
        ("round 1", 100),
        ("round 2", 4),
        ("conflicting_defaults", 40),
        ("ambiguous_literal_default", 4),
        ("E0282", 4),
    ] {
        assert!(seen.get(kind).is_some_and(|it| *it >= least), "too few with {kind}: {seen:?}");
    }
}

/// If the first default were kept, `small` would fail in one order only.
#[test]
fn nothing_follows_from_either_side_of_a_conflict() {
    for order in [["byte", "flag", "flag"], ["flag", "byte", "flag"], ["flag", "flag", "byte"]] {
        let mut statements = order.map(|it| format!("{it}(&a)")).to_vec();
        statements.extend(["small(&a)", "byte(&b)", "flag(&c)"].map(str::to_owned));
        let snapshot = gated(RFC_213, &program(IMPLS, &statements)).snapshot();
        let codes: Vec<_> =
            snapshot.diagnostics().unwrap().into_iter().map(|it| it.code.unwrap()).collect();
        assert_eq!(codes, ["conflicting_defaults"], "{order:?}");
        let types: Vec<_> = snapshot.types().unwrap().into_iter().map(|it| it.ty).collect();
        assert_eq!(types, ["Var<{unknown}>", "Var<u8>", "Var<bool>"], "{order:?}");
    }
}
