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

/// Eligible-From-Impl: without the guard on `Missed`, a complete impl would be selected wherever it
/// applies, and so would each `default impl` above it.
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

/// EligibleButMissed-From-Impl: only lifetimes keep the impl from being selected.
///
/// ```text
/// EligibleButMissed(I, Vec<T>) :- Applies(I<T>), Missed(I<T>), Eligible(I, Vec<T>).
/// ```
pub(crate) fn eligible_but_missed_from_impl(db: &dyn Db, id: Impl) -> Option<Clause> {
    may_be_missed(db, id).then_some(())?;
    for_impl(db, id, Rule::EligibleButMissedFromImpl, |_, instance| {
        let args = instance.trait_ref.substitution;
        clause(goals::eligible_but_missed(id, args))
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

    /// OverriddenIfEligible-By-Impl: a more specific impl would supply the item in any case.
    ///
    /// ```text
    /// OverriddenIfEligible(I, Tr::f, args) :- Eligible(C, args), Specializes(C, I).    if C defines f
    /// ```
    pub(crate) fn assemble_overridden_if_eligible(
        &mut self,
        id: Impl,
        item: AssocItemId,
        args: &[GenericArg],
    ) {
        let impls = self.matching_impls(item, args).map(|(_, it)| it).unwrap_or_default();
        let args = term::list(args);
        for child in impls {
            let owner = Owner::Impl(child);
            if self.may_be_below(child, Owner::Impl(id))
                && self.defaultness_in(owner, item).is_some()
            {
                self.add(Rule::OverriddenIfEligibleByImpl.clause_for(owner, |_| {
                    clause(goals::overridden_if_eligible(id, item, args))
                        .when(goals::eligible(child, args))
                        .when(goals::specializes(child, id))
                }));
            }
        }
    }

    /// MissedDefinition-From-Impl: the most specific eligible definition is missed if its impl is.
    ///
    /// ```text
    /// MissedDefinition(I, Tr::f, args) :-        if I defines f
    ///     EligibleButMissed(I, args), not { OverriddenIfEligible(I, Tr::f, args) }.
    /// ```
    pub(crate) fn assemble_missed_definition(
        &mut self,
        id: Impl,
        item: AssocItemId,
        args: &[GenericArg],
    ) {
        let (owner, args) = (Owner::Impl(id), term::list(args));
        if self.defaultness_in(owner, item).is_some() {
            self.add(Rule::MissedDefinitionFromImpl.clause_for(owner, |_| {
                clause(goals::missed_definition(id, item, args))
                    .when(goals::eligible_but_missed(id, args))
                    .unless(goals::overridden_if_eligible(id, item, args))
            }));
        }
    }
}
