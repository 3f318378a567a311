//! Lookups over the crates of the loaded project.

use std::path::Path;

use base_db::{Crate, EditionedFileId};
use hir_def::TraitId;
use hir_def::nameres::crate_def_map;
use itertools::Itertools;
use sinopia_ir::Impl;
use sinopia_lower::{impls_of_trait, visible_crates};
use sinopia_source::{Db, File, Project};

/// The crates that queries report on, as opposed to their dependencies.
pub(crate) fn checked_crates(db: &dyn Db) -> &[Crate] {
    Project::get(db).crates(db)
}

/// Finds a crate that has the file at `path` as a module. A checked crate is preferred to a
/// dependency.
pub(crate) fn crate_of_file(db: &dyn Db, path: &Path) -> Option<(Crate, EditionedFileId)> {
    let visible = checked_crates(db).iter().flat_map(|it| visible_crates(db, *it).iter().rev());
    checked_crates(db).iter().chain(visible).unique().find_map(|&krate| {
        let mut files =
            crate_def_map(db, krate).modules().filter_map(|(_, it)| it.origin.file_id());
        // Files are registered as name resolution reaches them, so look this one up only after the
        // def map is built.
        let file = File::lookup(db, path)?.id(db);
        Some((krate, files.find(|it| it.file_id(db) == file)?))
    })
}

/// All impls of a trait that `krate` can see.
pub(crate) fn visible_impls(db: &dyn Db, krate: Crate, id: TraitId) -> impl Iterator<Item = Impl> {
    visible_crates(db, krate).iter().flat_map(move |it| impls_of_trait(db, *it, id)).copied()
}
