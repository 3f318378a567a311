//! What an impl inherits from its ancestors, and which of those items are final.
//!
//! These rules are about the specialization graph alone, and mention no types. The trait is the
//! root of the graph, so it is an ancestor of each of its impls.

use hir_def::AssocItemId;
use sinopia_ir::{Defaultness, Impl, Owner};
use sinopia_lower::{assoc_items, impl_data};
use sinopia_source::Db;

use crate::clauses::assembly::Assembly;
use crate::clauses::definition::Definition;
use crate::logic::builder::clause;
use crate::logic::{Clause, Rule, goals};

/// Seals-By-Omission: a complete impl inherits each item that it leaves out, and an inherited item
/// is final from there down.
///
/// ```text
/// Seals(I, Tr::f).        if I is complete and does not define f
/// ```
pub(crate) fn seals_by_omission(db: &dyn Db, id: Impl, item: AssocItemId) -> Option<Clause> {
    let owner = Owner::Impl(id);
    let is_complete = impl_data(db, id).as_ref()?.is_complete();
    (is_complete && Definition::find(db, owner, item).is_none()).then(|| {
        // A macro that could not be expanded may define the item.
        let unknown = assoc_items(db, owner).has_unexpanded_macros.then(goals::unknown);
        Rule::SealsByOmission
            .clause_for(owner, |_| clause(goals::seals(id, item)).when_all(unknown))
    })
}

impl Assembly<'_, '_> {
    /// Redefined-By-Impl: an impl `M` between a child and its ancestor defines the item.
    ///
    /// ```text
    /// Redefined(C, Tr::f, P) :- Specializes(C, M), Specializes(M, P).        if M defines f
    /// ```
    pub(crate) fn assemble_redefined(&mut self, child: Impl, item: AssocItemId, ancestor: Owner) {
        for middle in self.facts.possible_parents(child).iter().map(|it| it.id) {
            let owner = Owner::Impl(middle);
            if self.may_be_below(middle, ancestor) && self.defaultness_in(owner, item).is_some() {
                self.add(Rule::RedefinedByImpl.clause_for(owner, |_| {
                    clause(goals::redefined(child, item, ancestor))
                        .when(goals::specializes(child, middle))
                        .when_all(goals::is_below(middle, ancestor))
                }));
            }
        }
    }

    /// Nearest-Unless-Redefined: an ancestor's definition is the nearest if there is none on the way
    /// up to it.
    ///
    /// ```text
    /// Nearest(C, Tr::f, P) :- Specializes(C, P), not { Redefined(C, Tr::f, P) }.        if P defines f
    /// ```
    pub(crate) fn assemble_nearest(&mut self, child: Impl, item: AssocItemId, ancestor: Owner) {
        if self.defaultness_in(ancestor, item).is_some() {
            self.add(Rule::NearestUnlessRedefined.clause_for(ancestor, |_| {
                clause(goals::nearest(child, item, ancestor))
                    .when_all(goals::is_below(child, ancestor))
                    .unless(goals::redefined(child, item, ancestor))
            }));
        }
    }

    /// Final-By-Definition and Final-By-Inheritance: a child may not define an item whose nearest
    /// definition is not `default`, or which an ancestor seals.
    ///
    /// ```text
    /// Final(C, Tr::f, P) :- Nearest(C, Tr::f, P).        if P defines f without `default`
    /// Final(C, Tr::f, P) :- Specializes(C, P), Seals(P, Tr::f), not { Redefined(C, Tr::f, P) }.
    /// ```
    ///
    /// An impl that defines a final item anyway has the error. Below it, only its own definition
    /// counts, so that the mistake is reported once.
    pub(crate) fn assemble_final(&mut self, child: Impl, item: AssocItemId, ancestor: Impl) {
        let (owner, head) = (Owner::Impl(ancestor), goals::is_final(child, item, ancestor));
        match self.defaultness_in(owner, item) {
            Some(Defaultness::Final) => self.add(
                Rule::FinalByDefinition
                    .clause_for(owner, |_| clause(head).when(goals::nearest(child, item, owner))),
            ),
            Some(Defaultness::Default | Defaultness::Required) => {}
            None => self.add(Rule::FinalByInheritance.clause_for(owner, |_| {
                clause(head)
                    .when(goals::specializes(child, ancestor))
                    .when(goals::seals(ancestor, item))
                    .unless(goals::redefined(child, item, owner))
            })),
        }
    }
}
