//! The subset rule.

use sinopia_ir::{GenericArg, Goal, Impl, Ir, Owner, Substitution, term};
use sinopia_lower::{generics, impl_data};
use sinopia_source::Db;

use super::impls::for_impl;
use super::lifetimes::selected;
use crate::clauses::assembly::Assembly;
use crate::clauses::instance::RuleInstance;
use crate::index::ImplKind;
use crate::logic::builder::{VariableScope, clause};
use crate::logic::elaborate::{assuming, elaborate};
use crate::logic::{Clause, Rule, goals};

/// `body` for every instance of an impl's header, given its where clauses.
///
/// Lifetimes play no part in which impl is more specific, so all are taken as `'static`.
pub(crate) fn for_all_instances(
    db: &dyn Db,
    variables: &mut VariableScope,
    id: Impl,
    body: impl FnOnce(&mut VariableScope, Substitution) -> Goal,
) -> Option<Goal> {
    let data = impl_data(db, id).as_ref()?;
    Some(variables.forall(|variables| {
        let params =
            generics(db, id.generic_def(db)).params.iter().map(|it| match it.is_lifetime() {
                true => term::arg(term::static_lifetime()),
                false => variables.fresh(it.kind, sinopia_ir::print::param_name(it)),
            });
        let params: Vec<_> = params.collect();
        let goal = body(variables, data.trait_ref.subst(&params).substitution);
        assuming(variables, &elaborate(db, data.where_clauses.subst(&params)), goal)
    }))
}

/// Subset-From-Implication: the parent applies wherever the child does.
///
/// ```text
/// impl<T: Copy> Tr for Vec<T> {}   (C)
/// impl<U: Clone> Tr for U {}       (P)
///
/// Subset(C, P) :- forall<T> { if (T: Copy) { exists<U> { Vec<T> = U, Applies(P<U>) } } }.
/// ```
pub(crate) fn subset_from_implication(db: &dyn Db, child: Impl, parent: Impl) -> Option<Clause> {
    let general = impl_data(db, parent).as_ref()?;
    let implication =
        for_all_instances(db, &mut VariableScope::default(), child, |variables, header| {
            goals::some_instance_applies(
                variables,
                parent,
                general,
                generics(db, parent.generic_def(db)),
                header,
            )
        })?;
    Some(
        Rule::SubsetFromImplication.clause_for(Owner::Impl(child), |_| {
            clause(goals::subset(child, parent)).when(implication)
        }),
    )
}

/// Specializes-From-Subset: more specific means a strict subset.
///
/// ```text
/// Specializes(C, P) :- Subset(C, P), not { Subset(P, C) }.
/// ```
pub(crate) fn specializes_from_subset(child: Impl, parent: Impl) -> Clause {
    Rule::SpecializesFromSubset.clause_for(Owner::Impl(child), |_| {
        clause(goals::specializes(child, parent))
            .when(goals::subset(child, parent))
            .unless(goals::subset(parent, child))
    })
}

/// Shadowed-By-Parent: an impl under a complete one is no candidate for inference.
///
/// ```text
/// Shadowed(C) :- Specializes(C, P).        for each complete P
/// ```
pub(crate) fn shadowed_by_parent(child: Impl, parent: Impl) -> Clause {
    Rule::ShadowedByParent.clause_for(Owner::Impl(child), |_| {
        clause(goals::shadowed(child)).when(goals::specializes(child, parent))
    })
}

/// Completed-By-Child: a `default impl` only holds items for the complete impls under it. It takes
/// none away from one above it.
///
/// ```text
/// Completed(D, Vec<T>) :- Selected(C<T>), Specializes(C, D).        for each complete C
/// ```
pub(crate) fn completed_by_child(db: &dyn Db, partial: Impl, child: Impl) -> Option<Clause> {
    for_impl(db, child, Rule::CompletedByChild, |_, it| {
        clause(goals::completed(partial, it.trait_ref.substitution))
            .when(selected(db, child, it.params))
            .when(goals::specializes(child, partial))
    })
}

impl Assembly<'_, '_> {
    pub(crate) fn assemble_completed(&mut self, partial: Impl, args: &[GenericArg]) {
        let Some(data) = self.facts.impl_data(partial) else { return };
        self.assemble_exact_hypothesis(term::erase_lifetimes(goals::completed(
            partial,
            term::list(args),
        )));
        for child in self.facts.impls(data.trait_id).matching(args) {
            let is_below = self.facts.possible_parents(child.id).iter().any(|it| it.id == partial);
            if is_below && child.kind == ImplKind::Complete {
                self.add_instance(RuleInstance::Completed(partial, child.id));
            }
        }
    }

    /// Of the two directions, the headers alone rule out one for most pairs.
    pub(crate) fn assemble_subset(&mut self, child: Impl, parent: Impl) {
        let Some(data) = self.facts.impl_data(child) else { return };
        let header = data.trait_ref.identity().substitution;
        let general = self.facts.impls(data.trait_id).matching(header.as_slice(Ir));
        if general.iter().any(|it| it.id == parent) {
            self.add_instance(RuleInstance::Subset(child, parent));
        }
    }

    /// The complete impls that `child` may specialize.
    pub(crate) fn complete_parents(&mut self, child: Impl) -> Vec<Impl> {
        self.facts
            .possible_parents(child)
            .iter()
            .filter(|it| it.kind == ImplKind::Complete)
            .map(|it| it.id)
            .collect()
    }

    pub(crate) fn assemble_shadowed(&mut self, child: Impl) {
        for parent in self.complete_parents(child) {
            self.add_instance(RuleInstance::Shadowed(child, parent));
        }
    }
}
