//! Commands that cannot run, and output that cannot be written.

use insta::assert_snapshot;

use crate::support::Folder;

fn program() -> Folder {
    Folder::new(&[("lib.rs", "trait Show {}\nimpl Show for u8 {}\n")])
}

#[test]
fn what_cannot_be_loaded() {
    let folder = program();
    folder.write("latin1.rs", b"// caf\xe9\n");
    assert_snapshot!(folder.transcript(&[
        &["check", "absent.rs"],
        &["check", "absent.rs", "--message-format", "json"],
        &["check", "latin1.rs"],
        &["check", "."],
        &["check", "lib.rs", "--extern", "base=absent.rs"],
        &["check", "lib.rs", "--std", "library"],
    ]));
}

#[test]
fn utf_16_is_named_in_either_order_with_or_without_a_mark() {
    let folder = program();
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        for text in ["struct Café;\n", "\u{feff}struct Café;\n"] {
            folder.write("wide.rs", Vec::from_iter(text.encode_utf16().flat_map(order)));
            let transcript = folder.transcript(&[&["check", "wide.rs"]]);
            let expected = "it is encoded as UTF-16; Rust source must be saved as UTF-8\n[exit 2]";
            assert!(transcript.contains(expected), "{transcript}");
        }
    }
}

#[test]
fn a_malformed_goal_has_a_caret() {
    assert_snapshot!(program().transcript(&[
        &["solve", "lib.rs", "exists<T> T: Show"],
        &["solve", "lib.rs", "exists<T> { T: Show"],
        &["solve", "lib.rs", "/* é */ u8: Lost", "--message-format", "json"],
        &["solve", "lib.rs", ""],
        &["resolve", "lib.rs", "<u8 as Show>::lost"],
        &["clauses", "lib.rs", "Lost"],
    ]));
}

#[test]
fn a_wrong_option_is_named() {
    let folder = program();
    for (args, cause) in [
        (&["check", "lib.rs", "--edition", "2020"][..], "2015, 2018, 2021 or 2024"),
        (&["check", "lib.rs", "--extern", "base"], "NAME=FILE"),
        (&["check", "lib.rs", "-D", "typo"], "there is no lint `typo`"),
        (&["solve", "lib.rs", "u8: Show", "--limit", "3"], "--all"),
        (&["solve", "lib.rs", "u8: Show", "--all", "--limit", "0"], "--limit"),
        (&["solve", "lib.rs"], "<GOAL>"),
    ] {
        let run = folder.run(args);
        assert!(run.status == 2 && run.stdout.is_empty() && run.stderr.contains(cause), "{run}");
    }
}

/// The exit status and standard error of a command whose reader has gone.
fn into_closed_pipe(folder: &Folder, args: &[&str]) -> (Option<i32>, String) {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = folder.command(args).stdout(writer).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    for args in [
        &["clauses", "lib.rs", "Clone"][..],
        &["solve", "lib.rs", "exists<T> { T: Show }", "--all"],
        &["check", "lib.rs"],
    ] {
        assert_eq!(into_closed_pipe(&program(), args), (Some(0), String::new()), "{args:?}");
    }
}

#[test]
fn a_closed_pipe_does_not_turn_a_failure_into_a_success() {
    let folder = Folder::new(&[("lib.rs", "auto trait Calm {}\n")]);
    for args in [&["check", "lib.rs"][..], &["solve", "lib.rs", "String: Copy"]] {
        assert_eq!(into_closed_pipe(&folder, args), (Some(1), String::new()), "{args:?}");
    }
}
