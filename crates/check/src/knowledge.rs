//! Whether enough of a crate is known to say that something is *absent* from it.

use base_db::Crate;
use hir_def::ModuleId;
use hir_def::nameres::diagnostics::DefDiagnosticKind;
use hir_def::src::use_tree_to_ast;
use hir_expand::MacroCallKind;
use rustc_hash::FxHashSet;
use sinopia_lower::{Prefix, Problem, crates_in_view, is_rewritten, items, modules};
use sinopia_source::{Db, Project, syntax_errors};
use syntax::ast::HasName;
use syntax::{AstNode, ast};

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Knowledge {
    /// A macro or a module could not be read, here or in a dependency, so any item may exist.
    pub(crate) has_gaps: bool,
    /// Any name may be in scope: a glob import leads to something that is not fully known.
    has_open_glob: bool,
    /// An `extern crate` did not resolve. Imports from it are dropped without a word.
    has_lost_crate: bool,
    /// The names of the imports that did not resolve. They are reported, or unknown, at the import.
    lost_names: FxHashSet<String>,
}

impl Knowledge {
    /// Whether `problem` is sure to be the user's.
    pub(crate) fn is_sure_of(&self, db: &dyn Db, problem: &Problem) -> bool {
        match problem {
            Problem::Unresolved { prefix: Prefix::InStd, .. } if Project::std_is_partial(db) => {
                false
            }
            Problem::Unresolved { path, .. } => {
                self.is_sure_absent(path.segments().iter().map(|it| it.as_str()))
            }
            Problem::WrongKind { name, .. } => self.is_sure_absent([name.as_str()].into_iter()),
            Problem::NotInTrait { trait_id, .. } => {
                !self.has_gaps && !is_modelled(db, hir_def::HasModule::krate(trait_id, db))
            }
            Problem::NoSuchAssociatedType { .. } => !self.has_gaps,
            _ => true,
        }
    }

    /// Whether a path with these segments, which does not resolve, could not have.
    pub(crate) fn is_sure_absent<'a>(&self, mut segments: impl Iterator<Item = &'a str>) -> bool {
        !self.has_gaps
            && !self.has_open_glob
            && !self.has_lost_crate
            && !segments.any(|it| self.lost_names.contains(it))
    }

    pub(crate) fn has_all_crates(&self) -> bool {
        !self.has_lost_crate
    }

    /// Whether every trait that is in scope is known.
    pub(crate) fn knows_all_imports(&self) -> bool {
        !self.has_gaps && !self.has_open_glob && self.lost_names.is_empty()
    }
}

/// Whether the standard library takes `name` from a crate that is not loaded with it.
pub(crate) fn is_lost_in_std(db: &dyn Db, krate: Crate, name: &str) -> bool {
    let mut std = crates_in_view(db, krate).iter().filter(|it| it.data(db).origin.is_lang());
    std.any(|it| knowledge(db, *it).lost_names.contains(name))
}

/// Whether `krate` is our model of a crate, which lacks some of the real one's items.
pub(crate) fn is_modelled(db: &dyn Db, krate: Crate) -> bool {
    krate.data(db).origin.is_lang() && Project::std_is_partial(db)
}

/// The roots of the def maps of `krate`: its own, and those of its blocks.
pub(crate) fn def_maps(
    db: &dyn Db,
    krate: Crate,
) -> impl Iterator<Item = &hir_def::nameres::DefMap> {
    let is_root = move |it: &&ModuleId| it.def_map(db).root_module_id() == **it;
    modules(db, krate).iter().filter(is_root).map(move |it| it.def_map(db))
}

#[salsa::tracked(returns(copy))]
fn has_own_gaps(db: &dyn Db, krate: Crate) -> bool {
    let has_syntax_errors = |map: &hir_def::nameres::DefMap| {
        map.modules().filter_map(|(_, it)| it.origin.file_id()).any(|it| {
            !syntax_errors(db, it).is_empty()
                || sinopia_source::File::of(db, it.file_id(db)).problem(db).is_some()
        })
    };
    items(db, krate).iter().any(|it| is_rewritten(db, *it))
        || def_maps(db, krate).any(|map| {
            has_syntax_errors(map)
                || map.diagnostics().iter().any(|it| match &it.kind {
                    // An attribute counts only if it may be procedural.
                    DefDiagnosticKind::UnresolvedMacroCall { ast, .. } => {
                        !matches!(ast, MacroCallKind::Attr { .. })
                    }
                    DefDiagnosticKind::UnresolvedModule { .. }
                    | DefDiagnosticKind::MacroError { .. } => true,
                    _ => false,
                })
                || map
                    .modules()
                    .flat_map(|(_, it)| it.scope.all_macro_calls())
                    .any(|it| it.parse_macro_expansion(db).err.is_some())
        })
}

#[salsa::tracked(returns(ref))]
pub(crate) fn knowledge(db: &dyn Db, krate: Crate) -> Knowledge {
    // What the standard library's own unexpanded macros define, its users never need.
    let others = crates_in_view(db, krate).iter().filter(|it| !it.data(db).origin.is_lang());
    let mut knowledge = Knowledge {
        has_gaps: others.into_iter().any(|it| has_own_gaps(db, *it)),
        ..Knowledge::default()
    };
    // The standard library names crates that are not loaded with it.
    knowledge.has_open_glob = krate.data(db).origin.is_lang();
    for map in def_maps(db, krate) {
        for diagnostic in map.diagnostics() {
            match diagnostic.kind {
                DefDiagnosticKind::UnresolvedImport { id, index } => {
                    let tree = use_tree_to_ast(db, id, index);
                    knowledge.has_open_glob |= tree.star_token().is_some();
                    let renamed = tree
                        .rename()
                        .map(|it| it.name().map_or("_".to_owned(), |it| it.to_string()));
                    knowledge.lost_names.extend(
                        renamed.or_else(|| import_path(&tree).into_iter().rfind(|it| it != "self")),
                    );
                }
                DefDiagnosticKind::UnresolvedExternCrate { ast } => {
                    knowledge.has_lost_crate = true;
                    let item = ast.to_node(db);
                    let renamed = item.rename().and_then(|it| it.name()).map(|it| it.to_string());
                    knowledge
                        .lost_names
                        .extend(renamed.or_else(|| item.name_ref().map(|it| it.to_string())));
                }
                _ => {}
            }
        }
        if Project::std_is_partial(db) {
            let imports = map.modules().map(|(_, it)| it.definition_source(db).value.node());
            let mut trees = imports.flat_map(|it| it.descendants().filter_map(ast::UseTree::cast));
            knowledge.has_open_glob |=
                trees.any(|it| it.star_token().is_some() && leads_into_std(&import_path(&it)));
        }
    }
    knowledge
}

/// The segments of an import, with those of the trees around it.
pub(crate) fn import_path(tree: &ast::UseTree) -> Vec<String> {
    let mut paths: Vec<_> = tree
        .syntax()
        .ancestors()
        .filter_map(ast::UseTree::cast)
        .filter_map(|it| it.path())
        .collect();
    paths.reverse();
    paths
        .iter()
        .flat_map(|it| it.segments())
        .map(|it| it.name_ref().map_or_else(|| it.to_string(), |it| it.to_string()))
        .collect()
}

pub(crate) fn leads_into_std(path: &[String]) -> bool {
    path.iter()
        .find(|it| !["self", "crate", "super"].contains(&it.as_str()))
        .is_some_and(|it| ["std", "core", "alloc"].contains(&it.as_str()))
}
