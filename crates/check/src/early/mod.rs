//! The checks that need only syntax and name resolution. None of them asks the solver.
//!
//! - `syntax_errors` reports files that cannot be found, read or parsed.
//! - `name_resolution` reports unresolved imports and macros, and names that are defined twice.
//! - `macro_calls` reports macro calls that fail to expand.
//! - `feature_gate` reports unstable syntax that is used without its feature.
//! - `ast_validation` reports syntax that is not allowed where it is written.

mod ast_validation;
mod feature_gate;
mod macro_calls;
pub(crate) mod name_resolution;
pub(crate) mod syntax_errors;

use hir_def::ModuleId;
use sinopia_lower::module_items;
use sinopia_source::Db;

use crate::diagnostic::Diagnostic;

/// Runs the checks that read the syntax of the items in `module`. An edit makes them run again
/// only for the modules of the edited file.
#[salsa::tracked(returns(deref))]
pub(crate) fn check_syntax(db: &dyn Db, module: ModuleId) -> Vec<Diagnostic> {
    let items: Vec<_> = module_items(db, module).collect();
    let gated = feature_gate::check(db, module.krate(db), &items);
    [gated, ast_validation::check(db, &items), macro_calls::check(db, module, &items)].concat()
}
