//! Guards for the code that a `cfg` disables.
//!
//! Such code is not analysed, and so not translated. If it is enabled later, rustc rejects most of
//! what needed translating. But where a default or a specializing impl is involved, it may give a
//! numeric literal another type without a word. So that code gets a `compile_error!`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use base_db::Crate;
use hir_expand::{HirFileId, InFile};
use itertools::Itertools;
use sinopia_source::{Db, attrs};
use syntax::{AstNode, AstToken, SyntaxKind, SyntaxNode, TextRange, TextSize, ast};

use crate::refusal::Result;
use crate::sources::file_of;
use crate::text::{FileEdits, TokenPrinter, tree};

/// Code that has a `cfg` attribute.
#[derive(Debug)]
struct Conditional {
    range: TextRange,
    line: u32,
    /// Its `cfg` attributes, and those of the code around it.
    attrs: String,
    /// Whether some crate or configuration has it enabled.
    is_translated: bool,
    /// The last token of its file.
    end_of_file: TextRange,
}

#[derive(Debug, Default)]
pub(crate) struct ConditionalCode(BTreeMap<(PathBuf, TextSize), Conditional>);

impl ConditionalCode {
    /// Records the code in `file`, a module of `krate`, that rustc could infer differently.
    pub(crate) fn add(&mut self, db: &dyn Db, krate: Crate, file: HirFileId) -> Result<()> {
        let (source, printer) = (file_of(db, file), TokenPrinter::new(db, krate));
        if !source.text(db).contains("cfg") {
            return Ok(());
        }
        let root = file.parse_or_expand(db);
        let Some(end_of_file) =
            root.last_child().and_then(|it| it.last_token()).map(|it| it.text_range())
        else {
            return Ok(());
        };
        // The attributes of a group are children of its trait's or impl's list of items.
        let own_attrs = |node: &SyntaxNode| match node.kind() {
            SyntaxKind::ASSOC_ITEM_LIST => Vec::new(),
            _ => tree::attrs_named(node, &["cfg"]),
        };
        let owners = root
            .descendants()
            .filter_map(ast::CfgMeta::cast)
            .filter_map(|it| it.syntax().parent()?.parent());
        for node in owners.unique().filter(|it| !own_attrs(it).is_empty() && may_differ(it)) {
            let all = node.ancestors().flat_map(|it| own_attrs(&it)).collect_vec();
            let texts = all.iter().map(|it| {
                Ok(printer.print_unedited(InFile::new(file, it.syntax()))?.replacen("#!", "#", 1)
                    + " ")
            });
            let (range, attrs) = (node.text_range(), texts.collect::<Result<_>>()?);
            let line = source.position(db, own_attrs(&node)[0].syntax().text_range().start()).line;
            let new = Conditional { range, line, attrs, is_translated: false, end_of_file };
            self.0.entry((source.path(db).clone(), range.start())).or_insert(new).is_translated |=
                attrs::is_enabled(db, krate, all.into_iter());
        }
        Ok(())
    }

    /// Adds the guards. Returns the file and the line of the code that each is for.
    pub(crate) fn guard(&self, edits: &mut FileEdits) -> Vec<(PathBuf, u32)> {
        let mut guarded: Vec<(&PathBuf, &Conditional)> = Vec::new();
        for ((path, _), code) in self.0.iter().filter(|(_, it)| !it.is_translated) {
            if guarded.last().is_none_or(|(file, outer)| {
                *file != path || !outer.range.contains_range(code.range)
            }) {
                guarded.push((path, code));
            }
        }
        for (path, Conditional { line, attrs, end_of_file, .. }) in &guarded {
            let message = format!(
                "the code at line {line} was disabled when Sinopia translated this file, so it is not translated"
            );
            edits.add_item(path, *end_of_file, &format!("{attrs}compile_error!({message:?});"));
        }
        guarded.into_iter().map(|(path, it)| (path.clone(), it.line)).collect()
    }
}

/// Whether `node` has a numeric literal without a suffix, or is a module whose file may have one.
fn may_differ(node: &SyntaxNode) -> bool {
    let is_open = |token: syntax::SyntaxToken| match token.kind() {
        _ if token.parent().is_some_and(|it| it.kind() == SyntaxKind::NAME_REF) => false,
        SyntaxKind::INT_NUMBER => {
            ast::IntNumber::cast(token).is_some_and(|it| it.suffix().is_none())
        }
        SyntaxKind::FLOAT_NUMBER => {
            ast::FloatNumber::cast(token).is_some_and(|it| it.suffix().is_none())
        }
        _ => false,
    };
    ast::Module::cast(node.clone()).is_some_and(|it| it.item_list().is_none())
        || tree::tokens(node).any(is_open)
}
