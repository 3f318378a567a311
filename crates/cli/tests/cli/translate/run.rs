//! `sinopia run` on a root file.

use std::fs::File;

use super::{Finished, PROGRAM, read, sinopia, sinopia_command};
use crate::support::Folder;

#[test]
fn input_arguments_output_and_status_are_the_programs() {
    let code = r#"fn main() {
        let input = std::io::read_to_string(std::io::stdin()).unwrap();
        println!("{input} {:?}", std::env::args().skip(1).collect::<Vec<_>>());
        eprintln!("{}", std::env::var("RUSTC_BOOTSTRAP").is_ok());
        std::process::exit(42)
    }"#;
    let folder = Folder::new(&[("my program.v2.rs", code), ("input", "typed")]);
    let input = File::open(folder.path().join("input")).unwrap();
    let run = Finished::of(
        sinopia_command(&folder, "run 'my program.v2.rs' -- -x 'a b' --").stdin(input),
    );
    assert_eq!(
        (run.status, &*run.stdout, &*run.stderr),
        (Some(42), "typed [\"-x\", \"a b\", \"--\"]\n", "false\n")
    );
}

#[test]
fn a_panic_points_at_the_users_file() {
    let module = "pub trait Fail {\n    default {\n        type Never = u8;\n        fn fail() -> Self::Never {\n            panic!(\"here\")\n        }\n    }\n}\n";
    let folder = Folder::new(&[
        (
            "app/main.rs",
            "#![feature(assoc_default_groups)]\nmod part;\nimpl part::Fail for () {}\nfn main() { <() as part::Fail>::fail(); }",
        ),
        ("app/part.rs", module),
    ]);
    sinopia(&folder, "run app/main.rs").fails(101, "panicked at app/part.rs:5:13:");
}

#[test]
fn an_error_of_the_borrow_checker_points_at_the_users_file() {
    let code = PROGRAM.replace("{ 7u8 }", "{\n            let text = String::new();\n            drop(text);\n            text.len() as u8\n        }");
    let run = sinopia(&Folder::new(&[("main.rs", &code)]), "run main.rs");
    run.fails(1, "error[E0382]");
    run.fails(1, "--> main.rs:8:13");
}

#[test]
fn specialization_is_allowed_and_mentioned_once() {
    let library = "#![feature(specialization)] pub trait A { fn a() -> u8; } impl<T> A for T { default fn a() -> u8 { 1 } }";
    let code = "struct S; impl dep::A for S { fn a() -> u8 { 2 } } fn main() { print!(\"{}\", <S as dep::A>::a()) }";
    let folder = Folder::new(&[("dep.rs", library), ("main.rs", code)]);
    let run = sinopia(&folder, "run main.rs --extern dep=dep.rs --enable specialization");
    let note = "note: specialization is unstable in rustc, so `RUSTC_BOOTSTRAP` is set for `dep`, `main` alone\n";
    assert_eq!((run.success(), &*run.stderr), ("2", note));
}

#[test]
fn a_crate_without_specialization_gets_no_unstable_features() {
    let folder = Folder::new(&[("main.rs", &PROGRAM.replace("feature(", "feature(never_type, "))]);
    sinopia(&folder, "run main.rs").fails(1, "E0554");
}

/// The file is the same each time, so only the translation tells Cargo to build again.
#[test]
fn a_change_of_flags_is_a_change_of_program() {
    let code = r#"fn width<T>(_: Option<T>) -> usize { size_of::<T>() }
        struct Cell<T = u64>(T);
        fn main() { print!("{} {} {}", width(Some(Cell(1))), cfg!(loud), cfg!(feature = "extra")) }"#;
    let folder = Folder::new(&[("main.rs", code)]);
    let run = |flags: &str| sinopia(&folder, &format!("run main.rs {flags}")).success().to_owned();
    assert_eq!(run(""), "4 false false");
    assert_eq!(run("--enable default_type_parameter_fallback"), "8 false false");
    assert_eq!(run("--cfg loud"), "4 true false");
    assert_eq!(run("--features extra"), "4 false true");
    assert_eq!(read(&folder, "main.rs"), code);
}

#[test]
fn included_files_are_found_and_translated() {
    let code = r#"#![feature(assoc_default_groups, default_type_parameter_fallback)]
        include!("parts/items.rs");
        #[path = "../shared/width.rs"]
        mod shared;
        macro_rules! text { ($name:literal) => { include_str!(concat!("data/", $name)) } }
        fn main() { print!("{} {} {} {}", <()>::line(), shared::width(), include_str!("../note.txt"), text!("a")) }"#;
    let items = "trait Line {\n  default {\n type N = u32; fn line() -> u32 where Self: Sized { std::panic::Location::caller().line() } }\n}\nimpl Line for () {}";
    let folder = Folder::new(&[
        ("app/main.rs", code),
        ("app/parts/items.rs", items),
        ("app/data/a", "computed"),
        ("shared/width.rs", "pub fn width<T = u16>() -> usize { size_of::<T>() }"),
        ("note.txt", "note"),
    ]);
    assert_eq!(sinopia(&folder, "run app/main.rs").success(), "3 2 note computed");
    sinopia(&folder, "emit app/main.rs --out out").success();
    assert_eq!(super::cargo(&folder, "out", "run -q").success(), "3 2 note computed");
}

#[test]
fn a_library_cannot_be_run() {
    sinopia(&Folder::new(&[("lib.rs", "pub fn f() {}")]), "run lib.rs")
        .fails(2, "has no `main` function");
}

#[test]
fn a_program_with_errors_is_not_run() {
    let run = sinopia(&Folder::new(&[("main.rs", &PROGRAM.replace("7u8", "true"))]), "run main.rs");
    run.fails(1, "error[E0308]");
    assert_eq!(run.stdout, "");
}

#[test]
#[cfg(target_arch = "x86_64")]
fn a_target_feature_follows_the_body_of_an_unsafe_member() {
    let code = r#"#![feature(assoc_default_groups)]
        trait Lanes {
            default {
                type Count = u8;
                #[target_feature(enable = "sse2")]
                unsafe fn count() -> Self::Count { 4 }
            }
        }
        impl Lanes for () {}
        fn main() { print!("{}", unsafe { <()>::count() }) }"#;
    assert_eq!(sinopia(&Folder::new(&[("main.rs", code)]), "run main.rs").success(), "4");
}
