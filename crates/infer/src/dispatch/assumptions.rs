//! The missed associated types and consts that an instance uses.
//!
//! Generic code is checked with its where clauses as hypotheses, so a child impl can be selected
//! there and yet be missed for the arguments of one instance. If the child defines a type, analysis
//! and reveal mode then disagree about it. This file finds that out by proving again, for the
//! instance and in reveal mode, what analysis took to be true.

use chalk_ir::cast::CastTo;
use hir_def::{AssocItemId, TypeAliasId};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{AliasTy, Const, Environment, Goal, Ir, Owner, Substitution, Ty, TyKind, term};
use sinopia_lower::{assoc_items, const_ty, fn_sig, generics};
use sinopia_rules::{
    MissedImpl, evaluate_consts, goals, instantiated_param_env, missed_impls_behind,
    missed_impls_changing, missed_impls_refuting,
};
use sinopia_source::Db;

use super::dispatcher::Dispatcher;
use super::reveal::open_opaque_types;
use super::{Call, CallKind};
use crate::body::assumptions;
use crate::obligations::Assumption;
use crate::result::BodyLocation;

impl Dispatcher<'_> {
    pub(super) fn check_assumptions(&mut self) {
        if !self.may_miss_types {
            return;
        }
        let def = self.instance.body.generic_def(self.db);
        let analysis = &instantiated_param_env(self.db, &mut self.solver, def, self.instance.args);
        for &(at, assumption) in assumptions(self.db, self.instance.body) {
            match self.instantiate(assumption) {
                Assumption::Implemented(trait_ref) => {
                    _ = self.check_proved(at, analysis, trait_ref)
                }
                Assumption::Normalizes(written, normal) => {
                    if self.check_proved(at, analysis, goals::equal(written, normal)) {
                        self.record_type_uses(at, written);
                    }
                }
                Assumption::Evaluates(written, value) => self.check_const(at, written, value),
            }
        }
    }

    /// Checks that the types in a `definition` are those in the trait's `declaration`, which the
    /// caller has used. The check of the impl proved that in analysis mode.
    pub(super) fn check_signature(
        &mut self,
        at: BodyLocation,
        declaration: (AssocItemId, Substitution),
        definition: (AssocItemId, Substitution),
    ) {
        if !self.may_miss_types || declaration.0 == definition.0 {
            return;
        }
        let [declared, defined] = [declaration, definition].map(|(item, args)| match item {
            AssocItemId::FunctionId(id) => {
                let signature = fn_sig(self.db, id).instantiate(args.as_slice(Ir));
                [signature.params, vec![signature.output]].concat()
            }
            AssocItemId::ConstId(id) => vec![const_ty(self.db, id).instantiate(args.as_slice(Ir))],
            AssocItemId::TypeAliasId(_) => Vec::new(),
        });
        if declared == defined {
            return;
        }
        let (item, args) = definition;
        let analysis = &instantiated_param_env(self.db, &mut self.solver, item.into(), args);
        for (declared, defined) in declared.into_iter().zip(defined).filter(|(a, b)| a != b) {
            self.check_proved(at, analysis, goals::equal(declared, defined));
        }
    }

    /// Like [`Self::check_holds`], for a goal that analysis has proved in a generic item.
    /// `analysis` is that item's [`instantiated_param_env`].
    ///
    /// The types of a missed impl and of its parent may differ only in lifetimes. The goal then
    /// still holds, because lifetimes are erased. Analysis cannot prove it for these arguments,
    /// though, because there the parent's `default` type is opaque.
    fn check_proved(
        &mut self,
        at: BodyLocation,
        analysis: &Environment,
        goal: impl CastTo<Goal>,
    ) -> bool {
        let (db, goal) = (self.db, self.concrete_goal(goals::all([goal])));
        if !self.check_concrete(at, goal.clone()) {
            return false;
        }
        if !self.solver.holds(analysis, goal.clone()).is_no() {
            return true;
        }
        let missed = missed_impls_behind(db, &mut self.solver, &self.environment, goal);
        !types_of(db, &missed).any(|(item, args)| {
            let value = self.reveal_ty(term::alias(term::projection(item, args)));
            term::has(&value, TypeFlags::LIFETIMES)
                && self.record_if_missed(at, item.into(), args, CallKind::ReliedOnType)
        })
    }

    /// Records the missed type that makes `goal` fail, if there is one. Returns whether there is
    /// none.
    pub(super) fn check_holds(&mut self, at: BodyLocation, goal: impl CastTo<Goal>) -> bool {
        let goal = self.concrete_goal(goals::all([goal]));
        self.check_concrete(at, goal)
    }

    /// The same for a goal that is [concrete](Self::concrete_goal) already.
    fn check_concrete(&mut self, at: BodyLocation, goal: Goal) -> bool {
        let (db, solver) = (self.db, &mut self.solver);
        let missed = missed_impls_refuting(db, solver, &self.environment, &self.premises, goal);
        !self.record_first_type_of(at, &missed, CallKind::ReliedOnType)
    }

    /// `goal` as code generation sees it: with no `impl Trait`, no lifetimes, and consts evaluated.
    fn concrete_goal(&mut self, goal: Goal) -> Goal {
        let goal = open_opaque_types(self.db, &mut self.solver, goal);
        self.evaluate_consts(term::erase_lifetimes(goal))
    }

    fn evaluate_consts<V: chalk_ir::fold::TypeFoldable<Ir>>(&mut self, value: V) -> V {
        let within = self.instance.body.generic_def(self.db);
        evaluate_consts(self.db, &mut self.solver, within, &self.environment, value)
    }

    /// Records the associated const `written` if it is missed. Analysis gave it `value`.
    fn check_const(&mut self, at: BodyLocation, written: Const, value: Const) {
        let Some((item, args)) = term::as_unevaluated(&written) else { return };
        let [revealed, assumed] = [written, value].map(|it| self.evaluate_consts(it));
        let kind = if revealed == assumed { CallKind::Type } else { CallKind::ReliedOnType };
        let args = self.reveal(args);
        self.record_if_missed(at, item.into(), args, kind);
    }

    /// Records the missed types that the projections in `ty` name, or that their values depend on.
    pub(super) fn record_type_uses(&mut self, at: BodyLocation, ty: Ty) {
        let mut projections = Vec::new();
        term::for_each_type(ty, |ty| {
            if let TyKind::Alias(AliasTy::Projection(projection)) = ty.kind(Ir) {
                projections.extend((!term::has(ty, TypeFlags::ESCAPING)).then_some(*projection));
            }
            term::has(ty, TypeFlags::ALIASES)
        });
        for written in projections {
            let item = term::type_alias_of(written.associated_ty_id);
            let args = self.reveal(written.substitution);
            if !self.record_if_missed(at, item.into(), args, CallKind::Type) {
                let ty = term::alias(term::projection(item, args));
                let missed =
                    missed_impls_changing(self.db, &mut self.solver, &self.environment, ty);
                self.record_first_type_of(at, &missed, CallKind::Type);
            }
        }
    }

    /// Records the first associated type that is missed with one of the impls `missed`. Returns
    /// whether there is one.
    fn record_first_type_of(
        &mut self,
        at: BodyLocation,
        missed: &[MissedImpl],
        kind: CallKind,
    ) -> bool {
        types_of(self.db, missed)
            .any(|(item, args)| self.record_if_missed(at, item.into(), args, kind))
    }

    /// Records a use of the type or const `item` if its definition is missed, and returns whether it
    /// is.
    fn record_if_missed(
        &mut self,
        at: BodyLocation,
        item: AssocItemId,
        args: Substitution,
        kind: CallKind,
    ) -> bool {
        let selection = self.declaration(item, args).map(|(of, it)| self.select(of, it));
        let is_missed = selection.as_ref().is_some_and(|it| it.missed.is_some());
        if is_missed && self.is_new(at, item, args, kind) {
            self.found.push(Call { at, item, args, kind, selection, callee: None });
        }
        is_missed
    }
}

/// The associated types of the traits of `missed`, each with its arguments.
fn types_of<'a>(
    db: &'a dyn Db,
    missed: &'a [MissedImpl],
) -> impl Iterator<Item = (TypeAliasId, Substitution)> {
    missed.iter().flat_map(move |MissedImpl { trait_ref, .. }| {
        let traits = term::trait_of(trait_ref).into_iter();
        let items = traits.flat_map(move |it| &assoc_items(db, Owner::Trait(it)).list);
        items.filter_map(move |item| {
            let AssocItemId::TypeAliasId(id) = item.id else { return None };
            let own = generics(db, id.into()).own_params().iter();
            let own = own.map(|it| term::unknown_arg(&it.kind));
            Some((id, term::list(trait_ref.substitution.iter(Ir).copied().chain(own))))
        })
    })
}
