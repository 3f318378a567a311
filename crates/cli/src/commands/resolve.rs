//! `sinopia resolve`

use sinopia::{Question, Snapshot};

use crate::outcome::{Outcome, Status};
use crate::render::text::link_role;
use crate::render::{Format, Output};

pub(crate) fn run(snapshot: &Snapshot, output: &mut Output, item: Question) -> Outcome {
    let resolution = snapshot.resolve(item)?;
    let status = Status::success_if(resolution.target.is_some());
    if output.format == Format::Json {
        output.json(&resolution)?;
        return Ok(status);
    }
    let detail = resolution.detail.as_deref().unwrap_or_default();
    match &resolution.target {
        Some(target) => output.line(format!("target: {}", output.place(target)))?,
        None => output.line(format!("no target: {detail}"))?,
    }
    if let Some(missed) = &resolution.missed {
        output.line(format!("missed: {}, which today's rustc would run", output.place(missed)))?;
        output.line(format!("        {detail}"))?;
    }
    if output.format == Format::Human && (resolution.chain.len() > 1 || resolution.target.is_some())
    {
        output.line("\nchain, most specific first:")?;
        for link in &resolution.chain {
            let mark = if link.selected { "=>" } else { "  " };
            output.line(format!(
                "{mark} {:<8} {}  ({})",
                link_role(link),
                link.header,
                output.place(&link.place)
            ))?;
        }
    }
    Ok(status)
}
