//! What is unknown about a crate, and so which errors cannot be trusted.
//!
//! A *resolution gap* is a place that could declare items but could not be read or expanded, such
//! as a macro call that fails. A name or an impl that seems to be missing may be declared there, so
//! checks consult this module before they report that something is absent.
//!
//! - This file finds the gaps and the unresolved imports of a crate.
//! - `build_script_cfg` finds the code that depends on a build script that did not run.

pub(crate) mod build_script_cfg;

use base_db::Crate;
use hir_def::nameres::DefMap;
use hir_def::nameres::diagnostics::DefDiagnosticKind;
use hir_def::src::use_tree_to_ast;
use hir_def::{HasModule, ModuleId};
use hir_expand::{InFile, MacroCallKind};
use rustc_hash::FxHashSet;
use sinopia_infer::dispatch::mentions_crate;
use sinopia_ir::{WhereClause, term};
use sinopia_lower::{
    ResolvedPrefix, TyLoweringDiagnostic, has_attribute_macro, import_path, is_call_cfg_disabled,
    is_cfg_disabled, items, locate, modules, parent_of, visible_crates,
};
use sinopia_rules::{Blame, RootCause};
use sinopia_source::{Db, File, Project, Span, is_abridged, syntax_errors};
use syntax::SyntaxKind::{ITEM_LIST, STMT_LIST, USE};
use syntax::ast::HasName;
use syntax::{AstNode, SyntaxNode, ast};

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Knowledge {
    /// A macro or a module could not be read, here or in a dependency, so any item may exist.
    pub(crate) has_gaps: bool,
    /// The crate's own build script did not run.
    pub(crate) is_unbuilt: bool,
    /// Any name may be in scope: a glob import leads to something that is not fully known.
    has_open_glob: bool,
    /// An `extern crate` did not resolve. Imports from it are dropped without a word.
    has_lost_crate: bool,
    /// The names of the imports that did not resolve. They are reported, or unknown, at the import.
    lost_names: FxHashSet<String>,
}

impl Knowledge {
    /// Whether `problem` is sure to be the user's.
    pub(crate) fn is_sure_of(&self, db: &dyn Db, problem: &TyLoweringDiagnostic) -> bool {
        match problem {
            TyLoweringDiagnostic::Unresolved { prefix: ResolvedPrefix::Abridged, .. } => false,
            TyLoweringDiagnostic::Unresolved { path, .. } => {
                self.is_sure_absent(path.segments().iter().map(|it| it.as_str()))
            }
            TyLoweringDiagnostic::WrongKind { name, .. } => {
                self.is_sure_absent([name.as_str()].into_iter())
            }
            TyLoweringDiagnostic::NotInTrait { trait_id, .. } => {
                !self.has_gaps && !is_abridged(db, trait_id.krate(db))
            }
            TyLoweringDiagnostic::NoSuchAssociatedType { .. } => !self.has_gaps,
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
    let mut std = visible_crates(db, krate).iter().filter(|it| it.data(db).origin.is_lang());
    std.any(|it| knowledge(db, *it).lost_names.contains(name))
}

/// The [abridged](is_abridged) crates whose items `krate` can name.
pub(crate) fn abridged_crates(db: &dyn Db, krate: Crate) -> impl Iterator<Item = Crate> {
    visible_crates(db, krate).iter().copied().filter(move |it| is_abridged(db, *it))
}

/// The roots of the def maps of `krate`: its own, and those of its blocks.
pub(crate) fn def_maps(db: &dyn Db, krate: Crate) -> impl Iterator<Item = &DefMap> {
    let is_root = move |it: &&ModuleId| it.def_map(db).root_module_id() == **it;
    modules(db, krate).iter().filter(is_root).map(move |it| it.def_map(db))
}

/// What name resolution could not do in `map`, as far as that code is compiled.
pub(crate) fn unresolved<'db>(
    db: &'db dyn Db,
    map: &'db DefMap,
) -> impl Iterator<Item = &'db DefDiagnosticKind> {
    map.diagnostics().iter().map(|it| &it.kind).filter(move |it| {
        let at = match it {
            DefDiagnosticKind::UnresolvedMacroCall { ast, .. } => {
                InFile::new(ast.file_id(), ast.erased_ast_id())
            }
            DefDiagnosticKind::UnresolvedImport { id, .. } => id.erase(),
            DefDiagnosticKind::UnresolvedExternCrate { ast } => ast.erase(),
            DefDiagnosticKind::MacroError { ast, .. } => ast.erase(),
            _ => return true,
        };
        let node = || at.to_ptr(db).to_node(&at.file_id.parse_or_expand(db));
        map.parent().is_none() || !is_cfg_disabled(db, map.krate(), at.with_value(node()))
    })
}

/// The places in `krate` that could declare items, and could not be read or expanded.
pub fn resolution_gaps(db: &dyn Db, krate: Crate) -> Vec<Span> {
    let start = |file| Span { file, range: syntax::TextRange::default() };
    let rewritten = items(db, krate).iter().filter(|it| has_attribute_macro(db, **it));
    let rewritten =
        rewritten.filter(|it| parent_of(db, **it).is_none_or(|it| !has_attribute_macro(db, it)));
    let mut found: Vec<_> = rewritten.map(|it| locate::header_span(db, *it)).collect();
    found.extend(is_unbuilt(db, krate).then(|| start(krate.data(db).root_file_id)));
    for map in def_maps(db, krate) {
        for file in map.modules().filter_map(|(_, it)| it.origin.file_id()) {
            found.extend(syntax_errors(db, file).first().map(|(it, _)| *it));
            let id = file.file_id(db);
            found.extend(File::of(db, id).read_error(db).map(|_| start(id)));
        }
        let lost = unresolved(db, map).filter_map(|it| match it {
            // An attribute counts only if it may be procedural.
            DefDiagnosticKind::UnresolvedMacroCall { ast: MacroCallKind::Attr { .. }, .. } => None,
            DefDiagnosticKind::UnresolvedMacroCall { ast, .. } => {
                Some(InFile::new(ast.file_id(), ast.erased_ast_id()))
            }
            DefDiagnosticKind::UnresolvedModule { ast, .. } => Some(ast.erase()),
            DefDiagnosticKind::MacroError { ast, .. } => Some(ast.erase()),
            _ => None,
        });
        found.extend(lost.map(|it| Span::of_range(db, it.file_id, it.to_range(db))));
        let calls = map.modules().flat_map(|(_, it)| it.scope.all_macro_calls());
        let failed = calls.filter(|it| {
            it.parse_macro_expansion(db).err.is_some() && !is_call_cfg_disabled(db, *it)
        });
        found.extend(failed.map(|it| Span::of_call(db, it)));
    }
    found
}

fn is_unbuilt(db: &dyn Db, krate: Crate) -> bool {
    Project::get(db).unbuilt(db).contains(&krate)
}

/// What the standard library's own unexpanded macros define, its users never need.
#[salsa::tracked(returns(copy))]
pub fn has_resolution_gaps(db: &dyn Db, krate: Crate) -> bool {
    !krate.data(db).origin.is_lang() && !resolution_gaps(db, krate).is_empty()
}

/// Whether an impl that could not be seen might make the goal that failed hold. By the orphan rule
/// it would be in the crate of the trait or of a type, of one of the goals on the way to the cause.
pub(crate) fn may_lack_impl(db: &dyn Db, goal: &WhereClause, blame: &Blame) -> bool {
    let of_cause = match blame.cause {
        RootCause::Unimplemented(it) => Some(it),
        _ => None,
    };
    let of_goal = match goal {
        WhereClause::Implemented(it) => Some(*it),
        _ => None,
    };
    let mut goals =
        of_cause.into_iter().chain(of_goal).chain(blame.required_for.iter().map(|it| it.0));
    let is_open = |it| has_resolution_gaps(db, it);
    goals.any(|it| {
        term::trait_of(&it).is_none_or(|id| is_open(id.krate(db)))
            || mentions_crate(db, it.substitution, is_open)
    })
}

#[salsa::tracked(returns(ref))]
pub(crate) fn knowledge(db: &dyn Db, krate: Crate) -> Knowledge {
    let mut knowledge = Knowledge {
        has_gaps: visible_crates(db, krate).iter().any(|it| has_resolution_gaps(db, *it)),
        is_unbuilt: is_unbuilt(db, krate),
        ..Knowledge::default()
    };
    // The standard library names crates that are not loaded with it.
    knowledge.has_open_glob = krate.data(db).origin.is_lang();
    for map in def_maps(db, krate) {
        for kind in unresolved(db, map) {
            match *kind {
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
        if abridged_crates(db, krate).next().is_some() {
            let sources = map.modules().map(|(_, it)| it.definition_source(db).value.node());
            let imports = sources.flat_map(|it| imports_of(&it));
            let mut trees = imports.flat_map(|it| it.descendants().filter_map(ast::UseTree::cast));
            knowledge.has_open_glob |= trees.any(|it| {
                it.star_token().is_some() && leads_into_abridged(db, krate, &import_path(&it))
            });
        }
    }
    knowledge
}

/// The `use` items of a file, a module or a block.
fn imports_of(source: &SyntaxNode) -> impl Iterator<Item = SyntaxNode> + use<> {
    let is_list = |it: &SyntaxNode| matches!(it.kind(), ITEM_LIST | STMT_LIST);
    let list = source.last_child().filter(is_list).unwrap_or_else(|| source.clone());
    list.children().filter(|it| it.kind() == USE)
}

/// Whether `path`, as written in `krate`, starts with the name of an abridged crate.
pub(crate) fn leads_into_abridged(db: &dyn Db, krate: Crate, path: &[String]) -> bool {
    let first = path.iter().find(|it| !["self", "crate", "super"].contains(&it.as_str()));
    first
        .is_some_and(|name| abridged_crates(db, krate).any(|it| locate::crate_name(db, it) == name))
}
