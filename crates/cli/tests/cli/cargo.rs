//! Cargo workspaces.

use insta::assert_snapshot;

use crate::support::Folder;

/// `app` uses `base-traits` under another name, and can turn on one of its features. `tool` has
/// a library, and a binary with an overlap.
fn workspace() -> Folder {
    let root = r#"
        [workspace]
        members = ["app", "base", "tool"]
        default-members = ["app"]
        resolver = "2"
    "#;
    let app = r#"
        [package]
        name = "app"
        edition = "2021"
        [dependencies]
        base = { package = "base-traits", path = "../base" }
        [features]
        default = ["mine"]
        mine = []
        wide = ["base/wide"]
    "#;
    let app_code = r#"
        pub struct Mine;
        #[cfg(feature = "mine")]
        impl base::Show for Mine {}
    "#;
    let base = r#"
        [package]
        name = "base-traits"
        edition = "2015"
        [features]
        wide = []
    "#;
    let base_code = r#"
        pub trait Show { fn show() {} }
        pub struct async;
        #[cfg(feature = "wide")]
        impl Show for u64 {}
    "#;
    let tool_code = "\
struct Job;
impl tool::Run for Job {}
impl tool::Run for Job {}
fn main() {}
";
    Folder::new(&[
        ("Cargo.toml", root),
        ("app/Cargo.toml", app),
        ("app/src/lib.rs", app_code),
        ("base/Cargo.toml", base),
        ("base/src/lib.rs", base_code),
        ("tool/Cargo.toml", "[package]\nname = 'tool'\nedition = '2024'\n"),
        ("tool/src/lib.rs", "pub trait Run {}\n"),
        ("tool/src/main.rs", tool_code),
    ])
}

#[test]
fn dependencies_and_features() {
    assert_snapshot!(workspace().transcript(&[
        &["solve", ".", "Mine: base::Show"],
        &["solve", "Cargo.toml", "u64: base::Show"],
        &["solve", "app", "u64: base::Show", "--features", "wide"],
        &["solve", ".", "u64: Show", "-p", "base-traits"],
        &["solve", ".", "u64: Show", "-p", "base-traits", "--features", "wide"],
        &["resolve", "app/Cargo.toml", "<Mine as base::Show>::show"],
    ]));
}

#[test]
fn only_the_chosen_package_is_checked() {
    assert_snapshot!(workspace().transcript(&[
        &["check", "."],
        &["check", ".", "-p", "base-traits"],
        &["check", ".", "-p", "tool", "--message-format", "short"],
        &["check", ".", "-p", "absent"],
    ]));
}

#[test]
fn what_cargo_refuses_is_passed_on() {
    let folder = workspace();
    let run = folder.run(&["check", ".", "--features", "typo"]);
    assert!(run.status == 2 && run.stderr.contains("typo"), "{run}");

    folder.write("base/Cargo.toml", "[package");
    let run = folder.run(&["check", "."]);
    assert!(run.status == 2 && run.stderr.contains("Cargo cannot load"), "{run}");
}

#[test]
fn features_are_those_that_cargo_check_would_use() {
    let folder = workspace();
    // What another member or a test asks of a package is not turned on for this one.
    let tool = "
        [package]
        name = 'tool'
        edition = '2024'
        [dependencies]
        base-traits = { path = '../base', features = ['wide'] }
    ";
    folder.write("tool/Cargo.toml", tool);
    assert_snapshot!(folder.transcript(&[
        &["solve", ".", "u64: base::Show"],
        &["solve", ".", "u64: base::Show", "--all-features"],
        &["solve", ".", "Mine: base::Show", "--no-default-features"],
    ]));
}

#[test]
fn all_targets_adds_tests_examples_and_their_dependencies() {
    let manifest = "
        [workspace]
        [package]
        name = 'app'
        edition = '2021'
        [dev-dependencies]
        helper.path = 'helper'
    ";
    let library = "\
pub fn one() -> u8 { true }
#[cfg(not(test))]
const OUTSIDE_TESTS: u8 = ();
#[test]
fn unit() { let _: bool = helper::two(); }
";
    let folder = Folder::new(&[
        ("Cargo.toml", manifest),
        ("src/lib.rs", library),
        ("tests/outer.rs", "#[test]\nfn outer() { let _: bool = app::one(); }"),
        ("examples/demo.rs", "fn main() { let _: bool = helper::two(); }"),
        ("helper/Cargo.toml", "[package]\nname = 'helper'\nedition = '2021'"),
        ("helper/src/lib.rs", "pub fn two() -> u8 { 2 }"),
    ]);
    assert_snapshot!(folder.transcript(&[
        &["check", ".", "--message-format", "short"],
        &["check", ".", "--message-format", "short", "--all-targets"],
    ]));
}

#[test]
fn the_configuration_of_cargo_sets_options() {
    let folder = workspace();
    folder.write(".cargo/config.toml", "build.rustflags = ['--cfg', 'special']");
    folder.write("app/src/lib.rs", "#[cfg(special)] pub type Special = u8;");
    let mut command = folder.command(&["solve", ".", "Special = u8"]);
    assert!(command.env_remove("RUSTFLAGS").output().unwrap().status.success());
}

#[test]
fn paths_are_relative_to_the_current_folder() {
    let folder = workspace();
    let mut command = folder.command(&["check", "..", "--workspace", "--message-format", "short"]);
    let output = command.current_dir(folder.path().join("app")).output().unwrap();
    let output = String::from_utf8(output.stdout).unwrap().replace('\\', "/");
    assert!(output.starts_with("../tool/src/main.rs:3:1: error[E0119]"), "{output}");
}

#[test]
fn a_missing_cargo_is_named_with_the_remedy() {
    let folder = workspace();
    let mut command = folder.command(&["check", "."]);
    let output = command.env_remove("CARGO").env("PATH", folder.path()).output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(message.contains("cannot run `cargo`") && message.contains("rustup"), "{message}");
}
