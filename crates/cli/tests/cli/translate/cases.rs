//! The programs in `tests/run` print the lines that they list after `//=`.
//!
//! With `//@ stable: yes`, so does the package from `emit` on a stable toolchain.

use std::fs;
use std::path::{Path, PathBuf};

use super::{cargo, sinopia};
use crate::support::Folder;

fn cases(folder: &str) -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/run").join(folder);
    let mut files: Vec<_> =
        folder.read_dir().unwrap().map(|it| it.unwrap().path()).filter(|it| it.is_file()).collect();
    files.sort();
    files
}

fn header<'a>(text: &'a str, name: &str) -> Option<&'a str> {
    text.lines().find_map(|it| it.strip_prefix("//@ ")?.strip_prefix(name)?.strip_prefix(": "))
}

fn run_case(path: &Path, std: &str) {
    let (text, folder) = (fs::read_to_string(path).unwrap(), Folder::new(&[]));
    let quote = |text: String| shlex::try_quote(&text).unwrap().into_owned();
    let externs = header(&text, "extern").into_iter().flat_map(str::split_whitespace).map(|it| {
        let root = path.with_file_name(it);
        quote(format!("--extern={}={}", root.file_stem().unwrap().display(), root.display()))
    });
    let flags = [
        quote(path.display().to_string()),
        format!("--std {std} --edition {}", header(&text, "edition").unwrap_or("2021")),
        header(&text, "flags").unwrap_or_default().to_owned(),
    ];
    let flags = flags.into_iter().chain(externs).collect::<Vec<_>>().join(" ");
    let expected: Vec<_> = text.lines().filter_map(|it| it.strip_prefix("//= ")).collect();
    assert!(!expected.is_empty(), "{} expects nothing", path.display());
    let printed = sinopia(&folder, &format!("run {flags}"));
    assert_eq!(printed.success().lines().collect::<Vec<_>>(), expected, "{}", path.display());

    sinopia(&folder, &format!("emit {flags} --out out")).success();
    let translated = super::read(&folder, "out/src/main.rs");
    assert_eq!(translated.lines().count(), text.lines().count(), "{}", path.display());
    assert!(!translated.contains("unsafe"), "{}", path.display());
    if header(&text, "stable").is_some() {
        let printed = cargo(&folder, "out", "run --quiet");
        assert_eq!(printed.success().lines().collect::<Vec<_>>(), expected, "{}", path.display());
    }
}

macro_rules! folders {
    ($($folder:ident),*) => {
        const FOLDERS: &[&str] = &[$(stringify!($folder)),*];
        $(
            #[test]
            fn $folder() {
                cases(stringify!($folder)).iter().for_each(|it| run_case(it, "builtin"));
            }
        )*
    };
}

folders!(impls, inference, macros, programs, traits);

#[test]
#[ignore = "needs the standard library's source"]
fn with_the_real_library() {
    // Its macros and its paths differ from the model's.
    ["macros", "programs"].into_iter().flat_map(cases).for_each(|it| run_case(&it, "auto"));
}

#[test]
fn no_folder_is_forgotten() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/run");
    let mut found: Vec<_> = root.read_dir().unwrap().map(|it| it.unwrap().file_name()).collect();
    found.sort();
    assert_eq!(found, FOLDERS);
}
