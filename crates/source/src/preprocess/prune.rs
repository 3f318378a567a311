//! The standard library without what nothing asks about.
//!
//! Most of its text is documentation, tests and attributes for the compiler's later passes, and its
//! macros copy them for each integer type. As blanks they cost the front end next to nothing.

use std::ops::Range;

use parser::{SyntaxKind, T};

use super::tokens::Tokens;

/// The attributes that have no say in names or types.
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

#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    /// It is parsed as Rust, at once or when a macro has written it.
    Code,
    /// The rules of a `macro_rules!`.
    MacroRules,
    /// It is a macro's pattern or arguments, and a missing attribute might change what matches.
    TokenTree,
}

/// `text` with blanks for documentation, inert attributes and test modules. Every offset stays.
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

    /// The bytes that can go, in order.
    fn prunable_ranges(&self) -> Vec<Range<usize>> {
        let (mut found, mut contexts) = (Vec::new(), Vec::new());
        let (mut n, mut follows_doc) = (0, false);
        while n < self.len() {
            let context = contexts.last().copied().unwrap_or(Context::Code);
            let is_doc =
                self.kind(n) == SyntaxKind::COMMENT || self.matches_at(n, &["#", "[", "doc"]);
            let last = self.end_of_prunable(n);
            // The first line of documentation stands for all, where some may be expected. An
            // attribute with a metavariable may be all that a repetition has.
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

    /// The last token, if a doc comment, an inert attribute or a test module starts at `n`.
    fn end_of_prunable(&self, n: usize) -> Option<usize> {
        match self.kind(n) {
            SyntaxKind::COMMENT => Some(n),
            T![#] if self.kind(n + 1) != T!['['] => None,
            T![#] if self.matches_at(n + 2, &["cfg", "(", "test", ")", "]", "mod"]) => {
                // An attribute before it would pass to the next item.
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

    /// What is inside the bracket at `open`, which stands in `outer`.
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
