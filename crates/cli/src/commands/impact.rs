//! `sinopia impact`

use serde_json::json;
use sinopia::{Diagnostic, Level, Snapshot};

use crate::outcome::{Outcome, Status};
use crate::render::text::count;
use crate::render::{Format, Output};

pub(crate) fn run(without: &Snapshot, with: &Snapshot, output: &mut Output) -> Outcome {
    let impact = without.impact(with)?;
    for it in &impact.retyped {
        let binding = &it.binding;
        if output.format == Format::Json {
            let mut row = json!(it);
            row["change"] = json!("type");
            output.json(&row)?;
            continue;
        }
        output.line(format!(
            "{}: type: `{}` was `{}`, is `{}`",
            output.place(&binding.place),
            binding.name,
            it.was,
            binding.ty
        ))?;
        for it in
            binding.fallbacks.iter().filter(|_| output.format == Format::Human).collect::<Vec<_>>()
        {
            output.line(format!(
                "    by the default `{} = {}`  ({})",
                it.parameter,
                it.default,
                output.place(&it.place)
            ))?;
        }
    }
    impact.appeared.iter().try_for_each(|it| diagnostic(output, "appears", it))?;
    impact.gone.iter().try_for_each(|it| diagnostic(output, "goes", it))?;
    if output.format == Format::Human {
        let (retyped, all) = (impact.retyped.len(), count(impact.bindings, "variable"));
        output.line(format!(
            "types changed: {retyped} of {all}; diagnostics: {} new, {} gone",
            impact.appeared.len(),
            impact.gone.len()
        ))?;
    }
    Ok(Status::success_if(impact.appeared.iter().all(|it| it.level != Level::Error)))
}

fn diagnostic(output: &mut Output, change: &str, it: &Diagnostic) -> std::io::Result<()> {
    let (file, start) = (&it.primary.location.file, it.primary.location.start);
    if output.format == Format::Json {
        return output.json(&json!({
            "file": file, "line": start.line, "column": start.column,
            "change": change, "level": it.level, "code": it.code, "message": it.message,
        }));
    }
    let level = if it.level == Level::Error { "error" } else { "warning" };
    let code = it.code.as_ref().map(|it| format!("[{it}]")).unwrap_or_default();
    output.line(format!(
        "{}:{}:{}: {change}: {level}{code}: {}",
        output.path(file),
        start.line,
        start.column,
        it.message
    ))
}
