//! What a written type refers to, ignoring its generic arguments.

use hir_def::TypeParamId;
use hir_def::expr_store::path::Path;
use hir_def::expr_store::{ExpressionStore, StoreVisitor};
use hir_def::hir::generics::WherePredicate;
use hir_def::resolver::Resolver;
use hir_def::resolver::TypeNs;
use hir_def::type_ref::{TypeRef, TypeRefId};
use sinopia_source::Db;

/// What the type `id` resolves to, if it is a path that name resolution can follow to its end.
pub(crate) fn resolve_type_ref(
    db: &dyn Db,
    resolver: &Resolver<'_>,
    store: &ExpressionStore,
    id: TypeRefId,
) -> Option<TypeNs> {
    match &store[id] {
        TypeRef::TypeParam(param) => Some(TypeNs::GenericParam(*param)),
        TypeRef::Path(path) if path.type_anchor().is_none() => {
            resolver.resolve_path_in_type_ns_fully(db, path)
        }
        _ => None,
    }
}

/// The `T` of `T: Bound`, if the bounded type is just a type parameter.
pub(crate) fn bounded_param(
    db: &dyn Db,
    resolver: &Resolver<'_>,
    store: &ExpressionStore,
    predicate: &WherePredicate,
) -> Option<TypeParamId> {
    match predicate {
        WherePredicate::TypeBound { target, .. } => {
            match resolve_type_ref(db, resolver, store, *target)? {
                TypeNs::GenericParam(param) => Some(param),
                _ => None,
            }
        }
        WherePredicate::Lifetime { .. } => None,
    }
}

/// Whether a path anywhere in the type `id` starts with `Self`.
pub(crate) fn mentions_self_ty(store: &ExpressionStore, id: TypeRefId) -> bool {
    struct SelfFinder<'a>(&'a ExpressionStore, &'a mut bool);
    impl StoreVisitor for SelfFinder<'_> {
        fn on_type(&mut self, id: TypeRefId) {
            let first =
                |it: &Path| it.segments().first().is_some_and(|it| it.name.as_str() == "Self");
            *self.1 |= matches!(&self.0[id], TypeRef::Path(path) if first(path));
            self.0.visit_type_ref_children(id, &mut *self);
        }
    }
    let mut found = false;
    SelfFinder(store, &mut found).on_type(id);
    found
}
