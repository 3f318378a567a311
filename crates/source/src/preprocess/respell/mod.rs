//! Rewrites valid Rust that the front end would misread, as equivalent text of the same length.
//!
//! This file handles a macro named `safe`, a cast to a `ty` fragment and `default extern fn`.
//! `shadowed` handles a macro that is defined twice.

mod shadowed;

use std::borrow::Cow;

use parser::{SyntaxKind, T};

use super::tokens::Tokens;

/// The parser takes `safe!(..)` for the start of a `safe fn`, so such a macro is renamed. Both
/// names are four bytes long.
const SAFE: &str = "safe";
const SAFE_RESPELLED: &str = "sàf";

/// Rewrites whatever the front end would misread in `text`. No offset moves.
pub(super) fn respell(text: &str) -> Cow<'_, str> {
    let mut result = Cow::Borrowed(text);
    let may_cast = |(at, _): (usize, &str)| {
        let rest = text[at + "as $".len()..].trim_start_matches(|it: char| !it.is_whitespace());
        rest.starts_with(" <")
    };
    let may_name_safe = ["safe!", "macro_rules! safe"].iter().any(|it| text.contains(it));
    let may_shadow = shadowed::may_redefine_macro(text);
    let may_qualify = |(at, word): (usize, &str)| {
        let rest = text[at + word.len()..].trim_start();
        ["extern", "unsafe extern", "async extern", "async unsafe extern"]
            .iter()
            .any(|it| rest.starts_with(it))
    };
    let may_be_extern = text.match_indices("default").any(may_qualify);
    if !may_name_safe && !may_shadow && !may_be_extern && !text.match_indices("as $").any(may_cast)
    {
        return result;
    }
    let tokens = Tokens::of(text, |_| false);
    for n in 0..tokens.len() {
        if tokens.is_macro_named_safe(n) {
            result.to_mut().replace_range(tokens.range(n), SAFE_RESPELLED);
        } else if tokens.is_fragment_cast_before_angle(n) {
            let (start, end) = (tokens.range(n).end, tokens.range(n + 2).end);
            result.to_mut().replace_range(start..=start, "(");
            result.to_mut().replace_range(end..=end, ")");
        } else if let Some(last) = tokens.abi_after_default(n) {
            let (keyword, end) = (tokens.range(n), tokens.range(last).end);
            let qualifiers = &text[tokens.range(n + 1).start..end];
            let space = &text[keyword.end..tokens.range(n + 1).start];
            result
                .to_mut()
                .replace_range(keyword.start..end, &format!("{qualifiers}{space}default"));
        }
    }
    for (n, name) in may_shadow.then(|| shadowed::renames(&tokens)).into_iter().flatten() {
        result.to_mut().replace_range(tokens.range(n), &name);
    }
    result
}

impl Tokens<'_> {
    fn is_macro_named_safe(&self, n: usize) -> bool {
        self.is_preceded_by(n + 1, &["macro_rules", "!", SAFE])
            || self.is_preceded_by(n + 2, &["use", SAFE, ";"])
            || ["(", "[", "{"].iter().any(|it| self.matches_at(n, &[SAFE, "!", it]))
    }

    /// If `default extern "C" fn` starts at token `n`, with or without `async` and `unsafe`, the
    /// last token before the `fn`. The parser accepts that `default` only after the ABI.
    fn abi_after_default(&self, n: usize) -> Option<usize> {
        (self.text(n) == "default").then_some(())?;
        let keyword = (n + 1..).find(|it| !matches!(self.text(*it), "async" | "unsafe"))?;
        let last = keyword + usize::from(self.kind(keyword + 1) == SyntaxKind::STRING);
        let is_function = self.kind(keyword) == T![extern] && self.kind(last + 1) == T![fn];
        (is_function && self.range(last).end < self.range(last + 1).start).then_some(last)
    }

    /// Whether `as $t <` starts at token `n`, where `$t` is a `ty` fragment.
    ///
    /// The front end pastes the fragment as bare tokens, so in `1 as $t << 2` it would take the `<`
    /// for the start of generic arguments. Replacing the spaces around `$t` with parentheses ends
    /// the type.
    fn is_fragment_cast_before_angle(&self, n: usize) -> bool {
        let is_followed_by_blank = |n: usize| self.source()[self.range(n).end..].starts_with(' ');
        self.kind(n + 3) == T![<]
            && self.matches_at(n, &["as", "$"])
            && [n, n + 2].into_iter().all(is_followed_by_blank)
            && (0..n).rev().any(|it| self.matches_at(it, &["$", self.text(n + 2), ":", "ty"]))
    }
}
