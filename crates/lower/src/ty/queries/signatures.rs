//! The types of aliases and the signatures of functions.

use hir_def::signatures::{FunctionSignature, TypeAliasFlags, TypeAliasSignature};
use hir_def::{FunctionId, TypeAliasId};
use sinopia_ir::{DefId, EarlyBinder, FnSig, Ir, Ty, TyKind, term};
use sinopia_source::Db;

use super::anonymous_params;
use crate::ty::TyLowerer;

/// The right-hand side of a type alias or an associated type. `None` if it depends on itself.
#[salsa::tracked(returns(ref), cycle_result = cyclic_alias)]
pub fn alias_ty(db: &dyn Db, id: TypeAliasId) -> Option<EarlyBinder<Ty>> {
    let signature = TypeAliasSignature::of(db, id);
    Some(EarlyBinder::new(match signature.ty {
        Some(ty) => TyLowerer::for_signature(db, id.into()).ty(ty),
        None if signature.flags.contains(TypeAliasFlags::IS_EXTERN) => {
            TyKind::Foreign(chalk_ir::ForeignDefId(DefId::Type(id))).intern(Ir)
        }
        None => term::unknown(),
    }))
}

fn cyclic_alias(_: &dyn Db, _: salsa::Id, _: TypeAliasId) -> Option<EarlyBinder<Ty>> {
    None
}

/// The signature of a function. Its elided lifetimes are erased: `poly_fn_sig` binds them.
#[salsa::tracked(returns(ref))]
pub fn fn_sig(db: &dyn Db, id: FunctionId) -> EarlyBinder<FnSig> {
    let signature = FunctionSignature::of(db, id);
    let mut lowerer = TyLowerer::for_signature(db, id.into());
    EarlyBinder::new(FnSig {
        params: match anonymous_params::with_names(db, id) {
            Some(named) => fn_sig(db, named).instantiate_identity().params.clone(),
            None => signature.params.iter().map(|it| lowerer.ty(*it)).collect(),
        },
        output: signature.ret_type.map_or_else(term::unit, |it| lowerer.return_ty(it)),
    })
}

impl TyLowerer<'_> {
    /// The parameter types and then the return type of a function, under a binder, and how many
    /// variables that binder has. It declares the generic parameters at the positions `late_bound`,
    /// then the lifetimes that the parameters elide.
    pub(crate) fn bound_signature(
        db: &dyn Db,
        id: FunctionId,
        late_bound: &[usize],
    ) -> (usize, Vec<Ty>) {
        // The function that stands in for one with anonymous parameters has no return type.
        let erased_output = fn_sig(db, id).instantiate_identity().output;
        let id = anonymous_params::with_names(db, id).unwrap_or(id);
        let signature = FunctionSignature::of(db, id);
        let mut lowerer = TyLowerer::for_signature(db, id.into());
        let generics = lowerer.generics;
        let names: Vec<_> =
            late_bound.iter().filter_map(|it| generics.params[*it].name.clone()).collect();
        let (count, types) = lowerer.under_binder(&names, |this| {
            let (mut types, elision) = this.item_inputs(signature);
            this.in_return_type = true;
            let output = signature.ret_type.map(|at| this.with_elision(elision, |it| it.ty(at)));
            types.push(output.unwrap_or(erased_output));
            types
        });
        // The late-bound lifetimes are still free among the arguments of an `impl Trait`, which
        // may or may not capture them.
        let args = (0..generics.params.len()).map(|n| match late_bound.contains(&n) {
            true => term::arg(term::erased()),
            false => generics.param_as_arg(n),
        });
        (count, EarlyBinder::new(types).instantiate(&args.collect::<Vec<_>>()))
    }
}
