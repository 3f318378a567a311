//! `cargo sinopia`.

use std::fs;

use super::{PROGRAM, cargo, cargo_sinopia, manifest, read, sinopia};
use crate::support::Folder;

const BASE: &str = r#"//! ```
//! assert_eq!(<base::Clock as base::Count>::start(), 7);
//! ```
#![feature(assoc_default_groups, default_type_parameter_fallback, specialization)]
mod private {
    #[derive(Default)]
    struct Wide(#[allow(dead_code)] u64);
    pub trait Count {
        default {
            type Unit = u8;
            fn start() -> Self::Unit { 7u8 }
        }
    }
    pub fn width<T: Default = Wide>() -> usize { size_of::<T>() }
}
pub use private::{Count, width};
pub struct Clock;
impl Count for Clock {}

pub trait Kind { fn kind() -> &'static str; }
impl<T> Kind for T { default fn kind() -> &'static str { "any" } }
impl Kind for u8 { fn kind() -> &'static str { "byte" } }

#[cfg(test)]
mod tests {
    #[test]
    fn unit() { assert_eq!(crate::width(), 8) }
    #[test]
    #[ignore]
    fn fails() { assert!(crate::width() == 0) }
}
"#;

const SCRIPT: &str = r#"fn main() {
    assert!(std::env::var("RUSTC_BOOTSTRAP").is_err());
    let folder = std::env::var("OUT_DIR").unwrap();
    std::fs::write(format!("{folder}/made.rs"), "struct Made;\nimpl facade::Count for Made {}").unwrap();
    println!("cargo::rerun-if-changed=build.rs");
}"#;

const APP: &str = r#"#![feature(default_type_parameter_fallback)]
use facade::{Count, Kind};
include!(concat!(env!("OUT_DIR"), "/made.rs"));
#[cfg(feature = "loud")]
fn mode() -> usize { facade::width() }
#[cfg(not(feature = "loud"))]
fn mode() -> usize { 0 }
fn main() {
    let data = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/data.txt")).unwrap();
    let args: Vec<_> = std::env::args().skip(1).collect();
    print!("{} {} {} {data} {} {args:?}", Made::start(), u8::kind(), mode(), file!());
    assert!(args.is_empty() || !cfg!(debug_assertions));
}
"#;

/// `app` uses `base` only through `facade`.
fn workspace() -> Folder {
    Folder::new(&[
        (
            "Cargo.toml",
            "[workspace]\nmembers = [\"app\", \"base\", \"facade\"]\nresolver = \"2\"\n",
        ),
        ("base/Cargo.toml", &manifest("base", "")),
        ("base/src/lib.rs", BASE),
        ("facade/Cargo.toml", &manifest("facade", "[dependencies]\nbase = { path = \"../base\" }")),
        ("facade/src/lib.rs", "pub use base::{Count, Kind, width};"),
        (
            "app/Cargo.toml",
            &manifest(
                "app",
                "[features]\nloud = []\n[dependencies]\nfacade = { path = \"../facade\" }",
            ),
        ),
        ("app/build.rs", SCRIPT),
        ("app/data.txt", "data"),
        ("app/src/main.rs", APP),
    ])
}

fn compiled(stderr: &str) -> Vec<&str> {
    stderr
        .lines()
        .filter_map(|it| it.trim().strip_prefix("Compiling ")?.split(' ').next())
        .collect()
}

#[test]
fn a_workspace_runs_with_cargos_flags() {
    let folder = workspace();
    let run = cargo_sinopia(&folder, "app/src", "run");
    assert_eq!(run.success(), "7 byte 0 data app/src/main.rs []");
    assert_eq!(run.stderr.matches("RUSTC_BOOTSTRAP").count(), 1, "{}", run.stderr);
    assert!(!run.stderr.contains("warning"), "{}", run.stderr);
    let run = cargo_sinopia(&folder, "", "run -q --release -p app -F loud -- a --b");
    assert_eq!(
        (run.success(), &*run.stderr),
        ("7 byte 8 data app/src/main.rs [\"a\", \"--b\"]", "")
    );
    assert!(folder.path().join("target/sinopia/release").is_dir());
    sinopia(&folder, "run app -- a").fails(101, "panicked at app/src/main.rs:12:5");
    assert_eq!(
        (&*read(&folder, "base/src/lib.rs"), &*read(&folder, "app/src/main.rs")),
        (BASE, APP)
    );
}

#[test]
fn only_what_changed_is_built_again() {
    let folder = workspace();
    let build = || {
        let run = cargo_sinopia(&folder, "", "build");
        run.success();
        compiled(&run.stderr).join(" ")
    };
    assert!(build().contains("base"));
    assert_eq!(build(), "");
    folder.write("app/src/main.rs", APP.replace("{ 0 }", "{ 1 }"));
    assert_eq!(build(), "app");

    // A damaged overlay is not trusted.
    let overlay = walkdir::WalkDir::new(folder.path().join("target/sinopia/overlay"));
    let mut files = overlay.into_iter().map(|it| it.unwrap().into_path());
    fs::write(files.find(|it| it.ends_with("app/src/main.rs")).unwrap(), "fn main() {}").unwrap();
    assert!(cargo_sinopia(&folder, "", "run").success().starts_with("7 byte 1"));
}

#[test]
fn unit_tests_and_examples_in_documentation_run() {
    let folder = workspace();
    let run = cargo_sinopia(&folder, "", "test -p base");
    let passed = ["test tests::unit ... ok", "test base/src/lib.rs - (line 1) ... ok"];
    assert!(passed.iter().all(|it| run.success().contains(it)), "{}", run.stdout);
    let run = cargo_sinopia(&folder, "base", "test --lib fails -- --ignored");
    assert_eq!(run.status, Some(101));
    assert!(
        run.stdout.contains("base/src/lib.rs:30:18:\nassertion failed: crate::width() == 0"),
        "{}",
        run.stdout
    );
}

#[test]
fn other_commands_find_the_project() {
    let folder = workspace();
    assert_eq!(cargo_sinopia(&folder, "base/src", "check").success(), "0 errors, 0 warnings\n");
    let run = cargo_sinopia(
        &folder,
        "app",
        "resolve '<u8 as Kind>::kind' --manifest-path ../base/Cargo.toml",
    );
    assert!(run.success().starts_with("target: ../base/src/lib.rs:22:23"), "{}", run.stdout);
    assert!(cargo(&folder, "", "sinopia solve --help").success().contains("GOAL"));
    assert!(cargo(&folder, "", "sinopia --help").success().contains("cargo sinopia check"));
    cargo_sinopia(&folder, "", "polish").fails(2, "unrecognized subcommand 'polish'");
    cargo_sinopia(&Folder::new(&[]), "", "build").fails(2, "could not find `Cargo.toml`");
}

#[test]
fn plain_cargo_does_not_take_the_result_for_its_own() {
    let folder = Folder::new(&[("Cargo.toml", &manifest("app", "")), ("src/main.rs", PROGRAM)]);
    assert_eq!(cargo_sinopia(&folder, "", "run").success(), "7 8\n");
    assert_eq!(cargo(&folder, "", "run").status, Some(101));
}

/// `plain` has no gate and does not change, but must export a type once `app` needs it.
#[test]
fn a_dependency_is_built_again_when_it_starts_being_translated() {
    let app = |call: &str| {
        format!(
            "#![feature(default_type_parameter_fallback)] fn main() {{ print!(\"{{}}\", size_of_val(&{call})) }}"
        )
    };
    let folder = Folder::new(&[
        ("Cargo.toml", &manifest("app", "[dependencies]\nplain = { path = \"plain\" }")),
        ("src/main.rs", &app("1")),
        ("plain/Cargo.toml", &manifest("plain", "")),
        (
            "plain/src/lib.rs",
            "mod a { #[derive(Default)] pub struct Inner(pub u16); } #[derive(Default)] pub struct Outer<T = a::Inner>(pub T);",
        ),
    ]);
    assert_eq!(cargo_sinopia(&folder, "", "run").success(), "4");
    folder.write("src/main.rs", app("plain::Outer::default()"));
    assert_eq!(cargo_sinopia(&folder, "", "run").success(), "2");
}

const MACROS: &str = r#"
use proc_macro::TokenStream;

#[proc_macro_attribute]
pub fn same(_: TokenStream, item: TokenStream) -> TokenStream { item }

#[proc_macro]
pub fn implement(name: TokenStream) -> TokenStream {
    format!("impl Count for {name} {{}}").parse().unwrap()
}

#[proc_macro_derive(Count, attributes(count))]
pub fn count(_: TokenStream) -> TokenStream { "impl Count for Derived {}".parse().unwrap() }
"#;

#[test]
fn the_output_of_procedural_macros_is_translated() {
    let more = "macros::implement!(u8);\n#[macros::same]\nimpl Count for u16 {\n}\n#[macros::same]\nfn wide() -> usize { width(1) }\n";
    let code =
        PROGRAM.replace("<()>::start(), width(1)", "u8::start() + u16::start(), wide()") + more;
    let folder = Folder::new(&[
        ("Cargo.toml", &manifest("app", "[dependencies]\nmacros = { path = \"macros\" }")),
        ("src/main.rs", &code),
        ("macros/Cargo.toml", &manifest("macros", "[lib]\nproc-macro = true")),
        ("macros/src/lib.rs", MACROS),
    ]);
    assert_eq!(cargo_sinopia(&folder, "", "run").success(), "14 8\n");
    let code = code.replace("u8::start()", "Derived::start()");
    folder.write("src/main.rs", code + "#[derive(macros::Count, Clone)] #[count] struct Derived;");
    assert_eq!(cargo_sinopia(&folder, "", "run").success(), "14 8\n");
}

#[test]
#[ignore = "needs the standard library's source"]
fn the_example_workspace_passes_its_tests() {
    let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/journal/Cargo.toml");
    let manifest = shlex::try_quote(manifest).unwrap();
    let line = format!("test --std auto --locked --target-dir built --manifest-path {manifest}");
    let run = cargo_sinopia(&Folder::new(&[]), "", &line);
    assert_eq!(run.success().matches("1 passed").count(), 2);
}
