//! Rewrites a file's text before the front end parses it. No pass moves an offset, so a range in
//! the parsed text is the same range in the text as written.
//!
//! - `respell` rewrites valid Rust that the front end would misread.
//! - `groups` masks `default { }` groups, which the parser does not know.
//! - `prune` blanks out the documentation and tests of the standard library, for speed.
//! - `comments` finds the comments to blank out so that editing them invalidates little.
//! - `tokens` is the token list that `respell` and `prune` work on.

mod comments;
pub mod groups;
mod prune;
mod respell;
mod tokens;

use salsa::Durability;

use self::comments::comments_before_attributes;
use self::prune::prune;

/// The text for the front end to parse. Every file is respelled and has its groups masked. A file
/// of high durability, which is the standard library's, is also [pruned](prune()). A file of low
/// durability, which is edited often, also loses the comments before its attributes.
pub(crate) fn preprocess(source: &str, durability: Durability) -> triomphe::Arc<str> {
    let mut text = groups::mask(source);
    if durability == Durability::HIGH {
        // A file without documentation, like most of the built-in model's, is not worth lexing.
        return if text.contains("///") { prune(&text).into() } else { (*text).into() };
    }
    for comment in (durability == Durability::LOW)
        .then(|| comments_before_attributes(&text))
        .into_iter()
        .flatten()
    {
        text.to_mut().replace_range(comment.clone(), &" ".repeat(comment.len()));
    }
    triomphe::Arc::from(&*text)
}
