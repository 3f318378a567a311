//! The generic parameters and variables that are declared in an item, or in the items around it.

use hir_def::GenericDefId;
use sinopia_lower::locate;
use sinopia_source::Db;
use syntax::SyntaxKind::*;
use syntax::{AstNode, SyntaxNode, WalkEvent, ast};

/// The descendants of `item`, without the items nested in it.
pub(crate) fn own_nodes(item: &SyntaxNode) -> impl Iterator<Item = SyntaxNode> + use<> {
    let (mut walk, item) = (item.preorder(), item.clone());
    std::iter::from_fn(move || {
        loop {
            match walk.next()? {
                WalkEvent::Enter(node) if node != item && ast::Item::can_cast(node.kind()) => {
                    walk.skip_subtree()
                }
                WalkEvent::Enter(node) => return Some(node),
                WalkEvent::Leave(_) => {}
            }
        }
    })
}

/// The names of the generic parameters that `item` declares.
pub(crate) fn param_names(item: &SyntaxNode) -> impl Iterator<Item = SyntaxNode> + use<> {
    let params =
        item.children().filter(|it| it.kind() == GENERIC_PARAM_LIST).flat_map(|it| it.children());
    // Skips a parameter that has an attribute, since `cfg` may remove it.
    params.filter_map(|it| it.first_child().filter(|it| matches!(it.kind(), NAME | LIFETIME)))
}

/// Whether `name` is a generic parameter, or the `Self`, of an item in whose body `def` is nested.
/// `def` cannot use such a parameter.
pub(crate) fn is_outer_param(db: &dyn Db, def: GenericDefId, name: &str) -> bool {
    let declares = |item: SyntaxNode| {
        (name == "Self" && matches!(item.kind(), IMPL | TRAIT))
            || param_names(&item).any(|it| it.text() == name)
    };
    locate::source(db, def).value.ancestors().skip_while(|it| it.kind() != BLOCK_EXPR).any(declares)
}

/// Whether a function around `def` has a variable called `name`.
pub(crate) fn is_outer_variable(db: &dyn Db, def: GenericDefId, name: &str) -> bool {
    let item = locate::source(db, def).value;
    item.ancestors().skip(1).filter(|it| it.kind() == FN).any(|it| has_variable(&it, name))
}

/// Whether a pattern in `item` binds a variable called `name`.
pub(crate) fn has_variable(item: &SyntaxNode, name: &str) -> bool {
    let patterns = own_nodes(item).filter(|it| it.kind() == IDENT_PAT);
    patterns.flat_map(|it| it.children()).any(|it| it.kind() == NAME && it.text() == name)
}
