//! The qualifiers before an item's keyword: `pub`, `default`, `const`, `async` and `unsafe`.

use hir_def::GenericDefId;
use sinopia_source::Span;
use syntax::SyntaxKind::*;
use syntax::T;

use super::{AstValidator, Container};
use crate::diagnostic::{Diagnostic, Site};

impl AstValidator<'_> {
    pub(super) fn check_qualifiers(&mut self) {
        self.check_visibility();
        self.check_default();
        let is_function = self.node.kind() == FN;
        let is_foreign = self.container == Container::ExternBlock;
        let is_of_trait = matches!(self.container, Container::Trait | Container::TraitImpl);
        if is_function && is_of_trait && self.child(T![const]).is_some() {
            let message = "functions in traits and their impls cannot be declared const";
            self.forbid(Diagnostic::error("E0379", Site::Header(self.def), message));
        }
        let (forbidden, what): (&[_], _) = match self.node.kind() {
            FN if is_foreign => (&[T![const], T![async]], "a function in an `extern` block"),
            TYPE_ALIAS => (&[T![async], T![unsafe]], "a `type`"),
            CONST => (&[T![async], T![unsafe]], "a `const`"),
            _ => return,
        };
        if let Some(qualifier) = forbidden.iter().find_map(|it| self.child(*it)) {
            let message = format!("{what} cannot be `{qualifier}`");
            self.forbid(Diagnostic::uncoded(self.site(qualifier.text_range()), message));
        }
    }

    fn check_visibility(&mut self) {
        let note = match (self.def, self.container) {
            (GenericDefId::ImplId(_), _) => "an impl applies wherever its type can be named",
            (_, Container::Trait | Container::TraitImpl) => {
                "the items of a trait and of its impls are as visible as the trait"
            }
            _ => return,
        };
        if let Some(visibility) = self.child(VISIBILITY) {
            let site = self.site(visibility.text_range());
            let message = "visibility qualifiers are not permitted here";
            self.forbid(Diagnostic::error("E0449", site, message).note(note));
        }
    }

    /// `specialization` checks the `default` of a trait's item, which is allowed in a group.
    fn check_default(&mut self) {
        let Some(keyword) = self.child(T![default]) else { return };
        let site = Site::DefaultKeyword(self.def);
        if self.node.kind() != IMPL
            && matches!(self.container, Container::Module | Container::ExternBlock)
        {
            let message = "`default` is only allowed on items in trait impls";
            return self.forbid(Diagnostic::uncoded(site, message));
        }
        // The parser accepts `default` after the other qualifiers. It is there without being
        // written there if `respell` has moved it behind an ABI.
        let others = [T![const], T![async], T![unsafe], ABI].into_iter();
        let first = others.filter_map(|it| self.child(it)).map(|it| it.text_range().start()).min();
        let is_written_there =
            || Span::of_range(self.db, self.file, keyword.text_range()).text(self.db) == "default";
        if first.is_some_and(|it| it < keyword.text_range().start()) && is_written_there() {
            let message = "`default` must come before `const`, `async`, `unsafe` and `extern`";
            self.forbid(Diagnostic::uncoded(self.site(keyword.text_range()), message));
        }
    }
}
