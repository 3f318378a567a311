//! Small helpers over syntax trees.

use hir_expand::{HirFileId, InFile, MacroCallId};
use sinopia_source::Db;
use syntax::{AstNode, SyntaxKind, SyntaxNode, SyntaxToken, ast};

/// The tokens of `node`, without whitespace and comments.
pub(crate) fn tokens(node: &SyntaxNode) -> impl Iterator<Item = SyntaxToken> + use<> {
    let all = node.descendants_with_tokens().filter_map(|it| it.into_token());
    all.filter(|it| !it.kind().is_trivia())
}

/// The last token of `node`. In an expansion, a node may end in whitespace, which this skips.
pub(crate) fn last_token(node: &SyntaxNode) -> Option<SyntaxToken> {
    node.last_token().and_then(|it| if it.kind().is_trivia() { previous(&it) } else { Some(it) })
}

/// The token before `token`, without whitespace and comments.
pub(crate) fn previous(token: &SyntaxToken) -> Option<SyntaxToken> {
    std::iter::successors(token.prev_token(), SyntaxToken::prev_token)
        .find(|it| !it.kind().is_trivia())
}

/// The token after `token`, without whitespace and comments.
pub(crate) fn next(token: &SyntaxToken) -> Option<SyntaxToken> {
    std::iter::successors(token.next_token(), SyntaxToken::next_token)
        .find(|it| !it.kind().is_trivia())
}

/// The first token of `item` after its attributes and documentation.
pub(crate) fn header_start(item: &SyntaxNode) -> Option<SyntaxToken> {
    let mut parts = item.children_with_tokens();
    let first = parts.find(|it| !it.kind().is_trivia() && it.kind() != SyntaxKind::ATTR)?;
    first.as_token().cloned().or_else(|| first.as_node()?.first_token())
}

/// The first word in `attr`, such as `cfg` or `rustfmt`.
pub(crate) fn attr_name(attr: &ast::Attr) -> String {
    let name = tokens(attr.syntax()).find(|it| !it.kind().is_punct());
    name.map_or_else(String::new, |it| it.text().to_owned())
}

/// The attributes of `node` that have one of the `names`.
pub(crate) fn attrs_named(node: &SyntaxNode, names: &[&str]) -> Vec<ast::Attr> {
    let attrs = node.children().filter_map(ast::Attr::cast);
    attrs.filter(|it| names.contains(&attr_name(it).as_str())).collect()
}

/// In how many macro calls `file` is nested.
pub(super) fn expansion_level(db: &dyn Db, file: HirFileId) -> u32 {
    file.macro_file().map_or(0, |it| it.expansion_level(db))
}

/// The macro call whose definition wrote `token`. `None` if it was written outside any macro's
/// definition.
pub(crate) fn author(db: &dyn Db, file: HirFileId, token: &SyntaxToken) -> Option<MacroCallId> {
    let span = file.macro_file()?.expansion_span_map(db).span_at(token.text_range().start());
    span.ctx.outer_expn(db).map(Into::into)
}

/// The file that `call` includes, if it is an `include!` of a literal path.
pub(crate) fn included_file(db: &dyn Db, call: MacroCallId) -> Option<HirFileId> {
    let file = call.loc(db).include_file_id(db, call)?;
    let arguments = ast::MacroCall::cast(call.call_node(db).value)?.token_tree()?;
    (tokens(arguments.syntax()).nth(1)?.kind() == SyntaxKind::STRING).then(|| file.into())
}

/// Whether a macro of the standard library wrote `node`. Such a macro cannot be expanded as text,
/// because it uses unstable items.
pub(crate) fn is_written_by_std(db: &dyn Db, node: &InFile<SyntaxNode>) -> bool {
    let call = node.value.first_token().and_then(|it| author(db, node.file_id, &it));
    call.is_some_and(|it| it.loc(db).def.krate.data(db).origin.is_lang())
}
