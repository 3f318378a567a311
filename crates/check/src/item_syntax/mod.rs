//! Facts about an item that only its syntax tree has.
//!
//! - This file has a salsa query for each fact. A check that read the syntax itself would run
//!   again, and solve all its goals again, after any edit of the file.
//! - `declared_names` finds the generic parameters and variables declared in and around an item.

pub(crate) mod declared_names;

use hir_def::expr_store::ExpressionStore;
use hir_def::{ExpressionStoreOwnerId, GenericDefId, HasModule};
use hir_expand::MacroCallId;
use itertools::Itertools;
use sinopia_lower::locate;
use sinopia_source::{Db, attrs, syntax_errors};
use syntax::ast::edit::IndentLevel;
use syntax::{AstNode, NodeOrToken, SyntaxKind, T, ast};

/// The indentation of the item's first line. `None` if a macro wrote the item.
#[salsa::tracked(returns(ref))]
pub(crate) fn indentation(db: &dyn Db, def: GenericDefId) -> Option<String> {
    let source = locate::source(db, def);
    (!source.file_id.is_macro()).then(|| IndentLevel::from_node(&source.value).to_string())
}

/// `None` if the item has no `default` keyword. Otherwise, whether a macro wrote the item.
#[salsa::tracked(returns(copy))]
pub(crate) fn default_keyword(db: &dyn Db, def: GenericDefId) -> Option<bool> {
    let source = locate::source(db, def);
    locate::default_keyword(&source.value).map(|_| source.file_id.is_macro())
}

/// Whether a generic parameter of the item has `#[may_dangle]`.
#[salsa::tracked(returns(copy))]
pub(crate) fn may_dangle(db: &dyn Db, def: GenericDefId) -> bool {
    let params = locate::source(db, def)
        .value
        .children()
        .filter(|it| it.kind() == SyntaxKind::GENERIC_PARAM_LIST);
    params
        .flat_map(|it| it.descendants())
        .any(|it| it.kind() == SyntaxKind::ATTR && it.to_string().contains("may_dangle"))
}

#[salsa::tracked(returns(copy))]
pub(crate) fn is_thread_local(db: &dyn Db, def: GenericDefId) -> bool {
    ast::Static::cast(locate::source(db, def).value)
        .is_some_and(|it| attrs::has(db, def.krate(db), &it, "thread_local"))
}

#[salsa::tracked(returns(copy))]
pub(crate) fn file_has_syntax_errors(db: &dyn Db, def: GenericDefId) -> bool {
    !syntax_errors(db, locate::source(db, def).file_id.original_file(db)).is_empty()
}

/// Whether code that a macro generated has a syntax error, in `def` itself or in a macro call in
/// its `body`. The front end expands macros slightly differently from rustc, so the code may be
/// correct and mean something other than what was parsed.
#[salsa::tracked(returns(copy))]
pub(crate) fn has_unparsed_expansion(
    db: &dyn Db,
    def: GenericDefId,
    body: ExpressionStoreOwnerId,
) -> bool {
    let errors = |call: MacroCallId| call.parse_macro_expansion(db).value.0.errors();
    let source = locate::source(db, def);
    let mut around = source.file_id.macro_file().into_iter().flat_map(errors);
    let mut inside = ExpressionStore::with_source_map(db, body).1.macro_calls();
    around.any(|it| source.value.text_range().contains_range(it.range()))
        || inside.any(|(_, it)| !errors(it).is_empty())
}

/// Whether the item has a `for<'a>` that the front end ignores: one on a closure, or on a trait
/// object without `dyn`.
#[salsa::tracked(returns(copy))]
pub(crate) fn has_ignored_binder(db: &dyn Db, def: GenericDefId) -> bool {
    let mut owners = locate::source(db, def)
        .value
        .descendants()
        .filter_map(|it| (it.kind() == SyntaxKind::FOR_BINDER).then(|| it.parent())?);
    owners.any(|owner| match ast::ForType::cast(owner.clone()) {
        Some(for_type) => matches!(for_type.ty(), Some(ast::Type::PathType(_))),
        None => owner.kind() == SyntaxKind::CLOSURE_EXPR,
    })
}

/// The tokens of a trait's item that an impl repeats when it defines the item: first those before
/// the where clause, then those of the where clause. Whitespace and comments become `" "`.
#[salsa::tracked(returns(ref))]
pub(crate) fn declaration_tokens(db: &dyn Db, def: GenericDefId) -> [Vec<String>; 2] {
    let is_dropped = |kind| match kind {
        SyntaxKind::ATTR | SyntaxKind::TYPE_BOUND_LIST | T![default] => true,
        T![:] => !matches!(def, GenericDefId::ConstId(_)),
        _ => false,
    };
    let parts = locate::source(db, def).value.children_with_tokens();
    let parts = parts.take_while(|it| !matches!(it.kind(), SyntaxKind::BLOCK_EXPR | T![=] | T![;]));
    let parts = parts.skip_while(|it| it.kind().is_trivia()).filter(|it| !is_dropped(it.kind()));
    let (where_clause, head): (Vec<_>, Vec<_>) =
        parts.partition(|it| it.kind() == SyntaxKind::WHERE_CLAUSE);
    [head, where_clause].map(|parts| {
        let tokens = parts.into_iter().flat_map(|part| match part {
            NodeOrToken::Node(node) => {
                node.descendants_with_tokens().filter_map(|it| it.into_token()).collect()
            }
            NodeOrToken::Token(token) => vec![token],
        });
        let words =
            tokens.map(|it| if it.kind().is_trivia() { " ".to_owned() } else { it.to_string() });
        words.dedup_by(|a, b| a == " " && b == " ").collect()
    })
}
