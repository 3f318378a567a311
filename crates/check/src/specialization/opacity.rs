//! Explains a type mismatch that arises because a `default` associated type or const is not
//! normalized to its value.

use hir_def::GenericDefId;
use itertools::Itertools;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AssocItem, Defaultness, Environment, Ir, Owner, Substitution, TraitRef, Ty, TyKind, term,
};
use sinopia_lower::{assoc_items, generics, locate};
use sinopia_rules::{Resolution, Solver, resolve};
use sinopia_source::{Db, Gate, has_gate};

use crate::diagnostic::{Diagnostic, Site};

/// An associated type or const that is not normalized, because its definition is `default`.
#[derive(Clone, Debug)]
pub struct OpaqueProjection {
    pub trait_ref: TraitRef,
    /// The `default` definition, and the arguments of its trait or impl.
    pub owner: Owner,
    pub item: AssocItem,
    pub args: Substitution,
}

impl OpaqueProjection {
    /// A sentence that says why the value cannot be assumed.
    pub fn reason(&self) -> String {
        let name = self.item.name.as_str();
        match self.owner {
            Owner::Trait(_) => format!(
                "`{name}` has a default, but an impl may define it otherwise, so it cannot be assumed here"
            ),
            Owner::Impl(_) => format!(
                "`{name}` is `default`, so a more specific impl may change it, and it is opaque here"
            ),
        }
    }
}

/// The parts of the normalized `types` that a `default` keeps opaque, outermost first.
pub fn opaque_projections(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    types: &[Ty],
) -> Vec<OpaqueProjection> {
    let mut rigid = Vec::new();
    term::for_each_type(types.to_vec(), |ty| {
        match ty.kind(Ir) {
            TyKind::AssociatedType(id, args) => {
                rigid.push((term::type_alias_of(*id).into(), *args))
            }
            TyKind::Array(_, len) => {
                rigid.extend(term::as_unevaluated(len).map(|(id, args)| (id.into(), args)))
            }
            _ => {}
        }
        true
    });
    let known =
        rigid.into_iter().unique().filter(|(_, args)| !term::has(args, TypeFlags::VARIABLES));
    let hidden = known.filter_map(|(item, args)| {
        let trait_owner @ Owner::Trait(id) = Owner::of(db, item)? else { return None };
        let of_trait = &args.as_slice(Ir)[..generics(db, id.into()).params.len()];
        let trait_ref = term::trait_ref(id, term::list(of_trait));
        match resolve(db, solver, environment, trait_ref, assoc_items(db, trait_owner).get(item)?) {
            Resolution::Defined { owner, definition, args }
                if definition.defaultness == Defaultness::Default =>
            {
                Some(OpaqueProjection { trait_ref, owner, item: definition, args })
            }
            _ => None,
        }
    });
    hidden.collect()
}

/// If a `default` definition keeps a part of `types` opaque inside `def`, adds to `error` a note
/// that points at it, and help on how to rely on its value.
pub(crate) fn explain_opacity(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    def: GenericDefId,
    environment: &Environment,
    types: [Ty; 2],
    error: Diagnostic,
) -> Diagnostic {
    let Some(hidden) = opaque_projections(db, solver, environment, &types).into_iter().next()
    else {
        return error;
    };
    let (reason, OpaqueProjection { owner, item: member, args, .. }) = (hidden.reason(), hidden);
    let name = member.name.as_str();
    let error = error.note_at(Site::assoc_item(owner, &member), reason);
    let is_own_self =
        args == term::erase_lifetimes(generics(db, owner.generic_def(db)).identity_args());
    let sibling = locate::as_assoc_item(def)
        .and_then(|it| assoc_items(db, owner).get(it))
        .filter(|_| is_own_self);
    match sibling {
        Some(user) => error.help(group_help(db, def, &member, user)),
        None if matches!(owner, Owner::Impl(_)) => {
            error.help(format!("to rely on its value, make `{name}` final"))
        }
        None => error,
    }
}

/// How to use a default group so that the item `user` may assume the value of `definition`.
fn group_help(db: &dyn Db, def: GenericDefId, definition: &AssocItem, user: &AssocItem) -> String {
    let (defined, using) = (definition.name.as_str(), user.name.as_str());
    let gate = match has_gate(db, hir_def::HasModule::krate(&def, db), Gate::AssocDefaultGroups) {
        true => "",
        false => ", with `#![feature(assoc_default_groups)]`",
    };
    if definition.groups.is_empty() {
        format!(
            "put `{defined}` and `{using}` in one `default {{ }}` group{gate}: they are then overridden together, and `{using}` may assume `{defined}`"
        )
    } else {
        format!(
            "move `{using}` into the `default {{ }}` group that defines `{defined}`: an item may assume only its own group and those around it"
        )
    }
}
