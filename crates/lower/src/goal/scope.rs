//! Where a goal is asked, and so which names it can use.

use std::ops::Range;

use chalk_ir::PlaceholderIndex;
use hir_def::{GenericDefId, ItemContainerId, ModuleId};
use sinopia_ir::{Generics, Impl, Owner, VariableKind};
use sinopia_source::Db;
use syntax::ast::{self, HasGenericParams, HasName, HasTypeBounds};
use syntax::{AstNode, SyntaxNode};

use super::Variable;
use crate::decls::generics;
use crate::def::{self, as_assoc_item};

/// The place in the program where a goal's names are resolved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GoalScope {
    /// A module, or a block that declares items.
    pub module: ModuleId,
    /// The item whose generic parameters are in scope, as placeholders of [`Generics::UNIVERSE`].
    pub item: Option<GenericDefId>,
}

/// The generic parameters and bounds of an item, in the same form as those that a goal declares.
#[derive(Default)]
pub(super) struct ItemDeclarations {
    pub(super) variables: Vec<(Variable, Range<usize>)>,
    pub(super) bounds: Vec<Range<usize>>,
}

impl GoalScope {
    /// The item if it is a trait or an impl, or else the trait or impl that contains it.
    fn owner(self, db: &dyn Db) -> Option<Owner> {
        match self.item? {
            GenericDefId::TraitId(id) => Some(Owner::Trait(id)),
            GenericDefId::ImplId(id) => Some(Owner::Impl(Impl::Written(id))),
            def => Owner::of(db, as_assoc_item(def)?),
        }
    }

    /// The container for the scratch function. Inside a trait or an impl, the function can use
    /// `Self` and the owner's generic parameters.
    pub(super) fn container(self, db: &dyn Db) -> ItemContainerId {
        match self.owner(db) {
            Some(Owner::Trait(id)) => ItemContainerId::TraitId(id),
            Some(Owner::Impl(Impl::Written(id))) => ItemContainerId::ImplId(id),
            _ => self.module.into(),
        }
    }

    /// Appends the item's own generic parameters and bounds to `text`, so that they can be pasted
    /// into a scratch function. A trait or an impl appends nothing, because it is that function's
    /// container.
    pub(super) fn append_declarations(self, db: &dyn Db, text: &mut String) -> ItemDeclarations {
        let mut declared = ItemDeclarations::default();
        let is_owner = |it: &_| matches!(it, GenericDefId::TraitId(_) | GenericDefId::ImplId(_));
        let Some(def) = self.item.filter(|it| !is_owner(it)) else { return declared };
        let Some(item) = ast::AnyHasGenericParams::cast(def::source(db, def).value) else {
            return declared;
        };
        let mut append = |piece: String| {
            text.push(' ');
            text.push_str(&piece);
            text.len() - piece.len()..text.len()
        };
        let params = &generics(db, def).params;
        for param in item.generic_param_list().iter().flat_map(|it| it.generic_params()) {
            let Some((name, annotation)) = name_and_annotation(&param) else { continue };
            let bare = name.trim_start_matches("r#");
            let has_name = |it: &sinopia_ir::GenericParamDef| {
                it.name.as_ref().is_some_and(|it| it.as_str() == bare)
            };
            let Some(idx) = params.iter().rposition(has_name) else { continue };
            let (kind, index) =
                (params[idx].kind, PlaceholderIndex { ui: Generics::UNIVERSE, idx });
            let annotation = annotation.map(|it| format!("{name}: {}", spaced_text(&it)));
            let range = match (kind, annotation) {
                (VariableKind::Const(_), Some(typed)) => append(format!("const {typed}")),
                (_, bound) => {
                    declared.bounds.extend(bound.map(&mut append));
                    append(name.clone())
                }
            };
            declared.variables.push((Variable { name, kind, index }, range));
        }
        let predicates = item.where_clause().into_iter().flat_map(|it| it.predicates());
        declared.bounds.extend(predicates.map(|it| append(spaced_text(it.syntax()))));
        declared
    }
}

/// A parameter's name, and its bounds or its type.
fn name_and_annotation(param: &ast::GenericParam) -> Option<(String, Option<SyntaxNode>)> {
    let bounds = |it: Option<ast::TypeBoundList>| it.map(|it| it.syntax().clone());
    Some(match param {
        ast::GenericParam::TypeParam(param) => {
            (param.name()?.to_string(), bounds(param.type_bound_list()))
        }
        ast::GenericParam::LifetimeParam(param) => {
            (param.lifetime()?.to_string(), bounds(param.type_bound_list()))
        }
        ast::GenericParam::ConstParam(param) => {
            (param.name()?.to_string(), Some(param.ty()?.syntax().clone()))
        }
    })
}

/// The text of `node` on one line, with a space after each token. The tokens of a macro expansion
/// have no whitespace between them.
fn spaced_text(node: &SyntaxNode) -> String {
    let tokens = node.descendants_with_tokens().filter_map(|it| it.into_token());
    tokens.filter(|it| !it.kind().is_trivia()).map(|it| format!("{it} ")).collect()
}
