//! The values of associated consts in types.

use std::cell::RefCell;

use chalk_ir::fold::TypeFoldable;
use hir_def::{AssocItemId, ConstId, GenericDefId};
use sinopia_engine::terms::{TypeFlags, replace_consts};
use sinopia_ir::{Environment, Ir, Owner, Substitution, TyKind, term};
use sinopia_lower::{SelectedConst, assoc_items, evaluate_trait_const, locate};
use sinopia_source::Db;

use super::resolve::{Resolution, is_revealed, resolve};
use crate::clauses::definition::{fixed_const, is_opaque_until_revealed};
use crate::solve::Solver;

/// Replaces each associated const in `value` by its value, as seen from inside `def`.
///
/// A const that a more specific impl may override stays unevaluated, and equals only itself, unless
/// `def` is in a group that may assume it. So does a const whose value depends on such a one. A
/// const that cannot be evaluated becomes unknown.
pub fn evaluate_consts<V: TypeFoldable<Ir>>(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    def: GenericDefId,
    environment: &Environment,
    value: V,
) -> V {
    let solver = RefCell::new(solver);
    let select = |item, args| select(db, &mut solver.borrow_mut(), def, environment, item, args);
    replace_consts(Ir, value, |it| evaluate_trait_const(db, *it, &select))
}

/// What the code of `def` may know about the trait's const `item`.
fn select(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    def: GenericDefId,
    environment: &Environment,
    item: ConstId,
    args: Substitution,
) -> Option<SelectedConst> {
    let args = solver
        .normalize(environment, term::erase_lifetimes(args))
        .ok()
        .filter(|it| !term::has(it, TypeFlags::VARIABLES))?;
    if let Some(fixed) = locate::as_assoc_item(def).and_then(|it| fixed_const(db, it, item, args)) {
        return Some(fixed);
    }
    let owner @ Owner::Trait(trait_id) = Owner::of(db, item.into())? else { return None };
    let declared = assoc_items(db, owner).get(item.into())?;
    let opaque = SelectedConst { args, definition: None };
    let self_ty = *args.at(Ir, 0).assert_ty_ref(Ir);
    if matches!(self_ty.kind(Ir), TyKind::Placeholder(_) | TyKind::AssociatedType(..)) {
        return Some(opaque);
    }
    let Resolution::Defined { owner, definition: member, args: params } =
        resolve(db, solver, environment, term::trait_ref(trait_id, args), declared)
    else {
        return None;
    };
    let AssocItemId::ConstId(id) = member.id else { return None };
    let is_hidden = is_opaque_until_revealed(owner, &member)
        && !is_revealed(solver, environment, &member, args);
    Some(if is_hidden { opaque } else { SelectedConst { args, definition: Some((id, params)) } })
}
