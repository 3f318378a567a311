//! Searches that would never end.

use std::time::{Duration, Instant};

use sinopia::{Outcome, Reason, Verdict, View};

use crate::support::{Fixture, check};

const ENDLESS: &str = "
    struct Wrap<T>(T);
    trait Deep { fn deep() {} }
    impl<T> Deep for T where Wrap<T>: Deep {}
    trait Wide {}
    impl<T> Wide for T where (T, T): Wide {}
    trait Forks {}
    impl<T> Forks for T where Wrap<T>: Forks, Option<T>: Forks {}
    trait Grows { type Out; }
    impl<T> Grows for T { type Out = <Wrap<T> as Grows>::Out; }
    struct Nest<T>(T, Option<Box<Nest<Wrap<T>>>>);
";

#[test]
fn a_goal_that_grows_without_end_overflows() {
    let snapshot = Fixture::new(ENDLESS).snapshot();
    for goal in [
        "u8: Deep",
        "not { u8: Deep }",
        "exists<T> { T: Deep }",
        "u8: Wide",
        "u8: Forks",
        "exists<X> { <u8 as Grows>::Out = X }",
        "Nest<u8>: Send",
    ] {
        let start = Instant::now();
        let solution = snapshot.solve(goal, View::Analysis).unwrap();
        assert_eq!(solution.result, Verdict::Ambiguous, "{goal}");
        assert_eq!(solution.reason, Some(Reason::Overflow), "{goal}");
        // A release build takes under a second. This one is slower, and shares its cores.
        assert!(start.elapsed() < Duration::from_secs(20), "{goal}: {:?}", start.elapsed());
    }
    assert_eq!(snapshot.resolve("<u8 as Deep>::deep").unwrap().outcome, Outcome::Ambiguous);
}

#[test]
fn a_constant_that_needs_itself_has_no_value() {
    let text = "
        const fn of<const N: usize>() -> usize { N }
        const fn through_an_argument() -> usize { of::<{ through_an_argument() }>() } //~ WARN other
        struct Row<const N: usize>;
        impl<const N: usize> Row<N> {
            const NEXT: usize = Row::<{ Row::<1>::NEXT }>::NEXT + N; //~ WARN other
        }
        struct Pair<T>(T);
        impl<T> Pair<T> { const DEEPER: usize = Pair::<(T, T)>::DEEPER + size_of::<T>(); }
        fn lengths() {
            let first = [0u8; through_an_argument()]; //~ TYPE first: [u8; {unknown}] //~ WARN other
            let second = [0u8; Row::<1>::NEXT]; //~ TYPE second: [u8; {unknown}] //~ WARN other
            let third = [0u8; Pair::<u8>::DEEPER]; //~ TYPE third: [u8; {unknown}] //~ WARN other
        }
    ";
    check(text);
}

#[test]
fn a_constant_that_takes_too_much_has_no_value() {
    let text = "
        const fn spins() -> usize { loop {} }
        const fn forks(n: usize) -> usize { if n == 0 { 1 } else { forks(n - 1) + forks(n - 1) } }
        const fn fills() -> usize { [0u8; 1 << 40][0] as usize }
        const fn copies() -> usize { let mut all = [0; 99999]; loop { let old = all; all[0] = 1; } }
        fn lengths() {
            let first = [0u8; spins()]; //~ TYPE first: [u8; {unknown}] //~ WARN other
            let second = [0u8; forks(60)]; //~ TYPE second: [u8; {unknown}] //~ WARN other
            let third = [0u8; fills()]; //~ TYPE third: [u8; {unknown}] //~ WARN other
            let fourth = [0u8; copies()]; //~ TYPE fourth: [u8; {unknown}] //~ WARN other
            let small = [0u8; forks(10)]; //~ TYPE small: [u8; 1024]
        }
    ";
    check(text);
}

#[test]
fn a_false_condition_decides_despite_an_overflow() {
    let snapshot = Fixture::new(ENDLESS).snapshot();
    for goal in ["u8: Deep, String: Copy", "String: Copy, u8: Deep"] {
        assert_eq!(snapshot.solve(goal, View::Analysis).unwrap().result, Verdict::No, "{goal}");
    }
}

/// A program in which `Start: Step` takes 100 nested subgoals to prove.
fn long_proof(attributes: &str) -> String {
    let aliases = (0..100).map(|n| format!("type N{} = Next<N{n}>;\n", n + 1));
    format!(
        "{attributes}
        struct N0; struct Next<N>(N);
        trait Step {{}} impl Step for N0 {{}} impl<N: Step> Step for Next<N> {{}}
        {}",
        aliases.collect::<String>()
    )
}

#[test]
fn a_long_proof_is_no_overflow() {
    check(&(long_proof("") + "//? N100: Step => yes"));
}

#[test]
fn the_recursion_limit_bounds_the_depth_and_spoils_no_shorter_proof() {
    let goals = "//? N100: Step => ambiguous\n//? N90: Step => ambiguous\n//? N10: Step => yes";
    check(&(long_proof("#![recursion_limit = \"16\"]") + goals));
}
