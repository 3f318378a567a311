//! Runs all checks of a crate, and puts their diagnostics in order.
//!
//! - `workers` runs independent jobs on several threads.
//! - `panics` turns a panic in one job into a diagnostic.
//! - `prepare` runs the queries that the jobs share.
//! - `jobs` divides the checks into jobs.
//! - This file filters and sorts what the jobs report.

mod jobs;
mod panics;
mod prepare;
mod workers;

use std::num::NonZeroUsize;

use base_db::Crate;
use sinopia_source::{Db, File, Span};

pub use self::panics::{INTERNAL_ERROR, panic_message};
pub use self::prepare::prepare;
use crate::diagnostic::{Diagnostic, LintLevels};
use crate::resolution_gaps::build_script_cfg::ConditionalCode;
use crate::resolution_gaps::gaps_of;

/// All diagnostics of `krate`, in source order. `report` is called with the number of bodies
/// checked so far, and their total.
pub fn check(
    db: &dyn Db,
    krate: Crate,
    levels: &LintLevels,
    threads: NonZeroUsize,
    report: &(dyn Fn(usize, usize) + Sync),
) -> Vec<Diagnostic> {
    let mut all = jobs::run(db, krate, threads, report);
    panics::dedup_internal_errors(&mut all);
    if gaps_of(db, krate).is_unbuilt && !all.is_empty() {
        let conditional = ConditionalCode::of(db, krate);
        all.retain(|it| it.code == Some(INTERNAL_ERROR) || !conditional.may_explain(db, it));
    }
    let mut all: Vec<_> = all.into_iter().filter_map(|it| levels.apply(db, krate, it)).collect();
    // The output must not depend on the order in which diagnostics were found, even among those at
    // one place. That order may follow salsa's ids, which depend on thread timing and on earlier
    // edits.
    all.sort_by_cached_key(|diagnostic| {
        let Span { file, range } = diagnostic.primary.site.span(db);
        let place = (File::of(db, file).path(db), range.start(), range.end());
        (place, diagnostic.level, diagnostic.code, diagnostic.message.clone())
    });
    all.dedup_by(|a, b| {
        (a.code, &a.message) == (b.code, &b.message)
            && a.primary.site.span(db) == b.primary.site.span(db)
    });
    all
}
