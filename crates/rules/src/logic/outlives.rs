//! What a type outlives, and which outlives bounds its well-formedness implies.

use hir_def::{AdtId, GenericDefId};
use rustc_hash::FxHashSet;
use sinopia_engine::terms::{Leaf, TypeFlags, replace_types};
use sinopia_ir::{
    AliasTy, EarlyBinder, GenericArg, Ir, Lifetime, Substitution, Ty, TyKind, VariableKind,
    WhereClause, term,
};
use sinopia_lower::{adt_data, generics, parent_of, predicates};
use sinopia_source::Db;

use super::goals;

/// The parts that decide what `ty` outlives: its free lifetimes, and the types in it that cannot be
/// taken apart, such as generic parameters and projections.
pub fn outlives_components(ty: Ty) -> Vec<GenericArg> {
    let mut parts = Vec::new();
    let rest = replace_types(Ir, ty, TypeFlags::TYPES, |ty| {
        let is_opaque = matches!(
            ty.kind(Ir),
            TyKind::Placeholder(_)
                | TyKind::InferenceVar(..)
                | TyKind::AssociatedType(..)
                | TyKind::OpaqueType(..)
                | TyKind::Alias(_)
        );
        (is_opaque && !term::has(ty, TypeFlags::ESCAPING)).then(|| {
            parts.push(term::arg(*ty));
            term::unit()
        })
    });
    term::for_each_leaf(rest, TypeFlags::LIFETIMES, |leaf, kind| match leaf {
        Leaf::Placeholder(index) if kind == VariableKind::Lifetime => {
            parts.push(term::arg(index.to_lifetime(Ir)))
        }
        Leaf::Variable(var) if kind == VariableKind::Lifetime => {
            parts.push(term::arg(var.to_lifetime(Ir)))
        }
        _ => {}
    });
    parts
}

/// Adds to `known` the outlives bounds that must hold for `ty` to be well-formed. `of_adt` gives
/// those of a struct, an enum or a union.
pub(crate) fn push_wf_outlives(
    ty: Ty,
    of_adt: &mut dyn FnMut(AdtId) -> EarlyBinder<Vec<WhereClause>>,
    known: &mut Vec<WhereClause>,
) {
    let mut add = |term: GenericArg, lifetime: Lifetime| {
        let parts = term.ty(Ir).map_or_else(|| vec![term], |it| outlives_components(*it));
        for fact in parts.into_iter().filter_map(|it| goals::outlives(it, lifetime)) {
            if !known.contains(&fact) && !term::has(&fact, TypeFlags::ESCAPING) {
                known.push(fact);
            }
        }
    };
    term::for_each_type(ty, |ty| {
        match ty.kind(Ir) {
            TyKind::Ref(_, lifetime, to) => add(term::arg(*to), *lifetime),
            TyKind::Adt(id, args)
                if term::has(args, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS) =>
            {
                for fact in of_adt(id.0).instantiate(args.as_slice(Ir)) {
                    match fact {
                        WhereClause::LifetimeOutlives(outlives) => {
                            add(term::arg(outlives.a), outlives.b)
                        }
                        WhereClause::TypeOutlives(outlives) => {
                            add(term::arg(outlives.ty), outlives.lifetime)
                        }
                        WhereClause::Implemented(_) | WhereClause::AliasEq(_) => {}
                    }
                }
            }
            _ => {}
        }
        term::has(ty, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS)
    });
}

/// The outlives bounds that must hold for the types among `args` to be well-formed.
pub fn implied_outlives_bounds(db: &dyn Db, args: Substitution) -> Vec<WhereClause> {
    let mut known = Vec::new();
    for ty in args.type_parameters(Ir) {
        push_wf_outlives(ty, &mut |id| inferred_outlives_of(db, id).clone(), &mut known);
    }
    known
}

/// The outlives bounds of a type: those that it declares, and those that its fields need.
#[salsa::tracked(returns(ref))]
pub(crate) fn inferred_outlives_of(db: &dyn Db, id: AdtId) -> EarlyBinder<Vec<WhereClause>> {
    /// Where the walk stops: the fields of a recursive type may have ever larger arguments.
    const MAX_TYPES: usize = 2_000;
    let mut known = explicit_outlives_of(db, id);
    let mut seen = FxHashSet::default();
    let mut pending = vec![term::adt(id, generics(db, id.into()).identity_args())];
    while let Some(ty) = pending.pop() {
        term::for_each_type(ty, |ty| {
            // Only a type with a lifetime argument can add a bound.
            let is_new =
                term::has(ty, TypeFlags::LIFETIMES) && seen.len() < MAX_TYPES && seen.insert(*ty);
            if let TyKind::Adt(adt, args) = ty.kind(Ir)
                && is_new
                && args.iter(Ir).any(|it| it.lifetime(Ir).is_some())
            {
                for field in &adt_data(db, adt.0).fields {
                    let field = field.instantiate(args.as_slice(Ir));
                    push_wf_outlives(
                        field,
                        &mut |it| EarlyBinder::new(explicit_outlives_of(db, it)),
                        &mut known,
                    );
                    pending.push(field);
                }
            }
            if is_new {
                for part in outlives_of_trait_in(db, *ty).into_iter().flat_map(outlives_parts) {
                    if !known.contains(&part) {
                        known.push(part);
                    }
                }
            }
            is_new
        });
    }
    EarlyBinder::new(known)
}

/// The outlives bound `clause`, as one bound for each component of its type.
pub fn outlives_parts(clause: WhereClause) -> Vec<WhereClause> {
    let WhereClause::TypeOutlives(outlives) = clause else { return vec![clause] };
    let parts = outlives_components(outlives.ty).into_iter();
    parts.filter_map(|part| goals::outlives(part, outlives.lifetime)).collect()
}

/// If `ty` is a projection or a trait object, the outlives bounds that its trait puts on its
/// arguments. A type with such a field infers them.
fn outlives_of_trait_in(db: &dyn Db, ty: Ty) -> Vec<WhereClause> {
    let (id, args) = match ty.kind(Ir) {
        TyKind::Alias(AliasTy::Projection(projection)) => {
            let item = term::type_alias_of(projection.associated_ty_id);
            (parent_of(db, item.into()), projection.substitution)
        }
        // An object's own lifetime is never inferred, so `Self` is a type that outlives all.
        TyKind::Dyn(object)
            if let Some(principal) = term::object_bounds(object, term::unit()).next()
                && let WhereClause::Implemented(principal) = *principal.skip_binders() =>
        {
            (term::trait_of(&principal).map(Into::into), principal.substitution)
        }
        _ => return Vec::new(),
    };
    let declared = id.map(|it| explicit_outlives_of(db, it)).unwrap_or_default();
    let mut bounds = EarlyBinder::new(declared).instantiate(args.as_slice(Ir));
    bounds.retain(|it| !term::has(it, TypeFlags::ESCAPING));
    bounds
}

fn explicit_outlives_of(db: &dyn Db, id: impl Into<GenericDefId>) -> Vec<WhereClause> {
    let clauses =
        predicates(db, id.into()).iter().map(|it| *it.clause.instantiate_identity().skip_binders());
    let is_outlives = |clause: &WhereClause| {
        matches!(clause, WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_))
    };
    clauses.filter(|it| is_outlives(it) && !term::has(it, TypeFlags::ESCAPING)).collect()
}
