//! Which specializations can depend on lifetimes, and why.

use base_db::Crate;
use hir_def::TraitId;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::{Lifetimes, param_name};
use sinopia_ir::{
    AliasEq, Impl, ImplData, Ir, QuantifiedWhereClause, TraitSpecializationKind, VariableKind,
    WhereClause, term,
};
use sinopia_lower::{
    generics, impl_data, impls_of_trait, locate, predicates, trait_data, visible_crates,
};
use sinopia_rules::{elaborate, is_trivially_always_applicable, parent, parent_of_vacuous};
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
    let mut reasons: Vec<_> =
        violations.filter_map(|it| checker.dependence(id, data, it)).collect();
    reasons.extend(checker.unkept_promises(id, data, parent));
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

    /// The bounds of the impl that `parent` lacks, and that are on a specialization trait with an
    /// impl that may depend on lifetimes after all.
    fn unkept_promises(&mut self, id: Impl, data: &ImplData, parent: Impl) -> Vec<Dependence> {
        let (db, krate) = (self.db, id.krate(self.db));
        let of_parent = self.parent_args(data, parent).zip(impl_data(db, parent).as_ref());
        let assumed = of_parent.map(|(args, parent)| {
            elaborate(db, parent.where_clauses.instantiate(term::forget_rigid(args).as_slice(Ir)))
        });
        let assumed = term::erase_lifetimes(assumed.unwrap_or_default());
        let printer = self.printer().lifetimes(Lifetimes::Shown);
        let reasons = predicates(db, self.def).iter().filter_map(|bound| {
            let clause = *bound.clause.instantiate_identity();
            let trait_id = specialization_trait(db, &clause)?;
            (term::has(&clause, TypeFlags::PLACEHOLDERS) && !assumed.contains(&term::erase_lifetimes(clause))).then_some(())?;
            let culprit = (*conditional_impl(db, krate, trait_id))?;
            Some(Dependence {
                cause: Cause::Bound(clause),
                text: format!(
                    "`{}` is a bound on a specialization trait, but it can rest on `{}`, which may depend on lifetimes",
                    printer.quantified_where_clause(&clause),
                    locate::impl_text(db, culprit)
                ),
                site: Site::in_signature(self.def, bound.trait_path),
                is_unsafe_marker: false,
            })
        });
        reasons.collect()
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
            || term::has(&equality.ty, TypeFlags::ALIASES)
            || own.iter().enumerate().any(is_compared)
    }
}

/// The trait of `clause`, if it is a `#[rustc_specialization_trait]` that has written impls.
fn specialization_trait(db: &dyn Db, clause: &QuantifiedWhereClause) -> Option<TraitId> {
    let WhereClause::Implemented(trait_ref) = clause.skip_binders() else { return None };
    term::trait_of(trait_ref).filter(|id| {
        let data = trait_data(db, *id);
        data.specialization_kind == TraitSpecializationKind::AlwaysApplicable
            && data.builtin.is_none()
    })
}

/// An impl that may depend on lifetimes, of the specialization trait `id` or of one that its impls
/// need. `min_specialization` lets such an impl have a bound on an unsafe marker.
#[salsa::tracked(returns(ref))]
fn conditional_impl(db: &dyn Db, krate: Crate, id: TraitId) -> Option<Impl> {
    let (mut traits, mut next) = (vec![id], 0);
    while let Some(&trait_id) = traits.get(next) {
        next += 1;
        for &id in visible_crates(db, krate).iter().flat_map(|it| impls_of_trait(db, *it, trait_id))
        {
            let data = impl_data(db, id).as_ref().filter(|it| it.is_complete());
            let Some(data) = data.filter(|_| !is_trivially_always_applicable(db, id)) else {
                continue;
            };
            if !Checker::new(db, id.generic_def(db)).violations(data, None).is_empty() {
                return Some(id);
            }
            for needed in data
                .where_clauses
                .instantiate_identity()
                .iter()
                .filter_map(|it| specialization_trait(db, it))
            {
                if !traits.contains(&needed) {
                    traits.push(needed);
                }
            }
        }
    }
    None
}
