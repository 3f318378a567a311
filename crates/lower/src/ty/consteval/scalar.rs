//! Integers, `bool`s and `char`s, and their operators.

use chalk_ir::{ConstValue, IntTy, Scalar, UintTy};
use hir_def::hir::{ArithOp, BinaryOp, CmpOp, Ordering};
use sinopia_ir::{Const, Ir, Ty, TyKind, term};

#[derive(Clone, Copy)]
pub(super) struct Value {
    pub(super) bits: i128,
    pub(super) ty: Scalar,
}

impl Value {
    /// `bits` cut to the width of `ty`, as a cast does.
    pub(super) fn new(bits: i128, ty: Scalar) -> Option<Value> {
        let unused = 128 - Value::width(ty)?;
        let bits = match ty {
            Scalar::Int(_) => (bits << unused) >> unused,
            _ => ((bits << unused).cast_unsigned() >> unused).cast_signed(),
        };
        // The upper half of `u128` does not fit, and no type needs it.
        (bits >= 0 || matches!(ty, Scalar::Int(_))).then_some(Value { bits, ty })
    }

    /// The result of arithmetic, which must not overflow.
    pub(super) fn exact(bits: Option<i128>, ty: Scalar) -> Option<Value> {
        Value::new(bits?, ty).filter(|it| Some(it.bits) == bits)
    }

    pub(super) fn of_bool(it: bool) -> Value {
        Value { bits: it.into(), ty: Scalar::Bool }
    }

    pub(super) fn of_term(it: Const) -> Option<Value> {
        match (it.data(Ir).value, it.data(Ir).ty.kind(Ir)) {
            (ConstValue::Concrete(value), TyKind::Scalar(ty)) => {
                Some(Value { bits: value.interned, ty: *ty })
            }
            _ => None,
        }
    }

    pub(super) fn width(ty: Scalar) -> Option<u32> {
        Some(match ty {
            Scalar::Bool => 1,
            Scalar::Int(IntTy::I8) | Scalar::Uint(UintTy::U8) => 8,
            Scalar::Int(IntTy::I16) | Scalar::Uint(UintTy::U16) => 16,
            Scalar::Int(IntTy::I32) | Scalar::Uint(UintTy::U32) | Scalar::Char => 32,
            Scalar::Int(IntTy::I64) | Scalar::Uint(UintTy::U64) => 64,
            Scalar::Int(IntTy::I128) | Scalar::Uint(UintTy::U128) => 128,
            Scalar::Int(IntTy::Isize) | Scalar::Uint(UintTy::Usize) => usize::BITS,
            Scalar::Float(_) => return None,
        })
    }

    pub(super) fn binary(self, op: BinaryOp, other: Value) -> Option<Value> {
        let (Value { bits: a, ty }, b) = (self, other.bits);
        if other.ty != ty && !is_shift(op) {
            return None;
        }
        let shift = || u32::try_from(b).ok().filter(|it| Some(*it) < Value::width(ty));
        match op {
            BinaryOp::ArithOp(ArithOp::Add) => Value::exact(a.checked_add(b), ty),
            BinaryOp::ArithOp(ArithOp::Sub) => Value::exact(a.checked_sub(b), ty),
            BinaryOp::ArithOp(ArithOp::Mul) => Value::exact(a.checked_mul(b), ty),
            BinaryOp::ArithOp(ArithOp::Div) => Value::exact(a.checked_div(b), ty),
            BinaryOp::ArithOp(ArithOp::Rem) => Value::exact(a.checked_rem(b), ty),
            BinaryOp::ArithOp(ArithOp::Shl) => Value::new(a << shift()?, ty),
            BinaryOp::ArithOp(ArithOp::Shr) => Value::new(a >> shift()?, ty),
            BinaryOp::ArithOp(ArithOp::BitXor) => Value::new(a ^ b, ty),
            BinaryOp::ArithOp(ArithOp::BitOr) => Value::new(a | b, ty),
            BinaryOp::ArithOp(ArithOp::BitAnd) => Value::new(a & b, ty),
            BinaryOp::CmpOp(CmpOp::Eq { negated }) => Some(Value::of_bool((a == b) != negated)),
            BinaryOp::CmpOp(CmpOp::Ord { ordering, strict }) => Some(Value::of_bool(if a == b {
                !strict
            } else {
                (a < b) == (ordering == Ordering::Less)
            })),
            BinaryOp::LogicOp(_) | BinaryOp::Assignment { .. } => None,
        }
    }

    pub(super) fn term(self) -> Const {
        term::constant(term::scalar(self.ty), self.bits)
    }
}

pub(super) fn scalar_of(ty: Ty) -> Option<Scalar> {
    match ty.kind(Ir) {
        TyKind::Scalar(it) => Some(*it),
        _ => None,
    }
}

pub(super) fn is_shift(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::ArithOp(ArithOp::Shl | ArithOp::Shr))
}

/// The size and the alignment of a type whose layout the language fixes.
pub(super) fn layout(ty: Ty) -> Option<(i128, i128)> {
    let word = size_of::<usize>() as i128;
    let size = match ty.kind(Ir) {
        TyKind::Scalar(Scalar::Float(it)) => match it {
            chalk_ir::FloatTy::F16 => 2,
            chalk_ir::FloatTy::F32 => 4,
            chalk_ir::FloatTy::F64 => 8,
            chalk_ir::FloatTy::F128 => 16,
        },
        TyKind::Scalar(it) => Value::width(*it)?.div_ceil(8).into(),
        TyKind::Function(_) => word,
        TyKind::Ref(_, _, to) | TyKind::Raw(_, to) => match to.kind(Ir) {
            TyKind::Str | TyKind::Slice(_) | TyKind::Dyn(_) => return Some((2 * word, word)),
            _ => layout(*to).map(|_| word)?,
        },
        TyKind::Tuple(0, _) => return Some((0, 1)),
        TyKind::Array(element, length) => {
            let (size, alignment) = layout(*element)?;
            return Some((size.checked_mul(term::as_integer(length)?)?, alignment));
        }
        _ => return None,
    };
    Some((size, size))
}
