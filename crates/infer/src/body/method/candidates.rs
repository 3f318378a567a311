//! Assembling candidates: the items with a given name that the receiver might have.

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

use crate::body::fn_ctxt::FnCtxt;
use crate::result::ItemSource;
use crate::ty_util::erase_bound_lifetimes;

/// Whether the lookup is for `receiver.name(..)` or for `Type::name`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ProbeMode {
    Method,
    Path,
}

/// What the method lookups in one body compute only once.
#[derive(Default)]
pub(crate) struct MethodCache {
    /// The traits in scope in each module, which may be a block.
    traits: FxHashMap<ModuleId, Vec<TraitId>>,
    /// The trait bounds of the body's item, with their supertraits.
    where_clauses: Option<Vec<TraitRef>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CandidateKind {
    /// An inherent impl.
    Inherent(ImplId),
    /// A where clause on a type parameter, or a trait of a trait object. It has the same priority
    /// as an inherent impl.
    Bound(TraitRef),
    /// A trait in scope.
    Trait(TraitId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Candidate {
    pub(super) item: AssocItemId,
    pub(super) kind: CandidateKind,
}

impl Candidate {
    pub(super) fn source(self) -> Option<ItemSource> {
        match self.kind {
            CandidateKind::Inherent(id) => Some(ItemSource::Impl(id)),
            CandidateKind::Bound(trait_ref) => term::trait_of(&trait_ref).map(ItemSource::Trait),
            CandidateKind::Trait(id) => Some(ItemSource::Trait(id)),
        }
    }

    /// What `Self` is in the item, given its arguments.
    pub(super) fn self_ty(self, db: &dyn Db, args: Substitution) -> Ty {
        match self.kind {
            CandidateKind::Inherent(id) => impl_self_ty(db, id)
                .as_ref()
                .map_or_else(term::unknown, |it| it.instantiate(args.as_slice(Ir))),
            CandidateKind::Bound(_) | CandidateKind::Trait(_) => *args.at(Ir, 0).assert_ty_ref(Ir),
        }
    }
}

/// The slice that an array unsizes to.
pub(super) fn as_slice(ty: Ty) -> Option<Ty> {
    match ty.kind(Ir) {
        TyKind::Array(element, _) => Some(TyKind::Slice(*element).intern(Ir)),
        _ => None,
    }
}

fn elaborated_trait_refs(
    db: &dyn Db,
    clauses: impl IntoIterator<Item = QuantifiedWhereClause>,
) -> Vec<TraitRef> {
    let traits =
        elaborate(db, clauses).into_iter().filter_map(|clause| {
            match erase_bound_lifetimes(*clause.skip_binders()) {
                WhereClause::Implemented(trait_ref) => Some(term::erase_lifetimes(trait_ref)),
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
        mode: ProbeMode,
    ) -> Vec<Candidate> {
        let db = self.db;
        let slice = steps.last().and_then(|it| as_slice(*it)).filter(|_| mode == ProbeMode::Method);
        let mut kinds = Vec::new();
        for &ty in steps.iter().chain(&slice) {
            if let Some((head, _)) = decompose(Ir, ty.kind(Ir)) {
                kinds.extend(
                    inherent_impls_of(db, self.krate, head)
                        .iter()
                        .copied()
                        .map(CandidateKind::Inherent),
                );
            }
            kinds.extend(self.inherent_bounds(ty).into_iter().map(CandidateKind::Bound));
        }
        let resolver = &self.resolver;
        let in_scope = self.method_cache.traits.entry(resolver.module()).or_insert_with(|| {
            // A trait alias brings the traits that it stands for into scope.
            let with_aliased = |id| {
                if sinopia_lower::trait_data(db, id).is_alias {
                    supertraits(db, id).all.clone()
                } else {
                    vec![id]
                }
            };
            resolver.traits_in_scope(db).into_iter().flat_map(with_aliased).unique().collect()
        });
        kinds.extend(in_scope.iter().copied().map(CandidateKind::Trait));
        let candidates = kinds.into_iter().filter_map(|kind| {
            let owner = match kind {
                CandidateKind::Inherent(id) => Owner::Impl(Impl::Written(id)),
                CandidateKind::Bound(trait_ref) => Owner::Trait(term::trait_of(&trait_ref)?),
                CandidateKind::Trait(id) => Owner::Trait(id),
            };
            let is_wanted = |item: AssocItemId| match item {
                AssocItemId::FunctionId(id) => {
                    mode == ProbeMode::Path || FunctionSignature::of(db, id).has_self_param()
                }
                AssocItemId::ConstId(_) => mode == ProbeMode::Path,
                AssocItemId::TypeAliasId(_) => false,
            };
            let item = assoc_items(db, owner)
                .list
                .iter()
                .find(|it| it.name == *name && is_wanted(it.id))?
                .id;
            Some(Candidate { item, kind })
        });
        let mut found = Vec::new();
        candidates.for_each(|it| found.extend((!found.contains(&it)).then_some(it)));
        // The front end orders the traits in scope by id, which depends on how the threads ran.
        // Sorting by name makes the order deterministic.
        found.sort_by_key(|candidate| match candidate.kind {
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
                    all_predicates(db, def).iter().map(|it| *it.clause.instantiate_identity()),
                )
            }),
            _ => return Vec::new(),
        };
        bounds.iter().copied().filter(|it| it.self_type_parameter(Ir) == ty).collect()
    }

    /// Whether one of `steps` has a bound or an inherent impl whose items are not all known. A
    /// missing method may be among those.
    pub(super) fn has_unknown_bound(&mut self, steps: &[Ty]) -> bool {
        let db = self.db;
        let is_incomplete = |id| {
            assoc_items(db, Owner::Trait(id)).has_unexpanded_macros
                || supertraits(db, id).has_unresolved
        };
        steps.iter().any(|&ty| {
            self.inherent_bounds(ty).iter().any(|it| term::trait_of(it).is_none_or(is_incomplete))
                || decompose(Ir, ty.kind(Ir)).is_some_and(|(head, _)| {
                    inherent_impls_of(db, self.krate, head)
                        .iter()
                        .filter(|it| !it.krate(db).data(db).origin.is_lang())
                        .any(|id| {
                            assoc_items(db, Owner::Impl(Impl::Written(*id))).has_unexpanded_macros
                        })
                })
        })
    }

    /// Whether `candidate` is visible and stable. One that is not is only picked if no other
    /// applies.
    pub(super) fn is_available(&self, candidate: Candidate) -> bool {
        let db = self.db;
        let attrs = match candidate.item {
            AssocItemId::FunctionId(id) => AttrFlags::query(db, id.into()),
            AssocItemId::ConstId(id) => AttrFlags::query(db, id.into()),
            AssocItemId::TypeAliasId(id) => AttrFlags::query(db, id.into()),
        };
        let is_foreign = !self.krate.data(db).origin.is_lang()
            && GenericDefId::from(candidate.item).krate(db) != self.krate;
        let is_private = matches!(candidate.kind, CandidateKind::Inherent(_))
            && !self.resolver.is_visible(db, candidate.item.assoc_visibility(db));
        !(is_private || (is_foreign && attrs.contains(AttrFlags::IS_UNSTABLE)))
    }
}
