//! Places in the source, named so that edits elsewhere do not change them.

use base_db::Crate;
use hir_def::expr_store::{ExprOrPatSource, ExpressionStore};
use hir_def::hir::ExprOrPatId;
use hir_def::hir::generics::GenericParams;
use hir_def::src::HasChildSource;
use hir_def::type_ref::TypeRefId;
use hir_def::{ExpressionStoreOwnerId, GenericDefId, GenericParamId, LifetimeParamId};
use hir_expand::InFile;
use hir_expand::name::Name;
use sinopia_infer::BodyLocation;
use sinopia_ir::{AssocItem, Impl, Owner};
use sinopia_lower::locate;
use sinopia_source::{Db, Span};
use syntax::{AstNode, SyntaxKind, SyntaxNode, T, TextRange, TextSize, ast};

/// A place in the source. [`Site::span`] finds its current position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Site {
    /// A position in a file. Edits do move it, so it is only for checks that read syntax anyway.
    Span(Span),
    /// An item up to its where clause or body.
    Header(GenericDefId),
    /// The name of an item.
    Name(GenericDefId),
    /// The header of an impl, or the derive that generates it.
    Impl(Impl),
    /// The declaration of a generic parameter.
    Param(GenericParamId),
    /// Where to add a default to a parameter.
    AfterParam(GenericParamId),
    /// The bounds that an item puts on a lifetime, in its where clause or else at the parameter.
    LifetimeBounds(GenericDefId, LifetimeParamId),
    /// A type or a trait's path, as it is written.
    Type(ExpressionStoreOwnerId, TypeRefId),
    /// An expression or a pattern.
    Node(ExpressionStoreOwnerId, ExprOrPatId),
    /// The method's name in a call, or the field's in an access.
    NameIn(ExpressionStoreOwnerId, ExprOrPatId),
    /// The empty range at the start of an item's header.
    Before(GenericDefId),
    /// The `default` before an item, with the whitespace after it.
    DefaultKeyword(GenericDefId),
    /// Where to add an associated item to a trait or an impl.
    EndOfMembers(GenericDefId),
}

impl Site {
    pub fn in_body(body: impl Into<ExpressionStoreOwnerId>, at: BodyLocation) -> Site {
        match at {
            BodyLocation::Node(id) => Site::Node(body.into(), id),
            BodyLocation::Name(id) => Site::NameIn(body.into(), id.into()),
            BodyLocation::Type(id) => Site::Type(body.into(), id),
            BodyLocation::Signature(def, written) => Site::in_signature(def, written),
        }
    }

    /// The start of a crate's root file.
    pub(crate) fn crate_root(db: &dyn Db, krate: Crate) -> Site {
        Site::Span(Span { file: krate.data(db).root_file_id, range: TextRange::default() })
    }

    /// The associated item `item` of `owner`. An item of a derived impl has no source, so its site
    /// is the derive.
    pub(crate) fn assoc_item(owner: Owner, item: &AssocItem) -> Site {
        match owner {
            Owner::Impl(id @ Impl::Derived(_)) => Site::Impl(id),
            _ => Site::Header(item.id.into()),
        }
    }

    /// The type `at` in the signature of `def`, or the header of `def` if `at` is `None`.
    pub(crate) fn in_signature(def: GenericDefId, at: Option<TypeRefId>) -> Site {
        at.map_or(Site::Header(def), |it| Site::Type(def.into(), it))
    }

    /// The syntax of an expression or a pattern.
    pub(crate) fn node(self, db: &dyn Db) -> Option<InFile<SyntaxNode>> {
        let (Site::Node(owner, id) | Site::NameIn(owner, id)) = self else { return None };
        let source = nearest_source(db, owner, id)?;
        Some(source.with_value(
            source.value.syntax_node_ptr().to_node(&source.file_id.parse_or_expand(db)),
        ))
    }

    pub fn span(self, db: &dyn Db) -> Span {
        let header = |owner: ExpressionStoreOwnerId| locate::header_span(db, owner.generic_def(db));
        match self {
            Site::Span(span) => span,
            Site::Header(def) => locate::header_span(db, def),
            Site::Name(def) => locate::name_span(db, def),
            Site::Impl(id) => locate::impl_span(db, id),
            Site::Before(def) => locate::header_span(db, def).start(),
            Site::Param(id) => param_span(db, id),
            Site::AfterParam(id) => param_span(db, id).end(),
            Site::LifetimeBounds(def, id) => {
                let name = &GenericParams::of(db, id.parent)[id.local_id].name;
                let source = locate::source(db, def);
                let clause = source.value.children().find_map(ast::WhereClause::cast);
                let written = clause.iter().flat_map(ast::WhereClause::predicates).find(|it| {
                    it.lifetime().is_some_and(|it| Name::new_lifetime(it.text()) == *name)
                });
                written.map_or_else(
                    || param_span(db, id.into()),
                    |it| Span::of_node(db, source.file_id, it.syntax()),
                )
            }
            Site::Type(owner, id) => {
                match ExpressionStore::with_source_map(db, owner).1.type_syntax(id) {
                    Ok(source) => Span::of_range(db, source.file_id, source.value.text_range()),
                    Err(_) => header(owner),
                }
            }
            Site::Node(owner, _) | Site::NameIn(owner, _) => {
                let Some(InFile { file_id, value }) = self.node(db) else { return header(owner) };
                let name = value.children().find(|child| {
                    child.kind() == SyntaxKind::NAME_REF && matches!(self, Site::NameIn(..))
                });
                Span::of_node(db, file_id, &name.unwrap_or(value))
            }
            Site::DefaultKeyword(def) => {
                let source = locate::source(db, def);
                let Some(keyword) = locate::default_keyword(&source.value) else {
                    return header(def.into()).start();
                };
                // The `default` of an `extern` function is parsed behind the other qualifiers,
                // and was written before them.
                let is_qualifier = |kind| matches!(kind, T![async] | T![unsafe] | SyntaxKind::ABI);
                let parts = source.value.children_with_tokens();
                let mut before = parts.take_while(|it| it.kind() != T![default]);
                if let Some(first) = before.find(|it| is_qualifier(it.kind())) {
                    let span = Span::of_range(db, source.file_id, first.text_range());
                    let range = TextRange::at(span.range.start(), TextSize::of(keyword.text()));
                    return Span { range, ..span };
                }
                let whitespace =
                    keyword.next_token().filter(|it| it.kind() == SyntaxKind::WHITESPACE);
                let range = whitespace
                    .map_or(keyword.text_range(), |it| keyword.text_range().cover(it.text_range()));
                Span::of_range(db, source.file_id, range)
            }
            Site::EndOfMembers(def) => {
                let source = locate::source(db, def);
                let Some(brace) = source.value.last_token() else {
                    return header(def.into()).end();
                };
                let whitespace = brace
                    .prev_token()
                    .filter(|it| it.kind() == SyntaxKind::WHITESPACE && !source.file_id.is_macro());
                match whitespace {
                    Some(whitespace) => Span::of_range(db, source.file_id, whitespace.text_range()),
                    None => Span::of_range(db, source.file_id, brace.text_range()).start(),
                }
            }
        }
    }
}

/// The syntax of an expression or a pattern. An expression that desugaring created has none, so
/// this returns that of the nearest enclosing expression that does.
fn nearest_source(
    db: &dyn Db,
    owner: ExpressionStoreOwnerId,
    mut id: ExprOrPatId,
) -> Option<ExprOrPatSource> {
    let (store, sources) = ExpressionStore::with_source_map(db, owner);
    loop {
        if let Ok(source) = sources.expr_or_pat_syntax(id) {
            return Some(source);
        }
        let inner = id.as_expr()?;
        let is_parent = |outer| {
            let mut found = false;
            store.walk_child_exprs(outer, |it| found |= it == inner);
            found
        };
        id = store.exprs().map(|(it, _)| it).find(|it| is_parent(*it))?.into();
    }
}

fn param_span(db: &dyn Db, id: GenericParamId) -> Span {
    let of_type = |id: hir_def::TypeOrConstParamId| {
        let sources =
            HasChildSource::<hir_def::hir::generics::LocalTypeOrConstParamId>::child_source(
                &id.parent, db,
            );
        let node = sources
            .value
            .get(id.local_id)
            .and_then(|it| it.as_ref().left().map(|it| it.syntax().text_range()));
        (id.parent, sources.file_id, node)
    };
    let (def, file, range): (_, _, Option<TextRange>) = match id {
        GenericParamId::TypeParamId(id) => of_type(id.into()),
        GenericParamId::ConstParamId(id) => of_type(id.into()),
        GenericParamId::LifetimeParamId(id) => {
            let sources =
                HasChildSource::<hir_def::hir::generics::LocalLifetimeParamId>::child_source(
                    &id.parent, db,
                );
            (
                id.parent,
                sources.file_id,
                sources.value.get(id.local_id).map(|it| it.syntax().text_range()),
            )
        }
    };
    range.map_or_else(|| locate::header_span(db, def), |it| Span::of_range(db, file, it))
}
