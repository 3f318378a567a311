//! Translates the groups in an impl to rustc's specialization.
//!
//! Each member becomes `default`. One that assumes a type becomes a forwarder, which declares a
//! helper trait with two impls. The more specific one has the body, and applies wherever the group
//! is in force:
//!
//! ```text
//! default fn f(&self) -> Self::A {
//!     trait __Group: Tr { fn __f(&self) -> Self::A; }
//!     impl<T> __Group for Vec<T> { default fn __f(&self) -> Self::A { unreachable!() } }
//!     impl<T> __Group for Vec<T> where Self: Tr<A = u8> { fn __f(&self) -> u8 { BODY } }
//!     <Self as __Group>::__f(self)
//! }
//! ```

use chalk_ir::PlaceholderIndex;
use hir_def::{AssocItemId, GenericDefId, HasModule, ImplId, TypeAliasId};
use itertools::Itertools;
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{AliasTy, AssocItem, Bound, Generics, Impl, Ir, Owner, TyKind, term};
use sinopia_lower::{alias_ty, assoc_items, generics, item_bounds, locate};
use sinopia_rules::{Solver, goals, param_env};
use sinopia_source::Db;
use syntax::{AstNode, ast};

use super::assumptions::{
    Assumptions, Member, MemberView, describe_member, needs_helper, refuse_member, undecided,
};
use super::header::ImplHeader;
use super::helper::{
    HelperTrait, allowing, case_lints, forward, fresh_names, helper_item, own_generics, wrap_member,
};
use super::portable::where_clause;
use super::signature::{Params, Signature};
use crate::names::{Site, TypeWriter};
use crate::refusal::Result;
use crate::text::{Edits, tree};

const HELPER: &str = "__Group";

pub(super) fn has_groups(db: &dyn Db, id: ImplId) -> bool {
    assoc_items(db, Owner::Impl(Impl::Written(id))).list.iter().any(|it| !it.groups.is_empty())
}

pub(super) fn translate(header: &ImplHeader<'_>, edits: &mut Edits) -> Result<()> {
    let (db, owner, of_trait) =
        (header.db, Owner::Impl(Impl::Written(header.id)), header.data.trait_id);
    // In a `default impl` every item is `default` already.
    let keyword = if header.data.is_default_impl { "" } else { "default " };
    for item in assoc_items(db, owner).list.iter().filter(|it| !it.groups.is_empty()) {
        let Some(declared) = assoc_items(db, Owner::Trait(of_trait)).counterpart(item) else {
            continue;
        };
        if needs_helper(db, owner, of_trait, item) {
            let member = as_member(header, item, declared.id);
            let assumptions = member.assumptions()?;
            // With nothing to assume, the helper's two impls would conflict.
            if !assumptions.is_empty {
                move_to_helper(header, &member, &assumptions, keyword, edits)?;
                continue;
            }
        }
        let source = locate::source(db, item.id.into());
        if let Some(start) = tree::header_start(&source.value)
            .filter(|_| locate::default_keyword(&source.value).is_none())
        {
            edits.in_file(db, source.file_id).before(start, keyword);
        }
        if let AssocItemId::TypeAliasId(id) = item.id {
            check_bounds(header, id, declared.id)?;
            substitute_assumed_types(header, id, edits)?;
        }
    }
    Ok(())
}

/// A writer for the place of `def`, which is an item of the impl.
fn writer_in<'a>(header: &ImplHeader<'a>, def: GenericDefId) -> TypeWriter<'a> {
    let mut writer = TypeWriter::new(header.writer.names, Site::of(header.db, def), def);
    writer.params[..header.writer.params.len()].clone_from_slice(&header.writer.params);
    writer
}

/// Pairs the own generic parameters of `declared` with those of `item`. An impl may declare other
/// lifetimes than its trait does. The trait's then get names of their own.
fn as_member<'a>(
    header: &ImplHeader<'a>,
    item: &'a AssocItem,
    declared: AssocItemId,
) -> Member<'a> {
    let (db, trait_ref) = (header.db, *header.data.trait_ref.instantiate_identity());
    let (own, mut writer) = (generics(db, item.id.into()), writer_in(header, item.id.into()));
    let theirs = generics(db, declared.into()).own_params();
    let (lifetimes, others): (Vec<_>, Vec<_>) =
        (own.parent_count..own.params.len()).partition(|it| own.params[*it].is_lifetime());
    let has_same_lifetimes = lifetimes.len() == theirs.iter().filter(|it| it.is_lifetime()).count();
    let (mut lifetimes, mut others) =
        (lifetimes.into_iter().filter(|_| has_same_lifetimes), others.into_iter());
    let own_args = theirs.iter().zip(fresh_names(db, declared)).map(|(param, fresh)| {
        let idx = if param.is_lifetime() { lifetimes.next() } else { others.next() }
            .unwrap_or_else(|| {
                writer.params.push(fresh);
                writer.params.len() - 1
            });
        term::placeholder(PlaceholderIndex { ui: Generics::UNIVERSE, idx }, &param.kind)
    });
    let args = trait_ref.substitution.iter(Ir).copied().chain(own_args).collect_vec();
    Member { owner: Owner::Impl(Impl::Written(header.id)), item, declared, trait_ref, args, writer }
}

fn move_to_helper(
    header: &ImplHeader<'_>,
    member: &Member<'_>,
    assumptions: &Assumptions,
    keyword: &str,
    edits: &mut Edits,
) -> Result<()> {
    let (db, def) = (header.db, GenericDefId::from(header.id));
    let Member { item, declared, .. } = *member;
    let params = assumptions.params;
    let helper = HelperTrait::new(
        header.writer.names,
        (header.data.trait_id, declared),
        item,
        assumptions,
        def,
    )?;
    let own_args = &member.args[member.trait_ref.substitution.len(Ir)..];
    let own_names =
        own_args.iter().map(|it| member.writer.params[*term::params_in(*it).last()?].clone());
    let writer = header.writer_for(declared, own_names.collect());
    let (signature, named) = (
        Signature::of(declared, &writer, def, &[])?,
        Signature::of(declared, &writer, def, &assumptions.elided_in)?,
    );

    let own = own_generics(&named, params);
    let impl_header = |extra: &[String]| {
        // A `default impl` does not implement its trait, which the helper has as a supertrait.
        let implements = header
            .data
            .is_default_impl
            .then(|| member.writer.bound(member.trait_ref, &[], "this group"))
            .transpose()?;
        let implements = implements.map(|it| format!("for<'__z> Self: {it}"));
        let predicates = header
            .generics
            .predicates
            .iter()
            .chain(&own.predicates)
            .chain(&implements)
            .chain(extra);
        Ok(format!(
            "impl{} {HELPER}{} for {}{}",
            header.generics.params.and(&own.params).angled(),
            header.trait_args().and(&own.names).angled(),
            header.self_ty,
            where_clause(predicates)
        ))
    };
    let blanks = vec!["_".to_owned(); named.numbered().len()];
    let fallback =
        named.definition(&named.header(&helper_item(item), &blanks, params), "unreachable!()");
    let (open, close) = if signature.is_const() { ("= {", "};") } else { ("{", "}") };
    let before = format!(
        "{keyword}{} {open} trait {HELPER}{} {} {{ default {fallback} }} {} {{",
        signature.header(
            &member.writer.site.spell(db, &item.name),
            &signature.numbered(),
            Params::OnFunction
        ),
        helper.declaration,
        impl_header(&[])?,
        impl_header(&assumptions.predicates)?,
    );
    let after =
        format!("}} {} {close}", forward(HELPER, &header.trait_args(), item, &named, params));
    wrap_member(db, item, (&named, params), (&allowing(&case_lints(item), &before), &after), edits)
}

/// Refuses the type `id` if it meets the bounds on `declared` only under what its group assumes, as
/// an `IntoIter` meets `Iterator<Item = Self::Item>`.
fn check_bounds(header: &ImplHeader<'_>, id: TypeAliasId, declared: AssocItemId) -> Result<()> {
    let (db, def) = (header.db, GenericDefId::from(id));
    let (AssocItemId::TypeAliasId(declared), Some(written)) = (declared, alias_ty(db, id)) else {
        return Ok(());
    };
    if item_bounds(db, declared).is_empty() || !generics(db, def).own_params().is_empty() {
        return Ok(());
    }
    let Some(value) = MemberView::new(db, def).normalize(*written.instantiate_identity()) else {
        return Ok(());
    };
    let args = header.data.trait_ref.instantiate_identity().substitution;
    let own = TyKind::Alias(AliasTy::Projection(term::projection(declared, args))).intern(Ir);
    let (mut solver, environment) =
        (Solver::new(db, def.krate(db)), param_env(db, header.id.into()));
    let is_unmet = |bound: &Bound| {
        let clause = bound.clause.instantiate(args.as_slice(Ir));
        let clause =
            replace_types(Ir, clause, TypeFlags::ALIASES, |it| (*it == own).then_some(value));
        term::has(&clause, TypeFlags::ALIASES)
            && solver.holds(&environment, goals::holds(&term::erase_lifetimes(clause))).is_no()
    };
    if !item_bounds(db, declared).iter().any(is_unmet) {
        return Ok(());
    }
    let reason = "it meets its bounds only by assuming another member, which rustc does not allow";
    let refusal = refuse_member(db, def, reason);
    Err(refusal.help("move the type that the bound mentions out of the group"))
}

/// rustc does not let `type B = Vec<Self::A>` assume `A`, so the value of `A` is written instead.
fn substitute_assumed_types(
    header: &ImplHeader<'_>,
    id: TypeAliasId,
    edits: &mut Edits,
) -> Result<()> {
    let (db, def) = (header.db, GenericDefId::from(id));
    let written = alias_ty(db, id).as_ref().map(|it| *it.instantiate_identity());
    let Some(written) = written.filter(|it| term::has(it, TypeFlags::ALIASES)) else {
        return Ok(());
    };
    let value = MemberView::new(db, def)
        .normalize(written)
        .ok_or_else(|| undecided(db, def, "its value"))?;
    let source = locate::source(db, def);
    if let Some(ty) = ast::TypeAlias::cast(source.value)
        .and_then(|it| it.ty())
        .filter(|_| term::forget_rigid(value) != written)
    {
        let text = writer_in(header, def).exact(term::arg(value), &describe_member(db, def))?;
        edits.in_file(db, source.file_id).replace(ty.syntax().clone(), text);
    }
    Ok(())
}
