//! Finds the `default { }` groups in a file's tokens.

use std::ops::Range;

use parser::{Edition, LexedStr, SyntaxKind, T};

pub(super) const KEYWORD: &str = "default";

/// The offsets of one group's `default`, `{` and `}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Group {
    Plain {
        keyword: usize,
        open: usize,
        close: usize,
    },
    /// It is in the arguments or the definition of a macro.
    InMacro {
        keyword: usize,
    },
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
    /// Whether this is a part of the arguments or the definition of a macro.
    in_macro: bool,
    /// Whether this is outside any trait or impl in the arguments of one of [`keyword_readers`].
    is_read_by_macro: bool,
}

struct Token<'a> {
    kind: SyntaxKind,
    text: &'a str,
    range: Range<usize>,
}

/// The groups in `text`, in the order in which they close.
pub(super) fn find_groups(text: &str) -> Vec<Group> {
    let may_open = |(at, _): (usize, &str)| {
        text[at + KEYWORD.len()..].trim_start().starts_with(['{', '/', '$'])
    };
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
    let mut frame = Frame {
        context: Context::Other,
        group: None,
        in_header: false,
        is_repetition: false,
        in_macro: false,
        is_read_by_macro: false,
    };
    let keyword_readers = keyword_readers(&tokens);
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
                let group = keyword.filter(|_| {
                    !frame.is_read_by_macro && opens_group(frame.context, &tokens[n + 1..])
                });
                let is_repetition = kind_back(1) == Some(T![$]);
                let is_call =
                    kind_back(1) == Some(T![!]) && kind_back(2) == Some(SyntaxKind::IDENT);
                let is_macro = is_call
                    || back(3).is_some_and(|it| it.text == "macro_rules")
                    || back(2).is_some_and(|it| it.text == "macro");
                let in_macro = frame.in_macro || is_macro;
                let is_read_by_macro = match back(2).filter(|_| is_call) {
                    Some(name) => keyword_readers.contains(&name.text),
                    None => frame.is_read_by_macro && !frame.in_header,
                };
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
                    Frame {
                        context,
                        group,
                        in_header: false,
                        is_repetition,
                        in_macro,
                        is_read_by_macro,
                    },
                ));
                next_can_start_item = true;
            }
            T!['}'] | T![')'] | T![']'] => {
                let Some(parent) = outer.pop() else { continue };
                let closed = std::mem::replace(&mut frame, parent);
                if let Some((keyword, open)) = closed.group.filter(|_| token.kind == T!['}']) {
                    groups.push(match closed.in_macro {
                        true => Group::InMacro { keyword },
                        false => Group::Plain { keyword, open, close: token.range.start },
                    });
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
            SyntaxKind::IDENT
                if token.text == KEYWORD
                    && frame.context == Context::AssocItems
                    && is_braces_fragment(&tokens, n + 1) =>
            {
                groups.push(Group::InMacro { keyword: token.range.start });
            }
            // A metavariable may stand for a whole item.
            SyntaxKind::IDENT => next_can_start_item = kind_back(1) == Some(T![$]),
            _ => {}
        }
        after_repetition = closes_repetition;
        can_start_item = [can_start_item[1], next_can_start_item];
    }
    groups
}

/// Whether the tokens from `first` on are spelled `words`.
fn matches_at(tokens: &[Token<'_>], first: usize, words: &[&str]) -> bool {
    let found = tokens.iter().skip(first).map(|it| it.text);
    found.take(words.len()).eq(words.iter().copied())
}

/// Whether the `$body` of a `default $body` starts at token `n`: a `tt` fragment that ends an item,
/// and so can only be the braces of a group.
fn is_braces_fragment(tokens: &[Token<'_>], n: usize) -> bool {
    let Some([dollar, name, next]) = tokens.get(n..n + 3) else { return false };
    dollar.kind == T![$]
        && (matches!(next.kind, T!['}'] | T![#] | T![type]) || next.text == KEYWORD)
        && (0..n).any(|it| matches_at(tokens, it, &["$", name.text, ":", "tt"]))
}

/// The macros of this file that have a rule which matches the word `default` before braces, as in
/// `(default $body:block) => { .. }`. They must be given that word as it was written.
fn keyword_readers<'a>(tokens: &[Token<'a>]) -> Vec<&'a str> {
    let mut readers = Vec::new();
    // The macro that is being defined, and the depth of the brackets around its definition.
    let mut definition = None;
    let (mut depth, mut in_matcher, mut has_header) = (0_usize, false, false);
    for (n, token) in tokens.iter().enumerate() {
        match (token.kind, definition) {
            (T!['{'] | T!['('] | T!['['], _) => {
                if definition.is_some_and(|(_, around)| depth == around + 1) {
                    (in_matcher, has_header) = (tokens[n - 1].kind != T![>], false);
                }
                depth += 1;
            }
            (T!['}'] | T![')'] | T![']'], _) => {
                depth = depth.saturating_sub(1);
                definition = definition.filter(|(_, around)| depth > *around);
            }
            (_, None) if matches_at(tokens, n, &["macro_rules", "!"]) => {
                definition = tokens.get(n + 2).map(|name| (name.text, depth));
                in_matcher = false;
            }
            (T![trait] | T![impl], _) => has_header = true,
            (_, Some((name, _))) if in_matcher && !has_header && token.text == KEYWORD => {
                let is_kept = match tokens.get(n + 1).map(|it| it.kind) {
                    Some(T!['{']) => !opens_group(Context::TokenTree, &tokens[n + 2..]),
                    _ => ["tt", "block"].iter().any(|it| matches_at(tokens, n + 3, &[":", it])),
                };
                readers.extend(is_kept.then_some(name));
            }
            _ => {}
        }
    }
    readers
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
