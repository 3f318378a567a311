//! `sinopia audit`

use sinopia::{Class, Snapshot};

use crate::outcome::{Outcome, Status};
use crate::render::text::count;
use crate::render::{Format, Output};

const CLASSES: [(Class, &str); 3] = [
    (Class::LifetimeDependent, "lifetime-dependent"),
    (Class::DependsOnTypes, "depends-on-types"),
    (Class::AlwaysApplicable, "always-applicable"),
];

pub(crate) fn run(snapshot: &Snapshot, output: &mut Output) -> Outcome {
    let impls = snapshot.audit()?;
    if output.format == Format::Json {
        impls.iter().try_for_each(|it| output.json(it))?;
        return Ok(Status::Success);
    }
    let mut totals = Vec::new();
    for (class, name) in CLASSES {
        let members: Vec<_> = impls.iter().filter(|it| it.class == class).collect();
        totals.push(format!("{} {name}", members.len()));
        for it in members {
            output.line(format!("{}: {name}: {}", output.place(&it.place), it.header))?;
            for reason in
                it.reasons.iter().filter(|_| output.format == Format::Human).collect::<Vec<_>>()
            {
                output.line(format!("    {}", reason.message))?;
                if let Some((place, header)) =
                    reason.witness.as_ref().zip(reason.witness_header.as_ref())
                {
                    output
                        .line(format!("        one does: {header}  ({})", output.place(place)))?;
                }
            }
        }
    }
    if output.format == Format::Human {
        output.line(format!(
            "{}: {}",
            count(impls.len(), "specializing impl"),
            totals.join(", ")
        ))?;
    }
    Ok(Status::Success)
}
