//! Syntax that parses, but is not allowed where it is written.
//!
//! - `declarations` checks an item's generic parameters, body, fields and variants.
//! - `qualifiers` checks its `pub`, `default`, `const`, `async` and `unsafe`.
//! - `members` checks what else a trait or an impl contains: groups, and items of other kinds.
//! - `types` checks the types and bounds in it.

mod declarations;
mod members;
mod qualifiers;
mod types;

use hir_def::signatures::ImplSignature;
use hir_def::{GenericDefId, HasModule, ItemContainerId, Lookup};
use hir_expand::inert_attr_macro::find_builtin_attr_idx;
use hir_expand::intern::Symbol;
use hir_expand::{HirFileId, InFile};
use sinopia_lower::locate;
use sinopia_source::{Db, Span, attrs, has_descendant};
use syntax::SyntaxKind::{self, *};
use syntax::{AstNode, SyntaxElement, SyntaxNode, TextRange, ast};

use crate::diagnostic::{Diagnostic, Site};
use crate::item_syntax::declared_names::own_nodes;

pub(crate) fn check(db: &dyn Db, items: &[GenericDefId]) -> Vec<Diagnostic> {
    let mut diagnostics = Vec::new();
    for &def in items {
        let source = locate::source(db, def);
        let mut item = AstValidator {
            db,
            def,
            container: Container::of(db, def),
            file: source.file_id,
            node: source.value,
            diagnostics: &mut diagnostics,
        };
        item.check_generic_params();
        item.check_qualifiers();
        item.check_definition();
        item.check_type_alias();
        item.check_members();
        item.check_bodiless_fn();
        item.check_duplicate_members();
        let may_be_misplaced = |kind| matches!(kind, IMPL_TRAIT_TYPE | TYPE_BOUND | FOR_BINDER);
        if has_descendant(&item.node, may_be_misplaced) {
            own_nodes(&item.node).for_each(|it| item.check_type(&it));
        }
    }
    diagnostics
}

/// What an item is declared in, directly or through macro calls.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Container {
    /// A module or a block.
    Module,
    Trait,
    TraitImpl,
    InherentImpl,
    ExternBlock,
}

impl Container {
    fn of(db: &dyn Db, def: GenericDefId) -> Container {
        let container = match def {
            GenericDefId::FunctionId(id) => id.lookup(db).container,
            GenericDefId::ConstId(id) => id.lookup(db).container,
            GenericDefId::StaticId(id) => id.lookup(db).container,
            GenericDefId::TypeAliasId(id) => id.lookup(db).container,
            _ => return Container::Module,
        };
        match container {
            ItemContainerId::ModuleId(_) => Container::Module,
            ItemContainerId::TraitId(_) => Container::Trait,
            ItemContainerId::ImplId(id) if ImplSignature::of(db, id).target_trait.is_some() => {
                Container::TraitImpl
            }
            ItemContainerId::ImplId(_) => Container::InherentImpl,
            ItemContainerId::ExternBlockId(_) => Container::ExternBlock,
        }
    }

    fn is_impl(self) -> bool {
        matches!(self, Container::TraitImpl | Container::InherentImpl)
    }
}

/// Checks the syntax of one item.
struct AstValidator<'a> {
    db: &'a dyn Db,
    def: GenericDefId,
    container: Container,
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
    fn container_node(&self) -> Option<SyntaxNode> {
        self.node.parent().filter(|it| it.kind() == ASSOC_ITEM_LIST)?.parent()
    }

    fn report_uncoded(&mut self, node: &SyntaxNode, message: impl Into<String>) {
        let site = Site::Span(Span::of_node(self.db, self.file, node));
        self.diagnostics.push(Diagnostic::uncoded(site, message));
    }

    /// Reports `error`, unless an attribute macro may rewrite the item. Such macros give a meaning
    /// to syntax that rustc only parses, such as an `async fn` in an `extern` block.
    fn forbid(&mut self, error: Diagnostic) {
        let (db, krate) = (self.db, self.def.krate(self.db));
        let is_inert = |meta: &ast::Meta| {
            let name = meta.simple_name().map(|it| Symbol::intern(&it));
            name.is_some_and(|it| find_builtin_attr_idx(&it).is_some())
        };
        let mut around = InFile::new(self.file, self.node.clone()).ancestors_with_macros(db);
        let may_be_rewritten = around.any(|node| {
            let written = node.value.children().filter_map(ast::Attr::cast);
            let outer = written.filter(|it| it.excl_token().is_none());
            !attrs::active(db, krate, outer).iter().all(is_inert)
        });
        if !may_be_rewritten && !krate.data(db).origin.is_lang() {
            self.diagnostics.push(error);
        }
    }

    /// The site of a `range` in the item.
    fn site(&self, range: TextRange) -> Site {
        Site::Span(Span::of_range(self.db, self.file, range))
    }

    /// The first token or node of this `kind` directly in the item.
    fn child(&self, kind: SyntaxKind) -> Option<SyntaxElement> {
        self.node.children_with_tokens().find(|it| it.kind() == kind)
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
