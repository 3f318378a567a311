//! Which traits can have trait objects: E0038.

use hir_def::signatures::FunctionSignature;
use hir_def::{AssocItemId, FunctionId, GenericDefId, TraitId};
use sinopia_ir::print::trait_name;
use sinopia_ir::{AliasTy, Bound, BuiltinTrait, Ir, Owner, Ty, TyKind, WhereClause, term};
use sinopia_lower::{
    assoc_items, fn_sig, generics, item_bounds, predicates, supertrait_bounds, supertraits,
    trait_data,
};
use sinopia_rules::elaborate;
use sinopia_source::Db;

use crate::diagnostic::{Diagnostic, Site};

/// The error for a trait object at `site`, if its trait `id` is not dyn compatible.
pub(crate) fn dyn_incompatibility_error(
    db: &dyn Db,
    id: TraitId,
    site: Site,
) -> Option<Diagnostic> {
    let (culprit, reason) = first_violation(db, id).as_ref()?;
    let name = trait_name(db, id);
    let error =
        Diagnostic::error("E0038", site, format!("the trait `{name}` is not dyn compatible"));
    Some(
        error
            .label(format!("`{name}` is not dyn compatible"))
            .note_at(Site::Header(*culprit), format!("a vtable cannot be built, because {reason}")),
    )
}

pub(crate) fn is_dyn_compatible(db: &dyn Db, id: TraitId) -> bool {
    first_violation(db, id).is_none()
}

/// The first item that keeps the trait from having a vtable, and why.
#[salsa::tracked(returns(ref))]
fn first_violation(db: &dyn Db, id: TraitId) -> Option<(GenericDefId, String)> {
    let supertraits_and_self = &supertraits(db, id).all;
    supertraits_and_self.iter().find_map(|&trait_id| {
        if trait_data(db, trait_id).builtin == Some(BuiltinTrait::Sized) {
            return Some((id.into(), "it requires `Self: Sized`".to_owned()));
        }
        let passes_self = |bound: &Bound| match bound.clause.instantiate_identity().skip_binders() {
            WhereClause::Implemented(trait_ref) => trait_ref
                .substitution
                .type_parameters(Ir)
                .skip(1)
                .any(|ty| references_self(db, supertraits_and_self, ty)),
            _ => false,
        };
        if supertrait_bounds(db, trait_id).iter().any(passes_self) {
            return Some((
                trait_id.into(),
                "it uses `Self` as an argument of a supertrait".to_owned(),
            ));
        }
        if predicates(db, trait_id.into()).iter().any(passes_self) {
            return Some((
                trait_id.into(),
                "it uses `Self` as an argument in its where clause".to_owned(),
            ));
        }
        let mut own = assoc_items(db, Owner::Trait(trait_id))
            .list
            .iter()
            .filter(|it| !requires_sized_self(db, it.id.into()));
        own.find_map(|item| {
            let reason = match item.id {
                AssocItemId::ConstId(_) => "is a const",
                AssocItemId::TypeAliasId(id)
                    if !generics(db, id.into()).own_params().is_empty() =>
                {
                    "is a generic associated type"
                }
                AssocItemId::TypeAliasId(id) if item_bounds(db, id).iter().any(passes_self) => {
                    "has a bound that takes `Self` as an argument"
                }
                AssocItemId::TypeAliasId(_) => return None,
                AssocItemId::FunctionId(id) => method_violation(db, supertraits_and_self, id)?,
            };
            Some((item.id.into(), format!("`{}` {reason}", item.name.as_str())))
        })
    })
}

/// Whether `def` has `where Self: Sized`, which keeps it out of the vtable. A bound on an
/// unresolved trait counts, as it may imply `Sized`.
fn requires_sized_self(db: &dyn Db, def: GenericDefId) -> bool {
    let self_ty = *generics(db, def).param_as_arg(0).assert_ty_ref(Ir);
    elaborate(db, predicates(db, def).iter().map(|it| *it.clause.instantiate_identity()))
        .iter()
        .any(|clause| match clause.skip_binders() {
            WhereClause::Implemented(trait_ref) if trait_ref.self_type_parameter(Ir) == self_ty => {
                term::trait_of(trait_ref)
                    .is_none_or(|id| trait_data(db, id).builtin == Some(BuiltinTrait::Sized))
            }
            _ => false,
        })
}

/// Why the method `id` cannot be in a vtable, as a phrase that follows its name.
fn method_violation(
    db: &dyn Db,
    supertraits_and_self: &[TraitId],
    id: FunctionId,
) -> Option<&'static str> {
    let signature = fn_sig(db, id).instantiate_identity();
    let bounds_self = predicates(db, id.into()).iter().any(|bound| {
        match bound.clause.instantiate_identity().skip_binders() {
            WhereClause::Implemented(trait_ref) => {
                term::trait_of(trait_ref).is_some_and(|id| !trait_data(db, id).is_auto)
                    && trait_ref
                        .substitution
                        .type_parameters(Ir)
                        .any(|ty| references_self(db, supertraits_and_self, ty))
            }
            _ => false,
        }
    });
    let is_indirect = |receiver: &Ty| match receiver.kind(Ir) {
        TyKind::Ref(_, _, to) => matches!(to.kind(Ir), TyKind::Ref(..) | TyKind::Adt(..)),
        _ => false,
    };
    Some(if !FunctionSignature::of(db, id).has_self_param() {
        "has no `self` parameter"
    } else if signature.params.first().is_some_and(is_indirect) {
        "has a receiver that points to a pointer"
    } else if generics(db, id.into()).own_params().iter().any(|it| !it.is_lifetime()) {
        "has generic type parameters"
    } else if !term::opaque_types(signature.output, id).is_empty() {
        "is `async` or returns `impl Trait`"
    } else if signature.params[1..]
        .iter()
        .chain([&signature.output])
        .any(|it| references_self(db, supertraits_and_self, *it))
    {
        "mentions `Self` outside its receiver"
    } else if bounds_self {
        "mentions `Self` in its where clause"
    } else {
        return None;
    })
}

/// Whether `ty` mentions `Self`. `Self::Name` does not count if one of `supertraits_and_self`
/// declares `Name`, because the object type specifies its value.
fn references_self(db: &dyn Db, supertraits_and_self: &[TraitId], ty: Ty) -> bool {
    let is_self = |ty: &Ty| matches!(ty.kind(Ir), TyKind::Placeholder(param) if param.idx == 0);
    let mut found = false;
    term::for_each_type(ty, |ty| {
        found |= is_self(ty);
        !matches!(ty.kind(Ir), TyKind::Alias(AliasTy::Projection(projection))
            if is_self(projection.substitution.at(Ir, 0).assert_ty_ref(Ir))
                && matches!(Owner::of(db, term::type_alias_of(projection.associated_ty_id).into()), Some(Owner::Trait(id)) if supertraits_and_self.contains(&id)))
    });
    found
}
