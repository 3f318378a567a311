//! Finds the comments to blank out in a file that is edited often.

use std::ops::Range;

use parser::{Edition, LexedStr, SyntaxKind};

/// The ranges of the ordinary comments that directly precede an attribute or a doc comment.
///
/// The parser makes such a comment the start of the item, and the front end identifies a derive by
/// its offset from that start. So if the comment were kept, editing it would make the front end
/// resolve the whole crate's names again.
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
