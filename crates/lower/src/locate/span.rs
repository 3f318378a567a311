//! The spans that diagnostics point at.

use hir_def::GenericDefId;
use sinopia_ir::{AssocItem, Impl, Owner};
use sinopia_source::{Db, Span};
use syntax::{SyntaxKind, SyntaxNode, T, TextRange};

use crate::def::source;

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

/// The name of an associated item of `owner`. For a derived impl, the trait's name in the
/// `#[derive]`.
pub fn assoc_item_span(db: &dyn Db, owner: Owner, item: &AssocItem) -> Span {
    match owner {
        Owner::Impl(id @ Impl::Derived(_)) => impl_span(db, id),
        _ => name_span(db, item.id.into()),
    }
}
