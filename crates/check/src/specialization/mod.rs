//! The rules of RFC 1210 and of default groups that concern items.
//!
//! - `finality` checks that an impl overrides only items that are `default`.
//! - `opaque_return` checks that no `default` method is `async` or returns `impl Trait`.
//! - `missing` checks that an impl defines every item that it cannot inherit.
//! - `always_applicable` checks the restrictions of `min_specialization`.
//! - `inherited_lifetimes` checks that a child has its parent's lifetime conditions.
//! - `lifetimes` lints a specializing impl that depends on lifetimes.
//! - `audit` finds out for which types lifetimes decide that a specializing impl applies.
//! - `opacity` explains a type mismatch that a `default` associated type causes.

mod always_applicable;
pub mod audit;
mod finality;
mod inherited_lifetimes;
pub(crate) mod lifetimes;
mod missing;
mod opacity;
mod opaque_return;

use hir_def::AssocItemId;
use sinopia_ir::{Impl, ImplData, Owner, Polarity, Substitution};
use sinopia_lower::assoc_items;
use sinopia_source::Gate;

pub use self::lifetimes::{MissReason, explain_miss};
pub use self::missing::{OpenItem, open_items};
pub(crate) use self::opacity::explain_opacity;
pub use self::opacity::{OpaqueProjection, opaque_projections};
use crate::checker::Checker;
use crate::diagnostic::{Applicability, Diagnostic, Lint, Site};
use crate::item_syntax;

/// Checks that a positive impl defines the items that it must, and does not depend on lifetimes.
pub(crate) fn check_impl(checker: &mut Checker<'_>, id: Impl, data: &ImplData) {
    if data.polarity != Polarity::Positive {
        return;
    }
    checker.check_missing_items(id, data);
    if let Some(error) = checker.dropped_lifetime_error(id, data) {
        checker.report(error);
    } else if checker.has_gate(Gate::Specialization) {
        checker.lint_lifetime_dependence(id);
    } else {
        checker.check_always_applicable(id, data);
    }
}

/// Checks that `item` overrides nothing final, and that its `default` keyword is allowed and
/// needed.
pub(crate) fn check_assoc_item(checker: &mut Checker<'_>, owner: Owner, item: AssocItemId) {
    let db = checker.db;
    let Some(assoc_item) = assoc_items(db, owner).get(item) else { return };
    if let Owner::Impl(id) = owner {
        checker.check_finality(id, assoc_item);
        checker.check_default_opaque_return(id, assoc_item);
    }
    let site = Site::DefaultKeyword(item.into());
    match item_syntax::default_keyword(db, item.into()) {
        Some(false) if !assoc_item.groups.is_empty() => checker.report(
            Diagnostic::lint(Lint::RedundantDefault, checker.def, site, "redundant `default`")
                .label("every item of a group is `default` already")
                .suggest("remove it", [(site, String::new())], Applicability::MachineApplicable),
        ),
        Some(_) if assoc_item.groups.is_empty() && matches!(owner, Owner::Trait(_)) => {
            checker.report(Diagnostic::uncoded(
                site,
                "`default` is only allowed on items in trait impls",
            ));
        }
        _ => {}
    }
}

impl Checker<'_> {
    /// The arguments for the parameters of `parent`, in terms of the parameters of the impl being
    /// checked.
    pub(crate) fn parent_args(&mut self, data: &ImplData, parent: Impl) -> Option<Substitution> {
        let mode = sinopia_ir::Mode::analysis(sinopia_ir::TypingMode::Selection);
        let environment = sinopia_rules::with_mode(&self.environment, mode);
        self.solver.impl_args(
            self.db,
            &environment,
            parent,
            data.trait_ref.instantiate_identity().substitution,
        )
    }
}
