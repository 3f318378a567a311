//! Syntax that parses, but is not allowed where it is written.
//!
//! - `declarations` checks an item's generic parameters, qualifiers, body, fields and variants.
//! - `types` checks the types and bounds in it.

mod declarations;
mod types;

use hir_def::{GenericDefId, HasModule};
use hir_expand::HirFileId;
use sinopia_lower::locate;
use sinopia_source::{Db, Span, attrs, has_descendant};
use syntax::SyntaxKind::*;
use syntax::{AstNode, SyntaxNode, ast};

use crate::diagnostic::{Diagnostic, Site};
use crate::item_syntax::declared_names::own_nodes;

pub(crate) fn check(db: &dyn Db, items: &[GenericDefId]) -> Vec<Diagnostic> {
    let mut diagnostics = Vec::new();
    for &def in items {
        let source = locate::source(db, def);
        let mut item = AstValidator {
            db,
            def,
            file: source.file_id,
            node: source.value,
            diagnostics: &mut diagnostics,
        };
        item.check_generic_params();
        item.check_qualifiers_and_body();
        item.check_bodiless_fn();
        item.check_duplicate_members();
        let may_be_misplaced = |kind| matches!(kind, IMPL_TRAIT_TYPE | TYPE_BOUND);
        if has_descendant(&item.node, may_be_misplaced) {
            own_nodes(&item.node).for_each(|it| item.check_type(&it));
        }
    }
    diagnostics
}

/// Checks the syntax of one item.
struct AstValidator<'a> {
    db: &'a dyn Db,
    def: GenericDefId,
    file: HirFileId,
    node: SyntaxNode,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl AstValidator<'_> {
    fn report(&mut self, code: &'static str, node: &SyntaxNode, message: impl Into<String>) {
        self.diagnostics.push(Diagnostic::error(
            code,
            Site::Span(Span::of_node(self.db, self.file, node)),
            message,
        ));
    }

    /// The trait or impl that the item is written in.
    fn container(&self) -> Option<SyntaxNode> {
        self.node.parent().filter(|it| it.kind() == ASSOC_ITEM_LIST)?.parent()
    }

    fn report_uncoded(&mut self, node: &SyntaxNode, message: impl Into<String>) {
        let site = Site::Span(Span::of_node(self.db, self.file, node));
        self.diagnostics.push(Diagnostic::uncoded(site, message));
    }

    /// Whether the `cfg` attributes of `node` keep it.
    fn is_enabled(&self, node: &SyntaxNode) -> bool {
        attrs::is_enabled(
            self.db,
            self.def.krate(self.db),
            node.children().filter_map(ast::Attr::cast),
        )
    }
}
