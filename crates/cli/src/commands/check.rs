//! `sinopia check`

use annotate_snippets::Renderer;
use sinopia::{Diagnostic, Level, Snapshot, Stats};

use crate::outcome::{Failure, Outcome, Status};
use crate::render::text::count;
use crate::render::{Format, Output, Sources, rustc_json};

pub(crate) fn run(snapshot: &Snapshot, output: &mut Output) -> Outcome {
    let diagnostics = snapshot.diagnostics()?;
    print(snapshot, output, &diagnostics)?;
    let errors = diagnostics.iter().filter(|it| it.level == Level::Error).count();
    if output.format == Format::Human {
        // An error also makes types unknown, so after one the count of unknown types would add
        // nothing.
        let stats = if errors == 0 { snapshot.stats()? } else { Stats::default() };
        let unchecked = match (stats.untyped, stats.gaps.len()) {
            (0, 0) => String::new(),
            (0, n) => {
                format!("; items may be missing at {} (see `sinopia stats`)", count(n, "place"))
            }
            (n, _) => format!(
                "; {} of unknown type went unchecked (see `sinopia stats`)",
                count(n, "expression")
            ),
        };
        let warnings = diagnostics.len() - errors;
        output.line(format!(
            "{}, {}{unchecked}",
            count(errors, "error"),
            count(warnings, "warning")
        ))?;
    }
    let is_complete = !diagnostics.iter().any(Diagnostic::is_internal);
    Ok(if is_complete { Status::success_if(errors == 0) } else { Status::Incomplete })
}

pub(super) fn print(
    snapshot: &Snapshot,
    output: &mut Output,
    diagnostics: &[Diagnostic],
) -> Result<(), Failure> {
    let sources = Sources::load(snapshot, output, diagnostics)?;
    for diagnostic in diagnostics {
        match output.format {
            Format::Human => output.line(sources.render(&Renderer::styled(), diagnostic) + "\n")?,
            Format::Short => {
                output.line(sources.render(&Renderer::styled().short_message(true), diagnostic))?
            }
            Format::Json => output.line(rustc_json::diagnostic(&sources, diagnostic))?,
        }
    }
    Ok(())
}
