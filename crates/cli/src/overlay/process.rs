//! Runs other programs.

use std::process::{Command, ExitStatus};

use crate::outcome::{Failure, Outcome, Status};

pub(super) fn cannot_run(command: &Command, cause: impl ToString) -> Failure {
    Failure::Run {
        program: command.get_program().to_string_lossy().into_owned(),
        cause: cause.to_string(),
    }
}

/// A status that does not fit, or the lack of one, becomes a plain failure.
pub(super) fn forward(status: ExitStatus) -> Status {
    Status::Forwarded(status.code().and_then(|it| u8::try_from(it).ok()).unwrap_or(1))
}

/// Runs `command` in place of this process, so that its streams, signals and exit status are the
/// user's. Where the system cannot replace a process, this waits for it.
pub(crate) fn hand_over(command: &mut Command) -> Outcome {
    #[cfg(unix)]
    let outcome = Err(std::os::unix::process::CommandExt::exec(command));
    #[cfg(not(unix))]
    let outcome = command.status();
    outcome.map(forward).map_err(|it| cannot_run(command, it))
}
