//! What is at a path.

use std::io::{self, ErrorKind, Read};
use std::ops::Range;
use std::path::Path;
use std::time::{Duration, SystemTime};

use parser::{Edition, LexedStr, SyntaxKind};
use salsa::Durability;

use crate::limits::{LARGEST_FILE, check_nesting};
use crate::prune::prune;
use crate::text::Text;
use crate::{groups, stdlib};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contents {
    Missing,
    /// With the cause, as a clause.
    Unreadable(String),
    Text(Text),
}

impl Contents {
    /// A durable file is the standard library's, and trusted to be within the limits.
    pub(crate) fn read(path: &Path, durability: Durability) -> Contents {
        if let Some(model) = stdlib::model_file(path) {
            return model.map_or(Contents::Missing, |it| Contents::Text(Text::new(it)));
        }
        match read_start(path) {
            Ok(bytes) if bytes.len() > LARGEST_FILE => Contents::too_large(),
            Ok(bytes) => match Text::decode(&bytes) {
                Ok(text) if durability == Durability::HIGH => Contents::Text(text),
                Ok(text) => Contents::checked(text),
                Err(cause) => Contents::Unreadable(cause),
            },
            Err(error)
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                Contents::Missing
            }
            Err(error) => Contents::Unreadable(error.to_string()),
        }
    }

    pub(crate) fn of(text: &str) -> Contents {
        if text.len() > LARGEST_FILE {
            Contents::too_large()
        } else {
            Contents::checked(Text::new(text))
        }
    }

    fn too_large() -> Contents {
        Contents::Unreadable(format!("it is larger than the limit of {} MiB", LARGEST_FILE >> 20))
    }

    fn checked(text: Text) -> Contents {
        check_nesting(&text.text).map_or_else(Contents::Unreadable, |()| Contents::Text(text))
    }

    pub(crate) fn text(&self) -> &str {
        match self {
            Contents::Text(it) => &it.text,
            Contents::Missing | Contents::Unreadable(_) => "",
        }
    }

    /// The text with its default groups masked. The standard library's is [pruned](prune), and a
    /// file that is edited often loses some comments.
    pub(crate) fn for_parser(&self, durability: Durability) -> triomphe::Arc<str> {
        let mut text = groups::mask(self.text());
        if durability == Durability::HIGH {
            // A file with no documentation, as the model's are, does not repay the lexing.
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
}

/// The parser counts such a comment as the start of the item. The front end knows a derive by its
/// distance from that start, so an edit of the comment would make it resolve the whole crate anew.
fn comments_before_attributes(text: &str) -> Vec<Range<usize>> {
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

/// Enough of a file to tell that it is too large, even if it has no end.
fn read_start(path: &Path) -> io::Result<Vec<u8>> {
    let file = std::fs::File::open(path)?;
    let most = LARGEST_FILE as u64 + 1;
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(most) as usize);
    file.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// When a file was last written, if that is long enough ago for a later write to differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stamp(Option<SystemTime>);

impl Stamp {
    /// The coarsest clock of a common file system.
    const TICK: Duration = Duration::from_secs(2);

    pub(crate) fn of(path: &Path) -> Stamp {
        let written = path.metadata().and_then(|it| it.modified()).ok();
        Stamp(written.filter(|it| it.elapsed().is_ok_and(|it| it > Stamp::TICK)))
    }

    pub(crate) fn is_unchanged(self, path: &Path) -> bool {
        self.0.is_some() && self == Stamp::of(path)
    }
}
