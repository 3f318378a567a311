//! Finds the paths that a module writes.

use syntax::ast::{self, HasName, HasVisibility};
use syntax::{AstNode, NodeOrToken, SyntaxElement, SyntaxKind, SyntaxToken, T};

use super::modules::Module;

/// The segments of a path, without generic arguments. A glob ends in `*`.
pub(super) type Segments = Vec<SyntaxToken>;

/// One leaf of a `use` tree.
pub(super) struct Import {
    pub(super) path: Segments,
    /// The name that it brings into scope, or `*`.
    pub(super) name: String,
    /// Whether it has a visibility, such as `pub` or `pub(crate)`.
    pub(super) is_reexport: bool,
}

pub(super) fn imports(module: &Module) -> impl Iterator<Item = Import> {
    module.nodes::<ast::UseTree>().filter(|it| it.use_tree_list().is_none()).filter_map(|leaf| {
        let trees: Vec<_> = leaf.syntax().ancestors().filter_map(ast::UseTree::cast).collect();
        let prefixes = trees.iter().rev().filter_map(ast::UseTree::path);
        let mut path: Segments = prefixes.flat_map(|it| segments(&it)).collect();
        path.extend(leaf.star_token());
        path.pop_if(|it| it.kind() == T![self]);
        let name = match leaf.rename() {
            Some(rename) => rename.name().map_or("_".to_owned(), |it| it.to_string()),
            None => path.last()?.to_string(),
        };
        let item = leaf.syntax().ancestors().find_map(ast::Use::cast)?;
        Some(Import { path, name, is_reexport: item.visibility().is_some() })
    })
}

/// The paths outside `use` items, including those in macros and in the arguments of attributes.
pub(super) fn inline_paths(module: &Module) -> Vec<Segments> {
    let is_in_use =
        |path: &ast::Path| path.syntax().ancestors().any(|it| ast::Use::can_cast(it.kind()));
    let whole =
        module.nodes::<ast::Path>().filter(|it| it.parent_path().is_none() && !is_in_use(it));
    let mut paths: Vec<_> = whole.map(|it| segments(&it)).collect();
    for tree in module.nodes::<ast::TokenTree>() {
        if !tree.syntax().parent().is_some_and(|it| ast::TokenTree::can_cast(it.kind())) {
            scan_token_tree(tree.syntax(), &[], &mut paths);
        }
    }
    paths
}

fn segments(path: &ast::Path) -> Segments {
    path.segments().map_while(|it| it.name_ref()?.syntax().first_token()).collect()
}

/// Collects what looks like a path among unparsed tokens. In the braces of `a::{b, c}`, the
/// `prefix` is `a`.
fn scan_token_tree(tree: &syntax::SyntaxNode, prefix: &[SyntaxToken], paths: &mut Vec<Segments>) {
    let elements: Vec<_> =
        tree.children_with_tokens().filter(|it| !it.kind().is_trivia()).collect();
    let mut path = prefix.to_vec();
    for (index, element) in elements.iter().enumerate() {
        let (before, after) = (&elements[..index], &elements[index + 1..]);
        let continues = is_separator(before.iter().rev());
        match element {
            NodeOrToken::Node(inner) => {
                scan_token_tree(inner, if continues { &path } else { &[] }, paths);
            }
            NodeOrToken::Token(token) if is_segment(token.kind()) => {
                if !continues {
                    path = prefix.to_vec();
                }
                path.push(token.clone());
                let is_member = before.last().is_some_and(|it| matches!(it.kind(), T![.] | T![$]));
                let is_label = after.first().is_some_and(|it| it.kind() == T![:]);
                // In `f::<T>`, the path ends before the `<`.
                let has_arguments = after.get(2).is_some_and(|it| it.kind() == T![<]);
                let ends =
                    if is_separator(after.iter()) { has_arguments } else { !is_label || continues };
                if ends && !is_member {
                    paths.push(path.clone());
                }
            }
            NodeOrToken::Token(token) if token.kind() != T![:] => path = prefix.to_vec(),
            NodeOrToken::Token(_) => {}
        }
    }
}

/// Whether `elements` start with `::`, which is two tokens in a token tree.
fn is_separator<'a>(elements: impl Iterator<Item = &'a SyntaxElement>) -> bool {
    elements.take(2).map(SyntaxElement::kind).eq([T![:], T![:]])
}

fn is_segment(kind: SyntaxKind) -> bool {
    matches!(kind, T![ident] | T![crate] | T![super] | T![self])
}
