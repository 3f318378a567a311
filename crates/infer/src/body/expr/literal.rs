//! Literals, tuples, arrays and structs.

use chalk_ir::{Mutability, Scalar, TyVariableKind};
use hir_def::VariantId;
use hir_def::builtin_type::BuiltinType;
use hir_def::expr_store::path::Path;
use hir_def::hir::{Array, Expr, ExprId, Literal, RecordLitField, RecordSpread};
use hir_expand::name::Name;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Ir, Substitution, Ty, TyKind, term};
use sinopia_lower::builtin_ty;
use sinopia_rules::goals;

use super::{Expect, boolean, byte};
use crate::coerce::{Meeting, reference};
use crate::context::Infer;
use crate::path::Variant;
use crate::{BodyLocation, InferenceDiagnostic, ObligationCause};

fn array_of(element: Ty, length: usize) -> Ty {
    TyKind::Array(element, term::constant(term::usize(), length as i128)).intern(Ir)
}

impl Infer<'_> {
    pub(super) fn literal(&mut self, literal: &Literal, expect: Expect) -> Ty {
        let hint = expect.hint().map(|it| self.shallow(it));
        let is_cast = matches!(expect, Expect::CastTo(_));
        let shared = |ty| reference(Mutability::Not, ty);
        match literal {
            Literal::String(_) => shared(TyKind::Str.intern(Ir)),
            Literal::ByteString(bytes) => shared(array_of(byte(), bytes.len())),
            Literal::CString(_) => shared(
                self.lang
                    .CStr
                    .map_or_else(term::unknown, |it| term::adt(it.into(), Substitution::empty(Ir))),
            ),
            Literal::Char(_) => term::scalar(Scalar::Char),
            Literal::Bool(_) => boolean(),
            Literal::Int(_, Some(it)) => builtin_ty(BuiltinType::Int(*it)),
            Literal::Uint(_, Some(it)) => builtin_ty(BuiltinType::Uint(*it)),
            Literal::Float(_, Some(it)) => builtin_ty(BuiltinType::Float(*it)),
            Literal::Int(_, None) | Literal::Uint(_, None) => {
                match hint.as_ref().map(|it| (*it, it.kind(Ir))) {
                    Some((ty, TyKind::Scalar(Scalar::Int(_) | Scalar::Uint(_)))) => ty,
                    Some((_, TyKind::Scalar(Scalar::Char))) if is_cast => byte(),
                    Some((_, TyKind::Raw(..))) if is_cast => term::usize(),
                    _ => self.bindings.fresh_ty(TyVariableKind::Integer),
                }
            }
            Literal::Float(_, None) => hint
                .filter(|it| matches!(it.kind(Ir), TyKind::Scalar(Scalar::Float(_))))
                .unwrap_or_else(|| self.bindings.fresh_ty(TyVariableKind::Float)),
        }
    }

    pub(super) fn tuple(&mut self, exprs: &[ExprId], expect: Expect) -> Ty {
        let expected: Vec<_> =
            match expect.exact().map(|it| self.settled(it)).as_ref().map(|it| it.kind(Ir)) {
                Some(TyKind::Tuple(count, fields)) if *count == exprs.len() => {
                    fields.type_parameters(Ir).collect()
                }
                _ => Vec::new(),
            };
        let fields = exprs.iter().enumerate().map(|(n, &expr)| {
            let ty = expected.get(n).copied().unwrap_or_else(|| self.variable());
            self.expr_coerced(expr, ty);
            ty
        });
        term::tuple(fields.collect::<Vec<_>>())
    }

    pub(super) fn array(&mut self, id: ExprId, array: &Array, expect: Expect) -> Ty {
        let element = match expect.hint().map(|it| self.settled(it)).as_ref().map(|it| it.kind(Ir))
        {
            Some(TyKind::Array(element, _) | TyKind::Slice(element)) => *element,
            _ => self.variable(),
        };
        match *array {
            Array::ElementList { ref elements } => {
                let mut value = Meeting::new(element);
                for &expr in elements {
                    let ty = self.expr(expr, Expect::Type(element));
                    self.meet(&mut value, expr, ty);
                }
                array_of(value.so_far(), elements.len())
            }
            Array::Repeat { initializer, repeat } => {
                self.expr_coerced(initializer, element);
                let length = self.lower(repeat, |it| it.constant(repeat, term::usize()));
                let length = self.prepare(length);
                let is_const = match self.body[initializer] {
                    Expr::Path(_) => !self.local_paths.contains_key(&initializer),
                    ref other => matches!(other, Expr::Const(_) | Expr::Block { .. }),
                };
                if let Some(copy) = self
                    .lang
                    .Copy
                    .filter(|_| !is_const && term::as_integer(&length).is_some_and(|it| it > 1))
                {
                    self.require_trait(
                        goals::implements(element, copy),
                        id,
                        ObligationCause::Language,
                    );
                }
                TyKind::Array(element, length).intern(Ir)
            }
        }
    }

    pub(super) fn record_literal(
        &mut self,
        id: ExprId,
        path: &Path,
        fields: &[RecordLitField],
        spread: RecordSpread,
        expect: Expect,
    ) -> Ty {
        let variant = self.record_path(path, id.into());
        let ty = variant
            .map_or_else(term::unknown, |(variant, args)| term::adt(variant.adt_id(self.db), args));
        // Unlike a call, a struct expression takes the expected type for good.
        if let Some(expected) =
            expect.exact().filter(|it| !term::has(&self.resolve(*it), TypeFlags::ERRORS))
            && self.shallow(expected).adt_id(Ir).is_some()
        {
            let _ = self.unify(expected, ty, id.into());
        }
        let formals: Vec<_> = fields
            .iter()
            .map(|it| self.named_field(variant, &it.name, it.expr.into(), false))
            .collect();
        for (field, formal) in fields.iter().zip(formals) {
            self.argument(field.expr, formal, formal);
        }
        match (spread, variant) {
            (RecordSpread::Expr(base), _) => self.expr_coerced(base, ty),
            (RecordSpread::None, Some((variant, _))) => {
                self.check_all_fields(variant, fields.iter().map(|it| &it.name), id.into(), false)
            }
            _ => {}
        }
        ty
    }

    /// The type of a field that a struct expression or pattern names.
    pub(crate) fn named_field(
        &mut self,
        variant: Option<Variant>,
        name: &Name,
        at: BodyLocation,
        in_pattern: bool,
    ) -> Ty {
        let Some(variant) = variant else { return self.unknown() };
        match variant.0.fields(self.db).fields().iter().position(|(_, it)| it.name == *name) {
            Some(position) => self.field_ty(variant, position, at),
            None => self.fail(
                at,
                InferenceDiagnostic::NoSuchField {
                    variant: variant.0,
                    name: name.clone(),
                    in_pattern,
                },
            ),
        }
    }

    pub(crate) fn check_all_fields<'n>(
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
            self.fail(at, InferenceDiagnostic::MissingFields { variant, names, in_pattern });
        }
    }
}
