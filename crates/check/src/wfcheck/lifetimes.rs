//! Checks that the types and bounds of an item are well-formed with their lifetimes. `types` has
//! checked them with lifetimes erased.

use hir_def::signatures::{ConstSignature, FunctionSignature, TypeAliasSignature};
use hir_def::{AdtId, ConstId, FunctionId, GenericDefId, TypeAliasId};
use rustc_hash::FxHashSet;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AliasTy, Bound, GenericParamDef, Impl, Ir, Owner, QuantifiedWhereClause, Ty, TyKind,
    WhereClause, term,
};
use sinopia_lower::{
    alias_ty, const_ty, fn_sig, generics, impl_data, item_bounds, opaque_bounds, parent_of,
    predicates, supertraits,
};
use sinopia_rules::{WfObligation, elaborate, outlives_parts, wf_obligations, wf_outlives};
use sinopia_source::Db;

use crate::checker::Checker;
use crate::checker::lifetimes::{OutlivesEnvironment, RegionOrigin};
use crate::diagnostic::{Diagnostic, Site};
use crate::error_reporting::note_required_by;

/// The checks of one item, under what it assumes.
struct LifetimeChecker<'a, 'db> {
    item: &'a mut Checker<'db>,
    assumed: OutlivesEnvironment<'db>,
    /// The trait of the enclosing impl, and its supertraits. Each `Self::Name` needs one, and the
    /// check of the impl has proved them.
    own_traits: Vec<QuantifiedWhereClause>,
}

impl Checker<'_> {
    pub(super) fn check_lifetimes(&mut self) {
        let (db, def) = (self.db, self.def);
        let has_lifetimes = match def {
            _ if self.is_free_alias() => false,
            _ if !generics(db, def).params.is_empty() => true,
            // An elided lifetime is a parameter too.
            GenericDefId::FunctionId(id) => {
                term::has(fn_sig(db, id).instantiate_identity(), TypeFlags::LIFETIMES)
            }
            _ => false,
        };
        if !has_lifetimes {
            return;
        }
        let own_trait = match parent_of(db, def) {
            Some(GenericDefId::ImplId(id)) => impl_data(db, Impl::Written(id)).as_ref(),
            _ => None,
        };
        let own_trait = own_trait.map(|it| {
            term::unquantified(WhereClause::Implemented(*it.trait_ref.instantiate_identity()))
        });
        let assumed = OutlivesEnvironment::of_item(db, def);
        let mut checker =
            LifetimeChecker { item: self, assumed, own_traits: elaborate(db, own_trait) };
        match def {
            GenericDefId::AdtId(id) => checker.check_fields(id),
            GenericDefId::FunctionId(id) => checker.check_signature(id),
            GenericDefId::TypeAliasId(id) => checker.check_assoc_type(id),
            GenericDefId::ConstId(id) => checker.check_declared_ty(
                const_ty_with_static(db, id),
                Site::Type(def.into(), ConstSignature::of(db, id).type_ref),
            ),
            GenericDefId::ImplId(_) => {
                for ty in OutlivesEnvironment::header_types(db, def) {
                    checker.check_assumed_ty(ty, Site::Header(def));
                }
            }
            GenericDefId::TraitId(_) | GenericDefId::StaticId(_) => {}
        }
        checker.check_bounds(predicates(db, def));
    }
}

/// The type of a const, in which an elided lifetime is `'static` unless others are in scope.
fn const_ty_with_static(db: &dyn Db, id: ConstId) -> Ty {
    let ty = *const_ty(db, id).instantiate_identity();
    match generics(db, id.into()).params.iter().any(GenericParamDef::is_lifetime) {
        true => ty,
        false => term::replace_erased(ty, &mut term::static_lifetime),
    }
}

impl LifetimeChecker<'_, '_> {
    /// A type infers the outlives bounds of its fields, except those that ask for `'static`.
    fn check_fields(&mut self, id: AdtId) {
        let (db, def) = (self.item.db, self.item.def);
        let args = generics(db, def).identity_args();
        let mut inferred = wf_outlives(db, term::adt(id, args));
        inferred.retain(|bound| match bound {
            WhereClause::TypeOutlives(it) => it.lifetime != term::static_lifetime(),
            WhereClause::LifetimeOutlives(it) => it.b != term::static_lifetime(),
            WhereClause::Implemented(_) | WhereClause::AliasEq(_) => false,
        });
        let inferred = inferred.into_iter().flat_map(outlives_parts).map(term::unquantified);
        let where_clauses = self.assumed.where_clauses.iter().copied().chain(inferred).collect();
        self.assumed = OutlivesEnvironment::new(db, def, where_clauses, Vec::new());
        for (field, site) in self.item.field_types(id, args) {
            self.check_declared_ty(field, site);
        }
    }

    fn check_signature(&mut self, id: FunctionId) {
        let (db, def) = (self.item.db, self.item.def);
        let written = FunctionSignature::of(db, id);
        let places = written.params.iter().copied().map(Some).chain([written.ret_type]);
        let types = &self.assumed.well_formed;
        let count = fn_sig(db, id).instantiate_identity().params.len() + 1;
        let signature = types[types.len() - count..].to_vec();
        for (ty, at) in signature.into_iter().zip(places) {
            self.check_assumed_ty(ty, Site::in_signature(def, at));
        }
        for (_, at) in term::opaque_types(fn_sig(db, id).instantiate_identity().output, id) {
            self.check_bounds(opaque_bounds(db, id, at));
        }
    }

    fn check_assoc_type(&mut self, id: TypeAliasId) {
        let db = self.item.db;
        if let (Some(at), Some(value)) = (TypeAliasSignature::of(db, id).ty, alias_ty(db, id)) {
            self.check_declared_ty(
                *value.instantiate_identity(),
                Site::Type(self.item.def.into(), at),
            );
        }
        if let Some(Owner::Trait(trait_id)) = Owner::of(db, id.into()) {
            let written = item_bounds(db, id).iter().filter(|it| it.trait_path.is_some());
            self.check_bounds(&written.cloned().collect::<Vec<_>>());
            self.item.check_required_gat_bounds(trait_id, id);
        }
    }

    /// Checks a type whose outlives bounds are implied, so that only its trait bounds can fail.
    fn check_assumed_ty(&mut self, ty: Ty, site: Site) {
        let error = self.trait_bound_error(ty, site);
        self.report(error);
    }

    /// Checks the type of a field or a const, or the value of an associated type. What
    /// normalization drops from it need not meet its outlives bounds.
    fn check_declared_ty(&mut self, ty: Ty, site: Site) {
        let error = self.trait_bound_error(ty, site).or_else(|| {
            let normal = self.item.normalized_with_lifetimes(&self.assumed, ty).unwrap_or(ty);
            self.outlives_error(term::forget_rigid(normal), site)
        });
        self.report(error);
    }

    fn check_bounds(&mut self, bounds: &[Bound]) {
        for bound in bounds {
            // The site takes work to find, so the error gets it afterwards.
            let error =
                self.bound_error(*bound.clause.instantiate_identity(), Site::Header(self.item.def));
            let error = error.map(|mut error| {
                error.primary.site = self.item.where_clause_site(bound);
                error
            });
            self.report(error);
        }
    }

    /// The first error in the types of `clause`, or in the where clauses of its trait. What
    /// mentions a higher-ranked lifetime is checked where the bound is used.
    fn bound_error(&mut self, clause: QuantifiedWhereClause, site: Site) -> Option<Diagnostic> {
        let db = self.item.db;
        let is_closed = |ty: &Ty| !term::has(ty, TypeFlags::ESCAPING);
        let types: Vec<_> = match *clause.skip_binders() {
            WhereClause::Implemented(trait_ref) => trait_ref.type_parameters(Ir).collect(),
            WhereClause::AliasEq(equality) => vec![equality.alias.intern(Ir), equality.ty],
            WhereClause::TypeOutlives(outlives) => vec![outlives.ty],
            WhereClause::LifetimeOutlives(_) => Vec::new(),
        };
        let in_types = types.into_iter().filter(is_closed).find_map(|ty| {
            self.trait_bound_error(ty, site).or_else(|| self.outlives_error(ty, site))
        });
        let WhereClause::Implemented(trait_ref) = clause.skip_binders() else { return in_types };
        in_types.or_else(|| {
            let id = term::trait_of(trait_ref).filter(|it| !supertraits(db, *it).is_cyclic)?;
            let args = trait_ref.substitution.as_slice(Ir);
            predicates(db, id.into()).iter().find_map(|required| {
                let used = term::params_in(*required.clause.instantiate_identity());
                if used.into_iter().any(|n| term::has(&args[n], TypeFlags::ESCAPING)) {
                    return None;
                }
                let error =
                    self.error(required.clause.instantiate(args), RegionOrigin::Use, site)?;
                Some(note_required_by(db, error, id.into(), required.trait_path))
            })
        })
    }

    fn trait_bound_error(&mut self, ty: Ty, site: Site) -> Option<Diagnostic> {
        if !term::has(&ty, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS) {
            return None;
        }
        let db = self.item.db;
        wf_obligations(db, ty, &mut FxHashSet::default()).into_iter().find_map(|obligation| {
            let WfObligation::Bound { clause, of, trait_path } = obligation else { return None };
            let error = self.error(clause, RegionOrigin::Use, site)?;
            Some(note_required_by(db, error, of, trait_path))
        })
    }

    fn outlives_error(&mut self, ty: Ty, site: Site) -> Option<Diagnostic> {
        let mut types = Vec::new();
        term::for_each_type(ty, |ty| {
            let is_checked = term::has(ty, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS)
                && !term::has(ty, TypeFlags::ESCAPING)
                && !types.contains(ty);
            types.extend(is_checked.then_some(*ty));
            is_checked
        });
        types.into_iter().find_map(|ty| {
            let (origin, item) = match ty.kind(Ir) {
                TyKind::Ref(..) => (RegionOrigin::Reference, None),
                TyKind::Adt(id, _) => (RegionOrigin::Use, Some(id.0.into())),
                TyKind::Alias(AliasTy::Projection(it)) => {
                    (RegionOrigin::Use, Some(term::type_alias_of(it.associated_ty_id).into()))
                }
                _ => (RegionOrigin::Use, None),
            };
            let mut needed = wf_outlives(self.item.db, ty).into_iter();
            let error = needed.find_map(|it| self.error(term::unquantified(it), origin, site))?;
            Some(match item {
                Some(item) => note_required_by(self.item.db, error, item, None),
                None => error,
            })
        })
    }

    fn error(
        &mut self,
        clause: QuantifiedWhereClause,
        origin: RegionOrigin,
        site: Site,
    ) -> Option<Diagnostic> {
        let is_trait_bound = matches!(clause.skip_binders(), WhereClause::Implemented(_));
        if is_trait_bound && self.own_traits.contains(&clause) {
            return None;
        }
        self.item.lifetime_error(&self.assumed, clause, origin, site)
    }

    /// Reports `error`, unless its place has one already.
    fn report(&mut self, error: Option<Diagnostic>) {
        let reported = &self.item.diagnostics;
        let error =
            error.filter(|new| reported.iter().all(|it| it.primary.site != new.primary.site));
        self.item.diagnostics.extend(error);
    }
}
