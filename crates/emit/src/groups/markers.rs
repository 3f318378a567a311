//! Removes `default {` and `}` around the members of each group, and gives the members the group's
//! attributes. rustc parses even the code that a `cfg` disables, so this goes by syntax alone.

use base_db::Crate;
use hir_def::GenericDefId;
use hir_expand::{HirFileId, InFile};
use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_ir::{Impl, Owner};
use sinopia_lower::{GroupLayout, items, modules};
use sinopia_source::groups::GroupMarker;
use sinopia_source::{Db, File, Gate, group_delimiters, has_gate};
use syntax::{AstNode, AstToken, SyntaxKind, SyntaxNode, ast};

use crate::refusal::Result;
use crate::text::{Edits, TokenPrinter, tree};

/// The attributes that say something about a group's members. The others are dropped.
const INHERITED: &[&str] = &["cfg", "cfg_attr", "allow", "warn", "deny", "forbid"];

/// `files` are the module files of `krate`.
pub(crate) fn remove_markers(
    db: &dyn Db,
    krate: Crate,
    files: &[HirFileId],
    edits: &mut Edits,
) -> Result<()> {
    let mut remover = Remover { db, krate, edits, expansions: FxHashMap::default() };
    let mut files: IndexSet<_> = files.iter().copied().collect();
    if has_gate(db, krate, Gate::AssocDefaultGroups) {
        let scopes = modules(db, krate).iter().map(|it| &it.def_map(db)[*it].scope);
        files.extend(
            scopes.flat_map(|it| it.iter_macro_invoc()).map(|(_, it)| HirFileId::from(*it)),
        );
        for &def in items(db, krate) {
            let (owner, calls) = match def {
                GenericDefId::TraitId(id) => (Owner::Trait(id), &id.trait_items(db).macro_calls),
                GenericDefId::ImplId(id) => {
                    (Owner::Impl(Impl::Written(id)), &id.impl_items(db).macro_calls)
                }
                _ => continue,
            };
            files.extend(GroupLayout::of(db, owner).groups.iter().map(|it| it.marker.file_id));
            let calls = calls
                .iter()
                .map(|(node, call)| ((node.file_id, node.to_range(db)), HirFileId::from(*call)));
            remover.expansions.extend(calls);
        }
    }
    let written = |file: &HirFileId| {
        file.macro_file().and_then(|it| tree::included_file(db, it)).unwrap_or(*file)
    };
    files.iter().map(written).unique().try_for_each(|it| remover.visit_file(it))
}

struct Remover<'a> {
    db: &'a dyn Db,
    krate: Crate,
    edits: &'a mut Edits,
    /// The expansions of the macro calls among associated items.
    expansions: FxHashMap<(HirFileId, syntax::TextRange), HirFileId>,
}

impl Remover<'_> {
    fn visit_file(&mut self, file: HirFileId) -> Result<()> {
        let db = self.db;
        if let Some(id) = file.file_id() {
            let groups = group_delimiters(db, File::of(db, id.file_id(db)));
            if groups.is_empty() {
                return Ok(());
            }
            let ranges = groups.iter().flat_map(|it| [it.keyword, it.open, it.close]);
            ranges.for_each(|it| self.edits.in_file(db, file).remove_range(it));
        }
        let is_list = |it: &SyntaxNode| {
            matches!(it.kind(), SyntaxKind::ASSOC_ITEM_LIST | SyntaxKind::MACRO_ITEMS)
        };
        file.parse_or_expand(db)
            .descendants()
            .filter(is_list)
            .try_for_each(|it| self.visit_list(file, &it))
    }

    fn visit_list(&mut self, file: HirFileId, list: &SyntaxNode) -> Result<()> {
        // The attributes of each open group, and those that no item or group has taken yet. The
        // parser leaves a group's attributes and documentation beside its marker.
        let (mut open, mut loose) = (Vec::<String>::new(), Vec::new());
        for child in list.children_with_tokens() {
            let Some(node) = child.as_node().filter(|it| it.kind() != SyntaxKind::ATTR) else {
                let comment = child.as_token().cloned().and_then(ast::Comment::cast);
                let attr = child.as_node().cloned().and_then(ast::Attr::cast);
                let is_outer = comment.is_some_and(|it| it.is_outer())
                    || attr.is_some_and(|it| it.excl_token().is_none());
                loose.extend(is_outer.then_some(child));
                continue;
            };
            let attrs = std::mem::take(&mut loose);
            match GroupMarker::of(node) {
                Some(GroupMarker::Open) => {
                    let own =
                        node.children_with_tokens().filter(|it| it.kind() == SyntaxKind::COMMENT);
                    open.push(self.take_attrs(file, attrs.into_iter().chain(own))?);
                }
                Some(GroupMarker::Close) => _ = open.pop(),
                Some(GroupMarker::Call) => self.remove_call(InFile::new(file, node))?,
                None if open.iter().any(|it| !it.is_empty()) => {
                    self.edits.in_file(self.db, file).before(node.clone(), open.concat());
                }
                None => {}
            }
            if file.is_macro()
                && matches!(GroupMarker::of(node), Some(GroupMarker::Open | GroupMarker::Close))
            {
                self.edits.in_file(self.db, file).replace(node.clone(), "");
            }
        }
        Ok(())
    }

    /// Removes a group's attributes and documentation, and returns what its members are to get.
    fn take_attrs(
        &mut self,
        file: HirFileId,
        all: impl IntoIterator<Item = syntax::SyntaxElement>,
    ) -> Result<String> {
        let mut inherited = String::new();
        for element in all {
            let attr = element.as_node().cloned().and_then(ast::Attr::cast);
            if let Some(attr) = attr.filter(|it| INHERITED.contains(&tree::attr_name(it).as_str()))
            {
                let text = TokenPrinter::new(self.db, self.krate)
                    .print_unedited(InFile::new(file, attr.syntax()))?;
                inherited += &(text + " ");
            }
            // Documentation stays, as a plain comment.
            let comment = element
                .as_token()
                .map(|it| format!("{} {}", &it.text()[..2], &it.text()[3.min(it.text().len())..]));
            let is_plain = element
                .as_token()
                .cloned()
                .and_then(ast::Comment::cast)
                .is_some_and(|it| !it.is_doc());
            if !is_plain {
                self.edits.in_file(self.db, file).replace(element, comment.unwrap_or_default());
            }
        }
        Ok(inherited)
    }

    /// Removes a group that is a call of the group macro, and keeps its members.
    fn remove_call(
        &mut self,
        InFile { file_id: file, value: node }: InFile<&SyntaxNode>,
    ) -> Result<()> {
        let db = self.db;
        let braces = node.children().find(|it| it.kind() == SyntaxKind::TOKEN_TREE);
        let braces = braces.and_then(|it| it.first_token().zip(it.last_token()));
        let expansion = self.expansions.get(&(file, node.text_range())).copied();
        let (Some(expansion), Some((open, close)), Some(first)) =
            (expansion, braces, tree::header_start(node))
        else {
            // Only a group that is disabled is not expanded.
            self.edits.in_file(db, file).replace(node.clone(), "");
            return Ok(());
        };
        let attrs = self.take_attrs(
            file,
            node.children().filter(|it| it.kind() == SyntaxKind::ATTR).map(Into::into),
        )?;
        let mut editor = self.edits.in_file(db, file);
        editor.replace_run(&first, &open, "");
        editor.replace(close, "");
        let members = expansion
            .parse_or_expand(db)
            .children()
            .filter(|it| !attrs.is_empty() && GroupMarker::of(it).is_none());
        members.for_each(|it| self.edits.in_file(db, expansion).before(it, &attrs));
        Ok(())
    }
}
