//! Seeing through `impl Trait` and `default` types.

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
use crate::definition::definition;

/// An `impl Trait` may hide itself, which rustc rejects and we only have to survive.
const MAX_LAYERS: usize = 64;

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
    let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
    let wanted = table.fresh_ty(chalk_ir::TyVariableKind::General);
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
    Unifier::new(&mut table, &Ir).unify(&declared, &defined).ok()?;
    Some(term::forget_rigid(term::forget_variables(table.resolve(wanted))))
}
