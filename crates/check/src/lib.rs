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
mod knowledge;
mod lints;
mod macros;
mod names;
mod placement;
mod site;
mod specialization;
mod syntax_errors;
mod unbuilt;
mod unsatisfied;
mod written;

use base_db::Crate;
use sinopia_source::Db;

pub use bodies::missed::{callee_text, endless_text};
pub use diagnostic::{Applicability, Diagnostic, Label, Level, Note, NoteKind, Suggestion};
pub use knowledge::{gaps, has_gaps};
pub use lints::{Lint, LintLevel, LintLevels};
pub use site::Site;
pub use specialization::{
    Audit, Class, Dependence, Miss, Opaque, OpenItem, audit, explain_miss, opaque_parts, open_items,
};

/// All diagnostics of `krate`, in the order of the source. `report` is told how many of its bodies
/// are checked, and how many there are.
pub fn check(
    db: &dyn Db,
    krate: Crate,
    levels: &LintLevels,
    report: &dyn Fn(usize, usize),
) -> Vec<Diagnostic> {
    let bodies: Vec<_> = sinopia_lower::bodies(db, krate).collect();
    report(0, bodies.len());
    let mut all = syntax_errors::check(db, krate);
    all.extend(gates::check(db, krate));
    all.extend(placement::check(db, krate));
    all.extend(names::check(db, krate));
    all.extend(macros::check(db, krate));
    all.extend(impls::inherent::check_overlap(db, krate).iter().cloned());
    for &id in &sinopia_lower::impls(db, krate).traits {
        all.extend(impls::overlap::check(db, krate, id).iter().cloned());
        let derived = sinopia_lower::impls_of_trait(db, krate, id)
            .iter()
            .filter(|it| matches!(it, sinopia_ir::Impl::Derived(_)));
        all.extend(derived.flat_map(|it| impls::check_derived(db, *it)).cloned());
    }
    let is_as_written = |def| !sinopia_lower::is_rewritten(db, def);
    for &def in sinopia_lower::items(db, krate).iter().filter(|it| is_as_written(**it)) {
        all.extend(items::check(db, def).iter().cloned());
    }
    for (done, &body) in (1..).zip(&bodies) {
        if is_as_written(body.generic_def(db)) {
            all.extend(bodies::check(db, body).iter().cloned());
        }
        report(done, bodies.len());
    }
    all.extend(bodies::missed::check(db, krate).iter().cloned());
    if knowledge::knowledge(db, krate).is_unbuilt && !all.is_empty() {
        let conditional = unbuilt::Conditional::of(db, krate);
        all.retain(|it| !conditional.may_explain(db, it));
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
