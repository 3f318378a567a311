//! The impls that built-in derives generate.

use hir_def::builtin_derive::BuiltinDeriveImplTrait;
use hir_def::expr_store::{ExpressionStore, StoreVisitor};
use hir_def::type_ref::{TypeRef, TypeRefId};
use hir_def::{AdtId, BuiltinDeriveImplId, HasModule, TypeAliasId};
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{
    AliasTy, EarlyBinder, Impl, ImplData, Ir, Polarity, QuantifiedWhereClause, Ty, TyKind,
    WhereClause, term,
};
use sinopia_source::Db;

use super::{adt_data, predicates};
use crate::decls::{generics, variants};
use crate::resolve::{impl_trait, lang_items};

/// The impl that a built-in derive generates. It requires the derived trait of each type parameter,
/// and of each `T::Name` in a field.
pub(super) fn derived_impl_data(db: &dyn Db, id: BuiltinDeriveImplId) -> Option<ImplData> {
    use BuiltinDeriveImplTrait as Derive;
    let (adt, derive) = (id.loc(db).adt, id.loc(db).trait_);
    let trait_id = impl_trait(db, Impl::Derived(id))?;
    let arity = generics(db, trait_id.into()).params.len();
    // A derivable trait with a parameter, such as `PartialEq<Rhs>`, gets `Self` as the argument.
    let implements =
        |id, arity, ty: Ty| term::trait_ref(id, term::list(std::iter::repeat_n(ty, arity)));
    let params = generics(db, adt.into()).identity_args();
    let mut trait_ref = implements(trait_id, arity, term::adt(adt, params));

    let mut bounded: Vec<Ty> = params.type_parameters(Ir).collect();
    for field in &adt_data(db, adt).fields {
        replace_types(Ir, *field.instantiate_identity(), TypeFlags::ALIASES, |ty| {
            if let TyKind::Alias(AliasTy::Projection(projection)) = ty.kind(Ir)
                && !term::has(ty, TypeFlags::ESCAPING)
                && let TyKind::Placeholder(param) =
                    projection.substitution.at(Ir, 0).assert_ty_ref(Ir).kind(Ir)
                && has_shorthand_projection(
                    db,
                    adt,
                    param.idx,
                    term::type_alias_of(projection.associated_ty_id),
                )
                && !bounded.contains(ty)
            {
                bounded.push(*ty);
            }
            None
        });
    }
    let mut required = vec![(trait_id, arity)];
    match (derive, adt) {
        // The `#[default]` variant has no fields, so no bounds are needed.
        (Derive::Default, AdtId::EnumId(_)) => required.clear(),
        (Derive::Clone, AdtId::UnionId(_)) => {
            required.extend(lang_items(db, id.krate(db)).Copy.map(|it| (it, 1)))
        }
        (Derive::CoerceUnsized | Derive::DispatchFromDyn | Derive::Reborrow, _) => {
            required.clear();
            let target = std::iter::repeat_n(term::unknown(), arity - 1);
            trait_ref.substitution =
                term::list(std::iter::once(term::adt(adt, params)).chain(target));
        }
        _ => {}
    }
    let mut where_clauses: Vec<QuantifiedWhereClause> =
        predicates(db, adt.into()).iter().map(|it| *it.clause.instantiate_identity()).collect();
    for (&ty, &(id, arity)) in itertools::iproduct!(&bounded, &required) {
        where_clauses.push(term::unquantified(WhereClause::Implemented(implements(id, arity, ty))));
    }
    Some(ImplData {
        trait_id,
        trait_ref: EarlyBinder::new(trait_ref),
        where_clauses: EarlyBinder::new(where_clauses),
        polarity: Polarity::Positive,
        is_default_impl: false,
    })
}

/// Whether a field of `adt` writes the projection of `item` on `param` as `T::Name`. A derive works
/// on syntax, so it adds a bound for that form but not for `<T as Trait>::Name`.
fn has_shorthand_projection(db: &dyn Db, adt: AdtId, param: usize, item: TypeAliasId) -> bool {
    struct ShorthandFinder<'a> {
        store: &'a ExpressionStore,
        wanted: [&'a str; 2],
        found: bool,
    }
    impl StoreVisitor for ShorthandFinder<'_> {
        fn on_type(&mut self, id: TypeRefId) {
            if let TypeRef::Path(path) = &self.store[id] {
                self.found |= path.segments().iter().map(|it| it.name.as_str()).eq(self.wanted);
            }
            self.store.visit_type_ref_children(id, &mut *self);
        }
    }
    let Some(name) = &generics(db, adt.into()).params[param].name else { return false };
    let wanted = [name.as_str(), sinopia_ir::print::item_name(db, item.into())];
    variants(db, adt).into_iter().any(|variant| {
        let fields = variant.fields(db);
        let mut finder = ShorthandFinder { store: &fields.store, wanted, found: false };
        fields.fields().values().for_each(|it| finder.on_type(it.type_ref));
        finder.found
    })
}
