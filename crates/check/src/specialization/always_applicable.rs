//! `min_specialization`: a specializing impl must apply whatever the lifetimes are.

use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::{Lifetimes, param_name, trait_name};
use sinopia_ir::{
    GenericArg, Impl, ImplData, Ir, Owner, QuantifiedWhereClause, TraitSpecializationKind,
    WhereClause, term,
};
use sinopia_lower::{assoc_items, generics, impl_data, predicates, trait_data};
use sinopia_rules::{WfObligation, elaborate, implied_outlives_bounds, parent, wf_obligations};
use sinopia_source::Gate;

use super::lifetimes::has_static;
use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

/// Something that an impl specializes on, and that may depend on lifetimes.
#[derive(Clone, Copy)]
pub(super) enum Violation {
    /// The impl has `'static` where its parent has a parameter.
    Static,
    /// The impl repeats its parameter with this index, where its parent has independent parameters.
    Repeated(usize),
    /// The impl has a bound that its parent lacks, and that is not on a specialization trait.
    Bound(QuantifiedWhereClause, Site),
    /// A bound on a `#[rustc_unsafe_specialization_marker]` trait. `min_specialization` allows it,
    /// although it may depend on lifetimes.
    Marker(QuantifiedWhereClause, Site),
    /// A bound on a trait that could not be resolved.
    Unresolved(QuantifiedWhereClause, Site),
}

impl Checker<'_> {
    /// Checks an impl that specializes another, or that implements a
    /// `#[rustc_specialization_trait]`.
    pub(super) fn check_always_applicable(&mut self, id: Impl, data: &ImplData) {
        let parent = parent(self.db, id);
        let is_specialization_trait = trait_data(self.db, data.trait_id).specialization_kind
            == TraitSpecializationKind::AlwaysApplicable;
        if !self.has_gate(Gate::MinSpecialization) {
            if is_specialization_trait && trait_data(self.db, data.trait_id).builtin.is_none() {
                self.report(Diagnostic::uncoded(
                    Site::Impl(id),
                    "implementing `rustc_specialization_trait` traits is unstable",
                ));
            }
            return;
        }
        if parent.is_none() && !is_specialization_trait {
            return;
        }
        if let Some(parent) =
            parent.filter(|_| assoc_items(self.db, Owner::Impl(id)).list.is_empty())
        {
            let error = Diagnostic::uncoded(
                Site::Impl(id),
                "specialization impl does not specialize any associated items",
            );
            self.report(error.label_at(Site::Impl(parent), "it specializes this impl"));
        }
        let printer = self.printer().lifetimes(Lifetimes::Shown);
        let mut violations = self.violations(data, parent);
        // rustc reports only the first repeated parameter.
        violations
            .dedup_by(|a, b| matches!((a, b), (Violation::Repeated(_), Violation::Repeated(_))));
        for violation in violations {
            let (site, message) = match violation {
                Violation::Marker(..) | Violation::Unresolved(..) => continue,
                Violation::Static => {
                    (Site::Impl(id), "cannot specialize on the `'static` lifetime".to_owned())
                }
                Violation::Repeated(n) => (
                    Site::Impl(id),
                    format!(
                        "specializing impl repeats parameter `{}`",
                        param_name(&generics(self.db, self.def).params[n])
                    ),
                ),
                Violation::Bound(clause, site) => (
                    site,
                    format!("cannot specialize on `{}`", printer.quantified_where_clause(&clause)),
                ),
            };
            let error = Diagnostic::error("not_always_applicable", site, message);
            let error = match parent {
                Some(parent) => error.label_at(Site::Impl(parent), "the impl that it specializes"),
                None => error.note(format!(
                    "`{}` is a `rustc_specialization_trait`, so others may specialize on it",
                    trait_name(self.db, data.trait_id)
                )),
            };
            self.report(error.note("under `min_specialization`, whether an impl applies must never depend on a lifetime"));
        }
    }

    /// The ways in which the impl is more specific than `parent` that may depend on lifetimes.
    /// Without a parent, it is compared with a blanket impl that has no bounds.
    pub(super) fn violations(&mut self, data: &ImplData, parent: Option<Impl>) -> Vec<Violation> {
        let db = self.db;
        let trait_args = data.trait_ref.instantiate_identity().substitution;
        let (args, mut assumptions) = match parent
            .and_then(|it| Some((it, impl_data(db, it).as_ref()?)))
        {
            None => (trait_args.as_slice(Ir).to_vec(), Vec::new()),
            Some((parent, parent_data)) => {
                let Some(params) = self.parent_args(data, parent).map(term::forget_rigid) else {
                    return Vec::new();
                };
                (
                    undetermined_args(parent_data, params.as_slice(Ir)),
                    parent_data.where_clauses.instantiate(params.as_slice(Ir)),
                )
            }
        };
        let mut violations = Vec::new();
        violations.extend(has_static(args.clone()).then_some(Violation::Static));
        violations.extend(term::params_in(args).into_iter().duplicates().map(Violation::Repeated));

        let specialization_kind = |clause: &QuantifiedWhereClause| match clause.skip_binders() {
            WhereClause::Implemented(trait_ref) => {
                term::trait_of(trait_ref).map(|id| trait_data(db, id).specialization_kind)
            }
            _ => Some(TraitSpecializationKind::Ordinary),
        };
        let own = elaborate(db, data.where_clauses.instantiate_identity().clone());
        assumptions.extend(own.iter().filter(|clause| {
            specialization_kind(clause) == Some(TraitSpecializationKind::AlwaysApplicable)
        }));
        assumptions
            .extend(implied_outlives_bounds(db, trait_args).into_iter().map(term::unquantified));
        let mut seen = FxHashSet::default();
        assumptions.extend(
            trait_args
                .type_parameters(Ir)
                .flat_map(|it| wf_obligations(db, it, &mut seen))
                .filter_map(|obligation| match obligation {
                    WfObligation::Bound { clause, .. } => Some(clause),
                    WfObligation::Sized(_) | WfObligation::Object(_) => None,
                }),
        );
        let assumptions: Vec<_> = elaborate(db, assumptions)
            .into_iter()
            .flat_map(|it| [it, self.normalized_bound(it)])
            .collect();

        let mut reported = Vec::new();
        for bound in predicates(db, self.def) {
            let site = Site::in_signature(self.def, bound.trait_path);
            for clause in elaborate(db, [*bound.clause.instantiate_identity()]) {
                let is_new = term::has(&clause, TypeFlags::PLACEHOLDERS)
                    && !assumptions.contains(&clause)
                    && !reported.contains(&clause);
                if !is_new || assumptions.contains(&self.normalized_bound(clause)) {
                    continue;
                }
                reported.push(clause);
                match specialization_kind(&clause) {
                    Some(TraitSpecializationKind::UnsafeMarker) => {
                        violations.push(Violation::Marker(clause, site))
                    }
                    Some(TraitSpecializationKind::Ordinary) => {
                        violations.push(Violation::Bound(clause, site));
                        break;
                    }
                    None => violations.push(Violation::Unresolved(clause, site)),
                    Some(TraitSpecializationKind::AlwaysApplicable) => {}
                }
            }
        }
        violations
    }

    /// A trait bound with its projections normalized, so that two spellings of it compare equal.
    fn normalized_bound(&mut self, clause: QuantifiedWhereClause) -> QuantifiedWhereClause {
        match clause.skip_binders() {
            WhereClause::Implemented(_) => {
                self.solver.normalize(&self.environment, clause).map_or(clause, term::forget_rigid)
            }
            _ => clause,
        }
    }
}

/// Those of `args` whose parameters are not determined by an associated type equality among the
/// where clauses of the impl `data`.
fn undetermined_args(data: &ImplData, args: &[GenericArg]) -> Vec<GenericArg> {
    let (mut inputs, mut determined) = (Vec::new(), Vec::new());
    for clause in data.where_clauses.instantiate_identity() {
        if let WhereClause::AliasEq(equality) = clause.skip_binders() {
            inputs.extend(term::params_in(equality.alias));
            determined.extend(
                term::constrained_params(equality.ty).into_iter().filter(|it| !inputs.contains(it)),
            );
            inputs.extend(term::params_in(equality.ty));
        }
    }
    args.iter().enumerate().filter(|(n, _)| !determined.contains(n)).map(|(_, it)| *it).collect()
}
