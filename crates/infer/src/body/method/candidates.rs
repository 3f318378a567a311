//! The items of one name that some types might have.

use hir_def::attrs::AttrFlags;
use hir_def::signatures::FunctionSignature;
use hir_def::{AssocItemId, GenericDefId, HasModule, ImplId, ModuleId, TraitId};
use hir_expand::name::Name;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_engine::terms::decompose;
use sinopia_ir::print::trait_name;
use sinopia_ir::{
    Impl, Ir, Owner, QuantifiedWhereClause, Substitution, TraitRef, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::{all_predicates, assoc_items, impl_self_ty, inherent_impls_of, supertraits};
use sinopia_rules::elaborate;
use sinopia_source::Db;

use super::probe::{ProbeMode, as_slice};
use crate::body::fn_ctxt::FnCtxt;
use crate::result::ItemSource;
use crate::ty_util::erase_bound_lifetimes;

/// What lookups in one body share.
#[derive(Default)]
pub(crate) struct MethodCache {
    traits: FxHashMap<ModuleId, Vec<TraitId>>,
    where_clauses: Option<Vec<TraitRef>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CandidateKind {
    Inherent(ImplId),
    /// A where clause of a type parameter, or a trait of an object. It counts as inherent.
    Bound(TraitRef),
    /// A trait in scope.
    Trait(TraitId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Candidate {
    pub(super) item: AssocItemId,
    pub(super) origin: CandidateKind,
}

impl Candidate {
    pub(super) fn source(self) -> Option<ItemSource> {
        match self.origin {
            CandidateKind::Inherent(id) => Some(ItemSource::Impl(id)),
            CandidateKind::Bound(it) => term::trait_of(&it).map(ItemSource::Trait),
            CandidateKind::Trait(id) => Some(ItemSource::Trait(id)),
        }
    }

    /// What `Self` is in the item, given its arguments.
    pub(super) fn self_ty(self, db: &dyn Db, args: Substitution) -> Ty {
        match self.origin {
            CandidateKind::Inherent(id) => impl_self_ty(db, id)
                .as_ref()
                .map_or_else(term::unknown, |it| it.subst(args.as_slice(Ir))),
            CandidateKind::Bound(_) | CandidateKind::Trait(_) => *args.at(Ir, 0).assert_ty_ref(Ir),
        }
    }
}

fn elaborated_trait_refs(
    db: &dyn Db,
    clauses: impl IntoIterator<Item = QuantifiedWhereClause>,
) -> Vec<TraitRef> {
    let traits = elaborate(db, clauses).into_iter().filter_map(|it| {
        match erase_bound_lifetimes(*it.skip_binders()) {
            WhereClause::Implemented(it) => Some(term::erase_lifetimes(it)),
            _ => None,
        }
    });
    traits.unique().collect()
}

impl FnCtxt<'_> {
    pub(super) fn assemble_candidates(
        &mut self,
        steps: &[Ty],
        name: &Name,
        lookup: ProbeMode,
    ) -> Vec<Candidate> {
        let db = self.db;
        let slice =
            steps.last().and_then(|it| as_slice(*it)).filter(|_| lookup == ProbeMode::Method);
        let mut origins = Vec::new();
        for &ty in steps.iter().chain(&slice) {
            if let Some((head, _)) = decompose(Ir, ty.kind(Ir)) {
                origins.extend(
                    inherent_impls_of(db, self.krate, head)
                        .iter()
                        .copied()
                        .map(CandidateKind::Inherent),
                );
            }
            origins.extend(self.inherent_bounds(ty).into_iter().map(CandidateKind::Bound));
        }
        let resolver = &self.resolver;
        let in_scope = self.method_cache.traits.entry(resolver.module()).or_insert_with(|| {
            // An alias brings the traits that it stands for.
            let with_aliased = |id| {
                if sinopia_lower::trait_data(db, id).is_alias {
                    supertraits(db, id).all.clone()
                } else {
                    vec![id]
                }
            };
            resolver.traits_in_scope(db).into_iter().flat_map(with_aliased).unique().collect()
        });
        origins.extend(in_scope.iter().copied().map(CandidateKind::Trait));
        let candidates = origins.into_iter().filter_map(|origin| {
            let owner = match origin {
                CandidateKind::Inherent(id) => Owner::Impl(Impl::Written(id)),
                CandidateKind::Bound(it) => Owner::Trait(term::trait_of(&it)?),
                CandidateKind::Trait(id) => Owner::Trait(id),
            };
            let is_wanted = |item: AssocItemId| match item {
                AssocItemId::FunctionId(id) => {
                    lookup == ProbeMode::Path || FunctionSignature::of(db, id).has_self_param()
                }
                AssocItemId::ConstId(_) => lookup == ProbeMode::Path,
                AssocItemId::TypeAliasId(_) => false,
            };
            let item = assoc_items(db, owner)
                .list
                .iter()
                .find(|it| it.name == *name && is_wanted(it.id))?
                .id;
            Some(Candidate { item, origin })
        });
        let mut found = Vec::new();
        candidates.for_each(|it| found.extend((!found.contains(&it)).then_some(it)));
        // The front end lists the traits in scope by their ids, which depend on how threads ran.
        found.sort_by_key(|it| match it.origin {
            CandidateKind::Trait(id) => Some(trait_name(db, id)),
            CandidateKind::Inherent(_) | CandidateKind::Bound(_) => None,
        });
        found
    }

    /// The traits whose methods `ty` has without an import.
    fn inherent_bounds(&mut self, ty: Ty) -> Vec<TraitRef> {
        let (db, def) = (self.db, self.def);
        let bounds = match ty.kind(Ir) {
            TyKind::Dyn(object) => &elaborated_trait_refs(db, term::object_bounds(object, ty)),
            TyKind::Placeholder(_) => self.method_cache.where_clauses.get_or_insert_with(|| {
                elaborated_trait_refs(
                    db,
                    all_predicates(db, def).iter().map(|it| *it.clause.identity()),
                )
            }),
            _ => return Vec::new(),
        };
        bounds.iter().copied().filter(|it| it.self_type_parameter(Ir) == ty).collect()
    }

    /// Whether one of `steps` has a bound that is not fully known, which may have any method.
    pub(super) fn has_unknown_bound(&mut self, steps: &[Ty]) -> bool {
        let db = self.db;
        let is_open = |id| {
            assoc_items(db, Owner::Trait(id)).has_unexpanded_macros
                || supertraits(db, id).has_unresolved
        };
        steps.iter().any(|&ty| {
            self.inherent_bounds(ty).iter().any(|it| term::trait_of(it).is_none_or(is_open))
                || decompose(Ir, ty.kind(Ir)).is_some_and(|(head, _)| {
                    inherent_impls_of(db, self.krate, head)
                        .iter()
                        .filter(|it| !it.krate(db).data(db).origin.is_lang())
                        .any(|it| {
                            assoc_items(db, Owner::Impl(Impl::Written(*it))).has_unexpanded_macros
                        })
                })
        })
    }

    /// Whether the body may use `candidate`. One that it may not is only picked if no other fits.
    pub(super) fn is_available(&self, candidate: Candidate) -> bool {
        let db = self.db;
        let attrs = match candidate.item {
            AssocItemId::FunctionId(id) => AttrFlags::query(db, id.into()),
            AssocItemId::ConstId(id) => AttrFlags::query(db, id.into()),
            AssocItemId::TypeAliasId(id) => AttrFlags::query(db, id.into()),
        };
        let is_foreign = !self.krate.data(db).origin.is_lang()
            && GenericDefId::from(candidate.item).krate(db) != self.krate;
        let is_private = matches!(candidate.origin, CandidateKind::Inherent(_))
            && !self.resolver.is_visible(db, candidate.item.assoc_visibility(db));
        !(is_private || (is_foreign && attrs.contains(AttrFlags::IS_UNSTABLE)))
    }
}
