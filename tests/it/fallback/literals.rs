//! Take II, "Interaction with numerical fallback": a literal whose variable has a default.

use sinopia::Host;
use sinopia::LiteralFallback::{self, DefaultWins, Error, LiteralWins, TryDefault};

use super::{RFC_213, TAKE_TWO, gated};
use crate::support::{check, path};

const AMBIGUOUS: &str = "ambiguous_literal_default";
const CONFLICT: &str = "conflicting_defaults";

const LIBRARY: &str = "
fn byte<T = u8>(it: T) -> T { it }
fn long<T = i64>(it: T) -> T { it }
fn int<T = i32>(it: T) -> T { it }
fn single<T = f32>(it: T) -> T { it }
fn double<T = f64>(it: T) -> T { it }
fn flag<T = bool>(it: T) -> T { it }
fn any<T>() -> T { loop {} }
fn pair<A, B = A>(a: A, b: B) -> (A, B) { (a, b) }
trait Gauge {}
impl<T = u16> Gauge for Option<T> {}
fn gauge<G: Gauge>(it: G) -> G { it }
";

fn host(gate: &str, policy: Option<LiteralFallback>) -> Host {
    gated(gate, "").with(|config| config.literal_fallback = policy).host()
}

/// The codes of the errors in `expr`, or else its type.
fn outcome(host: &mut Host, expr: &str) -> String {
    host.set_file(path("lib.rs"), &format!("{LIBRARY} fn main() {{ let it = {expr}; }}"));
    let snapshot = host.snapshot();
    let codes: Vec<_> =
        snapshot.diagnostics().unwrap().into_iter().map(|it| it.code.unwrap()).collect();
    if codes.is_empty() { snapshot.types().unwrap().remove(0).ty } else { codes.join(" ") }
}

/// Each row has an expression and its outcome under each of Take II's four options, in order.
#[track_caller]
fn assert_outcomes(rows: &[(&str, [&str; 4])]) {
    let mut hosts =
        [DefaultWins, LiteralWins, TryDefault, Error].map(|it| host(TAKE_TWO, Some(it)));
    for (expr, expected) in rows {
        assert_eq!(hosts.each_mut().map(|it| outcome(it, expr)), *expected, "`{expr}`");
    }
}

#[test]
fn integers() {
    assert_outcomes(&[
        ("byte(7)", ["u8", "i32", "u8", AMBIGUOUS]),
        ("long::<_>(-7)", ["i64", "i32", "i64", AMBIGUOUS]),
        ("flag(7)", [CONFLICT, "i32", "i32", AMBIGUOUS]),
        ("single(7)", [CONFLICT, "i32", "i32", AMBIGUOUS]),
        ("int(7)", ["i32"; 4]),
        ("byte(7i8)", ["i8"; 4]),
    ]);
}

#[test]
fn floats() {
    assert_outcomes(&[
        ("single(0.5)", ["f32", "f64", "f32", AMBIGUOUS]),
        ("flag(0.5)", [CONFLICT, "f64", "f64", AMBIGUOUS]),
        ("int(0.5)", [CONFLICT, "f64", "f64", AMBIGUOUS]),
        ("double(0.5)", ["f64"; 4]),
        ("single(0.5f64)", ["f64"; 4]),
    ]);
}

#[test]
fn several_defaults() {
    assert_outcomes(&[
        ("byte(byte(7))", ["u8", "i32", "u8", AMBIGUOUS]),
        ("byte(long(7))", [CONFLICT, "i32", CONFLICT, AMBIGUOUS]),
        ("byte(flag(7))", [CONFLICT, "i32", "u8", AMBIGUOUS]),
        ("int(byte(7))", [CONFLICT, "i32", CONFLICT, AMBIGUOUS]),
        ("byte(int(7))", [CONFLICT, "i32", CONFLICT, AMBIGUOUS]),
    ]);
}

#[test]
fn the_default_of_an_impl() {
    assert_outcomes(&[(
        "gauge(Some(7))",
        ["Option<u16>", "Option<i32>", "Option<u16>", AMBIGUOUS],
    )]);
}

#[test]
fn dependent_defaults() {
    assert_outcomes(&[
        ("pair(1, 2)", ["(i32, i32)"; 4]),
        ("pair(1, any())", ["(i32, i32)"; 4]),
        ("pair(1u8, 2)", ["(u8, u8)", "(u8, i32)", "(u8, u8)", AMBIGUOUS]),
        ("pair(1, 0.5)", [CONFLICT, "(i32, f64)", "(i32, f64)", AMBIGUOUS]),
        ("pair(byte(any()), 2)", ["(u8, u8)", "(u8, i32)", "(u8, u8)", AMBIGUOUS]),
        ("pair(flag(any()), 2)", [CONFLICT, "(bool, i32)", "(bool, i32)", AMBIGUOUS]),
    ]);
}

#[test]
fn the_gate_chooses_the_policy_unless_one_is_given() {
    assert_eq!(outcome(&mut host(RFC_213, None), "byte(7)"), "u8");
    assert_eq!(outcome(&mut host(RFC_213, None), "flag(7)"), CONFLICT);
    assert_eq!(outcome(&mut host(RFC_213, Some(Error)), "byte(7)"), AMBIGUOUS);
    assert_eq!(outcome(&mut host(TAKE_TWO, None), "byte(7)"), AMBIGUOUS);
}

#[test]
fn a_policy_does_nothing_without_a_gate() {
    check(
        "
        //@ flags: --literal-fallback default-wins
        struct Level<T = u8>(T);
        fn main() {
            let a = Level(7); //~ TYPE a: Level<i32>
        }
        ",
    );
}
