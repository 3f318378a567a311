//! Finds the `default { }` groups in the body of a trait or an impl.

use base_db::Crate;
use hir_def::src::HasSource;
use hir_def::{HasModule, Lookup};
use hir_expand::{AstId, HirFileId, InFile, MacroCallId};
use rustc_hash::FxHashMap;
use sinopia_ir::{GroupId, Impl, Owner};
use sinopia_source::groups::GroupMarker;
use sinopia_source::{Db, attrs};
use syntax::{AstNode, SyntaxKind, SyntaxNode, T, TextRange, ast};

/// The syntax of one group.
#[derive(Debug)]
pub struct GroupSyntax {
    /// The marker or the macro call that replaced its `default {` before parsing.
    pub marker: InFile<SyntaxNode>,
    pub attrs: Vec<ast::Attr>,
    /// Whether its own `cfg` attributes keep it.
    pub is_enabled: bool,
}

/// The groups in the body of a trait or an impl, macro expansions included.
#[derive(Debug, Default)]
pub struct GroupLayout {
    /// Indexed by [`GroupId`].
    pub groups: Vec<GroupSyntax>,
    /// The groups that enclose each item, outermost first. An item outside all groups has no entry.
    pub(super) groups_of_item: FxHashMap<(HirFileId, TextRange), Vec<GroupId>>,
    pub(super) has_unexpanded_macros: bool,
}

impl GroupLayout {
    pub fn of(db: &dyn Db, owner: Owner) -> GroupLayout {
        let (list, calls, krate) = match owner {
            Owner::Impl(Impl::Derived(_)) => return GroupLayout::default(),
            Owner::Impl(Impl::Written(id)) => (
                id.lookup(db).source(db).map(|it| it.assoc_item_list()),
                &id.impl_items(db).macro_calls,
                id.krate(db),
            ),
            Owner::Trait(id) => (
                id.lookup(db).source(db).map(|it| it.assoc_item_list()),
                &id.trait_items(db).macro_calls,
                id.krate(db),
            ),
        };
        let mut collector = GroupCollector {
            db,
            krate,
            calls,
            open_groups: Vec::new(),
            layout: GroupLayout::default(),
        };
        if let Some(items) = &list.value {
            collector.visit_items(list.file_id, items.syntax());
        }
        collector.layout
    }
}

struct GroupCollector<'a> {
    db: &'a dyn Db,
    krate: Crate,
    calls: &'a [(AstId<ast::Item>, MacroCallId)],
    /// The groups that enclose the current position, outermost first.
    open_groups: Vec<GroupId>,
    layout: GroupLayout,
}

impl GroupCollector<'_> {
    fn visit_items(&mut self, file: HirFileId, list: &SyntaxNode) {
        // The parser does not attach a group's attributes to its marker. They are the siblings
        // before it.
        let mut pending_attrs = Vec::new();
        for node in list.children() {
            if let Some(attr) = ast::Attr::cast(node.clone()) {
                pending_attrs.extend(attr.excl_token().is_none().then_some(attr));
                continue;
            }
            let attrs = std::mem::take(&mut pending_attrs);
            match GroupMarker::of(&node) {
                Some(GroupMarker::Open) => self.open_group(InFile::new(file, node), attrs),
                Some(GroupMarker::Call) => {
                    let attrs = node.children().filter_map(ast::Attr::cast).collect();
                    self.open_group(InFile::new(file, node.clone()), attrs);
                    self.visit_item(file, &node);
                    self.open_groups.pop();
                }
                Some(GroupMarker::Close) => _ = self.open_groups.pop(),
                None if node.kind() == SyntaxKind::ERROR => {
                    self.layout.has_unexpanded_macros |=
                        node.first_token().is_none_or(|it| it.kind() != T![;]);
                }
                None => self.visit_item(file, &node),
            }
        }
    }

    fn open_group(&mut self, marker: InFile<SyntaxNode>, attrs: Vec<ast::Attr>) {
        self.open_groups.push(GroupId(self.layout.groups.len()));
        let is_enabled = attrs::is_enabled(self.db, self.krate, attrs.iter().cloned());
        self.layout.groups.push(GroupSyntax { marker, attrs, is_enabled });
    }

    fn visit_item(&mut self, file: HirFileId, node: &SyntaxNode) {
        let is_this_call =
            |id: &AstId<ast::Item>| id.file_id == file && id.to_range(self.db) == node.text_range();
        if let Some(&(_, call)) = self.calls.iter().rev().find(|(id, _)| is_this_call(id)) {
            let expansion = call.parse_macro_expansion(self.db);
            self.layout.has_unexpanded_macros |= expansion.err.is_some();
            self.visit_items(call.into(), &expansion.value.0.syntax_node());
        } else if !self.open_groups.is_empty() {
            self.layout.groups_of_item.insert((file, node.text_range()), self.open_groups.clone());
        }
    }
}
