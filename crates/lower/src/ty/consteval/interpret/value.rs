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
use crate::ty::consteval::scalar::{Value, is_shift, scalar_of};

pub(super) const I32: Scalar = Scalar::Int(IntTy::I32);
pub(super) const USIZE: Scalar = Scalar::Uint(UintTy::Usize);
const WIDEST: Scalar = Scalar::Int(IntTy::I128);

/// A shared reference is what it refers to. There are no other pointers.
#[derive(Clone)]
pub(super) enum Datum {
    Scalar(Value),
    /// An integer whose type nothing has told yet. It takes part in what no width can change.
    Integer(i128),
    Compound(Shape, Rc<Vec<Datum>>),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Str,
    /// An array or a slice.
    List,
    Tuple,
    Variant(VariantId),
}

impl Datum {
    pub(super) fn compound(shape: Shape, parts: Vec<Datum>) -> Datum {
        Datum::Compound(shape, Rc::new(parts))
    }

    pub(super) fn unit() -> Datum {
        Datum::compound(Shape::Tuple, Vec::new())
    }

    pub(super) fn of_bool(it: bool) -> Datum {
        Datum::Scalar(Value::of_bool(it))
    }

    pub(super) fn of_term(it: Const) -> Option<Datum> {
        Value::of_term(it).map(Datum::Scalar)
    }

    pub(super) fn of_size(it: impl TryInto<i128>) -> Option<Datum> {
        Value::exact(it.try_into().ok(), USIZE).map(Datum::Scalar)
    }

    /// The sign comes with the literal, since `128i8` is none without it.
    pub(super) fn of_literal(literal: &Literal, sign: i128) -> Option<Datum> {
        let byte =
            |&it: &u8| Datum::Scalar(Value { bits: it.into(), ty: Scalar::Uint(UintTy::U8) });
        let bytes = |shape, all: &[u8]| Datum::compound(shape, all.iter().map(byte).collect());
        let (bits, suffix) = match *literal {
            Literal::Bool(it) => return Some(Datum::of_bool(it)),
            Literal::Char(it) => {
                return Value::new(u32::from(it).into(), Scalar::Char).map(Datum::Scalar);
            }
            Literal::String(ref it) => return Some(bytes(Shape::Str, it.as_str().as_bytes())),
            Literal::ByteString(ref it) => return Some(bytes(Shape::List, it)),
            Literal::Int(bits, suffix) => (bits, suffix.map(BuiltinType::Int)),
            Literal::Uint(bits, suffix) => (bits.try_into().ok()?, suffix.map(BuiltinType::Uint)),
            Literal::CString(_) | Literal::Float(..) => return None,
        };
        Datum::Integer(bits.checked_mul(sign)?).settle(suffix.map(builtin_ty).and_then(scalar_of))
    }

    /// Gives `ty` to an integer that has no type. `None` if it does not fit.
    pub(super) fn settle(self, ty: Option<Scalar>) -> Option<Datum> {
        match (self, ty) {
            (Datum::Integer(bits), Some(ty @ (Scalar::Int(_) | Scalar::Uint(_)))) => {
                Value::exact(Some(bits), ty).map(Datum::Scalar)
            }
            (other, _) => Some(other),
        }
    }

    pub(super) fn scalar(&self) -> Option<Value> {
        match self {
            Datum::Scalar(it) => Some(*it),
            _ => None,
        }
    }

    pub(super) fn scalar_type(&self) -> Option<Scalar> {
        Some(self.scalar()?.ty)
    }

    pub(super) fn bits(&self) -> Option<i128> {
        match self {
            Datum::Scalar(Value { bits, .. }) | Datum::Integer(bits) => Some(*bits),
            Datum::Compound(..) => None,
        }
    }

    pub(super) fn parts(&self, shape: Shape) -> Option<&[Datum]> {
        match self {
            Datum::Compound(it, parts) if *it == shape => Some(parts),
            _ => None,
        }
    }

    /// As much of its type as the search for a method needs.
    pub(super) fn receiver_type(&self, db: &dyn Db) -> Option<Ty> {
        Some(match *self {
            Datum::Scalar(it) => term::scalar(it.ty),
            Datum::Compound(Shape::Str, _) => TyKind::Str.intern(Ir),
            Datum::Compound(Shape::List, _) => TyKind::Slice(term::unknown()).intern(Ir),
            Datum::Compound(Shape::Variant(id), _) => {
                let adt = id.adt_id(db);
                term::adt(adt, generics(db, adt.into()).unknown_args())
            }
            Datum::Integer(_) | Datum::Compound(Shape::Tuple, _) => return None,
        })
    }

    pub(super) fn unary(self, op: UnaryOp) -> Option<Datum> {
        match (op, self) {
            (UnaryOp::Deref, it) => Some(it),
            (UnaryOp::Neg, Datum::Integer(it)) => it.checked_neg().map(Datum::Integer),
            (UnaryOp::Neg, Datum::Scalar(it)) => {
                Value::exact(it.bits.checked_neg(), it.ty).map(Datum::Scalar)
            }
            (UnaryOp::Not, Datum::Scalar(it)) => Value::new(!it.bits, it.ty).map(Datum::Scalar),
            _ => None,
        }
    }

    pub(super) fn binary(self, op: BinaryOp, other: Datum) -> Option<Datum> {
        let ty = self.scalar_type().or(other.scalar_type().filter(|_| !is_shift(op)));
        if ty.is_none() && op == BinaryOp::ArithOp(ArithOp::Shl) {
            return None;
        }
        let operand = |it: Datum| it.settle(ty.or(Some(WIDEST)))?.scalar();
        let value = operand(self)?.binary(op, operand(other)?)?;
        let is_open = ty.is_none() && value.ty == WIDEST;
        Some(if is_open { Datum::Integer(value.bits) } else { Datum::Scalar(value) })
    }
}
