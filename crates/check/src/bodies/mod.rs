//! Turns the results of type inference into diagnostics, and makes the checks that must follow it.
//!
//! - `suppression` drops the errors that something unknown could have caused.
//! - `messages` words the rest, with `obligations` for unmet bounds and `fallback` for defaults.
//! - `auto_trait_leakage` checks auto trait bounds on `impl Trait` types.
//! - `higher_ranked` checks `for<'a>` bounds, and coercions between higher-ranked types.
//! - `missed_impls` lints the calls whose dispatch depends on lifetimes.

mod auto_trait_leakage;
mod fallback;
mod higher_ranked;
mod messages;
pub(crate) mod missed_impls;
mod obligations;
mod suppression;

use hir_def::{DefWithBodyId, ExpressionStoreOwnerId};
use sinopia_infer::{BodyLocation, InferenceResult, infer, infer_anon_const};
use sinopia_lower::AnonConst;
use sinopia_source::Db;

use crate::checker::Checker;
use crate::checker::dyn_compatibility::dyn_incompatibility_error;
use crate::diagnostic::{Diagnostic, Site};

/// The context in which the diagnostics of one body are built.
struct BodyChecker<'db> {
    db: &'db dyn Db,
    body: ExpressionStoreOwnerId,
    has_unexpanded_macros: bool,
    /// The checker of the item that owns the body.
    item: Checker<'db>,
}

impl BodyChecker<'_> {
    fn site(&self, at: BodyLocation) -> Site {
        Site::in_body(self.body, at)
    }
}

/// The diagnostics of the body of a function, a const, a static or an enum discriminant.
#[salsa::tracked(returns(deref))]
pub(crate) fn check(db: &dyn Db, body: DefWithBodyId) -> Vec<Diagnostic> {
    diagnostics_of(db, body.into(), infer(db, body))
}

/// The diagnostics of an array length or a const argument that is written in `owner`.
pub(crate) fn check_anon_const(
    db: &dyn Db,
    owner: ExpressionStoreOwnerId,
    constant: AnonConst,
) -> Vec<Diagnostic> {
    diagnostics_of(db, owner, &infer_anon_const(db, owner, constant))
}

fn diagnostics_of(
    db: &dyn Db,
    body: ExpressionStoreOwnerId,
    inference: &InferenceResult,
) -> Vec<Diagnostic> {
    let objects = inference
        .dyn_traits
        .iter()
        .filter_map(|(at, id)| dyn_incompatibility_error(db, *id, Site::in_body(body, *at)));
    let mut diagnostics: Vec<_> = objects.collect();
    if !(inference.diagnostics.is_empty()
        && inference.opaque_auto_traits.is_empty()
        && inference.higher_ranked_bounds.is_empty()
        && inference.higher_ranked_coercions.is_empty())
    {
        let mut checker = BodyChecker {
            db,
            body,
            has_unexpanded_macros: inference.has_unexpanded_macros,
            item: Checker::new(db, body.generic_def(db)),
        };
        diagnostics.extend(
            inference
                .opaque_auto_traits
                .iter()
                .filter_map(|&(at, goal, cause)| checker.auto_trait_error(at, goal, cause)),
        );
        diagnostics.extend(checker.higher_ranked_errors(&inference.higher_ranked_bounds));
        let coercions = inference.higher_ranked_coercions.iter();
        diagnostics.extend(
            coercions.filter_map(|&(at, from, to)| checker.less_general_error(at, from, to)),
        );
        let certain: Vec<_> = inference
            .diagnostics
            .iter()
            .filter(|it| checker.should_report(&it.diagnostic))
            .collect();
        diagnostics.extend(
            certain
                .into_iter()
                .map(|it| checker.build_diagnostic(checker.site(it.at), &it.diagnostic)),
        );
    }
    diagnostics
}
