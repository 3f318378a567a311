//! What may not stand where it does, as far as syntax alone can tell.

mod declarations;
mod types;

use hir_def::{GenericDefId, HasModule};
use hir_expand::HirFileId;
use sinopia_lower::locate;
use sinopia_source::{Db, Span, attrs, has_descendant};
use syntax::SyntaxKind::*;
use syntax::ast;
use syntax::{AstNode, SyntaxNode, WalkEvent};

use crate::{Diagnostic, Site};

pub(crate) fn check(db: &dyn Db, items: &[GenericDefId]) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for &def in items {
        let source = locate::source(db, def);
        let mut item =
            Item { db, def, file: source.file_id, node: source.value, found: &mut found };
        item.params();
        item.definition();
        item.function();
        item.members();
        let may_be_misplaced = |kind| matches!(kind, IMPL_TRAIT_TYPE | TYPE_BOUND);
        if has_descendant(&item.node, may_be_misplaced) {
            own_nodes(&item.node).for_each(|it| item.ty(&it));
        }
    }
    found
}

/// The nodes of an item, without those of the items in it.
fn own_nodes(item: &SyntaxNode) -> impl Iterator<Item = SyntaxNode> + use<> {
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

/// The names in the `<..>` of an item.
fn param_names(item: &SyntaxNode) -> impl Iterator<Item = SyntaxNode> + use<> {
    let params =
        item.children().filter(|it| it.kind() == GENERIC_PARAM_LIST).flat_map(|it| it.children());
    // One with an attribute may be configured away.
    params.filter_map(|it| it.first_child().filter(|it| matches!(it.kind(), NAME | LIFETIME)))
}

/// Whether an item around `def`, whose parameters it cannot see, has one called `name`.
pub(crate) fn is_outer_param(db: &dyn Db, def: GenericDefId, name: &str) -> bool {
    let declares = |it: SyntaxNode| {
        (name == "Self" && matches!(it.kind(), IMPL | TRAIT))
            || param_names(&it).any(|it| it.text() == name)
    };
    locate::source(db, def).value.ancestors().skip_while(|it| it.kind() != BLOCK_EXPR).any(declares)
}

/// Whether a function around `def` has a variable called `name`.
pub(crate) fn is_outer_variable(db: &dyn Db, def: GenericDefId, name: &str) -> bool {
    let item = locate::source(db, def).value;
    item.ancestors().skip(1).filter(|it| it.kind() == FN).any(|it| has_variable(&it, name))
}

pub(crate) fn has_variable(item: &SyntaxNode, name: &str) -> bool {
    let patterns = own_nodes(item).filter(|it| it.kind() == IDENT_PAT);
    patterns.flat_map(|it| it.children()).any(|it| it.kind() == NAME && it.text() == name)
}

struct Item<'a> {
    db: &'a dyn Db,
    def: GenericDefId,
    file: HirFileId,
    node: SyntaxNode,
    found: &'a mut Vec<Diagnostic>,
}

impl Item<'_> {
    fn report(&mut self, code: &'static str, node: &SyntaxNode, message: impl Into<String>) {
        self.found.push(Diagnostic::error(
            code,
            Site::Span(Span::of_node(self.db, self.file, node)),
            message,
        ));
    }

    /// The trait or impl that the item is written in.
    fn container(&self) -> Option<SyntaxNode> {
        self.node.parent().filter(|it| it.kind() == ASSOC_ITEM_LIST)?.parent()
    }

    fn reject(&mut self, node: &SyntaxNode, message: impl Into<String>) {
        let site = Site::Span(Span::of_node(self.db, self.file, node));
        self.found.push(Diagnostic::uncoded(site, message));
    }

    fn is_enabled(&self, node: &SyntaxNode) -> bool {
        attrs::is_enabled(
            self.db,
            self.def.krate(self.db),
            node.children().filter_map(ast::Attr::cast),
        )
    }
}
