//! Literals, tuples, arrays and structs.

use chalk_ir::{Mutability, Scalar};
use hir_def::VariantId;
use hir_def::builtin_type::BuiltinType;
use hir_def::expr_store::path::Path;
use hir_def::hir::{Array, Expr, ExprId, Literal, RecordLitField, RecordSpread};
use hir_expand::name::Name;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Ir, Substitution, Ty, TyKind, term};
use sinopia_lower::builtin_ty;
use sinopia_rules::goals;

use super::Expectation;
use crate::body::coercion::CoerceMany;
use crate::body::fn_ctxt::FnCtxt;
use crate::body::path::Variant;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, InferenceDiagnostic};
use crate::ty_util::{bool_ty, ref_ty, u8_ty};

fn array_of(element: Ty, length: usize) -> Ty {
    TyKind::Array(element, term::constant(term::usize(), length as i128)).intern(Ir)
}

impl FnCtxt<'_> {
    pub(super) fn check_literal(&mut self, literal: &Literal, expectation: Expectation) -> Ty {
        let hint = expectation.to_option().map(|it| self.shallow_resolve(it));
        let is_cast = matches!(expectation, Expectation::CastableTo(_));
        let shared = |ty| ref_ty(Mutability::Not, ty);
        match literal {
            Literal::String(_) => shared(TyKind::Str.intern(Ir)),
            Literal::ByteString(bytes) => shared(array_of(u8_ty(), bytes.len())),
            Literal::CString(_) => shared(
                self.lang
                    .CStr
                    .map_or_else(term::unknown, |it| term::adt(it.into(), Substitution::empty(Ir))),
            ),
            Literal::Char(_) => term::scalar(Scalar::Char),
            Literal::Bool(_) => bool_ty(),
            Literal::Int(_, Some(suffix)) => builtin_ty(BuiltinType::Int(*suffix)),
            Literal::Uint(_, Some(suffix)) => builtin_ty(BuiltinType::Uint(*suffix)),
            Literal::Float(_, Some(suffix)) => builtin_ty(BuiltinType::Float(*suffix)),
            Literal::Int(_, None) | Literal::Uint(_, None) => {
                match hint.as_ref().map(|it| (*it, it.kind(Ir))) {
                    Some((ty, TyKind::Scalar(Scalar::Int(_) | Scalar::Uint(_)))) => ty,
                    Some((_, TyKind::Scalar(Scalar::Char))) if is_cast => u8_ty(),
                    Some((_, TyKind::Raw(..))) if is_cast => term::usize(),
                    _ => self.next_int_var(),
                }
            }
            Literal::Float(_, None) => hint
                .filter(|it| matches!(it.kind(Ir), TyKind::Scalar(Scalar::Float(_))))
                .unwrap_or_else(|| self.next_float_var()),
        }
    }

    pub(super) fn check_tuple(&mut self, exprs: &[ExprId], expectation: Expectation) -> Ty {
        let expected: Vec<_> = match expectation
            .only_has_type()
            .map(|it| self.try_structurally_resolve(it))
            .as_ref()
            .map(|it| it.kind(Ir))
        {
            Some(TyKind::Tuple(count, fields)) if *count == exprs.len() => {
                fields.type_parameters(Ir).collect()
            }
            _ => Vec::new(),
        };
        let fields = exprs.iter().enumerate().map(|(n, &expr)| {
            let ty = expected.get(n).copied().unwrap_or_else(|| self.next_ty_var());
            self.check_expr_coercible_to(expr, ty);
            ty
        });
        term::tuple(fields.collect::<Vec<_>>())
    }

    pub(super) fn check_array(
        &mut self,
        id: ExprId,
        array: &Array,
        expectation: Expectation,
    ) -> Ty {
        let element = match expectation
            .to_option()
            .map(|it| self.try_structurally_resolve(it))
            .as_ref()
            .map(|it| it.kind(Ir))
        {
            Some(TyKind::Array(element, _) | TyKind::Slice(element)) => *element,
            _ => self.next_ty_var(),
        };
        match *array {
            Array::ElementList { ref elements } => {
                let mut value = CoerceMany::new(element);
                for &expr in elements {
                    let ty = self.check_expr(expr, Expectation::HasType(element));
                    self.coerce_branch(&mut value, expr, ty);
                }
                array_of(value.merged_ty(), elements.len())
            }
            Array::Repeat { initializer, repeat } => {
                self.check_expr_coercible_to(initializer, element);
                let length = self.lower(repeat, |it| it.constant(repeat, term::usize()));
                let length = self.ocx.evaluate_consts(length, repeat.into());
                let is_const = match self.body[initializer] {
                    Expr::Path(_) => self.locals.named_by(initializer).is_none(),
                    ref other => matches!(other, Expr::Const(_) | Expr::Block { .. }),
                };
                if let Some(copy) = self
                    .lang
                    .Copy
                    .filter(|_| !is_const && term::as_integer(&length).is_some_and(|it| it > 1))
                {
                    self.register_trait(
                        goals::implements(element, copy),
                        id,
                        ObligationCause::Language,
                    );
                }
                TyKind::Array(element, length).intern(Ir)
            }
        }
    }

    pub(super) fn check_struct_expr(
        &mut self,
        id: ExprId,
        path: &Path,
        fields: &[RecordLitField],
        spread: RecordSpread,
        expectation: Expectation,
    ) -> Ty {
        let variant = self.check_struct_path(path, id.into());
        let ty = variant
            .map_or_else(term::unknown, |(variant, args)| term::adt(variant.adt_id(self.db), args));
        // A call uses the expected type only as a hint, but a struct expression is unified with it.
        if let Some(expected) = expectation
            .only_has_type()
            .filter(|it| !term::has(&self.resolve(*it), TypeFlags::ERRORS))
            && self.shallow_resolve(expected).adt_id(Ir).is_some()
        {
            let _ = self.unify(expected, ty, id.into());
        }
        let formals: Vec<_> = fields
            .iter()
            .map(|it| self.check_named_field(variant, &it.name, it.expr.into(), false))
            .collect();
        for (field, formal) in fields.iter().zip(formals) {
            self.check_argument(field.expr, formal, formal);
        }
        match (spread, variant) {
            (RecordSpread::Expr(base), _) => self.check_expr_coercible_to(base, ty),
            (RecordSpread::None, Some((variant, _))) => self.check_missing_fields(
                variant,
                fields.iter().map(|it| &it.name),
                id.into(),
                false,
            ),
            _ => {}
        }
        ty
    }

    /// The type of a field that a struct expression or pattern names.
    pub(crate) fn check_named_field(
        &mut self,
        variant: Option<Variant>,
        name: &Name,
        at: BodyLocation,
        in_pattern: bool,
    ) -> Ty {
        let Some(variant) = variant else { return self.unknown() };
        match variant.0.fields(self.db).fields().iter().position(|(_, it)| it.name == *name) {
            Some(position) => self.field_ty(variant, position, at),
            None => self.report(
                at,
                InferenceDiagnostic::NoSuchField {
                    variant: variant.0,
                    name: name.clone(),
                    in_pattern,
                },
            ),
        }
    }

    pub(crate) fn check_missing_fields<'n>(
        &mut self,
        variant: VariantId,
        given: impl Iterator<Item = &'n Name>,
        at: BodyLocation,
        in_pattern: bool,
    ) {
        let given: Vec<_> = given.collect();
        let declared: Vec<_> =
            variant.fields(self.db).fields().values().map(|it| &it.name).collect();
        let names: Vec<_> =
            declared.iter().filter(|it| !given.contains(it)).map(|it| (*it).clone()).collect();
        // A misspelled field has its own error.
        if !names.is_empty()
            && given.iter().all(|it| declared.contains(it))
            && !matches!(variant, VariantId::UnionId(_))
        {
            self.report(at, InferenceDiagnostic::MissingFields { variant, names, in_pattern });
        }
    }
}
