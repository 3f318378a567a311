//! The generic parameters, body, fields and variants of a declaration.

use hir_def::HasModule;
use itertools::Itertools;
use sinopia_lower::locate;
use syntax::SyntaxKind::*;
use syntax::ast::{self, HasName, HasTypeBounds};
use syntax::{AstNode, SyntaxNode, T};

use super::{AstValidator, Container};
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
        let outer: Vec<_> = self.container_node().iter().flat_map(param_names).collect();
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

    /// Checks that the item has a body or a value where it needs one, and none where it may not.
    pub(super) fn check_definition(&mut self) {
        if !matches!(self.node.kind(), FN | CONST | STATIC | TYPE_ALIAS) {
            return;
        }
        let is_defined = self.child(T![=]).or_else(|| self.child(BLOCK_EXPR)).is_some();
        // Without a `;`, the item has a syntax error.
        let lacks_definition = !is_defined && self.child(T![;]).is_some();
        let name = locate::name(self.db, self.def);
        let message = match self.container {
            Container::ExternBlock if is_defined => {
                format!("`{name}` is in an `extern` block, and so cannot have a definition")
            }
            container if container.is_impl() && lacks_definition => {
                format!("`{name}` is in an impl, and so needs a definition")
            }
            // `check_bodiless_fn` reports a function.
            Container::Module if lacks_definition && self.node.kind() != FN => {
                format!("`{name}` is not in a trait, and so needs a definition")
            }
            _ => return,
        };
        self.forbid(Diagnostic::uncoded(Site::Header(self.def), message));
    }

    /// Checks the bounds and the parameters of a `type` item.
    pub(super) fn check_type_alias(&mut self) {
        let Some(alias) = ast::TypeAlias::cast(self.node.clone()) else { return };
        let bounds = alias.type_bound_list().filter(|it| it.bounds().next().is_some());
        if let Some(bounds) = bounds.filter(|_| self.container != Container::Trait) {
            let error = Diagnostic::uncoded(
                self.site(bounds.syntax().text_range()),
                "bounds on a `type` outside a trait have no effect",
            );
            self.forbid(match self.container {
                Container::TraitImpl => error.help("put them on the trait's declaration"),
                _ => error,
            });
        }
        if let Some(param) = param_names(&self.node).next()
            && self.container == Container::ExternBlock
        {
            let message = "a `type` in an `extern` block cannot have generic parameters";
            self.forbid(Diagnostic::uncoded(self.site(param.text_range()), message));
        }
    }

    /// Checks the restrictions on a function that has no body.
    pub(super) fn check_bodiless_fn(&mut self) {
        let Some(function) = ast::Fn::cast(self.node.clone()) else { return };
        // An attribute may make a missing body legal, as it does for an intrinsic.
        if function.body().is_some() || self.node.children().any(|it| it.kind() == ATTR) {
            return;
        }
        let is_foreign = self.container == Container::ExternBlock;
        if self.container == Container::Module && function.semicolon_token().is_some() {
            self.forbid(Diagnostic::uncoded(
                Site::Header(self.def),
                "a free function needs a body",
            ));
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
