//! Outlives bounds in the signatures of items.
//!
//! The other checks erase lifetimes. In a signature every lifetime is named, so the solver can tell
//! whether one outlives another without region inference.

use hir_def::GenericDefId;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Ir, Mode, QuantifiedWhereClause, Ty, TyKind, TypingMode, WhereClause, term};
use sinopia_lower::goal::UserGoal;
use sinopia_lower::{all_predicates, impl_self_ty, parent_of};
use sinopia_rules::{UserQuery, goals, implied_outlives_bounds, outlives_components};

use super::Checker;
use crate::diagnostic::{Diagnostic, Site};

pub(crate) fn is_outlives(clause: &WhereClause) -> bool {
    matches!(clause, WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_))
}

impl Checker<'_> {
    /// The where clauses that the item may assume: its own, and those of its trait or impl.
    pub(crate) fn caller_bounds(&self) -> Vec<QuantifiedWhereClause> {
        all_predicates(self.db, self.def)
            .iter()
            .map(|it| *it.clause.instantiate_identity())
            .collect()
    }

    /// Whether `goal` is certain not to follow from `assumptions`. Lifetimes are not erased.
    pub(crate) fn is_refuted(
        &mut self,
        typing_mode: TypingMode,
        assumptions: Vec<QuantifiedWhereClause>,
        goal: QuantifiedWhereClause,
    ) -> bool {
        let is_known =
            !term::has(&assumptions, TypeFlags::ERRORS) && !term::has(&goal, TypeFlags::ERRORS);
        let (mode, goal) = (Mode::analysis(typing_mode), UserGoal::Holds(goal));
        is_known
            && self
                .solver
                .solve(&UserQuery::assuming(self.db, mode, self.def, assumptions, goal).query)
                .is_no()
    }

    /// The first component of the outlives bound `clause` that does not follow from `assumptions`.
    pub(crate) fn unmet_outlives(
        &mut self,
        assumptions: &[QuantifiedWhereClause],
        clause: WhereClause,
    ) -> Option<WhereClause> {
        // As in rustc, lifetimes are checked only if the item has no other error.
        if !self.diagnostics.is_empty()
            || term::has(&clause, TypeFlags::ESCAPING | TypeFlags::ERRORS)
            || self.may_have_implied_bounds(assumptions)
        {
            return None;
        }
        let parts: Vec<_> = match clause {
            WhereClause::TypeOutlives(outlives) => {
                let parts = outlives_components(outlives.ty).into_iter();
                parts.filter_map(|part| goals::outlives(part, outlives.lifetime)).collect()
            }
            other => vec![other],
        };
        let mut parts = parts.into_iter();
        parts.find(|part| {
            self.is_refuted(TypingMode::Lifetimes, assumptions.to_vec(), term::unquantified(*part))
        })
    }

    /// Whether the item may have implied bounds that are not known here. That is so if its header,
    /// its signature or an outlives bound among `assumptions` has a projection or an unknown type.
    fn may_have_implied_bounds(&self, assumptions: &[QuantifiedWhereClause]) -> bool {
        let unknown = TypeFlags::ALIASES | TypeFlags::ERRORS;
        let in_header = match parent_of(self.db, self.def).unwrap_or(self.def) {
            GenericDefId::ImplId(id) => {
                let data = sinopia_lower::impl_data(self.db, sinopia_ir::Impl::Written(id));
                data.as_ref()
                    .is_some_and(|it| term::has(it.trait_ref.instantiate_identity(), unknown))
                    || impl_self_ty(self.db, id)
                        .as_ref()
                        .is_none_or(|it| term::has(it.instantiate_identity(), unknown))
            }
            _ => false,
        };
        let in_signature = matches!(self.def, GenericDefId::FunctionId(id)
            if term::has(sinopia_lower::fn_sig(self.db, id).instantiate_identity(), unknown));
        in_header
            || in_signature
            || assumptions.iter().any(|it| is_outlives(it.skip_binders()) && term::has(it, unknown))
    }

    /// The error, if the outlives bound `clause` is certain not to hold.
    pub(crate) fn outlives_error(&mut self, clause: WhereClause, site: Site) -> Option<Diagnostic> {
        let code = if matches!(clause, WhereClause::TypeOutlives(_)) { "E0477" } else { "E0478" };
        let unmet = self.unmet_outlives(&self.caller_bounds(), clause)?;
        Some(self.unmet_outlives_error(unmet, code, site))
    }

    /// Checks the outlives bounds that `ty` needs to be well-formed, such as `T: 'a` for `&'a T`. A
    /// struct, an enum or a union infers such bounds from its fields, so there only those that
    /// require `'static` are checked.
    pub(crate) fn check_outlives_in(&mut self, ty: Ty, site: Site) {
        let is_inferred = |bound: &WhereClause| match bound {
            _ if !matches!(self.def, GenericDefId::AdtId(_)) => false,
            WhereClause::TypeOutlives(outlives) => outlives.lifetime != term::static_lifetime(),
            WhereClause::LifetimeOutlives(outlives) => outlives.b != term::static_lifetime(),
            WhereClause::Implemented(_) | WhereClause::AliasEq(_) => true,
        };
        let mut needed = implied_outlives_bounds(self.db, term::list([ty]));
        needed.retain(|it| !is_inferred(it));
        let unmet =
            needed.into_iter().find_map(|it| self.unmet_outlives(&self.caller_bounds(), it));
        if let Some(unmet) = unmet {
            let code = if matches!(ty.kind(Ir), TyKind::Adt(..)) { "E0478" } else { "E0491" };
            self.report(self.unmet_outlives_error(unmet, code, site));
        }
    }

    /// The error for the bound `unmet`. `code` is used for `'a: 'b`; `T: 'a` is always E0309 or
    /// E0310.
    fn unmet_outlives_error(
        &self,
        unmet: WhereClause,
        code: &'static str,
        site: Site,
    ) -> Diagnostic {
        let bound = self.printer().where_clause(&unmet);
        let (code, message) = match unmet {
            WhereClause::TypeOutlives(outlives) => (
                if outlives.lifetime == term::static_lifetime() { "E0310" } else { "E0309" },
                format!("the type `{}` may not live long enough", self.printer().ty(&outlives.ty)),
            ),
            _ => (code, "lifetime bound not satisfied".to_owned()),
        };
        Diagnostic::error(code, site, message).help(format!("add the bound `{bound}`"))
    }
}
