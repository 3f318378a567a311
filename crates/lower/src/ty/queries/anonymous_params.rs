//! Anonymous parameters, which a trait's method may have in edition 2015: `fn f(u8);`.
//!
//! The parser mistakes the type of such a parameter for a pattern. So the signature is rewritten
//! with `_:` before each type, and parsed as a scratch function: one that has the same generic
//! parameters, but is in no file of the crate.

use base_db::EditionedFileId;
use hir_def::signatures::FunctionSignature;
use hir_def::type_ref::TypeRef;
use hir_def::{AssocItemLoc, FunctionId, HasModule, Intern, ItemContainerId, Lookup};
use hir_expand::{HirFileId, InFile};
use itertools::Itertools;
use sinopia_source::{Db, File};
use span::Edition;
use syntax::ast::{self, HasGenericParams, HasModuleItem};
use syntax::{AstNode, SyntaxKind, SyntaxNode, SyntaxToken, T};

use crate::def;

/// If `id` has an anonymous parameter, a scratch function with the intended parameter types.
pub(crate) fn with_names(db: &dyn Db, id: FunctionId) -> Option<FunctionId> {
    let signature = FunctionSignature::of(db, id);
    let container = id.lookup(db).container;
    if !signature.params.iter().any(|it| signature.store[*it] == TypeRef::Error)
        || !matches!(container, ItemContainerId::TraitId(_))
        || id.krate(db).data(db).edition != Edition::Edition2015
    {
        return None;
    }
    let text = rewritten_signature(db, id).as_ref()?;
    let file = EditionedFileId::new(db, File::scratch(db, text).id(db), Edition::Edition2015);
    let parse = file.parse(db);
    let Some(ast::Item::Fn(function)) = parse.tree().items().next() else { return None };
    let file = HirFileId::from(file);
    let id = InFile::new(file, file.ast_id_map(db).ast_id(&function));
    parse.errors().is_empty().then(|| AssocItemLoc { container, id }.intern(db))
}

#[salsa::tracked(returns(ref))]
fn rewritten_signature(db: &dyn Db, id: FunctionId) -> Option<String> {
    let function = ast::Fn::cast(def::source(db, id.into()).value)?;
    let list = function.param_list()?;
    let (open, close) = (list.l_paren_token()?, list.r_paren_token()?);
    let receiver = list.self_param().map(|it| tokens_to_string(&tokens(it.syntax())));
    let start = list.self_param().map_or(open.text_range(), |it| it.syntax().text_range()).end();
    let mut rest = tokens(list.syntax());
    rest.retain(|it| it.text_range().start() >= start && *it != close);
    let params = receiver.into_iter().chain(split_at_commas(&rest).into_iter().map(|param| {
        let name = param.iter().position(|it| it.kind() == T![:]).filter(|it| *it <= 2);
        format!("_: {}", tokens_to_string(&param[name.map_or(0, |it| it + 1)..]))
    }));
    let part =
        |it: Option<&SyntaxNode>| it.map(|it| tokens_to_string(&tokens(it))).unwrap_or_default();
    let generics = part(function.generic_param_list().as_ref().map(AstNode::syntax));
    let bounds = part(function.where_clause().as_ref().map(AstNode::syntax));
    Some(format!("fn named{generics}({}) {bounds};", params.format(", ")))
}

fn tokens(node: &SyntaxNode) -> Vec<SyntaxToken> {
    let tokens = node.descendants_with_tokens().filter_map(|it| it.into_token());
    tokens.filter(|it| !it.kind().is_trivia()).collect()
}

/// Joins `tokens` with spaces, except after `:` and `-`. In a parameter list that it misreads, the
/// parser may leave `::` and `->` as two tokens each.
fn tokens_to_string(tokens: &[SyntaxToken]) -> String {
    let blank = |kind: SyntaxKind| if matches!(kind, T![:] | T![-]) { "" } else { " " };
    tokens.iter().map(|it| format!("{it}{}", blank(it.kind()))).collect()
}

/// Splits `tokens` at the commas outside all brackets.
fn split_at_commas(tokens: &[SyntaxToken]) -> Vec<&[SyntaxToken]> {
    let (mut depth, mut previous) = (0, T![,]);
    let pieces = tokens.split(|token| {
        depth += match token.kind() {
            T![>] if previous == T![-] => 0,
            T!['('] | T!['['] | T![<] => 1,
            T![')'] | T![']'] | T![>] => -1,
            _ => 0,
        };
        previous = token.kind();
        depth == 0 && token.kind() == T![,]
    });
    pieces.filter(|it| !it.is_empty()).collect()
}
