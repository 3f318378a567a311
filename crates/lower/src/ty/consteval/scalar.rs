//! Integers, `bool`s and `char`s, and their operators.

use chalk_ir::{ConstValue, IntTy, Scalar, UintTy};
use hir_def::hir::{ArithOp, BinaryOp, CmpOp, Ordering};
use sinopia_ir::{Const, Ir, Ty, TyKind, term};

/// An integer, a `bool` or a `char`, with its type.
#[derive(Clone, Copy)]
pub(super) struct ScalarInt {
    pub(super) bits: i128,
    pub(super) ty: Scalar,
}

impl ScalarInt {
    /// Truncates `bits` to the width of `ty`, as a cast does.
    pub(super) fn new(bits: i128, ty: Scalar) -> Option<ScalarInt> {
        let unused = 128 - ScalarInt::width(ty)?;
        let bits = match ty {
            Scalar::Int(_) => (bits << unused) >> unused,
            _ => ((bits << unused).cast_unsigned() >> unused).cast_signed(),
        };
        // Values of `u128` above `i128::MAX` do not fit in `bits`. They are not expected in types,
        // so they are not supported.
        (bits >= 0 || matches!(ty, Scalar::Int(_))).then_some(ScalarInt { bits, ty })
    }

    /// The result of checked arithmetic. `None` if `bits` is `None` or overflows `ty`.
    pub(super) fn exact(bits: Option<i128>, ty: Scalar) -> Option<ScalarInt> {
        ScalarInt::new(bits?, ty).filter(|it| Some(it.bits) == bits)
    }

    pub(super) fn from_bool(value: bool) -> ScalarInt {
        ScalarInt { bits: value.into(), ty: Scalar::Bool }
    }

    pub(super) fn from_const(constant: Const) -> Option<ScalarInt> {
        match (constant.data(Ir).value, constant.data(Ir).ty.kind(Ir)) {
            (ConstValue::Concrete(value), TyKind::Scalar(ty)) => {
                Some(ScalarInt { bits: value.interned, ty: *ty })
            }
            _ => None,
        }
    }

    /// The width of `ty` in bits. `None` for a float.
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

    pub(super) fn binary(self, op: BinaryOp, other: ScalarInt) -> Option<ScalarInt> {
        let (ScalarInt { bits: a, ty }, b) = (self, other.bits);
        if other.ty != ty && !is_shift(op) {
            return None;
        }
        let shift = || u32::try_from(b).ok().filter(|it| Some(*it) < ScalarInt::width(ty));
        match op {
            BinaryOp::ArithOp(ArithOp::Add) => ScalarInt::exact(a.checked_add(b), ty),
            BinaryOp::ArithOp(ArithOp::Sub) => ScalarInt::exact(a.checked_sub(b), ty),
            BinaryOp::ArithOp(ArithOp::Mul) => ScalarInt::exact(a.checked_mul(b), ty),
            BinaryOp::ArithOp(ArithOp::Div) => ScalarInt::exact(a.checked_div(b), ty),
            BinaryOp::ArithOp(ArithOp::Rem) => ScalarInt::exact(a.checked_rem(b), ty),
            BinaryOp::ArithOp(ArithOp::Shl) => ScalarInt::new(a << shift()?, ty),
            BinaryOp::ArithOp(ArithOp::Shr) => ScalarInt::new(a >> shift()?, ty),
            BinaryOp::ArithOp(ArithOp::BitXor) => ScalarInt::new(a ^ b, ty),
            BinaryOp::ArithOp(ArithOp::BitOr) => ScalarInt::new(a | b, ty),
            BinaryOp::ArithOp(ArithOp::BitAnd) => ScalarInt::new(a & b, ty),
            BinaryOp::CmpOp(CmpOp::Eq { negated }) => {
                Some(ScalarInt::from_bool((a == b) != negated))
            }
            BinaryOp::CmpOp(CmpOp::Ord { ordering, strict }) => {
                Some(ScalarInt::from_bool(if a == b {
                    !strict
                } else {
                    (a < b) == (ordering == Ordering::Less)
                }))
            }
            BinaryOp::LogicOp(_) | BinaryOp::Assignment { .. } => None,
        }
    }

    pub(super) fn to_const(self) -> Const {
        term::constant(term::scalar(self.ty), self.bits)
    }
}

pub(super) fn scalar_of(ty: Ty) -> Option<Scalar> {
    match ty.kind(Ir) {
        TyKind::Scalar(scalar) => Some(*scalar),
        _ => None,
    }
}

pub(super) fn is_shift(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::ArithOp(ArithOp::Shl | ArithOp::Shr))
}

/// The size and alignment of `ty` in bytes, if the language fixes its layout.
pub(super) fn layout(ty: Ty) -> Option<(i128, i128)> {
    let word = size_of::<usize>() as i128;
    let size = match ty.kind(Ir) {
        TyKind::Scalar(Scalar::Float(float)) => match float {
            chalk_ir::FloatTy::F16 => 2,
            chalk_ir::FloatTy::F32 => 4,
            chalk_ir::FloatTy::F64 => 8,
            chalk_ir::FloatTy::F128 => 16,
        },
        TyKind::Scalar(scalar) => ScalarInt::width(*scalar)?.div_ceil(8).into(),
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
