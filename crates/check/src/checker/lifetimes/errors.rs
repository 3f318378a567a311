//! The error for a bound that fails because of lifetimes, with the code that rustc gives it.

use chalk_ir::{LifetimeOutlives, PlaceholderIndex};
use hir_def::hir::generics::{GenericParams, WherePredicate};
use hir_def::resolver::{HasResolver, LifetimeNs};
use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};
use sinopia_ir::print::{Lifetimes, Printer};
use sinopia_ir::{Bound, Generics, Impl, Ir, QuantifiedWhereClause, TyKind, WhereClause, term};
use sinopia_lower::{TyLowerer, generics, impl_data};

use super::OutlivesEnvironment;
use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

/// A bound that holds with lifetimes erased, and fails with them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RegionError {
    pub(crate) clause: QuantifiedWhereClause,
    pub(crate) kind: RegionErrorKind,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum RegionErrorKind {
    /// A type has to outlive a lifetime, and this part of that bound fails.
    TypeOutlives(WhereClause),
    /// This `'a: 'b` fails.
    LifetimeOutlives(WhereClause),
    /// The only impl that could apply needs this of its lifetimes.
    ImplMismatch(Impl, LifetimeOutlives<Ir>),
    /// The bound holds for other lifetimes than these.
    Mismatch,
    /// A `for<'a>` bound holds only for some lifetimes.
    NotGeneralEnough,
}

/// What needs a bound. rustc's code depends on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RegionOrigin {
    /// A reference type, whose referent must outlive it.
    Reference,
    /// An impl, which must meet its trait's where clauses.
    Impl,
    /// A use of any other item that has where clauses.
    Use,
}

impl<'db> Checker<'db> {
    pub(crate) fn printer_with_lifetimes(&self) -> Printer<'db> {
        self.printer().lifetimes(Lifetimes::Shown)
    }

    /// The error, if lifetimes keep `clause` from following from `assumed`.
    pub(crate) fn lifetime_error(
        &mut self,
        assumed: &OutlivesEnvironment<'_>,
        clause: QuantifiedWhereClause,
        origin: RegionOrigin,
        site: Site,
    ) -> Option<Diagnostic> {
        let error = self.region_error(assumed, clause)?;
        Some(self.region_diagnostic(error, origin, site))
    }

    pub(crate) fn region_diagnostic(
        &self,
        error: RegionError,
        origin: RegionOrigin,
        site: Site,
    ) -> Diagnostic {
        let text = |clause| self.bound_text(term::unquantified(clause));
        let bound = self.bound_text(error.clause);
        let unsatisfied = format!("the bound `{bound}` does not hold for these lifetimes");
        match error.kind {
            RegionErrorKind::TypeOutlives(unmet @ WhereClause::TypeOutlives(outlives)) => {
                let code =
                    if outlives.lifetime == term::static_lifetime() { "E0310" } else { "E0309" };
                let ty = self.printer().ty(&outlives.ty);
                Diagnostic::error(code, site, format!("the type `{ty}` may not live long enough"))
                    .help(format!("add the bound `{}`", text(unmet)))
            }
            RegionErrorKind::TypeOutlives(unmet) | RegionErrorKind::LifetimeOutlives(unmet) => {
                let code = match error.kind {
                    _ if origin == RegionOrigin::Reference => "E0491",
                    RegionErrorKind::LifetimeOutlives(_) => "E0478",
                    _ => "E0477",
                };
                Diagnostic::error(code, site, "lifetime bound not satisfied")
                    .help(format!("add the bound `{}`", text(unmet)))
            }
            RegionErrorKind::ImplMismatch(id, unmet) => {
                let error = match self.has_static_in_header(id) {
                    false => Diagnostic::error("E0803", site, unsatisfied),
                    true if origin == RegionOrigin::Impl => {
                        Diagnostic::error("E0308", site, unsatisfied)
                    }
                    true => Diagnostic::uncoded(site, unsatisfied),
                };
                let unmet = text(WhereClause::LifetimeOutlives(unmet));
                error.note_at(Site::Impl(id), format!("this impl applies only if `{unmet}`"))
            }
            RegionErrorKind::Mismatch => Diagnostic::error("E0308", site, unsatisfied),
            RegionErrorKind::NotGeneralEnough => self.not_general_enough_error(error.clause, site),
        }
    }

    fn has_static_in_header(&self, id: Impl) -> bool {
        impl_data(self.db, id).as_ref().is_some_and(|data| {
            let mut found = false;
            let header = *data.trait_ref.instantiate_identity();
            term::for_each_leaf(header, TypeFlags::LIFETIMES, |leaf, _| {
                found |= leaf == Leaf::Region
            });
            found
        })
    }

    /// The error for `clause`, which needs something to hold for all lifetimes.
    pub(crate) fn not_general_enough_error(
        &self,
        clause: QuantifiedWhereClause,
        site: Site,
    ) -> Diagnostic {
        let text = self.bound_text(clause);
        let is_param = term::self_ty_of(clause.skip_binders())
            .is_some_and(|it| matches!(it.kind(Ir), TyKind::Placeholder(_)));
        let error = match clause.skip_binders() {
            WhereClause::AliasEq(_) => {
                Diagnostic::error("E0308", site, format!("mismatched types in the bound `{text}`"))
            }
            _ if is_param => {
                let message = format!("the trait bound `{text}` is not satisfied");
                Diagnostic::error("E0277", site, message)
            }
            _ => Diagnostic::uncoded(site, format!("no impl is general enough for `{text}`")),
        };
        error.label("it holds for some lifetimes, but not for all")
    }

    /// `clause` with its lifetimes. Those that are no parameters of the item show as `'_`.
    pub(crate) fn bound_text(&self, clause: QuantifiedWhereClause) -> String {
        let declared = generics(self.db, self.def).params.len();
        let clause = rewrite(Ir, clause, TypeFlags::PLACEHOLDERS, |leaf, _| match leaf {
            Leaf::Placeholder(PlaceholderIndex { ui: Generics::UNIVERSE, idx })
                if idx >= declared =>
            {
                Some(term::arg(term::erased()))
            }
            _ => None,
        });
        self.printer_with_lifetimes().quantified_where_clause(&clause)
    }

    /// Where `bound`, one of the item's own where clauses, is written.
    pub(crate) fn where_clause_site(&self, bound: &Bound) -> Site {
        let (params, store) = GenericParams::with_store(self.db, self.def);
        let mut lowerer = TyLowerer::for_signature(self.db, self.def);
        let mut written = params.where_predicates().iter().filter(|_| bound.trait_path.is_none());
        match written.find(|it| lowerer.predicate(it).contains(bound)) {
            Some(WherePredicate::TypeBound { target, .. }) => Site::Type(self.def.into(), *target),
            Some(WherePredicate::Lifetime { target, .. })
                if let Some(LifetimeNs::LifetimeParam(id)) =
                    self.def.resolver(self.db).resolve_lifetime(&store[*target]) =>
            {
                Site::LifetimeBounds(self.def, id)
            }
            _ => Site::in_signature(self.def, bound.trait_path),
        }
    }
}
