//! The syntax of `default { }` groups, which the front end's parser does not know.
//!
//! Before the parser sees a file, [`mask`] rewrites each group in one of two ways. No offset moves.
//!
//! - Outside macros, `default {` becomes `@` and spaces, and the `}` becomes `~`. The parser skips
//!   these two *markers* as errors, and parses the members as ordinary items of the trait or impl.
//! - In a macro's definition or arguments, markers would not do: a fragment such as `$i:item` does
//!   not match code that has an error. There `default` becomes `__g::g!`, a call of the *group
//!   macro*, which expands to the members. Every crate depends on the built-in crate that has it.
//!
//! `scan` finds the groups in the text as written.

mod scan;

use std::borrow::Cow;

use hir_expand::HirFileId;
use parser::{Edition, LexedStr, SyntaxKind, T};
use syntax::{AstNode, SyntaxNode, TextRange, TextSize, ast};

use self::scan::{Group, KEYWORD, find_groups};
use super::respell::respell;

/// The name of the crate that has the group macro.
pub(crate) const MACRO_CRATE: &str = "__g";
/// What replaces the keyword of a group in a macro. It is as long as the keyword.
const MACRO_CALL: &str = "__g::g!";

/// What a group, or one of its delimiters, has become.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupMarker {
    Open,
    Close,
    /// A whole group, as a call of the group macro.
    Call,
}

impl GroupMarker {
    /// The marker that `node`, a child of an item list, represents, if any.
    pub fn of(node: &SyntaxNode) -> Option<GroupMarker> {
        if let Some(call) = ast::MacroCall::cast(node.clone()) {
            let krate = call.path()?.qualifier()?;
            return (krate.syntax().text() == MACRO_CRATE).then_some(GroupMarker::Call);
        }
        match (node.kind(), node.first_token()?.kind()) {
            (SyntaxKind::ERROR, T![@]) => Some(GroupMarker::Open),
            (SyntaxKind::ERROR, T![~]) => Some(GroupMarker::Close),
            _ => None,
        }
    }
}

/// Whether `file` is an expansion of the group macro.
pub fn is_group_expansion(db: &dyn salsa::Database, file: HirFileId) -> bool {
    file.macro_file().is_some_and(|call| {
        let name = &call.loc(db).def.krate.extra_data(db).display_name;
        name.as_ref().is_some_and(|it| it.canonical_name().as_str() == MACRO_CRATE)
    })
}

/// The file or expansion whose author wrote the code in `file`. The group macro writes nothing, so
/// for its expansion that is where the group is.
pub fn written_in(db: &dyn salsa::Database, mut file: HirFileId) -> HirFileId {
    while let Some(call) = file.macro_file().filter(|_| is_group_expansion(db, file)) {
        file = call.loc(db).kind.file_id();
    }
    file
}

/// Respells what the front end would misread in `text`, then rewrites each group.
pub fn mask(text: &str) -> Cow<'_, str> {
    let mut text = respell(text);
    for group in find_groups(&text) {
        let text = text.to_mut();
        match group {
            Group::InMacro { keyword } => {
                text.replace_range(keyword..keyword + KEYWORD.len(), MACRO_CALL);
            }
            Group::Plain { keyword, open, close } => {
                text.replace_range(keyword..keyword + KEYWORD.len(), "@      ");
                text.replace_range(open..=open, " ");
                text.replace_range(close..=close, "~");
            }
        }
    }
    text
}

/// Where a group that [`mask`] replaces with markers has its `default`, its `{` and its `}`. The
/// markers are at the first and the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Delimiters {
    /// It includes the space before the `{`, unless that has a comment.
    pub keyword: TextRange,
    pub open: TextRange,
    pub close: TextRange,
}

pub(crate) fn delimiters(text: &str) -> Vec<Delimiters> {
    let range = |start: usize, length: usize| {
        Some(TextRange::at(start.try_into().ok()?, TextSize::try_from(length).ok()?))
    };
    let groups = find_groups(text).into_iter().filter_map(|group| {
        let Group::Plain { keyword, open, close } = group else { return None };
        let is_spaced = text[keyword + KEYWORD.len()..open].trim_matches(' ').is_empty();
        let length = if is_spaced { open - keyword } else { KEYWORD.len() };
        Some(Delimiters {
            keyword: range(keyword, length)?,
            open: range(open, 1)?,
            close: range(close, 1)?,
        })
    });
    groups.collect()
}

/// Whether `text` is only whitespace and comments.
pub(crate) fn is_trivia(text: &str) -> bool {
    let lexed = LexedStr::new(Edition::CURRENT, text);
    (0..lexed.len()).all(|n| lexed.kind(n).is_trivia())
}

/// The range of the group that `marker` starts, without its attributes.
pub fn group_range(marker: &SyntaxNode) -> TextRange {
    if let Some(path) = marker.children().find_map(ast::Path::cast) {
        return TextRange::new(path.syntax().text_range().start(), marker.text_range().end());
    }
    let mut depth = 0;
    let close = marker.siblings(syntax::Direction::Next).find(|sibling| {
        depth += match GroupMarker::of(sibling) {
            Some(GroupMarker::Open) => 1,
            Some(GroupMarker::Close) => -1,
            Some(GroupMarker::Call) | None => 0,
        };
        depth == 0
    });
    marker.text_range().cover(close.as_ref().unwrap_or(marker).text_range())
}

/// The length of the `default` keyword, with which a group starts.
pub(crate) fn keyword_len() -> TextSize {
    TextSize::of(KEYWORD)
}
