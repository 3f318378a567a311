//! Imports and macros that do not resolve, and names that are defined twice.

use base_db::Crate;
use hir_def::nameres::diagnostics::DefDiagnosticKind;
use hir_def::src::use_tree_to_ast;
use hir_def::{GenericDefId, HasModule};
use hir_expand::MacroCallKind;
use rustc_hash::FxHashMap;
use sinopia_lower::{has_attribute_macro, import_path, items, locate, parent_of};
use sinopia_source::{Db, Span};
use syntax::AstNode;

use crate::diagnostic::{Diagnostic, Site};
use crate::resolution_gaps::{
    abridged_crates, def_diagnostics, def_maps, gaps_of, is_unresolved_in_std, leads_into_abridged,
};

pub(crate) fn check(db: &dyn Db, krate: Crate) -> Vec<Diagnostic> {
    let mut diagnostics = check_duplicate_definitions(db, krate);
    if krate.data(db).origin.is_lang() {
        return diagnostics;
    }
    let may_hide_items = gaps_of(db, krate).may_hide_items;
    let unresolved: Vec<_> = def_maps(db, krate).flat_map(|it| def_diagnostics(db, it)).collect();
    let imports = unresolved.iter().filter_map(|kind| match **kind {
        DefDiagnosticKind::UnresolvedImport { id, index } => {
            Some((id.file_id, use_tree_to_ast(db, id, index)))
        }
        _ => None,
    });
    let imports: Vec<_> = imports.collect();
    // One import may fail because an abridged crate leaves the name out, and the others may fail
    // because they import that name in turn.
    let may_be_unknown =
        imports.iter().any(|(_, it)| leads_into_abridged(db, krate, &import_path(it)));
    for (file, tree) in imports.iter().filter(|_| !may_hide_items && !may_be_unknown) {
        let site = Site::Span(Span::of_node(db, *file, tree.syntax()));
        diagnostics.push(Diagnostic::error(
            "E0432",
            site,
            format!("unresolved import `{}`", import_path(tree).join("::")),
        ));
    }
    for kind in unresolved {
        match kind {
            DefDiagnosticKind::UnresolvedExternCrate { ast } => {
                let item = ast.to_node(db);
                let name = item.name_ref().map(|it| it.to_string()).unwrap_or_default();
                // These crates come with the compiler, and Sinopia does not load them.
                if !["proc_macro", "test"].contains(&name.as_str()) && !name.starts_with("rustc_") {
                    let site = Site::Span(Span::of_node(db, ast.file_id, item.syntax()));
                    diagnostics.push(
                        Diagnostic::error("E0463", site, format!("can't find crate for `{name}`"))
                            .help(format!("pass `--extern {name}=FILE`")),
                    );
                }
            }
            DefDiagnosticKind::UnresolvedMacroCall {
                ast: MacroCallKind::FnLike { ast_id, .. },
                path,
            } if abridged_crates(db, krate).next().is_none()
                && gaps_of(db, krate).has_all_crates()
                && imports.is_empty()
                && !path
                    .segments()
                    .iter()
                    .any(|it| is_unresolved_in_std(db, krate, it.as_str())) =>
            {
                let site = Site::Span(Span::of_range(db, ast_id.file_id, ast_id.to_range(db)));
                diagnostics.push(Diagnostic::uncoded(
                    site,
                    format!("cannot find macro `{}` in this scope", path.display_verbatim(db)),
                ));
            }
            _ => {}
        }
    }
    diagnostics
}

fn check_duplicate_definitions(db: &dyn Db, krate: Crate) -> Vec<Diagnostic> {
    let mut first = FxHashMap::default();
    let mut diagnostics = Vec::new();
    for &def in items(db, krate) {
        let is_type = matches!(
            def,
            GenericDefId::AdtId(_) | GenericDefId::TraitId(_) | GenericDefId::TypeAliasId(_)
        );
        let parent = parent_of(db, def);
        if matches!(parent.unwrap_or(def), GenericDefId::ImplId(_)) {
            continue;
        }
        let name = locate::name(db, def);
        if name == "_" {
            continue;
        }
        let earlier = *first.entry((def.module(db), parent, is_type, name)).or_insert(def);
        // An attribute macro that was not run may remove either definition.
        let is_unsure = |it| locate::is_hygienic(db, it) || has_attribute_macro(db, it);
        if earlier != def && ![earlier, def].into_iter().any(is_unsure) {
            let error = Diagnostic::error(
                "E0428",
                Site::Header(def),
                format!("the name `{name}` is defined multiple times"),
            );
            diagnostics.push(
                error
                    .label(format!("`{name}` redefined here"))
                    .label_at(Site::Header(earlier), "previous definition here"),
            );
        }
    }
    diagnostics
}
