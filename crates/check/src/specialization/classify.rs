//! Which specializations can depend on lifetimes, and why.

use std::collections::VecDeque;

use base_db::Crate;
use hir_def::TraitId;
use itertools::Itertools;
use sinopia_ir::print::{Lifetimes, param_name};
use sinopia_ir::{Impl, ImplData, QuantifiedWhereClause, WhereClause, term};
use sinopia_lower::{generics, impl_data, impls_of_trait, visible_crates};
use sinopia_rules::{elaborate, implied_outlives_bounds, is_trivially_always_applicable, parent};
use sinopia_source::Db;

use super::always_applicable::Violation;
use super::lifetimes::{complete_parent, has_static};
use crate::checker::Checker;
use crate::diagnostic::Site;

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

/// One reason for an impl's [`Class`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dependence {
    pub text: String,
    pub site: Site,
    /// An existing impl that makes the bound depend on a lifetime.
    pub witness: Option<Impl>,
    /// The bound is on a `#[rustc_unsafe_specialization_marker]` trait.
    pub is_unsafe_marker: bool,
}

/// The [`Class`] of a specializing impl, and the reasons for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Audit {
    pub parent: Impl,
    pub class: Class,
    pub reasons: Vec<Dependence>,
}

/// Classifies the impl `id`. Returns `None` if it specializes nothing. Witnesses are looked for
/// among the impls that are visible from `krate`.
#[salsa::tracked(returns(ref))]
pub fn audit(db: &dyn Db, krate: Crate, id: Impl) -> Option<Audit> {
    let (data, nearest) = (impl_data(db, id).as_ref()?, parent(db, id)?);
    // If all its ancestors are `default impl`s, it is the only impl that implements the trait for
    // its types, so dispatch has no choice to make. An unconditional impl cannot depend on
    // lifetimes.
    let Some(parent) = complete_parent(db, id).filter(|_| !is_trivially_always_applicable(db, id))
    else {
        return Some(Audit {
            parent: nearest,
            class: Class::AlwaysApplicable,
            reasons: Vec::new(),
        });
    };
    let mut checker = Checker::new(db, id.generic_def(db));
    checker.environment = sinopia_rules::param_env_with(
        db,
        checker.def,
        data.where_clauses.instantiate_identity().clone(),
    );
    let reason = |text, site| Dependence { text, site, witness: None, is_unsafe_marker: false };
    if let Some(requirement) = checker.lifetime_requirement(id, parent) {
        return Some(Audit {
            parent: nearest,
            class: Class::LifetimeDependent,
            reasons: vec![reason(format!("it {}", requirement.text), requirement.site)],
        });
    }
    let printer = checker.printer().lifetimes(Lifetimes::Shown);
    let of_bound = |clause: QuantifiedWhereClause, site, is_unsafe_marker| {
        let id = trait_of(&clause)?;
        let kind =
            if is_unsafe_marker { "an unsafe specialization marker" } else { "an ordinary trait" };
        let text = format!(
            "`{}` is a bound on {kind}, whose impls may depend on lifetimes",
            printer.quantified_where_clause(&clause)
        );
        Some(Dependence { text, site, witness: *find_witness(db, krate, id), is_unsafe_marker })
    };
    let reasons =
        checker.violations(data, Some(parent)).into_iter().filter_map(
            |violation| match violation {
                Violation::Repeated(n) if !generics(db, checker.def).params[n].is_lifetime() => {
                    let name = param_name(&generics(db, checker.def).params[n]);
                    Some(reason(
                        format!(
                            "it repeats `{name}`, and two types may differ only in their lifetimes"
                        ),
                        Site::Impl(id),
                    ))
                }
                Violation::Bound(clause, site)
                    if matches!(clause.skip_binders(), WhereClause::AliasEq(_)) =>
                {
                    Some(reason(
                        format!(
                            "`{}` compares two types, which may differ only in their lifetimes",
                            printer.quantified_where_clause(&clause)
                        ),
                        site,
                    ))
                }
                Violation::Bound(clause, site) => of_bound(clause, site, false),
                Violation::Marker(clause, site) => of_bound(clause, site, true),
                // The parent requires these too, or `lifetime_requirement` would have returned
                // them.
                Violation::Static | Violation::Repeated(_) => None,
            },
        );
    let reasons: Vec<_> = reasons.collect();
    Some(Audit {
        parent: nearest,
        class: if reasons.is_empty() { Class::AlwaysApplicable } else { Class::DependsOnTypes },
        reasons,
    })
}

fn trait_of(clause: &QuantifiedWhereClause) -> Option<TraitId> {
    match clause.skip_binders() {
        WhereClause::Implemented(trait_ref) => term::trait_of(trait_ref),
        _ => None,
    }
}

/// An impl that constrains lifetimes. The search starts with the impls of the trait `id`, and goes
/// on to those of the traits in their where clauses.
#[salsa::tracked(returns(ref))]
fn find_witness(db: &dyn Db, krate: Crate, id: TraitId) -> Option<Impl> {
    let mut seen = vec![id];
    let mut queue = VecDeque::from([id]);
    while let Some(id) = queue.pop_front() {
        // The user's crates come first: their impls make better examples than the standard
        // library's.
        for &impl_id in
            visible_crates(db, krate).iter().rev().flat_map(|it| impls_of_trait(db, *it, id))
        {
            let Some(data) = impl_data(db, impl_id).as_ref().filter(|it| it.is_complete()) else {
                continue;
            };
            if constrains_lifetimes(db, impl_id, data) {
                return Some(impl_id);
            }
            let needed: Vec<_> = data
                .where_clauses
                .instantiate_identity()
                .iter()
                .filter_map(trait_of)
                .unique()
                .filter(|it| !seen.contains(it))
                .collect();
            seen.extend(&needed);
            queue.extend(needed);
        }
    }
    None
}

/// Whether the impl has `'static` or a repeated lifetime in its header, or has an outlives bound
/// that the header does not imply.
fn constrains_lifetimes(db: &dyn Db, id: Impl, data: &ImplData) -> bool {
    let trait_args = data.trait_ref.instantiate_identity().substitution;
    let implied: Vec<_> =
        implied_outlives_bounds(db, trait_args).into_iter().map(term::unquantified).collect();
    let is_extra_outlives = |clause: &QuantifiedWhereClause| {
        matches!(
            clause.skip_binders(),
            WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_)
        ) && !implied.contains(clause)
            && term::self_ty_of(clause.skip_binders())
                .is_none_or(|it| !term::params_in(it).is_empty())
    };
    has_static(trait_args)
        || term::params_in(trait_args)
            .into_iter()
            .duplicates()
            .any(|it| generics(db, id.generic_def(db)).params[it].is_lifetime())
        || elaborate(db, data.where_clauses.instantiate_identity().clone())
            .iter()
            .any(is_extra_outlives)
}
