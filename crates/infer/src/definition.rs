//! The impl's definition of a trait's function.
//!
//! Inference needs it for the return type of a function that returns `impl Trait`, and dispatch
//! needs it to reveal that type.

use hir_def::{AssocItemId, FunctionId};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AssocItem, Defaultness, Environment, GenericArg, Ir, Owner, Substitution, Ty, term,
};
use sinopia_lower::{assoc_items, fn_sig, generics};
use sinopia_rules::{Resolution, Solver, resolve};
use sinopia_source::Db;

/// The generic arguments of `definition`: the `inherited` ones of its trait or impl, then the
/// call's `own` ones. Lifetimes in `own` are ignored, because an impl may declare other lifetimes
/// for an item than its trait does.
pub(crate) fn definition_args(
    db: &dyn Db,
    definition: AssocItemId,
    inherited: Substitution,
    own: &[GenericArg],
) -> Substitution {
    let mut given = own.iter().copied().filter(|it| it.lifetime(Ir).is_none());
    let own = generics(db, definition.into()).own_params().iter().map(|param| {
        let arg = if param.is_lifetime() { None } else { given.next() };
        arg.filter(|it| it.is_ty(Ir) == (param.kind == term::TYPE))
            .unwrap_or_else(|| term::unknown_arg(&param.kind))
    });
    term::list(inherited.iter(Ir).copied().chain(own))
}

/// The impl's definition of the trait's function `id`, with its generic arguments. `None` if the
/// impl is not known, or uses the trait's own body.
pub(crate) fn resolve_impl_fn(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    id: FunctionId,
    args: Substitution,
) -> Option<(AssocItem, FunctionId, Substitution)> {
    let owner @ Owner::Trait(trait_id) = Owner::of(db, id.into())? else { return None };
    let (of_trait, own) = args.as_slice(Ir).split_at(generics(db, id.into()).parent_count);
    let trait_ref = term::trait_ref(trait_id, term::list(of_trait));
    if term::has(&trait_ref, TypeFlags::VARIABLES) {
        return None;
    }
    match resolve(db, solver, environment, trait_ref, assoc_items(db, owner).get(id.into())?) {
        Resolution::Defined {
            definition: member @ AssocItem { id: AssocItemId::FunctionId(found), .. },
            args,
            ..
        } if found != id => Some((member, found, definition_args(db, found.into(), args, own))),
        _ => None,
    }
}

/// The return type that an impl gives a trait's function which returns `impl Trait`. Callers may
/// rely on it, unless a more specific impl could change it.
pub(crate) fn refined_output(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    id: FunctionId,
    args: Substitution,
) -> Option<Ty> {
    if term::opaque_types(fn_sig(db, id).instantiate_identity().output, id).is_empty() {
        return None;
    }
    let (item, found, args) = resolve_impl_fn(db, solver, environment, id, args)?;
    // rustc rejects a `default` definition of such a function, so no impl can inherit and seal one.
    (item.defaultness == Defaultness::Final)
        .then(|| fn_sig(db, found).instantiate(args.as_slice(Ir)).output)
}
