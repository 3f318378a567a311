//! What `emit` writes.

use insta::assert_snapshot;

use super::{PROGRAM, cargo, manifest, read, sinopia};
use crate::support::Folder;

const LIBRARY: &str = "#![feature(assoc_default_groups, default_type_parameter_fallback)]
pub trait Count {
    default {
        type Unit = u8;
        fn start() -> Self::Unit { 7u8 }
    }
}
pub fn width<T = u64>(_: T) -> usize { size_of::<T>() }
";

const USER: &str = "#![feature(default_type_parameter_fallback)]
struct S;
impl base::Count for S {}
fn main() { print!(\"{} {}\", <S as base::Count>::start(), base::width(1)) }
";

#[test]
fn a_root_file_becomes_a_package() {
    let folder = Folder::new(&[("main.rs", PROGRAM)]);
    sinopia(&folder, "emit main.rs --out out").success();
    assert_snapshot!(read(&folder, "out/Cargo.toml") + "\n" + &read(&folder, "out/src/main.rs"));
}

#[test]
fn line_endings_and_a_byte_order_mark_are_kept() {
    let saved = format!("\u{feff}{}", PROGRAM.replace('\n', "\r\n"));
    let folder = Folder::new(&[("saved.rs", &saved), ("plain.rs", PROGRAM)]);
    let [saved, plain] = ["saved", "plain"].map(|name| {
        sinopia(&folder, &format!("emit {name}.rs --out {name}")).success();
        read(&folder, &format!("{name}/src/main.rs"))
    });
    assert_eq!(saved, format!("\u{feff}{}", plain.replace('\n', "\r\n")));
}

#[test]
fn a_crate_that_needs_nothing_is_copied() {
    let code = "// Plain Rust.\nfn main() {\n    let _ = vec![1].len();\n}\n";
    let folder = Folder::new(&[("main.rs", code)]);
    sinopia(&folder, "emit main.rs --out out").success();
    assert_eq!(read(&folder, "out/src/main.rs"), code);
}

#[test]
fn a_workspace_is_copied_whole() {
    let folder = Folder::new(&[
        (
            "Cargo.toml",
            "# The root.\n[workspace]\nmembers = [\"app\", \"base\"]\nresolver = \"2\"\n",
        ),
        ("base/Cargo.toml", &manifest("base", "")),
        ("base/src/lib.rs", LIBRARY),
        ("base/tests/it.rs", &format!("{}#[test] fn runs() {{ main() }}", USER)),
        ("app/Cargo.toml", &manifest("app", "[dependencies]\nbase = { path = \"../base\" }")),
        ("app/src/main.rs", USER),
        ("app/data/notes.txt", "kept"),
        (".git/HEAD", "not copied"),
    ]);
    // The output is inside the workspace, and must not be copied into itself the second time.
    for _ in 0..2 {
        sinopia(&folder, "emit app --out out").success();
    }
    assert_eq!(read(&folder, "out/Cargo.toml"), read(&folder, "Cargo.toml"));
    assert_eq!(read(&folder, "out/app/data/notes.txt"), "kept");
    assert!(
        ["out/.git", "out/out", "out/target"].iter().all(|it| !folder.path().join(it).exists())
    );
    assert_eq!(cargo(&folder, "out", "run -q").success(), "7 8");
    assert!(cargo(&folder, "out", "test -p base").success().contains("test runs ... ok"));
}

#[test]
fn what_is_outside_the_workspace_comes_along() {
    let folder = Folder::new(&[
        (
            "libs/Cargo.toml",
            "[workspace]\nmembers = [\"base\"]\n[workspace.package]\nversion = \"0.2.0\"",
        ),
        (
            "libs/base/Cargo.toml",
            "[package]\nname = \"base\"\nversion.workspace = true\nedition = \"2021\"",
        ),
        ("libs/base/src/lib.rs", LIBRARY),
        ("app/src/main.rs", &format!("{USER}const _: &str = include_str!(\"../../banner.txt\");")),
        ("banner.txt", "text"),
        ("unrelated.txt", "not copied"),
    ]);
    let dependency = format!("base = {{ path = {:?} }}", folder.path().join("libs/base"));
    folder.write(
        "app/Cargo.toml",
        manifest("app", &format!("[dependencies]\n{dependency}\n[profile.dev]\nopt-level = 1")),
    );
    sinopia(&folder, "emit app --out out").success();
    assert!(!folder.path().join("out/unrelated.txt").exists());
    let run = cargo(&folder, "out", "run");
    assert!(run.stderr.contains("[optimized") && !run.stderr.contains("warning"), "{}", run.stderr);
    assert_eq!(run.success(), "7 8");
}

#[test]
fn the_output_can_be_built_with_other_features() {
    let code = r#"#![feature(default_type_parameter_fallback)]
fn width<T = u64>(_: T) -> usize { size_of::<T>() }
#[cfg(feature = "short")]
fn main() { print!("short {}", width(1)) }
#[cfg(not(feature = "short"))]
fn main() { print!("long {}", width(1)) }
#[cfg(mine)]
pub fn never_seen() -> usize { width(1) }
"#;
    let features = "[features]\nshort = []\n[lints.rust]\nunexpected_cfgs = \"allow\"";
    let folder =
        Folder::new(&[("app/Cargo.toml", &manifest("app", features)), ("app/src/main.rs", code)]);
    let emitted = sinopia(&folder, "emit app --out out");
    assert_eq!(
        emitted.stderr,
        "warning: app/src/main.rs:7: this code is disabled, so it is not translated, and enabling it is an error\n"
    );
    assert_eq!(cargo(&folder, "out", "run -q").success(), "long 8");
    assert_eq!(cargo(&folder, "out", "run -q -F short").success(), "short 8");
    cargo(&folder, "out", "rustc -- --cfg mine").fails(101, "the code at line 7 was disabled");
}

#[test]
fn the_tests_of_a_root_file_are_translated_too() {
    let code = format!(
        "{LIBRARY}#[cfg(test)] mod tests {{ #[test] fn wide() {{ assert_eq!(crate::width(1), 8) }} }}"
    );
    let folder = Folder::new(&[("lib.rs", &code)]);
    assert_eq!(sinopia(&folder, "emit lib.rs --out out").stderr, "");
    assert!(cargo(&folder, "out", "test").success().contains("test tests::wide ... ok"));
}

#[test]
fn specialization_is_said_to_be_unstable() {
    let folder = Folder::new(&[("lib.rs", "#![feature(specialization)]")]);
    let note = "note: specialization is unstable in rustc, so build `lib` with a nightly toolchain or with `RUSTC_BOOTSTRAP=1`\n";
    assert_eq!(sinopia(&folder, "emit lib.rs --out out").stderr, note);
}
