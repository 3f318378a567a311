//! The files that rustc reads for a crate.

use std::path::PathBuf;

use base_db::Crate;
use hir_expand::HirFileId;
use itertools::Itertools;
use sinopia_lower::modules;
use sinopia_source::{Db, File, absolute};
use syntax::{AstToken, SyntaxKind, T, ast};

use crate::text::tree;

/// The files of the modules of `krate`, with its root first.
pub(crate) fn module_files(db: &dyn Db, krate: Crate) -> Vec<HirFileId> {
    let files = modules(db, krate).iter().filter_map(|it| it.def_map(db)[*it].origin.file_id());
    files.map(HirFileId::from).unique().collect()
}

pub(crate) fn file_of(db: &dyn Db, file: HirFileId) -> File {
    File::of(db, file.original_file(db).file_id(db))
}

#[derive(Debug, Default)]
pub struct Sources {
    /// The files of its modules, and those that it includes by a relative path.
    pub files: Vec<PathBuf>,
    /// Whether it also includes a file by a relative path that is computed.
    pub has_computed_paths: bool,
}

impl Sources {
    /// Goes by tokens, so that it also finds the calls in attributes and in macros' definitions.
    pub fn of(db: &dyn Db, krate: Crate) -> Sources {
        let (mut sources, mut pending) = (Sources::default(), module_files(db, krate));
        let scopes = modules(db, krate).iter().map(|it| &it.def_map(db)[*it].scope);
        pending.extend(
            scopes
                .flat_map(|it| it.iter_macro_invoc())
                .filter_map(|(_, it)| tree::included_file(db, *it)),
        );
        for file in pending.into_iter().unique() {
            let (path, text) = (file_of(db, file).path(db), file_of(db, file).text(db));
            sources.files.push(path.clone());
            if !["include!", "include_str!", "include_bytes!"].iter().any(|it| text.contains(it)) {
                continue;
            }
            let tokens = tree::tokens(&file.parse_or_expand(db)).collect_vec();
            for (n, (name, bang)) in tokens.iter().tuple_windows().enumerate() {
                let is_include = matches!(name.text(), "include" | "include_str" | "include_bytes")
                    && bang.kind() == T![!];
                let Some(arguments) = tokens.get(n + 3..).filter(|it| is_include && !it.is_empty())
                else {
                    continue;
                };
                let literal = ast::String::cast(arguments[0].clone());
                match literal.as_ref().and_then(|it| it.value().ok()) {
                    Some(relative) => {
                        sources.files.push(absolute(&path.with_file_name(&*relative)))
                    }
                    // A path that starts with a variable such as `OUT_DIR` is absolute.
                    None => {
                        let words =
                            arguments.iter().take_while(|it| it.kind() != SyntaxKind::STRING);
                        sources.has_computed_paths |= !words.take(16).any(|it| it.text() == "env");
                    }
                }
            }
        }
        sources.files = std::mem::take(&mut sources.files).into_iter().unique().collect();
        sources
    }
}
