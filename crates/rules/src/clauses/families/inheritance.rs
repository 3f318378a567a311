//! What an impl inherits from its ancestors, and which of those items are final.
//!
//! These rules are about the specialization graph alone, and mention no types. The trait is the
//! root of the graph: it is the parent of each impl that specializes no other.

use hir_def::AssocItemId;
use sinopia_ir::{Defaultness, Impl, Owner, term};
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
    /// Parent-From-Specializes: the parent is the ancestor with no other between it and the child.
    ///
    /// ```text
    /// Parent(C, P) :- Specializes(C, P), not { Between(C, P) }.
    /// Parent(C, Tr) :- not { Between(C, Tr) }.
    /// ```
    pub(crate) fn assemble_parent(&mut self, child: Impl, parent: Owner) {
        self.add(Rule::ParentFromSpecializes.clause_for(parent, |_| {
            clause(goals::parent(child, parent))
                .when_all(goals::is_below(child, parent))
                .unless(goals::between(child, parent))
        }));
    }

    /// Between-From-Specializes: an impl `M` lies between a child and one of its ancestors.
    ///
    /// ```text
    /// Between(C, P) :- Specializes(C, M), Specializes(M, P).
    /// Between(C, Tr) :- Specializes(C, M).
    /// ```
    pub(crate) fn assemble_between(&mut self, child: Impl, ancestor: Owner) {
        for middle in self.facts.possible_parents(child) {
            if self.may_be_below(middle.id, ancestor) {
                self.add(Rule::BetweenFromSpecializes.clause_for(Owner::Impl(middle.id), |_| {
                    clause(goals::between(child, ancestor))
                        .when(goals::specializes(child, middle.id))
                        .when_all(goals::is_below(middle.id, ancestor))
                }));
            }
        }
    }

    /// Nearest-In-Parent and Nearest-Through-Parent: the nearest definition is the parent's, or
    /// else the one that is nearest to the parent.
    ///
    /// ```text
    /// Nearest(C, Tr::f, P) :- Parent(C, P).                          if P defines f
    /// Nearest(C, Tr::f, D) :- Parent(C, P), Nearest(P, Tr::f, D).    if it does not
    /// ```
    pub(crate) fn assemble_nearest(&mut self, child: Impl, item: AssocItemId) {
        let impls = self.facts.possible_parents(child).iter().map(|it| Owner::Impl(it.id));
        for parent in impls.chain(self.facts.owner(item)) {
            let nearest = |ancestor| {
                clause(goals::nearest(child, item, ancestor)).when(goals::parent(child, parent))
            };
            if self.defaultness_in(parent, item).is_some() {
                self.add(
                    Rule::NearestInParent
                        .clause_for(parent, |_| nearest(goals::owner_name(parent))),
                );
            } else if let Owner::Impl(id) = parent {
                self.add(Rule::NearestThroughParent.clause_for(parent, |variables| {
                    let ancestor = variables.fresh(term::TYPE, "D");
                    nearest(ancestor).when(goals::nearest(id, item, ancestor))
                }));
            }
        }
    }

    /// Final-By-Definition, Final-By-Inheritance and Final-Through-Parent: a child may not define an
    /// item that its parent defines without `default`, or seals. A `default impl` that leaves the
    /// item out seals nothing, and passes the question on to its own parent.
    ///
    /// ```text
    /// Final(C, Tr::f, P) :- Parent(C, P).                       if P defines f without `default`
    /// Final(C, Tr::f, P) :- Parent(C, P), Seals(P, Tr::f).      if P does not define f
    /// Final(C, Tr::f, D) :- Parent(C, P), not { Seals(P, Tr::f) }, Final(P, Tr::f, D).    likewise
    /// ```
    pub(crate) fn assemble_final(&mut self, child: Impl, item: AssocItemId) {
        for parent in self.facts.possible_parents(child).iter().map(|it| it.id) {
            let owner = Owner::Impl(parent);
            let final_in = |ancestor| {
                clause(goals::is_final(child, item, ancestor)).when(goals::parent(child, owner))
            };
            match self.defaultness_in(owner, item) {
                Some(Defaultness::Final) => self.add(
                    Rule::FinalByDefinition
                        .clause_for(owner, |_| final_in(goals::impl_name(parent))),
                ),
                Some(Defaultness::Default | Defaultness::Required) => {}
                None => {
                    self.add(Rule::FinalByInheritance.clause_for(owner, |_| {
                        final_in(goals::impl_name(parent)).when(goals::seals(parent, item))
                    }));
                    self.add(Rule::FinalThroughParent.clause_for(owner, |variables| {
                        let ancestor = variables.fresh(term::TYPE, "D");
                        final_in(ancestor)
                            .unless(goals::seals(parent, item))
                            .when(goals::is_final(parent, item, ancestor))
                    }));
                }
            }
        }
    }
}
