//! Unary and binary operators.

use chalk_ir::{Scalar, TyVariableKind};
use hir_def::hir::{ArithOp, BinaryOp, CmpOp, ExprId, Ordering, UnaryOp};
use hir_def::{FunctionId, GenericDefId};
use sinopia_ir::{Ir, Substitution, Ty, TyKind, term};
use sinopia_lower::{fn_sig, parent_of};

use super::Expectation;
use crate::body::fn_ctxt::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, InferenceDiagnostic, WriteKind};
use crate::ty_util::bool_ty;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Primitive {
    Integer,
    Float,
    Bool,
    Char,
}

impl Primitive {
    pub(super) fn of(ty: Ty) -> Option<Primitive> {
        Some(match ty.kind(Ir) {
            TyKind::Scalar(Scalar::Int(_) | Scalar::Uint(_))
            | TyKind::InferenceVar(_, TyVariableKind::Integer) => Primitive::Integer,
            TyKind::Scalar(Scalar::Float(_)) | TyKind::InferenceVar(_, TyVariableKind::Float) => {
                Primitive::Float
            }
            TyKind::Scalar(Scalar::Bool) => Primitive::Bool,
            TyKind::Scalar(Scalar::Char) => Primitive::Char,
            _ => return None,
        })
    }
}

impl FnCtxt<'_> {
    /// Records a call of an operator's `method`, and returns its output type, or `None` if no impl
    /// can apply. The trait's own defaults, such as `Rhs = Self`, are not used as fallbacks.
    fn lookup_op_method(
        &mut self,
        method: Option<FunctionId>,
        args: Substitution,
        at: BodyLocation,
    ) -> Option<Ty> {
        let Some((method, GenericDefId::TraitId(id))) =
            method.and_then(|it| Some((it, parent_of(self.db, it.into())?)))
        else {
            return Some(self.unknown());
        };
        let trait_ref = term::trait_ref(id, args);
        self.ocx.predicate_may_hold(trait_ref).then(|| {
            let output =
                self.normalize(fn_sig(self.db, method).instantiate(args.as_slice(Ir)).output, at);
            self.register_trait(trait_ref, at, ObligationCause::Language);
            self.record_use(method, args, at);
            output
        })
    }

    pub(super) fn check_unary(
        &mut self,
        id: ExprId,
        op: UnaryOp,
        operand: ExprId,
        expectation: Expectation,
    ) -> Ty {
        let (method, symbol) = match op {
            UnaryOp::Deref => return self.check_deref(id, operand),
            UnaryOp::Not => (self.lang.Not_not, "!"),
            UnaryOp::Neg => (self.lang.Neg_neg, "-"),
        };
        // The result may be of another type, so the expectation only serves to type a literal.
        let is_literal = matches!(self.body[operand], hir_def::hir::Expr::Literal(_));
        let ty = self.check_expr(operand, if is_literal { expectation } else { Expectation::None });
        let ty = self.structurally_resolve(ty, operand);
        match self.lookup_op_method(method, term::list([ty]), id.into()) {
            Some(_) if Primitive::of(ty).is_some() => ty,
            Some(output) => output,
            None => self.report_if_known(
                id,
                &[ty],
                InferenceDiagnostic::NoOperator {
                    symbol: symbol.to_owned(),
                    operands: vec![self.resolve(ty)],
                    is_assignment: false,
                },
            ),
        }
    }

    fn binary_op_method(&self, op: BinaryOp) -> Option<FunctionId> {
        let lang = self.lang;
        let arithmetic = |op| match op {
            ArithOp::Add => (lang.Add_add, lang.AddAssign_add_assign),
            ArithOp::Sub => (lang.Sub_sub, lang.SubAssign_sub_assign),
            ArithOp::Mul => (lang.Mul_mul, lang.MulAssign_mul_assign),
            ArithOp::Div => (lang.Div_div, lang.DivAssign_div_assign),
            ArithOp::Rem => (lang.Rem_rem, lang.RemAssign_rem_assign),
            ArithOp::Shl => (lang.Shl_shl, lang.ShlAssign_shl_assign),
            ArithOp::Shr => (lang.Shr_shr, lang.ShrAssign_shr_assign),
            ArithOp::BitXor => (lang.BitXor_bitxor, lang.BitXorAssign_bitxor_assign),
            ArithOp::BitOr => (lang.BitOr_bitor, lang.BitOrAssign_bitor_assign),
            ArithOp::BitAnd => (lang.BitAnd_bitand, lang.BitAndAssign_bitand_assign),
        };
        match op {
            BinaryOp::ArithOp(op) => arithmetic(op).0,
            BinaryOp::Assignment { op } => arithmetic(op?).1,
            BinaryOp::CmpOp(CmpOp::Eq { negated }) => {
                if negated {
                    lang.PartialEq_ne
                } else {
                    lang.PartialEq_eq
                }
            }
            BinaryOp::CmpOp(CmpOp::Ord { ordering: Ordering::Less, strict }) => {
                if strict {
                    lang.PartialOrd_lt
                } else {
                    lang.PartialOrd_le
                }
            }
            BinaryOp::CmpOp(CmpOp::Ord { ordering: Ordering::Greater, strict }) => {
                if strict {
                    lang.PartialOrd_gt
                } else {
                    lang.PartialOrd_ge
                }
            }
            BinaryOp::LogicOp(_) => None,
        }
    }

    pub(super) fn check_binary(
        &mut self,
        id: ExprId,
        op: BinaryOp,
        lhs: ExprId,
        rhs: ExprId,
    ) -> Ty {
        if let BinaryOp::LogicOp(_) = op {
            self.check_expr_coercible_to(lhs, bool_ty());
            self.ignoring_divergence(|this| this.check_expr_coercible_to(rhs, bool_ty()));
            return bool_ty();
        }
        let is_assignment = matches!(op, BinaryOp::Assignment { .. });
        let left = self.next_ty_var();
        let found = self.check_expr(lhs, Expectation::None);
        self.coerce(lhs, found, left);
        if is_assignment {
            self.make_place_mutable(lhs, WriteKind::Assignment);
        }
        let (left, right) = (self.try_structurally_resolve(left), self.next_ty_var());
        // If only one impl fits the left side, the right side is coerced to what it takes.
        let output =
            self.lookup_op_method(self.binary_op_method(op), term::list([left, right]), id.into());
        self.select_where_possible();
        self.check_expr_coercible_to(rhs, right);
        let right = self.try_structurally_resolve(right);
        let output = output.unwrap_or_else(|| {
            let operands = self.resolve(vec![left, right]);
            self.report_if_known(
                id,
                &[left, right],
                InferenceDiagnostic::NoOperator { symbol: op.to_string(), operands, is_assignment },
            )
        });
        self.enforce_builtin_binop_types(op, (left, right), output, rhs);
        match op {
            BinaryOp::CmpOp(_) => bool_ty(),
            BinaryOp::Assignment { .. } => term::unit(),
            _ => output,
        }
    }

    /// Unifies the operands and the output of an operator on primitives. Numbers have so many impls
    /// that the obligation alone would leave these types ambiguous.
    fn enforce_builtin_binop_types(
        &mut self,
        op: BinaryOp,
        operands: (Ty, Ty),
        output: Ty,
        rhs: ExprId,
    ) {
        let [left, right] =
            [operands.0, operands.1].map(|operand| match self.shallow_resolve(operand).kind(Ir) {
                TyKind::Ref(chalk_ir::Mutability::Not, _, to) => self.shallow_resolve(*to),
                _ => self.shallow_resolve(operand),
            });
        let (Some(a), Some(b)) = (Primitive::of(left), Primitive::of(right)) else { return };
        let arithmetic = match op {
            BinaryOp::ArithOp(op) | BinaryOp::Assignment { op: Some(op) } => op,
            _ => return self.demand_eq(left, right, rhs),
        };
        let is_builtin = match arithmetic {
            ArithOp::Shl | ArithOp::Shr => a == Primitive::Integer,
            ArithOp::BitXor | ArithOp::BitOr | ArithOp::BitAnd => {
                matches!(a, Primitive::Integer | Primitive::Bool)
            }
            _ => matches!(a, Primitive::Integer | Primitive::Float),
        };
        if is_builtin && a == b {
            if !matches!(arithmetic, ArithOp::Shl | ArithOp::Shr) {
                self.demand_eq(left, right, rhs);
            }
            if matches!(op, BinaryOp::ArithOp(_)) {
                self.demand_eq(left, output, rhs);
            }
        }
    }
}
