//! The end of a body: what waited for all of it, what is still open, and the result.

use hir_def::hir::{Expr, ExprOrPatId};
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::{Leaf, TypeFlags, TypeInfo, rewrite};
use sinopia_ir::{DefId, GenericArg, Ir, Ty, TyKind, WhereClause, term};

use crate::context::Infer;
use crate::obligations::{Obligation, State, variables_in};
use crate::{
    BodyLocation, InferenceDiagnostic, InferenceResult, LocatedDiagnostic, ObligationCause,
};

impl Infer<'_> {
    pub(crate) fn finish(mut self) -> InferenceResult {
        if let Some((at, fault)) = self.oversized.take() {
            return InferenceResult {
                exprs: self.body.exprs().map(|(id, _)| (id, term::unknown())).collect(),
                diagnostics: vec![LocatedDiagnostic { at, diagnostic: fault }],
                ..InferenceResult::default()
            };
        }
        self.fall_back();
        self.check_casts();
        self.fall_back();
        self.analyze_closures();
        for (at, id) in self.locals.clone() {
            self.require_sized(self.result.bindings[&id], at, ObligationCause::LocalVariable);
        }
        self.solve_pending();
        let overflows = |it: &mut Obligation| matches!(it.state, State::Stalled(_, doubt) if doubt.intersects(MaybeCause::OVERFLOW | MaybeCause::CYCLE) && !doubt.intersects(MaybeCause::UNKNOWN));
        if !self.is_tainted {
            let overflowing: Vec<_> = self.pending.extract_if(.., overflows).take(1).collect();
            overflowing.into_iter().for_each(|it| self.report_failed(it));
        }
        if !self.is_tainted {
            self.report_ambiguity();
        }
        self.into_result()
    }

    /// The variable whose annotation would best fix `variable`, with its type.
    pub(crate) fn place_to_annotate(&self, variable: GenericArg) -> Option<(BodyLocation, Ty)> {
        let is_written = |id: &hir_def::hir::BindingId| !self.body[*id].name.is_generated();
        let locals = self
            .locals
            .iter()
            .filter(|(_, id)| is_written(id))
            .map(|(at, id)| (*at, self.resolve(self.result.bindings[id])));
        locals
            .filter(|(_, ty)| variables_in(*ty).contains(&variable))
            .min_by_key(|(_, ty)| TypeInfo::of_ty(Ir, ty).size)
    }

    /// Whether `clause` would hold for any types with a size, and so says nothing about which.
    fn asks_only_for_size(&mut self, clause: WhereClause) -> bool {
        let Some(body) = self.owner.as_def_with_body() else { return false };
        // No impl can name this type.
        let id = chalk_ir::CoroutineId(DefId::Closure(body, self.root));
        let any = term::arg(TyKind::Coroutine(id, term::list([term::unit()])).intern(Ir));
        let clause = rewrite(Ir, clause, TypeFlags::VARIABLES, |leaf, kind| {
            matches!(leaf, Leaf::Variable(_))
                .then(|| if kind == term::TYPE { any } else { term::unknown_arg(&kind) })
        });
        self.solver.holds(&self.environment, clause).is_yes()
    }

    /// Reports the first thing that is still open. The others may well follow from it.
    fn report_ambiguity(&mut self) {
        let is_doubted = |it: &Obligation| matches!(&it.state, State::Stalled(on, doubt) if !on.is_empty() && !doubt.contains(MaybeCause::UNKNOWN));
        let stalled = std::mem::take(&mut self.pending).into_iter().filter(is_doubted).map(|it| {
            let clause = self.resolve(it.clause);
            (self.asks_only_for_size(clause), it, clause)
        });
        let (at, variable, fault) = match stalled.min_by_key(|(is_weak, ..)| *is_weak) {
            Some((is_weak, it, clause)) => {
                let variable = variables_in(clause).first().copied();
                let fault = match term::subject(&clause).filter(|_| is_weak) {
                    Some(ty) => InferenceDiagnostic::Uninferred(ty),
                    None => InferenceDiagnostic::Ambiguous { clause, why: it.why },
                };
                (it.at, variable.filter(|_| it.why != ObligationCause::UnqualifiedTraitItem), fault)
            }
            None => {
                let open = self
                    .result
                    .exprs
                    .iter()
                    .map(|(id, ty)| (*id, self.resolve(*ty)))
                    .filter(|(_, it)| !variables_in(*it).is_empty());
                let Some((id, ty)) = open.min_by_key(|(id, _)| id.into_raw()) else { return };
                (id.into(), variables_in(ty).first().copied(), InferenceDiagnostic::Uninferred(ty))
            }
        };
        match (variable.and_then(|it| self.place_to_annotate(it)), fault) {
            (place, InferenceDiagnostic::Uninferred(_))
                if variable.is_some_and(|it| it.constant(Ir).is_some()) =>
            {
                self.fail(place.map_or(at, |(it, _)| it), InferenceDiagnostic::UninferredConst)
            }
            (Some((at, ty)), InferenceDiagnostic::Uninferred(_)) => {
                self.fail(at, InferenceDiagnostic::Uninferred(ty))
            }
            (place, fault) => self.fail(place.map_or(at, |(it, _)| it), fault),
        };
    }

    fn into_result(mut self) -> InferenceResult {
        let mut result = std::mem::take(&mut self.result);
        let close = |ty: &mut Ty| *ty = term::forget_variables(self.resolve(*ty));
        result.exprs.values_mut().chain(result.bindings.values_mut()).for_each(close);
        result.hidden_types.iter_mut().map(|(_, it)| it).for_each(close);
        result.object_coercions.iter_mut().flat_map(|(_, from, to)| [from, to]).for_each(close);
        result.applied_defaults.iter_mut().map(|(_, it)| &mut it.default.ty).for_each(close);
        result
            .uses
            .iter_mut()
            .for_each(|it| it.args = term::forget_variables(self.resolve(it.args)));
        // On primitives, an operator is the language's own and calls nothing.
        result.uses.retain(|it| {
            let is_operator = matches!(it.at, BodyLocation::Node(ExprOrPatId::ExprId(id)) if matches!(self.body[id], Expr::BinaryOp { .. } | Expr::UnaryOp { .. }));
            !(is_operator && it.args.type_parameters(Ir).all(|it| matches!(it.kind(Ir), TyKind::Scalar(_))))
        });
        result.higher_ranked.retain_mut(|(_, it, _)| {
            *it = term::forget_variables(self.resolve(*it));
            // The lifetimes of these are inferred, and so are always as general as they need to be.
            let is_callable = term::subject(it.skip_binders())
                .is_some_and(|it| matches!(it.kind(Ir), TyKind::Closure(..) | TyKind::FnDef(..)));
            !is_callable && !self.is_tainted
        });
        result.opaque_auto_traits.retain_mut(|(_, it, _)| {
            *it = term::forget_variables(self.resolve(*it));
            let mut has_opaque = false;
            term::for_each_type(*it, |ty| {
                has_opaque |= matches!(ty.kind(Ir), TyKind::OpaqueType(..));
                !has_opaque
            });
            has_opaque && !self.is_tainted
        });
        result
    }
}
