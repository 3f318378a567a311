//! Replaces each array length or const argument that a group assumes by its value. rustc allows no
//! associated const of a generic type there.

use hir_def::{ExpressionStoreOwnerId, GenericDefId, HasModule};
use sinopia_ir::{Owner, term};
use sinopia_lower::{assoc_items, generics, impl_trait, locate};
use sinopia_rules::{Solver, evaluate_consts, param_env};
use sinopia_source::{Db, Gate, has_gate};
use syntax::SyntaxNode;

use super::code::Code;
use crate::names::Reach;
use crate::refusal::{Refusal, Result};
use crate::text::{Edits, tree};

/// The trait or impl of `def`, if `def` is a member of a group.
pub(super) fn group_owner(db: &dyn Db, def: GenericDefId) -> Option<Owner> {
    let item = locate::as_assoc_item(def)?;
    Owner::of(db, item)
        .filter(|it| assoc_items(db, *it).get(item).is_some_and(|it| !it.groups.is_empty()))
}

pub(super) fn replace_assumed(code: &Code<'_>, edits: &mut Edits) -> Result<()> {
    let (db, def) = (code.db, code.def);
    if code.implicit.constants.is_empty() || has_gate(db, def.krate(db), Gate::GenericConstExprs) {
        return Ok(());
    }
    let (group, owner) =
        (group_owner(db, def), locate::as_assoc_item(def).and_then(|it| Owner::of(db, it)));
    let is_declaration = matches!(
        (owner, code.owner),
        (Some(Owner::Trait(_)), ExpressionStoreOwnerId::Signature(_))
    );
    let unevaluated =
        code.implicit.constants.iter().filter(|it| term::forget_unevaluated(it.value) != it.value);
    for constant in unevaluated {
        let Some(node) = code.node(constant.expr.into()) else { continue };
        // In a body, the value has its lifetimes erased.
        let is_param = |text: &str| {
            let mut lifetimes = generics(db, def).params.iter().filter(|it| it.is_lifetime());
            lifetimes.any(|it| it.name.as_ref().is_some_and(|it| it.as_str() == text))
        };
        let is_generic = !term::params_in(constant.value).is_empty()
            || tree::tokens(&node.value).any(|it| is_param(it.text()));
        // A type's default is copied to each impl, which evaluates it for itself.
        let is_copied = is_declaration && matches!(def, GenericDefId::TypeAliasId(_));
        if is_copied || !(is_generic || group.is_some()) {
            continue;
        }
        let refuse =
            |reason: &str| Refusal::of_node(db, &node, "this associated const in a type", reason);
        if is_declaration && is_generic {
            let reason = "in a trait's signature it has another value for each impl, which stable Rust cannot express";
            return Err(refuse(reason)
                .help("give the group an associated type for the array, and name that here"));
        }
        let mut solver = Solver::new(db, def.krate(db));
        let value = evaluate_consts(db, &mut solver, def, &param_env(db, def), constant.value);
        if term::as_integer(&value).is_some() {
            let text = code.writer(node.clone()).partial(term::arg(value), Reach::Existing).text;
            owner.into_iter().for_each(|it| allow_unused_consts(db, it, &node.value, edits));
            edits.in_file(db, node.file_id).replace(node.value, text);
        } else if is_generic {
            return Err(refuse("it depends on a generic parameter, and no group fixes its value"));
        }
    }
    Ok(())
}

/// The consts that `replaced` names may have no other use. rustc reports that at their trait.
fn allow_unused_consts(db: &dyn Db, owner: Owner, replaced: &SyntaxNode, edits: &mut Edits) {
    let of_trait = match owner {
        Owner::Trait(id) => Some(id),
        Owner::Impl(id) => impl_trait(db, id).filter(|it| it.krate(db) == id.krate(db)),
    };
    let declared = of_trait.into_iter().flat_map(|it| &assoc_items(db, Owner::Trait(it)).list);
    for item in
        declared.filter(|item| tree::tokens(replaced).any(|it| it.text() == item.name.as_str()))
    {
        let source = locate::source(db, item.id.into());
        if !source.file_id.is_macro() {
            edits.in_file(db, source.file_id).before(source.value, "#[allow(dead_code)] ");
        }
    }
}
