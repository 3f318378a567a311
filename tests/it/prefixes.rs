//! Each example is typed in, one character at a time, with all position queries after each.

use std::path::Path;

use sinopia::{Cursor, Error, Question, Snapshot, View};

use crate::support::{Fixture, path, rust_files};

/// Returns how many of the queries found something.
fn ask_all(snapshot: &Snapshot, at: &Cursor) -> Result<usize, Error> {
    let well_formed = |answer: Result<(), Error>| match answer {
        Err(Error::Malformed { .. }) => Ok(false),
        other => other.map(|()| true),
    };
    let question = |text| Question::at(text, at.clone());
    let found = [
        snapshot.type_at(at)?.is_some(),
        snapshot.target_at(at)?.is_some(),
        snapshot.group_at(at)?.is_some(),
        snapshot.impl_at(at)?.is_some(),
        !snapshot.completions(question("Sel"))?.is_empty(),
        well_formed(snapshot.solve(question("T: Clone"), View::Analysis).map(drop))?,
        well_formed(snapshot.resolve(question("<Self as Clone>::clone")).map(drop))?,
        well_formed(snapshot.explain(question("Option<Self>: Copy"), View::Reveal).map(drop))?,
    ];
    Ok(found.into_iter().filter(|it| *it).count())
}

/// The end of `text`, and the start of each word and sign on its last `lines` lines.
fn points(text: &str, lines: usize) -> Vec<Cursor> {
    let all: Vec<_> = text.split('\n').collect();
    let mut points = vec![(all.len(), all[all.len() - 1].chars().count())];
    for (n, line) in
        all.iter().enumerate().rev().take(lines).filter(|(_, it)| !it.trim().starts_with("//"))
    {
        let pairs = std::iter::once(' ').chain(line.chars()).zip(line.chars()).enumerate();
        let starts = pairs.filter(|(_, (before, it))| {
            *it != ' ' && !(before.is_alphanumeric() && it.is_alphanumeric())
        });
        points.extend(starts.map(|(column, _)| (n + 1, column)));
    }
    points
        .into_iter()
        .map(|(line, column)| Cursor::new(path("lib.rs"), line as u32, column as u32 + 1))
        .collect()
}

#[test]
fn no_prefix_of_an_example_makes_a_query_fail() {
    let mut host = Fixture::new("").host();
    for file in rust_files(&Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("examples")) {
        let (text, mut found) = (std::fs::read_to_string(&file).unwrap(), 0);
        for end in (0..=text.len()).filter(|it| text.is_char_boundary(*it)) {
            let prefix = &text[..end];
            host.set_file(path("lib.rs"), prefix);
            let snapshot = host.snapshot();
            snapshot.diagnostics().unwrap_or_else(|error| panic!("{error}, after:\n{prefix}"));
            for at in points(prefix, if prefix.ends_with("}\n") { usize::MAX } else { 1 }) {
                found += ask_all(&snapshot, &at)
                    .unwrap_or_else(|error| panic!("{error}, at {at:?} of:\n{prefix}"));
            }
        }
        assert!(found > 0, "{}", file.display());
    }
}
