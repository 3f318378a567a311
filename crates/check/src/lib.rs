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

mod diagnostic;
mod gates;
mod lints;
mod overlap;
mod site;
mod syntax_errors;

use base_db::Crate;
use sinopia_lower::impls;
use sinopia_source::Db;

pub use diagnostic::{Applicability, Diagnostic, Label, Level, Note, NoteKind, Suggestion};
pub use lints::{Lint, LintLevel, LintLevels};
pub use site::Site;

/// All diagnostics of `krate`, in the order of the source.
pub fn check(db: &dyn Db, krate: Crate, levels: &LintLevels) -> Vec<Diagnostic> {
    let mut all = syntax_errors::check(db, krate);
    all.extend(gates::check(db, krate));
    for &id in &impls(db, krate).traits {
        all.extend(overlap::check(db, krate, id).iter().cloned());
    }
    let mut all: Vec<_> = all.into_iter().filter_map(|it| levels.apply(db, krate, it)).collect();
    all.sort_by_cached_key(|it| {
        let span = it.primary.site.span(db);
        (sinopia_source::File::of(db, span.file).path(db).clone(), span.range.start())
    });
    all.dedup_by(|a, b| {
        (a.code, &a.message) == (b.code, &b.message)
            && a.primary.site.span(db) == b.primary.site.span(db)
    });
    all
}
