//! Casts. As in rustc they are checked after fallback, so a literal's fallback takes precedence over
//! what a cast would say about a type.

use hir_def::AdtId;
use hir_def::hir::ExprId;
use hir_def::type_ref::TypeRefId;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Ir, Ty, TyKind, term};
use sinopia_rules::goals;

use super::Expectation;
use super::operator::Primitive;
use crate::body::fn_ctxt::FnCtxt;
use crate::result::InferenceDiagnostic;
use crate::ty_util::{is_ty_var, u8_ty, variables_in};

/// The casts that are checked at the end of the body.
#[derive(Default)]
pub(crate) struct DeferredCasts(Vec<CastCheck>);

#[derive(Clone, Copy, Debug)]
struct CastCheck {
    id: ExprId,
    operand: ExprId,
    from: Ty,
    to: Ty,
}

impl FnCtxt<'_> {
    pub(super) fn check_cast(&mut self, id: ExprId, operand: ExprId, written: TypeRefId) -> Ty {
        let to = self.lower_ty(written);
        let from = self.check_expr(operand, Expectation::CastableTo(to));
        // A cast to one of these types can only be a coercion. It is done at once, because later
        // code may need what it infers.
        let must_coerce = matches!(
            self.shallow_resolve(to).kind(Ir),
            TyKind::Ref(..) | TyKind::Adt(..) | TyKind::Function(_)
        );
        let is_known = !is_ty_var(self.try_structurally_resolve(from));
        if !(must_coerce && is_known && self.try_coerce(operand, from, to).is_ok()) {
            self.casts.0.push(CastCheck { id, operand, from, to });
        }
        to
    }

    /// Checks the casts that are coercions, and that no literal's fallback can affect. What they
    /// infer without a fallback gate, a type parameter's default must not decide otherwise.
    pub(crate) fn coerce_casts_before_defaults(&mut self) {
        self.select_where_possible();
        for cast in std::mem::take(&mut self.casts.0) {
            let types = [cast.from, cast.to].map(|it| self.resolve(it));
            let has_literal = |ty: &Ty| {
                variables_in(*ty).iter().any(|it| it.ty(Ir).is_some_and(|it| !is_ty_var(*it)))
            };
            let must_wait = types.iter().any(|it| is_ty_var(*it) || has_literal(it));
            if must_wait || self.try_coerce(cast.operand, cast.from, cast.to).is_err() {
                self.casts.0.push(cast);
            }
        }
    }

    pub(crate) fn check_casts(&mut self) {
        for CastCheck { id, operand, from, to } in std::mem::take(&mut self.casts.0) {
            if self.try_coerce(operand, from, to).is_ok() {
                continue;
            }
            let (from, to) = (self.resolve(from), self.resolve(to));
            if let Err(code) = self.check_primitive_cast(id, from, to) {
                self.report_if_known(id, &[from, to], InferenceDiagnostic::Cast { from, to, code });
            }
        }
    }

    /// Checks a cast that is not a coercion. The error is rustc's error code.
    fn check_primitive_cast(&mut self, id: ExprId, from: Ty, to: Ty) -> Result<(), &'static str> {
        use Primitive::{Bool, Char, Float, Integer};
        let is_fieldless = |adt: &AdtId| match adt {
            AdtId::EnumId(id) => id.enum_variants(self.db).is_payload_free(self.db),
            _ => false,
        };
        let source = match from.kind(Ir) {
            TyKind::Adt(id, _) if is_fieldless(&id.0) => Some(Char),
            _ => Primitive::of(from),
        };
        let is_valid = match (from.kind(Ir), to.kind(Ir), source, Primitive::of(to)) {
            (_, TyKind::Str | TyKind::Slice(_) | TyKind::Dyn(_), ..) => return Err("E0620"),
            (.., Some(_), Some(Integer)) | (.., Some(Integer | Float), Some(Float)) => true,
            (.., Some(_), Some(Char)) => {
                return if from == u8_ty() { Ok(()) } else { Err("E0604") };
            }
            (.., Some(_), Some(Bool)) => return Err("E0054"),
            (TyKind::FnDef(..) | TyKind::Function(_), _, _, Some(Integer)) => true,
            (TyKind::Raw(_, pointee), _, _, Some(Integer)) => self.may_be_thin(*pointee),
            (TyKind::FnDef(..) | TyKind::Function(_), TyKind::Raw(_, pointee), ..)
            | (_, TyKind::Raw(_, pointee), Some(Integer), _) => self.may_be_thin(*pointee),
            (TyKind::Raw(_, a), TyKind::Raw(_, b), ..) => {
                if term::has(b, TypeFlags::VARIABLES) {
                    let _ = self.unify(*a, *b, id.into());
                }
                let is_wide = matches!(b.kind(Ir), TyKind::Str | TyKind::Slice(_) | TyKind::Dyn(_));
                let is_thin = |this: &mut Self| {
                    this.lang.Sized.is_some_and(|sized| {
                        !term::has(a, TypeFlags::VARIABLES)
                            && this.ocx.predicate_must_hold(goals::implements(*a, sized))
                    })
                };
                return if is_wide && is_thin(self) { Err("E0607") } else { Ok(()) };
            }
            (TyKind::Ref(_, _, array), TyKind::Raw(_, wanted), ..)
                if let TyKind::Array(element, _) = array.kind(Ir) =>
            {
                self.unify(*element, *wanted, id.into()).is_ok()
            }
            (TyKind::Ref(..) | TyKind::Raw(..) | TyKind::FnDef(..) | TyKind::Function(_), ..)
            | (.., Some(_), _)
                if Primitive::of(to).is_some() || matches!(to.kind(Ir), TyKind::Raw(..)) =>
            {
                false
            }
            _ => return Err("E0605"),
        };
        if is_valid { Ok(()) } else { Err("E0606") }
    }

    fn may_be_thin(&mut self, pointee: Ty) -> bool {
        !matches!(
            self.shallow_resolve(pointee).kind(Ir),
            TyKind::Str | TyKind::Slice(_) | TyKind::Dyn(_)
        )
    }
}
