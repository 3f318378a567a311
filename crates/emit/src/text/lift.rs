//! Moves edits out of macro expansions, one call at a time, until all are in files.
//!
//! The call's arguments are edited where that has the same effect. Otherwise the call is replaced by
//! its expansion. A macro's definition is never edited, because its calls may need different edits.

use std::cell::OnceCell;

use base_db::Crate;
use hir_expand::builtin::BuiltinFnLikeExpander;
use hir_expand::{AstId, HirFileId, InFile, MacroCallId, MacroCallKind, MacroDefKind};
use itertools::Itertools;
use sinopia_lower::modules;
use sinopia_source::{Db, Span};
use syntax::{AstNode, SyntaxKind, SyntaxNode, T, TextRange, TextSize, ast};

use super::arguments::Arguments;
use super::edit::{Edit, Edits, in_order};
use super::hygiene::Hygiene;
use super::print::TokenPrinter;
use super::tree;
use crate::refusal::{Refusal, Result};

/// Leaves only edits to files in `edits`. Returns whether any call was replaced by its expansion.
pub(crate) fn lift(
    db: &dyn Db,
    krate: Crate,
    edits: &mut Edits,
    refusals: &mut Vec<Refusal>,
) -> bool {
    let mut lifter =
        Lifter { db, krate, edits, hygiene: OnceCell::new(), expanded_derives: Vec::new() };
    let depth = |file: &HirFileId| tree::expansion_level(db, *file);
    let deepest = lifter.edits.0.keys().map(depth).max().unwrap_or(0);
    for level in (1..=deepest).rev() {
        let files = lifter.edits.0.keys().filter(|it| depth(it) == level);
        for call in files.filter_map(|it| it.macro_file()).collect_vec() {
            let own = in_order(std::mem::take(&mut lifter.edits.0[&HirFileId::from(call)]));
            if !own.is_empty() {
                refusals.extend(lifter.lift_call(call, own).err());
            }
        }
    }
    lifter.hygiene.get().is_some()
}

struct Lifter<'a> {
    db: &'a dyn Db,
    krate: Crate,
    edits: &'a mut Edits,
    /// It is computed when the first call is expanded.
    hygiene: OnceCell<Hygiene>,
    expanded_derives: Vec<MacroCallId>,
}

impl Lifter<'_> {
    fn lift_call(&mut self, call: MacroCallId, edits: Vec<Edit>) -> Result<()> {
        let (db, location) = (self.db, call.loc(self.db));
        if location.def.is_include() {
            return self.lift_include(call, edits);
        }
        if let MacroCallKind::Derive { ast_id, derive_attr_index, derive_index, .. } = location.kind
        {
            let name = derive_attr_index.find_derive_range(db, self.krate, ast_id, derive_index);
            return self.expand_derive(call, (ast_id, name), edits);
        }
        let obstacle = match location.def.kind {
            _ if location.def.krate.data(db).origin.is_lang() => {
                Some("it is the standard library's")
            }
            MacroDefKind::Declarative(id, _)
                if matches!(id.to_node(db), ast::Macro::MacroDef(_)) =>
            {
                Some("the names in a `macro` item are resolved where it is defined")
            }
            _ => None,
        };
        let arguments = Arguments::of(db, call);
        let moved = arguments.edits(&edits);
        match (
            moved.filter(|it| obstacle.is_some() || arguments.have_same_effect(&edits, it)),
            obstacle,
        ) {
            (Some(moved), _) => {
                self.edits.0.entry(arguments.node.file_id).or_default().extend(moved);
                self.keep_assertion_message(call, &arguments.node)
            }
            (None, None) => self.expand(call, edits),
            (None, Some(obstacle)) => {
                let reason = format!("it would have to be expanded, but {obstacle}");
                Err(Refusal::new(Span::of_call(db, call), "this macro call", reason))
            }
        }
    }

    /// A file that is named by a literal path is edited like any other. One whose path is computed
    /// is usually a build script's output, and is written in place of the call.
    fn lift_include(&mut self, call: MacroCallId, edits: Vec<Edit>) -> Result<()> {
        let db = self.db;
        let Some(file) = tree::included_file(db, call) else { return self.expand(call, edits) };
        let written =
            |offset| hir_expand::resolve_span(db, call.expansion_span_map(db).span_at(offset));
        for edit in edits {
            let (first, last) =
                (written(edit.anchor.start()), written(edit.anchor.end() - TextSize::new(1)));
            let anchor = TextRange::cover(first.range, last.range);
            self.edits.0.entry(file).or_default().push(Edit { anchor, ..edit });
        }
        Ok(())
    }

    /// `assert!` prints its condition if it has no message. That must be the condition as the user
    /// wrote it.
    fn keep_assertion_message(
        &mut self,
        call: MacroCallId,
        arguments: &InFile<SyntaxNode>,
    ) -> Result<()> {
        let db = self.db;
        if !matches!(call.loc(db).def.kind, MacroDefKind::BuiltIn(_, BuiltinFnLikeExpander::Assert))
        {
            return Ok(());
        }
        // The expansion ends in a call of the panic macro, with the message as its arguments.
        let expansion = HirFileId::from(call).parse_or_expand(db);
        let panic = expansion.descendants().filter_map(ast::MacroCall::cast).last();
        let has_message = panic
            .and_then(|it| it.token_tree())
            .is_none_or(|it| tree::tokens(it.syntax()).count() > 2);
        let mut inner = tree::tokens(&arguments.value).collect_vec();
        inner.pop();
        let Some(last) = inner.into_iter().rfind(|it| it.kind() != T![,]).filter(|_| !has_message)
        else {
            return Ok(());
        };
        let text = TokenPrinter::new(db, self.krate).print_unedited(arguments.as_ref())?;
        let condition = text[1..text.len() - 1].trim().trim_end_matches(',');
        let message = format!(", \"{{}}\", {:?}", format!("assertion failed: {condition}"));
        let outermost = last.parent_ancestors().take_while(|it| *it != arguments.value).last();
        let code = outermost.map_or(last.into(), syntax::SyntaxElement::from);
        self.edits.in_file(db, arguments.file_id).after(code, message);
        Ok(())
    }

    /// Removes a derive, whose `name` is at that range, and adds its expansion after the type.
    fn expand_derive(
        &mut self,
        call: MacroCallId,
        (adt, name): (AstId<ast::Adt>, TextRange),
        edits: Vec<Edit>,
    ) -> Result<()> {
        let (db, file, item) =
            (self.db, HirFileId::from(call), adt.to_node(self.db).syntax().clone());
        let hygiene = self.hygiene.get_or_init(|| Hygiene::of(db, self.krate));
        // None of it is to stay on the lines of the type.
        let printer =
            TokenPrinter::new(db, self.krate).in_place_of(Span::of_call(db, call), hygiene);
        let text = printer.print_with(file, &file.parse_or_expand(db), &edits)?.replace('\n', " ");
        let mut editor = self.edits.in_file(db, adt.file_id);
        let words =
            tree::tokens(&item).filter(|it| name.contains_range(it.text_range())).collect_vec();
        if let (Some(first), Some(last)) = (words.first(), words.last()) {
            let comma = tree::next(last).filter(|it| it.kind() == T![,]);
            editor.replace_run(first, comma.as_ref().unwrap_or(last), "");
        }
        // An attribute such as `#[serde(..)]` is allowed only while a derive that reads it is there.
        self.expanded_derives.push(call);
        let modules = modules(db, self.krate).iter();
        let helpers = { modules }
            .find_map(|it| it.def_map(db).derive_helpers_in_scope(adt))
            .unwrap_or_default();
        let is_gone = |name: &str| {
            let mut readers =
                helpers.iter().filter(|(it, ..)| it.as_str() == name).map(|(.., it)| it.left());
            readers.clone().any(|it| it == Some(call))
                && readers.all(|it| it.is_some_and(|it| self.expanded_derives.contains(&it)))
        };
        for attr in item
            .descendants()
            .filter_map(ast::Attr::cast)
            .filter(|it| is_gone(&tree::attr_name(it)))
        {
            editor.replace(attr.syntax().clone(), "");
        }
        editor.new_item(item, &text);
        Ok(())
    }

    /// Replaces `call` by its expansion, with the `edits` to that.
    fn expand(&mut self, call: MacroCallId, edits: Vec<Edit>) -> Result<()> {
        let (db, file) = (self.db, HirFileId::from(call));
        let (node, root) = (call.call_node(db), file.parse_or_expand(db));
        let statement =
            node.value.ancestors().nth(2).filter(|it| it.kind() == SyntaxKind::EXPR_STMT);
        let statement = statement.filter(|_| root.kind() == SyntaxKind::MACRO_STMTS);
        let printer = TokenPrinter::new(db, self.krate);

        // A `cfg` on the call applies to all that it expands to.
        let mut own = Edits::default();
        own.0.insert(file, edits);
        let holders = [Some(node.value.clone()), statement.clone()].into_iter().flatten();
        for attr in holders.flat_map(|it| tree::attrs_named(&it, &["cfg"])) {
            let text = printer.print_unedited(node.with_value(attr.syntax()))? + " ";
            if matches!(root.kind(), SyntaxKind::MACRO_ITEMS | SyntaxKind::MACRO_STMTS) {
                root.children().for_each(|it| own.in_file(db, file).before(it, &text));
            }
        }

        let hygiene = self.hygiene.get_or_init(|| Hygiene::of(db, self.krate));
        let place = node.as_ref().original_file_range_rooted(db);
        let place = Span { file: place.file_id.file_id(db), range: place.range };
        let text = printer.in_place_of(place, hygiene).print(file, &root, &own)?;
        let mut editor = self.edits.in_file(db, node.file_id);
        match (root.kind(), statement) {
            (_, Some(statement)) => {
                let has_value = ast::MacroStmts::cast(root).is_some_and(|it| it.expr().is_some());
                editor.replace(statement, if has_value { text + ";" } else { text });
            }
            (SyntaxKind::MACRO_ITEMS | SyntaxKind::MACRO_STMTS, None) => {
                editor.replace(node.value, text)
            }
            (_, None) => editor.replace(node.value, format!("({text})")),
        }
        Ok(())
    }
}
