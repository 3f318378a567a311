//! Edits to files and to macro expansions.

use std::cmp::Reverse;

use hir_expand::HirFileId;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use sinopia_source::Db;
use syntax::{SyntaxElement, SyntaxNode, SyntaxToken, TextRange, TextSize};

use super::tree::{expansion_level, last_token};

/// More than the depth of any syntax tree, so that code in an expansion counts as nested in all the
/// code around the call.
const DEPTH_OF_A_MACRO_CALL: u32 = 1 << 16;

/// Where an edit's text goes, relative to its anchor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Before,
    Instead,
    After,
    /// After it, as an item of its own. Such edits never conflict with each other.
    NewItem,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Edit {
    /// The token that the text is attached to, or the tokens that it replaces.
    pub(super) anchor: TextRange,
    pub(super) side: Side,
    pub(super) text: String,
    /// How deeply the edited code is nested. It orders the edits at one offset.
    pub(super) depth: u32,
}

impl Edit {
    /// The text that the edit removes, which is empty for an insertion.
    pub(super) fn range(&self) -> TextRange {
        match self.side {
            Side::Before => TextRange::empty(self.anchor.start()),
            Side::Instead => self.anchor,
            Side::After | Side::NewItem => TextRange::empty(self.anchor.end()),
        }
    }
}

/// Sorts `edits` into the order in which their texts appear, and drops those that are inside code
/// which another replaces.
pub(super) fn in_order(mut edits: Vec<Edit>) -> Vec<Edit> {
    edits.sort_by_key(|edit| {
        // What closes comes first, innermost first. Then comes what opens, outermost first.
        let (class, closing, opening) = match edit.side {
            Side::After => (0, edit.depth, 0),
            Side::NewItem => (1, 0, 0),
            Side::Before | Side::Instead => (2, 0, edit.depth),
        };
        (edit.range().start(), class, Reverse(closing), opening, edit.side == Side::Instead)
    });
    let (mut end, mut depth) = (TextSize::new(0), u32::MAX);
    edits.retain(|edit| {
        let start = edit.range().start();
        let is_inside =
            start < end || (start == end && edit.side == Side::After && edit.depth > depth);
        if !is_inside && edit.side == Side::Instead {
            (end, depth) = (edit.anchor.end(), edit.depth);
        }
        !is_inside
    });
    edits
}

/// The edits to the files and expansions of one crate.
#[derive(Debug, Default)]
pub(crate) struct Edits(pub(super) IndexMap<HirFileId, Vec<Edit>, FxBuildHasher>);

impl Edits {
    pub(crate) fn in_file(&mut self, db: &dyn Db, file: HirFileId) -> FileEditor<'_> {
        let base = expansion_level(db, file).saturating_mul(DEPTH_OF_A_MACRO_CALL);
        FileEditor { edits: self.0.entry(file).or_default(), base }
    }

    pub(super) fn of(&self, file: HirFileId) -> &[Edit] {
        self.0.get(&file).map_or(&[], Vec::as_slice)
    }
}

/// Adds edits to one file or expansion.
pub(crate) struct FileEditor<'a> {
    edits: &'a mut Vec<Edit>,
    base: u32,
}

impl FileEditor<'_> {
    fn push(&mut self, code: &SyntaxElement, anchor: TextRange, side: Side, text: String) {
        let nesting = code.parent().map_or(0, |it| it.ancestors().count());
        let depth = self.base.saturating_add(u32::try_from(nesting).unwrap_or(u32::MAX));
        self.edits.push(Edit { anchor, side, text, depth });
    }

    fn attach(&mut self, code: SyntaxElement, side: Side, text: String) {
        let edge = |node: &SyntaxNode| match side {
            Side::Before => node.first_token(),
            _ => last_token(node),
        };
        let token = code.as_token().cloned().or_else(|| edge(code.as_node()?));
        self.push(&code, token.map_or(code.text_range(), |it| it.text_range()), side, text);
    }

    pub(crate) fn before(&mut self, code: impl Into<SyntaxElement>, text: impl Into<String>) {
        self.attach(code.into(), Side::Before, text.into());
    }

    pub(crate) fn after(&mut self, code: impl Into<SyntaxElement>, text: impl Into<String>) {
        self.attach(code.into(), Side::After, text.into());
    }

    /// Adds the item `text` after `item`.
    pub(crate) fn new_item(&mut self, item: SyntaxNode, text: &str) {
        self.attach(item.into(), Side::NewItem, format!(" {text}"));
    }

    pub(crate) fn replace(&mut self, code: impl Into<SyntaxElement>, text: impl Into<String>) {
        let code = code.into();
        let end = code
            .as_node()
            .and_then(last_token)
            .map_or(code.text_range(), |it| it.text_range())
            .end();
        let start = code.text_range().start();
        self.push(&code, TextRange::new(start, end.max(start)), Side::Instead, text.into());
    }

    /// Removes the tokens from `first` to `last`, and the spaces before them.
    pub(crate) fn remove_with_space(&mut self, first: &SyntaxToken, last: &SyntaxToken) {
        self.replace_run(first, last, "");
        let space = first.prev_token().filter(|it| it.text().trim_matches(' ').is_empty());
        if let (Some(space), 0, Some(edit)) = (space, self.base, self.edits.last_mut()) {
            edit.anchor = edit.anchor.cover(space.text_range());
        }
    }

    /// Removes text that is no token of the parsed file.
    pub(crate) fn remove_range(&mut self, range: TextRange) {
        self.edits.push(Edit { anchor: range, side: Side::Instead, text: String::new(), depth: 0 });
    }

    /// Replaces the tokens from `first` to `last`.
    pub(crate) fn replace_run(
        &mut self,
        first: &SyntaxToken,
        last: &SyntaxToken,
        text: impl Into<String>,
    ) {
        let range = first.text_range().cover(last.text_range());
        // The run is as deep as the children of the smallest node that contains it.
        let mut enclosing = std::iter::once(SyntaxElement::from(first.clone()))
            .chain(first.parent_ancestors().map(Into::into));
        let child = enclosing
            .find(|it| it.parent().is_none_or(|parent| parent.text_range().contains_range(range)));
        self.push(&child.unwrap_or(first.clone().into()), range, Side::Instead, text.into());
    }
}
