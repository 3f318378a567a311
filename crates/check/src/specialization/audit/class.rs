//! Which specializations can depend on lifetimes, and why.

use sinopia_ir::print::{Lifetimes, param_name};
use sinopia_ir::{AliasEq, Impl, ImplData, QuantifiedWhereClause, VariableKind, WhereClause, term};
use sinopia_lower::{generics, impl_data};
use sinopia_rules::{is_trivially_always_applicable, parent, parent_of_vacuous};
use sinopia_source::Db;

use crate::checker::Checker;
use crate::diagnostic::Site;
use crate::specialization::always_applicable::Violation;
use crate::specialization::lifetimes::{complete_parent, has_static};

/// Whether lifetimes can decide that a specializing impl applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    /// No lifetime can decide whether it applies.
    AlwaysApplicable,
    /// For some types, a lifetime decides whether it applies, or would if another impl were added.
    DependsOnTypes,
    /// Its own header or where clauses constrain lifetimes.
    LifetimeDependent,
}

/// The part of an impl through which it can depend on lifetimes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// `'static`, a repeated lifetime or an outlives bound.
    Requirement,
    /// The header repeats the type parameter with this index.
    Repeated(usize),
    /// A where clause that the parent lacks, or a supertrait bound that such a clause implies.
    Bound(QuantifiedWhereClause),
}

/// One reason for an impl's [`Class`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dependence {
    pub cause: Cause,
    pub text: String,
    pub site: Site,
    /// The bound is on a `#[rustc_unsafe_specialization_marker]` trait.
    pub is_unsafe_marker: bool,
}

/// The [`Class`] of a specializing impl, and the reasons for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Classification {
    pub parent: Impl,
    pub class: Class,
    pub reasons: Vec<Dependence>,
}

/// Classifies the impl `id`. Returns `None` if it is not written to specialize another.
#[salsa::tracked(returns(ref))]
pub fn classify(db: &dyn Db, id: Impl) -> Option<Classification> {
    let data = impl_data(db, id).as_ref()?;
    let nearest = parent(db, id).or_else(|| parent_of_vacuous(db, id))?;
    let classification = |class, reasons| Some(Classification { parent: nearest, class, reasons });
    // If all its ancestors are `default impl`s, it is the only impl that implements the trait for
    // its types, so dispatch has no choice to make. An unconditional impl cannot depend on
    // lifetimes, and nor can one that applies to no type.
    let Some(parent) = complete_parent(db, id).filter(|_| !is_trivially_always_applicable(db, id))
    else {
        return classification(Class::AlwaysApplicable, Vec::new());
    };
    let mut checker = Checker::new(db, id.generic_def(db));
    checker.environment = sinopia_rules::param_env_with(
        db,
        checker.def,
        data.where_clauses.instantiate_identity().clone(),
    );
    if let Some(requirement) = checker.lifetime_requirement(id, parent) {
        let reason = Dependence {
            cause: Cause::Requirement,
            text: format!("it {}", requirement.text),
            site: requirement.site,
            is_unsafe_marker: false,
        };
        return classification(Class::LifetimeDependent, vec![reason]);
    }
    let violations = checker.violations(data, Some(parent)).into_iter();
    let reasons: Vec<_> = violations.filter_map(|it| checker.dependence(id, data, it)).collect();
    let class = if reasons.is_empty() { Class::AlwaysApplicable } else { Class::DependsOnTypes };
    classification(class, reasons)
}

impl Checker<'_> {
    /// How `violation` lets a lifetime decide whether the impl applies to some type, if it does.
    /// The impl has no [requirement on lifetimes](Checker::lifetime_requirement) of its own.
    fn dependence(&self, id: Impl, data: &ImplData, violation: Violation) -> Option<Dependence> {
        let (clause, site) = match violation {
            Violation::Static => return None,
            Violation::Repeated(n) => {
                let param = &generics(self.db, self.def).params[n];
                return matches!(param.kind, VariableKind::Ty(_)).then(|| Dependence {
                    cause: Cause::Repeated(n),
                    text: format!(
                        "it repeats `{}`, and two types may differ only in their lifetimes",
                        param_name(param)
                    ),
                    site: Site::Impl(id),
                    is_unsafe_marker: false,
                });
            }
            Violation::Bound(clause, site)
            | Violation::Marker(clause, site)
            | Violation::Unresolved(clause, site) => (clause, site),
        };
        let is_unsafe_marker = matches!(violation, Violation::Marker(..));
        let how = match clause.skip_binders() {
            _ if matches!(violation, Violation::Unresolved(..)) => {
                "is a bound on a trait that could not be resolved, whose impls may depend on lifetimes"
            }
            WhereClause::Implemented(_) if is_unsafe_marker => {
                "is a bound on an unsafe specialization marker, whose impls may depend on lifetimes"
            }
            WhereClause::Implemented(_) => {
                "is a bound on an ordinary trait, whose impls may depend on lifetimes"
            }
            WhereClause::AliasEq(equality) if self.compares_lifetimes(data, equality) => {
                "compares two types, which may differ only in their lifetimes"
            }
            _ => return None,
        };
        let bound = self.printer().lifetimes(Lifetimes::Shown).quantified_where_clause(&clause);
        let text = format!("`{bound}` {how}");
        Some(Dependence { cause: Cause::Bound(clause), text, site, is_unsafe_marker })
    }

    /// Whether `equality`, a where clause of the impl `data`, can fail because of a free lifetime.
    /// `Item = u8` cannot, and nor can an `Item = U` that only gives a value to `U`.
    fn compares_lifetimes(&self, data: &ImplData, equality: &AliasEq) -> bool {
        let params = &generics(self.db, self.def).params;
        let mut fixed = term::params_in(*data.trait_ref.instantiate_identity());
        for clause in data.where_clauses.instantiate_identity() {
            if let WhereClause::AliasEq(other) = clause.skip_binders()
                && other != equality
            {
                fixed.extend(term::params_in(other.ty));
            }
        }
        let own = term::params_in(equality.ty);
        let is_compared = |(n, param): (usize, &usize)| {
            !matches!(params[*param].kind, VariableKind::Const(_))
                && (fixed.contains(param) || own[..n].contains(param))
        };
        has_static(equality.ty)
            || term::has(&equality.ty, sinopia_engine::terms::TypeFlags::ALIASES)
            || own.iter().enumerate().any(is_compared)
    }
}
