//! Calls of free functions, inherent functions and intrinsics.

use chalk_ir::{Scalar, UintTy};
use hir_def::FunctionId;
use hir_def::expr_store::Body;
use hir_def::expr_store::path::GenericArgs;
use hir_def::hir::{Expr, ExprId};
use hir_def::resolver::ValueNs;
use hir_def::signatures::FunctionSignature;
use hir_def::type_ref::{Mutability, TypeRef};
use hir_expand::name::Name;
use sinopia_ir::{Ir, Substitution, TyKind, term};

use super::Frame;
use super::value::{AggregateKind, Value};
use crate::def::parent_of;
use crate::resolve::{lang_items, scalar_type};
use crate::ty::PathContext;
use crate::ty::consteval::declared_ty;
use crate::ty::consteval::scalar::{ScalarInt, scalar_of};

/// A function, with the arguments of its impl.
type Callee = (FunctionId, Substitution);

impl Frame<'_, '_> {
    pub(super) fn eval_call(&mut self, callee: ExprId, args: &[ExprId]) -> Option<Value> {
        let (db, store) = (self.lowerer.db, self.lowerer.store);
        let Expr::Path(path) = &store[callee] else { return None };
        if self.local_index(callee).is_some() {
            return None;
        }
        let last = path.segments().last();
        let function = match self.resolve_path(path) {
            Some(ValueNs::FunctionId(id)) if parent_of(db, id.into()).is_none() => {
                (id, Substitution::empty(Ir))
            }
            _ if let Some(id) = self.constructor(path) => {
                return Some(Value::aggregate(AggregateKind::Variant(id), self.eval_exprs(args)?));
            }
            _ => {
                let ty =
                    self.lowerer.without_hooks(|it| it.qualifier_ty(path, PathContext::Value))?;
                self.lowerer.inherent_function(ty, last?.name)?
            }
        };
        self.call_function(function, last?.args_and_bindings, None, args)
    }

    pub(super) fn eval_method_call(
        &mut self,
        receiver: ExprId,
        name: &Name,
        written: Option<&GenericArgs>,
        args: &[ExprId],
    ) -> Option<Value> {
        let db = self.lowerer.db;
        // For `CONST.len()` on an array, the type gives the length, so the elements need not be
        // evaluated.
        if let Some(ValueNs::ConstId(id)) = self.resolve(receiver)
            && let TyKind::Array(_, length) = declared_ty(db, id)?.kind(Ir)
            && let slice = TyKind::Slice(term::unknown()).intern(Ir)
            && self.is_slice_len(self.lowerer.inherent_function(slice, name)?.0)
        {
            return Value::from_const(*length);
        }
        let receiver = self.eval_expr(receiver, None)?;
        let function = self.lowerer.inherent_function(receiver.receiver_ty(db)?, name)?;
        self.call_function(function, written, Some(receiver), args)
    }

    fn is_slice_len(&self, id: FunctionId) -> bool {
        lang_items(self.lowerer.db, self.lowerer.resolver.krate()).SliceLen == Some(id)
    }

    fn call_function(
        &mut self,
        (id, known): Callee,
        written: Option<&GenericArgs>,
        receiver: Option<Value>,
        args: &[ExprId],
    ) -> Option<Value> {
        let db = self.lowerer.db;
        let signature = FunctionSignature::of(db, id);
        let scalar = |ty| scalar_of(scalar_type(db, id.into(), &signature.store, ty));
        let is_mutable = |ty: &_| match &signature.store[*ty] {
            TypeRef::Reference(reference) => reference.mutability == Mutability::Mut,
            _ => false,
        };
        let mut values = Vec::from_iter(receiver);
        let params = signature.params.get(values.len()..).filter(|it| it.len() == args.len())?;
        if signature.params.iter().any(is_mutable) {
            return None;
        }
        for (arg, ty) in args.iter().zip(params) {
            values.push(self.eval_expr(*arg, scalar(*ty))?);
        }
        if self.is_slice_len(id) {
            return Value::from_size(values.first()?.parts(AggregateKind::Array)?.len());
        }
        if FunctionSignature::is_intrinsic(db, id) {
            return intrinsic(signature.name.as_str(), &values);
        }
        let body = signature.has_body().then(|| Body::of(db, id.into()))?;
        let known = known.as_slice(Ir);
        let generic =
            self.lowerer.without_hooks(|it| it.args(id.into(), known, written, PathContext::Value));
        let (generic, output) = (self.instantiate(generic), signature.ret_type.and_then(scalar));
        self.call_body(id.into(), generic.as_slice(Ir), output, |frame| {
            let mut values = values.into_iter();
            frame.locals.extend(body.self_param.and_then(|it| Some((it.formal, values.next()?))));
            let mut params = body.params.iter().zip(values);
            params
                .try_for_each(|(param, value)| frame.match_pat(param.formal, &value)?.then_some(()))
        })
    }
}

fn intrinsic(name: &str, args: &[Value]) -> Option<Value> {
    let value = match (name, args) {
        // This is how `str::as_bytes` is implemented.
        ("transmute", [Value::Aggregate(AggregateKind::Str, bytes)]) => {
            return Some(Value::Aggregate(AggregateKind::Array, bytes.clone()));
        }
        ("is_val_statically_known", [_]) => Some(ScalarInt::from_bool(false)),
        (_, [Value::Scalar(operand)]) => {
            let unused = 128 - ScalarInt::width(operand.ty)?;
            let bits = operand.bits.cast_unsigned() << unused;
            let count = match name {
                "ctpop" => bits.count_ones(),
                "ctlz" => bits.leading_zeros().min(128 - unused),
                "cttz" => bits.trailing_zeros() - unused,
                _ => return None,
            };
            ScalarInt::new(count.into(), Scalar::Uint(UintTy::U32))
        }
        (_, [Value::Scalar(a), Value::Scalar(b)]) => match name {
            "wrapping_add" => ScalarInt::new(a.bits.wrapping_add(b.bits), a.ty),
            "wrapping_sub" => ScalarInt::new(a.bits.wrapping_sub(b.bits), a.ty),
            "wrapping_mul" => ScalarInt::new(a.bits.wrapping_mul(b.bits), a.ty),
            _ => None,
        },
        _ => None,
    };
    value.map(Value::Scalar)
}
