//! `sinopia repl`

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use insta::assert_snapshot;

use crate::support::Folder;

const PROGRAM: &str = "\
#![feature(specialization)]
trait Store { type Many; }
impl<T> Store for T { default type Many = Vec<T>; }
fn keep<K: Copy>() {}
";

#[test]
fn a_session_goes_on_after_mistakes() {
    let script = "\
u8: Store
// a comment, then a blank line

<u8 as Store>::Many
<u8 as Store>::Many = Vec<u8>
:graph --specializing Store
:audit --deps
:audit Store
:reveal
<u8 as Store>::Many = Vec<u8>
:analysis
:ex <u8 as Store>::Many = Vec<u8>
K: Clone
:at lib.rs:4
K: Clone
:at lib.rs:99
:all exists<T> { Option<K>: IntoIterator<Item = T> }
::std::string::String: Copy
:a
:frobnicate
:check now
:check
:quit
u8: Store
";
    let folder = Folder::new(&[("lib.rs", PROGRAM), ("script", script)]);
    let input = std::fs::File::open(folder.path().join("script")).unwrap();
    let output = folder.command(&["repl", "lib.rs"]).stdin(input).output().unwrap();
    assert!(output.status.success());
    assert_snapshot!(
        String::from_utf8([output.stdout, b"[stderr]\n".to_vec(), output.stderr].concat()).unwrap()
    );
}

#[test]
fn a_file_that_changes_is_reloaded() {
    let folder = Folder::new(&[("lib.rs", "trait Show {} mod more;"), ("more.rs", "")]);
    let mut command = folder.command(&["repl", "lib.rs"]);
    let mut repl = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut answers = BufReader::new(repl.stdout.take().unwrap()).lines();
    let mut ask = || {
        writeln!(repl.stdin.as_mut().unwrap(), "u8: Show").unwrap();
        answers.next().unwrap().unwrap()
    };
    assert_eq!(ask(), "no");
    folder.write("more.rs", "impl crate::Show for u8 {}");
    assert_eq!(ask(), "yes");
    assert_eq!(ask(), "yes");
    let output = repl.wait_with_output().unwrap();
    assert_eq!(String::from_utf8(output.stderr).unwrap(), "note: reloaded more.rs\n");
}
