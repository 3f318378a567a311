//! The syntax of `default { }` groups, which the front end's parser does not know.
//!
//! Before the parser sees a file, [`mask`] replaces the `default {` of each group by `@` and
//! blanks, and its `}` by `~`. Every offset stays. The parser steps over the two marks, and parses
//! the members as ordinary items of the trait or impl. The marks are tokens, so they travel through
//! macros as the braces would have, and [`GroupMarker::of`] finds them again in any expansion.

mod scan;

use std::borrow::Cow;

use parser::{Edition, LexedStr, SyntaxKind, T};
use syntax::{SyntaxNode, TextRange, TextSize};

use self::scan::{KEYWORD, find_groups};
use super::respell::respell;

/// What is left of a group's delimiter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupMarker {
    Open,
    Close,
}

impl GroupMarker {
    /// The mark that a child of an item list is, if it is one.
    pub fn of(node: &SyntaxNode) -> Option<GroupMarker> {
        match (node.kind(), node.first_token()?.kind()) {
            (SyntaxKind::ERROR, T![@]) => Some(GroupMarker::Open),
            (SyntaxKind::ERROR, T![~]) => Some(GroupMarker::Close),
            _ => None,
        }
    }
}

/// `text` with marks for the delimiters of its groups.
pub fn mask(text: &str) -> Cow<'_, str> {
    let mut text = respell(text);
    for group in find_groups(&text) {
        let text = text.to_mut();
        text.replace_range(group.keyword..group.keyword + KEYWORD.len(), "@      ");
        text.replace_range(group.open..=group.open, " ");
        text.replace_range(group.close..=group.close, "~");
    }
    text
}

/// Where `file` has marks. The parser's complaints about them are not the user's errors.
pub(crate) fn marker_offsets(text: &str) -> Vec<TextSize> {
    let offsets = find_groups(text).into_iter().flat_map(|it| [it.keyword, it.close]);
    offsets.filter_map(|it| TextSize::try_from(it).ok()).collect()
}

/// Whether `text` is only blanks and comments.
pub(crate) fn is_trivia(text: &str) -> bool {
    let lexed = LexedStr::new(Edition::CURRENT, text);
    (0..lexed.len()).all(|n| lexed.kind(n).is_trivia())
}

/// The range of the group that an opening mark starts.
pub fn extent(open: &SyntaxNode) -> TextRange {
    let mut depth = 0;
    let close = open.siblings(syntax::Direction::Next).find(|sibling| {
        depth +=
            GroupMarker::of(sibling).map_or(0, |it| if it == GroupMarker::Open { 1 } else { -1 });
        depth == 0
    });
    open.text_range().cover(close.as_ref().unwrap_or(open).text_range())
}

/// The range of the `default` that an opening mark stands for.
pub fn keyword_range(marker: TextRange) -> TextRange {
    TextRange::at(marker.start(), TextSize::of(KEYWORD))
}
