//! Finds the `default { }` groups in a file's tokens.

use std::ops::Range;

use parser::{Edition, LexedStr, SyntaxKind, T};

pub(super) const KEYWORD: &str = "default";

/// The offsets of one group's `default`, `{` and `}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Group {
    pub(super) keyword: usize,
    pub(super) open: usize,
    pub(super) close: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Context {
    /// The body of a trait, an impl or a group.
    AssocItems,
    /// The arguments or the definition of a macro, which may end up anywhere.
    TokenTree,
    Other,
}

/// The scanner's state inside one pair of brackets.
struct Frame {
    context: Context,
    /// If this is a group, the offsets of its `default` and its `{`.
    group: Option<(usize, usize)>,
    /// Whether the current item began with `trait` or `impl`, so that the next `{` opens its body.
    in_header: bool,
    /// Whether these are the parentheses of a macro repetition, `$( )`.
    is_repetition: bool,
}

struct Token<'a> {
    kind: SyntaxKind,
    text: &'a str,
    range: Range<usize>,
}

/// The groups in `text`, in the order in which they close.
pub(super) fn find_groups(text: &str) -> Vec<Group> {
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
        Frame { context: Context::Other, group: None, in_header: false, is_repetition: false };
    // Whether an item could start at the previous token, and at the current one.
    let mut can_start_item = [false, true];
    let mut after_repetition = false;
    for (n, token) in tokens.iter().enumerate() {
        let back = |by: usize| n.checked_sub(by).map(|it| &tokens[it]);
        let kind_back = |by| back(by).map(|it| it.kind);
        let mut next_can_start_item = false;
        let mut closes_repetition = false;
        match token.kind {
            T!['{'] | T!['('] | T!['['] => {
                let keyword = back(1)
                    .filter(|it| token.kind == T!['{'] && it.text == KEYWORD && can_start_item[0]);
                let group = keyword.filter(|_| opens_group(frame.context, &tokens[n + 1..]));
                let is_repetition = kind_back(1) == Some(T![$]);
                let is_macro = (kind_back(1) == Some(T![!])
                    && kind_back(2) == Some(SyntaxKind::IDENT))
                    || back(3).is_some_and(|it| it.text == "macro_rules")
                    || back(2).is_some_and(|it| it.text == "macro");
                let context = match frame.context {
                    _ if group.is_some()
                        || (token.kind == T!['{'] && frame.in_header && !is_macro) =>
                    {
                        Context::AssocItems
                    }
                    context if is_repetition => context,
                    context if is_macro || context == Context::TokenTree => Context::TokenTree,
                    _ => Context::Other,
                };
                let group = group.map(|it| (it.range.start, token.range.start));
                outer.push(std::mem::replace(
                    &mut frame,
                    Frame { context, group, in_header: false, is_repetition },
                ));
                next_can_start_item = true;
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
                closes_repetition = closed.is_repetition;
                next_can_start_item = token.kind != T![')'];
            }
            T![;] => (frame.in_header, next_can_start_item) = (false, true),
            T![trait] => frame.in_header = true,
            T![impl]
                if can_start_item[1]
                    || kind_back(1) == Some(T![unsafe])
                    || back(1).is_some_and(|it| it.text == KEYWORD) =>
            {
                frame.in_header = true;
            }
            T![*] | T![+] | T![?] => next_can_start_item = after_repetition,
            // A metavariable may stand for a whole item.
            SyntaxKind::IDENT => next_can_start_item = kind_back(1) == Some(T![$]),
            _ => {}
        }
        after_repetition = closes_repetition;
        can_start_item = [can_start_item[1], next_can_start_item];
    }
    groups
}

/// Whether a `default {` at the start of an item opens a group, given the tokens `rest` after it.
/// In a macro it could also be a literal or pattern of a struct named `default`, so there the first
/// tokens inside decide.
fn opens_group(context: Context, rest: &[Token<'_>]) -> bool {
    let kind = |n: usize| rest.get(n).map(|it| it.kind);
    match (context, kind(0)) {
        (Context::AssocItems, _) => true,
        (Context::Other, _) | (_, None) => false,
        (
            _,
            Some(T![fn] | T![type] | T![const] | T![unsafe] | T![async] | T![extern] | T![pub]),
        ) => true,
        (_, Some(T![#])) => {
            let end = rest.iter().position(|it| it.kind == T![']']);
            let after = end.map_or(&[][..], |end| &rest[end + 1..]);
            after.first().is_some_and(|it| it.kind == T![#]) || opens_group(context, after)
        }
        (_, Some(T![$])) => !matches!(kind(2), Some(T![:] | T![,])) && kind(4) != Some(T![:]),
        (_, Some(SyntaxKind::IDENT)) => {
            kind(1) == Some(T![!])
                || (rest[0].text == KEYWORD && !matches!(kind(1), Some(T![:] | T![,] | T!['}'])))
        }
        _ => false,
    }
}
