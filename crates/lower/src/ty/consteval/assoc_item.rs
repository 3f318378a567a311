//! Finds the associated const or function that a path refers to, as far as possible without the
//! solver.

use hir_def::{
    AssocItemId, ConstId, FunctionId, GenericDefId, GenericParamId, ImplId, TraitId, TypeParamId,
};
use hir_expand::name::Name;
use itertools::Itertools;
use sinopia_engine::Unifier;
use sinopia_engine::terms::{TypeFlags, decompose};
use sinopia_ir::{
    Const, Generics, Impl, InferenceTable, Ir, Owner, ParamOrigin, Substitution, TraitRef, Ty,
    TyKind, term,
};
use sinopia_source::Db;

use super::budget::{EvalError, EvalResult};
use super::{eval_const, is_scalar};
use crate::decls::{assoc_items, generics, supertraits};
use crate::def::parent_of;
use crate::ty::assoc_type::AssocTypeSearch;
use crate::ty::{TyLowerer, impl_self_ty, impl_trait_ref, inherent_impls_of};

impl TyLowerer<'_> {
    /// Lowers `ty::NAME`. It must be an inherent const, or else belong to a trait that `ty` is
    /// declared to implement: a bound of a type parameter, or the enclosing trait or impl's.
    pub(super) fn associated_const(&mut self, ty: Ty, name: &Name) -> Option<Const> {
        let inherent = self.inherent_items(ty, name)?;
        if !inherent.is_empty() {
            return self.value_or_report(inherent_const(self.db, &inherent, ty));
        }
        let own = self.enclosing_trait_ref().filter(|it| it.self_type_parameter(Ir) == ty);
        let declared_in =
            |this: &Self, it: TraitRef| this.trait_const(term::trait_of(&it)?, it, name);
        own.and_then(|it| declared_in(self, it)).or_else(|| {
            let bounds = self.bounds_with_const(ty, own, name);
            bounds.into_iter().filter_map(|it| declared_in(self, it)).exactly_one().ok()
        })
    }

    fn enclosing_trait_ref(&self) -> Option<TraitRef> {
        match parent_of(self.db, self.def)? {
            def @ GenericDefId::TraitId(id) => {
                Some(term::trait_ref(id, generics(self.db, def).identity_args()))
            }
            GenericDefId::ImplId(id) => Some(term::forget_unevaluated(
                *impl_trait_ref(self.db, id).as_ref().ok()?.instantiate_identity(),
            )),
            _ => None,
        }
    }

    /// `own`, the bounds on `ty` if it is a type parameter, and their supertraits. As for an
    /// associated type, only the bounds that lead to an item called `name` are lowered.
    fn bounds_with_const(&mut self, ty: Ty, own: Option<TraitRef>, name: &Name) -> Vec<TraitRef> {
        let db = self.db;
        let has_const = |id| {
            let all = supertraits(db, id);
            let declares = |it: &TraitId| value_item_named(db, Owner::Trait(*it), name).is_some();
            !all.is_cyclic && all.all.iter().any(declares)
        };
        let search = &mut AssocTypeSearch::default();
        let mut found = Vec::from_iter(own);
        if let TyKind::Placeholder(index) = ty.kind(Ir)
            && let Some(ParamOrigin::Declared(GenericParamId::TypeParamId(param))) =
                self.generics.params.get(index.idx).map(|it| it.origin)
        {
            for def in [Some(self.def), parent_of(db, self.def)].into_iter().flatten() {
                let bounds = self.bounds_defining(def, param, &has_const, search);
                found.extend(bounds.iter().map(|(it, _)| *it.instantiate_identity()));
            }
        }
        let mut next = 0;
        while let Some(&trait_ref) = found.get(next) {
            next += 1;
            let Some(id) = term::trait_of(&trait_ref) else { continue };
            let bounds =
                self.bounds_defining(id.into(), TypeParamId::trait_self(id), &has_const, search);
            for bound in
                bounds.iter().map(|(it, _)| it.instantiate(trait_ref.substitution.as_slice(Ir)))
            {
                found.extend((!found.contains(&bound)).then_some(bound));
            }
        }
        found.into_iter().unique_by(|it| term::erase_lifetimes(*it)).collect()
    }

    /// The inherent function `ty::name`, with the arguments of its impl as far as they are known.
    pub(super) fn inherent_function(
        &self,
        ty: Ty,
        name: &Name,
    ) -> Option<(FunctionId, Substitution)> {
        let (item, args) = match *self.inherent_items(ty, name)? {
            [(owner, item)] => {
                let args = impl_args_for(self.db, owner, ty);
                (item, args.unwrap_or_else(|| generics(self.db, owner.into()).unknown_args()))
            }
            ref several => select_candidate(self.db, several, ty)?,
        };
        let AssocItemId::FunctionId(id) = item else { return None };
        Some((id, args))
    }

    /// The items called `name` in the inherent impls for the outermost constructor of `ty`.
    fn inherent_items(&self, ty: Ty, name: &Name) -> Option<Vec<(ImplId, AssocItemId)>> {
        let (head, _) = decompose(Ir, ty.kind(Ir))?;
        let impls = inherent_impls_of(self.db, self.resolver.krate(), head).iter();
        let with_item =
            |&it: &_| Some((it, value_item_named(self.db, Owner::Impl(Impl::Written(it)), name)?));
        Some(impls.filter_map(with_item).collect())
    }

    /// The const `name` of a trait. It stays unevaluated, because only the solver can select the
    /// impl.
    pub(super) fn trait_const(
        &self,
        id: TraitId,
        trait_ref: TraitRef,
        name: &Name,
    ) -> Option<Const> {
        let AssocItemId::ConstId(id) = value_item_named(self.db, Owner::Trait(id), name)? else {
            return None;
        };
        Some(term::unevaluated(id, trait_ref.substitution))
    }
}

/// The const or function of `owner` that is called `name`.
fn value_item_named(db: &dyn Db, owner: Owner, name: &Name) -> Option<AssocItemId> {
    let mut values =
        assoc_items(db, owner).list.iter().filter(|it| it.name == *name).map(|it| it.id);
    values.find(|it| !matches!(it, AssocItemId::TypeAliasId(_)))
}

/// Whether an unevaluated const is an inherent one, and not a trait's.
pub(super) fn is_inherent(db: &dyn Db, id: ConstId) -> bool {
    matches!(parent_of(db, id.into()), Some(GenericDefId::ImplId(_)))
}

/// The const among `candidates` that belongs to `ty`. It stays unevaluated if its value depends on
/// `ty` or is not a scalar.
fn inherent_const(db: &dyn Db, candidates: &[(ImplId, AssocItemId)], ty: Ty) -> EvalResult {
    if let [(owner, AssocItemId::ConstId(id))] = *candidates
        && is_scalar(db, id)
        && let value = eval_const(db, id)
        && (value.is_ok() || generics(db, owner.into()).params.is_empty())
    {
        return value;
    }
    match select_candidate(db, candidates, ty) {
        Some((AssocItemId::ConstId(id), args)) => Ok(term::unevaluated(id, args)),
        _ => Err(EvalError::Unknown),
    }
}

/// The candidate whose impl applies to `ty`, with the impl's arguments. `None` unless there is
/// exactly one.
fn select_candidate(
    db: &dyn Db,
    candidates: &[(ImplId, AssocItemId)],
    ty: Ty,
) -> Option<(AssocItemId, Substitution)> {
    let with_arguments = |&(owner, item): &_| Some((item, impl_args_for(db, owner, ty)?));
    candidates.iter().filter_map(with_arguments).exactly_one().ok()
}

/// The arguments that make the self type of the impl `id` equal to `ty`. Ignores the impl's where
/// clauses.
fn impl_args_for(db: &dyn Db, id: ImplId, ty: Ty) -> Option<Substitution> {
    if term::has(&ty, TypeFlags::VARIABLES | TypeFlags::ERRORS | TypeFlags::ESCAPING) {
        return None;
    }
    let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
    let args = term::list(generics(db, id.into()).params.iter().map(|it| table.fresh(&it.kind)));
    let own = impl_self_ty(db, id).as_ref()?.instantiate(args.as_slice(Ir));
    let mut unifier = Unifier::new(&mut table, &Ir);
    unifier.unify(&term::erase_lifetimes(own), &term::erase_lifetimes(ty)).ok()?;
    let is_certain = unifier.goals.is_empty() && !unifier.met_error;
    is_certain.then(|| term::forget_variables(table.resolve(args)))
}
