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
        for audited in members {
            output.line(format!("{}: {name}: {}", output.place(&audited.place), audited.header))?;
            if output.format != Format::Human {
                continue;
            }
            for reason in &audited.reasons {
                output.line(format!("    {}", reason.message))?;
                if let Some((place, header)) =
                    reason.witness.as_ref().zip(reason.witness_header.as_ref())
                {
                    output.line(format!(
                        "        this impl does: {header}  ({})",
                        output.place(place)
                    ))?;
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
