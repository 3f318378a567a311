//! The associated items of traits and impls, with their defaultness and groups.

use base_db::Crate;
use hir_def::nameres::assoc::TraitItems;
use hir_def::nameres::diagnostics::{DefDiagnosticKind, DefDiagnostics};
use hir_def::signatures::ImplSignature;
use hir_def::src::HasSource;
use hir_def::{AssocItemId, HasModule, Lookup};
use hir_expand::name::Name;
use hir_expand::{AstId, HirFileId, InFile, MacroCallId};
use rustc_hash::FxHashMap;
use sinopia_ir::{AssocItem, AssocItems, Defaultness, GroupId, Impl, Owner};
use sinopia_source::groups::GroupMarker;
use sinopia_source::{Db, attrs};
use syntax::{AstNode, SyntaxKind, SyntaxNode, T, TextRange, ast};

use crate::{impl_trait, locate};

#[salsa::tracked(returns(ref))]
pub fn assoc_items(db: &dyn Db, owner: Owner) -> AssocItems {
    let (items, diagnostics, is_partial): (&[(Name, AssocItemId)], &DefDiagnostics, _) = match owner
    {
        Owner::Impl(id @ Impl::Derived(derive)) => {
            let methods = derive.loc(db).trait_.all_methods();
            let of_trait = impl_trait(db, id)
                .into_iter()
                .flat_map(|it| &assoc_items(db, Owner::Trait(it)).list);
            let derived = of_trait
                .filter(|it| methods.iter().any(|method| method.name() == *it.name.symbol()));
            let list = derived
                .map(|it| AssocItem { defaultness: Defaultness::Final, ..it.clone() })
                .collect();
            return AssocItems { list, has_unexpanded_macros: false };
        }
        Owner::Impl(Impl::Written(id)) => {
            let (items, diagnostics) = id.impl_items_with_diagnostics(db);
            (&items.items, diagnostics, ImplSignature::of(db, id).is_default())
        }
        Owner::Trait(id) => {
            let (items, diagnostics) = TraitItems::query_with_diagnostics(db, id);
            (&items.items, diagnostics, false)
        }
    };
    let layout = GroupLayout::of(db, owner);
    let list = items.iter().filter_map(|(name, id)| {
        let source = locate::item_source(db, *id);
        let groups = layout.placement.get(&(source.file_id, source.value.syntax().text_range()));
        let groups = groups.cloned().unwrap_or_default();
        if groups.iter().any(|it| !layout.groups[it.0].is_enabled) {
            return None;
        }
        let defaultness = match owner {
            Owner::Trait(_) if !has_value(&source.value) => Defaultness::Required,
            Owner::Impl(_)
                if !is_partial
                    && groups.is_empty()
                    && locate::default_keyword(source.value.syntax()).is_none() =>
            {
                Defaultness::Final
            }
            _ => Defaultness::Default,
        };
        Some(AssocItem { name: name.clone(), id: *id, defaultness, groups })
    });
    let is_open = layout.has_broken_macro
        || diagnostics
            .iter()
            .any(|it| !matches!(it.kind, DefDiagnosticKind::UnconfiguredCode { .. }));
    let mut list: Vec<_> = list.collect();
    list.shrink_to_fit();
    AssocItems { list, has_unexpanded_macros: is_open }
}

fn has_value(item: &ast::AssocItem) -> bool {
    match item {
        ast::AssocItem::Fn(it) => it.body().is_some(),
        ast::AssocItem::Const(it) => it.body().is_some(),
        ast::AssocItem::TypeAlias(it) => it.ty().is_some(),
        ast::AssocItem::MacroCall(_) => false,
    }
}

/// How a group is written.
#[derive(Debug)]
pub struct GroupSyntax {
    /// What is left of its `default {`.
    pub mark: InFile<SyntaxNode>,
    pub attrs: Vec<ast::Attr>,
    is_enabled: bool,
}

/// The groups in the body of a trait or an impl, macro expansions included.
#[derive(Debug, Default)]
pub struct GroupLayout {
    /// By [`GroupId`].
    pub groups: Vec<GroupSyntax>,
    placement: FxHashMap<(HirFileId, TextRange), Vec<GroupId>>,
    has_broken_macro: bool,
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
        let mut walk = Walk { db, krate, calls, open: Vec::new(), layout: GroupLayout::default() };
        if let Some(items) = &list.value {
            walk.items(list.file_id, items.syntax());
        }
        walk.layout
    }
}

struct Walk<'a> {
    db: &'a dyn Db,
    krate: Crate,
    calls: &'a [(AstId<ast::Item>, MacroCallId)],
    open: Vec<GroupId>,
    layout: GroupLayout,
}

impl Walk<'_> {
    fn items(&mut self, file: HirFileId, list: &SyntaxNode) {
        // The parser leaves the attributes of a group loose, before its mark.
        let mut loose = Vec::new();
        for node in list.children() {
            if let Some(attr) = ast::Attr::cast(node.clone()) {
                loose.extend(attr.excl_token().is_none().then_some(attr));
                continue;
            }
            let attrs = std::mem::take(&mut loose);
            match GroupMarker::of(&node) {
                Some(GroupMarker::Open) => {
                    self.open.push(GroupId(self.layout.groups.len()));
                    let is_enabled = attrs::is_enabled(self.db, self.krate, attrs.iter().cloned());
                    self.layout.groups.push(GroupSyntax {
                        mark: InFile::new(file, node),
                        attrs,
                        is_enabled,
                    });
                }
                Some(GroupMarker::Close) => _ = self.open.pop(),
                None if node.kind() == SyntaxKind::ERROR => {
                    self.layout.has_broken_macro |=
                        node.first_token().is_none_or(|it| it.kind() != T![;]);
                }
                None => self.item(file, &node),
            }
        }
    }

    fn item(&mut self, file: HirFileId, node: &SyntaxNode) {
        let is_here =
            |id: &AstId<ast::Item>| id.file_id == file && id.to_range(self.db) == node.text_range();
        if let Some(&(_, call)) = self.calls.iter().rev().find(|(id, _)| is_here(id)) {
            let expansion = call.parse_macro_expansion(self.db);
            self.layout.has_broken_macro |= expansion.err.is_some();
            self.items(call.into(), &expansion.value.0.syntax_node());
        } else if !self.open.is_empty() {
            self.layout.placement.insert((file, node.text_range()), self.open.clone());
        }
    }
}
