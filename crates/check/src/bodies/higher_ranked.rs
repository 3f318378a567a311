//! Higher-ranked bounds, such as `for<'a> T: Trait<'a>`, and coercions to higher-ranked types.
//!
//! Inference erases lifetimes, so it accepts such a bound if it holds for any one lifetime. This
//! module checks that it holds for all. Each lifetime that inference erased may be any lifetime from
//! outside the `for<'a>`, and the bound fails only if no choice of them will do.

use std::cell::LazyCell;

use itertools::Itertools;
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_infer::{BodyLocation, ObligationCause};
use sinopia_ir::print::Lifetimes;
use sinopia_ir::{
    AliasEq, AliasTy, ClosureArgs, DefId, InferenceTable, Ir, QuantifiedWhereClause, Ty, TyKind,
    WhereClause, term,
};
use sinopia_lower::{lang_items, poly_fn_sig};
use sinopia_rules::goals;

use super::BodyChecker;
use crate::checker::lifetimes::{
    OutlivesEnvironment, fresh_lifetime, new_table, subtype_goals, without_binders,
};
use crate::diagnostic::Diagnostic;

impl BodyChecker<'_> {
    /// An error for each place at which one of `bounds` holds for some lifetime and not for all.
    pub(super) fn higher_ranked_errors(
        &mut self,
        bounds: &[(BodyLocation, QuantifiedWhereClause, ObligationCause)],
    ) -> Vec<Diagnostic> {
        let (db, def) = (self.db, self.item.def);
        let assumed = LazyCell::new(|| OutlivesEnvironment::of_item(db, def));
        let mut errors: Vec<Diagnostic> = Vec::new();
        for &(at, bound, cause) in bounds {
            let (site, mut table) = (self.site(at), new_table());
            let bound = term::forget_unevaluated(term::forget_rigid(bound));
            if term::has(&bound, TypeFlags::ERRORS)
                || self.is_signature_of_closure(bound.skip_binders())
                || assumed.states(&bound)
                || errors.iter().any(|it| it.primary.site == site)
            {
                continue;
            }
            // If the where clauses have no lifetime to erase, inference's environment is exact.
            let environment = match term::has(&assumed.where_clauses, TypeFlags::LIFETIMES) {
                true => assumed.get(),
                false => Some(self.item.environment),
            };
            let goal = goals::holds(&with_lifetime_variables(&mut table, bound));
            if environment.is_some_and(|it| self.item.is_refuted(&table, &it, goal)) {
                let error = self.item.not_general_enough_error(bound, site);
                errors.push(self.note_obligation_cause(error, cause));
            }
        }
        errors
    }

    /// E0308, if the types of a coercion differ only in their binders, and `from` is no subtype of `to`
    /// for any choice of their free lifetimes.
    pub(super) fn less_general_error(
        &mut self,
        at: BodyLocation,
        from: Ty,
        to: Ty,
    ) -> Option<Diagnostic> {
        let from = match from.kind(Ir) {
            TyKind::FnDef(id, args) if let DefId::Callable(id) = id.0 => {
                TyKind::Function(poly_fn_sig(self.db, id).instantiate(args.as_slice(Ir))).intern(Ir)
            }
            _ => from,
        };
        let [from, to] = [from, to].map(term::with_static_lifetimes);
        let [a, b] = [from, to].map(|it| term::erase_lifetimes(without_binders(it)));
        if a != b || term::has(&vec![from, to], TypeFlags::ALIASES | TypeFlags::ERRORS) {
            return None;
        }
        let (mut table, environment) = (new_table(), self.item.environment);
        let is_subtype = goals::all(subtype_goals(self.db, &mut table, from, to));
        self.item.is_refuted(&table, &environment, is_subtype).then(|| {
            let printer = self.item.printer().lifetimes(Lifetimes::Shown);
            let [from, to] = [from, to].map(|it| printer.ty(&term::erase_lifetimes(it)));
            Diagnostic::error("E0308", self.site(at), "mismatched types")
                .label(format!("expected `{to}`, found `{from}`"))
                .note("one type is more general than the other")
        })
    }

    /// Whether `bound` says how a closure is called, in the very terms of its signature. That is the
    /// common case, since a closure takes its signature from such a bound, and needs no solver.
    fn is_signature_of_closure(&self, bound: &WhereClause) -> bool {
        let lang = lang_items(self.db, self.item.krate);
        let (args, output) = match bound {
            WhereClause::Implemented(it)
                if term::trait_of(it)
                    .is_some_and(|it| [lang.Fn, lang.FnMut, lang.FnOnce].contains(&Some(it))) =>
            {
                (it.substitution, None)
            }
            WhereClause::AliasEq(AliasEq { alias: AliasTy::Projection(it), ty })
                if Some(term::type_alias_of(it.associated_ty_id)) == lang.FnOnceOutput =>
            {
                (it.substitution, Some(*ty))
            }
            _ => return false,
        };
        if let Some((closure, inputs)) = args.type_parameters(Ir).collect_tuple()
            && let TyKind::Closure(_, parts) = closure.kind(Ir)
            && let TyKind::Function(signature) = ClosureArgs::of(parts).signature.kind(Ir)
            && let Some((returned, params)) = signature.substitution.0.as_slice(Ir).split_last()
        {
            return inputs == TyKind::Tuple(params.len(), term::list(params)).intern(Ir)
                && output.is_none_or(|it| term::arg(it) == *returned);
        }
        false
    }
}

/// `bound` with a variable for each free lifetime. Those of an `async` block stay erased: in an
/// `async` closure they may stand for the lifetimes that the closure binds.
fn with_lifetime_variables(
    table: &mut InferenceTable,
    bound: QuantifiedWhereClause,
) -> QuantifiedWhereClause {
    let bound = term::replace_lifetimes(bound, || fresh_lifetime(table));
    replace_types(Ir, bound, TypeFlags::LIFETIMES, |ty| {
        matches!(ty.kind(Ir), TyKind::Coroutine(..)).then(|| term::erase_lifetimes(*ty))
    })
}
