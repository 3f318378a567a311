//! Obligations: the bounds that must hold for the inferred types to be right.
//!
//! This file has [`ObligationCtxt`], which registers obligations and normalizes types. `cause` says
//! what an obligation is, and `fulfill` keeps the pending ones and asks the solver about them. `eq`
//! unifies types, which may add obligations. `evaluate` asks the solver without registering any.
//! `assumption` keeps a record of what was proved.
//!
//! Nothing here reports an error. Failures are returned with a location of the caller's type `L`,
//! which is only stored.

mod assumption;
mod cause;
mod eq;
mod evaluate;
mod fulfill;

use base_db::Crate;
use chalk_ir::fold::TypeFoldable;
use hir_def::GenericDefId;
use sinopia_engine::Unifier;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{AliasEq, Environment, Ir, QuantifiedWhereClause, Ty, WhereClause, term};
use sinopia_rules::{Solver, elaborate, param_env};
use sinopia_source::Db;

pub(crate) use self::assumption::Assumption;
pub(crate) use self::cause::Obligation;
pub use self::cause::ObligationCause;
use self::fulfill::FulfillmentCtxt;
pub(crate) use self::fulfill::{
    FulfillmentError, FulfillmentErrorCode, ObligationMark, abandon_projection,
};
use crate::table::{InferCtxt, InferResult, InferSnapshot, SizeLimit};
use crate::ty_util::erase_bound_lifetimes;

/// Inference variables and the obligations about them, under the where clauses of one item.
pub(crate) struct ObligationCtxt<'db, L> {
    db: &'db dyn Db,
    def: GenericDefId,
    environment: Environment,
    solver: Solver<'db>,
    infcx: InferCtxt<'db>,
    fulfillment: FulfillmentCtxt<L>,
    /// Where a type was first too large. A rollback does not reset it.
    oversized: Option<(L, SizeLimit)>,
    /// `None` unless they are being recorded.
    assumptions: Option<Vec<(L, Assumption)>>,
}

/// A state to which an [`ObligationCtxt`] can roll back. While it is open, the obligations from
/// before it must not be selected: a rollback would not bring them back.
#[must_use]
pub(crate) struct ObligationSnapshot {
    infcx: InferSnapshot,
    obligations: ObligationMark,
    assumptions: usize,
}

impl<'db, L: Copy> ObligationCtxt<'db, L> {
    /// A context with no variables or obligations, in which the where clauses of `def` hold.
    pub(crate) fn new(db: &'db dyn Db, krate: Crate, def: GenericDefId) -> Self {
        let environment = param_env(db, def);
        let mut infcx = InferCtxt::new(db, krate, def);
        if term::has(&environment, TypeFlags::ERRORS) {
            infcx.set_tainted();
        }
        ObligationCtxt {
            db,
            def,
            environment,
            solver: Solver::new(db, krate),
            infcx,
            fulfillment: FulfillmentCtxt::new(),
            oversized: None,
            assumptions: None,
        }
    }

    pub(crate) fn infcx(&self) -> &InferCtxt<'db> {
        &self.infcx
    }

    pub(crate) fn infcx_mut(&mut self) -> &mut InferCtxt<'db> {
        &mut self.infcx
    }

    pub(crate) fn pending(&self) -> &FulfillmentCtxt<L> {
        &self.fulfillment
    }

    pub(crate) fn pending_mut(&mut self) -> &mut FulfillmentCtxt<L> {
        &mut self.fulfillment
    }

    /// Normalizes `clause`, makes it a pending obligation and returns it. A clause about lifetimes
    /// is dropped, and gives `None`.
    pub(crate) fn register(
        &mut self,
        clause: WhereClause,
        at: L,
        cause: ObligationCause,
    ) -> Option<WhereClause> {
        let clause = match clause {
            WhereClause::Implemented(trait_ref) => {
                WhereClause::Implemented(self.normalize(trait_ref, at, cause))
            }
            WhereClause::AliasEq(AliasEq { alias, ty }) => WhereClause::AliasEq(AliasEq {
                alias: self.normalize(alias, at, cause),
                ty: self.normalize(ty, at, cause),
            }),
            WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_) => return None,
        };
        self.assume(at, Assumption::of(clause));
        self.fulfillment.register(Obligation { clause, at, cause });
        Some(clause)
    }

    /// Replaces each projection in `value` by its value. Where the solver cannot tell that yet, the
    /// projection becomes a variable, and a pending obligation equates the two.
    pub(crate) fn normalize<V: TypeFoldable<Ir>>(
        &mut self,
        value: V,
        at: L,
        cause: ObligationCause,
    ) -> V {
        let value = self.evaluate_consts(value, at);
        let mut unifier = Unifier::new(self.infcx.table_mut(), &Ir);
        let value = unifier.replace_aliases_with_infer(value);
        let (goals, mark) = (unifier.goals, self.fulfillment.mark());
        if goals.is_empty() {
            return value;
        }
        for goal in goals {
            self.register(goal, at, cause);
        }
        let _ = self.select_since(mark);
        self.infcx.resolve(value)
    }

    /// Solves the obligations after `mark` as far as possible, and fails if one cannot hold. Failed
    /// obligations stay pending, so this may be called inside a snapshot.
    pub(crate) fn select_since(&mut self, mark: ObligationMark) -> InferResult {
        self.fulfillment.select_since(mark, &mut self.infcx, &mut self.solver, &self.environment)
    }

    /// Solves all obligations as far as possible. Removes those that fail, and returns them.
    #[must_use]
    pub(crate) fn select_where_possible(&mut self) -> Vec<FulfillmentError<L>> {
        self.fulfillment.select_where_possible(&mut self.infcx, &mut self.solver, &self.environment)
    }

    /// The pending clauses whose `Self` is the variable `ty`, and what their supertraits imply.
    pub(crate) fn obligations_for_self_ty(&self, ty: Ty) -> Vec<WhereClause> {
        let is_about = |clause: &WhereClause| {
            term::self_ty_of(clause).is_some_and(|it| self.infcx.shallow_resolve(it) == ty)
        };
        let direct = self.fulfillment.clauses().filter(is_about);
        let all = elaborate(self.db, direct.map(|it| term::unquantified(self.infcx.resolve(it))));
        all.into_iter()
            .map(|it| erase_bound_lifetimes(*it.skip_binders()))
            .filter(is_about)
            .collect()
    }

    /// The `for<'a>` bounds among those, with their binders. They are not normalized.
    pub(crate) fn higher_ranked_bounds_for_self_ty(&self, ty: Ty) -> Vec<QuantifiedWhereClause> {
        let is_about = |clause: &WhereClause| {
            term::self_ty_of(clause).is_some_and(|it| self.infcx.shallow_resolve(it) == ty)
        };
        let direct = self.fulfillment.clauses_with_binders().filter(|(it, _)| is_about(it));
        let direct = direct.map(|(clause, bound)| bound.unwrap_or(term::unquantified(clause)));
        let mut all = elaborate(self.db, direct.map(|it| self.infcx.resolve(it)));
        all.retain(|it| !it.binders.is_empty(Ir) && is_about(it.skip_binders()));
        all
    }

    /// Records `at`, if `ty` is the first type that is too large.
    pub(crate) fn check_size(&mut self, ty: Ty, at: L) {
        if self.oversized.is_none() {
            self.oversized = self.infcx.exceeded_size_limit(ty).map(|limit| (at, limit));
        }
    }

    /// Where a type was first too large, and the limit that it exceeded.
    pub(crate) fn oversized(&self) -> Option<(L, SizeLimit)> {
        self.oversized
    }

    pub(crate) fn snapshot(&mut self) -> ObligationSnapshot {
        ObligationSnapshot {
            infcx: self.infcx.snapshot(),
            obligations: self.fulfillment.mark(),
            assumptions: self.assumptions.as_ref().map_or(0, Vec::len),
        }
    }

    pub(crate) fn commit(&mut self, snapshot: ObligationSnapshot) {
        self.infcx.commit(snapshot.infcx);
    }

    pub(crate) fn rollback_to(&mut self, snapshot: ObligationSnapshot) {
        self.infcx.rollback_to(snapshot.infcx);
        self.fulfillment.rollback_to(snapshot.obligations);
        self.assumptions.iter_mut().for_each(|it| it.truncate(snapshot.assumptions));
    }
}
