//! Impls, written and derived.

use hir_def::attrs::AttrFlags;
use hir_def::builtin_derive::BuiltinDeriveImplTrait;
use hir_def::resolver::{HasResolver, TypeNs};
use hir_def::signatures::ImplSignature;
use hir_def::{AdtId, BuiltinDeriveImplId, HasModule, ImplId, TraitId};
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{
    AliasTy, EarlyBinder, Impl, ImplData, Ir, Polarity, QuantifiedWhereClause, TraitRef, Ty,
    TyKind, WhereClause, term,
};
use sinopia_source::Db;

use crate::{TyLowerer, adt_data, generics, lang_items, predicates};

/// The type after `for`, or the type of an inherent impl. `None` if it depends on itself.
#[salsa::tracked(returns(ref), cycle_result = cyclic_self_ty)]
pub fn impl_self_ty(db: &dyn Db, id: ImplId) -> Option<EarlyBinder<Ty>> {
    Some(EarlyBinder::new(
        TyLowerer::for_signature(db, id.into()).ty(ImplSignature::of(db, id).self_ty),
    ))
}

fn cyclic_self_ty(_: &dyn Db, _: salsa::Id, _: ImplId) -> Option<EarlyBinder<Ty>> {
    None
}

pub(crate) fn is_trait_impl(db: &dyn Db, id: ImplId) -> bool {
    ImplSignature::of(db, id).target_trait.is_some()
}

/// The trait of an impl, found without lowering any type.
pub fn impl_trait(db: &dyn Db, id: Impl) -> Option<TraitId> {
    match id {
        Impl::Derived(id) => id.loc(db).trait_.get_id(lang_items(db, id.krate(db))),
        Impl::Written(id) => {
            let signature = ImplSignature::of(db, id);
            match id
                .resolver(db)
                .resolve_path_in_type_ns_fully(db, &signature.store[signature.target_trait?.path])?
            {
                TypeNs::TraitId(id) => Some(id),
                _ => None,
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoHeader {
    /// The impl is inherent, or its trait is unknown.
    Unknown,
    Cyclic,
}

#[salsa::tracked(returns(ref), cycle_result = cyclic_header)]
pub(crate) fn written_header(db: &dyn Db, id: ImplId) -> Result<EarlyBinder<TraitRef>, NoHeader> {
    let path = ImplSignature::of(db, id).target_trait.ok_or(NoHeader::Unknown)?.path;
    let self_ty = impl_self_ty(db, id).as_ref().map_or_else(term::unknown, |it| *it.identity());
    TyLowerer::for_signature(db, id.into())
        .impl_header(self_ty, path)
        .map(EarlyBinder::new)
        .ok_or(NoHeader::Unknown)
}

fn cyclic_header(_: &dyn Db, _: salsa::Id, _: ImplId) -> Result<EarlyBinder<TraitRef>, NoHeader> {
    Err(NoHeader::Cyclic)
}

/// `None` for an inherent impl, and for one whose header cannot be lowered.
#[salsa::tracked(returns(ref))]
pub fn impl_data(db: &dyn Db, id: Impl) -> Option<ImplData> {
    let id = match id {
        Impl::Written(id) => id,
        Impl::Derived(id) => return derived(db, id),
    };
    let header = *written_header(db, id).as_ref().ok()?.identity();
    let signature = ImplSignature::of(db, id);
    let polarity = if signature.is_negative() {
        Polarity::Negative
    } else if AttrFlags::query(db, id.into()).contains(AttrFlags::RUSTC_RESERVATION_IMPL) {
        Polarity::Reservation
    } else {
        Polarity::Positive
    };
    let where_clauses = predicates(db, id.into()).iter().map(|it| *it.clause.identity()).collect();
    Some(ImplData {
        trait_id: term::trait_of(&header)?,
        trait_ref: EarlyBinder::new(term::forget_unevaluated(header)),
        where_clauses: EarlyBinder::new(term::forget_unevaluated(where_clauses)),
        polarity,
        is_default_impl: signature.is_default(),
    })
}

/// A derive asks for its trait of each type parameter, and of each `T::Name` in a field.
fn derived(db: &dyn Db, id: BuiltinDeriveImplId) -> Option<ImplData> {
    use BuiltinDeriveImplTrait as Derive;
    let (adt, derive) = (id.loc(db).adt, id.loc(db).trait_);
    let trait_id = impl_trait(db, Impl::Derived(id))?;
    let arity = generics(db, trait_id.into()).params.len();
    // The traits that take an argument compare `Self` with `Self`.
    let implements =
        |id, arity, ty: Ty| term::trait_ref(id, term::list(std::iter::repeat_n(ty, arity)));
    let params = generics(db, adt.into()).identity();
    let mut header = implements(trait_id, arity, term::adt(adt, params));

    let mut bounded: Vec<Ty> = params.type_parameters(Ir).collect();
    for field in &adt_data(db, adt).fields {
        replace_types(Ir, *field.identity(), TypeFlags::ALIASES, |ty| {
            if let TyKind::Alias(AliasTy::Projection(it)) = ty.kind(Ir)
                && !term::has(ty, TypeFlags::ESCAPING)
                && let TyKind::Placeholder(param) =
                    it.substitution.at(Ir, 0).assert_ty_ref(Ir).kind(Ir)
                && names_by_shorthand(db, adt, param.idx, term::type_alias_of(it.associated_ty_id))
                && !bounded.contains(ty)
            {
                bounded.push(*ty);
            }
            None
        });
    }
    let mut required = vec![(trait_id, arity)];
    match (derive, adt) {
        // The default variant has no fields.
        (Derive::Default, AdtId::EnumId(_)) => required.clear(),
        (Derive::Clone, AdtId::UnionId(_)) => {
            required.extend(lang_items(db, id.krate(db)).Copy.map(|it| (it, 1)))
        }
        (Derive::CoerceUnsized | Derive::DispatchFromDyn | Derive::Reborrow, _) => {
            required.clear();
            let target = std::iter::repeat_n(term::unknown(), arity - 1);
            header.substitution = term::list(std::iter::once(term::adt(adt, params)).chain(target));
        }
        _ => {}
    }
    let mut where_clauses: Vec<QuantifiedWhereClause> =
        predicates(db, adt.into()).iter().map(|it| *it.clause.identity()).collect();
    for (&ty, &(id, arity)) in itertools::iproduct!(&bounded, &required) {
        where_clauses.push(term::unquantified(WhereClause::Implemented(implements(id, arity, ty))));
    }
    Some(ImplData {
        trait_id,
        trait_ref: EarlyBinder::new(header),
        where_clauses: EarlyBinder::new(where_clauses),
        polarity: Polarity::Positive,
        is_default_impl: false,
    })
}

/// A derive works on syntax: it sees `T::Name` in a field, but not `<T as Trait>::Name`.
fn names_by_shorthand(db: &dyn Db, adt: AdtId, param: usize, item: hir_def::TypeAliasId) -> bool {
    struct Finder<'a> {
        store: &'a hir_def::expr_store::ExpressionStore,
        wanted: [&'a str; 2],
        found: bool,
    }
    impl hir_def::expr_store::StoreVisitor for Finder<'_> {
        fn on_type(&mut self, id: hir_def::type_ref::TypeRefId) {
            if let hir_def::type_ref::TypeRef::Path(path) = &self.store[id] {
                self.found |= path.segments().iter().map(|it| it.name.as_str()).eq(self.wanted);
            }
            self.store.visit_type_ref_children(id, &mut *self);
        }
    }
    let Some(name) = &generics(db, adt.into()).params[param].name else { return false };
    let wanted = [name.as_str(), sinopia_ir::print::item_name(db, item.into())];
    crate::variants(db, adt).into_iter().any(|variant| {
        let fields = variant.fields(db);
        let mut finder = Finder { store: &fields.store, wanted, found: false };
        fields
            .fields()
            .values()
            .for_each(|it| hir_def::expr_store::StoreVisitor::on_type(&mut finder, it.type_ref));
        finder.found
    })
}
