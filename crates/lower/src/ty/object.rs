//! Trait objects.

use chalk_ir::{Binders, BoundVar, DebruijnIndex};
use hir_def::expr_store::path::{GenericArg, PathSegment};
use hir_def::hir::generics::{GenericParams, WherePredicate};
use hir_def::resolver::TypeNs;
use hir_def::signatures::TypeAliasSignature;
use hir_def::type_ref::{TraitBoundModifier, TypeBound};
use hir_def::{GenericDefId, TraitId, TypeAliasId, TypeParamId};
use itertools::Itertools;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AliasEq, AliasTy, DefId, DynTy, GenericParamDef, Ir, Lifetime, QuantifiedWhereClause, TraitRef,
    Ty, TyKind, VariableKinds, WhereClause, term,
};
use sinopia_source::{Db, Gate, has_gate};

use super::args::mentions_self;
use super::assoc_type::AssocTypeSearch;
use super::{PathContext, TyLowerer, TyLoweringDiagnostic, alias_ty};
use crate::decls::{generics, supertraits, trait_data};
use crate::resolve::lang_items;

impl TyLowerer<'_> {
    /// Lowers `dyn Bounds`.
    pub(super) fn trait_object(
        &mut self,
        written: &[TypeBound],
        default_lifetime: Option<Lifetime>,
    ) -> Ty {
        if written.len() > 1 && written.iter().filter(|it| self.is_principal(it)).count() > 1 {
            return self.error_ty(TyLoweringDiagnostic::SecondPrincipalTrait);
        }
        let lifetime = written.iter().find_map(|bound| match bound {
            TypeBound::Lifetime(lifetime) => Some(self.lifetime(*lifetime)),
            _ => None,
        });
        let self_ty = BoundVar::new(DebruijnIndex::INNERMOST, 0).to_ty(Ir);
        let (_, bounds) = self.under_binder(&[], |this| {
            let traits = written.iter().filter(|it| !matches!(it, TypeBound::Lifetime(_)));
            let bounds = traits.flat_map(|it| this.bound(self_ty, it, PathContext::Object));
            let bounds = bounds.map(|it| *it.clause.instantiate_identity()).collect();
            this.canonical_object_bounds(bounds)
        });
        bounds.map_or_else(term::unknown, |it| self.dyn_ty(it, lifetime, default_lifetime))
    }

    /// Lowers the `Trait` of `Trait::item` as `dyn Trait`, which it may mean before edition 2021.
    pub fn bare_trait_object(&mut self, id: TraitId, segment: PathSegment<'_>) -> Ty {
        let self_ty = BoundVar::new(DebruijnIndex::ONE, 0).to_ty(Ir);
        let args = self.segment_args(id.into(), &[term::arg(self_ty)], segment, PathContext::Value);
        let principal = Binders::empty(Ir, WhereClause::Implemented(term::trait_ref(id, args)));
        let bounds = self.canonical_object_bounds(vec![principal]);
        bounds.map_or_else(term::unknown, |it| self.dyn_ty(it, None, None))
    }

    fn is_principal(&self, bound: &TypeBound) -> bool {
        let (TypeBound::Path(path, TraitBoundModifier::None) | TypeBound::ForLifetime(_, path)) =
            bound
        else {
            return false;
        };
        matches!(self.resolve_type_ref(path.type_ref()), Some(TypeNs::TraitId(id))
            if !trait_data(self.db, id).is_auto && !trait_data(self.db, id).is_alias)
    }

    fn dyn_ty(
        &self,
        bounds: Vec<QuantifiedWhereClause>,
        lifetime: Option<Lifetime>,
        default_lifetime: Option<Lifetime>,
    ) -> Ty {
        let outlives_static =
            bounds.iter().filter_map(trait_of).any(|it| supertraits(self.db, it).outlives_static);
        let lifetime = lifetime
            .or(outlives_static.then(term::static_lifetime))
            .or_else(|| bounds.iter().find_map(|it| self.lifetime_from_trait(it)))
            .or(default_lifetime)
            .unwrap_or_else(term::static_lifetime);
        let bounds = chalk_ir::QuantifiedWhereClauses::from_iter(Ir, bounds);
        TyKind::Dyn(DynTy {
            bounds: Binders::new(VariableKinds::from1(Ir, term::TYPE), bounds),
            lifetime,
        })
        .intern(Ir)
    }

    /// The `'a` of `dyn Trait<'a>`, if the trait declares `Self: 'a`. It is the object's lifetime
    /// unless another is written.
    fn lifetime_from_trait(&self, bound: &QuantifiedWhereClause) -> Option<Lifetime> {
        let WhereClause::Implemented(trait_ref) = bound.skip_binders() else { return None };
        let declared = outlived_params(self.db, term::trait_of(trait_ref)?).first()?;
        let lifetime = *trait_ref.substitution.at(Ir, *declared).lifetime(Ir)?;
        // rustc passes over a lifetime that a binder declares, which a function's own may be.
        let is_own = |index: &usize| *index >= self.generics.parent_count;
        let may_be_bound = term::has(&lifetime, TypeFlags::ESCAPING)
            || (matches!(self.def, GenericDefId::FunctionId(_))
                && term::params_in(lifetime).iter().any(is_own));
        Some(if may_be_bound { term::erased() } else { lifetime })
    }

    /// Checks the bounds and sorts them, so that equal object types are equal terms: first the
    /// principal trait, then its associated types, then the auto traits. `None` if they form no
    /// valid object.
    fn canonical_object_bounds(
        &mut self,
        bounds: Vec<QuantifiedWhereClause>,
    ) -> Option<Vec<QuantifiedWhereClause>> {
        let (mut principals, mut projections, mut auto_traits) =
            (Vec::new(), Vec::new(), Vec::new());
        for bound in bounds {
            match bound.skip_binders() {
                WhereClause::AliasEq(_) => projections.push(bound),
                WhereClause::Implemented(_) => {
                    let data = trait_data(
                        self.db,
                        trait_of(&bound).filter(|it| !trait_data(self.db, *it).is_alias)?,
                    );
                    if data.is_auto { &mut auto_traits } else { &mut principals }.push(bound);
                }
                WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_) => {}
            }
        }
        match principals[..] {
            [] if auto_traits.is_empty() => {
                self.report(TyLoweringDiagnostic::ObjectWithoutTrait);
                return None;
            }
            [] => {}
            [principal] => self.add_missing_projections(principal, &mut projections),
            _ => {
                self.report(TyLoweringDiagnostic::SecondPrincipalTrait);
                return None;
            }
        }
        projections.sort_by_key(projected_item);
        auto_traits.sort_by_key(trait_of);
        auto_traits.dedup_by_key(|it| trait_of(it));
        Some([principals, projections, auto_traits].concat())
    }

    /// Adds a binding for each associated type that the object omits. It gets its default where
    /// that is allowed. Otherwise it is reported, and gets the unknown type.
    fn add_missing_projections(
        &mut self,
        principal: QuantifiedWhereClause,
        projections: &mut Vec<QuantifiedWhereClause>,
    ) {
        let WhereClause::Implemented(trait_ref) = *principal.skip_binders() else { return };
        let Some(id) = term::trait_of(&trait_ref) else { return };
        let uses_defaults = has_gate(self.db, self.resolver.krate(), Gate::AssocDefaultGroups);
        let mut missing = Vec::new();
        for &item in required_assoc_types(self.db, id) {
            if projections.iter().any(|it| projected_item(it) == Some(item)) {
                continue;
            }
            let signature = TypeAliasSignature::of(self.db, item);
            let default = signature
                .ty
                .filter(|_| uses_defaults)
                .and_then(|_| alias_ty(self.db, item).as_ref());
            let default =
                default.filter(|it| !mentions_self(term::arg(*it.instantiate_identity())));
            missing.extend(default.is_none().then_some(item));
            let mut search = AssocTypeSearch::default();
            self.search_trait(trait_ref, &signature.name, &mut search);
            for (_, owner) in search.found.into_iter().filter(|(it, _)| *it == item) {
                let alias = AliasTy::Projection(term::projection(item, owner.substitution));
                let ty = default.map_or_else(term::unknown, |it| {
                    it.instantiate(owner.substitution.as_slice(Ir))
                });
                if let (Some(hooks), Some(at), Some(_)) =
                    (&mut self.hooks, self.current_type, default)
                {
                    hooks.object_default(at, item, ty);
                }
                projections.push(Binders::new(
                    principal.binders,
                    WhereClause::AliasEq(AliasEq { alias, ty }),
                ));
            }
        }
        missing.extend(self.partly_bound_assoc_types(trait_ref, projections));
        if !missing.is_empty() {
            self.report(TyLoweringDiagnostic::MissingAssociatedTypes(missing));
        }
    }

    /// The associated types that supertrait bounds set for one instance of a trait, and that
    /// neither they nor `projections` set for another, as in `Slot<A, Held = A> + Slot<B>`.
    fn partly_bound_assoc_types(
        &mut self,
        principal: TraitRef,
        projections: &[QuantifiedWhereClause],
    ) -> Vec<TypeAliasId> {
        let Some(id) = term::trait_of(&principal) else { return Vec::new() };
        let mut missing = Vec::new();
        for name in supertraits(self.db, id).bound_assoc_types.iter().unique() {
            let (mut all, mut set) = (AssocTypeSearch::default(), AssocTypeSearch::default());
            self.search_trait(principal, name, &mut all);
            if all.found.len() < 2 || all.is_incomplete {
                continue;
            }
            all.with_binding.iter().for_each(|it| self.search_trait(*it, name, &mut set));
            let is_set = |(item, owner): &(TypeAliasId, TraitRef)| {
                let owner = term::erase_lifetimes(*owner);
                set.found.iter().any(|(_, it)| term::erase_lifetimes(*it) == owner)
                    || projections.iter().any(|it| projected_item(it) == Some(*item))
                    || !needs_binding(self.db, *item)
            };
            missing.extend(all.found.iter().filter(|it| !is_set(it)).map(|it| it.0).unique());
        }
        missing
    }
}

/// The positions of the lifetime parameters `'a` for which the trait implies `Self: 'a`, itself or
/// through its supertraits.
#[salsa::tracked(returns(deref))]
fn outlived_params(db: &dyn Db, id: TraitId) -> Vec<usize> {
    if !generics(db, id.into()).params.iter().any(GenericParamDef::is_lifetime)
        || supertraits(db, id).is_cyclic
    {
        return Vec::new();
    }
    let mut lowerer = TyLowerer::for_signature(db, id.into());
    let store = lowerer.store;
    let mut outlived = Vec::new();
    // Only lifetimes are lowered: a type in a supertrait bound may be an object of this very trait.
    for predicate in GenericParams::of(db, id.into()).where_predicates() {
        let WherePredicate::TypeBound { bound, .. } = predicate else { continue };
        if lowerer.bounded_param(predicate) != Some(TypeParamId::trait_self(id)) {
            continue;
        }
        match bound {
            TypeBound::Lifetime(lifetime) => outlived.push(*lifetime),
            TypeBound::Path(path, TraitBoundModifier::None) | TypeBound::ForLifetime(_, path)
                if let Some(TypeNs::TraitId(supertrait)) =
                    lowerer.resolve_type_ref(path.type_ref())
                    && !supertraits(db, supertrait).is_cyclic =>
            {
                let written = store[*path].segments().last().and_then(|it| it.args_and_bindings);
                // The supertrait's parameters start with `Self`, which has no written argument.
                let arg = |index: &usize| match written?.args.get(index.checked_sub(1)?)? {
                    GenericArg::Lifetime(lifetime) => Some(*lifetime),
                    _ => None,
                };
                outlived.extend(outlived_params(db, supertrait).iter().filter_map(arg));
            }
            _ => {}
        }
    }
    outlived.into_iter().flat_map(|it| term::params_in(lowerer.lifetime(it))).collect()
}

fn trait_of(bound: &QuantifiedWhereClause) -> Option<TraitId> {
    match bound.trait_id()?.0 {
        DefId::Trait(id) => Some(id),
        _ => None,
    }
}

/// The associated type that `bound` sets, if it is a binding.
fn projected_item(bound: &QuantifiedWhereClause) -> Option<TypeAliasId> {
    match bound.skip_binders() {
        WhereClause::AliasEq(AliasEq { alias: AliasTy::Projection(projection), .. }) => {
            Some(term::type_alias_of(projection.associated_ty_id))
        }
        _ => None,
    }
}

/// Whether a trait object must have a value for the associated type `item`.
fn needs_binding(db: &dyn Db, item: TypeAliasId) -> bool {
    let params = GenericParams::of(db, item.into());
    let lowerer = TyLowerer::for_signature(db, item.into());
    let sized = lang_items(db, lowerer.resolver.krate()).Sized.map(TypeNs::TraitId);
    let is_sized_bound = |predicate: &WherePredicate| match predicate {
        WherePredicate::TypeBound { bound: TypeBound::Path(path, _), .. } => {
            lowerer.resolve_type_ref(path.type_ref()) == sized
        }
        _ => false,
    };
    // A generic associated type makes the trait dyn-incompatible, which is a separate error.
    params.is_empty() && !params.where_predicates().iter().any(is_sized_bound)
}

/// The associated types that a trait object of this trait must specify, as no supertrait bound does.
#[salsa::tracked(returns(ref))]
fn required_assoc_types(db: &dyn Db, id: TraitId) -> Vec<TypeAliasId> {
    let supertraits_of = supertraits(db, id);
    let is_required = |item: &TypeAliasId| {
        needs_binding(db, *item)
            && !supertraits_of.bound_assoc_types.contains(&TypeAliasSignature::of(db, *item).name)
    };
    supertraits_of
        .all
        .iter()
        .flat_map(|it| it.trait_items(db).associated_types())
        .filter(is_required)
        .collect()
}
