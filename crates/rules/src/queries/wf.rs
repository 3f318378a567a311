//! The obligations that make a type well-formed.

use hir_def::type_ref::TypeRefId;
use hir_def::{GenericDefId, TraitId};
use rustc_hash::FxHashSet;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AliasTy, Bound, DefId, Ir, QuantifiedWhereClause, Substitution, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::{all_predicates, predicates, trait_data};
use sinopia_source::Db;

use crate::logic::elaborate::elaborate;
use crate::logic::goals;
use crate::logic::outlives::inferred_outlives_of;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WfObligation {
    /// A where clause of the item that the type names.
    Bound { clause: QuantifiedWhereClause, of: GenericDefId, trait_path: Option<TypeRefId> },
    /// This type must be `Sized`: it is the element of an array or a slice, or a field of a tuple
    /// other than the last.
    Sized(Ty),
    /// The trait of a trait object must be dyn compatible.
    Object(TraitId),
}

/// The obligations of `ty` and of the types in it, except those of the types in `seen`. Outlives
/// bounds are left out, and so are bounds that mention a higher-ranked lifetime.
pub fn wf_obligations(db: &dyn Db, ty: Ty, seen: &mut FxHashSet<Ty>) -> Vec<WfObligation> {
    let mut found = Vec::new();
    term::for_each_type(ty, |ty| {
        let is_new = seen.insert(*ty);
        if is_new {
            push_own_obligations(db, *ty, &mut found);
        }
        is_new
    });
    // Inner types come first, because their failure is the cause of the outer ones'.
    found.reverse();
    found
}

/// The outlives bounds that `ty` itself needs, and not the types in it. Those that mention a
/// higher-ranked lifetime are left out.
pub fn wf_outlives(db: &dyn Db, ty: Ty) -> Vec<WhereClause> {
    let mut bounds = match ty.kind(Ir) {
        TyKind::Ref(_, lifetime, to) => Vec::from_iter(goals::outlives(term::arg(*to), *lifetime)),
        TyKind::Adt(id, args) => inferred_outlives_of(db, id.0).instantiate(args.as_slice(Ir)),
        TyKind::Alias(AliasTy::Projection(projection)) => {
            let item = term::type_alias_of(projection.associated_ty_id).into();
            let declared = all_predicates(db, item).iter().filter(|bound| {
                let clause = bound.clause.instantiate_identity();
                is_outlives(clause.skip_binders()) && clause.binders.is_empty(Ir)
            });
            let args = projection.substitution.as_slice(Ir);
            declared.map(|it| *it.clause.instantiate(args).skip_binders()).collect()
        }
        // If the trait says `Self: 'a`, the object's own lifetime must outlive `'a`.
        TyKind::Dyn(object) => {
            let implied = elaborate(db, term::object_bounds(object, term::unit()));
            let required = implied.iter().filter_map(|bound| match bound.skip_binders() {
                WhereClause::TypeOutlives(it) if it.ty == term::unit() => Some(it.lifetime),
                _ => None,
            });
            required.filter_map(|it| goals::outlives(term::arg(object.lifetime), it)).collect()
        }
        _ => Vec::new(),
    };
    bounds.retain(|it| !term::has(it, TypeFlags::ESCAPING));
    bounds
}

/// The outlives bounds that `types` and all the types in them need. Where `types` are known to be
/// well-formed, these are their *implied bounds*.
pub fn wf_outlives_within(db: &dyn Db, types: &[Ty]) -> Vec<WhereClause> {
    let (mut bounds, mut seen) = (Vec::new(), FxHashSet::default());
    term::for_each_type(term::forget_rigid(types.to_vec()), |ty| {
        let is_new =
            term::has(ty, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS) && seen.insert(*ty);
        if is_new {
            bounds.extend(wf_outlives(db, *ty));
        }
        is_new
    });
    bounds
}

pub fn is_outlives(clause: &WhereClause) -> bool {
    matches!(clause, WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_))
}

fn push_own_obligations(db: &dyn Db, ty: Ty, found: &mut Vec<WfObligation>) {
    let is_closed = |it: &Ty| !term::has(it, TypeFlags::ESCAPING);
    let mut bounds = |of: GenericDefId, bounds: &[Bound], args: &Substitution| {
        let about_traits = bounds.iter().filter(|bound| {
            matches!(
                bound.clause.instantiate_identity().skip_binders(),
                WhereClause::Implemented(_) | WhereClause::AliasEq(_)
            )
        });
        let clauses =
            about_traits.rev().map(|it| (it.clause.instantiate(args.as_slice(Ir)), it.trait_path));
        found.extend(
            clauses
                .filter(|(it, _)| !term::has(it, TypeFlags::ESCAPING))
                .map(|(clause, trait_path)| WfObligation::Bound { clause, of, trait_path }),
        );
    };
    match ty.kind(Ir) {
        TyKind::Adt(id, args) => bounds(id.0.into(), predicates(db, id.0.into()), args),
        TyKind::Alias(AliasTy::Projection(projection)) => {
            let item = term::type_alias_of(projection.associated_ty_id).into();
            bounds(item, all_predicates(db, item), &projection.substitution);
        }
        TyKind::Array(element, _) | TyKind::Slice(element) => {
            if let TyKind::Array(_, length) = ty.kind(Ir)
                && let Some((item, args)) = term::as_unevaluated(length)
            {
                bounds(item.into(), all_predicates(db, item.into()), &args);
            }
            found.extend(Some(*element).filter(is_closed).map(WfObligation::Sized))
        }
        TyKind::Tuple(count, fields) => {
            found.extend(
                fields
                    .type_parameters(Ir)
                    .take(count.saturating_sub(1))
                    .filter(is_closed)
                    .map(WfObligation::Sized),
            );
        }
        TyKind::Dyn(object) => {
            let principal =
                object.bounds.skip_binders().iter(Ir).find_map(|bound| match bound.trait_id()?.0 {
                    DefId::Trait(id) if !trait_data(db, id).is_auto => Some(id),
                    _ => None,
                });
            found.extend(principal.map(WfObligation::Object));
        }
        _ => {}
    }
}
