//! `cargo xtask trace`

use std::process::Command;

use serde_json::Value;

/// The guard of the general impl asks whether `Ring` is `Send`, which is a cycle.
const GOAL: &str = "exists<X> { <Ring as Store>::Repr = X }";

fn command(format: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
    command.current_dir(env!("CARGO_MANIFEST_DIR"));
    command.args(["trace", "tests/fixtures/traced.rs", GOAL]);
    command.args(["--std", "builtin", "--format", format]);
    command
}

fn trace(format: &str) -> String {
    let output = command(format).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "Yes X = u16\n");
    assert!(output.status.success());
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn tree() {
    insta::assert_snapshot!(trace("tree"));
}

#[test]
fn json_lines_have_each_kind_of_step() {
    let text = trace("json");
    let steps: Vec<Value> = text.lines().map(|it| serde_json::from_str(it).unwrap()).collect();
    for kind in ["new", "try", "guard", "assume", "answer", "complete"] {
        assert!(steps.iter().any(|it| it["message"] == kind), "no `{kind}` in\n{text}");
    }
}

#[test]
fn a_chrome_trace_ends_each_table_that_it_begins() {
    let events: Vec<Value> = serde_json::from_str(&trace("chrome")).unwrap();
    let mut open = Vec::new();
    for event in &events {
        match event["ph"].as_str().unwrap() {
            "B" => open.push(&event["args"]),
            "E" => assert_eq!(open.pop(), Some(&event["args"])),
            _ => {}
        }
    }
    assert!(open.is_empty(), "{open:?}");
    assert!(events.iter().any(|it| it["args"]["goal"] == "Ring: Send"));
}

#[test]
fn a_closed_pipe_is_no_panic() {
    for format in ["tree", "json", "chrome"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = command(format).env("RUST_BACKTRACE", "0").stdout(writer).output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && !stderr.contains("panicked"), "{format}: {stderr}");
    }
}
