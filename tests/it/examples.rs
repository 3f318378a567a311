//! The programs in `examples/` do what their comments say.

use std::path::{Path, PathBuf};

use sinopia::{Snapshot, View};

use crate::support::{Fixture, render, rust_files};

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("examples")
}

fn example(name: &str) -> Snapshot {
    Fixture::read(&folder().join(name)).snapshot()
}

fn answer(snapshot: &Snapshot, goal: &str, view: View) -> String {
    render::answer(&snapshot.solve(goal, view).unwrap())
}

#[test]
fn only_overlap_has_a_diagnostic() {
    let mut found = Vec::new();
    for file in rust_files(&folder()) {
        let name = file.file_name().unwrap().display();
        let diagnostics = Fixture::read(&file).snapshot().diagnostics().unwrap();
        found.extend(diagnostics.into_iter().map(|it| (name.to_string(), it.code)));
    }
    assert_eq!(found, [("overlap.rs".to_owned(), Some("E0119".to_owned()))]);
}

#[test]
fn the_readme_shows_clock_as_it_is() {
    let read = |path: PathBuf| std::fs::read_to_string(path).unwrap();
    let example = format!("```rust\n{}```", read(folder().join("clock.rs")));
    assert!(read(folder().with_file_name("README.md")).contains(&example));
}

#[test]
fn chain() {
    let snapshot = example("chain.rs");
    for (element, header) in [
        ("String", "impl<T> Encode for Vec<T>"),
        ("u32", "impl<T: Copy> Encode for Vec<T>"),
        ("u8", "impl Encode for Vec<u8>"),
    ] {
        let resolution = snapshot.resolve(format!("<Vec<{element}> as Encode>::encode")).unwrap();
        assert_eq!(resolution.chain.iter().find(|it| it.selected).unwrap().header, header);
    }
}

#[test]
fn reveal() {
    let snapshot = example("reveal.rs");
    assert_eq!(answer(&snapshot, "<u8 as Store>::Many = Vec<u8>", View::Analysis), "no");
    assert_eq!(answer(&snapshot, "<u8 as Store>::Many = Vec<u8>", View::Reveal), "yes");
    assert_eq!(answer(&snapshot, "<bool as Store>::Many = BitSet", View::Analysis), "yes");
}

#[test]
fn cycle() {
    let snapshot = example("cycle.rs");
    assert_eq!(answer(&snapshot, "Folder<String>: Send", View::Analysis), "yes");
    assert_eq!(answer(&snapshot, "Folder<Shared>: Send", View::Analysis), "no");
}

#[test]
fn search() {
    let goal = "exists<N> { N: Plus<One, Sum = Three> }";
    assert_eq!(answer(&example("search.rs"), goal, View::Analysis), "yes N = Next<Next<Zero>>");
}
