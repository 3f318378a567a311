//! What an expression evaluates to.

use std::rc::Rc;

use chalk_ir::{IntTy, Scalar, UintTy};
use hir_def::VariantId;
use hir_def::builtin_type::BuiltinType;
use hir_def::hir::{ArithOp, BinaryOp, Literal, UnaryOp};
use sinopia_ir::{Const, Ir, Ty, TyKind, term};
use sinopia_source::Db;

use crate::decls::generics;
use crate::resolve::builtin_ty;
use crate::ty::consteval::scalar::{ScalarInt, is_shift, scalar_of};

pub(super) const I32: Scalar = Scalar::Int(IntTy::I32);
pub(super) const USIZE: Scalar = Scalar::Uint(UintTy::Usize);
const WIDEST: Scalar = Scalar::Int(IntTy::I128);

/// A value in the interpreter. A shared reference is represented by its referent, and other
/// pointers are not supported.
#[derive(Clone)]
pub(super) enum Value {
    Scalar(ScalarInt),
    /// An integer whose type is not known yet. It supports only the operations whose result does
    /// not depend on the width.
    UntypedInt(i128),
    /// The bytes of a string, the elements of an array, or the fields of a tuple or a variant.
    Aggregate(AggregateKind, Rc<Vec<Value>>),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum AggregateKind {
    Str,
    /// An array or a slice.
    Array,
    Tuple,
    Variant(VariantId),
}

impl Value {
    pub(super) fn aggregate(kind: AggregateKind, parts: Vec<Value>) -> Value {
        Value::Aggregate(kind, Rc::new(parts))
    }

    pub(super) fn unit() -> Value {
        Value::aggregate(AggregateKind::Tuple, Vec::new())
    }

    pub(super) fn from_bool(value: bool) -> Value {
        Value::Scalar(ScalarInt::from_bool(value))
    }

    pub(super) fn from_const(constant: Const) -> Option<Value> {
        ScalarInt::from_const(constant).map(Value::Scalar)
    }

    pub(super) fn from_size(size: impl TryInto<i128>) -> Option<Value> {
        ScalarInt::exact(size.try_into().ok(), USIZE).map(Value::Scalar)
    }

    /// The value of `literal` times `sign`. The sign is applied before the range check, because
    /// `-128i8` is valid although `128i8` overflows.
    pub(super) fn from_literal(literal: &Literal, sign: i128) -> Option<Value> {
        let byte =
            |&it: &u8| Value::Scalar(ScalarInt { bits: it.into(), ty: Scalar::Uint(UintTy::U8) });
        let bytes = |kind, all: &[u8]| Value::aggregate(kind, all.iter().map(byte).collect());
        let (bits, suffix) = match *literal {
            Literal::Bool(value) => return Some(Value::from_bool(value)),
            Literal::Char(value) => {
                return ScalarInt::new(u32::from(value).into(), Scalar::Char).map(Value::Scalar);
            }
            Literal::String(ref text) => {
                return Some(bytes(AggregateKind::Str, text.as_str().as_bytes()));
            }
            Literal::ByteString(ref text) => return Some(bytes(AggregateKind::Array, text)),
            Literal::Int(bits, suffix) => (bits, suffix.map(BuiltinType::Int)),
            Literal::Uint(bits, suffix) => (bits.try_into().ok()?, suffix.map(BuiltinType::Uint)),
            Literal::CString(_) | Literal::Float(..) => return None,
        };
        Value::UntypedInt(bits.checked_mul(sign)?)
            .with_type(suffix.map(builtin_ty).and_then(scalar_of))
    }

    /// Gives the type `ty` to an untyped integer, or returns `None` if it does not fit. Other
    /// values stay as they are.
    pub(super) fn with_type(self, ty: Option<Scalar>) -> Option<Value> {
        match (self, ty) {
            (Value::UntypedInt(bits), Some(ty @ (Scalar::Int(_) | Scalar::Uint(_)))) => {
                ScalarInt::exact(Some(bits), ty).map(Value::Scalar)
            }
            (other, _) => Some(other),
        }
    }

    pub(super) fn scalar(&self) -> Option<ScalarInt> {
        match self {
            Value::Scalar(scalar) => Some(*scalar),
            _ => None,
        }
    }

    pub(super) fn scalar_type(&self) -> Option<Scalar> {
        Some(self.scalar()?.ty)
    }

    pub(super) fn bits(&self) -> Option<i128> {
        match self {
            Value::Scalar(ScalarInt { bits, .. }) | Value::UntypedInt(bits) => Some(*bits),
            Value::Aggregate(..) => None,
        }
    }

    pub(super) fn parts(&self, kind: AggregateKind) -> Option<&[Value]> {
        match self {
            Value::Aggregate(actual, parts) if *actual == kind => Some(parts),
            _ => None,
        }
    }

    /// The value's type, in just enough detail to look up an inherent method.
    pub(super) fn receiver_ty(&self, db: &dyn Db) -> Option<Ty> {
        Some(match *self {
            Value::Scalar(scalar) => term::scalar(scalar.ty),
            Value::Aggregate(AggregateKind::Str, _) => TyKind::Str.intern(Ir),
            Value::Aggregate(AggregateKind::Array, _) => TyKind::Slice(term::unknown()).intern(Ir),
            Value::Aggregate(AggregateKind::Variant(id), _) => {
                let adt = id.adt_id(db);
                term::adt(adt, generics(db, adt.into()).unknown_args())
            }
            Value::UntypedInt(_) | Value::Aggregate(AggregateKind::Tuple, _) => return None,
        })
    }

    pub(super) fn unary(self, op: UnaryOp) -> Option<Value> {
        match (op, self) {
            (UnaryOp::Deref, value) => Some(value),
            (UnaryOp::Neg, Value::UntypedInt(bits)) => bits.checked_neg().map(Value::UntypedInt),
            (UnaryOp::Neg, Value::Scalar(scalar)) => {
                ScalarInt::exact(scalar.bits.checked_neg(), scalar.ty).map(Value::Scalar)
            }
            (UnaryOp::Not, Value::Scalar(scalar)) => {
                ScalarInt::new(!scalar.bits, scalar.ty).map(Value::Scalar)
            }
            _ => None,
        }
    }

    pub(super) fn binary(self, op: BinaryOp, other: Value) -> Option<Value> {
        let ty = self.scalar_type().or(other.scalar_type().filter(|_| !is_shift(op)));
        if ty.is_none() && op == BinaryOp::ArithOp(ArithOp::Shl) {
            return None;
        }
        let operand = |it: Value| it.with_type(ty.or(Some(WIDEST)))?.scalar();
        let value = operand(self)?.binary(op, operand(other)?)?;
        let is_untyped = ty.is_none() && value.ty == WIDEST;
        Some(if is_untyped { Value::UntypedInt(value.bits) } else { Value::Scalar(value) })
    }
}
