//! Revealing types: replacing each `impl Trait` and `default` type by the type behind it.

use chalk_ir::fold::TypeFoldable;
use hir_def::type_ref::TypeRefId;
use hir_def::{FunctionId, GenericDefId};
use sinopia_engine::Unifier;
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{
    DefId, EarlyBinder, Generics, InferenceTable, Ir, Substitution, Ty, TyKind, term,
};
use sinopia_lower::fn_sig;
use sinopia_rules::{Solver, evaluate_consts};
use sinopia_source::Db;

use crate::body::infer;
use crate::definition::resolve_impl_fn;

/// How many times revealing is repeated. A hidden type may contain its own `impl Trait`. rustc
/// rejects that, and here it only must not loop forever.
const MAX_LAYERS: usize = 64;

/// Reveals and normalizes `args`, which must mention no generic parameter, as code generation
/// would.
pub(super) fn reveal(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    within: GenericDefId,
    mut args: Substitution,
) -> Substitution {
    let environment = super::environment();
    for _ in 0..MAX_LAYERS {
        args = open_opaque_types(db, solver, args);
        let written =
            evaluate_consts(db, solver, within, &environment, term::erase_lifetimes(args));
        let normal = written.iter(Ir).map(|arg| {
            // As in `resolve`, erased lifetimes are a last resort.
            (solver.normalize(&environment, term::with_static_lifetimes(*arg)))
                .or_else(|_| solver.normalize(&environment, *arg))
                .unwrap_or_else(|_| term::arg(term::unknown()))
        });
        let normal = term::erase_lifetimes(term::list(normal));
        if std::mem::replace(&mut args, normal) == normal {
            return normal;
        }
    }
    term::list(args.iter(Ir).map(|it| if it.is_ty(Ir) { term::arg(term::unknown()) } else { *it }))
}

/// Replaces each `impl Trait` in `value` by the type behind it, and normalizes nothing.
pub(super) fn open_opaque_types<V: TypeFoldable<Ir>>(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    mut value: V,
) -> V {
    for layer in 1..=MAX_LAYERS {
        let mut has_opened = false;
        value = replace_types(Ir, value, TypeFlags::TYPES, |ty| match ty.kind(Ir) {
            TyKind::OpaqueType(id, args) if let DefId::Opaque(function, at) = id.0 => {
                has_opened = true;
                let hidden =
                    (layer < MAX_LAYERS).then(|| hidden_type(db, solver, (function, at), *args));
                Some(hidden.flatten().unwrap_or_else(term::unknown))
            }
            _ => None,
        });
        if !has_opened {
            break;
        }
    }
    value
}

/// The type behind the `impl Trait` written `at` a place in the return type of `function`.
fn hidden_type(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    (function, at): (FunctionId, TypeRefId),
    args: Substitution,
) -> Option<Ty> {
    let args = reveal(db, solver, function.into(), args);
    let Some((_, found, found_args)) =
        resolve_impl_fn(db, solver, &super::environment(), function, args)
    else {
        let (_, hidden) =
            infer(db, function.into()).hidden_types.iter().find(|(it, _)| *it == at)?;
        return Some(EarlyBinder::new(term::forget_rigid(*hidden)).instantiate(args.as_slice(Ir)));
    };
    // An impl defines the function. The hidden type is the part of the impl's return type that
    // stands where the trait's return type has the `impl Trait`.
    let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
    let wanted = table.fresh_ty(chalk_ir::TyVariableKind::General);
    let declared = replace_types(
        Ir,
        fn_sig(db, function).instantiate_identity().output,
        TypeFlags::TYPES,
        |ty| match ty.kind(Ir) {
            TyKind::OpaqueType(id, _) => {
                Some(if id.0 == DefId::Opaque(function, at) { wanted } else { term::unknown() })
            }
            TyKind::Placeholder(_) => Some(term::unknown()),
            _ => None,
        },
    );
    let defined = term::assume_rigid(fn_sig(db, found).instantiate(found_args.as_slice(Ir)).output);
    Unifier::new(&mut table, &Ir).unify(&declared, &defined).ok()?;
    Some(term::forget_rigid(term::forget_variables(table.resolve(wanted))))
}
