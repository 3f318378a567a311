//! Where items are written, and what to call them. Nothing here is a query.

use hir_def::src::HasSource;
use hir_def::{AdtId, AssocItemId, GenericDefId, Lookup};
use hir_expand::InFile;
use sinopia_ir::print::{Lifetimes, Printer, adt_name, item_name, trait_name};
use sinopia_ir::{AssocItem, Impl, Owner, Polarity};
use sinopia_source::{Db, Span};
use syntax::{AstNode, SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, ast};

pub fn name(db: &dyn Db, def: GenericDefId) -> &str {
    match def {
        GenericDefId::AdtId(id) => adt_name(db, id),
        GenericDefId::TraitId(id) => trait_name(db, id),
        GenericDefId::FunctionId(id) => item_name(db, id.into()),
        GenericDefId::ConstId(id) => item_name(db, id.into()),
        GenericDefId::TypeAliasId(id) => item_name(db, id.into()),
        GenericDefId::StaticId(id) => {
            hir_def::signatures::StaticSignature::of(db, id).name.as_str()
        }
        GenericDefId::ImplId(_) => "impl",
    }
}

pub fn item_source(db: &dyn Db, id: AssocItemId) -> InFile<ast::AssocItem> {
    match id {
        AssocItemId::FunctionId(id) => id.lookup(db).source(db).map(Into::into),
        AssocItemId::ConstId(id) => id.lookup(db).source(db).map(Into::into),
        AssocItemId::TypeAliasId(id) => id.lookup(db).source(db).map(Into::into),
    }
}

pub fn source(db: &dyn Db, def: GenericDefId) -> InFile<SyntaxNode> {
    fn node<L: HasSource<Value: AstNode>>(db: &dyn Db, location: &L) -> InFile<SyntaxNode> {
        location.source(db).map(|it| it.syntax().clone())
    }
    match def {
        GenericDefId::AdtId(AdtId::StructId(id)) => node(db, id.lookup(db)),
        GenericDefId::AdtId(AdtId::EnumId(id)) => node(db, id.lookup(db)),
        GenericDefId::AdtId(AdtId::UnionId(id)) => node(db, id.lookup(db)),
        GenericDefId::ConstId(id) => node(db, id.lookup(db)),
        GenericDefId::FunctionId(id) => node(db, id.lookup(db)),
        GenericDefId::ImplId(id) => node(db, id.lookup(db)),
        GenericDefId::StaticId(id) => node(db, id.lookup(db)),
        GenericDefId::TraitId(id) => node(db, id.lookup(db)),
        GenericDefId::TypeAliasId(id) => node(db, id.lookup(db)),
    }
}

/// The file or the expansion that `def` is in. This reads no syntax.
pub fn file(db: &dyn Db, def: GenericDefId) -> hir_expand::HirFileId {
    match def {
        GenericDefId::AdtId(AdtId::StructId(id)) => id.lookup(db).id.file_id,
        GenericDefId::AdtId(AdtId::EnumId(id)) => id.lookup(db).id.file_id,
        GenericDefId::AdtId(AdtId::UnionId(id)) => id.lookup(db).id.file_id,
        GenericDefId::ConstId(id) => id.lookup(db).id.file_id,
        GenericDefId::FunctionId(id) => id.lookup(db).id.file_id,
        GenericDefId::ImplId(id) => id.lookup(db).id.file_id,
        GenericDefId::StaticId(id) => id.lookup(db).id.file_id,
        GenericDefId::TraitId(id) => id.lookup(db).id.file_id,
        GenericDefId::TypeAliasId(id) => id.lookup(db).id.file_id,
    }
}

/// The `default` before an item or an impl.
pub fn default_keyword(item: &SyntaxNode) -> Option<SyntaxToken> {
    item.children_with_tokens().filter_map(|it| it.into_token()).find(|it| it.kind() == T![default])
}

/// The item's name, or its header if it has none.
pub fn name_span(db: &dyn Db, def: GenericDefId) -> Span {
    let source = source(db, def);
    let name = source.value.children().find(|it| it.kind() == SyntaxKind::NAME);
    Span::of_range(
        db,
        source.file_id,
        name.map_or_else(|| header_range(&source.value), |it| it.text_range()),
    )
}

/// The item without its attributes, where clause and body.
pub fn header_span(db: &dyn Db, def: GenericDefId) -> Span {
    let source = source(db, def);
    Span::of_range(db, source.file_id, header_range(&source.value))
}

fn header_range(item: &SyntaxNode) -> TextRange {
    use SyntaxKind::*;
    let is_body = |kind| {
        matches!(
            kind,
            WHERE_CLAUSE
                | ASSOC_ITEM_LIST
                | BLOCK_EXPR
                | RECORD_FIELD_LIST
                | TUPLE_FIELD_LIST
                | VARIANT_LIST
                | T![=]
                | T![;]
        )
    };
    let parts =
        item.children_with_tokens().filter(|it| !it.kind().is_trivia() && it.kind() != ATTR);
    let header = parts
        .take_while(|it| !is_body(it.kind()))
        .map(|it| it.text_range())
        .reduce(TextRange::cover);
    header.unwrap_or_else(|| item.text_range())
}

/// The header of a written impl, or the trait's name in a `#[derive]`.
pub fn impl_span(db: &dyn Db, id: Impl) -> Span {
    match id {
        Impl::Written(id) => header_span(db, id.into()),
        Impl::Derived(id) => {
            let source = id.loc(db).source(db);
            Span::of_range(db, source.file_id, source.value)
        }
    }
}

pub fn owner_span(db: &dyn Db, owner: Owner) -> Span {
    match owner {
        Owner::Trait(id) => header_span(db, id.into()),
        Owner::Impl(id) => impl_span(db, id),
    }
}

/// The name of a member of `owner`. A derive stands for all that it defines.
pub fn assoc_item_span(db: &dyn Db, owner: Owner, member: &AssocItem) -> Span {
    match owner {
        Owner::Impl(id @ Impl::Derived(_)) => impl_span(db, id),
        _ => name_span(db, member.id.into()),
    }
}

/// An impl's header as Rust, with what a macro or a derive wrote filled in.
pub fn impl_text(db: &dyn Db, id: Impl) -> String {
    let Some(data) = crate::impl_data(db, id) else { return "impl".to_owned() };
    let generics = crate::generics(db, id.generic_def(db));
    let polarity = if data.polarity == Polarity::Negative { "!" } else { "" };
    let printer = printer(db).lifetimes(Lifetimes::Shown).inside(generics);
    let header = printer.impl_header(
        generics,
        polarity,
        data.trait_ref.identity(),
        data.where_clauses.identity(),
    );
    if data.is_default_impl { format!("default {header}") } else { header }
}

pub fn as_assoc_item(def: GenericDefId) -> Option<AssocItemId> {
    match def {
        GenericDefId::FunctionId(it) => Some(it.into()),
        GenericDefId::ConstId(it) => Some(it.into()),
        GenericDefId::TypeAliasId(it) => Some(it.into()),
        _ => None,
    }
}

pub fn crate_name(db: &dyn Db, krate: base_db::Crate) -> &str {
    krate.extra_data(db).display_name.as_ref().map_or("crate", |it| it.canonical_name().as_str())
}

pub fn owner_text(db: &dyn Db, owner: Owner) -> String {
    match owner {
        Owner::Trait(id) => format!("trait {}", trait_name(db, id)),
        Owner::Impl(id) => impl_text(db, id),
    }
}

/// A printer for prose, which writes `Vec<u8>` for `Vec<u8, Global>`.
pub fn printer(db: &dyn Db) -> Printer<'_> {
    Printer::new(db).without_defaults(move |def, before| {
        Some(crate::param_default(db, def, before.len()).as_ref()?.as_ref()?.subst(before))
    })
}

/// The same, for terms as seen inside `def`.
pub fn printer_in(db: &dyn Db, def: GenericDefId) -> Printer<'_> {
    printer(db).inside(crate::generics(db, def))
}

/// Whether a `macro` item wrote `def`. Its name is then its own, whatever else is spelled alike.
pub fn is_hygienic(db: &dyn Db, def: GenericDefId) -> bool {
    let definition =
        source(db, def).file_id.macro_file().and_then(|it| it.loc(db).def.ast_id().left());
    definition.is_some_and(|it| matches!(it.to_node(db), ast::Macro::MacroDef(_)))
}
