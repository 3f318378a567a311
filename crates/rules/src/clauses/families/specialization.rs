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
use crate::logic::outlives::implied_outlives_bounds;
use crate::logic::{Clause, Rule, goals};

/// What becomes of an impl's lifetime parameters when it is compared with another impl.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Regions {
    /// All are taken as `'static`. Lifetimes play no part in which impl is more specific.
    Ignored,
    /// Each stands for any lifetime that the impl's header and where clauses allow.
    Checked,
}

/// The goal that `body` holds for all trait arguments to which the impl applies.
pub(crate) fn for_all_instances(
    db: &dyn Db,
    variables: &mut VariableScope,
    (id, regions): (Impl, Regions),
    body: impl FnOnce(&mut VariableScope, Substitution) -> Goal,
) -> Option<Goal> {
    let data = impl_data(db, id).as_ref()?;
    Some(variables.forall(|variables| {
        let params = generics(db, id.generic_def(db)).params.iter().map(|param| match regions {
            Regions::Ignored if param.is_lifetime() => term::arg(term::static_lifetime()),
            _ => variables.fresh(param.kind, sinopia_ir::print::param_name(param)),
        });
        let params: Vec<_> = params.collect();
        let header = data.trait_ref.instantiate(&params).substitution;
        let mut known = data.where_clauses.instantiate(&params);
        if regions == Regions::Checked {
            known.extend(implied_outlives_bounds(db, header).into_iter().map(term::unquantified));
        }
        let goal = body(variables, header);
        assuming(variables, &elaborate(db, known), goal)
    }))
}

/// The goal that `parent` applies wherever `child` does.
fn applies_wherever(db: &dyn Db, child: Impl, parent: Impl, regions: Regions) -> Option<Goal> {
    let (data, generics) = (impl_data(db, parent).as_ref()?, generics(db, parent.generic_def(db)));
    for_all_instances(db, &mut VariableScope::default(), (child, regions), |variables, header| {
        goals::some_instance_applies(variables, parent, data, generics, header)
    })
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
    let implication = applies_wherever(db, child, parent, Regions::Ignored)?;
    Some(
        Rule::SubsetFromImplication.clause_for(Owner::Impl(child), |_| {
            clause(goals::subset(child, parent)).when(implication)
        }),
    )
}

/// Implies-With-Lifetimes: the subset rule again, now with lifetimes. A child inherits code that
/// relies on its parent's lifetime conditions, so it must have them too.
///
/// ```text
/// impl<'a> Tr for &'a str {}       (C)
/// impl<U: 'static> Tr for U {}     (P)
///
/// Implies(C, P) :- forall<'a> { exists<U> { &'a str = U, Applies(P<U>) } }.
/// ```
pub(crate) fn implies_with_lifetimes(db: &dyn Db, child: Impl, parent: Impl) -> Option<Clause> {
    let implication = applies_wherever(db, child, parent, Regions::Checked)?;
    Some(Rule::ImpliesWithLifetimes.clause_for(Owner::Impl(child), |_| {
        clause(goals::implies(child, parent)).when(implication)
    }))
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

/// Shadowed-By-Parent: an impl that specializes a complete one is no candidate for inference.
///
/// ```text
/// Shadowed(C) :- Specializes(C, P).        for each complete P
/// ```
pub(crate) fn shadowed_by_parent(child: Impl, parent: Impl) -> Clause {
    Rule::ShadowedByParent.clause_for(Owner::Impl(child), |_| {
        clause(goals::shadowed(child)).when(goals::specializes(child, parent))
    })
}

/// Completed-By-Child: a `default impl` provides items only for the complete impls below it. It
/// never overrides an item for a type that only an impl above it covers.
///
/// ```text
/// Completed(D, Vec<T>) :- Selected(C<T>), Specializes(C, D).        for each complete C
/// ```
pub(crate) fn completed_by_child(db: &dyn Db, default_impl: Impl, child: Impl) -> Option<Clause> {
    for_impl(db, child, Rule::CompletedByChild, |_, instance| {
        clause(goals::completed(default_impl, instance.trait_ref.substitution))
            .when(selected(db, child, instance.params))
            .when(goals::specializes(child, default_impl))
    })
}

impl Assembly<'_, '_> {
    pub(crate) fn assemble_completed(&mut self, default_impl: Impl, args: &[GenericArg]) {
        let goal = goals::completed(default_impl, term::list(args));
        self.assemble_exact_hypothesis(term::erase_lifetimes(goal));
        for child in self.complete_children(default_impl, args) {
            self.add_instance(RuleInstance::Completed(default_impl, child));
        }
    }

    /// The complete impls that may specialize `parent`, and whose header may match `args`.
    pub(crate) fn complete_children(&mut self, parent: Impl, args: &[GenericArg]) -> Vec<Impl> {
        let Some(data) = self.facts.impl_data(parent) else { return Vec::new() };
        let matching = self.facts.impls_matching(data.trait_id, args).into_iter();
        let complete = matching.filter(|it| it.kind == ImplKind::Complete).map(|it| it.id);
        complete.filter(|it| self.may_be_below(*it, Owner::Impl(parent))).collect()
    }

    /// Whether their headers allow `child` to be below `ancestor` in the specialization graph.
    pub(crate) fn may_be_below(&mut self, child: Impl, ancestor: Owner) -> bool {
        match ancestor {
            Owner::Trait(_) => true,
            Owner::Impl(id) => self.facts.possible_parents(child).iter().any(|it| it.id == id),
        }
    }

    /// Builds no clause if the headers alone rule the subset out. For most pairs of impls they do
    /// so in one of the two directions.
    pub(crate) fn assemble_subset(&mut self, child: Impl, parent: Impl) {
        let Some(data) = self.facts.impl_data(child) else { return };
        let header = data.trait_ref.instantiate_identity().substitution;
        let general = self.facts.impls_matching(data.trait_id, header.as_slice(Ir));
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
