//! The generic parameters, qualifiers, body, fields and variants of a declaration.

use hir_def::HasModule;
use itertools::Itertools;
use sinopia_lower::locate;
use syntax::SyntaxKind::{self, *};
use syntax::ast::{self, HasName};
use syntax::{AstNode, SyntaxNode, T};

use super::AstValidator;
use crate::diagnostic::{Diagnostic, Site};
use crate::item_syntax::declared_names::param_names;

impl AstValidator<'_> {
    pub(super) fn check_generic_params(&mut self) {
        let own: Vec<_> = param_names(&self.node).collect();
        self.check_lifetime_params(&own);
        // Names that a macro wrote may be spelled alike and still differ in hygiene.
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

    fn check_lifetime_params(&mut self, names: &[SyntaxNode]) {
        let mut others = names.iter().skip_while(|it| it.kind() == LIFETIME);
        if let Some(late) = others.find(|it| it.kind() == LIFETIME) {
            self.report_uncoded(
                late,
                "lifetime parameters must be declared before type and const parameters",
            );
        }
        for name in names.iter().filter(|it| it.kind() == LIFETIME) {
            if name.text() == "'static" {
                self.report("E0262", name, "`'static` cannot be the name of a parameter");
            } else if name.text() == "'_" {
                self.report("E0637", name, "`'_` cannot be the name of a parameter");
            }
        }
    }

    /// Checks that `default` and `const` are allowed on the item, and that an item of an impl has a
    /// body or a value.
    pub(super) fn check_qualifiers_and_body(&mut self) {
        let has = |kind: SyntaxKind| self.node.children_with_tokens().any(|it| it.kind() == kind);
        let Some(container) = self.container() else {
            if self.is_in(&[SOURCE_FILE, ITEM_LIST, STMT_LIST])
                && self.node.kind() != IMPL
                && locate::default_keyword(&self.node).is_some()
            {
                let message = "`default` is only allowed on items in trait impls";
                self.diagnostics.push(Diagnostic::uncoded(Site::DefaultKeyword(self.def), message));
            }
            return;
        };
        let (site, in_impl) = (Site::Header(self.def), ast::Impl::cast(container));
        let is_of_trait = || in_impl.as_ref().is_none_or(|it| it.trait_().is_some());
        let is_std = || self.def.krate(self.db).data(self.db).origin.is_lang();
        if self.node.kind() == FN && has(T![const]) && is_of_trait() {
            self.diagnostics.push(Diagnostic::error(
                "E0379",
                site,
                "functions in traits and their impls cannot be declared const",
            ));
        }
        if in_impl.is_some() && !has(T![=]) && !has(BLOCK_EXPR) && !is_std() {
            let name = ast::AnyHasName::cast(self.node.clone())
                .and_then(|it| it.name())
                .map(|it| it.to_string());
            self.diagnostics.push(Diagnostic::uncoded(
                site,
                format!("`{}` is in an impl, and so needs a definition", name.unwrap_or_default()),
            ));
        }
    }

    /// Whether the item's parent node has one of the kinds in `lists`.
    fn is_in(&self, lists: &[SyntaxKind]) -> bool {
        self.node.parent().is_some_and(|it| lists.contains(&it.kind()))
    }

    /// Checks the restrictions on a function that has no body.
    pub(super) fn check_bodiless_fn(&mut self) {
        let Some(function) = ast::Fn::cast(self.node.clone()) else { return };
        // An attribute may make a missing body legal, as it does for an intrinsic.
        if function.body().is_some() || self.node.children().any(|it| it.kind() == ATTR) {
            return;
        }
        let is_foreign = self.is_in(&[EXTERN_ITEM_LIST]);
        if self.is_in(&[SOURCE_FILE, ITEM_LIST, STMT_LIST]) && function.semicolon_token().is_some()
        {
            self.diagnostics
                .push(Diagnostic::uncoded(Site::Header(self.def), "a free function needs a body"));
        }
        if let Some(param) = param_names(&self.node).find(|it| is_foreign && it.kind() == NAME) {
            self.report("E0044", &param, "foreign items may not have type or const parameters");
        }
        let params = function.param_list().into_iter().flat_map(|it| it.params());
        let patterns = params.filter(|it| it.ty().is_some()).filter_map(|it| it.pat());
        let is_name = |pattern: &ast::Pat| {
            matches!(
                pattern,
                ast::Pat::IdentPat(_) | ast::Pat::WildcardPat(_) | ast::Pat::MacroPat(_)
            )
        };
        // In edition 2015 a parameter may have no name, and its type may then be parsed as a
        // pattern.
        let has_names = self.def.krate(self.db).data(self.db).edition.at_least_2018() || is_foreign;
        for pattern in patterns.filter(|it| has_names && !is_name(it)) {
            let code = if is_foreign { "E0130" } else { "E0642" };
            self.report(code, pattern.syntax(), "a function without a body may not have patterns");
        }
    }

    /// Reports the fields and variants that are declared twice.
    pub(super) fn check_duplicate_members(&mut self) {
        if !matches!(self.node.kind(), STRUCT | UNION | ENUM) || self.file.is_macro() {
            return;
        }
        let lists = self
            .node
            .descendants()
            .filter(|it| matches!(it.kind(), RECORD_FIELD_LIST | VARIANT_LIST));
        for list in lists
            .filter(|it| it.parent().is_some_and(|it| it.kind() == VARIANT || it == self.node))
            .collect_vec()
        {
            let members =
                list.children().filter(|it| self.is_enabled(it)).filter_map(ast::AnyHasName::cast);
            let duplicates = members.filter_map(|it| it.name()).duplicates_by(ToString::to_string);
            for name in duplicates.collect_vec() {
                let code = if list.kind() == VARIANT_LIST { "E0428" } else { "E0124" };
                self.report(code, name.syntax(), format!("the name `{name}` is declared twice"));
            }
        }
    }
}
