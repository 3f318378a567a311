//! The edits to files on disk: merging those of several crates, and applying them.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use itertools::Itertools;
use sinopia_source::{Db, File, Span};
use syntax::TextRange;

use super::edit::{Edit, Edits, Side, in_order};
use crate::refusal::{Refusal, Result};

/// Edits by the path of their file. They do not depend on a database, so those of several
/// configurations of a project can be merged.
#[derive(Debug, Default)]
pub struct FileEdits(BTreeMap<PathBuf, Vec<Edit>>);

impl FileEdits {
    /// Adds the edits of one crate. Several crates may share a file, as a library and its tests do.
    /// One copy of the file must then serve them all.
    pub(crate) fn add(&mut self, db: &dyn Db, edits: Edits) -> Result<()> {
        let files = edits.0.into_iter().filter(|(_, it)| !it.is_empty());
        for (id, edits) in files.filter_map(|(file, it)| Some((file.file_id()?.file_id(db), it))) {
            let known = self.0.entry(File::of(db, id).path(db).clone()).or_default();
            merge(known, in_order(edits.into_iter().unique().collect())).map_err(|range| {
                let reason =
                    "it is compiled more than once, and needs a different translation each time";
                Refusal::new(Span { file: id, range }, "this code", reason)
                    .help("write out the types that differ")
            })?;
        }
        Ok(())
    }

    /// Adds `item` after the token at `anchor`.
    pub(crate) fn add_item(&mut self, path: &Path, anchor: TextRange, item: &str) {
        let edits = self.0.entry(path.to_owned()).or_default();
        edits.push(Edit { anchor, side: Side::NewItem, text: format!(" {item}"), depth: 0 });
        *edits = in_order(std::mem::take(edits));
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.0.keys().map(PathBuf::as_path)
    }

    /// The text of `file` with its edits. Every line keeps its number and its ending.
    pub fn apply(&self, db: &dyn Db, file: File) -> String {
        let (source, mut text, mut copied) = (file.text(db), String::new(), 0);
        for edit in self.0.get(file.path(db)).into_iter().flatten() {
            let range = Range::<usize>::from(edit.range());
            text.push_str(&source[copied..range.start]);
            let mut breaks = source[range.clone()].matches('\n').count();
            for (n, line) in edit.text.split('\n').enumerate() {
                if n > 0 {
                    text.push(if breaks > 0 { '\n' } else { ' ' });
                    breaks = breaks.saturating_sub(1);
                }
                text.push_str(line);
            }
            text.extend(std::iter::repeat_n('\n', breaks));
            copied = range.end;
        }
        file.with_saved_line_endings(db, &(text + &source[copied..]))
    }
}

/// Adds `new` to `known`, or returns the place at which they disagree.
fn merge(known: &mut Vec<Edit>, new: Vec<Edit>) -> std::result::Result<(), TextRange> {
    let key = |it: &Edit| (it.anchor, it.side);
    let old_texts = known.iter().map(|it| (key(it), it.text.clone())).into_group_map();
    let new_texts = new.iter().map(|it| (key(it), it.text.clone())).into_group_map();
    for edit in new {
        let (old, new) = (old_texts.get(&key(&edit)), &new_texts[&key(&edit)]);
        let old = old.map_or(&[][..], Vec::as_slice);
        if old.contains(&edit.text) {
            continue;
        }
        if edit.side != Side::NewItem && !old.iter().all(|it| new.contains(it)) {
            return Err(edit.anchor);
        }
        known.push(edit);
    }
    let ordered = in_order(known.clone());
    if ordered.len() < known.len() {
        return Err(known
            .iter()
            .find(|it| !ordered.contains(it))
            .map_or_else(TextRange::default, |it| it.anchor));
    }
    *known = ordered;
    Ok(())
}
