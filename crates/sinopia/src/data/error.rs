//! Why a query has no answer. Errors in the user's code are diagnostics instead.

use std::ops::Range;

use super::Place;

/// Why a project could not be loaded, or a query could not be answered.
///
/// An error in the code being analysed is a [`Diagnostic`](crate::Diagnostic), not an `Error`.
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
        /// The text of the goal or the path.
        text: String,
        /// The byte range of `text` that is wrong.
        range: Range<usize>,
    },
    /// A [`Cursor`](crate::Cursor) names a file that is not a module of the project, or a line past
    /// the end of the file.
    #[error("{message}")]
    #[non_exhaustive]
    Outside {
        /// Which of the two mistakes it is.
        message: String,
    },
    /// The code exceeds a limit, such as that on macro expansion, and no partial answer is
    /// possible.
    #[error("{message}, at {}:{}:{}", place.file.display(), place.line, place.column)]
    #[non_exhaustive]
    Limit {
        /// Which limit was exceeded.
        message: String,
        /// The code that exceeds the limit.
        place: Place,
    },
    /// The text of a [`Baseline`](crate::Baseline) is damaged, or is in a newer format.
    #[error("{message}")]
    #[non_exhaustive]
    Baseline {
        /// What is wrong with the text.
        message: String,
    },
    /// The host was edited while the query ran, or a [`Canceller`](crate::Canceller) was used. Take
    /// a new snapshot and ask again.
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
