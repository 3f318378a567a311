//! How a command ends.

use std::io;
use std::path::PathBuf;

pub(crate) type Outcome = Result<Status, Failure>;

/// How a command that ran came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Success,
    /// Errors were found, a goal is not `yes`, or a path has no target.
    Negative,
    /// A bug of ours kept an item from being checked.
    Incomplete,
}

impl Status {
    pub(crate) fn success_if(condition: bool) -> Status {
        if condition { Status::Success } else { Status::Negative }
    }
}

/// Why a command could not run.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error(transparent)]
    Sinopia(#[from] sinopia::Error),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("cannot write `{}`: {cause}", path.display())]
    Write { path: PathBuf, cause: io::Error },
    #[error("{0}")]
    Usage(String),
}
