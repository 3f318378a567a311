//! What inference finds wrong in a body, in the user's terms.

mod certainty;
mod defaults;
mod faults;
mod higher_ranked;
mod leaks;
pub(crate) mod missed;
mod unmet;

use hir_def::{DefWithBodyId, ExpressionStoreOwnerId};
use sinopia_infer::{At, Inference, infer, infer_constant};
use sinopia_lower::Constant;
use sinopia_source::Db;

use crate::checker::Checker;
use crate::items::objects::incompatible_object;
use crate::{Diagnostic, Site};

struct BodyChecker<'db> {
    db: &'db dyn Db,
    body: ExpressionStoreOwnerId,
    has_unexpanded_macros: bool,
    item: Checker<'db>,
}

impl BodyChecker<'_> {
    fn site(&self, at: At) -> Site {
        Site::in_body(self.body, at)
    }
}

#[salsa::tracked(returns(deref))]
pub(crate) fn check(db: &dyn Db, body: DefWithBodyId) -> Vec<Diagnostic> {
    report(db, body.into(), infer(db, body))
}

pub(crate) fn check_constant(
    db: &dyn Db,
    owner: ExpressionStoreOwnerId,
    constant: Constant,
) -> Vec<Diagnostic> {
    report(db, owner, &infer_constant(db, owner, constant))
}

fn report(db: &dyn Db, body: ExpressionStoreOwnerId, inference: &Inference) -> Vec<Diagnostic> {
    let objects = inference
        .objects
        .iter()
        .filter_map(|(at, id)| incompatible_object(db, *id, Site::in_body(body, *at)));
    let mut found: Vec<_> = objects.collect();
    if !(inference.failures.is_empty()
        && inference.leaks.is_empty()
        && inference.higher_ranked.is_empty())
    {
        let mut checker = BodyChecker {
            db,
            body,
            has_unexpanded_macros: inference.has_unexpanded_macros,
            item: Checker::new(db, body.generic_def(db)),
        };
        found.extend(
            inference.leaks.iter().filter_map(|&(at, goal, why)| checker.leaked(at, goal, why)),
        );
        let bounds = inference.higher_ranked.iter();
        found.extend(bounds.filter_map(|&(at, bound, why)| checker.not_general(at, bound, why)));
        let sure: Vec<_> =
            inference.failures.iter().filter(|it| checker.is_sure_of(&it.fault)).collect();
        found.extend(sure.into_iter().map(|it| checker.describe(checker.site(it.at), &it.fault)));
    }
    found
}
