//! What a trait or an impl contains besides its associated items: groups, and items of other kinds.

use hir_def::signatures::ImplSignature;
use hir_def::{GenericDefId, HasModule};
use hir_expand::{HirFileId, InFile};
use sinopia_ir::{Impl, Owner};
use sinopia_lower::GroupLayout;
use sinopia_source::groups::GroupMarker;
use sinopia_source::{Span, attrs};
use syntax::SyntaxKind::*;
use syntax::{AstNode, SyntaxNode, TextRange, ast};

use super::AstValidator;
use crate::diagnostic::{Diagnostic, Site};

/// The attributes that mean something on a group, apart from those of tools.
const GROUP_ATTRIBUTES: [&str; 7] = ["cfg", "doc", "allow", "expect", "warn", "deny", "forbid"];

impl AstValidator<'_> {
    pub(super) fn check_members(&mut self) {
        let db = self.db;
        let (owner, calls) = match self.def {
            GenericDefId::TraitId(id) => (Owner::Trait(id), &id.trait_items(db).macro_calls),
            GenericDefId::ImplId(id) => {
                (Owner::Impl(Impl::Written(id)), &id.impl_items(db).macro_calls)
            }
            _ => return,
        };
        let written = self.node.children().find(|it| it.kind() == ASSOC_ITEM_LIST);
        let written = written.map(|it| InFile::new(self.file, it));
        let expansions = calls.iter().map(|(_, call)| HirFileId::from(*call));
        let expansions = expansions.map(|it| InFile::new(it, it.parse_or_expand(db)));
        let mut has_groups = false;
        for list in written.into_iter().chain(expansions) {
            for node in list.value.children() {
                has_groups |= GroupMarker::of(&node).is_some();
                self.check_member(list.file_id, &node);
            }
        }
        if has_groups {
            self.check_groups(owner);
        }
    }

    fn check_member(&mut self, file: HirFileId, node: &SyntaxNode) {
        let is_dangling = || {
            let next = node.next_sibling().and_then(|it| GroupMarker::of(&it));
            node.kind() == ATTR && next == Some(GroupMarker::Close)
        };
        let is_misplaced =
            ast::Item::can_cast(node.kind()) && !ast::AssocItem::can_cast(node.kind());
        let is_unnamed =
            ast::Const::cast(node.clone()).is_some_and(|it| it.underscore_token().is_some());
        let message = if is_misplaced && self.is_enabled(node) {
            "a trait or an impl may contain only functions, consts and types"
        } else if is_unnamed && self.is_enabled(node) {
            "an associated const needs a name"
        } else if is_dangling() {
            "expected an item after this attribute"
        } else {
            return;
        };
        // The parser counts the comments before an item as a part of it.
        let parts = node.children_with_tokens().filter(|it| !it.kind().is_trivia());
        let range = parts.map(|it| it.text_range()).reduce(TextRange::cover);
        let span = Span::of_range(self.db, file, range.unwrap_or(node.text_range()));
        self.forbid(Diagnostic::uncoded(Site::Span(span), message));
    }

    fn check_groups(&mut self, owner: Owner) {
        let db = self.db;
        let is_inherent = matches!(self.def, GenericDefId::ImplId(id)
            if ImplSignature::of(db, id).target_trait.is_none());
        for group in GroupLayout::of(db, owner).groups.into_iter().filter(|it| it.is_enabled) {
            if is_inherent {
                let site = Site::Span(Span::of_group_keyword(db, group.marker.as_ref()));
                let message = "a default group is only allowed in a trait or a trait impl";
                self.forbid(Diagnostic::uncoded(site, message));
            }
            for meta in attrs::active(db, self.def.krate(db), group.attrs.into_iter()) {
                if let Some(name) = meta.simple_name()
                    && !GROUP_ATTRIBUTES.contains(&name.as_str())
                {
                    let site = Site::Span(Span::of_node(db, group.marker.file_id, meta.syntax()));
                    let message = format!("`#[{name}]` has no effect on a default group");
                    self.forbid(Diagnostic::uncoded(site, message).help("put it on the members"));
                }
            }
        }
    }
}
