//! The exit statuses: 0 for success, 1 for a negative answer, and 2 if the command could not run.
//!
//! Each command's first line has only the arguments that it requires.

use super::{LSP_SESSION, lsp_input, run, run_with_input};
use crate::support::Folder;

fn project() -> Folder {
    let right = "
        trait Show { fn show() {} }
        impl Show for u8 {}
        impl Show for i8 {}
        pub fn make<T>() {}";
    let warned = "
        #![feature(default_type_parameter_fallback_take_two)]
        pub struct Pool<T = u8>(T);
        pub fn drain<T>(_: Pool<T>) {}
        pub fn make<T = u8>() {}";
    Folder::new(&[
        ("right.rs", right),
        ("warned.rs", warned),
        ("wrong.rs", "const N: u8 = 'n';"),
        ("endless.rs", "fn nest<T>(it: T) { nest(Some(it)) } fn main() { nest(1u8) }"),
        ("literal.rs", "struct Pool<T = u8>(T); fn main() { let pool = Pool(1); }"),
    ])
}

/// Asserts the status of each line. With 2, only standard error may say why.
#[track_caller]
fn assert_statuses(expected: &[(i32, &str)]) {
    let folder = project();
    for (status, line) in expected {
        let run = run(&folder, line);
        assert_eq!(run.status, *status, "{run}");
        assert!(*status != 2 || (run.stdout.is_empty() && !run.stderr.is_empty()), "{run}");
    }
}

#[test]
fn check() {
    assert_statuses(&[
        (0, "check right.rs"),
        (0, "check warned.rs"),
        (1, "check wrong.rs"),
        (1, "check wrong.rs --message-format json"),
        (2, "check absent.rs"),
        (2, "check right.rs --no-such-flag"),
    ]);
}

#[test]
fn solve() {
    assert_statuses(&[
        (0, "solve right.rs 'u8: Show'"),
        (0, "solve right.rs 'exists<T> { T: Show }' --all"),
        (1, "solve right.rs 'char: Show'"),
        (1, "solve right.rs 'char: Show' --all"),
        (1, "solve right.rs 'exists<T> { T: Show }'"),
        (2, "solve right.rs 'u8: Lost'"),
        (2, "solve absent.rs 'u8: Show'"),
    ]);
}

#[test]
fn resolve() {
    assert_statuses(&[
        (0, "resolve right.rs '<u8 as Show>::show'"),
        (1, "resolve right.rs '<char as Show>::show'"),
        (2, "resolve right.rs '<u8 as Show>::lost'"),
        (2, "resolve absent.rs '<u8 as Show>::show'"),
    ]);
}

#[test]
fn explain() {
    assert_statuses(&[
        (0, "explain right.rs 'u8: Show'"),
        (0, "explain right.rs '<u8 as Show>::show'"),
        (1, "explain right.rs 'char: Show'"),
        (1, "explain right.rs '<char as Show>::show'"),
        (2, "explain right.rs 'u8: Lost'"),
        (2, "explain right.rs 'u8: Show' --html absent/page.html"),
        (2, "explain absent.rs 'u8: Show'"),
    ]);
}

#[test]
fn the_commands_that_only_describe_succeed_on_a_crate_with_errors() {
    for command in ["clauses", "graph", "audit", "types", "stats"] {
        assert_statuses(&[
            (0, &format!("{command} wrong.rs")),
            (2, &format!("{command} absent.rs")),
        ]);
    }
    assert_statuses(&[(2, "clauses right.rs Lost"), (2, "graph right.rs Lost")]);
}

#[test]
fn audit() {
    assert_statuses(&[
        (0, "audit literal.rs --deny always-applicable"),
        (0, "audit literal.rs --baseline new.json"),
        (2, "audit literal.rs --baseline wrong.rs"),
        (2, "audit literal.rs --baseline absent/new.json"),
        (2, "audit literal.rs --deny nothing"),
    ]);
    let child = "#![feature(specialization)] trait A {} impl<T> A for T {} impl A for u8 {}";
    let folder = Folder::new(&[("lib.rs", child), ("none.json", r#"{"version":1,"impls":[]}"#)]);
    assert_eq!(run(&folder, "audit lib.rs --deny always-applicable").status, 1);
    assert_eq!(run(&folder, "audit lib.rs --baseline none.json").status, 1);
}

#[test]
fn dispatch() {
    assert_statuses(&[
        (0, "dispatch right.rs"),
        (1, "dispatch endless.rs"),
        (2, "dispatch absent.rs"),
    ]);
}

#[test]
fn impact() {
    assert_statuses(&[
        (0, "impact wrong.rs --enable specialization"),
        (1, "impact literal.rs --enable default_type_parameter_fallback_take_two"),
        (2, "impact right.rs --enable no_such_gate"),
        (2, "impact absent.rs --enable specialization"),
    ]);
}

#[test]
fn compat() {
    assert_statuses(&[
        (0, "compat right.rs right.rs"),
        (1, "compat right.rs warned.rs"),
        (2, "compat absent.rs right.rs"),
        (2, "compat right.rs absent.rs"),
    ]);
}

fn status_with_input(line: &str, input: &str) -> Option<i32> {
    run_with_input(&project(), line, input).status.code()
}

#[test]
fn the_repl_succeeds_whatever_its_answers_are() {
    let line = "repl right.rs --std builtin";
    assert_eq!(status_with_input(line, "char: Show\nu8: Lost\n"), Some(0));
    assert_eq!(status_with_input(line, "char: Show\n:quit\n"), Some(0));
    assert_statuses(&[(2, "repl absent.rs")]);
}

#[test]
fn lsp() {
    let status = |methods| status_with_input("lsp --std builtin", &lsp_input(methods));
    assert_eq!(status(LSP_SESSION), Some(0));
    assert_eq!(status(&["initialize", "initialized", "exit"]), Some(1));
    assert_eq!(status(&["initialize", "initialized"]), Some(1));
    assert_eq!(status(&["exit"]), Some(2));
}

#[test]
fn completions() {
    assert_eq!(status_with_input("completions bash", ""), Some(0));
    assert_eq!(status_with_input("completions no-such-shell", ""), Some(2));
}
