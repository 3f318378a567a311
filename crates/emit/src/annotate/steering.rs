//! The goals through which a specializing impl could guide rustc's inference.
//!
//! Given `Vec<_>: Pack`, rustc picks a specializing `impl Pack for Vec<u8>` and infers `u8`, or else
//! finds two impls and infers nothing. Sinopia uses only the most general impl. So a goal that may
//! lead to a specialized trait must reach rustc with its types known.

use base_db::Crate;
use hir_def::{AdtId, AssocItemId, HasModule, TraitId};
use rustc_hash::FxHashSet;
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{AliasTy, Impl, Ir, Owner, Substitution, TraitRef, Ty, TyKind, WhereClause, term};
use sinopia_lower::{
    alias_ty, assoc_items, generics, impl_data, impls, impls_of_trait, visible_crates,
};
use sinopia_rules::{ancestors, impls_matching, projection_trait_ref};
use sinopia_source::{Db, Gate, has_gate, is_extended};

#[derive(Default)]
pub(crate) struct Steering {
    /// The traits whose proofs may use a specializing impl.
    pub(super) traits: FxHashSet<TraitId>,
    /// For a trait of an ordinary crate, such as `Display`, the types of those impls stand in. Too
    /// many other impls there lead to such a trait.
    types: FxHashSet<AdtId>,
    /// The specializing impls, and those whose where clauses or types lead to one.
    impls: FxHashSet<Impl>,
}

impl Steering {
    pub(crate) fn of(db: &dyn Db, krate: Crate) -> Steering {
        let mut steering = Steering::default();
        let crates = || visible_crates(db, krate).iter().copied().filter(|it| is_extended(db, *it));
        if !crates().any(|it| has_gate(db, it, Gate::MinSpecialization)) {
            return steering;
        }
        let of_crate = |krate| {
            impls(db, krate).traits.iter().flat_map(move |it| impls_of_trait(db, krate, *it))
        };
        let mut others: Vec<_> = crates().flat_map(of_crate).copied().collect();
        let mut found: Vec<_> =
            others.extract_if(.., |it| !ancestors(db, *it).is_empty()).collect();
        while !found.is_empty() {
            found.into_iter().for_each(|it| steering.add(db, it));
            found = others.extract_if(.., |it| steering.is_reached_from(db, *it)).collect();
        }
        steering
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.traits.is_empty() && self.types.is_empty()
    }

    /// Whether the proof of `goal` may use a specializing impl.
    pub(super) fn affects(&self, goal: TraitRef) -> bool {
        term::trait_of(&goal).is_some_and(|it| self.traits.contains(&it))
            || (!self.types.is_empty()
                && adts_in(goal.substitution).iter().any(|it| self.types.contains(it)))
    }

    /// Whether rustc may infer other types than `goal` has, if it sees the goal while the types
    /// `open` are still variables. It then coerces a value to them, or reports a mismatch.
    pub(super) fn may_divert(
        &self,
        db: &dyn Db,
        krate: Crate,
        goal: TraitRef,
        open: &[Ty],
    ) -> bool {
        let Some(id) = term::trait_of(&goal).filter(|_| self.affects(goal)) else { return false };
        let blank = |ty: &Ty| open.contains(ty).then(term::unknown);
        let pattern = replace_types(Ir, goal.substitution, TypeFlags::TYPES, blank);
        self.may_divert_from(db, krate, id, goal.substitution, pattern)
    }

    /// The same for an operator's goal, of which rustc knows only the left operand at first.
    pub(super) fn may_divert_operator(&self, db: &dyn Db, krate: Crate, goal: TraitRef) -> bool {
        let pattern = term::list([goal.self_type_parameter(Ir), term::unknown()]);
        let id = term::trait_of(&goal).filter(|_| self.affects(goal));
        id.is_some_and(|id| self.may_divert_from(db, krate, id, goal.substitution, pattern))
    }

    /// `pattern` is `args` with the unknown type for each variable.
    fn may_divert_from(
        &self,
        db: &dyn Db,
        krate: Crate,
        id: TraitId,
        args: Substitution,
        pattern: Substitution,
    ) -> bool {
        // rustc selects no impl before it knows what kind of type `Self` is.
        if pattern == args || *pattern.at(Ir, 0) == term::arg(term::unknown()) {
            return false;
        }
        let matching = |args: Substitution| {
            let impls = impls_matching(db, krate, id, args.as_slice(Ir)).into_iter();
            impls.map(|it| it.id).filter(|it| self.impls.contains(it)).collect::<Vec<_>>()
        };
        let (candidates, fitting) = (matching(pattern), matching(args));
        // Neither of two impls without parameters specializes the other, so rustc chooses neither.
        let is_concrete = |id: &&Impl| generics(db, id.generic_def(db)).params.is_empty();
        let is_indirect = |id: &Impl| ancestors(db, *id).is_empty();
        candidates.iter().filter(is_concrete).count() < 2
            && candidates.iter().any(|it| !fitting.contains(it) || is_indirect(it))
    }

    fn add(&mut self, db: &dyn Db, id: Impl) {
        let Some(data) = impl_data(db, id) else { return };
        self.impls.insert(id);
        if is_extended(db, data.trait_id.krate(db)) {
            self.traits.insert(data.trait_id);
        } else {
            let adts = adts_in(data.trait_ref.instantiate_identity().substitution);
            self.types.extend(adts.into_iter().filter(|it| it.krate(db) == id.krate(db)));
        }
    }

    /// Whether the where clauses or the associated types of `id` have a goal that is affected.
    fn is_reached_from(&self, db: &dyn Db, id: Impl) -> bool {
        let Some(data) = impl_data(db, id) else { return false };
        let clauses = data.where_clauses.instantiate_identity();
        let mut goals: Vec<_> = (clauses.iter())
            .filter_map(|clause| match clause.skip_binders() {
                WhereClause::Implemented(trait_ref) => Some(*trait_ref),
                _ => None,
            })
            .collect();
        let values =
            assoc_items(db, Owner::Impl(id)).list.iter().filter_map(|item| match item.id {
                AssocItemId::TypeAliasId(id) => {
                    Some(*alias_ty(db, id).as_ref()?.instantiate_identity())
                }
                _ => None,
            });
        let values = term::list(values);
        for args in goals.iter().map(|it| it.substitution).chain([values]).collect::<Vec<_>>() {
            term::for_each_type(args, |ty| {
                if let TyKind::Alias(AliasTy::Projection(projection)) = ty.kind(Ir) {
                    goals.extend(projection_trait_ref(db, *projection));
                }
                true
            });
        }
        goals.into_iter().any(|it| self.affects(it))
    }
}

fn adts_in(args: Substitution) -> Vec<AdtId> {
    let mut found = Vec::new();
    term::for_each_type(args, |ty| {
        found.extend(ty.adt_id(Ir).map(|it| it.0));
        true
    });
    found
}
