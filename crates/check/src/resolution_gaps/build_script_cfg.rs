//! The code that depends on the `cfg` options of a build script that did not run.

use base_db::Crate;
use hir_def::nameres::crate_def_map;
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_source::{Db, Span};
use syntax::{AstNode, SyntaxKind, SyntaxNode, SyntaxToken, TextRange, ast};

use crate::diagnostic::Diagnostic;

/// The names in a `cfg` predicate that rustc or Cargo defines, apart from `target_*`. Any other
/// name may be set by a build script.
const WELL_KNOWN: &[&str] = &[
    "all",
    "any",
    "not",
    "cfg",
    "clippy",
    "debug_assertions",
    "doc",
    "docsrs",
    "doctest",
    "feature",
    "miri",
    "panic",
    "proc_macro",
    "test",
    "unix",
    "windows",
];

/// The code of a crate that is under a `cfg` option which a build script might have set.
#[derive(Default)]
pub(crate) struct ConditionalCode {
    /// The syntax tree of each file, and the ranges of conditional code in it.
    files: FxHashMap<base_db::FileId, (SyntaxNode, Vec<TextRange>)>,
    /// The names that the conditional code declares or imports.
    names: FxHashSet<String>,
}

impl ConditionalCode {
    pub(crate) fn of(db: &dyn Db, krate: Crate) -> ConditionalCode {
        let mut code = ConditionalCode::default();
        let map = crate_def_map(db, krate);
        // A module is visited after its parent, so it is known by then whether its `mod` item is
        // conditional.
        for (_, module) in map.modules() {
            let Some(file) = module.origin.file_id() else { continue };
            let root = file.parse(db).syntax_node();
            let declaration = module.declaration_source_range(db);
            let is_conditional =
                declaration.is_some_and(|it| code.covers(Span::of_range(db, it.file_id, it.value)));
            let mut nodes: Vec<_> =
                tokens(&root).filter_map(|it| code_under_unknown_cfg(&it)).collect();
            nodes.extend(is_conditional.then(|| root.clone()));
            code.names.extend(nodes.iter().flat_map(declared_names));
            let ranges = nodes.iter().map(SyntaxNode::text_range).collect();
            code.files.insert(file.file_id(db), (root, ranges));
        }
        code
    }

    /// Whether `span` overlaps conditional code.
    fn covers(&self, span: Span) -> bool {
        let ranges = self.files.get(&span.file).into_iter().flat_map(|(_, it)| it);
        ranges.into_iter().any(|it| it.intersect(span.range).is_some())
    }

    /// Whether `diagnostic` may be due to a missing `cfg` option: an item that it points into has
    /// conditional code, or uses a name that such code declares.
    pub(crate) fn may_explain(&self, db: &dyn Db, diagnostic: &Diagnostic) -> bool {
        let labels = std::iter::once(&diagnostic.primary).chain(&diagnostic.secondary);
        labels.map(|it| it.site.span(db)).any(|span| {
            let Some((root, _)) = self.files.get(&span.file) else { return false };
            let mut around = root.covering_element(span.range).ancestors();
            let item = around.find(|it| ast::Item::can_cast(it.kind())).unwrap_or(root.clone());
            self.covers(Span { range: item.text_range(), ..span })
                || tokens(&item).any(|it| self.names.contains(it.text()))
        })
    }
}

fn tokens(node: &SyntaxNode) -> impl Iterator<Item = SyntaxToken> + use<> {
    node.descendants_with_tokens().filter_map(|it| it.into_token())
}

/// If `token` starts a `cfg(..)` that tests an unknown option, returns the code that depends on it:
/// the node that has the attribute, or the enclosing macro call or definition.
fn code_under_unknown_cfg(token: &SyntaxToken) -> Option<SyntaxNode> {
    if token.text() != "cfg" {
        return None;
    }
    let mut depth = 0;
    let rest = std::iter::successors(token.next_token(), SyntaxToken::next_token);
    let mut predicate = rest.filter(|it| !it.kind().is_trivia()).take_while(|next| {
        depth += i32::from(next.kind() == SyntaxKind::L_PAREN);
        depth -= i32::from(next.kind() == SyntaxKind::R_PAREN);
        depth > 0
    });
    predicate.find(|word| {
        word.kind() == SyntaxKind::IDENT
            && !WELL_KNOWN.contains(&word.text())
            && !word.text().starts_with("target_")
    })?;
    let is_holder = |node: &SyntaxNode| {
        matches!(node.kind(), SyntaxKind::ATTR | SyntaxKind::MACRO_CALL | SyntaxKind::MACRO_RULES)
    };
    let holder = token.parent_ancestors().find(is_holder)?;
    if holder.kind() == SyntaxKind::ATTR { holder.parent() } else { Some(holder) }
}

fn declared_names(node: &SyntaxNode) -> Vec<String> {
    let is_local = |parent: &SyntaxNode| {
        matches!(
            parent.kind(),
            SyntaxKind::IDENT_PAT | SyntaxKind::SELF_PARAM | SyntaxKind::TYPE_PARAM
        )
    };
    let is_declared = |child: &SyntaxNode| match child.kind() {
        SyntaxKind::NAME => child.parent().is_some_and(|it| !is_local(&it)),
        SyntaxKind::NAME_REF => child.ancestors().any(|it| it.kind() == SyntaxKind::USE),
        _ => false,
    };
    node.descendants().filter(is_declared).map(|it| it.to_string()).collect()
}
