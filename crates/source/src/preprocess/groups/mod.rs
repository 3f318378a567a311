//! The syntax of `default { }` groups, which the front end's parser does not know.
//!
//! Before the parser sees a file, [`mask`] replaces the `default {` of each group with `@` and
//! spaces, and its `}` with `~`. No offset moves. The parser skips these two *markers* as errors,
//! and parses the members as ordinary items of the trait or impl. The markers are tokens, so they
//! pass through macros as the braces would have, and [`GroupMarker::of`] finds them again in any
//! expansion.
//!
//! `scan` finds the groups in the text as written.

mod scan;

use std::borrow::Cow;

use parser::{Edition, LexedStr, SyntaxKind, T};
use syntax::{SyntaxNode, TextRange, TextSize};

use self::scan::{KEYWORD, find_groups};
use super::respell::respell;

/// The token that replaces one of a group's delimiters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupMarker {
    Open,
    Close,
}

impl GroupMarker {
    /// The marker that `node`, a child of an item list, represents, if any.
    pub fn of(node: &SyntaxNode) -> Option<GroupMarker> {
        match (node.kind(), node.first_token()?.kind()) {
            (SyntaxKind::ERROR, T![@]) => Some(GroupMarker::Open),
            (SyntaxKind::ERROR, T![~]) => Some(GroupMarker::Close),
            _ => None,
        }
    }
}

/// Respells what the front end would misread in `text`, then replaces the delimiters of each group
/// with markers.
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

/// The offsets at which [`mask`] puts markers in `text`. The parser's errors at these offsets are
/// not the user's.
pub(crate) fn marker_offsets(text: &str) -> Vec<TextSize> {
    let offsets = find_groups(text).into_iter().flat_map(|it| [it.keyword, it.close]);
    offsets.filter_map(|it| TextSize::try_from(it).ok()).collect()
}

/// Whether `text` is only whitespace and comments.
pub(crate) fn is_trivia(text: &str) -> bool {
    let lexed = LexedStr::new(Edition::CURRENT, text);
    (0..lexed.len()).all(|n| lexed.kind(n).is_trivia())
}

/// The range of the group that the marker `open` starts.
pub fn group_range(open: &SyntaxNode) -> TextRange {
    let mut depth = 0;
    let close = open.siblings(syntax::Direction::Next).find(|sibling| {
        depth +=
            GroupMarker::of(sibling).map_or(0, |it| if it == GroupMarker::Open { 1 } else { -1 });
        depth == 0
    });
    open.text_range().cover(close.as_ref().unwrap_or(open).text_range())
}

/// The range of the `default` keyword that an opening marker replaced.
pub fn keyword_range(marker: TextRange) -> TextRange {
    TextRange::at(marker.start(), TextSize::of(KEYWORD))
}
