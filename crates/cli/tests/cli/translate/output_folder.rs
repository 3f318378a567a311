//! What `emit` does with the folder that it is given.

use std::fs;

use super::{PROGRAM, cargo, read, sinopia};
use crate::support::Folder;

const EMIT: &str = "emit main.rs --out out";

fn emitted() -> Folder {
    let folder = Folder::new(&[("main.rs", &format!("{PROGRAM}mod extra;")), ("extra.rs", "")]);
    assert_eq!(sinopia(&folder, EMIT).success(), "out: 3 files written\n");
    folder
}

#[test]
fn only_what_changed_is_written_again() {
    let folder = emitted();
    cargo(&folder, "out", "build").success();
    assert_eq!(sinopia(&folder, EMIT).success(), "out: 0 files written, 3 unchanged\n");
    assert!(!cargo(&folder, "out", "build").stderr.contains("Compiling"));

    folder.write("main.rs", PROGRAM);
    let listed = sinopia(&folder, &format!("{EMIT} --message-format json"));
    let expected = r#"{"file":"out/Cargo.toml","status":"unchanged"} {"file":"out/src/main.rs","status":"written"}"#;
    assert_eq!(listed.success().lines().collect::<Vec<_>>().join(" "), expected);
    assert!(!folder.path().join("out/src/extra.rs").exists());
}

#[test]
fn a_folder_with_anything_else_is_refused() {
    let folder = Folder::new(&[
        ("main.rs", PROGRAM),
        ("out/Cargo.toml", "mine"),
        ("built/target/x", "mine"),
    ]);
    sinopia(&folder, EMIT).fails(2, "it holds `Cargo.toml`, which is not Sinopia's output");
    sinopia(&folder, "emit main.rs --out built").fails(2, "it holds `target/x`");
    sinopia(&folder, "emit main.rs --out .").fails(2, "it holds the source file");
    sinopia(&folder, "emit main.rs --out main.rs").fails(2, "it is not a folder");
    assert_eq!((&*read(&folder, "out/Cargo.toml"), &*read(&folder, "main.rs")), ("mine", PROGRAM));

    let folder = emitted();
    folder.write("out/src/notes.txt", "mine");
    sinopia(&folder, EMIT).fails(2, "it holds `src/notes.txt`");
}

#[test]
fn an_edit_to_the_output_is_not_lost() {
    let folder = emitted();
    folder.write("out/src/main.rs", "// mine");
    sinopia(&folder, EMIT).fails(2, "`src/main.rs` was changed after Sinopia wrote it");
    assert_eq!(read(&folder, "out/src/main.rs"), "// mine");
}

#[test]
fn the_output_is_not_translated_onto_itself() {
    sinopia(&emitted(), "emit out --out out").fails(2, "it holds the source file");
}

#[cfg(unix)]
#[test]
fn a_link_in_the_output_is_not_followed() {
    let folder = emitted();
    fs::remove_file(folder.path().join("out/src/extra.rs")).unwrap();
    std::os::unix::fs::symlink("../../extra.rs", folder.path().join("out/src/extra.rs")).unwrap();
    sinopia(&folder, EMIT).fails(2, "it holds `src/extra.rs`");
}

/// This is version 1 of the record, as a run leaves it that was interrupted after one file.
#[test]
fn an_interrupted_run_is_completed() {
    let record = r#"{"version": 1, "files": {
        "Cargo.toml": ["0000000000000000000000000000000000000000000000000000000000000000"],
        "src/main.rs": [
            "0000000000000000000000000000000000000000000000000000000000000000",
            "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"
        ]
    }}"#;
    let folder = Folder::new(&[
        ("main.rs", PROGRAM),
        ("out/.sinopia-output.json", record),
        ("out/src/main.rs", ""),
        ("out/.sinopia-unfinished-abc", "[pack"),
    ]);
    assert_eq!(sinopia(&folder, EMIT).success(), "out: 2 files written\n");
    assert!(!folder.path().join("out/.sinopia-unfinished-abc").exists());
    assert_eq!(cargo(&folder, "out", "run -q").success(), "7 8\n");
}

#[test]
fn a_record_that_cannot_be_understood_is_left_alone() {
    let folder = emitted();
    folder.write("out/.sinopia-output.json", r#"{"version": 2}"#);
    sinopia(&folder, EMIT).fails(2, "has version 2, and this Sinopia knows only version 1");
    folder.write("out/.sinopia-output.json", "{");
    sinopia(&folder, EMIT).fails(2, "is damaged");
}
