//! Seeing through `impl Trait` and `default` types.

use hir_def::type_ref::TypeRefId;
use hir_def::{AssocItemId, FunctionId, GenericDefId};
use sinopia_engine::Unifier;
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{
    AssocItem, DefId, Defaultness, EarlyBinder, Environment, GenericArg, Generics, InferenceTable,
    Ir, Owner, Substitution, Ty, TyKind, term,
};
use sinopia_lower::{assoc_items, fn_sig, generics};
use sinopia_rules::{Resolution, Solver, evaluate_consts, resolve};
use sinopia_source::Db;

use crate::infer;

/// An `impl Trait` may hide itself, which rustc rejects and we only have to survive.
const MAX_LAYERS: usize = 64;

/// The arguments of `definition`: those of its trait or impl, then the `own` ones of the call. An
/// impl may declare other lifetimes for an item than its trait does.
pub(super) fn definition_args(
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

/// The impl's definition of the trait's function `id`, with its arguments.
fn definition(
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
            member: member @ AssocItem { id: AssocItemId::FunctionId(found), .. },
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
    if term::opaque_types(fn_sig(db, id).identity().output, id).is_empty() {
        return None;
    }
    let (member, found, args) = definition(db, solver, environment, id, args)?;
    (member.defaultness == Defaultness::Final)
        .then(|| fn_sig(db, found).subst(args.as_slice(Ir)).output)
}

/// `args`, which have no generic parameters, as code generation sees them.
pub(super) fn reveal(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    within: GenericDefId,
    mut args: Substitution,
) -> Substitution {
    let environment = super::environment();
    for _ in 0..MAX_LAYERS {
        let mut has_opened = false;
        args = replace_types(Ir, args, TypeFlags::TYPES, |ty| match ty.kind(Ir) {
            TyKind::OpaqueType(id, args) if let DefId::Opaque(function, at) = id.0 => {
                has_opened = true;
                Some(hidden_type(db, solver, (function, at), *args).unwrap_or_else(term::unknown))
            }
            _ => None,
        });
        if has_opened {
            continue;
        }
        let written =
            evaluate_consts(db, solver, within, &environment, term::erase_lifetimes(args));
        let normal = written.iter(Ir).map(|it| {
            solver.normalize(&environment, *it).unwrap_or_else(|_| term::arg(term::unknown()))
        });
        let normal = term::erase_lifetimes(term::list(normal));
        if std::mem::replace(&mut args, normal) == normal {
            return normal;
        }
    }
    term::list(args.iter(Ir).map(|it| if it.is_ty(Ir) { term::arg(term::unknown()) } else { *it }))
}

fn hidden_type(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    (function, at): (FunctionId, TypeRefId),
    args: Substitution,
) -> Option<Ty> {
    let args = reveal(db, solver, function.into(), args);
    let Some((_, found, found_args)) =
        definition(db, solver, &super::environment(), function, args)
    else {
        let (_, hidden) =
            infer(db, function.into()).hidden_types.iter().find(|(it, _)| *it == at)?;
        return Some(EarlyBinder::new(term::forget_rigid(*hidden)).subst(args.as_slice(Ir)));
    };
    // The impl's return type has the answer where the trait's has the `impl Trait`.
    let mut bindings = InferenceTable::new(Ir, Generics::UNIVERSE);
    let wanted = bindings.fresh_ty(chalk_ir::TyVariableKind::General);
    let declared =
        replace_types(Ir, fn_sig(db, function).identity().output, TypeFlags::TYPES, |ty| match ty
            .kind(Ir)
        {
            TyKind::OpaqueType(id, _) => {
                Some(if id.0 == DefId::Opaque(function, at) { wanted } else { term::unknown() })
            }
            TyKind::Placeholder(_) => Some(term::unknown()),
            _ => None,
        });
    let defined = term::assume_rigid(fn_sig(db, found).subst(found_args.as_slice(Ir)).output);
    Unifier::new(&mut bindings, &Ir).unify(&declared, &defined).ok()?;
    Some(term::forget_rigid(term::forget_variables(bindings.resolve(wanted))))
}
