//! The dependencies that paths show. A path from one top-level module to another goes through
//! a name of the crate root, so only the root's names have to be resolved.

use rustc_hash::{FxHashMap, FxHashSet};
use syntax::ast::{self, HasName, HasVisibility};
use syntax::{AstNode, SyntaxToken, T};

use super::graph::Dependency;
use super::modules::{Module, ROOT};
use super::paths::{Import, imports, inline_paths};

pub(super) fn dependencies(modules: &[Module]) -> Vec<Dependency<'_>> {
    let scope = RootScope::new(modules);
    let mut found = Vec::new();
    for module in modules {
        let is_root = module.path.is_empty();
        let imports: Vec<_> = imports(module).collect();
        let globs_root =
            |it: &Import| from_root(module, &it.path).is_some_and(|it| it[0].kind() == T![*]);
        let sees_root = is_root || imports.iter().any(globs_root);
        let shadowed = local_names(module, &imports);

        let imported =
            imports.into_iter().filter(|it| !(is_root && it.is_reexport)).map(|it| it.path);
        for path in imported.chain(inline_paths(module)) {
            let is_bare_root_name =
                sees_root && path.first().is_some_and(|it| !shadowed.contains(it.text()));
            let Some(path) = from_root(module, &path).or(is_bare_root_name.then_some(&path)) else {
                continue;
            };
            if let Some(to) = scope.resolve(path) {
                found.push(Dependency::new(module, to, &path[path.len() - 1]));
            }
        }
    }
    found
}

/// If `path` leads from `module` to the crate root by `crate`, `super` or `self`, and goes on from
/// there: the rest of it.
fn from_root<'p>(module: &Module, path: &'p [SyntaxToken]) -> Option<&'p [SyntaxToken]> {
    let mut depth = module.path.len();
    for (index, segment) in path.iter().enumerate() {
        match segment.kind() {
            T![crate] => depth = 0,
            T![super] => depth = depth.checked_sub(1)?,
            T![self] => {}
            _ => return (index > 0 && depth == 0).then(|| &path[index..]),
        }
    }
    None
}

/// The names that may hide one of the root's in `module`: its variables, generic parameters, items
/// and imports.
fn local_names(module: &Module, imports: &[Import]) -> FxHashSet<String> {
    let variables = module.nodes::<ast::IdentPat>().filter_map(|it| it.name());
    let parameters = module.nodes::<ast::TypeParam>().filter_map(|it| it.name());
    let mut names: FxHashSet<_> = variables.chain(parameters).map(|it| it.to_string()).collect();
    if !module.path.is_empty() {
        names.extend(items(module).filter_map(|it| item_name(&it)));
        names.extend(imports.iter().map(|it| it.name.clone()));
    }
    names
}

/// The names in scope at the crate root.
struct RootScope<'a> {
    modules: FxHashSet<&'a str>,
    /// Every other name, with the top-level module that it comes from, or `None` if it comes from
    /// another crate.
    origins: FxHashMap<String, Option<&'a str>>,
}

impl<'a> RootScope<'a> {
    fn new(modules: &'a [Module]) -> Self {
        let (root, others) = modules.split_first().expect("a crate has a root");
        let top_level = others.iter().map(Module::top_level).collect();
        let mut scope = RootScope { modules: top_level, origins: FxHashMap::default() };
        let own_items = items(root).filter(|it| !matches!(it, ast::Item::Module(_)));
        scope.define(own_items.filter_map(|it| item_name(&it)), Some(ROOT));

        let mut globbed = Vec::new();
        for import in imports(root) {
            let path = from_root(root, &import.path).unwrap_or(&import.path);
            if import.name == "*" {
                let prefix: Vec<_> =
                    path[..path.len() - 1].iter().map(ToString::to_string).collect();
                globbed.extend(others.iter().filter(|it| it.path.starts_with(&prefix)));
            } else {
                scope.define([import.name], scope.resolve(path));
            }
        }
        for module in &globbed {
            scope.define(exported_names(module), Some(module.top_level()));
        }
        for module in [root].into_iter().chain(globbed) {
            scope.define(macro_arguments(module), Some(module.top_level()));
        }
        scope
    }

    /// The first definition of a name wins, as an explicit import does over a glob.
    fn define(&mut self, names: impl IntoIterator<Item = String>, origin: Option<&'a str>) {
        for name in names {
            self.origins.entry(name).or_insert(origin);
        }
    }

    /// The top-level module that `path`, which starts at the root, leads into.
    fn resolve(&self, path: &[SyntaxToken]) -> Option<&'a str> {
        let name = path.first()?.text();
        // A function may have the name of a module. Only the module can start a longer path.
        match (self.modules.get(name), self.origins.get(name)) {
            (Some(module), _) if path.len() > 1 => Some(module),
            (_, Some(origin)) => *origin,
            (module, None) => module.copied().filter(|_| is_imported(&path[0])),
        }
    }
}

/// A module's name alone means the module only in a `use`.
fn is_imported(token: &SyntaxToken) -> bool {
    token.parent_ancestors().any(|it| ast::Use::can_cast(it.kind()))
}

fn items(module: &Module) -> impl Iterator<Item = ast::Item> {
    module.syntax.children().filter_map(ast::Item::cast)
}

fn item_name(item: &ast::Item) -> Option<String> {
    Some(ast::AnyHasName::cast(item.syntax().clone())?.name()?.to_string())
}

fn exported_names(module: &Module) -> impl Iterator<Item = String> {
    let is_exported = |item: &ast::Item| {
        ast::AnyHasVisibility::cast(item.syntax().clone())
            .is_some_and(|it| it.visibility().is_some())
    };
    let reexports = imports(module).filter(|it| it.is_reexport && it.name != "*").map(|it| it.name);
    items(module).filter(is_exported).filter_map(|it| item_name(&it)).chain(reexports)
}

/// The identifiers passed to macros that expand to items. The names of those items are usually
/// among them.
fn macro_arguments(module: &Module) -> impl Iterator<Item = String> {
    let calls = module.syntax.children().filter_map(ast::MacroCall::cast);
    let elements =
        calls.filter_map(|it| it.token_tree()).flat_map(|it| it.syntax().descendants_with_tokens());
    elements.filter(|it| it.kind() == T![ident]).map(|it| it.to_string())
}
