//! `sinopia audit --baseline`

use std::fs;

use insta::assert_snapshot;

use crate::support::{Folder, Run};

const PROGRAM: &str = "\
#![feature(specialization)]
pub trait Plain {}
impl Plain for &'static str {}
pub trait Small {}
impl Small for u8 {}
pub struct Pair<A, B>(A, B);
pub mod a { pub struct Id; }
pub mod b { pub struct Id; }
pub trait Save {}
impl<T> Save for T {}
impl Save for a::Id {}
impl<T> Save for (T, T) {}
impl<A: Plain + Small, B: Small> Save for Pair<A, B> {}
impl<T: Plain + ?Sized> Save for Box<T> {}
impl<T: ?Sized> Save for &'static T {}
";

/// What Sinopia wrote for [`PROGRAM`] in the first format. Every later release must read it.
const VERSION_1: &str = include_str!("fixtures/baseline-v1.json");

fn audit(folder: &Folder, flags: &[&str]) -> Run {
    let args = ["audit", "lib.rs", "--message-format", "json", "--baseline", "audit.json"];
    folder.run(&[&args[..], flags].concat())
}

fn baseline(folder: &Folder) -> String {
    fs::read_to_string(folder.path().join("audit.json")).unwrap()
}

/// The program after each edit, with a baseline of it before.
fn edited(edits: &[(&str, &str)]) -> Folder {
    let text = edits.iter().fold(PROGRAM.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replace(old, new)
    });
    Folder::new(&[("lib.rs", &text), ("audit.json", VERSION_1)])
}

#[track_caller]
fn assert_silent(run: &Run) {
    assert!(run.status == 0 && run.stderr.is_empty(), "{run}");
}

#[test]
fn a_missing_file_is_recorded_and_then_passes() {
    let folder = Folder::new(&[("lib.rs", PROGRAM)]);
    let run = audit(&folder, &["--deny", "depends-on-types"]);
    assert!(run.status == 0 && run.stderr.contains("recorded 5 specializing impls"), "{run}");
    assert_eq!(baseline(&folder), VERSION_1.replace("\r\n", "\n"));
    assert_silent(&audit(&folder, &["--deny", "depends-on-types"]));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn an_impl_is_known_wherever_and_however_it_is_written() {
    let pair = "impl<A: Plain + Small, B: Small> Save for Pair<A, B> {}";
    for edits in [
        &[("\n", "\n\n    // a comment\n")][..],
        &[(pair, "impl<Y, X> Save for Pair<X, Y> where Y: Small, X: Small, X: Plain + Sized {}")],
        &[(pair, "mod moved;")],
        &[("for (T, T)", "for Two<T>"), ("pub mod a", "type Two<U> = (U, U); pub mod a")],
        &[(
            "impl Save for a::Id",
            "trait Key { type Id; } impl Key for () { type Id = a::Id; } impl Save for <() as Key>::Id",
        )],
        &[(
            "pub struct Pair<A, B>(A, B);",
            "mod pair { pub struct Pair<A, B>(A, B); } use pair::Pair;",
        )],
        &[("pub trait Plain {}", "mod plain { pub trait Plain {} } use plain::*;")],
    ] {
        let folder = edited(edits);
        folder.write("moved.rs", format!("use crate::*; {pair}"));
        assert_silent(&audit(&folder, &[]));
    }
    let renamed = Folder::new(&[("main.rs", PROGRAM), ("audit.json", VERSION_1)]);
    assert_silent(&renamed.run(&["audit", "main.rs", "--baseline", "audit.json"]));
}

#[test]
fn changes_are_reported_and_leave_the_file_alone() {
    let mut transcript = String::new();
    for (title, edits) in [
        ("new", &[("pub mod a", "impl Save for u8 {} pub mod a")][..]),
        ("a namesake", &[("for a::Id", "for b::Id")]),
        ("a new witness", &[("pub mod a", "impl Plain for &'static u8 {} pub mod a")]),
        (
            "a first witness",
            &[("impl Small for u8", "impl Small for u8 {} impl Small for &'static str")],
        ),
        ("a worse class", &[("trait Small", "trait Small: 'static")]),
        ("improved", &[("for &'static str", "for &str")]),
        ("gone", &[("impl<T> Save for (T, T) {}", "")]),
    ] {
        let folder = edited(edits);
        let run = audit(&folder, &[]);
        transcript += &format!("# {title}\n{}[exit {}]\n\n", run.stderr, run.status);
        assert_eq!(baseline(&folder), VERSION_1);
        assert_eq!(audit(&folder, &["--update-baseline"]).status, 0);
        assert_silent(&audit(&folder, &[]));
    }
    assert_snapshot!(transcript);
}

#[test]
fn a_parent_that_guarantees_less_gives_its_child_a_new_reason() {
    let text = "#![feature(specialization)] trait A {} trait B {} trait Save {}
        impl<T: A> Save for T {} impl<T: A + B> Save for T {}";
    let folder = Folder::new(&[("lib.rs", text)]);
    assert_eq!(audit(&folder, &[]).status, 0);
    folder.write("lib.rs", text.replace("<T: A>", "<T>"));
    let run = audit(&folder, &[]);
    assert!(run.status == 1 && run.stderr.contains("it has the reason `T0: crate::A`"), "{run}");
}

#[test]
fn deny_says_which_new_impls_fail() {
    let folder = edited(&[("pub mod a", "impl<T> Save for (T, T, T) {} pub mod a")]);
    let statuses =
        ["depends-on-types", "lifetime-dependent"].map(|it| audit(&folder, &["--deny", it]).status);
    assert_eq!(statuses, [1, 0]);
}

#[test]
fn a_run_without_deps_leaves_their_entries_alone() {
    let folder = Folder::new(&[("lib.rs", ""), ("base.rs", PROGRAM)]);
    let run = |flags: &[&str]| audit(&folder, &[&["--extern", "base=base.rs"], flags].concat());
    assert_eq!(run(&[]).status, 0);
    assert_eq!(run(&["--deps"]).status, 1);
    assert_eq!(run(&["--deps", "--update-baseline"]).status, 0);
    let with_deps = baseline(&folder);
    let own = run(&["--update-baseline"]);
    assert!(!own.stderr.contains("gone") && baseline(&folder) == with_deps, "{own}");
    assert_silent(&run(&["--deps"]));
    folder.write("lib.rs", "struct Own<'a>(&'a u8); impl base::Plain for Own<'static> {}");
    assert_eq!(run(&["--deps"]).status, 1);
}

#[test]
fn a_file_as_windows_saves_it_is_read_and_keeps_its_line_ends() {
    let folder = edited(&[("impl<T> Save for (T, T) {}", "")]);
    folder.write(
        "audit.json",
        format!("\u{feff}{}", VERSION_1.lines().collect::<Vec<_>>().join("\r\n")),
    );
    assert_eq!(audit(&folder, &[]).status, 0);
    assert_eq!(audit(&folder, &["--update-baseline"]).status, 0);
    let text = baseline(&folder);
    assert!(
        !text.contains("(T0, T0)") && text.matches('\n').count() == text.matches("\r\n").count()
    );
}

#[test]
fn an_unusable_file_is_an_error_and_is_left_alone() {
    let utf16 = "\u{feff}{}".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let mut messages = String::new();
    for bytes in [
        b"".to_vec(),
        b"{\"version\": 1, \"impls\": [{\"crate\": ".to_vec(),
        b"{\"version\": 1}".to_vec(),
        b"{\"version\": 1, \"impls\": [], \"notes\": \"mine\"}".to_vec(),
        b"{\"version\": 2, \"entries\": {}}".to_vec(),
        b"{\"name\": \"a package\", \"version\": \"1.0.0\"}".to_vec(),
        b"{\n<<<<<<< HEAD\n".to_vec(),
        b"{\"\xe9\"}".to_vec(),
        VERSION_1.replace("depends-on-types", "fine").into_bytes(),
        utf16,
    ] {
        let folder = Folder::new(&[("lib.rs", PROGRAM)]);
        folder.write("audit.json", &bytes);
        let [run, update] = [&[][..], &["--update-baseline"]].map(|it| audit(&folder, it));
        assert!(run.status == 2 && update.status == 2 && run.stdout.is_empty(), "{run}{update}");
        assert_eq!(fs::read(folder.path().join("audit.json")).unwrap(), bytes);
        messages += &run.stderr;
    }
    assert_snapshot!(messages);
}

#[cfg(unix)]
#[test]
fn an_update_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new(&[("lib.rs", PROGRAM), ("ci/other", "")]);
    let (link, target) = (folder.path().join("audit.json"), folder.path().join("ci/real.json"));
    let mode = |path: &std::path::Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    symlink("ci/real.json", &link).unwrap();
    assert_eq!(audit(&folder, &[]).status, 0);
    assert_eq!(mode(&target), mode(&folder.path().join("ci/other")));

    fs::set_permissions(&target, fs::Permissions::from_mode(0o440)).unwrap();
    folder.write("lib.rs", "");
    assert_eq!(audit(&folder, &["--update-baseline"]).status, 2);
    assert!(baseline(&folder).contains("Save"));

    fs::set_permissions(&target, fs::Permissions::from_mode(0o640)).unwrap();
    assert_eq!(audit(&folder, &["--update-baseline"]).status, 0);
    assert!(link.is_symlink() && mode(&target) == 0o640 && !baseline(&folder).contains("Save"));
}
