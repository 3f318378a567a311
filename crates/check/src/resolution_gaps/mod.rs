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

/// What name resolution could not find out about a crate and its dependencies.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct ResolutionGaps {
    /// This crate or a dependency has a [resolution gap](resolution_gaps), so any item may exist.
    pub(crate) may_hide_items: bool,
    /// The crate's own build script did not run.
    pub(crate) is_unbuilt: bool,
    /// A glob import names a module that is not fully known, so any name may be in scope.
    has_unknown_glob: bool,
    /// An `extern crate` did not resolve. The front end drops imports from it without a diagnostic.
    has_unresolved_crate: bool,
    /// The names that unresolved imports would bind. Any error is reported at the import, and not
    /// where the name is used.
    unresolved_imports: FxHashSet<String>,
}

impl ResolutionGaps {
    /// Whether `diagnostic` is certain to be a mistake in the user's code.
    pub(crate) fn should_report(&self, db: &dyn Db, diagnostic: &TyLoweringDiagnostic) -> bool {
        match diagnostic {
            TyLoweringDiagnostic::Unresolved { prefix: ResolvedPrefix::Abridged, .. } => false,
            TyLoweringDiagnostic::Unresolved { path, .. } => {
                self.is_certainly_undefined(path.segments().iter().map(|it| it.as_str()))
            }
            TyLoweringDiagnostic::WrongKind { name, .. } => {
                self.is_certainly_undefined([name.as_str()].into_iter())
            }
            TyLoweringDiagnostic::NotInTrait { trait_id, .. } => {
                !self.may_hide_items && !is_abridged(db, trait_id.krate(db))
            }
            TyLoweringDiagnostic::NoSuchAssociatedType { .. } => !self.may_hide_items,
            _ => true,
        }
    }

    /// Whether an unresolved path with these segments is certain to name nothing.
    pub(crate) fn is_certainly_undefined<'a>(
        &self,
        mut segments: impl Iterator<Item = &'a str>,
    ) -> bool {
        !self.may_hide_items
            && !self.has_unknown_glob
            && !self.has_unresolved_crate
            && !segments.any(|it| self.unresolved_imports.contains(it))
    }

    /// Whether every `extern crate` resolved.
    pub(crate) fn has_all_crates(&self) -> bool {
        !self.has_unresolved_crate
    }

    /// Whether every trait that is in scope is known.
    pub(crate) fn knows_all_imports(&self) -> bool {
        !self.may_hide_items && !self.has_unknown_glob && self.unresolved_imports.is_empty()
    }
}

/// Whether the standard library imports `name` from a crate that is not loaded with it.
pub(crate) fn is_unresolved_in_std(db: &dyn Db, krate: Crate, name: &str) -> bool {
    let mut std = visible_crates(db, krate).iter().filter(|it| it.data(db).origin.is_lang());
    std.any(|it| gaps_of(db, *it).unresolved_imports.contains(name))
}

/// The [abridged](is_abridged) crates whose items `krate` can name.
pub(crate) fn abridged_crates(db: &dyn Db, krate: Crate) -> impl Iterator<Item = Crate> {
    visible_crates(db, krate).iter().copied().filter(move |it| is_abridged(db, *it))
}

/// The def maps of `krate`: its own, and those of its blocks.
pub(crate) fn def_maps(db: &dyn Db, krate: Crate) -> impl Iterator<Item = &DefMap> {
    let is_root = move |it: &&ModuleId| it.def_map(db).root_module_id() == **it;
    modules(db, krate).iter().filter(is_root).map(move |it| it.def_map(db))
}

/// The diagnostics of name resolution in `map`, except those in code that `cfg` disables.
pub(crate) fn def_diagnostics<'db>(
    db: &'db dyn Db,
    map: &'db DefMap,
) -> impl Iterator<Item = &'db DefDiagnosticKind> {
    map.diagnostics().iter().map(|it| &it.kind).filter(move |kind| {
        let at = match kind {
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
    let under_attribute_macro = items(db, krate).iter().filter(|it| has_attribute_macro(db, **it));
    let under_attribute_macro = under_attribute_macro
        .filter(|it| parent_of(db, **it).is_none_or(|it| !has_attribute_macro(db, it)));
    let mut spans: Vec<_> = under_attribute_macro.map(|it| locate::header_span(db, *it)).collect();
    spans.extend(is_unbuilt(db, krate).then(|| start(krate.data(db).root_file_id)));
    for map in def_maps(db, krate) {
        for file in map.modules().filter_map(|(_, it)| it.origin.file_id()) {
            spans.extend(syntax_errors(db, file).first().map(|(it, _)| *it));
            let id = file.file_id(db);
            spans.extend(File::of(db, id).read_error(db).map(|_| start(id)));
        }
        let unresolved = def_diagnostics(db, map).filter_map(|kind| match kind {
            // An attribute that may be a procedural macro is already counted above.
            DefDiagnosticKind::UnresolvedMacroCall { ast: MacroCallKind::Attr { .. }, .. } => None,
            DefDiagnosticKind::UnresolvedMacroCall { ast, .. } => {
                Some(InFile::new(ast.file_id(), ast.erased_ast_id()))
            }
            DefDiagnosticKind::UnresolvedModule { ast, .. } => Some(ast.erase()),
            DefDiagnosticKind::MacroError { ast, .. } => Some(ast.erase()),
            _ => None,
        });
        spans.extend(unresolved.map(|it| Span::of_range(db, it.file_id, it.to_range(db))));
        let calls = map.modules().flat_map(|(_, it)| it.scope.all_macro_calls());
        let failed = calls.filter(|call| {
            call.parse_macro_expansion(db).err.is_some() && !is_call_cfg_disabled(db, *call)
        });
        spans.extend(failed.map(|it| Span::of_call(db, it)));
    }
    spans
}

/// Whether `krate` has a build script that did not run.
fn is_unbuilt(db: &dyn Db, krate: Crate) -> bool {
    Project::get(db).missing_build_scripts(db).contains(&krate)
}

/// Whether `krate` has any [`resolution_gaps()`]. Those of the standard library do not count: user
/// code never needs what its unexpanded macros define.
#[salsa::tracked(returns(copy))]
pub fn has_resolution_gaps(db: &dyn Db, krate: Crate) -> bool {
    !krate.data(db).origin.is_lang() && !resolution_gaps(db, krate).is_empty()
}

/// Whether the failed `goal` might hold through an impl that is hidden in a resolution gap.
///
/// Such an impl would be for `goal`, for its root cause, or for a goal between the two. By the
/// orphan rule, it would be in the crate of that goal's trait or of one of its types.
pub(crate) fn may_lack_impl(db: &dyn Db, goal: &WhereClause, blame: &Blame) -> bool {
    let of_cause = match blame.cause {
        RootCause::Unimplemented(trait_ref) => Some(trait_ref),
        _ => None,
    };
    let of_goal = match goal {
        WhereClause::Implemented(trait_ref) => Some(*trait_ref),
        _ => None,
    };
    let mut goals =
        of_cause.into_iter().chain(of_goal).chain(blame.required_for.iter().map(|it| it.0));
    let has_gaps = |it| has_resolution_gaps(db, it);
    goals.any(|trait_ref| {
        term::trait_of(&trait_ref).is_none_or(|id| has_gaps(id.krate(db)))
            || mentions_crate(db, trait_ref.substitution, has_gaps)
    })
}

#[salsa::tracked(returns(ref))]
pub(crate) fn gaps_of(db: &dyn Db, krate: Crate) -> ResolutionGaps {
    let mut gaps = ResolutionGaps {
        may_hide_items: visible_crates(db, krate).iter().any(|it| has_resolution_gaps(db, *it)),
        is_unbuilt: is_unbuilt(db, krate),
        ..ResolutionGaps::default()
    };
    // The standard library imports from crates that are not loaded with it.
    gaps.has_unknown_glob = krate.data(db).origin.is_lang();
    for map in def_maps(db, krate) {
        for kind in def_diagnostics(db, map) {
            match *kind {
                DefDiagnosticKind::UnresolvedImport { id, index } => {
                    let tree = use_tree_to_ast(db, id, index);
                    gaps.has_unknown_glob |= tree.star_token().is_some();
                    let renamed = tree
                        .rename()
                        .map(|it| it.name().map_or("_".to_owned(), |it| it.to_string()));
                    gaps.unresolved_imports.extend(
                        renamed.or_else(|| import_path(&tree).into_iter().rfind(|it| it != "self")),
                    );
                }
                DefDiagnosticKind::UnresolvedExternCrate { ast } => {
                    gaps.has_unresolved_crate = true;
                    let item = ast.to_node(db);
                    let renamed = item.rename().and_then(|it| it.name()).map(|it| it.to_string());
                    gaps.unresolved_imports
                        .extend(renamed.or_else(|| item.name_ref().map(|it| it.to_string())));
                }
                _ => {}
            }
        }
        if abridged_crates(db, krate).next().is_some() {
            let sources = map.modules().map(|(_, it)| it.definition_source(db).value.node());
            let imports = sources.flat_map(|it| imports_of(&it));
            let mut trees = imports.flat_map(|it| it.descendants().filter_map(ast::UseTree::cast));
            gaps.has_unknown_glob |= trees.any(|tree| {
                tree.star_token().is_some() && leads_into_abridged(db, krate, &import_path(&tree))
            });
        }
    }
    gaps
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
