//! Resolves `T::Name` by finding the bound on `T` that provides the associated type.
//!
//! A bound is lowered only if its trait has an associated type of that name. Lowering the others
//! could cause a cycle, because they may mention `T::Name`, as in `T: Iterator + Extend<T::Item>`.

use hir_def::expr_store::path::PathSegments;
use hir_def::hir::generics::{GenericParams, WherePredicate};
use hir_def::resolver::TypeNs;
use hir_def::type_ref::{TraitBoundModifier, TypeBound};
use hir_def::{GenericDefId, TraitId, TypeAliasId, TypeParamId};
use hir_expand::name::Name;
use sinopia_engine::terms::{TypeFlags, instantiate};
use sinopia_ir::print::Printer;
use sinopia_ir::{EarlyBinder, Ir, TraitRef, Ty, term};

use super::queries::NoTraitRef;
use super::{PathContext, TyLowerer, TyLoweringDiagnostic, impl_trait_ref};
use crate::decls::{generics, supertraits, trait_has_assoc_type};
use crate::def::parent_of;
use crate::resolve::is_trait_impl;

/// The result of searching bounds for an associated type by name.
#[derive(Default)]
pub(super) struct AssocTypeSearch {
    /// Each candidate, with the reference to the trait that declares it.
    pub(super) found: Vec<(TypeAliasId, TraitRef)>,
    /// The supertrait bounds on the way that give the associated type a value.
    pub(super) with_binding: Vec<TraitRef>,
    /// Some trait could not be searched, and might have the associated type.
    pub(super) is_incomplete: bool,
    /// Lowering one of the bounds needs the result of this search.
    is_cyclic: bool,
    /// One of the searched bounds is higher-ranked.
    is_higher_ranked: bool,
}

impl TyLowerer<'_> {
    /// Lowers `ty::A::B`. If `ty` was written as a path, `resolution` is what that path resolved
    /// to.
    pub(super) fn assoc_type_path(
        &mut self,
        ty: Ty,
        resolution: Option<TypeNs>,
        segments: PathSegments<'_>,
        context: PathContext,
    ) -> Ty {
        let Some(segment) = segments.first() else { return ty };
        let name = segment.name;
        let mut search = AssocTypeSearch::default();
        match resolution {
            Some(TypeNs::GenericParam(param)) => self.search_param(param, name, &mut search),
            Some(TypeNs::SelfType(id)) if is_trait_impl(self.db, id) => {
                match impl_trait_ref(self.db, id) {
                    Ok(trait_ref) => {
                        self.search_trait(*trait_ref.instantiate_identity(), name, &mut search)
                    }
                    Err(NoTraitRef::Cyclic) => search.is_cyclic = true,
                    Err(NoTraitRef::Unknown) => search.is_incomplete = true,
                }
            }
            _ if term::has(&ty, TypeFlags::ERRORS) => return term::unknown(),
            _ => {
                return self.error_ty(TyLoweringDiagnostic::UnqualifiedAssociatedType {
                    name: name.clone(),
                    on: self.ty_to_string(ty),
                });
            }
        }
        let is_higher_ranked = search.is_higher_ranked && !self.is_goal;
        let Some((item, trait_ref)) =
            self.select_candidate(search, name, false, |this| this.ty_to_string(ty))
        else {
            return term::unknown();
        };
        // No error if the associated type comes from a supertrait that does not use the
        // higher-ranked lifetime.
        if is_higher_ranked
            && trait_ref
                .substitution
                .iter(Ir)
                .skip(1)
                .any(|it| term::has(it, TypeFlags::LIFETIMES) && term::erase_lifetimes(*it) == *it)
        {
            self.report(TyLoweringDiagnostic::HigherRankedAssociatedType(name.clone()));
        }
        let args =
            self.segment_args(item.into(), trait_ref.substitution.as_slice(Ir), segment, context);
        self.assoc_type_path(
            term::alias(term::projection(item, args)),
            None,
            segments.skip(1),
            context,
        )
    }

    fn ty_to_string(&self, ty: Ty) -> String {
        Printer::new(self.db).inside(self.generics).ty(&ty)
    }

    /// The only candidate of `search`. Reports a cycle, an ambiguity, or a complete search that
    /// found nothing. `on` describes what was searched, for the message.
    pub(super) fn select_candidate(
        &mut self,
        search: AssocTypeSearch,
        name: &Name,
        is_binding: bool,
        on: impl FnOnce(&Self) -> String,
    ) -> Option<(TypeAliasId, TraitRef)> {
        let name = name.clone();
        let diagnostic = match search.found[..] {
            _ if search.is_cyclic => TyLoweringDiagnostic::Cycle(format!(
                "looking for the associated type `{}`",
                name.as_str()
            )),
            [one] => return Some(one),
            [] if search.is_incomplete => return None,
            [] => TyLoweringDiagnostic::NoSuchAssociatedType { name, on: on(self) },
            _ => {
                let candidates = search.found.iter().map(|(item, _)| *item).collect();
                TyLoweringDiagnostic::AmbiguousAssociatedType { name, candidates, is_binding }
            }
        };
        self.report(diagnostic);
        None
    }

    fn search_param(&mut self, param: TypeParamId, name: &Name, search: &mut AssocTypeSearch) {
        let own_trait = match param.parent() {
            GenericDefId::TraitId(id) if param == TypeParamId::trait_self(id) => Some(id),
            _ => None,
        };
        if let Some(id) = own_trait {
            self.search_trait(
                term::trait_ref(id, generics(self.db, id.into()).identity_args()),
                name,
                search,
            );
        }
        let db = self.db;
        let has_type = |id| trait_has_assoc_type(db, id, name);
        for def in [Some(self.def), parent_of(self.db, self.def)].into_iter().flatten() {
            if own_trait.is_none_or(|it| def != it.into()) {
                for (bound, _) in self.bounds_defining(def, param, &has_type, search) {
                    self.search_trait(*bound.instantiate_identity(), name, search);
                }
            }
        }
    }

    /// Searches a trait and its supertraits.
    pub(super) fn search_trait(
        &mut self,
        trait_ref: TraitRef,
        name: &Name,
        search: &mut AssocTypeSearch,
    ) {
        let db = self.db;
        let has_type = |id| trait_has_assoc_type(db, id, name);
        let mut queue = vec![trait_ref];
        let mut next = 0;
        while let Some(&trait_ref) = queue.get(next) {
            next += 1;
            let Some(id) = term::trait_of(&trait_ref) else { continue };
            if let Some(item) = id.trait_items(self.db).associated_type_by_name(name) {
                let key = term::erase_lifetimes(trait_ref);
                if search.found.iter().all(|(_, it)| term::erase_lifetimes(*it) != key) {
                    search.found.push((item, trait_ref));
                }
            }
            if supertraits(self.db, id).is_cyclic {
                search.is_incomplete = true;
                continue;
            }
            for (bound, bindings) in
                self.bounds_defining(id.into(), TypeParamId::trait_self(id), &has_type, search)
            {
                let bound = bound.instantiate(trait_ref.substitution.as_slice(Ir));
                search.with_binding.extend(bindings.contains(name).then_some(bound));
                if !queue.contains(&bound) {
                    queue.push(bound);
                }
            }
        }
    }

    /// The bounds that `def` puts on `param` whose trait `has_item`. Each comes with the names of
    /// the associated types that it gives a value.
    pub(super) fn bounds_defining(
        &mut self,
        def: GenericDefId,
        param: TypeParamId,
        has_item: &dyn Fn(TraitId) -> bool,
        search: &mut AssocTypeSearch,
    ) -> Vec<(EarlyBinder<TraitRef>, Vec<Name>)> {
        let mut inner = TyLowerer::for_signature(self.db, def);
        let mut bounds = Vec::new();
        for predicate in GenericParams::of(self.db, def).where_predicates() {
            let WherePredicate::TypeBound { lifetimes, target, bound } = predicate else {
                continue;
            };
            let (path, own) = match bound {
                TypeBound::Path(path, TraitBoundModifier::None) => (*path, &[][..]),
                TypeBound::ForLifetime(own, path) => (*path, &own[..]),
                _ => continue,
            };
            if inner.resolve_type_ref(*target) != Some(TypeNs::GenericParam(param)) {
                continue;
            }
            let Some(TypeNs::TraitId(id)) = inner.resolve_type_ref(path.type_ref()) else {
                search.is_incomplete = true;
                continue;
            };
            search.is_incomplete |= supertraits(self.db, id).has_unresolved;
            if !has_item(id) {
                continue;
            }
            if self.bounds_in_progress.contains(&(def, path.type_ref())) {
                search.is_cyclic = true;
                continue;
            }
            inner.bounds_in_progress.clone_from(&self.bounds_in_progress);
            inner.bounds_in_progress.push((def, path.type_ref()));
            let names: Vec<_> = lifetimes.iter().flatten().chain(own).cloned().collect();
            let self_ty = term::arg(inner.type_param(param));
            let written = inner.store[path].segments().last().and_then(|it| it.args_and_bindings);
            let (_, args) = inner.under_binder(&names, |lowerer| {
                lowerer.args(id.into(), &[self_ty], written, PathContext::Type)
            });
            search.is_higher_ranked |= term::has(&args, TypeFlags::ESCAPING);
            search.is_cyclic |= std::mem::take(&mut inner.found_cycle);
            let args = instantiate(Ir, args, |_| term::arg(term::erased()));
            let bindings = written.iter().flat_map(|it| &it.bindings);
            let bound_names = bindings.filter(|it| it.type_ref.is_some()).map(|it| it.name.clone());
            bounds.push((EarlyBinder::new(term::trait_ref(id, args)), bound_names.collect()));
        }
        bounds
    }
}
