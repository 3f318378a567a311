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
