//! Why a question has no answer. Errors in the user's code are not these, but diagnostics.

use std::ops::Range;

use super::Place;

/// Why a project could not be loaded, or a question could not be answered.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The project or the configuration is unusable.
    #[error("{message}")]
    #[non_exhaustive]
    Load {
        /// The cause, and the remedy where there is one.
        message: String,
    },
    /// A goal or a path does not parse, or names something that does not exist.
    #[error("{message}")]
    #[non_exhaustive]
    Malformed {
        /// What is wrong.
        message: String,
        /// The goal or the path.
        text: String,
        /// The bytes of it that are to blame.
        range: Range<usize>,
    },
    /// A [`Cursor`](crate::Cursor) is in no module of the project, or past the end of its file.
    #[error("{message}")]
    #[non_exhaustive]
    Outside {
        /// Which of the two.
        message: String,
    },
    /// The code passes a limit in a way that leaves nothing to answer from.
    #[error("{message}, at {}:{}:{}", place.file.display(), place.line, place.column)]
    #[non_exhaustive]
    Limit {
        /// Which limit.
        message: String,
        /// The code.
        place: Place,
    },
    /// The host was edited meanwhile, or a [`Canceller`](crate::Canceller) was used. Take a new snapshot and ask again.
    #[error("the question was cancelled")]
    Cancelled,
    /// A bug in Sinopia.
    #[error("internal error: {message}")]
    #[non_exhaustive]
    Internal {
        /// What went wrong.
        message: String,
    },
}

impl Error {
    pub(crate) fn load(message: impl ToString) -> Error {
        Error::Load { message: message.to_string() }
    }

    pub(crate) fn malformed(text: &str, error: sinopia_lower::goal::GoalError) -> Error {
        Error::Malformed { message: error.message, text: text.to_owned(), range: error.range }
    }
}
