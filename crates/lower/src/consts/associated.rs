//! The associated const that a path names, as far as that can be told without the solver.

use hir_def::{AssocItemId, ConstId, GenericDefId, ImplId, TraitId};
use hir_expand::name::Name;
use itertools::Itertools;
use sinopia_engine::Unifier;
use sinopia_engine::terms::{Has, split};
use sinopia_ir::{Bindings, Const, Generics, Impl, Ir, Owner, Substitution, TraitRef, Ty, term};
use sinopia_source::Db;

use super::const_value;
use crate::{Lowerer, generics, impl_data, impl_self_ty, inherent_impls_of, members, parent_of};

impl Lowerer<'_> {
    /// `ty::NAME`, where that is an inherent const, or one of the trait that the item is in.
    pub(super) fn associated_const(&mut self, ty: Ty, name: &Name) -> Option<Const> {
        let (head, _) = split(Ir, ty.kind(Ir))?;
        let impls = inherent_impls_of(self.db, self.resolver.krate(), head).iter();
        let inherent: Vec<_> = impls
            .filter_map(|it| {
                Some((*it, named_const(self.db, Owner::Impl(Impl::Written(*it)), name)?))
            })
            .collect();
        if !inherent.is_empty() {
            return inherent_const(self.db, &inherent, ty);
        }
        let trait_ref = match parent_of(self.db, self.def)? {
            def @ GenericDefId::TraitId(id) => {
                term::trait_ref(id, generics(self.db, def).identity())
            }
            GenericDefId::ImplId(id) => {
                *impl_data(self.db, Impl::Written(id)).as_ref()?.header.identity()
            }
            _ => return None,
        };
        let is_self = trait_ref.self_type_parameter(Ir) == ty;
        self.trait_const(term::trait_of(&trait_ref).filter(|_| is_self)?, trait_ref, name)
    }

    pub(super) fn trait_const(
        &self,
        id: TraitId,
        trait_ref: TraitRef,
        name: &Name,
    ) -> Option<Const> {
        Some(term::unevaluated(
            named_const(self.db, Owner::Trait(id), name)?,
            trait_ref.substitution,
        ))
    }
}

fn named_const(db: &dyn Db, owner: Owner, name: &Name) -> Option<ConstId> {
    members(db, owner).list.iter().find_map(|it| match it.id {
        AssocItemId::ConstId(id) if it.name == *name => Some(id),
        _ => None,
    })
}

/// Whether an unevaluated const is an inherent one, and not a trait's.
pub(super) fn is_inherent(db: &dyn Db, id: ConstId) -> bool {
    matches!(parent_of(db, id.into()), Some(GenericDefId::ImplId(_)))
}

/// The one of `candidates` that `ty` has. If its value depends on `ty`, it is left unevaluated.
fn inherent_const(db: &dyn Db, candidates: &[(ImplId, ConstId)], ty: Ty) -> Option<Const> {
    if let [(owner, id)] = *candidates
        && let value = const_value(db, id)
        && (!term::has(&value, Has::ERRORS) || generics(db, owner.into()).params.is_empty())
    {
        return Some(value);
    }
    let instance = |&(owner, id): &_| Some(term::unevaluated(id, arguments_for(db, owner, ty)?));
    candidates.iter().filter_map(instance).exactly_one().ok()
}

/// The arguments with which `id` is an impl of `ty`. Its where clauses are not asked.
fn arguments_for(db: &dyn Db, id: ImplId, ty: Ty) -> Option<Substitution> {
    if term::has(&ty, Has::VARIABLES | Has::ERRORS | Has::ESCAPING) {
        return None;
    }
    let mut bindings = Bindings::new(Ir, Generics::UNIVERSE);
    let args = term::list(generics(db, id.into()).params.iter().map(|it| bindings.fresh(&it.kind)));
    let own = impl_self_ty(db, id).as_ref()?.subst(args.as_slice(Ir));
    let mut unifier = Unifier::new(&mut bindings, &Ir);
    unifier.unify(&term::erase_lifetimes(own), &term::erase_lifetimes(ty)).ok()?;
    let is_sure = unifier.goals.is_empty() && !unifier.met_error;
    is_sure.then(|| term::forget_variables(bindings.resolve(args)))
}
