//! `sinopia clauses`

use sinopia::Snapshot;

use crate::outcome::{Outcome, Status};
use crate::render::{Format, Output};

pub(crate) fn run(snapshot: &Snapshot, output: &mut Output, trait_path: Option<&str>) -> Outcome {
    let clauses = snapshot.clauses(trait_path)?;
    for (n, of_item) in
        clauses.chunk_by(|a, b| (&a.place, &a.origin) == (&b.place, &b.origin)).enumerate()
    {
        if output.format == Format::Human {
            let gap = if n == 0 { "" } else { "\n" };
            output.line(format!(
                "{gap}{}  ({})",
                of_item[0].origin,
                output.place(&of_item[0].place)
            ))?;
        }
        for clause in of_item {
            match output.format {
                Format::Human => output.line(format!("  {}:\n    {clause}", clause.rule))?,
                Format::Short => output.line(format!("{}: {clause}", clause.rule))?,
                Format::Json => output.json(clause)?,
            }
        }
    }
    Ok(Status::Success)
}
