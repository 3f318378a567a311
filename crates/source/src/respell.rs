//! A name that the front end's parser takes for a keyword where the compiler's does not.

use std::borrow::Cow;

use parser::{Edition, LexedStr, T};

/// The parser reads `safe!(..)` as the start of a `safe fn`. The other name is as long in bytes.
const NAME: &str = "safe";
const OTHER: &str = "sàf";

/// `text` with another name for each macro that is called `safe`. Every offset stays.
pub(crate) fn macro_names(text: &str) -> Cow<'_, str> {
    let mut result = Cow::Borrowed(text);
    if !["safe!", "macro_rules! safe"].iter().any(|it| text.contains(it)) {
        return result;
    }
    let lexed = LexedStr::new(Edition::CURRENT, text);
    let tokens: Vec<_> = (0..lexed.len()).filter(|it| !lexed.kind(*it).is_trivia()).collect();
    let text_at = |n: Option<usize>| n.and_then(|n| tokens.get(n)).map(|it| lexed.text(*it));
    for (n, &token) in tokens.iter().enumerate().filter(|(_, it)| lexed.text(**it) == NAME) {
        let is_defined = text_at(n.checked_sub(2)) == Some("macro_rules");
        let is_imported =
            text_at(n.checked_sub(1)) == Some("use") && text_at(Some(n + 1)) == Some(";");
        let is_called = tokens.get(n + 1).is_some_and(|it| lexed.kind(*it) == T![!])
            && matches!(text_at(Some(n + 2)), Some("(" | "[" | "{"));
        if is_defined || is_imported || is_called {
            result.to_mut().replace_range(lexed.text_range(token), OTHER);
        }
    }
    result
}
