//! The REPL recalls every entry of a history file that an earlier version left.

use std::fs::File;
use std::io::{Read, Write};
use std::process::Stdio;

use nix::pty::openpty;
use serde_json::Value;

use crate::support::Folder;

/// Goals that each bind `T` to another type. The second shows whether a backslash is kept.
const ENTRIES: [(&str, &str); 3] = [
    ("exists<T> { T = u8 }", "u8"),
    (r"exists<T> { T = [u8; b'\\' as usize] }", "[u8; 92]"),
    ("exists<T> { T = Größe }", "Größe"),
];

const PROMPT: &str = "?- ";
const UP_ARROW: &str = "\x1b[A";

/// Reads until `end` has been read.
fn read_through(screen: &mut impl Read, end: &str) -> String {
    let mut text = Vec::new();
    while !text.ends_with(end.as_bytes()) {
        let mut byte = [0];
        screen.read_exact(&mut byte).expect("the REPL is still running");
        text.extend(byte);
    }
    String::from_utf8(text).unwrap()
}

/// A pseudo-terminal: the end to type into, and the end that a program reads.
fn terminal() -> (File, Stdio) {
    let ends = openpty(None, None).unwrap();
    // A child does not inherit the clone, so it sees the terminal close if the test fails.
    (ends.master.try_clone().unwrap().into(), ends.slave.into())
}

/// Starts a REPL on a terminal, and runs the last `count` entries of its history again, oldest
/// first. Returns the value of `T` in each answer.
fn replay(folder: &Folder, count: usize) -> Vec<String> {
    let (mut keyboard, input) = terminal();
    let mut repl = folder
        .command(&["repl", "lib.rs", "--message-format", "json"])
        .env("XDG_STATE_HOME", folder.path())
        .env("TERM", "xterm")
        .stdin(input)
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut screen = repl.stdout.take().unwrap();
    read_through(&mut screen, PROMPT);
    let mut answers = Vec::new();
    for _ in 0..count {
        // Each line that is run joins the history, so the next entry is as far back as this one.
        write!(keyboard, "{}\r", UP_ARROW.repeat(count)).unwrap();
        read_through(&mut screen, "\n");
        let printed = read_through(&mut screen, PROMPT);
        let json = printed.find('{').and_then(|start| printed[start..].lines().next());
        let answer: Value = serde_json::from_str(json.unwrap_or("null")).unwrap();
        answers.push(answer["bindings"]["T"].as_str().unwrap_or("no answer").to_owned());
    }
    write!(keyboard, "\x04").unwrap();
    assert!(repl.wait().unwrap().success());
    answers
}

#[track_caller]
fn assert_opens_whole(history: &str) {
    let folder = Folder::new(&[("lib.rs", "struct Größe;"), ("sinopia/history", history)]);
    let expected = ENTRIES.map(|(_, ty)| ty);
    assert_eq!(replay(&folder, ENTRIES.len()), expected);
    // That session added its own lines to the file, and must have kept the old ones.
    assert_eq!(replay(&folder, 2 * ENTRIES.len()), expected.repeat(2));
}

fn plain_lines() -> String {
    ENTRIES.map(|(goal, _)| format!("{goal}\n")).concat()
}

#[test]
fn version_1_has_plain_lines() {
    assert_opens_whole(&plain_lines());
}

#[test]
fn version_2_has_a_header_and_escapes_backslashes() {
    assert_opens_whole(&format!("#V2\n{}", plain_lines().replace('\\', r"\\")));
}
