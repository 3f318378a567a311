//! Instantiating an item that the body names: it gets generic arguments, and its where clauses
//! become obligations.

use hir_def::hir::ExprId;
use hir_def::{AssocItemId, CallableDefId, GenericDefId};
use itertools::Itertools;
use sinopia_ir::{ClosureKind, GenericArg, Ir, Substitution, WhereClause, term};
use sinopia_lower::{all_predicates, callable_sig, generics, parent_of};

use super::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, InferenceDiagnostic, ItemUse};
use crate::ty_util::erase_bound_lifetimes;

/// The call in which an item is named. The receiver of a method counts as its first argument.
#[derive(Clone, Copy)]
pub(crate) struct CallArgs<'a> {
    pub(crate) callee: CallableDefId,
    pub(crate) exprs: &'a [ExprId],
}

impl FnCtxt<'_> {
    /// Arguments for `def`: those that are `known`, then a new variable for each other parameter,
    /// with the default of that parameter as its fallback.
    pub(crate) fn fresh_args_with_fallbacks(
        &mut self,
        def: GenericDefId,
        known: &[GenericArg],
        at: BodyLocation,
    ) -> Substitution {
        let args = self.fresh_args(def, known);
        let args_slice = args.as_slice(Ir);
        (known.len()..args_slice.len())
            .for_each(|it| self.add_fallback(args_slice[it], def, &args_slice[..it], at));
        args
    }

    /// Registers the where clauses of `def`. If just one argument of the `call` mentions a generic
    /// parameter of a clause, a failure of the clause is reported at that argument.
    pub(crate) fn register_where_clauses(
        &mut self,
        def: GenericDefId,
        args: Substitution,
        at: BodyLocation,
        call: Option<CallArgs<'_>>,
    ) {
        let db = self.db;
        let inherited = generics(db, def).parent_count;
        let parent = parent_of(db, def);
        let from_parent = parent.map_or(0, |it| all_predicates(db, it).len());
        let has_self = matches!(parent, Some(GenericDefId::TraitId(_)));
        for (n, bound) in all_predicates(db, def).iter().enumerate() {
            let mut params = term::params_in(*bound.clause.instantiate_identity());
            // In a method call, a bound on `Self` is reported at the name of the method.
            params.retain(|index| {
                let is_receiver = has_self && *index == 0 && matches!(at, BodyLocation::Name(_));
                !is_receiver && !generics(db, def).params[*index].is_lifetime()
            });
            params.sort_by_key(|it| (*it < inherited, has_self && *it == 0));
            let culprit = call.and_then(|call| {
                let formals = &callable_sig(db, call.callee).instantiate_identity().params;
                params.iter().find_map(|param| {
                    let mentions = formals
                        .iter()
                        .zip(call.exprs)
                        .filter(|(it, _)| term::params_in(**it).contains(param));
                    mentions.exactly_one().ok().map(|(_, it)| BodyLocation::from(*it))
                })
            });
            let of = parent.filter(|_| n < from_parent).unwrap_or(def);
            let clause = bound.clause.instantiate(args.as_slice(Ir));
            if let WhereClause::Implemented(trait_ref) =
                erase_bound_lifetimes(*clause.skip_binders())
            {
                let kinds =
                    [(self.lang.Fn, ClosureKind::Fn), (self.lang.FnMut, ClosureKind::FnMut)];
                if let Some((_, kind)) = kinds
                    .into_iter()
                    .find(|(id, _)| id.is_some() && *id == term::trait_of(&trait_ref))
                {
                    self.upvars.record_call_bound(trait_ref.self_type_parameter(Ir), kind);
                }
            }
            let (at, cause) = (culprit.unwrap_or(at), ObligationCause::Bound(of, bound.trait_path));
            if sinopia_rules::may_be_higher_ranked(db, self.krate, &clause) {
                self.result.higher_ranked_bounds.push((at, clause, cause));
            }
            self.register_bound(clause, at, cause);
        }
    }

    /// Records that the body calls or names `item`. Returns the index of that use in the result.
    pub(crate) fn record_use(
        &mut self,
        item: impl Into<AssocItemId>,
        args: Substitution,
        at: impl Into<BodyLocation>,
    ) -> usize {
        let (at, item) = (at.into(), item.into());
        if self.lang.Drop_drop.map(Into::into) == Some(item) {
            self.report(at, InferenceDiagnostic::ExplicitDrop);
        }
        if self.result.implicit.is_some()
            && let Some(of_trait @ GenericDefId::TraitId(_)) = parent_of(self.db, item.into())
        {
            let count = generics(self.db, of_trait).params.len();
            self.record_instantiation(at, None, of_trait, term::list(&args.as_slice(Ir)[..count]));
        }
        self.result.uses.push(ItemUse { at, item, args });
        self.result.uses.len() - 1
    }
}
