//! Checks a crate, and returns its diagnostics as data.
//!
//! **Invariant:** a check asks the solver which impl or default applies. It never works that out
//! for itself.
//!
//! **Invariant:** what Sinopia cannot work out is not an error in the user's code. If the solver
//! answers `maybe` because something is unknown, nothing is reported.
//!
//! **Invariant:** a check that asks the solver is a salsa query, and names places as [`Site`]s,
//! which an edit elsewhere does not move.
//!
//! Each module uses only those before it:
//!
//! 1. `diagnostic`: what a diagnostic is, the places it points at, and lint levels.
//! 2. `resolution_gaps`: what is unknown about a crate, and so which errors cannot be trusted.
//! 3. `item_syntax`: facts about an item that only its syntax tree has.
//! 4. `error_reporting`: the errors that both signatures and bodies can have.
//! 5. `checker`: the context in which one item is checked.
//! 6. `early`: the checks of syntax, names, macro calls and feature gates.
//! 7. `coherence`: the orphan rule, overlap, and impls of built-in traits.
//! 8. `specialization`: final items, missing items, and dependence on lifetimes.
//! 9. `bodies`: the errors in bodies, from the results of type inference.
//! 10. `wfcheck`: well-formedness of items, and the entry point for all checks of one item.
//! 11. `driver`: runs all checks as jobs, on several threads.

mod bodies;
mod checker;
mod coherence;
mod diagnostic;
mod driver;
mod early;
mod error_reporting;
mod item_syntax;
mod resolution_gaps;
mod specialization;
mod wfcheck;

pub use bodies::missed_impls::{callee_text, missed_calls, overflow_text};
pub use diagnostic::{
    Applicability, Diagnostic, Label, Level, Lint, LintLevel, LintLevels, Note, NoteKind, Site,
    Suggestion,
};
pub use driver::{INTERNAL_ERROR, check, panic_message, prepare};
pub use resolution_gaps::{has_resolution_gaps, resolution_gaps};
pub use specialization::{
    MissReason, OpaqueProjection, OpenItem, audit, explain_miss, opaque_projections, open_items,
};
