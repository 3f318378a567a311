//! Builds, reads and assigns local variables, fields and elements.

use std::rc::Rc;

use hir_def::expr_store::path::Path;
use hir_def::hir::{
    ArithOp, BinaryOp, BindingId, Expr, ExprId, Pat, PatId, RecordLitField, RecordSpread,
};
use hir_def::resolver::{TypeNs, ValueNs};
use hir_def::{AdtId, VariantId};
use hir_expand::name::Name;
use itertools::Itertools;
use sinopia_ir::{Ir, Ty, TyKind};

use super::Frame;
use super::value::{AggregateKind, Value};
use crate::ty::consteval::scalar::is_shift;
use crate::ty::{PathContext, impl_self_ty};

impl Frame<'_, '_> {
    /// The index in `locals` of the variable that `expr` refers to, if any.
    pub(super) fn local_index(&self, expr: ExprId) -> Option<usize> {
        let store = self.lowerer.store;
        let Expr::Path(path) = &store[expr] else { return None };
        let path = path.mod_path().filter(|_| path.type_anchor().is_none())?;
        let is_named = |id: BindingId| match path.as_ident() {
            Some(name) => {
                store[id].name == *name && store[id].hygiene == store.expr_path_hygiene(expr)
            }
            None => path.is_self() && store[id].name.as_str() == "self",
        };
        self.locals.iter().rposition(|(id, _)| is_named(*id))
    }

    /// The struct or the variant that `path` names as a value.
    pub(super) fn constructor(&mut self, path: &Path) -> Option<VariantId> {
        match self.resolve_path(path) {
            Some(ValueNs::StructId(id)) => Some(id.into()),
            Some(ValueNs::EnumVariantId(id)) => Some(id.into()),
            Some(ValueNs::ImplSelf(id)) => self.self_struct(id),
            Some(_) => None,
            None => {
                let ty =
                    self.lowerer.without_hooks(|it| it.qualifier_ty(path, PathContext::Value))?;
                let AdtId::EnumId(id) = adt_of(ty)? else { return None };
                let name = path.segments().last()?.name;
                id.enum_variants(self.lowerer.db).variant(name).map(Into::into)
            }
        }
    }

    /// The struct or the variant that `path` names in `Path { .. }`.
    pub(super) fn record_variant(&mut self, path: &Path) -> Option<VariantId> {
        match self.lowerer.resolver.resolve_path_in_type_ns_fully(self.lowerer.db, path) {
            Some(TypeNs::AdtId(AdtId::StructId(id))) => Some(id.into()),
            Some(TypeNs::EnumVariantId(id)) => Some(id.into()),
            Some(TypeNs::SelfType(id)) => self.self_struct(id),
            Some(_) => None,
            None => self.constructor(path),
        }
    }

    /// The self type of the impl `id`, if it is a struct.
    fn self_struct(&self, id: hir_def::ImplId) -> Option<VariantId> {
        match adt_of(*impl_self_ty(self.lowerer.db, id).as_ref()?.instantiate_identity())? {
            AdtId::StructId(id) => Some(id.into()),
            _ => None,
        }
    }

    pub(super) fn eval_record(
        &mut self,
        path: &Path,
        fields: &[RecordLitField],
        spread: RecordSpread,
    ) -> Option<Value> {
        let id = self.record_variant(path)?;
        let kind = AggregateKind::Variant(id);
        let mut parts = vec![None; id.fields(self.lowerer.db).fields().len()];
        for field in fields {
            parts[self.field_index(kind, &field.name)?] = Some(self.eval_expr(field.expr, None)?);
        }
        if let RecordSpread::Expr(base) = spread {
            let base = self.eval_expr(base, None)?;
            for (part, other) in parts.iter_mut().zip(base.parts(kind)?) {
                part.get_or_insert_with(|| other.clone());
            }
        }
        Some(Value::aggregate(kind, parts.into_iter().collect::<Option<_>>()?))
    }

    /// The index of the field `name` in an aggregate.
    pub(super) fn field_index(&self, kind: AggregateKind, name: &Name) -> Option<usize> {
        match kind {
            AggregateKind::Tuple => name.as_tuple_index(),
            AggregateKind::Variant(id) => {
                id.fields(self.lowerer.db).fields().values().position(|it| it.name == *name)
            }
            AggregateKind::Str | AggregateKind::Array => None,
        }
    }

    /// The value of `base.field` or `base[index]`.
    pub(super) fn eval_projection(&mut self, expr: ExprId) -> Option<Value> {
        let whole = self.eval_expr(self.projection_base(expr)?, None)?;
        Some(self.project(&whole, expr)?.1)
    }

    fn projection_base(&self, expr: ExprId) -> Option<ExprId> {
        match self.lowerer.store[expr] {
            Expr::Field { expr: base, .. } | Expr::Index { base, .. } => Some(base),
            _ => None,
        }
    }

    /// Applies the outermost field access or indexing of `expr` to `whole`. Returns the index and
    /// the value of that part.
    fn project(&mut self, whole: &Value, expr: ExprId) -> Option<(usize, Value)> {
        let Value::Aggregate(kind, parts) = whole else { return None };
        let store = self.lowerer.store;
        let n = match &store[expr] {
            Expr::Field { name, .. } => self.field_index(*kind, name)?,
            Expr::Index { index, .. } if *kind == AggregateKind::Array => {
                self.eval_usize(*index)?
            }
            _ => return None,
        };
        Some((n, parts.get(n)?.clone()))
    }

    /// Evaluates a place expression to the index of its local, the indices of the fields and
    /// elements that lead from the local to the place, and its current value.
    fn eval_place(&mut self, expr: ExprId) -> Option<(usize, Vec<usize>, Value)> {
        let steps = std::iter::successors(Some(expr), |it| self.projection_base(*it)).collect_vec();
        let (root, steps) = steps.split_last()?;
        let local = self.local_index(*root)?;
        let (mut projections, mut value) = (Vec::new(), self.locals[local].1.clone());
        for step in steps.iter().rev() {
            let (n, part) = self.project(&value, *step)?;
            projections.push(n);
            value = part;
        }
        Some((local, projections, value))
    }

    pub(super) fn eval_assignment(&mut self, target: PatId, value: ExprId) -> Option<Value> {
        let Pat::Expr(target) = self.lowerer.store[target] else { return None };
        self.assign(target, None, value)
    }

    /// `target = value`, or `target op= value`.
    pub(super) fn assign(
        &mut self,
        target: ExprId,
        op: Option<ArithOp>,
        value: ExprId,
    ) -> Option<Value> {
        let op = op.map(BinaryOp::ArithOp);
        let value = if op.is_some_and(is_shift) {
            self.eval_standalone(value)?
        } else {
            let ty = self.local_index(target).and_then(|it| self.locals[it].1.scalar_type());
            self.eval_expr(value, ty)?
        };
        let (local, projections, old) = self.eval_place(target)?;
        let new = match op {
            Some(op) => old.binary(op, value),
            None => value.with_type(old.scalar_type()),
        }?;
        let (mut slot, mut copied) = (&mut self.locals[local].1, 0);
        for n in projections {
            let Value::Aggregate(_, parts) = slot else { return None };
            copied += if Rc::strong_count(parts) > 1 { parts.len() } else { 0 };
            slot = Rc::make_mut(parts).get_mut(n)?;
        }
        *slot = new;
        self.spend(copied).map(|()| Value::unit())
    }
}

fn adt_of(ty: Ty) -> Option<AdtId> {
    match ty.kind(Ir) {
        TyKind::Adt(id, _) => Some(id.0),
        _ => None,
    }
}
