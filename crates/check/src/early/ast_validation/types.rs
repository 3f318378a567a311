//! Types and bounds that are allowed only in some positions.

use hir_def::HasModule;
use sinopia_source::{Gate, has_gate};
use syntax::SyntaxKind::*;
use syntax::{AstNode, SyntaxNode, T, ast};

use super::AstValidator;
use crate::diagnostic::Diagnostic;
use crate::item_syntax::declared_names::param_names;

impl AstValidator<'_> {
    pub(super) fn check_type(&mut self, node: &SyntaxNode) {
        let around = || node.ancestors().skip(1).take_while(|it| *it != self.node);
        match node.kind() {
            // In a type alias, `impl Trait` is an unstable feature and not a misplaced type.
            IMPL_TRAIT_TYPE if self.node.kind() != TYPE_ALIAS => {
                let in_signature =
                    around().last().is_some_and(|it| matches!(it.kind(), PARAM_LIST | RET_TYPE));
                if !in_signature
                    || around().any(|it| matches!(it.kind(), FN_PTR_TYPE | PARENTHESIZED_ARG_LIST))
                {
                    let message = "`impl Trait` is only allowed among the arguments and in the \
                                   return type of a function";
                    self.report("E0562", node, message);
                } else if around()
                    .take_while(|it| !matches!(it.kind(), ASSOC_TYPE_ARG | RET_TYPE))
                    .any(|it| it.kind() == IMPL_TRAIT_TYPE)
                {
                    self.report("E0666", node, "nested `impl Trait` is not allowed");
                }
            }
            DYN_TRAIT_TYPE => {
                let bounds = node
                    .children()
                    .flat_map(|it| it.children())
                    .filter(|it| it.first_child().is_some_and(|it| it.kind() == LIFETIME));
                bounds.skip(1).for_each(|bound| {
                    self.report("E0226", &bound, "a trait object may have only one lifetime bound")
                });
            }
            TYPE_BOUND if node.children_with_tokens().any(|it| it.kind() == T![?]) => {
                self.check_relaxed_bound(node)
            }
            FOR_BINDER => self.check_binder(node),
            _ => {}
        }
    }

    /// The parameters of a `for<..>` may have neither bounds nor defaults.
    fn check_binder(&mut self, binder: &SyntaxNode) {
        let params = binder.children().flat_map(|it| it.children());
        for param in params.filter(|it| self.is_enabled(it)).collect::<Vec<_>>() {
            let site = self.site(param.text_range());
            let has = |kind| param.descendants_with_tokens().any(|it| it.kind() == kind);
            if param.kind() != LIFETIME_PARAM {
                let message = "only lifetime parameters can be used in a `for<..>`";
                self.forbid(Diagnostic::error("E0658", site, message));
            }
            if has(TYPE_BOUND) || has(T![=]) {
                let message = "a parameter of a `for<..>` can have neither bounds nor a default";
                self.forbid(Diagnostic::uncoded(site, message));
            }
        }
    }

    /// `?Trait` is allowed only where a type parameter or an associated type is declared, to remove
    /// its implicit `Sized` bound.
    fn check_relaxed_bound(&mut self, bound: &SyntaxNode) {
        let Some(owner) = bound.parent().and_then(|it| it.parent()) else { return };
        let is_own_param =
            |it: ast::Type| param_names(&self.node).any(|name| name.text() == it.syntax().text());
        let is_permitted = match owner.kind() {
            TRAIT | DYN_TRAIT_TYPE | ASSOC_TYPE_ARG => false,
            // The bounded type is compared with the parameters by its text. That is unreliable if a
            // macro wrote the item, or if a parameter has an attribute.
            WHERE_PRED
                if !self.file.is_macro()
                    && !self.node.descendants().any(|node| {
                        node.kind() == ATTR
                            && node.parent().is_some_and(|it| it.kind() == TYPE_PARAM)
                    }) =>
            {
                ast::WherePred::cast(owner).and_then(|it| it.ty()).is_none_or(is_own_param)
            }
            _ => true,
        };
        if !is_permitted && !has_gate(self.db, self.def.krate(self.db), Gate::MoreMaybeBounds) {
            self.report_uncoded(
                bound,
                "a relaxed bound is only permitted where its parameter is declared",
            );
        }
    }
}
