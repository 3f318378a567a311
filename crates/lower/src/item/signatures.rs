//! The types of callables, consts and statics.

use chalk_ir::{FnSubst, Safety};
use hir_def::signatures::{ConstSignature, FunctionSignature, StaticSignature};
use hir_def::{CallableDefId, ConstId, FunctionId, StaticId, VariantId};
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{EarlyBinder, FnPointer, FnSig, Ir, Ty, TyKind, term};
use sinopia_source::Db;

use super::{field_types, predicates};
use crate::decls::generics;
use crate::ty::{TyLowerer, fn_sig};

/// The signature of a function, or of the constructor of a tuple struct or variant.
#[salsa::tracked(returns(ref))]
pub fn callable_sig(db: &dyn Db, id: CallableDefId) -> EarlyBinder<FnSig> {
    let variant: VariantId = match id {
        CallableDefId::FunctionId(id) => return fn_sig(db, id).clone(),
        CallableDefId::StructId(id) => id.into(),
        CallableDefId::EnumVariantId(id) => id.into(),
    };
    let adt = variant.adt_id(db);
    EarlyBinder::new(FnSig {
        params: field_types(db, variant).iter().map(|it| *it.instantiate_identity()).collect(),
        output: term::adt(adt, generics(db, adt.into()).identity_args()),
    })
}

/// The positions, among the generics of a function, of its *late-bound* lifetimes: those that each
/// call chooses anew. The others are early-bound: a where clause mentions them, or only the return
/// type does.
#[salsa::tracked(returns(deref))]
pub fn late_bound_lifetimes(db: &dyn Db, id: FunctionId) -> Vec<usize> {
    let generics = generics(db, id.into());
    let own = generics.parent_count..generics.params.len();
    let mut lifetimes: Vec<_> = own.filter(|it| generics.params[*it].is_lifetime()).collect();
    if lifetimes.is_empty() {
        return lifetimes;
    }
    let signature = fn_sig(db, id).instantiate_identity();
    let clauses: Vec<_> =
        predicates(db, id.into()).iter().map(|it| *it.clause.instantiate_identity()).collect();
    // An `impl Trait` has every generic parameter as an argument, whether it mentions it or not.
    let output = replace_types(Ir, signature.output, TypeFlags::TYPES, |ty| {
        matches!(ty.kind(Ir), TyKind::OpaqueType(..)).then(term::unit)
    });
    let (bounded, inputs, output) = (
        term::params_in(clauses),
        term::constrained_params(signature.inputs()),
        term::params_in(output),
    );
    lifetimes.retain(|it| !bounded.contains(it) && (inputs.contains(it) || !output.contains(it)));
    lifetimes
}

/// The type of a pointer to a function or a constructor. Its binder declares the late-bound
/// lifetimes, in order, and then those that the parameters elide.
#[salsa::tracked(returns(ref))]
pub fn poly_fn_sig(db: &dyn Db, id: CallableDefId) -> EarlyBinder<FnPointer> {
    let erased = callable_sig(db, id).instantiate_identity();
    let unbound = || (0, erased.params.iter().chain([&erased.output]).copied().collect());
    let mut sig = chalk_ir::FnSig { abi: "Rust", safety: Safety::Safe, variadic: false };
    let (num_binders, types): (usize, Vec<Ty>) = match id {
        CallableDefId::FunctionId(id) => {
            let written = FunctionSignature::of(db, id);
            let safety = if written.is_unsafe() { Safety::Unsafe } else { Safety::Safe };
            sig = chalk_ir::FnSig {
                abi: written.abi.as_str(),
                safety,
                variadic: written.is_varargs(),
            };
            match term::has(erased, TypeFlags::LIFETIMES) {
                true => TyLowerer::bound_signature(db, id, late_bound_lifetimes(db, id)),
                false => unbound(),
            }
        }
        CallableDefId::StructId(_) | CallableDefId::EnumVariantId(_) => unbound(),
    };
    EarlyBinder::new(FnPointer { num_binders, sig, substitution: FnSubst(term::list(types)) })
}

#[salsa::tracked(returns(ref))]
pub fn const_ty(db: &dyn Db, id: ConstId) -> EarlyBinder<Ty> {
    EarlyBinder::new(
        TyLowerer::for_signature(db, id.into()).ty(ConstSignature::of(db, id).type_ref),
    )
}

#[salsa::tracked(returns(copy))]
pub fn static_ty(db: &dyn Db, id: StaticId) -> Ty {
    TyLowerer::for_signature(db, id.into()).ty(StaticSignature::of(db, id).type_ref)
}
