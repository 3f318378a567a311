//! Valid Rust that the front end would misread, in other words of the same length.

mod shadowed;

use std::borrow::Cow;

use parser::T;

use super::tokens::Tokens;

/// The parser reads `safe!(..)` as the start of a `safe fn`. The other name is as long in bytes.
const SAFE: &str = "safe";
const SAFE_RESPELLED: &str = "sàf";

/// `text` as the front end should see it. Every offset stays.
pub(super) fn respell(text: &str) -> Cow<'_, str> {
    let mut result = Cow::Borrowed(text);
    let may_cast = |(at, _): (usize, &str)| {
        let rest = text[at + "as $".len()..].trim_start_matches(|it: char| !it.is_whitespace());
        rest.starts_with(" <")
    };
    let may_name_safe = ["safe!", "macro_rules! safe"].iter().any(|it| text.contains(it));
    let may_shadow = shadowed::may_redefine_macro(text);
    if !may_name_safe && !may_shadow && !text.match_indices("as $").any(may_cast) {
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

    /// The front end pastes a `ty` fragment as bare tokens, so in `1 as $t << 2` it would take the
    /// `<` for the start of the type's arguments. Parentheses in the place of the blanks end the type.
    fn is_fragment_cast_before_angle(&self, n: usize) -> bool {
        let is_followed_by_blank = |n: usize| self.source()[self.range(n).end..].starts_with(' ');
        self.kind(n + 3) == T![<]
            && self.matches_at(n, &["as", "$"])
            && [n, n + 2].into_iter().all(is_followed_by_blank)
            && (0..n).rev().any(|it| self.matches_at(it, &["$", self.text(n + 2), ":", "ty"]))
    }
}
