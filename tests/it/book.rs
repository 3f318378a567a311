//! The book agrees with the product. Each of its `rust` blocks is a whole crate, with its
//! diagnostics annotated.

use std::path::{Path, PathBuf};

use crate::support::{Fixture, Hosts};

fn pages(folder: &Path) -> Vec<PathBuf> {
    let entries = folder.read_dir().unwrap().map(|it| it.unwrap().path());
    let files = entries.flat_map(|it| if it.is_dir() { pages(&it) } else { vec![it] });
    files.filter(|it| it.extension().is_some_and(|it| it == "md")).collect()
}

#[test]
fn the_examples_do_what_they_say() {
    let (mut hosts, mut blocks, mut faults) = (Hosts::new(), 0, Vec::new());
    for page in pages(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../book/src")) {
        let text = std::fs::read_to_string(&page).unwrap();
        for (n, rest) in text.split("\n```rust\n").enumerate().skip(1) {
            let code = rest.split("\n```").next().unwrap();
            let place = format!("{}, block {n}", page.file_name().unwrap().display());
            faults.extend(
                hosts.faults(&Fixture::new(code)).iter().map(|it| format!("{place}: {it}")),
            );
            blocks += 1;
        }
    }
    assert!(blocks > 0 && faults.is_empty(), "\n{}\n", faults.join("\n"));
}

#[test]
fn every_rule_is_in_the_book() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let read = |path| std::fs::read_to_string(root.join(path)).unwrap();
    let (source, page) =
        (read("crates/rules/src/logic/rule.rs"), read("book/src/internals/rules.md"));
    let names: Vec<_> =
        source.split(" = \"").skip(1).filter_map(|it| it.split('"').next()).collect();
    let missing: Vec<_> =
        names.iter().filter(|name| !page.split_whitespace().any(|it| it == **name)).collect();
    assert!(!names.is_empty() && missing.is_empty(), "the book lacks {missing:?}");
}
