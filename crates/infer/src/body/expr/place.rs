//! Place expressions: fields, indexing and `*`.

use hir_def::hir::{Expr, ExprId, UnaryOp};
use hir_def::signatures::VariantFields;
use hir_def::{AdtId, VariantId};
use hir_expand::name::Name;
use sinopia_ir::{Ir, Ty, TyKind, term};
use sinopia_lower::fn_sig;

use super::Expectation;
use super::operator::Primitive;
use crate::body::fn_ctxt::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::{Adjustment, BodyLocation, InferenceDiagnostic};

impl FnCtxt<'_> {
    pub(super) fn is_place(&self, expr: ExprId) -> bool {
        matches!(
            self.body[expr],
            Expr::Path(_)
                | Expr::Field { .. }
                | Expr::Index { .. }
                | Expr::UnaryOp { op: UnaryOp::Deref, .. }
        )
    }

    pub(super) fn check_deref(&mut self, id: ExprId, operand: ExprId) -> Ty {
        let ty = self.check_expr(operand, Expectation::None);
        let ty = self.structurally_resolve(ty, operand);
        if let TyKind::Raw(_, to) = ty.kind(Ir) {
            return *to;
        }
        let Some(to) = self.autoderef_step(ty, id.into()) else {
            return self.report_if_known(
                id,
                &[ty],
                InferenceDiagnostic::NotDereferenceable(self.resolve(ty)),
            );
        };
        self.record_derefs(operand, &[ty]);
        to
    }

    pub(super) fn check_field(&mut self, id: ExprId, base: ExprId, name: &Name) -> Ty {
        let at = BodyLocation::Name(id);
        let ty = self.check_expr(base, Expectation::None);
        let ty = self.structurally_resolve(ty, base);
        let steps = self.autoderef(ty, at);
        // A private field does not hide one that lies behind a `Deref`.
        for sees_private in [false, true] {
            for (derefs, &step) in steps.iter().enumerate() {
                let step = self.structurally_resolve(step, base);
                if let Some(ty) = self.lookup_field(step, name, sees_private, at) {
                    self.record_derefs(base, &steps[..derefs]);
                    return ty;
                }
            }
        }
        if self.has_method(&steps, name, at) {
            return self.report_if_known(
                at,
                &steps,
                InferenceDiagnostic::MethodAsField { ty: self.resolve(ty), name: name.clone() },
            );
        }
        self.report_if_known(
            at,
            &steps,
            InferenceDiagnostic::NoField { steps: self.resolve(steps.clone()), name: name.clone() },
        )
    }

    /// The type of the field `name` of `ty` itself, without autoderef.
    fn lookup_field(
        &mut self,
        ty: Ty,
        name: &Name,
        sees_private: bool,
        at: BodyLocation,
    ) -> Option<Ty> {
        let (variant, args): (VariantId, _) = match ty.kind(Ir) {
            TyKind::Tuple(_, fields) => {
                return fields.type_parameters(Ir).nth(name.as_tuple_index()?);
            }
            TyKind::Error => return Some(ty),
            TyKind::Adt(chalk_ir::AdtId(AdtId::StructId(id)), args) => ((*id).into(), *args),
            TyKind::Adt(chalk_ir::AdtId(AdtId::UnionId(id)), args) => ((*id).into(), *args),
            _ => return None,
        };
        let (position, (id, _)) = variant
            .fields(self.db)
            .fields()
            .iter()
            .enumerate()
            .find(|(_, (_, it))| it.name == *name)?;
        let is_visible = self
            .resolver
            .is_visible(self.db, VariantFields::field_visibilities(self.db, variant)[id]);
        (is_visible || sees_private).then(|| self.field_ty((variant, args), position, at))
    }

    pub(super) fn check_index(&mut self, id: ExprId, base: ExprId, index: ExprId) -> Ty {
        let at = BodyLocation::from(id);
        let ty = self.check_expr(base, Expectation::None);
        let found = self.check_expr(index, Expectation::None);
        let ty = self.structurally_resolve(ty, base);
        let steps = self.autoderef(ty, at);
        let (Some(index_trait), Some(method)) = (self.lang.Index, self.lang.Index_index) else {
            return self.unknown();
        };
        for (derefs, &step) in steps.iter().enumerate() {
            let step = self.structurally_resolve(step, base);
            match step.kind(Ir) {
                TyKind::Error => {
                    self.bind_to_unknown(found);
                    return step;
                }
                TyKind::Array(element, _) | TyKind::Slice(element)
                    if Primitive::of(self.try_structurally_resolve(found))
                        == Some(Primitive::Integer)
                        && self.unify(found, term::usize(), at).is_ok() =>
                {
                    self.record_derefs(base, &steps[..derefs]);
                    return *element;
                }
                _ => {}
            }
            let formal = self.next_ty_var();
            let args = term::list([step, formal]);
            if self.ocx.predicate_may_hold(term::trait_ref(index_trait, args)) {
                self.record_derefs(base, &steps[..derefs]);
                let position = self.record_use(method, args, at);
                self.place_ops.push(base, position);
                let adjustment = Adjustment { derefs, autoref: None };
                self.record_implicit(|it| it.receivers.push((id, adjustment)));
                self.register_trait(
                    term::trait_ref(index_trait, args),
                    index,
                    ObligationCause::Language,
                );
                self.select_where_possible();
                self.coerce(index, found, formal);
                let output = self.normalize(
                    fn_sig(self.db, method).instantiate(args.as_slice(Ir)).output,
                    index,
                );
                return self.builtin_deref(output).unwrap_or_else(|| self.unknown());
            }
        }
        self.report_if_known(at, &steps, InferenceDiagnostic::NotIndexable(self.resolve(ty)))
    }
}
