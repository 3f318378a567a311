//! Lints, and the flags and attributes that set their levels.

use base_db::Crate;
use hir_def::{GenericDefId, HasModule, ModuleId};
use hir_expand::InFile;
use sinopia_ir::Owner;
use sinopia_lower::{GroupLayout, assoc_items, locate};
use sinopia_source::{Db, attrs};
use syntax::{AstNode, SyntaxKind, SyntaxNode, ast};

use super::{Diagnostic, Site};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lint {
    LifetimeDependentSpecialization,
    RedundantDefault,
    InvalidTypeParamDefault,
    DefaultNotElided,
}

impl Lint {
    pub const ALL: &[Lint] = &[
        Lint::LifetimeDependentSpecialization,
        Lint::RedundantDefault,
        Lint::InvalidTypeParamDefault,
        Lint::DefaultNotElided,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Lint::LifetimeDependentSpecialization => "lifetime_dependent_specialization",
            Lint::RedundantDefault => "redundant_default",
            Lint::InvalidTypeParamDefault => "invalid_type_param_default",
            Lint::DefaultNotElided => "default_not_elided",
        }
    }

    fn default_level(self) -> LintLevel {
        match self {
            Lint::LifetimeDependentSpecialization | Lint::InvalidTypeParamDefault => {
                LintLevel::Deny
            }
            Lint::RedundantDefault | Lint::DefaultNotElided => LintLevel::Warn,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LintLevel {
    Allow,
    Warn,
    Deny,
    /// Like `Deny`, but an attribute in an inner scope cannot lower it.
    Forbid,
}

impl LintLevel {
    fn as_str(self) -> &'static str {
        match self {
            LintLevel::Allow => "allow",
            LintLevel::Warn => "warn",
            LintLevel::Deny => "deny",
            LintLevel::Forbid => "forbid",
        }
    }
}

/// The name of the lint group that stands for every lint whose level is `warn`.
const WARNINGS: &str = "warnings";

/// The levels set on the command line, each with the name of a lint or `warnings`. A later entry
/// overrides an earlier one.
#[derive(Clone, Debug, Default)]
pub struct LintLevels(pub Vec<(String, LintLevel)>);

impl LintLevels {
    /// Whether `name` is the name of a lint, or `warnings`.
    pub fn is_known(name: &str) -> bool {
        name == WARNINGS || Lint::ALL.iter().any(|it| it.name() == name)
    }

    /// Gives `diagnostic` the level that its lint has at its site. Returns `None` if the lint is
    /// allowed there. A diagnostic that is not a lint is returned unchanged.
    pub(crate) fn apply(
        &self,
        db: &dyn Db,
        krate: Crate,
        diagnostic: Diagnostic,
    ) -> Option<Diagnostic> {
        let Some((lint, def)) = diagnostic.lint else { return Some(diagnostic) };
        let mut settings = self.0.clone();
        settings.extend(
            attributes_around(db, def, diagnostic.primary.site)
                .into_iter()
                .rev()
                .flat_map(|it| levels_in(db, krate, it)),
        );
        let level_of = |name: &str| {
            let levels = settings.iter().filter(|(it, _)| it == name).map(|(_, level)| *level);
            levels.reduce(|outer, inner| if outer == LintLevel::Forbid { outer } else { inner })
        };
        let explicit = level_of(lint.name());
        let level = match explicit.unwrap_or(lint.default_level()) {
            LintLevel::Warn => level_of(WARNINGS).unwrap_or(LintLevel::Warn),
            other => other,
        };
        let diagnostic = match explicit {
            None if level == lint.default_level() => {
                diagnostic.note(format!("`#[{}({})]` on by default", level.as_str(), lint.name()))
            }
            _ => diagnostic,
        };
        match level {
            LintLevel::Allow => None,
            LintLevel::Warn => Some(diagnostic.into_warning()),
            LintLevel::Deny | LintLevel::Forbid => Some(diagnostic),
        }
    }
}

/// The lint levels that `attributes` set, in order.
fn levels_in(db: &dyn Db, krate: Crate, attributes: Vec<ast::Attr>) -> Vec<(String, LintLevel)> {
    let mut settings = Vec::new();
    for (word, list) in attrs::active(db, krate, attributes.into_iter())
        .iter()
        .filter_map(ast::Meta::as_simple_call)
    {
        let level = match &*word {
            "allow" | "expect" => LintLevel::Allow,
            "warn" => LintLevel::Warn,
            "deny" => LintLevel::Deny,
            "forbid" => LintLevel::Forbid,
            _ => continue,
        };
        let names =
            list.syntax().children_with_tokens().filter(|it| it.kind() == SyntaxKind::IDENT);
        settings.extend(names.map(|it| (it.to_string(), level)));
    }
    settings
}

/// The attributes of each statement, item, group and module around `site` in `def`, innermost
/// first.
fn attributes_around(db: &dyn Db, def: GenericDefId, site: Site) -> Vec<Vec<ast::Attr>> {
    let attrs_of = |node: &SyntaxNode| {
        let inner = node
            .children()
            .filter(|it| matches!(it.kind(), SyntaxKind::ITEM_LIST | SyntaxKind::ASSOC_ITEM_LIST));
        node.children()
            .chain(inner.flat_map(|it| it.children()).filter(|child| {
                ast::Attr::cast(child.clone()).is_some_and(|it| it.excl_token().is_some())
            }))
            .filter_map(ast::Attr::cast)
            .collect::<Vec<_>>()
    };
    let around = |node: InFile<SyntaxNode>| {
        // An attribute that is a direct child of an item list belongs to a default group.
        // `group_attributes` finds those that apply.
        node.ancestors_with_macros(db)
            .filter(|it| it.value.kind() != SyntaxKind::ASSOC_ITEM_LIST)
            .map(move |it| attrs_of(&it.value))
    };
    let mut scopes: Vec<_> = around(locate::source(db, def)).collect();
    scopes.splice(1..1, group_attributes(db, def));
    let statements =
        site.node(db).into_iter().flat_map(|it| it.ancestors_with_macros(db)).take_while(
            |ancestor| {
                !ast::Item::can_cast(ancestor.value.kind())
                    || ancestor.value.kind() == SyntaxKind::MACRO_CALL
            },
        );
    scopes.splice(0..0, statements.map(|it| attrs_of(&it.value)).collect::<Vec<_>>());
    let mut module: Option<ModuleId> = Some(def.module(db));
    while let Some(current) = module {
        let data = &current.def_map(db)[current];
        if let Some(declaration) = data.declaration_source(db).filter(|_| !data.origin.is_inline())
        {
            scopes.extend(around(declaration.map(|it| it.syntax().clone())));
        }
        module = current.def_map(db).containing_module(current);
    }
    scopes
}

/// The attributes of each default group around `def`, innermost first.
fn group_attributes(db: &dyn Db, def: GenericDefId) -> Vec<Vec<ast::Attr>> {
    let Some((item, owner)) =
        locate::as_assoc_item(def).and_then(|it| Some((it, Owner::of(db, it)?)))
    else {
        return Vec::new();
    };
    let groups = assoc_items(db, owner).get(item).map_or(&[][..], |it| &it.groups);
    let layout = GroupLayout::of(db, owner);
    groups.iter().rev().map(|it| layout.groups[it.0].attrs.clone()).collect()
}
