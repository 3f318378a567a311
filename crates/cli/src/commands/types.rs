//! `sinopia types`

use sinopia::Snapshot;

use crate::outcome::{Outcome, Status};
use crate::render::{Format, Output};

pub(crate) fn run(snapshot: &Snapshot, output: &mut Output) -> Outcome {
    for binding in snapshot.types()? {
        if output.format == Format::Json {
            output.json(&binding)?;
            continue;
        }
        output.line(format!(
            "{}: {}: {}",
            output.place(&binding.place),
            binding.name,
            binding.ty
        ))?;
        if output.format == Format::Human {
            for fallback in &binding.fallbacks {
                output.line(format!(
                    "    fell back to `{} = {}` in round {}  ({})",
                    fallback.parameter,
                    fallback.default,
                    fallback.round,
                    output.place(&fallback.place)
                ))?;
            }
        }
    }
    Ok(Status::Success)
}
