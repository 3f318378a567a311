//! The syntax of `default { }` groups, which the front end's parser does not know.
//!
//! Before the parser sees a file, [`mask`] replaces the `default {` of each group by `@` and
//! blanks, and its `}` by `~`. Every offset stays. The parser steps over the two marks, and parses
//! the members as ordinary items of the trait or impl. The marks are tokens, so they travel through
//! macros as the braces would have, and [`GroupMarker::of`] finds them again in any expansion.

use std::borrow::Cow;
use std::ops::Range;

use parser::{Edition, LexedStr, SyntaxKind, T};
use syntax::{SyntaxNode, TextRange, TextSize};

use crate::{Db, File};

const KEYWORD: &str = "default";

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

/// The offsets of one group's `default`, `{` and `}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Group {
    keyword: usize,
    open: usize,
    close: usize,
}

/// `text` with marks for the delimiters of its groups.
pub fn mask(text: &str) -> Cow<'_, str> {
    let mut text = crate::respell::respell(text);
    for group in scan(&text) {
        let text = text.to_mut();
        text.replace_range(group.keyword..group.keyword + KEYWORD.len(), "@      ");
        text.replace_range(group.open..=group.open, " ");
        text.replace_range(group.close..=group.close, "~");
    }
    text
}

/// Where `file` has marks. The parser's complaints about them are not the user's errors.
pub(crate) fn marks(db: &dyn Db, file: File) -> Vec<TextSize> {
    let offsets = scan(file.text(db)).into_iter().flat_map(|it| [it.keyword, it.close]);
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
    let close = open.siblings(syntax::Direction::Next).find(|it| {
        depth += GroupMarker::of(it).map_or(0, |it| if it == GroupMarker::Open { 1 } else { -1 });
        depth == 0
    });
    open.text_range().cover(close.as_ref().unwrap_or(open).text_range())
}

/// The range of the `default` that an opening mark stands for.
pub fn keyword_range(mark: TextRange) -> TextRange {
    TextRange::at(mark.start(), TextSize::of(KEYWORD))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Context {
    /// The body of a trait, an impl or a group.
    Members,
    /// The arguments or the definition of a macro, which may end up anywhere.
    Tokens,
    Other,
}

struct Frame {
    context: Context,
    /// The `default` and the `{`, if this is a group.
    group: Option<(usize, usize)>,
    /// Whether `trait` or `impl` began the current item.
    in_header: bool,
    /// Whether this is the `$( )` of a repetition.
    repeats: bool,
}

struct Token<'a> {
    kind: SyntaxKind,
    text: &'a str,
    range: Range<usize>,
}

fn scan(text: &str) -> Vec<Group> {
    let may_open =
        |(at, _): (usize, &str)| text[at + KEYWORD.len()..].trim_start().starts_with(['{', '/']);
    if !text.match_indices(KEYWORD).any(may_open) {
        return Vec::new();
    }
    let lexed = LexedStr::new(Edition::CURRENT, text);
    let tokens: Vec<_> = (0..lexed.len())
        .map(|n| Token { kind: lexed.kind(n), text: lexed.text(n), range: lexed.text_range(n) })
        .filter(|it| !it.kind.is_trivia())
        .collect();

    let mut groups = Vec::new();
    let mut outer = Vec::new();
    let mut frame =
        Frame { context: Context::Other, group: None, in_header: false, repeats: false };
    // Whether an item could start at the token before this one, and at this one.
    let mut starts = [false, true];
    let mut after_repetition = false;
    for (n, token) in tokens.iter().enumerate() {
        let back = |by: usize| n.checked_sub(by).map(|it| &tokens[it]);
        let kind_back = |by| back(by).map(|it| it.kind);
        let mut next_starts = false;
        let mut closes_repetition = false;
        match token.kind {
            T!['{'] | T!['('] | T!['['] => {
                let keyword =
                    back(1).filter(|it| token.kind == T!['{'] && it.text == KEYWORD && starts[0]);
                let group = keyword.filter(|_| is_group(frame.context, &tokens[n + 1..]));
                let repeats = kind_back(1) == Some(T![$]);
                let is_macro = (kind_back(1) == Some(T![!])
                    && kind_back(2) == Some(SyntaxKind::IDENT))
                    || back(3).is_some_and(|it| it.text == "macro_rules")
                    || back(2).is_some_and(|it| it.text == "macro");
                let context = match frame.context {
                    _ if group.is_some()
                        || (token.kind == T!['{'] && frame.in_header && !is_macro) =>
                    {
                        Context::Members
                    }
                    context if repeats => context,
                    context if is_macro || context == Context::Tokens => Context::Tokens,
                    _ => Context::Other,
                };
                let group = group.map(|it| (it.range.start, token.range.start));
                outer.push(std::mem::replace(
                    &mut frame,
                    Frame { context, group, in_header: false, repeats },
                ));
                next_starts = true;
            }
            T!['}'] | T![')'] | T![']'] => {
                let Some(parent) = outer.pop() else { continue };
                let closed = std::mem::replace(&mut frame, parent);
                if let Some((keyword, open)) = closed.group.filter(|_| token.kind == T!['}']) {
                    groups.push(Group { keyword, open, close: token.range.start });
                }
                // A brace before `>` or `,` closed a const argument, not the item.
                let in_arguments =
                    matches!(tokens.get(n + 1).map(|it| it.kind), Some(T![>] | T![,]));
                frame.in_header &= token.kind != T!['}'] || in_arguments;
                closes_repetition = closed.repeats;
                next_starts = token.kind != T![')'];
            }
            T![;] => (frame.in_header, next_starts) = (false, true),
            T![trait] => frame.in_header = true,
            T![impl]
                if starts[1]
                    || kind_back(1) == Some(T![unsafe])
                    || back(1).is_some_and(|it| it.text == KEYWORD) =>
            {
                frame.in_header = true;
            }
            T![*] | T![+] | T![?] => next_starts = after_repetition,
            // A metavariable may stand for a whole item.
            SyntaxKind::IDENT => next_starts = kind_back(1) == Some(T![$]),
            _ => {}
        }
        after_repetition = closes_repetition;
        starts = [starts[1], next_starts];
    }
    groups
}

/// Whether `default {`, where an item could start and before `rest`, opens a group. In a macro it
/// could also be a struct called `default`, so there the first member decides.
fn is_group(context: Context, rest: &[Token<'_>]) -> bool {
    let kind = |n: usize| rest.get(n).map(|it| it.kind);
    match (context, kind(0)) {
        (Context::Members, _) => true,
        (Context::Other, _) | (_, None) => false,
        (
            _,
            Some(T![fn] | T![type] | T![const] | T![unsafe] | T![async] | T![extern] | T![pub]),
        ) => true,
        (_, Some(T![#])) => {
            let end = rest.iter().position(|it| it.kind == T![']']);
            let after = end.map_or(&[][..], |end| &rest[end + 1..]);
            after.first().is_some_and(|it| it.kind == T![#]) || is_group(context, after)
        }
        (_, Some(T![$])) => !matches!(kind(2), Some(T![:] | T![,])) && kind(4) != Some(T![:]),
        (_, Some(SyntaxKind::IDENT)) => {
            kind(1) == Some(T![!])
                || (rest[0].text == KEYWORD && !matches!(kind(1), Some(T![:] | T![,] | T!['}'])))
        }
        _ => false,
    }
}
