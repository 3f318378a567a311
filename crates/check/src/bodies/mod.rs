//! What inference finds wrong in a body, in the user's terms.

mod certainty;
mod defaults;
mod faults;
mod higher_ranked;
mod leaks;
pub(crate) mod missed;
mod unmet;

use hir_def::DefWithBodyId;
use sinopia_infer::{At, infer};
use sinopia_source::Db;

use crate::checker::Checker;
use crate::items::objects::incompatible_object;
use crate::{Diagnostic, Site};

struct BodyChecker<'db> {
    db: &'db dyn Db,
    body: DefWithBodyId,
    item: Checker<'db>,
}

impl BodyChecker<'_> {
    fn site(&self, at: At) -> Site {
        Site::in_body(self.body, at)
    }
}

#[salsa::tracked(returns(deref))]
pub(crate) fn check(db: &dyn Db, body: DefWithBodyId) -> Vec<Diagnostic> {
    let inference = infer(db, body);
    let objects = inference
        .objects
        .iter()
        .filter_map(|(at, id)| incompatible_object(db, *id, Site::in_body(body, *at)));
    let mut found: Vec<_> = objects.collect();
    if !(inference.failures.is_empty()
        && inference.leaks.is_empty()
        && inference.higher_ranked.is_empty())
    {
        let mut checker = BodyChecker { db, body, item: Checker::new(db, body.generic_def(db)) };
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
