//! Rust's trait system as guarded Horn clauses, and the cached solver that runs them.
//!
//! **Invariant:** what decides which impl or default applies is a clause, in [`families`], once.
//! Even "more specific than" is a predicate. Everything else, here and in the crates below, asks
//! the solver.
//!
//! **Invariant:** while it solves, the program reads the database only through `Facts`, which
//! notes each read. That is what lets queries share tables and still depend, in salsa, on all
//! that those tables were built from.

mod blame;
mod builder;
mod consts;
mod demands;
mod environment;
mod facts;
mod families;
pub mod goals;
mod graph;
mod hypotheses;
mod impl_defaults;
mod index;
mod listing;
mod names;
mod overlap;
mod program;
mod requirements;
mod resolve;
mod rule;
mod solver;
mod user_goal;

pub use blame::{Blame, RootCause, blame};
pub use consts::evaluate_consts;
pub use demands::{BoundFilter, UnmetRegionObligation, unmet_region_obligation};
pub use environment::{empty_environment, param_env, param_env_with, with_mode};
pub use families::{implied_outlives_bounds, is_plain_function, outlives_components};
pub use graph::{ancestors, is_unconditional, parent, specializes};
pub use hypotheses::elaborate;
pub use impl_defaults::{Frontier, ImplDefault, impl_defaults};
pub use index::{ImplKind, impls_matching};
pub use listing::{clauses_of_trait, implied_bounds};
pub use names::item_label;
pub use overlap::{
    Intersection, SubsetFailure, inherent_impls_overlap, intersection, subset_failure,
};
pub use requirements::{WfObligation, wf_obligations};
pub use resolve::{ApplicableImpl, Resolution, applicable_impls, missed_definition, resolve};
pub use rule::{Clause, ClauseLabel, Rule};
pub use solver::{Solver, solve};
pub use user_goal::UserQuery;
