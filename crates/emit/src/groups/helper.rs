//! What the helpers of traits and of impls share.

use hir_def::{AssocItemId, GenericDefId, HasModule, TraitId};
use hir_expand::InFile;
use itertools::Itertools;
use sinopia_ir::{AssocItem, Owner};
use sinopia_lower::{GroupLayout, generics, locate};
use sinopia_source::Db;
use syntax::ast::HasName;
use syntax::{AstNode, SyntaxNode, ast};

use super::assumptions::Assumptions;
use super::portable::{GenericList, GenericsText, Portable, where_clause};
use super::signature::{Params, Signature, enabled_params, keywords};
use crate::names::{Names, Reach, Site, TypeWriter};
use crate::refusal::{Refusal, Result};
use crate::text::{Edits, TokenPrinter, tree};

/// The lints that generated code triggers, each with a text that such code contains.
const LINTS: [(&str, &str); 8] = [
    ("async_fn_in_trait", "async fn "),
    ("non_local_definitions", "{ impl"),
    ("unsafe_op_in_unsafe_fn", "unsafe "),
    ("unused_lifetimes", "for<'__z>"),
    ("unused_parens", "(dyn "),
    ("unused_parens", "(for<"),
    ("unused_qualifications", "crate::"),
    ("unused_qualifications", "self::"),
];

/// The generated `item`, with an attribute that allows the lints that it triggers, and `others`.
pub(super) fn allowing(others: &[&str], item: &str) -> String {
    let triggered = LINTS.into_iter().filter(|(_, text)| item.contains(text)).map(|(lint, _)| lint);
    let lints = others.iter().copied().chain(triggered).unique().join(", ");
    if lints.is_empty() { item.to_owned() } else { format!("#[allow({lints})] {item}") }
}

/// The lints on the case of names, if the names that are made from that of `member` trigger them.
pub(super) fn case_lints(member: &AssocItem) -> Vec<&'static str> {
    let has = |case: fn(char) -> bool| member.name.as_str().contains(case);
    let is_const = matches!(member.id, AssocItemId::ConstId(_));
    let lints = [
        (has(char::is_uppercase), "non_snake_case"),
        (is_const && has(char::is_lowercase), "non_upper_case_globals"),
    ];
    lints.into_iter().filter_map(|(is_triggered, lint)| is_triggered.then_some(lint)).collect()
}

/// The attributes that are about a function's body, and so follow it into the helper.
pub(super) const OF_BODY: &[&str] = &["inline", "cold", "target_feature"];

/// The name of the item that a helper has for `member`.
pub(super) fn helper_item(member: &AssocItem) -> String {
    format!("__{}", member.name.as_str())
}

/// The attributes of `node` that have one of the `names`, each followed by a space.
pub(super) fn attrs(db: &dyn Db, def: GenericDefId, names: &[&str]) -> Result<String> {
    let (source, printer) = (locate::source(db, def), TokenPrinter::new(db, def.krate(db)));
    let outer =
        tree::attrs_named(&source.value, names).into_iter().filter(|it| it.excl_token().is_none());
    outer.map(|it| Ok(printer.print_unedited(source.with_value(it.syntax()))? + " ")).collect()
}

/// The same for `member` and the groups around it.
pub(super) fn member_attrs(
    db: &dyn Db,
    owner: Owner,
    member: &AssocItem,
    names: &[&str],
) -> Result<String> {
    let mut text = attrs(db, member.id.into(), names)?;
    let printer = TokenPrinter::new(db, GenericDefId::from(member.id).krate(db));
    let layout =
        if member.groups.is_empty() { GroupLayout::default() } else { GroupLayout::of(db, owner) };
    for group in member.groups.iter().map(|it| &layout.groups[it.0]) {
        for attr in group.attrs.iter().filter(|it| names.contains(&tree::attr_name(it).as_str())) {
            text += &(printer.print_unedited(group.marker.with_value(attr.syntax()))? + " ");
        }
    }
    Ok(text)
}

/// The declaration of a helper trait, which has the trait's generic parameters.
pub(super) struct HelperTrait {
    pub(super) of_trait: GenericsText,
    /// Those of the function that the helper declares instead.
    pub(super) own: GenericsText,
    /// All that follows the helper's name.
    pub(super) declaration: String,
}

impl HelperTrait {
    /// The helper for `member`, whose declaration in the trait `id` is `declared`. It is put in the
    /// scope of `destination`.
    pub(super) fn new(
        names: &Names<'_>,
        (id, declared): (TraitId, AssocItemId),
        member: &AssocItem,
        assumptions: &Assumptions,
        destination: GenericDefId,
    ) -> Result<HelperTrait> {
        let (db, site) = (names.db, Site::of(names.db, destination));
        let writer = TypeWriter::new(names, site, declared.into());
        let of_trait = Portable::new(id.into(), &writer, destination)?.generics()?;
        let signature = Signature::of(declared, &writer, destination, &assumptions.elided_in)?;
        let own = own_generics(&signature, assumptions.params);
        let path = writer.path(id.into(), Reach::Export).ok_or_else(|| {
            Refusal::of_node(db, &writer.site.node, "this group", "its trait has no path from here")
        })?;
        // An impl inherits this attribute from its trait.
        let is_tracked = [declared, member.id].map(GenericDefId::from).into_iter().any(|def| {
            let function = ast::Fn::cast(locate::source(db, def).value);
            function.is_some_and(|it| {
                sinopia_source::attrs::has(db, def.krate(db), &it, "track_caller")
            })
        });
        let tracked = if is_tracked { "#[track_caller] " } else { "" };
        let declaration = format!(
            "{}: {path}{}{} {{ {tracked}{}; }}",
            of_trait.params.and(&own.params).angled(),
            of_trait.names.angled(),
            where_clause(of_trait.predicates.iter().chain(&own.predicates)),
            signature.header(&helper_item(member), &signature.numbered(), assumptions.params),
        );
        Ok(HelperTrait { of_trait, own, declaration })
    }
}

/// The generic parameters of `signature` that its helper trait declares.
pub(super) fn own_generics(signature: &Signature, params: Params) -> GenericsText {
    match params {
        Params::OnFunction => GenericsText::default(),
        Params::OnHelper => signature.generics.clone(),
    }
}

/// The expression with which a forwarder uses the helper at `path`. `signature` has its elided
/// lifetimes named.
pub(super) fn forward(
    path: &str,
    trait_args: &GenericList,
    member: &AssocItem,
    signature: &Signature,
    params: Params,
) -> String {
    let mut own = own_generics(signature, params).names;
    own.lifetimes.iter_mut().for_each(|it| "'_".clone_into(it));
    signature.forward(
        &format!("<Self as {path}{}>::{}", trait_args.and(&own).angled(), helper_item(member)),
        params,
    )
}

/// Turns `member` into the helper's item: puts `before` and `after` around it, and renames it.
/// `signature` replaces its own if its generic parameters move to the helper.
pub(super) fn wrap_member(
    db: &dyn Db,
    member: &AssocItem,
    (signature, params): (&Signature, Params),
    (before, after): (&str, &str),
    edits: &mut Edits,
) -> Result<()> {
    let InFile { file_id: file, value: node } = locate::source(db, member.id.into());
    let (name, attrs) = (helper_item(member), attrs(db, member.id.into(), OF_BODY)?);
    let (last, header) = match (ast::Fn::cast(node.clone()), params) {
        (Some(function), Params::OnHelper) => {
            let list = function.param_list();
            let printer = TokenPrinter::new(db, GenericDefId::from(member.id).krate(db));
            let patterns = enabled_params(db, member.id, &function).filter_map(|it| it.pat());
            let patterns: Vec<_> =
                patterns.map(|it| printer.print(file, it.syntax(), edits)).try_collect()?;
            let is_mutable = list
                .and_then(|it| it.self_param())
                .is_some_and(|it| it.amp_token().is_none() && it.mut_token().is_some());
            let last = function.body().and_then(|it| tree::previous(&it.syntax().first_token()?));
            (
                last,
                signature.header_with(
                    &name,
                    if is_mutable { "mut " } else { "" },
                    &patterns,
                    params,
                ),
            )
        }
        _ => (own_name(&node), format!("{} {name}", keywords(&node))),
    };
    let mut editor = edits.in_file(db, file);
    if let Some((first, last)) = tree::header_start(&node).zip(last) {
        editor.replace_run(&first, &last, format!("{before} {attrs}{header}"));
    }
    editor.after(node, format!(" {after}"));
    Ok(())
}

fn own_name(item: &SyntaxNode) -> Option<syntax::SyntaxToken> {
    ast::AnyHasName::cast(item.clone())?.name()?.syntax().last_token()
}

/// The names that the own generic parameters of `declared` get in a copy of its signature, where
/// they cannot clash with an impl's.
pub(super) fn fresh_names(db: &dyn Db, declared: AssocItemId) -> Vec<Option<String>> {
    let own = generics(db, declared.into()).own_params().iter();
    let fresh = |name: &str| {
        name.strip_prefix('\'').map_or_else(|| format!("__{name}"), |it| format!("'__{it}"))
    };
    own.map(|it| Some(fresh(it.name.as_ref()?.as_str()))).collect()
}
