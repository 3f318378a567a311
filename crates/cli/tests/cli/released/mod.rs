//! What version 0.1.0 promised to the programs that run `sinopia`.
//!
//! These tests fail if a command, a flag, an exit status or a JSON field is removed, renamed or
//! changed. They still pass if one is added, or if a message is reworded. Extend them when a release
//! promises more, and never edit one to make it pass.

mod arguments;
#[cfg(unix)]
mod history;
mod json;
mod options;
mod schema;
mod statuses;

use std::fs::File;
use std::process::{Command, Output};

use serde_json::{Value, json};

use crate::support::{Folder, Run};

/// Runs `line`, split as a shell would, on the built-in standard library unless it chooses one.
fn run(folder: &Folder, line: &str) -> Run {
    let words = shlex::split(line).unwrap();
    folder.run(&words.iter().map(String::as_str).collect::<Vec<_>>())
}

/// The binary with exactly the arguments in `line`. Unlike [`run`], it adds no `--std`.
fn exact_command(folder: &Folder, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sinopia"));
    command.current_dir(folder.path()).args(shlex::split(line).unwrap());
    command
}

/// Runs exactly `line`, with `input` on standard input.
fn run_with_input(folder: &Folder, line: &str, input: &str) -> Output {
    folder.write("input", input);
    let input = File::open(folder.path().join("input")).unwrap();
    exact_command(folder, line).stdin(input).output().unwrap()
}

/// What an editor sends to call these methods of the Language Server Protocol in turn.
fn lsp_input(methods: &[&str]) -> String {
    let frame = |(id, method): (usize, &&str)| {
        let mut message = match *method {
            "initialize" => json!({ "id": id, "params": { "capabilities": {} } }),
            "shutdown" => json!({ "id": id }),
            _ => json!({}),
        };
        message["jsonrpc"] = json!("2.0");
        message["method"] = json!(method);
        let body = message.to_string();
        format!("Content-Length: {}\r\n\r\n{body}", body.len())
    };
    methods.iter().enumerate().map(frame).collect()
}

/// The methods of a session that starts and ends as the protocol asks.
const LSP_SESSION: &[&str] = &["initialize", "initialized", "shutdown", "exit"];

/// The JSON objects that `line` prints with `--message-format json`.
fn objects(folder: &Folder, line: &str) -> Vec<Value> {
    let run = run(folder, &format!("{line} --message-format json"));
    assert_ne!(run.status, 2, "{run}");
    run.json()
}
