//! The subset rule.

use sinopia_ir::{GenericArg, Goal, Impl, Ir, Owner, Substitution, term};
use sinopia_lower::{generics, impl_data};
use sinopia_source::Db;

use super::impls::{applies_to, for_impl};
use super::lifetimes::selected;
use super::{Instance, Selection};
use crate::builder::{Variables, clause};
use crate::hypotheses::{assuming, elaborate};
use crate::index::ImplKind;
use crate::{Clause, Rule, goals};

/// `body` for every instance of an impl's header, given its where clauses.
///
/// Lifetimes play no part in which impl is more specific, so all are taken as `'static`.
pub(crate) fn in_impl(
    db: &dyn Db,
    variables: &mut Variables,
    id: Impl,
    body: impl FnOnce(&mut Variables, Substitution) -> Goal,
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
pub(super) fn subset_from_implication(db: &dyn Db, child: Impl, parent: Impl) -> Option<Clause> {
    let general = impl_data(db, parent).as_ref()?;
    let implication = in_impl(db, &mut Variables::default(), child, |variables, header| {
        applies_to(variables, parent, general, generics(db, parent.generic_def(db)), header)
    })?;
    Some(
        Rule::SubsetFromImplication
            .of(Owner::Impl(child), |_| clause(goals::subset(child, parent)).when(implication)),
    )
}

/// Specializes-From-Subset: more specific means a strict subset.
///
/// ```text
/// Specializes(C, P) :- Subset(C, P), not { Subset(P, C) }.
/// ```
pub(super) fn specializes_from_subset(child: Impl, parent: Impl) -> Clause {
    Rule::SpecializesFromSubset.of(Owner::Impl(child), |_| {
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
pub(super) fn shadowed_by_parent(child: Impl, parent: Impl) -> Clause {
    Rule::ShadowedByParent.of(Owner::Impl(child), |_| {
        clause(goals::shadowed(child)).when(goals::specializes(child, parent))
    })
}

/// Completed-By-Child: a `default impl` only holds items for the complete impls under it. It takes
/// none away from one above it.
///
/// ```text
/// Completed(D, Vec<T>) :- Selected(C<T>), Specializes(C, D).        for each complete C
/// ```
pub(super) fn completed_by_child(db: &dyn Db, partial: Impl, child: Impl) -> Option<Clause> {
    for_impl(db, child, Rule::CompletedByChild, |_, it| {
        clause(goals::completed(partial, it.header.substitution))
            .when(selected(db, child, it.params))
            .when(goals::specializes(child, partial))
    })
}

impl Selection<'_, '_> {
    pub(super) fn completers(&mut self, partial: Impl, args: &[GenericArg]) {
        let Some(data) = self.facts.impl_data(partial) else { return };
        self.exact_hypothesis(term::erase_lifetimes(goals::completed(partial, term::list(args))));
        for child in self.facts.impls(data.trait_id).matching(args) {
            let is_below = self.facts.possible_parents(child.id).iter().any(|it| it.id == partial);
            if is_below && child.kind == ImplKind::Complete {
                self.add_instance(Instance::Completed(partial, child.id));
            }
        }
    }

    /// Of the two directions, the headers alone rule out one for most pairs.
    pub(super) fn subset(&mut self, child: Impl, parent: Impl) {
        let Some(data) = self.facts.impl_data(child) else { return };
        let header = data.trait_ref.identity().substitution;
        let general = self.facts.impls(data.trait_id).matching(header.as_slice(Ir));
        if general.iter().any(|it| it.id == parent) {
            self.add_instance(Instance::Subset(child, parent));
        }
    }

    /// The complete impls that `child` may specialize.
    pub(super) fn complete_parents(&mut self, child: Impl) -> Vec<Impl> {
        self.facts
            .possible_parents(child)
            .iter()
            .filter(|it| it.kind == ImplKind::Complete)
            .map(|it| it.id)
            .collect()
    }

    pub(super) fn shadowed(&mut self, child: Impl) {
        for parent in self.complete_parents(child) {
            self.add_instance(Instance::Shadowed(child, parent));
        }
    }
}
