//! What may not stand where it does, as far as syntax alone can tell.

use hir_def::{GenericDefId, HasModule};
use hir_expand::HirFileId;
use itertools::Itertools;
use sinopia_lower::locate;
use sinopia_source::{Db, Span, has_descendant};
use syntax::SyntaxKind::{self, *};
use syntax::ast::{self, HasName};
use syntax::{AstNode, SyntaxNode, T, WalkEvent};

use crate::{Diagnostic, Site};

pub(crate) fn check(db: &dyn Db, items: &[GenericDefId]) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for &def in items {
        let source = locate::source(db, def);
        let mut item =
            Item { db, def, file: source.file_id, node: source.value, found: &mut found };
        item.params();
        item.definition();
        let may_be_misplaced = |kind| match kind {
            REF_TYPE => elides_no_lifetime(&item.node),
            _ => matches!(kind, IMPL_TRAIT_TYPE | DYN_TRAIT_TYPE),
        };
        if has_descendant(&item.node, may_be_misplaced) {
            own_nodes(&item.node).for_each(|it| item.ty(&it));
        }
    }
    found
}

fn elides_no_lifetime(item: &SyntaxNode) -> bool {
    matches!(item.kind(), STRUCT | ENUM | UNION | TYPE_ALIAS)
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

    fn params(&mut self) {
        let own: Vec<_> = param_names(&self.node).collect();
        // Hygiene may tell apart the names that a macro writes.
        if own.is_empty() || self.file.is_macro() {
            return;
        }
        let outer: Vec<_> = self.container().iter().flat_map(param_names).collect();
        let repeated = outer.iter().chain(&own).duplicates_by(ToString::to_string);
        for name in repeated.filter(|it| own.contains(it)) {
            let is_shadow = name.kind() == LIFETIME
                && own.iter().filter(|it| it.text() == name.text()).count() == 1;
            self.report(
                if is_shadow { "E0496" } else { "E0403" },
                name,
                format!("the name `{name}` is already used for a generic parameter"),
            );
        }
    }

    fn definition(&mut self) {
        let has = |kind: SyntaxKind| self.node.children_with_tokens().any(|it| it.kind() == kind);
        let Some(container) = self.container() else { return };
        let (site, in_impl) = (Site::Header(self.def), ast::Impl::cast(container));
        let is_of_trait = || in_impl.as_ref().is_none_or(|it| it.trait_().is_some());
        let is_std = || self.def.krate(self.db).data(self.db).origin.is_lang();
        if self.node.kind() == FN && has(T![const]) && is_of_trait() {
            self.found.push(Diagnostic::error(
                "E0379",
                site,
                "functions in traits and their impls cannot be declared const",
            ));
        }
        if in_impl.is_some() && !has(T![=]) && !has(BLOCK_EXPR) && !is_std() {
            let name = ast::AnyHasName::cast(self.node.clone())
                .and_then(|it| it.name())
                .map(|it| it.to_string());
            self.found.push(Diagnostic::uncoded(
                site,
                format!("`{}` is in an impl, and so needs a definition", name.unwrap_or_default()),
            ));
        }
    }

    fn ty(&mut self, node: &SyntaxNode) {
        let around = || node.ancestors().skip(1).take_while(|it| *it != self.node);
        let is_function_type = |it: &SyntaxNode| {
            it.kind() == FN_PTR_TYPE || it.children().any(|it| it.kind() == PARENTHESIZED_ARG_LIST)
        };
        let in_expression = || around().any(|it| ast::Expr::can_cast(it.kind()));
        match node.kind() {
            // In an alias it is unstable, and not misplaced.
            IMPL_TRAIT_TYPE if self.node.kind() != TYPE_ALIAS => {
                let in_signature =
                    around().last().is_some_and(|it| matches!(it.kind(), PARAM_LIST | RET_TYPE));
                if !in_signature
                    || around().any(|it| matches!(it.kind(), FN_PTR_TYPE | PARENTHESIZED_ARG_LIST))
                {
                    self.report("E0562", node, "`impl Trait` is only allowed among the arguments and in the return type of a function");
                }
            }
            DYN_TRAIT_TYPE => {
                let bounds = node
                    .children()
                    .flat_map(|it| it.children())
                    .filter(|it| it.first_child().is_some_and(|it| it.kind() == LIFETIME));
                bounds.skip(1).for_each(|it| {
                    self.report("E0226", &it, "a trait object may have only one lifetime bound")
                });
            }
            REF_TYPE
                if elides_no_lifetime(&self.node)
                    && node.children().all(|it| it.kind() != LIFETIME)
                    && !around().any(|it| is_function_type(&it))
                    && !in_expression() =>
            {
                let is_associated = self.container().is_some();
                self.report(
                    if is_associated { "E0637" } else { "E0106" },
                    node,
                    "missing lifetime specifier",
                );
            }
            _ => {}
        }
    }
}
