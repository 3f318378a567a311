//! Rewrites the attributes at the top of a crate.

use base_db::Crate;
use hir_expand::HirFileId;
use itertools::Itertools;
use sinopia_check::Lint;
use sinopia_source::{Db, Gate, has_gate};
use syntax::{AstNode, SyntaxKind, ast};

use crate::sources::file_of;
use crate::text::{Edits, tree};

/// The gates that a translated crate no longer needs.
const TRANSLATED: [Gate; 4] = [
    Gate::AssociatedTypeDefaults,
    Gate::AssocDefaultGroups,
    Gate::DefaultTypeParameterFallback,
    Gate::DefaultTypeParameterFallbackTakeTwo,
];

/// The gate with which rustc is to specialize in `krate`, if any.
fn specialization_gate(db: &dyn Db, krate: Crate) -> Option<Gate> {
    [Gate::Specialization, Gate::MinSpecialization].into_iter().find(|it| has_gate(db, krate, *it))
}

/// The gates of the four RFCs that `krate` enables, with those that they imply.
pub fn enabled_gates(db: &dyn Db, krate: Crate) -> Vec<Gate> {
    let translated = TRANSLATED.into_iter().filter(|it| has_gate(db, krate, *it));
    specialization_gate(db, krate).into_iter().chain(translated).collect()
}

/// Removes the gates that rustc lacks, and allows the lints that the translation would trigger.
/// `files` are the crate's module files, with its root first.
pub(crate) fn rewrite(
    db: &dyn Db,
    krate: Crate,
    files: &[HirFileId],
    has_expanded_macros: bool,
    edits: &mut Edits,
) {
    let Some(&file) = files.first() else { return };
    let (root, mut editor) = (file.parse_or_expand(db), edits.in_file(db, file));
    let attrs = root
        .children()
        .filter_map(ast::Attr::cast)
        .filter(|it| it.excl_token().is_some())
        .collect_vec();
    let mut kept = Vec::new();
    for meta in
        attrs.iter().flat_map(|it| it.syntax().descendants()).filter_map(ast::TokenTreeMeta::cast)
    {
        let words = tree::tokens(meta.syntax())
            .filter(|it| it.kind() == SyntaxKind::IDENT)
            .map(|it| it.to_string())
            .collect_vec();
        let Some((_, gates)) = words.split_first().filter(|(name, _)| *name == "feature") else {
            continue;
        };
        let others = gates
            .iter()
            .filter(|name| TRANSLATED.iter().all(|it| it.name() != *name))
            .collect_vec();
        match meta.syntax().parent().filter(|it| it.kind() == SyntaxKind::ATTR) {
            _ if others.len() == gates.len() => {}
            _ if !others.is_empty() => editor
                .replace(meta.syntax().clone(), format!("feature({})", others.iter().join(", "))),
            Some(attr) => editor.replace(attr, ""),
            // A `cfg_attr` must have some attribute.
            None => editor.replace(meta.syntax().clone(), "allow(unknown_lints)"),
        }
        kept.extend(others.into_iter().cloned());
    }

    let gate = specialization_gate(db, krate);
    let names_own_lint = files
        .iter()
        .any(|it| Lint::ALL.iter().any(|lint| file_of(db, *it).text(db).contains(lint.name())));
    let lints = [
        (gate == Some(Gate::Specialization), "incomplete_features"),
        (names_own_lint, "unknown_lints"),
        (has_expanded_macros, "unused_braces, unused_imports, unused_macros, unused_parens"),
    ];
    let allowed =
        lints.into_iter().filter_map(|(is_needed, name)| is_needed.then_some(name)).join(", ");
    // The command line may have turned the gate on.
    let missing = gate.filter(|gate| kept.iter().all(|it| it != gate.name()));
    let added = missing.map(|it| format!("#![feature({})]", it.name()));
    let added = added
        .into_iter()
        .chain((!allowed.is_empty()).then(|| format!("#![allow({allowed})]")))
        .join(" ");
    let mut start = root
        .children_with_tokens()
        .filter(|it| !matches!(it.kind(), SyntaxKind::SHEBANG | SyntaxKind::WHITESPACE));
    match (attrs.last(), start.next()) {
        _ if added.is_empty() => {}
        (Some(last), _) => editor.after(last.syntax().clone(), format!(" {added}")),
        (None, Some(first)) => editor.before(first, added + " "),
        (None, None) => {}
    }
}
