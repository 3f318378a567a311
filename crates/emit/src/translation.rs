//! Runs the passes over all crates of a project.

use std::path::PathBuf;

use base_db::Crate;
use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_lower::visible_crates;
use sinopia_source::{Db, FallbackDesign, File, Project, is_extended};

use crate::annotate::{Steering, annotate};
use crate::disabled::ConditionalCode;
use crate::names::Names;
use crate::refusal::Refusal;
use crate::sources::module_files;
use crate::text::{Edits, FileEdits, lift};
use crate::{gates, groups};

/// The crates that may need translating, dependencies first. A checked crate without a gate is
/// among them, because its disabled code may have groups.
pub fn candidates(db: &dyn Db) -> Vec<Crate> {
    let checked = Project::get(db).crates(db);
    all_crates(db).filter(|it| is_extended(db, *it) || checked.contains(it)).collect()
}

/// The checked crates and their dependencies, without the standard library.
fn all_crates(db: &dyn Db) -> impl Iterator<Item = Crate> {
    let visible = Project::get(db).crates(db).iter().flat_map(|it| visible_crates(db, *it));
    visible.copied().unique().filter(|it| !it.data(db).origin.is_lang())
}

fn root_path(db: &dyn Db, krate: Crate) -> PathBuf {
    File::of(db, krate.data(db).root_file_id).path(db).clone()
}

/// The edits that turn a project into one that rustc builds.
#[derive(Debug, Default)]
pub struct Translation {
    pub edits: FileEdits,
    conditional: ConditionalCode,
    /// The root files of the crates that export an item for another.
    exporters: FxHashSet<PathBuf>,
}

impl Translation {
    /// Translates the project in `db`, which must have no errors. It may be called for several
    /// configurations of one project, and the edits then serve them all.
    pub fn add(&mut self, db: &dyn Db) -> Result<(), Vec<Refusal>> {
        let (names, mut refusals) = (Names::new(db), Vec::new());
        let mut all: IndexMap<_, _> =
            candidates(db).into_iter().map(|it| (it, Edits::default())).collect();
        for (&krate, edits) in &mut all {
            self.edit_crate(&names, krate, edits, &mut refusals);
        }
        // A crate may need an item of any dependency exported, even of one without a gate.
        for export in names.into_exports() {
            self.exporters.insert(root_path(db, export.krate(db)));
            refusals.extend(export.apply(db, all.entry(export.krate(db)).or_default()).err());
        }
        for (krate, mut edits) in all {
            let has_expanded_macros = lift(db, krate, &mut edits, &mut refusals);
            gates::rewrite(db, krate, &module_files(db, krate), has_expanded_macros, &mut edits);
            refusals.extend(self.edits.add(db, edits).err());
        }
        if refusals.is_empty() { Ok(()) } else { Err(refusals.into_iter().unique().collect()) }
    }

    fn edit_crate(
        &mut self,
        names: &Names<'_>,
        krate: Crate,
        edits: &mut Edits,
        refusals: &mut Vec<Refusal>,
    ) {
        let (db, files) = (names.db, module_files(names.db, krate));
        refusals.extend(groups::remove_markers(db, krate, &files, edits).err());
        if !is_extended(db, krate) {
            return;
        }
        let steering = Steering::of(db, krate);
        annotate(names, krate, &steering, edits, refusals);
        groups::translate(names, krate, edits, refusals);
        refusals.extend(missed_impls(db, krate));
        if FallbackDesign::of(db, krate).is_some() || !steering.is_empty() {
            refusals
                .extend(files.iter().filter_map(|it| self.conditional.add(db, krate, *it).err()));
        }
    }

    /// The [`candidates`] in `db`, the other crates in which an item had to be exported, and those
    /// that have no Cargo package to be built from.
    pub fn crates(&self, db: &dyn Db) -> Vec<Crate> {
        let wanted = candidates(db);
        let is_exporter = |krate: &Crate| self.exporters.contains(&root_path(db, *krate));
        all_crates(db)
            .filter(|it| {
                wanted.contains(it)
                    || is_exporter(it)
                    || !it.env(db).contains_key("CARGO_MANIFEST_DIR")
            })
            .collect()
    }

    /// Makes it an error to enable the code that no configuration had enabled, if rustc could
    /// misread that code. Returns the file and the line of each such place.
    pub fn guard_disabled_code(&mut self) -> Vec<(PathBuf, u32)> {
        self.conditional.guard(&mut self.edits)
    }
}

/// rustc runs an impl that RFC 1210 misses, and no translation can keep it from that.
fn missed_impls(db: &dyn Db, krate: Crate) -> impl Iterator<Item = Refusal> {
    sinopia_check::missed_calls(db, krate).map(move |lint| {
        let reason =
            format!("{}, and rustc would choose the impl that RFC 1210 passes over", lint.message);
        Refusal::new(lint.primary.site.span(db), "this use of a specialized trait", reason)
            .help("deny `lifetime_dependent_specialization` to see both impls")
    })
}
