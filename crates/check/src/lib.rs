//! What is wrong with a crate, as data.
//!
//! **Invariant:** a check asks the solver which impl or default applies. It never works that out
//! for itself.
//!
//! **Invariant:** what Sinopia cannot work out is no error in the user's code. An answer that is
//! in doubt because something is unknown reports nothing.
//!
//! **Invariant:** a check that asks the solver is a salsa query, and names places as [`Site`]s,
//! which an edit elsewhere does not move.

mod bodies;
mod checker;
mod diagnostic;
mod gates;
mod impls;
mod items;
mod jobs;
mod knowledge;
mod lints;
mod macros;
mod names;
mod panics;
mod placement;
mod site;
mod specialization;
mod syntax_errors;
mod unbuilt;
mod unsatisfied;
mod workers;
mod written;

use std::num::NonZeroUsize;

use base_db::Crate;
use sinopia_source::{Db, File, Span};

pub use bodies::missed::{callee_text, overflow_text};
pub use diagnostic::{Applicability, Diagnostic, Label, Level, Note, NoteKind, Suggestion};
pub use jobs::prepare;
pub use knowledge::{has_resolution_gaps, resolution_gaps};
pub use lints::{Lint, LintLevel, LintLevels};
pub use panics::{INTERNAL_ERROR, panic_message};
pub use site::Site;
pub use specialization::{
    Audit, Class, Dependence, MissReason, OpaqueProjection, OpenItem, audit, explain_miss,
    opaque_parts, open_items,
};

/// All diagnostics of `krate`, in the order of the source. `report` is told how many of its bodies
/// are checked, and how many there are.
pub fn check(
    db: &dyn Db,
    krate: Crate,
    levels: &LintLevels,
    threads: NonZeroUsize,
    report: &(dyn Fn(usize, usize) + Sync),
) -> Vec<Diagnostic> {
    let mut all = jobs::run(db, krate, threads, report);
    panics::drop_echoes(&mut all);
    if knowledge::knowledge(db, krate).is_unbuilt && !all.is_empty() {
        let conditional = unbuilt::Conditional::of(db, krate);
        all.retain(|it| it.code == Some(INTERNAL_ERROR) || !conditional.may_explain(db, it));
    }
    let mut all: Vec<_> = all.into_iter().filter_map(|it| levels.apply(db, krate, it)).collect();
    // The order in which they were found must not show, even among those at one place. It may follow
    // salsa's ids, which depend on how the threads ran and on earlier edits.
    all.sort_by_cached_key(|it| {
        let Span { file, range } = it.primary.site.span(db);
        let place = (File::of(db, file).path(db), range.start(), range.end());
        (place, it.level, it.code, it.message.clone())
    });
    all.dedup_by(|a, b| {
        (a.code, &a.message) == (b.code, &b.message)
            && a.primary.site.span(db) == b.primary.site.span(db)
    });
    all
}
