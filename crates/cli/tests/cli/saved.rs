//! Files as people save them, and the ways in which a terminal ends a command.

use std::process::Stdio;

use serde_json::Value;

use crate::support::Folder;

const ROOT: &str = "\
// The first line.
#![feature(specialization, assoc_default_groups)]
mod teil;
trait Größe { type Maß; fn miss() -> Self::Maß; }
impl<T> Größe for T {
    default {
        type Maß = u8;
        fn miss() -> u8 { \"zwei
Zeilen\" }
    }
}
";
const MODULE: &str = "impl crate::Größe for u8 { /* ö */ type Maß = (); }\n";

/// Each diagnostic without its byte offsets and file names.
fn findings(folder: &str, save: fn(&str) -> String) -> Vec<String> {
    let [root, module] = ["lib.rs", "teil.rs"].map(|it| format!("{folder}/{it}"));
    let run = Folder::new(&[(&root, &save(ROOT)), (&module, &save(MODULE))]).run(&[
        "check",
        &root,
        "--message-format",
        "json",
    ]);
    let rendered = run
        .json()
        .into_iter()
        .map(|it: Value| it["rendered"].as_str().unwrap().replace(folder, "src"));
    rendered.collect()
}

#[test]
fn each_way_to_save_a_file_gives_what_a_clean_one_does() {
    let clean = findings("src", str::to_owned);
    assert_eq!(clean.len(), 2);
    let ways: [fn(&str) -> String; 5] = [
        |it| format!("\u{feff}{it}"),
        |it| it.replace('\n', "\r\n"),
        |it| it.replace("// The first line.", "#!/usr/bin/env rust-script"),
        |it| {
            format!(
                "\u{feff}{}",
                it.replace("// The first line.", "#!/bin/it").replace('\n', "\r\n")
            )
        },
        |it| it.trim_end().to_owned(),
    ];
    for (n, save) in ways.into_iter().enumerate() {
        assert_eq!(findings("src", save), clean, "way {n}");
    }
    assert_eq!(findings("my café's 目录", str::to_owned), clean);
}

#[test]
fn a_closed_pipe_ends_every_command_quietly() {
    let folder =
        Folder::new(&[("lib.rs", "trait Show {} impl Show for u8 {} fn main() { let n = 1; }")]);
    let commands: [&[&str]; 5] = [
        &["check", "lib.rs"],
        &["clauses", "lib.rs", "Clone"],
        &["explain", "lib.rs", "u8: Show"],
        &["types", "lib.rs", "--message-format", "json"],
        &["--help"],
    ];
    for args in commands {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = folder.command(args).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!(
            (output.status.code(), &*String::from_utf8_lossy(&output.stderr)),
            (Some(0), ""),
            "{args:?}"
        );
    }
}

#[test]
fn shells_get_completions() {
    for shell in ["bash", "zsh", "fish"] {
        let output = std::process::Command::new(env!("CARGO_BIN_EXE_sinopia"))
            .args(["completions", shell])
            .output()
            .unwrap();
        let script = String::from_utf8(output.stdout).unwrap();
        assert!(
            output.status.success()
                && script.contains("explain")
                && script.contains("message-format"),
            "{shell}"
        );
    }
}
