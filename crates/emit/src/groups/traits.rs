//! Translates the associated defaults and the groups of a trait to stable Rust.
//!
//! The defaults of types are deleted, and each member that assumes one becomes required. Its body
//! stays where it is, in a hidden function that only holds the helper's impl:
//!
//! ```text
//! trait Tr {
//!     type A;
//!     fn f(&self) -> Self::A;
//!     fn __default_f() where Self: Sized {
//!         impl<__S: ?Sized> __Tr_f for __S where Self: Tr<A = u8> { fn __f(&self) -> Self::A { BODY } }
//!     }
//! }
//! pub trait __Tr_f: Tr { fn __f(&self) -> Self::A; }
//! ```
//!
//! So the body keeps its lines and the names of its module, and the trait stays dyn compatible.

use hir_def::{AssocItemId, GenericDefId, HasModule, TraitId};
use itertools::Itertools;
use sinopia_ir::print::trait_name;
use sinopia_ir::{AssocItem, Ir, Owner, term};
use sinopia_lower::{assoc_items, generics, locate};
use sinopia_source::{Db, Gate, has_gate};
use syntax::{AstNode, ast};

use super::assumptions::{Member, needs_helper};
use super::helper::{HelperTrait, OF_BODY, allowing, attrs, case_lints, member_attrs, wrap_member};
use super::portable::{GenericList, qualify_self_paths, where_clause};
use super::signature::{Params, Signature, enabled_params};
use crate::names::{Names, Site, TypeWriter};
use crate::refusal::Result;
use crate::text::{Edits, tree};
use crate::unused::keep_used;

const LINT_LEVELS: &[&str] = &["allow", "warn", "deny", "forbid", "expect"];

/// Whether the trait provides `item`, and its translation no longer does.
pub(super) fn becomes_required(db: &dyn Db, id: TraitId, item: &AssocItem) -> bool {
    match item.id {
        AssocItemId::TypeAliasId(_) => item.is_defined(),
        _ => needs_helper(db, Owner::Trait(id), id, item),
    }
}

pub(super) fn helper_name(db: &dyn Db, id: TraitId, member: &AssocItem) -> String {
    format!("__{}_{}", trait_name(db, id), member.name.as_str())
}

/// `item` as a member of its own trait.
pub(super) fn as_member<'a>(names: &'a Names<'a>, id: TraitId, item: &'a AssocItem) -> Member<'a> {
    let (db, def) = (names.db, GenericDefId::from(item.id));
    Member {
        owner: Owner::Trait(id),
        item,
        declared: item.id,
        trait_ref: term::trait_ref(id, generics(db, id.into()).identity_args()),
        args: generics(db, def).identity_args().as_slice(Ir).to_vec(),
        writer: TypeWriter::new(names, Site::of(db, def), def),
    }
}

pub(super) fn translate(names: &Names<'_>, id: TraitId, edits: &mut Edits) -> Result<()> {
    let db = names.db;
    if !has_gate(db, id.krate(db), Gate::AssociatedTypeDefaults) {
        return Ok(());
    }
    for item in
        assoc_items(db, Owner::Trait(id)).list.iter().filter(|it| becomes_required(db, id, it))
    {
        let source = locate::source(db, item.id.into());
        match ast::TypeAlias::cast(source.value) {
            Some(alias) => {
                let Some((equals, default)) = alias.eq_token().zip(alias.ty()) else { continue };
                let last = tree::last_token(default.syntax()).unwrap_or(equals.clone());
                edits.in_file(db, source.file_id).remove_with_space(&equals, &last);
                keep_used(db, item.id.into(), default.syntax(), edits)?;
            }
            None => move_to_helper(names, id, item, edits)?,
        }
    }
    Ok(())
}

fn move_to_helper(
    names: &Names<'_>,
    id: TraitId,
    item: &AssocItem,
    edits: &mut Edits,
) -> Result<()> {
    let (db, def) = (names.db, GenericDefId::from(item.id));
    let (member, source) = (as_member(names, id, item), locate::source(db, def));
    let assumptions = member.assumptions()?;
    let helper = HelperTrait::new(names, (id, item.id), item, &assumptions, id.into())?;
    let (name, conditions) =
        (helper_name(db, id, item), member_attrs(db, Owner::Trait(id), item, &["cfg"])?);
    let lints = [&["private_bounds", "private_interfaces"], &case_lints(item)[..]].concat();
    let declaration = allowing(
        &[&lints[..], &["non_camel_case_types", "unreachable_pub"]].concat(),
        &format!("pub trait {name}{}", helper.declaration),
    );
    let declaration =
        format!("{}{conditions}#[doc(hidden)] {declaration}", attrs(db, id.into(), &["cfg"])?);
    let of_trait = locate::source(db, id.into());
    edits.in_file(db, of_trait.file_id).new_item(of_trait.value, &declaration);

    let required = Signature::of(item.id, &member.writer, id.into(), &[])?;
    let required = required.header(
        &member.writer.site.spell(db, &item.name),
        &plain_patterns(db, item.id, &source.value),
        Params::OnFunction,
    );
    let HelperTrait { of_trait, own, .. } = &helper;
    let sized = member.writer.sized();
    let blanket = GenericList { lifetimes: Vec::new(), others: vec![format!("__S: ?{sized}")] };
    let holder = format!(
        "fn __default_{}() where Self: {sized} {{ impl{} {name}{} for __S{} {{",
        item.name.as_str(),
        of_trait.params.and(&own.params).and(&blanket).angled(),
        of_trait.names.and(&own.names).angled(),
        where_clause(
            assumptions.predicates.iter().chain(&of_trait.predicates).chain(&own.predicates)
        ),
    );
    let holder = allowing(&lints, &holder);
    let before = format!(
        "{required}; {conditions}#[doc(hidden)] {}{holder}",
        member_attrs(db, Owner::Trait(id), item, LINT_LEVELS)?
    );
    // What the declaration does not expect any more, the body does.
    for attr in tree::attrs_named(&source.value, &[OF_BODY, &["expect"]].concat()) {
        edits.in_file(db, source.file_id).replace(attr.syntax().clone(), "");
    }
    qualify_self_paths(def, source.as_ref(), &member.writer, edits)?;
    let signature = Signature::of(item.id, &member.writer, id.into(), &assumptions.elided_in)?;
    wrap_member(db, item, (&signature, assumptions.params), (&before, "} }"), edits)
}

/// The name of each parameter, or `_` for a pattern, which a function without a body may not have.
fn plain_patterns(db: &dyn Db, item: AssocItemId, source: &syntax::SyntaxNode) -> Vec<String> {
    let params =
        ast::Fn::cast(source.clone()).into_iter().flat_map(|it| enabled_params(db, item, &it));
    let name = |param: ast::Param| match param.pat()? {
        ast::Pat::IdentPat(binding) => Some(ast::HasName::name(&binding)?.to_string()),
        _ => None,
    };
    let names = params.map(name).collect_vec();
    // Two parameters that a macro declares may have one name.
    let is_unique = |name: &String| names.iter().flatten().filter(|it| *it == name).count() == 1;
    names.iter().map(|it| it.clone().filter(is_unique).unwrap_or_else(|| "_".to_owned())).collect()
}
