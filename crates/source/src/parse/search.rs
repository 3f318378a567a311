//! A quick look into a syntax tree.

use syntax::{SyntaxKind, SyntaxNode};

/// Whether a node below `root` is of a kind that is `wanted`. Unlike a walk over its descendants,
/// this allocates nothing for each node, and is many times as fast.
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
