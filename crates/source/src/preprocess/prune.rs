//! Blanks out the parts of the standard library that Sinopia never uses.
//!
//! Most of the library's text is documentation, tests and attributes for the compiler's later
//! passes, and its macros copy them for each integer type. The front end skips blanks much faster.

use std::ops::Range;

use parser::{SyntaxKind, T};

use super::tokens::Tokens;

/// The attributes that affect neither name resolution nor types.
const IRRELEVANT_ATTRS: &[&str] = &[
    "allow",
    "cold",
    "deprecated",
    "doc",
    "inline",
    "must_use",
    "rustc_const_stable",
    "rustc_const_unstable",
    "rustc_on_unimplemented",
    "stable",
    "target_feature",
    "track_caller",
];

/// What a pair of brackets holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    /// Rust code, including the right-hand side of a macro rule.
    Code,
    /// The rules of a `macro_rules!`.
    MacroRules,
    /// A macro's pattern or arguments. Removing an attribute here might change which rule matches.
    TokenTree,
}

/// Replaces the documentation, irrelevant attributes and test modules of `text` with spaces. No
/// offset moves.
pub(super) fn prune(text: &str) -> String {
    let tokens = Tokens::of(text, is_doc_comment);
    let mut pruned = String::with_capacity(text.len());
    for range in tokens.prunable_ranges() {
        pruned.push_str(&text[pruned.len()..range.start]);
        pruned.extend(std::iter::repeat_n(' ', range.len()));
    }
    pruned.push_str(&text[pruned.len()..]);
    pruned
}

fn is_doc_comment(text: &str) -> bool {
    (text.starts_with("///") && !text.starts_with("////")) || text.starts_with("//!")
}

impl Tokens<'_> {
    /// The position of the bracket that closes the one at `open`.
    fn closing_bracket(&self, open: usize) -> Option<usize> {
        let mut depth = 0;
        (open..self.len()).find(|n| {
            depth += i32::from(matches!(self.kind(*n), T!['('] | T!['['] | T!['{']));
            depth -= i32::from(matches!(self.kind(*n), T![')'] | T![']'] | T!['}']));
            depth == 0
        })
    }

    /// The byte ranges to blank out, in order.
    fn prunable_ranges(&self) -> Vec<Range<usize>> {
        let (mut found, mut contexts) = (Vec::new(), Vec::new());
        let (mut n, mut follows_doc) = (0, false);
        while n < self.len() {
            let context = contexts.last().copied().unwrap_or(Context::Code);
            let is_doc =
                self.kind(n) == SyntaxKind::COMMENT || self.matches_at(n, &["#", "[", "doc"]);
            let last = self.end_of_prunable(n);
            // A macro may require a doc comment, so in a token tree only the lines after the first
            // are pruned. An attribute that has a metavariable is kept, because it may be the only
            // one in its repetition.
            let is_safe_to_prune = |last: &usize| {
                (is_doc && follows_doc)
                    || (context == Context::Code && (n..*last).all(|it| self.kind(it) != T![$]))
            };
            if let Some(last) = last.filter(is_safe_to_prune) {
                found.push(self.range(n).start..self.range(last).end);
            }
            match self.kind(n) {
                T!['('] | T!['['] | T!['{'] => contexts.push(self.context_inside(n, context)),
                T![')'] | T![']'] | T!['}'] => _ = contexts.pop(),
                _ => {}
            }
            (n, follows_doc) = (last.unwrap_or(n) + 1, is_doc);
        }
        found
    }

    /// If a doc comment, an irrelevant attribute or a test module starts at token `n`, the index of
    /// its last token.
    fn end_of_prunable(&self, n: usize) -> Option<usize> {
        match self.kind(n) {
            SyntaxKind::COMMENT => Some(n),
            T![#] if self.kind(n + 1) != T!['['] => None,
            T![#] if self.matches_at(n + 2, &["cfg", "(", "test", ")", "]", "mod"]) => {
                // Keep a module that has other attributes before this one: they would be left to
                // apply to the next item.
                let stands_alone = n == 0 || matches!(self.kind(n - 1), T!['}'] | T![;]);
                (stands_alone && self.kind(n + 9) == T!['{'])
                    .then(|| self.closing_bracket(n + 9))?
            }
            T![#] => {
                let is_inert = IRRELEVANT_ATTRS.contains(&self.text(n + 2))
                    || self.matches_at(n + 2, &["cfg_attr", "(", "test", ","]);
                is_inert.then(|| self.closing_bracket(n + 1))?
            }
            _ => None,
        }
    }

    /// The context inside the bracket at `open`, given the context `outer` around it.
    fn context_inside(&self, open: usize, outer: Context) -> Context {
        let back = |by: usize| open.checked_sub(by).map_or("", |it| self.text(it));
        match outer {
            Context::MacroRules if (back(2), back(1)) == ("=", ">") => Context::Code,
            Context::Code if back(3) == "macro_rules" => Context::MacroRules,
            Context::Code if back(1) != "!" && back(2) != "macro" => Context::Code,
            _ => Context::TokenTree,
        }
    }
}
