//! Gives an impl the items that it inherits from its trait, and that the translated trait requires.

use hir_def::{AssocItemId, GenericDefId, HasModule, ImplId, TypeAliasId};
use itertools::Itertools;
use sinopia_ir::{AssocItem, BuiltinTrait, Impl, ImplData, Ir, Owner, WhereClause, term};
use sinopia_lower::{alias_ty, assoc_items, generics, impl_data, locate, predicates, trait_data};
use sinopia_rules::{Solver, ancestors, evaluate_consts, nearest_defining_ancestor, param_env};
use sinopia_source::{Db, Gate, has_gate};
use syntax::{AstNode, ast};

use super::header::ImplHeader;
use super::helper::{allowing, forward, fresh_names, member_attrs};
use super::portable::{Portable, where_clause};
use super::signature::{Params, Signature};
use super::traits::{as_member, becomes_required, helper_name};
use crate::names::{Names, TypeWriter};
use crate::refusal::{Refusal, Result};
use crate::text::Edits;

/// The trait's items that the impl `id` must define from now on.
pub(super) fn inherited_items<'a>(
    db: &'a dyn Db,
    id: ImplId,
    data: &ImplData,
) -> Result<Vec<&'a AssocItem>> {
    let (own, home) = (Impl::Written(id), data.trait_id.krate(db));
    if !data.is_complete()
        || home.data(db).origin.is_lang()
        || !has_gate(db, home, Gate::AssociatedTypeDefaults)
    {
        return Ok(Vec::new());
    }
    let defined = assoc_items(db, Owner::Impl(own));
    let declared = assoc_items(db, Owner::Trait(data.trait_id)).list.iter();
    let omitted = declared
        .filter(|it| defined.counterpart(it).is_none() && becomes_required(db, data.trait_id, it))
        .collect_vec();
    // An impl inherits from a complete ancestor in rustc too, so only the topmost gets the items.
    let is_complete = |it: &Impl| impl_data(db, *it).as_ref().is_some_and(ImplData::is_complete);
    if omitted.is_empty() || ancestors(db, own).iter().any(is_complete) {
        return Ok(Vec::new());
    }
    let refuse = |reason: String| Refusal::new(locate::impl_span(db, own), "this impl", reason);
    if defined.has_unexpanded_macros {
        return Err(refuse(
            "a macro in it could not be expanded, so the defaults that it inherits are unknown"
                .to_owned(),
        ));
    }
    let (mut solver, mut inherited) = (Solver::new(db, id.krate(db)), Vec::new());
    for item in omitted {
        match nearest_defining_ancestor(db, &mut solver, own, item) {
            Ok(Some((Owner::Trait(_), _))) if !is_exempt(db, &mut solver, id, data, item) => {
                inherited.push(item)
            }
            Ok(_) => {}
            Err(_) => {
                return Err(refuse(format!(
                    "Sinopia could not work out whose `{}` it inherits",
                    item.name.as_str()
                )));
            }
        }
    }
    Ok(inherited)
}

/// Whether `item` is only for sized types, and the impl is for another. It then need not define it.
fn is_exempt(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    id: ImplId,
    data: &ImplData,
    item: &AssocItem,
) -> bool {
    let self_ty =
        term::erase_lifetimes(data.trait_ref.instantiate_identity().self_type_parameter(Ir));
    predicates(db, item.id.into()).iter().any(|bound| {
        let WhereClause::Implemented(trait_ref) =
            *bound.clause.instantiate_identity().skip_binders()
        else {
            return false;
        };
        let is_sized = |id| trait_data(db, id).builtin == Some(BuiltinTrait::Sized);
        let Some(sized) = term::trait_of(&trait_ref).filter(|it| is_sized(*it)) else {
            return false;
        };
        term::params_in(trait_ref) == [0]
            && matches!(
                self_ty.kind(Ir),
                sinopia_ir::TyKind::Str | sinopia_ir::TyKind::Slice(_) | sinopia_ir::TyKind::Dyn(_)
            )
            && solver
                .holds(&param_env(db, id.into()), term::trait_ref(sized, term::list([self_ty])))
                .is_no()
    })
}

pub(super) fn add_items(
    header: &ImplHeader<'_>,
    items: &[&AssocItem],
    edits: &mut Edits,
) -> Result<()> {
    let (db, of_trait) = (header.db, header.data.trait_id);
    let Some(end) = header.source.value.assoc_item_list().and_then(|it| it.r_curly_token()) else {
        return Ok(());
    };
    if !items.is_empty() && end.prev_token().is_some_and(|it| !it.kind().is_trivia()) {
        edits.in_file(db, header.source.file_id).before(end.clone(), " ");
    }
    for item in items {
        let writer = header.writer_for(item.id, fresh_names(db, item.id));
        // Another crate's `cfg` options are not this one's.
        let is_local = of_trait.krate(db) == header.id.krate(db);
        let conditions = if is_local {
            member_attrs(db, Owner::Trait(of_trait), item, &["cfg"])?
        } else {
            String::new()
        };
        let definition = match item.id {
            AssocItemId::TypeAliasId(id) => inherited_type(header, id, item, &writer)?,
            _ => forwarder(header, item, &writer)?,
        };
        edits
            .in_file(db, header.source.file_id)
            .before(end.clone(), format!("{conditions}{definition} "));
    }
    Ok(())
}

fn inherited_type(
    header: &ImplHeader<'_>,
    id: TypeAliasId,
    item: &AssocItem,
    writer: &TypeWriter<'_>,
) -> Result<String> {
    let (db, def) = (header.db, GenericDefId::from(header.id));
    let mut portable = Portable::new(id.into(), writer, def)?;
    let own = portable.generics()?;
    let default =
        alias_ty(db, id).as_ref().map_or_else(term::unknown, |it| *it.instantiate_identity());
    writer.names.expose_like(default, header.data.trait_id);
    let written = ast::TypeAlias::cast(portable.source.value.clone()).and_then(|it| it.ty());
    let value = match written.filter(|_| term::forget_unevaluated(default) == default) {
        Some(written) => portable.text(written.syntax())?,
        None => {
            // The default has an associated const in it, which is evaluated for this impl.
            let mut writer = header.writer.clone();
            let own_params =
                generics(db, id.into()).own_params().iter().zip(fresh_names(db, id.into()));
            let own_args = own_params.map(|(param, name)| {
                writer.params.push(name);
                let index = chalk_ir::PlaceholderIndex {
                    ui: sinopia_ir::Generics::UNIVERSE,
                    idx: writer.params.len() - 1,
                };
                term::placeholder(index, &param.kind)
            });
            let args = header
                .data
                .trait_ref
                .instantiate_identity()
                .substitution
                .iter(Ir)
                .copied()
                .chain(own_args)
                .collect_vec();
            let value = sinopia_ir::EarlyBinder::new(default).instantiate(&args);
            let value = evaluate_consts(
                db,
                &mut Solver::new(db, def.krate(db)),
                def,
                &param_env(db, def),
                value,
            );
            writer.exact(
                term::arg(value),
                &format!("this impl, which inherits `{}`", item.name.as_str()),
            )?
        }
    };
    let name = writer.site.spell(db, &item.name);
    Ok(allowing(
        &[],
        &format!("type {name}{} = {value}{};", own.params.angled(), where_clause(&own.predicates)),
    ))
}

fn forwarder(header: &ImplHeader<'_>, item: &AssocItem, writer: &TypeWriter<'_>) -> Result<String> {
    let (db, of_trait, def) = (header.db, header.data.trait_id, GenericDefId::from(header.id));
    let path = writer
        .names
        .helper_path(of_trait, &helper_name(db, of_trait, item), &writer.site)
        .ok_or_else(|| {
        let reason =
            format!("it inherits `{}`, whose definition has no path from here", item.name.as_str());
        Refusal::new(locate::header_span(db, def), "this impl", reason)
    })?;
    // Only the shape of the helper is needed here. Its own crate makes the exports for its text.
    let scratch = Names::new(db);
    let assumptions = as_member(&scratch, of_trait, item).assumptions()?;
    let named = Signature::of(item.id, writer, def, &assumptions.elided_in)?;
    let call = forward(&path, &header.trait_args(), item, &named, assumptions.params);
    let signature = Signature::of(item.id, writer, def, &[])?;
    let head = signature.header(
        &writer.site.spell(db, &item.name),
        &signature.numbered(),
        Params::OnFunction,
    );
    let inline = if signature.is_const() { "" } else { "#[inline] " };
    Ok(allowing(&[], &format!("{inline}{}", signature.definition(&head, &call))))
}
