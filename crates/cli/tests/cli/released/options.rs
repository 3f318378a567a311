//! What each flag does, and what happens without it.

use serde_json::Value;

use super::{exact_command, objects, run, run_with_input};
use crate::support::Folder;

/// Asserts that `goal` holds with each of `flags`, and does not without them.
#[track_caller]
fn assert_needs(folder: &Folder, path: &str, goal: &str, flags: &[&str]) {
    let solve = |flags| run(folder, &format!("solve {path} \"{goal}\" {flags}"));
    let without = solve("");
    assert_ne!(without.status, 0, "{without}");
    for flags in flags {
        let with = solve(flags);
        assert_eq!(with.status, 0, "{with}");
    }
}

/// The code and the level of each diagnostic of `check ARGUMENTS`.
fn diagnostics(folder: &Folder, arguments: &str) -> Vec<String> {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let found = objects(folder, &format!("check {arguments}"));
    found.iter().map(|it| text(&it["level"]) + " " + &text(&it["code"]["code"])).collect()
}

#[test]
fn std_is_auto_unless_it_is_given() {
    let folder = Folder::new(&[
        ("lib.rs", ""),
        ("library/core/src/lib.rs", "#![no_core]"),
        ("library/alloc/src/lib.rs", "#![no_std]"),
        ("library/std/src/lib.rs", "#![no_std] pub type Marker = u8;"),
    ]);
    let finds_marker = |flags: &str, variable: &str| {
        let mut solve = exact_command(&folder, &format!("solve lib.rs 'std::Marker = u8' {flags}"));
        solve.env("RUST_SRC_PATH", variable).output().unwrap().status.success()
    };
    assert!(finds_marker("", "library"));
    assert!(finds_marker("--std auto", "library"));
    assert!(finds_marker("--std library", "absent"));
    assert!(!finds_marker("--std builtin", "library"));
}

#[test]
fn edition_is_2021_unless_it_is_given() {
    // Only 2021 both requires `dyn` and lacks `Future` in the prelude.
    let folder = Folder::new(&[("lib.rs", "trait Show {} fn f<T: Future>(_: &Show) {}")]);
    assert_eq!(diagnostics(&folder, "lib.rs"), ["error E0405", "error E0782"]);
    assert_eq!(diagnostics(&folder, "lib.rs --edition 2018"), ["error E0405"]);
    assert_eq!(diagnostics(&folder, "lib.rs --edition 2024"), ["error E0782"]);
}

#[test]
fn extern_and_cfg() {
    let folder = Folder::new(&[
        ("lib.rs", "#[cfg(all(on, mode = \"fast\"))] type Id = u8;"),
        ("base.rs", "pub type Id = u8;"),
        ("upper.rs", "pub use base::Id;"),
    ]);
    assert_needs(&folder, "lib.rs", "Id = u8", &["--cfg on --cfg 'mode=\"fast\"'"]);
    let externs = "--extern base=base.rs --extern upper=upper.rs";
    assert_needs(&folder, "lib.rs", "upper::Id = u8", &[externs]);
}

#[test]
fn enable_takes_a_list() {
    let text = "auto trait Calm {} impl !Calm for u8 {}";
    let folder = Folder::new(&[("lib.rs", text)]);
    assert_eq!(diagnostics(&folder, "lib.rs"), ["error E0658", "error E0658"]);
    assert_eq!(diagnostics(&folder, "lib.rs --enable auto_traits,negative_impls"), [""; 0]);
}

#[test]
fn literal_fallback_is_chosen_by_the_gate_unless_it_is_given() {
    let text = "
        fn wide<T = u64>(it: T) -> T { it }
        fn letter<T = char>(it: T) -> T { it }
        fn fits() { let n = wide(1); }
        fn clashes() { letter(1); }";
    let folder = Folder::new(&[("lib.rs", text)]);
    let gate = "lib.rs --enable default_type_parameter_fallback";
    let (conflict, ambiguity) = ("error conflicting_defaults", "error ambiguous_literal_default");
    assert_eq!(diagnostics(&folder, gate), [conflict]);
    assert_eq!(diagnostics(&folder, &format!("{gate}_take_two")), [ambiguity; 2]);
    for (policy, ty, expected) in [
        ("default-wins", Some("u64"), &[conflict][..]),
        ("literal-wins", Some("i32"), &[]),
        ("try-default", Some("u64"), &[]),
        ("error", None, &[ambiguity; 2]),
    ] {
        let arguments = format!("{gate} --literal-fallback {policy}");
        assert_eq!(diagnostics(&folder, &arguments), expected, "{policy}");
        if let Some(ty) = ty {
            assert_eq!(objects(&folder, &format!("types {arguments}"))[0]["type"], ty, "{policy}");
        }
    }
}

#[test]
fn the_last_flag_sets_the_level_of_a_lint() {
    let folder = Folder::new(&[("lib.rs", "fn parse<N = u32>() {}")]);
    let lint = "invalid_type_param_default";
    for (earlier, last, level) in [
        ("-W", "-A", None),
        ("-D", "--allow", None),
        ("-A", "-W", Some("warning")),
        ("-D", "--warn", Some("warning")),
        ("-A", "-D", Some("error")),
        ("-W", "--deny", Some("error")),
    ] {
        let arguments = format!("lib.rs {earlier} {lint} {last} {lint}");
        let expected = Vec::from_iter(level.map(|level| format!("{level} {lint}")));
        assert_eq!(diagnostics(&folder, &arguments), expected, "{arguments}");
    }
}

#[test]
fn message_format_is_human_unless_it_is_given() {
    let folder = Folder::new(&[("lib.rs", "const N: u8 = 'n';")]);
    let stdout = |flags| run(&folder, &format!("check lib.rs {flags}")).stdout;
    assert_eq!(stdout(""), stdout("--message-format human"));
    assert!(stdout("").lines().count() > 1);
    assert_eq!(stdout("--message-format short").lines().count(), 1);
}

/// `app` is the default member, and `tool` and the test of `app` each have an error.
fn workspace() -> Folder {
    let app = "
        [package]
        name = 'app'
        edition = '2021'
        [features]
        default = ['usual']
        usual = []
        one = []
        two = []
        [workspace]
        members = ['tool']";
    let code = r#"
        #[cfg(all(feature = "one", feature = "two"))] pub type Both = u8;
        #[cfg(not(feature = "usual"))] pub type Bare = u8;"#;
    Folder::new(&[
        ("Cargo.toml", app),
        ("src/lib.rs", code),
        ("tests/it.rs", "const N: u8 = 'n';"),
        ("tool/Cargo.toml", "[package]\nname = 'tool'\nedition = '2021'"),
        ("tool/src/lib.rs", "pub type Alias = Lost;"),
    ])
}

#[test]
fn cargo_features() {
    let folder = workspace();
    let both = ["--features one,two", "-F 'one two'", "-F one -F two", "--all-features"];
    assert_needs(&folder, ".", "Both = u8", &both);
    assert_needs(&folder, "Cargo.toml", "Bare = u8", &["--no-default-features"]);
}

#[test]
fn cargo_packages_and_targets() {
    let folder = workspace();
    assert_eq!(diagnostics(&folder, "."), [""; 0]);
    for flags in ["-p tool", "--package app --package tool", "--workspace"] {
        assert_eq!(diagnostics(&folder, &format!(". {flags}")), ["error E0425"], "{flags}");
    }
    assert_eq!(diagnostics(&folder, ". --all-targets"), ["error E0308"]);
}

#[test]
fn no_build_runs_no_build_script() {
    let folder = workspace();
    folder.write("build.rs", r#"fn main() { std::fs::write("ran", "").unwrap() }"#);
    for (line, has_run) in [("check . --no-build", false), ("check .", true)] {
        assert_eq!(run(&folder, line).status, 0, "{line}");
        assert_eq!(folder.path().join("ran").exists(), has_run, "{line}");
    }
}

fn program() -> Folder {
    let text = "\
#![feature(specialization)]
trait Store { type Many; fn put() {} }
impl<T> Store for T { default type Many = Vec<T>; }
trait Count {}
impl Count for () {}
impl<T: Count> Count for [T; 1] {}
fn keep<K: Copy>() {} fn share<S: Sync>() {}
";
    Folder::new(&[("lib.rs", text)])
}

#[test]
fn reveal_sees_through_default_types() {
    let folder = program();
    for command in ["solve", "explain"] {
        let line = format!("{command} lib.rs '<u8 as Store>::Many = Vec<u8>'");
        assert_eq!(run(&folder, &line).status, 1, "{line}");
        assert_eq!(run(&folder, &format!("{line} --reveal")).status, 0, "{line}");
    }
}

#[test]
fn at_brings_generic_parameters_into_scope() {
    let folder = program();
    for line in [
        "solve lib.rs 'K: Clone' --at lib.rs:7",
        "solve lib.rs 'S: Sync' --at lib.rs:7:30",
        "explain lib.rs 'K: Clone' --at lib.rs:7",
    ] {
        assert_eq!(objects(&folder, line)[0]["result"], "yes", "{line}");
    }
    let resolve = "resolve lib.rs '<K as Clone>::clone' --at lib.rs:7";
    assert_eq!(objects(&folder, resolve)[0]["outcome"], "generic");
    let repl = "repl lib.rs --at lib.rs:7 --std builtin --message-format json";
    let answer = run_with_input(&folder, repl, "K: Clone\n").stdout;
    assert_eq!(serde_json::from_slice::<Value>(&answer).unwrap()["result"], "yes");
}

#[test]
fn all_stops_after_20_answers_unless_a_limit_is_given() {
    let (folder, line) = (program(), "solve lib.rs 'exists<T> { T: Count }' --all");
    assert_eq!(objects(&folder, line).len(), 20);
    assert_eq!(objects(&folder, &format!("{line} --limit 3")).len(), 3);
}

#[test]
fn html_writes_a_page() {
    let folder = program();
    assert_eq!(run(&folder, "explain lib.rs 'u8: Store' --html why.html").status, 0);
    assert!(std::fs::read_to_string(folder.path().join("why.html")).unwrap().contains("<html"));
}

#[test]
fn a_trait_narrows_clauses_and_graph() {
    let folder = program();
    for command in ["clauses", "graph"] {
        let mentions = |argument| {
            let found = objects(&folder, &format!("{command} lib.rs {argument}"));
            ["Store", "Count"].map(|name| found.iter().any(|it| it["trait"] == name))
        };
        assert_eq!((mentions(""), mentions("Count")), ([true, true], [false, true]), "{command}");
    }
}

#[test]
fn the_graph_is_a_tree_unless_a_format_is_given() {
    let folder = program();
    let stdout = |flags| run(&folder, &format!("graph lib.rs {flags}")).stdout;
    assert_eq!(stdout(""), stdout("--format tree"));
    assert!(stdout("--format dot").starts_with("digraph"));
    assert!(stdout("--format mermaid").starts_with("flowchart"));
}

#[test]
fn deep_follows_calls_into_dependencies() {
    let base = "pub trait Run { fn run() {} } impl Run for u8 {} pub fn start() { u8::run() }";
    let folder = Folder::new(&[("lib.rs", "fn main() { base::start() }"), ("base.rs", base)]);
    let enters_base = |flags| {
        let calls = objects(&folder, &format!("dispatch lib.rs --extern base=base.rs {flags}"));
        calls.iter().any(|call| call["file"] == "base.rs")
    };
    assert_eq!((enters_base(""), enters_base("--deep")), (false, true));
}

#[test]
fn compat_takes_the_old_version_first() {
    let (old, new) = ("pub trait Tr { type A = u8; }", "pub trait Tr { type A; }");
    let folder = Folder::new(&[("old.rs", old), ("new.rs", new)]);
    let changes = objects(&folder, "compat old.rs new.rs --enable associated_type_defaults");
    assert_eq!([&changes[0]["rule"], &changes[0]["file"]], ["default-removed", "new.rs"]);
}
