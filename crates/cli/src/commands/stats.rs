//! `sinopia stats`

use std::time::Instant;

use serde::Serialize;
use sinopia::{Snapshot, Stats};

use crate::outcome::{Outcome, Status};
use crate::render::text::count;
use crate::render::{Format, Output};

/// The most places listed under each heading. The JSON output has them all.
const MAX_PLACES: usize = 10;

#[derive(Serialize)]
struct TimedStats<'a> {
    #[serde(flatten)]
    stats: &'a Stats,
    milliseconds: u128,
}

pub(crate) fn run(snapshot: &Snapshot, output: &mut Output) -> Outcome {
    let start = Instant::now();
    let stats = snapshot.stats()?;
    let milliseconds = start.elapsed().as_millis();
    if output.format == Format::Json {
        output.json(&TimedStats { stats: &stats, milliseconds })?;
        return Ok(Status::Success);
    }
    let share = 100.0 * stats.untyped as f64 / stats.expressions.max(1) as f64;
    for (name, value) in [
        ("items", stats.items),
        ("impls", stats.impls),
        ("bodies", stats.bodies),
        ("expressions", stats.expressions),
    ] {
        output.line(format!("{name:<12} {value}"))?;
    }
    output.line(format!("{:<12} {} ({share:.2}%)", "untyped", stats.untyped))?;
    output.line(format!("{:<12} {milliseconds} ms", "time"))?;
    let lists =
        [("unknown types start", &stats.first_untyped), ("items may be missing", &stats.gaps)];
    for (heading, places) in lists {
        if output.format == Format::Human && !places.is_empty() {
            output.line(format!("\n{heading} at {}:", count(places.len(), "place")))?;
            let mut shown = places.iter().take(MAX_PLACES);
            shown.try_for_each(|it| output.line(format!("  {}", output.place(it))))?;
        }
    }
    Ok(Status::Success)
}
