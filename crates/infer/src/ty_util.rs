//! Small functions that build types and take them apart.

use chalk_ir::fold::TypeFoldable;
use chalk_ir::{FnSubst, Mutability, Safety, Scalar, TyVariableKind, UintTy};
use hir_def::{CallableDefId, type_ref};
use sinopia_engine::terms::{Leaf, TypeFlags, instantiate, rewrite};
use sinopia_ir::{
    DefId, FnPointer, FnSig, GenericArg, Ir, Substitution, Ty, TyKind, VariableKind, term,
};

pub(crate) fn u8_ty() -> Ty {
    term::scalar(Scalar::Uint(UintTy::U8))
}

pub(crate) fn bool_ty() -> Ty {
    term::scalar(Scalar::Bool)
}

pub(crate) fn never_ty() -> Ty {
    TyKind::Never.intern(Ir)
}

pub(crate) fn ref_ty(mutability: Mutability, pointee: Ty) -> Ty {
    TyKind::Ref(mutability, term::erased(), pointee).intern(Ir)
}

pub(crate) fn fn_def_ty(id: CallableDefId, args: Substitution) -> Ty {
    TyKind::FnDef(chalk_ir::FnDefId(DefId::Callable(id)), args).intern(Ir)
}

/// A pointer to a plain `fn` that binds `num_binders` lifetimes. `types` are its parameter types and
/// then its return type, under that binder.
pub(crate) fn fn_ptr_ty(num_binders: usize, types: Vec<Ty>) -> Ty {
    let sig = chalk_ir::FnSig { abi: "Rust", safety: Safety::Safe, variadic: false };
    TyKind::Function(FnPointer { num_binders, sig, substitution: FnSubst(term::list(types)) })
        .intern(Ir)
}

/// The parameter and return types of `pointer`, with its bound lifetimes erased.
pub(crate) fn fn_ptr_sig(pointer: &FnPointer) -> FnSig {
    let mut params: Vec<_> =
        erase_bound_lifetimes(pointer.substitution.0).type_parameters(Ir).collect();
    FnSig { output: params.pop().unwrap_or_else(term::unit), params }
}

pub(crate) fn lower_mutability(written: type_ref::Mutability) -> Mutability {
    if written.is_mut() { Mutability::Mut } else { Mutability::Not }
}

/// Takes `value` from under a `for<..>` binder, and erases the lifetimes that the binder declared.
pub(crate) fn erase_bound_lifetimes<V: TypeFoldable<Ir>>(value: V) -> V {
    instantiate(Ir, value, |_| term::arg(term::erased()))
}

/// Whether `ty` is a variable that may become any type, unlike the variable of a literal.
pub(crate) fn is_ty_var(ty: Ty) -> bool {
    matches!(ty.kind(Ir), TyKind::InferenceVar(_, TyVariableKind::General))
}

/// The type and const variables in `value`.
pub(crate) fn variables_in(value: impl TypeFoldable<Ir>) -> Vec<GenericArg> {
    let mut found = Vec::new();
    rewrite(Ir, value, TypeFlags::VARIABLES, |leaf, kind| {
        match (leaf, kind) {
            (Leaf::Variable(var), VariableKind::Ty(kind)) => {
                found.push(term::arg(var.to_ty(Ir, kind)))
            }
            (Leaf::Variable(var), VariableKind::Const(ty)) => {
                found.push(term::arg(var.to_const(Ir, ty)))
            }
            _ => {}
        }
        None
    });
    found
}
