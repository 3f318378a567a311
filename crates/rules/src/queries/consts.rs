//! The values of associated consts in types.

use chalk_ir::fold::TypeFoldable;
use hir_def::{AssocItemId, GenericDefId};
use sinopia_engine::terms::{TypeFlags, replace_consts};
use sinopia_ir::{Const, Environment, Ir, Owner, term};
use sinopia_lower::{assoc_items, const_value, generics, locate};
use sinopia_source::Db;

use super::resolve::{Resolution, is_revealed, resolve};
use crate::clauses::definition::{Definition, is_opaque_until_revealed};
use crate::solve::Solver;

/// Replaces each associated const in `value` by its value, as seen from inside `def`.
///
/// A const that a more specific impl may override stays unevaluated, and equals only itself, unless
/// `def` is in a group that may assume it. A const that cannot be evaluated becomes unknown.
pub fn evaluate_consts<V: TypeFoldable<Ir>>(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    def: GenericDefId,
    environment: &Environment,
    value: V,
) -> V {
    replace_consts(Ir, value, |constant| {
        evaluate(db, solver, def, environment, *constant).unwrap_or_else(term::unknown_const)
    })
}

fn evaluate(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    def: GenericDefId,
    environment: &Environment,
    constant: Const,
) -> Option<Const> {
    let (item, args) = term::as_unevaluated(&constant)?;
    let args = solver
        .normalize(environment, term::erase_lifetimes(args))
        .ok()
        .filter(|it| !term::has(it, TypeFlags::VARIABLES))?;
    let value_of = |definition: AssocItemId| match definition {
        AssocItemId::ConstId(id) => Some(const_value(db, id)),
        _ => None,
    };
    if let Some(within) = locate::as_assoc_item(def)
        && let Some(owner) = Owner::of(db, within)
        && let Some(member) = assoc_items(db, owner).get(within)
    {
        let params = generics(db, owner.generic_def(db)).identity_args();
        let mut assumed = assoc_items(db, owner)
            .assumed_by(member)
            .filter_map(|it| Definition::of(db, owner, it));
        if let Some(found) = assumed.find(|definition| {
            definition.trait_item == item.into()
                && term::erase_lifetimes(definition.trait_args(db, params)) == args
        }) {
            return value_of(found.assoc_item.id);
        }
    }
    let owner @ Owner::Trait(trait_id) = Owner::of(db, item.into())? else { return None };
    let declared = assoc_items(db, owner).get(item.into())?;
    let opaque = term::unevaluated(item, args);
    let self_ty = *args.at(Ir, 0).assert_ty_ref(Ir);
    if matches!(
        self_ty.kind(Ir),
        sinopia_ir::TyKind::Placeholder(_) | sinopia_ir::TyKind::AssociatedType(..)
    ) {
        return Some(opaque);
    }
    let Resolution::Defined { owner, definition: member, .. } =
        resolve(db, solver, environment, term::trait_ref(trait_id, args), declared)
    else {
        return None;
    };
    let is_hidden = is_opaque_until_revealed(owner, &member)
        && !is_revealed(solver, environment, &member, args);
    if is_hidden { Some(opaque) } else { value_of(member.id) }
}
