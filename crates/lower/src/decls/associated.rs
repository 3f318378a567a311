//! The associated items of traits and impls, with their defaultness and groups.

use hir_def::AssocItemId;
use hir_def::nameres::assoc::TraitItems;
use hir_def::nameres::diagnostics::{DefDiagnosticKind, DefDiagnostics};
use hir_def::signatures::ImplSignature;
use hir_expand::name::Name;
use sinopia_ir::{AssocItem, AssocItems, Defaultness, Impl, Owner};
use sinopia_source::Db;
use syntax::{AstNode, ast};

use super::GroupLayout;
use crate::def;
use crate::resolve::impl_trait;

/// The items that `owner` declares, except those that a `cfg` disables. A derived impl has no items
/// of its own, so this lists the trait's declarations of the methods that it implements.
#[salsa::tracked(returns(ref))]
pub fn assoc_items(db: &dyn Db, owner: Owner) -> AssocItems {
    let (items, diagnostics, is_default_impl): (&[(Name, AssocItemId)], &DefDiagnostics, _) =
        match owner {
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
        let source = def::item_source(db, *id);
        let groups =
            layout.groups_of_item.get(&(source.file_id, source.value.syntax().text_range()));
        let groups = groups.cloned().unwrap_or_default();
        if groups.iter().any(|it| !layout.groups[it.0].is_enabled) {
            return None;
        }
        let defaultness = match owner {
            Owner::Trait(_) if !has_value(&source.value) => Defaultness::Required,
            Owner::Impl(_)
                if !is_default_impl
                    && groups.is_empty()
                    && def::default_keyword(source.value.syntax()).is_none() =>
            {
                Defaultness::Final
            }
            _ => Defaultness::Default,
        };
        Some(AssocItem { name: name.clone(), id: *id, defaultness, groups })
    });
    let has_unexpanded_macros = layout.has_unexpanded_macros
        || diagnostics
            .iter()
            .any(|it| !matches!(it.kind, DefDiagnosticKind::UnconfiguredCode { .. }));
    let mut list: Vec<_> = list.collect();
    list.shrink_to_fit();
    AssocItems { list, has_unexpanded_macros }
}

/// Whether the item has a body, or for a type, a right-hand side.
fn has_value(item: &ast::AssocItem) -> bool {
    match item {
        ast::AssocItem::Fn(function) => function.body().is_some(),
        ast::AssocItem::Const(constant) => constant.body().is_some(),
        ast::AssocItem::TypeAlias(alias) => alias.ty().is_some(),
        ast::AssocItem::MacroCall(_) => false,
    }
}
