//! Unification of two types.
//!
//! The engine's unifier requires binders to match exactly. This one ignores bound lifetimes, and
//! sees through the `impl Trait` types that the item being inferred defines.

use sinopia_engine::Unifier;
use sinopia_engine::terms::{SimplifiedType, decompose};
use sinopia_ir::{AliasEq, AliasTy, GenericArg, Ir, Substitution, Ty, TyKind, WhereClause, term};

use super::InferCtxt;
use crate::ty_util::{erase_bound_lifetimes, is_ty_var};

/// Two types do not unify, or a coercion or an obligation that was tried does not hold.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TypeError;

pub(crate) type InferResult<T = ()> = Result<T, TypeError>;

/// Unification, for an implementor that can deal with the projections that it meets.
///
/// A unification that fails may already have bound variables, so run it inside a snapshot.
pub(crate) trait PredicateEmittingRelation<'db> {
    fn infcx(&mut self) -> &mut InferCtxt<'db>;

    /// Normalizes types that were under a binder, where their projections could not be normalized.
    fn normalize(&mut self, args: Substitution) -> Substitution;

    /// Takes a clause that must hold for the two types to be equal.
    fn register_predicate(&mut self, clause: WhereClause);

    /// Called for a type that may have grown, because a variable was bound.
    fn check_size(&mut self, ty: Ty);

    fn relate_args(&mut self, a: &[GenericArg], b: &[GenericArg]) -> InferResult {
        a.iter().zip(b).try_for_each(|(a, b)| match (a.ty(Ir), b.ty(Ir)) {
            (Some(a), Some(b)) => self.relate_tys(*a, *b),
            _ if a.lifetime(Ir).is_some() => Ok(()),
            _ => Unifier::new(&mut self.infcx().table, &Ir).unify(a, b).map_err(|_| TypeError),
        })
    }

    fn relate_tys(&mut self, a: Ty, b: Ty) -> InferResult {
        let infcx = self.infcx();
        let (a, b) = (infcx.shallow_resolve(a), infcx.shallow_resolve(b));
        if a == b {
            return Ok(());
        }
        for (own, other) in [(a, b), (b, a)] {
            if let Some(hidden) = infcx.reveal_own_opaque(own)
                && (!is_ty_var(other) || infcx.shallow_resolve(hidden) == other)
            {
                return self.relate_tys(hidden, other);
            }
        }
        match (a.kind(Ir), b.kind(Ir)) {
            (TyKind::Function(x), TyKind::Function(y)) if x.sig == y.sig => {
                infcx.ignored_binders += usize::from(x.num_binders + y.num_binders > 0);
                let [x, y] =
                    [x, y].map(|it| self.normalize(erase_bound_lifetimes(it.substitution.0)));
                if x.len(Ir) == y.len(Ir) {
                    self.relate_args(x.as_slice(Ir), y.as_slice(Ir))
                } else {
                    Err(TypeError)
                }
            }
            (TyKind::Dyn(x), TyKind::Dyn(y)) => {
                let mut bounds =
                    [x, y].into_iter().flat_map(|it| it.bounds.skip_binders().iter(Ir));
                infcx.ignored_binders += usize::from(bounds.any(|it| !it.binders.is_empty(Ir)));
                let [x, y] = [x, y].map(|object| {
                    term::object_bounds(object, term::unit())
                        .map(|it| erase_bound_lifetimes(*it.skip_binders()))
                        .filter(|it| !matches!(it, WhereClause::TypeOutlives(_)))
                        .collect::<Vec<_>>()
                });
                if x.len() != y.len() {
                    return Err(TypeError);
                }
                x.into_iter().zip(y).try_for_each(|(x, y)| self.relate_object_bounds(x, y))
            }
            (TyKind::Error, _) | (_, TyKind::Error) => {
                infcx.bind_to_unknown(a);
                infcx.bind_to_unknown(b);
                Ok(())
            }
            (x, y) => match (decompose(Ir, x), decompose(Ir, y)) {
                (Some((SimplifiedType::Function(_), _)), Some(_)) => Err(TypeError),
                (Some((x, xs)), Some((y, ys))) if x == y => self.relate_args(&xs, &ys),
                (Some(_), Some(_)) => Err(TypeError),
                _ => {
                    let mut unifier = Unifier::new(&mut infcx.table, &Ir);
                    unifier.unify(&a, &b).map_err(|_| TypeError)?;
                    unifier.goals.into_iter().for_each(|it| self.register_predicate(it));
                    [a, b].into_iter().for_each(|it| self.check_size(it));
                    Ok(())
                }
            },
        }
    }

    fn relate_object_bounds(&mut self, a: WhereClause, b: WhereClause) -> InferResult {
        let [(a_def, a_args), (b_def, b_args)] = [a, b].map(|bound| match bound {
            WhereClause::Implemented(trait_ref) => {
                (Some(trait_ref.trait_id.0), trait_ref.substitution)
            }
            WhereClause::AliasEq(AliasEq { alias: AliasTy::Projection(projection), ty }) => (
                Some(projection.associated_ty_id.0),
                term::list(projection.substitution.iter(Ir).chain([&term::arg(ty)])),
            ),
            _ => (None, term::list([term::unit()])),
        });
        let [a_args, b_args] = [a_args, b_args].map(|it| self.normalize(it));
        if a_def == b_def {
            self.relate_args(a_args.as_slice(Ir), b_args.as_slice(Ir))
        } else {
            Err(TypeError)
        }
    }
}
