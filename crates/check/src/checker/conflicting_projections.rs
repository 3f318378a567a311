//! Where clauses that give one associated type two values: E0284.
//!
//! Such an item is an error only once something needs that type, as in rustc.

use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{AliasEq, DomainGoal, Ir, QuantifiedWhereClause, WhereClause, term};
use sinopia_rules::goals;

use super::Checker;
use crate::diagnostic::{Diagnostic, Site};

impl Checker<'_> {
    /// The error, if `clause` equates an associated type with one type, and a where clause in the
    /// environment equates it with another.
    pub(crate) fn conflicting_projection_error(
        &mut self,
        clause: QuantifiedWhereClause,
        site: Site,
    ) -> Option<Diagnostic> {
        let WhereClause::AliasEq(wanted) = clause.skip_binders() else { return None };
        let wanted = term::erase_lifetimes(*wanted);
        let mut hypotheses = self.environment.clauses.iter(Ir).filter_map(|hypothesis| {
            let DomainGoal::Normalize(normalize) = hypothesis.data(Ir).0.skip_binders().consequence
            else {
                return None;
            };
            Some(term::erase_lifetimes(AliasEq { alias: normalize.alias, ty: normalize.ty }))
        });
        let other = hypotheses.find(|it| it.alias == wanted.alias && it.ty != wanted.ty)?;
        let clause = self.for_solver(clause);
        // The two values may be the same once they are normalized.
        if term::has(&vec![wanted, other], TypeFlags::ERRORS | TypeFlags::ESCAPING)
            || self.solver.holds(&self.environment, goals::holds(&clause)).maybe_cause()
                != MaybeCause::SEVERAL
        {
            return None;
        }
        let text = |it| {
            self.printer().quantified_where_clause(&term::unquantified(WhereClause::AliasEq(it)))
        };
        let message = format!("type annotations needed: cannot satisfy `{}`", text(wanted));
        let note = format!("the where clauses also say `{}`", text(other));
        Some(Diagnostic::error("E0284", site, message).note(note))
    }
}
