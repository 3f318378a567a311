//! Turns a panic in one check into a diagnostic, so that the other checks still report theirs.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use salsa::Cancelled;

use crate::diagnostic::{Diagnostic, Site};

/// The code of a diagnostic that reports a bug in Sinopia.
pub const INTERNAL_ERROR: &str = "internal_error";

/// The message of a panic. `None` if the unwinding is deliberate, as for a cancellation.
pub fn panic_message(payload: &(dyn Any + Send)) -> Option<&str> {
    payload.downcast_ref::<String>().map(String::as_str).or_else(|| payload.downcast_ref().copied())
}

/// Returns the diagnostics of `check`, or an internal error at `site` if it panics.
pub(super) fn catch_panics(
    site: impl FnOnce() -> Site,
    check: impl Fn() -> Vec<Diagnostic>,
) -> Vec<Diagnostic> {
    let is_propagated =
        |it: &(dyn Any + Send)| matches!(it.downcast_ref(), Some(Cancelled::PropagatedPanic));
    let attempt = || catch_unwind(AssertUnwindSafe(&check));
    // If a query panics on another thread, salsa passes on no message. A second attempt may run the
    // query on this thread, and so get the message.
    let outcome = attempt().or_else(|it| if is_propagated(&*it) { attempt() } else { Err(it) });
    outcome.unwrap_or_else(|payload| {
        let cause = match panic_message(&*payload) {
            Some(message) => message,
            None if is_propagated(&*payload) => "a query that it needs has panicked",
            None => resume_unwind(payload),
        };
        let error = Diagnostic::error(INTERNAL_ERROR, site(), format!("internal error: {cause}"));
        vec![error.label("this is not checked in full").note("this is a bug in Sinopia")]
    })
}

/// Removes each internal error of a crate-wide check that is also reported on an item. Both met the
/// same bug, and the item is the more precise place.
pub(super) fn dedup_internal_errors(all: &mut Vec<Diagnostic>) {
    let is_on_item = |it: &Diagnostic| !matches!(it.primary.site, Site::Span(_));
    let bugs = all.iter().filter(|it| it.code == Some(INTERNAL_ERROR) && is_on_item(it));
    let known: Vec<_> = bugs.map(|it| it.message.clone()).collect();
    all.retain(|it| is_on_item(it) || !known.contains(&it.message));
}
