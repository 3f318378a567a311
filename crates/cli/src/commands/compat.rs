//! `sinopia compat`

use sinopia::Snapshot;

use crate::outcome::{Outcome, Status};
use crate::render::text::count;
use crate::render::{Format, Output};

pub(crate) fn run(old: &Snapshot, new: &Snapshot, output: &mut Output) -> Outcome {
    let changes = old.compat(new)?;
    for change in &changes {
        if output.format == Format::Json {
            output.json(change)?;
            continue;
        }
        let verdict = if change.may_break { "may break" } else { "compatible" };
        output.line(format!(
            "{}: {verdict}: `{}`: {}",
            output.place(&change.place),
            change.item,
            change.message
        ))?;
        if output.format == Format::Human {
            let rule = serde_json::json!(change.rule);
            output.line(format!(
                "    rule {} ({})",
                rule.as_str().unwrap_or_default(),
                change.source
            ))?;
        }
    }
    let breaking = changes.iter().filter(|it| it.may_break).count();
    if output.format == Format::Human {
        output
            .line(format!("{}, of which {breaking} may break", count(changes.len(), "change")))?;
    }
    Ok(Status::success_if(breaking == 0))
}
