//! The error for a goal that overflows or depends on itself: E0275.

use sinopia_engine::MaybeCause;

use crate::diagnostic::{Diagnostic, Site};

/// E0275. `what` is the text of the goal, or of the type that was being normalized.
pub(crate) fn overflow_error(site: Site, what: &str, is_cycle: bool) -> Diagnostic {
    let error =
        Diagnostic::error("E0275", site, format!("overflow evaluating the requirement `{what}`"));
    if is_cycle {
        error.note("it depends on itself")
    } else {
        error.help(
            "if the recursion is finite, raise the limit with `#![recursion_limit = \"256\"]`",
        )
    }
}

/// E0275, if `cause` is an overflow or a cycle, and nothing unknown is involved.
pub(crate) fn overflow_error_for(
    cause: MaybeCause,
    site: Site,
    what: impl FnOnce() -> String,
) -> Option<Diagnostic> {
    (cause.intersects(MaybeCause::OVERFLOW | MaybeCause::CYCLE)
        && !cause.contains(MaybeCause::UNKNOWN))
    .then(|| overflow_error(site, &what(), !cause.intersects(MaybeCause::OVERFLOW)))
}
