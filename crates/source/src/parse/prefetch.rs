//! Parses a crate's files before name resolution needs them.
//!
//! Name resolution runs on one thread, one crate after another. Parsing does not depend on it, so
//! other threads can parse meanwhile. This changes no result, only which thread computes it.

use base_db::{AnchoredPath, Crate, EditionedFileId};
use hir_def::item_tree::file_item_tree;
use syntax::ast::{self, HasAttrs, HasModuleItem, HasName};

use super::attrs;
use crate::db::Db;
use crate::workspace::{CrateRole, crate_role};

/// Bounds the recursion, since a `#[path]` attribute may lead back to its own file.
const MAX_MODULE_DEPTH: u8 = 8;

/// Parses the files of `krate`, except those declared inside a macro or an inline module.
pub fn prefetch_parses(db: &dyn Db, krate: Crate) {
    prefetch_module(db, krate, krate.root_file_id(db), String::new(), MAX_MODULE_DEPTH);
}

/// Parses `file` and, recursively, its modules. `folder` is where the files of those modules are,
/// relative to the folder of `file`.
#[salsa::tracked]
fn prefetch_module(
    db: &dyn Db,
    krate: Crate,
    file: EditionedFileId,
    folder: String,
    depth_left: u8,
) {
    file_item_tree(db, file.into(), krate);
    if crate_role(db, krate) == CrateRole::Checked {
        file.parse_errors(db);
    }
    let tree = file.parse(db).tree();
    let Some(depth_left) =
        depth_left.checked_sub(1).filter(|_| attrs::is_enabled(db, krate, tree.attrs()))
    else {
        return;
    };
    let modules = tree.items().filter_map(|item| match item {
        ast::Item::Module(module) if module.item_list().is_none() => Some(module),
        _ => None,
    });
    let modules: Vec<_> = modules.filter(|it| attrs::is_enabled(db, krate, it.attrs())).collect();
    // Name resolution starts with the first module. Starting with the last one here means that the
    // two threads seldom wait for the same file.
    for module in modules.iter().rev() {
        let found =
            candidate_paths(db, krate, module, &folder).into_iter().find_map(|(path, folder)| {
                Some((
                    db.resolve_path(AnchoredPath { anchor: file.file_id(db), path: &path })?,
                    folder,
                ))
            });
        if let Some((id, folder)) = found {
            prefetch_module(
                db,
                krate,
                EditionedFileId::new(db, id, file.edition(db)),
                folder,
                depth_left,
            );
        }
    }
}

/// The paths at which `module` may be, each with the relative folder of its own modules.
fn candidate_paths(
    db: &dyn Db,
    krate: Crate,
    module: &ast::Module,
    folder: &str,
) -> Vec<(String, String)> {
    let path = attrs::active(db, krate, module.attrs()).into_iter().find_map(|meta| match &meta {
        ast::Meta::KeyValueMeta(pair) if meta.simple_name().as_deref() == Some("path") => {
            pair.expr()
        }
        _ => None,
    });
    match (path, module.name()) {
        (Some(path), _) => vec![(path.to_string().trim_matches('"').to_owned(), String::new())],
        (None, Some(name)) => vec![
            (format!("{folder}{name}.rs"), format!("{name}/")),
            (format!("{folder}{name}/mod.rs"), String::new()),
        ],
        (None, None) => Vec::new(),
    }
}
