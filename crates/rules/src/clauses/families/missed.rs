//! Which definition dispatch misses because it cannot see lifetimes.
//!
//! These rules never change what runs. They name the definition that today's rustc would run
//! instead, so that a report can show both.

use hir_def::AssocItemId;
use sinopia_ir::{GenericArg, Impl, Owner, term};
use sinopia_source::Db;

use super::impls::for_impl;
use super::lifetimes::may_be_missed;
use crate::clauses::assembly::Assembly;
use crate::clauses::instance::RuleInstance;
use crate::logic::builder::clause;
use crate::logic::{Clause, Rule, goals};

/// Eligible-From-Impl: with lifetimes ignored, a complete impl is selected wherever it applies,
/// and so is each `default impl` above it.
///
/// ```text
/// Eligible(C, Vec<T>) :- Applies(C<T>).                       for a complete C
/// Eligible(D, Vec<T>) :- Applies(C<T>), Specializes(C, D).    and a `default impl` D
/// ```
pub(crate) fn eligible_from_impl(db: &dyn Db, id: Impl, complete: Impl) -> Option<Clause> {
    for_impl(db, complete, Rule::EligibleFromImpl, |_, instance| {
        clause(goals::eligible(id, instance.trait_ref.substitution))
            .when(goals::applies(complete, instance.params))
            .when_all((id != complete).then(|| goals::specializes(complete, id)))
    })
}

/// PassedOver-If-Missed: dispatch passes over an impl that only lifetimes keep from being selected.
///
/// ```text
/// PassedOver(I, Vec<T>) :- Applies(I<T>), Missed(I<T>), Eligible(I, Vec<T>).
/// ```
pub(crate) fn passed_over_if_missed(db: &dyn Db, id: Impl) -> Option<Clause> {
    may_be_missed(db, id).then_some(())?;
    for_impl(db, id, Rule::PassedOverIfMissed, |_, instance| {
        let args = instance.trait_ref.substitution;
        clause(goals::passed_over(id, args))
            .when(goals::applies(id, instance.params))
            .when(goals::missed(id, instance.params))
            .when(goals::eligible(id, args))
    })
}

impl Assembly<'_, '_> {
    pub(crate) fn assemble_eligible(&mut self, id: Impl, args: &[GenericArg]) {
        let is_complete = self.facts.impl_data(id).is_some_and(|it| it.is_complete());
        for complete in if is_complete { vec![id] } else { self.complete_children(id, args) } {
            self.add_instance(RuleInstance::Eligible(id, complete));
        }
    }

    /// Outranked-By-Impl: a more specific impl would supply the item in any case.
    ///
    /// ```text
    /// Outranked(I, Tr::f, args) :- Eligible(C, args), Specializes(C, I).    if C defines f
    /// ```
    pub(crate) fn assemble_outranked(&mut self, id: Impl, item: AssocItemId, args: &[GenericArg]) {
        for child in self.impls_defining(item, args) {
            if self.may_be_below(child, Owner::Impl(id)) {
                let args = term::list(args);
                self.add(Rule::OutrankedByImpl.clause_for(Owner::Impl(child), |_| {
                    clause(goals::outranked(id, item, args))
                        .when(goals::eligible(child, args))
                        .when(goals::specializes(child, id))
                }));
            }
        }
    }

    /// MissedDefinition-Unless-Outranked: the most specific definition is missed if its impl is
    /// passed over.
    ///
    /// ```text
    /// MissedDefinition(I, Tr::f, args) :- PassedOver(I, args), not { Outranked(I, Tr::f, args) }.    if I defines f
    /// ```
    pub(crate) fn assemble_missed_definition(&mut self, item: AssocItemId, args: &[GenericArg]) {
        for id in self.impls_defining(item, args) {
            let args = term::list(args);
            self.add(Rule::MissedDefinitionUnlessOutranked.clause_for(Owner::Impl(id), |_| {
                clause(goals::missed_definition(goals::impl_name(id), item, args))
                    .when(goals::passed_over(id, args))
                    .unless(goals::outranked(id, item, args))
            }));
        }
    }

    /// The impls that define `item`, and whose header may match `args`.
    fn impls_defining(&mut self, item: AssocItemId, args: &[GenericArg]) -> Vec<Impl> {
        let mut impls = self.matching_impls(item, args).map(|(_, it)| it).unwrap_or_default();
        impls.retain(|it| self.defaultness_in(Owner::Impl(*it), item).is_some());
        impls
    }
}
