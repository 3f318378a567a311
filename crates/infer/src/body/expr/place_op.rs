//! The overloaded `*` and `[]` operators in a place expression.
//!
//! Each is first recorded as a use of `Deref` or `Index`. If the place turns out to be written to
//! or mutably borrowed, the use is changed to `DerefMut` or `IndexMut`.

use hir_def::hir::{Expr, ExprId, UnaryOp};
use rustc_hash::FxHashMap;
use sinopia_ir::{Ir, Ty, TyKind, term};

use crate::body::fn_ctxt::FnCtxt;
use crate::result::{InferenceDiagnostic, WriteKind};

/// For each expression, the overloaded operators that are applied to it, as indices into the
/// result's `uses`.
#[derive(Default)]
pub(crate) struct PlaceOps(FxHashMap<ExprId, Vec<usize>>);

impl PlaceOps {
    pub(super) fn push(&mut self, operand: ExprId, use_index: usize) {
        self.0.entry(operand).or_default().push(use_index);
    }
}

impl FnCtxt<'_> {
    /// Records the calls of `Deref::deref` that autoderef makes on `place`. `passed` are the types
    /// that it dereferenced.
    pub(crate) fn record_derefs(&mut self, place: ExprId, passed: &[Ty]) {
        for &ty in passed {
            if let Some(deref) = self.lang.Deref_deref.filter(|_| self.builtin_deref(ty).is_none())
            {
                let position = self.record_use(deref, term::list([ty]), place);
                self.place_ops.push(place, position);
                if let Some(id) = self.lang.Deref {
                    self.fallbacks.note_goal(term::trait_ref(id, term::list([ty])), place.into());
                }
            }
        }
    }

    /// Called when something inside `place` is written to. Changes the operators that are applied
    /// to `place`, and those that lead to it, to `DerefMut` and `IndexMut`.
    pub(crate) fn make_base_mutable(&mut self, place: ExprId, write: WriteKind) {
        let lang = self.lang;
        let operators = [
            (lang.Deref_deref, lang.DerefMut, lang.DerefMut_deref_mut),
            (lang.Index_index, lang.IndexMut, lang.IndexMut_index_mut),
        ];
        for position in self.place_ops.0.remove(&place).unwrap_or_default() {
            let shared = self.result.uses[position];
            if let Some(&(_, Some(id), Some(method))) =
                operators.iter().find(|(it, ..)| it.map(Into::into) == Some(shared.item))
            {
                let wanted = self.resolve(term::trait_ref(id, shared.args));
                if self.ocx.predicate_may_hold(wanted) {
                    self.result.uses[position].item = method.into();
                    self.fallbacks.note_goal(wanted, shared.at);
                } else {
                    let types: Vec<_> = wanted.substitution.type_parameters(Ir).collect();
                    self.report_if_known(
                        place,
                        &types,
                        InferenceDiagnostic::Immutable { wanted, write },
                    );
                }
            }
        }
        // Writing through a raw pointer does not write to the place that holds the pointer.
        let is_pointer = self
            .result
            .exprs
            .get(&place)
            .is_some_and(|it| matches!(self.shallow_resolve(*it).kind(Ir), TyKind::Raw(..)));
        if !is_pointer {
            self.make_place_mutable(place, write);
        }
    }

    /// The same, when `place` itself is written to.
    pub(crate) fn make_place_mutable(&mut self, place: ExprId, write: WriteKind) {
        if let Expr::Field { expr: base, .. }
        | Expr::Index { base, .. }
        | Expr::UnaryOp { expr: base, op: UnaryOp::Deref } = self.body[place]
        {
            self.make_base_mutable(base, write);
        }
    }
}
