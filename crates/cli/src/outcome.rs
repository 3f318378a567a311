//! How a command ends.

use std::io;
use std::path::PathBuf;

pub(crate) type Outcome = Result<Status, Failure>;

/// The result of a command that was able to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    /// Exit status 0.
    Success,
    /// Exit status 1: errors were found, a goal is not `yes`, a path has no target, or an audit
    /// fails.
    Negative,
    /// Exit status 2: a bug in Sinopia kept an item from being checked.
    Incomplete,
    /// The exit status of a program that the command ran.
    Forwarded(u8),
}

impl Status {
    pub(crate) fn success_if(condition: bool) -> Status {
        if condition { Status::Success } else { Status::Negative }
    }
}

/// Why a command could not run. The exit status is 2.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error(transparent)]
    Sinopia(#[from] sinopia::Error),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("cannot write `{}`: {cause}", path.display())]
    Write { path: PathBuf, cause: io::Error },
    #[error("cannot use the baseline `{}`, which is left as it is: {cause}", path.display())]
    Baseline { path: PathBuf, cause: String },
    #[error("cannot read `{}`: {cause}", path.display())]
    Read { path: PathBuf, cause: io::Error },
    #[error("will not write to `{}`, which is left as it is: {cause}", path.display())]
    ForeignFolder { path: PathBuf, cause: String },
    #[error("cannot run `{program}`: {cause}")]
    Run { program: String, cause: String },
    #[error("{0}")]
    Usage(String),
}
