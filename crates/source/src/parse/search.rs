//! A fast search in a syntax tree.

use syntax::{SyntaxKind, SyntaxNode};

/// Whether any node below `root` has a kind that `wanted` accepts. This is many times faster than
/// `SyntaxNode::descendants`, which allocates for each node.
pub fn has_descendant(root: &SyntaxNode, wanted: impl Fn(SyntaxKind) -> bool) -> bool {
    let green = root.green();
    let mut pending = vec![green.children()];
    while let Some(children) = pending.last_mut() {
        match children.find_map(|it| it.into_node()) {
            Some(node) if wanted(node.kind().0.into()) => return true,
            Some(node) => pending.push(node.children()),
            None => _ = pending.pop(),
        }
    }
    false
}
