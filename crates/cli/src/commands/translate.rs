//! What `emit` and the commands that build share.

use itertools::Itertools;
use sinopia::{Diagnostic, Level, Snapshot, Translation};

use super::check;
use crate::outcome::{Failure, Status};
use crate::render::text::count;
use crate::render::{Format, Output};

/// Prints the diagnostics of `translation`. Returns the status to exit with, if it has errors.
pub(super) fn report(
    snapshot: &Snapshot,
    translation: &Translation,
    format: Format,
) -> Result<Option<Status>, Failure> {
    let mut output = Output::for_side_messages(format);
    check::print(snapshot, &mut output, &translation.diagnostics)?;
    let errors = translation.diagnostics.iter().filter(|it| it.level == Level::Error).count();
    if errors > 0 && format == Format::Human {
        output.line(format!("{}, so nothing was translated", count(errors, "error")))?;
    }
    let is_complete = !translation.diagnostics.iter().any(Diagnostic::is_internal);
    Ok((errors > 0).then_some(if is_complete { Status::Negative } else { Status::Incomplete }))
}

/// The names of the crates that need rustc's specialization, for a message.
pub(super) fn specializing_crates(translation: &Translation) -> Option<String> {
    let crates = translation.crates.iter().filter(|it| it.uses_specialization);
    Some(crates.map(|it| format!("`{}`", it.name)).unique().join(", ")).filter(|it| !it.is_empty())
}
