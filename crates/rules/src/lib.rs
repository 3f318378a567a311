//! Rust's trait system as guarded Horn clauses, and the cached solver that runs them.
//!
//! Each module uses only those before it:
//!
//! 1. `logic`: the vocabulary of rules, goals and environments.
//! 2. `index`: finds impls by their headers.
//! 3. `clauses`: the rules themselves.
//! 4. `solve`: runs them on the engine.
//! 5. `queries`: the questions that the later crates ask.
//!
//! **Invariant:** what decides which impl or default applies is a clause, written once, in
//! `clauses/families`. Even "more specific than" and "final" are predicates. Everything else,
//! here and in the later crates, asks the solver.
//!
//! **Invariant:** while a goal is being solved, the database is read only through `Facts`, which
//! records each read. So salsa queries can share tables, and still depend on everything that those
//! tables were built from.

mod clauses;
mod index;
mod logic;
mod queries;
mod solve;

pub use clauses::families::callable::is_plain_function;
pub use clauses::families::specialization::Regions;
pub use index::{ImplKind, impls_matching, is_trivially_always_applicable};
pub use logic::elaborate::elaborate;
pub use logic::environment::{empty_environment, with_mode};
pub use logic::outlives::{implied_outlives_bounds, outlives_components, outlives_parts};
pub use logic::{Clause, ClauseLabel, Rule, goals};
pub use queries::blame::{Blame, RootCause, blame};
pub use queries::consts::evaluate_consts;
pub use queries::graph::{ancestors, parent, specializes};
pub use queries::higher_ranked::may_be_higher_ranked;
pub use queries::impl_defaults::{Frontier, ImplDefault, impl_defaults, projection_trait_ref};
pub use queries::inheritance::{
    finalizing_ancestor, inference_candidate, nearest_defining_ancestor, seals,
};
pub use queries::listing::{clauses_of_trait, implied_bounds};
pub use queries::missed::{
    ApplicableImpl, Missable, MissedDefinition, MissedImpl, applicable_impls, missable,
    missed_definition, missed_impls_behind, missed_impls_changing, missed_impls_refuting,
};
pub use queries::overlap::{
    Intersection, SubsetFailure, drops_lifetime_condition, inherent_impls_overlap, intersection,
    subset_failure,
};
pub use queries::param_env::{
    instantiated_param_env, param_env, param_env_with, param_env_with_lifetimes,
};
pub use queries::region_obligations::{
    BoundFilter, UnmetRegionObligation, unmet_region_obligation,
};
pub use queries::resolve::{Resolution, is_revealed, resolve};
pub use queries::unused::{applies_to_no_type, parent_of_vacuous};
pub use queries::user_query::UserQuery;
pub use queries::wf::{WfObligation, is_outlives, wf_obligations, wf_outlives, wf_outlives_within};
pub use solve::{Solver, evaluate_query, item_label};
