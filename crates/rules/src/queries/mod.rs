//! The questions that the later crates ask, one subject to a file. Each function here builds
//! goals, hands them to the solver, and returns the answers as plain data.

pub(crate) mod blame;
pub(crate) mod consts;
pub(crate) mod graph;
pub(crate) mod higher_ranked;
pub(crate) mod impl_defaults;
pub(crate) mod inheritance;
pub(crate) mod listing;
pub(crate) mod missed;
pub(crate) mod overlap;
pub(crate) mod param_env;
pub(crate) mod region_obligations;
pub(crate) mod resolve;
pub(crate) mod unused;
pub(crate) mod user_query;
pub(crate) mod wf;
