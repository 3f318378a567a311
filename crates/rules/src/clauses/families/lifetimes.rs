//! RFC 1210's algorithm for ignoring lifetimes in dispatch.
//!
//! Code generation sees no lifetimes. So a child is selected only if it can be proved to apply from
//! its parent's header and where clauses and from well-formedness, with all other lifetimes
//! distinct.

use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    DomainGoal, GenericArg, Impl, Ir, Owner, Substitution, TraitRef, TypingMode, WhereClause, term,
};
use sinopia_lower::impl_data;
use sinopia_source::{Db, Gate, has_gate};

use super::impls::for_impl;
use crate::clauses::assembly::{Assembly, AssemblyResult, expect_impl};
use crate::clauses::guarantees::{guaranteed_bounds, under_guarantees, with_fresh_lifetimes};
use crate::clauses::instance::RuleInstance;
use crate::index::{ImplKind, is_trivially_always_applicable, possible_parents};
use crate::logic::builder::clause;
use crate::logic::environment::{head, hypotheses};
use crate::logic::{Clause, Rule, goals};

/// Whether dispatch may pass over the impl even though it applies.
///
/// That never happens under `min_specialization`, where dispatch erases lifetimes and a check on
/// impls makes that sound.
pub(crate) fn may_be_missed(db: &dyn Db, id: Impl) -> bool {
    has_gate(db, id.krate(db), Gate::Specialization) && is_conditional_child(db, id)
}

/// Whether the impl may have a complete parent, and either lifetimes could decide whether it
/// applies, or it is a `default impl`, which needs a complete impl below it.
#[salsa::tracked(returns(copy))]
fn is_conditional_child(db: &dyn Db, id: Impl) -> bool {
    let is_default_impl = impl_data(db, id).as_ref().is_some_and(|it| it.is_default_impl);
    (is_default_impl || !is_trivially_always_applicable(db, id))
        && possible_parents(db, id).iter().any(|it| it.kind == ImplKind::Complete)
}

/// The goal that dispatch may rely on an impl.
pub(crate) fn selected(db: &dyn Db, id: Impl, params: Substitution) -> TraitRef {
    if may_be_missed(db, id) { goals::selected(id, params) } else { goals::applies(id, params) }
}

/// Selected-Unless-Missed: dispatch selects an impl that applies, unless that depends on lifetimes.
///
/// ```text
/// Selected(C<T>) :- Applies(C<T>), not { Missed(C<T>) }.
/// Selected(D<T>) :- Applies(D<T>), Completed(D, Vec<T>), not { Missed(D<T>) }.     a `default impl`
/// ```
pub(crate) fn selected_unless_missed(db: &dyn Db, id: Impl) -> Option<Clause> {
    may_be_missed(db, id).then_some(())?;
    for_impl(db, id, Rule::SelectedUnlessMissed, |_, instance| {
        clause(goals::selected(id, instance.params))
            .when(goals::applies(id, instance.params))
            .when_all(
                instance
                    .data
                    .is_default_impl
                    .then(|| goals::completed(id, instance.trait_ref.substitution)),
            )
            .unless(goals::missed(id, instance.params))
    })
}

/// Missed-Unless-Provable: a child is missed if it needs more of lifetimes than some complete
/// ancestor guarantees.
///
/// ```text
/// Missed(C<T>) :- Specializes(C, P), not { Provable(C, P, Vec<T>) }.        for each complete P
/// ```
pub(crate) fn missed_unless_provable(db: &dyn Db, child: Impl, parent: Impl) -> Option<Clause> {
    may_be_missed(db, child).then_some(())?;
    for_impl(db, child, Rule::MissedUnlessProvable, |_, instance| {
        clause(goals::missed(child, instance.params))
            .when(goals::specializes(child, parent))
            .unless(goals::provable(child, parent, instance.trait_ref.substitution))
    })
}

impl Assembly<'_, '_> {
    /// An impl is not missed in the overlap check, in rustc's dispatch, for types that can hold no
    /// lifetime, or inside its own items.
    pub(crate) fn assemble_missed(&mut self, instance: &GenericArg) {
        let child = expect_impl(instance);
        let Some((_, params)) = term::as_owner(instance) else { return };
        let Some(data) = self.facts.impl_data(child) else { return };
        let may_hide_lifetimes = TypeFlags::LIFETIMES
            | TypeFlags::PLACEHOLDERS
            | TypeFlags::VARIABLES
            | TypeFlags::ALIASES;
        let running = DomainGoal::Holds(WhereClause::Implemented(goals::selected(
            child,
            term::erase_lifetimes(params),
        )));
        if matches!(self.mode.typing_mode, TypingMode::Coherence | TypingMode::Erased)
            || !term::has(&data.trait_ref.instantiate(params.as_slice(Ir)), may_hide_lifetimes)
            || hypotheses(self.environment()).iter().any(|it| *head(it) == running)
        {
            return;
        }
        for parent in self.complete_parents(child) {
            self.add_instance(RuleInstance::Missed(child, parent));
        }
    }

    /// Provable-From-Parent: the child applies for all choices of lifetimes that the parent allows.
    ///
    /// ```text
    /// Provable(C, P, args) :- MostGeneral(P, X, Y, args), Follows(C, X, Y).
    /// ```
    pub(crate) fn assemble_provable(
        &mut self,
        goal: TraitRef,
        child: Impl,
        parent: Impl,
        args: &[GenericArg],
    ) {
        self.add(Rule::ProvableFromParent.clause_for(Owner::Impl(child), |variables| {
            let answer = ["X", "Y"].map(|name| variables.fresh(term::TYPE, name));
            clause(goal)
                .when(goals::most_general(parent, answer, term::list(args)))
                .when(goals::follows(child, answer))
        }));
    }

    /// MostGeneral-From-Parent: two lifetimes of the trait's arguments are known to be the same only
    /// if the parent's header or an equality bound makes them so.
    ///
    /// ```text
    /// impl<A, I: Iterator<Item = A>> Tr<I> for A {}     (P)
    ///
    /// MostGeneral(P, P<A, I>, Tr<&'a u8, Iter<'b, u8>>, &u8, Iter<u8>) :- &'a u8 = A, Iter<'b, u8> = I, I::Item = A.
    /// ```
    pub(crate) fn assemble_most_general(&mut self, parent: Impl, args: Substitution) {
        let facts = &mut self.facts;
        let Some(data) = facts.impl_data(parent) else { return };
        let rule = Rule::MostGeneralFromParent.clause_for(Owner::Impl(parent), |variables| {
            let params = variables.fresh_for_params(&facts.impl_generics(parent).params);
            let general = with_fresh_lifetimes(facts, variables, args);
            let header = data.trait_ref.instantiate(params.as_slice(Ir)).substitution;
            let bounds = guaranteed_bounds(facts, data, params, general);
            let equalities =
                bounds.iter().filter(|it| matches!(it.skip_binders(), WhereClause::AliasEq(_)));
            let answer = [
                goals::impl_term(parent, params),
                term::owner(Owner::Trait(data.trait_id), general),
            ];
            clause(goals::most_general(parent, answer, args))
                .when_all(goals::all_equal(general, header))
                .when_all(equalities.map(goals::holds))
        });
        self.add(rule);
    }

    /// Follows-From-Guarantees: the child applies whatever the remaining lifetimes are, given the
    /// parent's where clauses and that the types are well-formed.
    ///
    /// ```text
    /// impl<T: 'static> Tr for T {}     (P)
    ///
    /// Follows(C, P<&'x u8>, Tr<&'x u8>) :-
    ///     forall<'a> { if ('a: 'static) { exists<..> { &'a u8 = <C's header>, Applies(C<..>) } } }.
    /// ```
    pub(crate) fn assemble_follows(
        &mut self,
        goal: TraitRef,
        child: Impl,
        answer: [GenericArg; 2],
    ) -> AssemblyResult {
        let facts = &mut self.facts;
        let Some(data) = facts.impl_data(child) else { return Ok(()) };
        let generics = facts.impl_generics(child);
        let mut is_known = true;
        let rule = Rule::FollowsFromGuarantees.clause_for(Owner::Impl(child), |variables| {
            let applies = under_guarantees(facts, variables, answer, |variables, args| {
                goals::some_instance_applies(variables, child, data, generics, args)
            });
            is_known = applies.is_some();
            clause(goal).when_all(applies)
        });
        // The engine asks again once `MostGeneral` has given its answer.
        is_known.then(|| self.add(rule)).ok_or(MaybeCause::FLOUNDERED)
    }
}
