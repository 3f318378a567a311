//! A file's tokens as an indexed list, for the passes that rewrite its text.

use std::ops::Range;

use parser::{Edition, LexedStr, SyntaxKind};

pub(super) struct Tokens<'a> {
    lexed: LexedStr<'a>,
    /// For each token that is kept, its index in `lexed`.
    positions: Vec<usize>,
}

impl<'a> Tokens<'a> {
    /// Lexes `source`. Whitespace and comments are dropped, unless `keep_trivia` accepts their
    /// text.
    pub(super) fn of(source: &'a str, keep_trivia: impl Fn(&str) -> bool) -> Self {
        let lexed = LexedStr::new(Edition::CURRENT, source);
        let is_kept = |n: &usize| !lexed.kind(*n).is_trivia() || keep_trivia(lexed.text(*n));
        Tokens { positions: (0..lexed.len()).filter(is_kept).collect(), lexed }
    }

    pub(super) fn source(&self) -> &str {
        self.lexed.as_str()
    }

    pub(super) fn len(&self) -> usize {
        self.positions.len()
    }

    pub(super) fn range(&self, n: usize) -> Range<usize> {
        self.lexed.text_range(self.positions[n])
    }

    pub(super) fn kind(&self, n: usize) -> SyntaxKind {
        self.positions.get(n).map_or(SyntaxKind::EOF, |it| self.lexed.kind(*it))
    }

    pub(super) fn text(&self, n: usize) -> &str {
        self.positions.get(n).map_or("", |it| self.lexed.text(*it))
    }

    /// Whether the tokens that start at index `first` are `words`.
    pub(super) fn matches_at(&self, first: usize, words: &[&str]) -> bool {
        words.iter().zip(first..).all(|(word, n)| self.text(n) == *word)
    }

    /// Whether the tokens just before index `n` are `words`.
    pub(super) fn is_preceded_by(&self, n: usize, words: &[&str]) -> bool {
        n.checked_sub(words.len()).is_some_and(|it| self.matches_at(it, words))
    }
}
