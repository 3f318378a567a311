//! Finds the comments to blank out in a file that is edited often.

use std::ops::Range;

use parser::{Edition, LexedStr, SyntaxKind};

/// The parser counts such a comment as the start of the item. The front end knows a derive by its
/// distance from that start, so an edit of the comment would make it resolve the whole crate anew.
pub(super) fn comments_before_attributes(text: &str) -> Vec<Range<usize>> {
    let (mut found, mut pending) = (Vec::new(), Vec::new());
    if !text.contains("#[") {
        return found;
    }
    let lexed = LexedStr::new(Edition::CURRENT, text);
    for n in 0..lexed.len() {
        let is_doc = || ["///", "//!", "/**", "/*!"].iter().any(|it| lexed.text(n).starts_with(it));
        match lexed.kind(n) {
            SyntaxKind::WHITESPACE => {}
            SyntaxKind::COMMENT if !is_doc() => pending.push(lexed.text_range(n)),
            SyntaxKind::COMMENT | SyntaxKind::POUND => found.append(&mut pending),
            _ => pending.clear(),
        }
    }
    found
}
