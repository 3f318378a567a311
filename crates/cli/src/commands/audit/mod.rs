//! `sinopia audit`
//!
//! This file decides the exit status. `report` prints the findings, and `baseline_file` reads and
//! writes the baseline.

mod baseline_file;
mod report;

use serde::Serialize;
use sinopia::{Audit, AuditOptions, AuditedImpl, Class, Comparison, Snapshot, Standing, Trend};

use self::baseline_file::BaselineFile;
use crate::args::AuditFlags;
use crate::outcome::{Failure, Outcome, Status};
use crate::render::text::count;
use crate::render::{Format, Output, remark};

/// What to audit, and what makes the audit fail.
pub(crate) struct Gate {
    options: AuditOptions,
    deny: Option<Class>,
    baseline: Option<BaselineFile>,
    is_update: bool,
}

#[derive(Serialize)]
struct GatedImpl<'a> {
    #[serde(flatten)]
    audited: &'a AuditedImpl,
    /// How the impl compares with the baseline, if there is one.
    baseline: Option<&'a Standing>,
    /// Whether the impl makes the exit status 1.
    denied: bool,
}

impl Gate {
    /// Reads the baseline, so that a damaged one is reported before the project is loaded.
    pub(crate) fn new(flags: &AuditFlags, deny: Option<Class>) -> Result<Gate, Failure> {
        let mut options = AuditOptions::default();
        options.deps = flags.deps;
        let baseline = flags.baseline.as_deref().map(BaselineFile::read).transpose()?;
        Ok(Gate { options, deny, baseline, is_update: flags.update_baseline })
    }

    /// The baseline file, if this run accepts every impl and writes it.
    fn file_to_write(&self) -> Option<&BaselineFile> {
        self.baseline.as_ref().filter(|it| self.is_update || it.recorded.is_none())
    }

    fn denies(&self, class: Class, standing: Option<&Standing>) -> bool {
        let is_denied_class = self.deny.map(|it| class >= it);
        match standing {
            _ if self.file_to_write().is_some() => false,
            Some(it) => {
                matches!(it.trend, Trend::New | Trend::Worsened) && is_denied_class.unwrap_or(true)
            }
            None => is_denied_class.unwrap_or(false),
        }
    }
}

pub(crate) fn run(snapshot: &Snapshot, output: &mut Output, gate: &Gate) -> Outcome {
    let audit = snapshot.audit_with(&gate.options)?;
    let recorded = gate.baseline.as_ref().and_then(|it| it.recorded.as_ref());
    let comparison = recorded.map(|it| it.compare(&audit));
    let impls = audit.impls.iter().enumerate().map(|(n, audited)| {
        let baseline = comparison.as_ref().map(|it| &it.standings[n]);
        GatedImpl { audited, baseline, denied: gate.denies(audited.class, baseline) }
    });
    let impls: Vec<_> = impls.collect();
    // Written first, so that a failure leaves nothing on standard output.
    let written = gate.file_to_write().map(|it| record(output, it, &audit)).transpose()?;
    if output.format == Format::Json {
        impls.iter().try_for_each(|it| output.json(it))?;
    }
    report::print(output, &audit)?;

    impls.iter().for_each(|it| remark_on_impl(output, it));
    for header in comparison.iter().flat_map(|it| &it.gone) {
        remark(format_args!("note: gone since the baseline: {header}"));
    }
    let denied = impls.iter().filter(|it| it.denied).count();
    match written {
        Some(note) => remark(format_args!("note: {note}")),
        None => conclude(gate, comparison.as_ref(), denied),
    }
    Ok(Status::success_if(denied == 0))
}

/// Says why the impl is denied, and how it differs from the baseline.
fn remark_on_impl(output: &Output, gated: &GatedImpl<'_>) {
    let AuditedImpl { place, header, class, .. } = gated.audited;
    let what = match gated.baseline.map(|it| (it.trend, it.changes.join("; "))) {
        None if gated.denied => format!("`{header}` is {class}"),
        Some((Trend::New, _)) => format!("new since the baseline: `{header}` is {class}"),
        Some((Trend::Worsened, changes)) => {
            format!("worsened since the baseline: `{header}` is {class}, and {changes}")
        }
        Some((Trend::Improved, changes)) => {
            format!("improved since the baseline: `{header}` is {class}, and {changes}")
        }
        _ => return,
    };
    let level = if gated.denied { "error" } else { "note" };
    remark(format_args!("{}: {level}: {what}", output.place(place)));
}

/// Accepts each impl of `audit` into the baseline, and returns a sentence that says so.
fn record(output: &Output, file: &BaselineFile, audit: &Audit) -> Result<String, Failure> {
    let baseline = file.recorded.clone().unwrap_or_default().updated(audit);
    let path = output.path(&file.path);
    if file.recorded.as_ref() == Some(&baseline) {
        return Ok(format!("the baseline `{path}` is up to date"));
    }
    file.write(&baseline)?;
    let impls = count(audit.impls.len(), "specializing impl");
    Ok(format!("recorded {impls} as reviewed in `{path}`"))
}

fn conclude(gate: &Gate, comparison: Option<&Comparison>, denied: usize) {
    let impls = count(denied, "impl");
    let is_outdated = |it: &Comparison| {
        !it.gone.is_empty() || it.standings.iter().any(|it| it.trend != Trend::Unchanged)
    };
    match (comparison, gate.deny) {
        (Some(_), _) if denied > 0 => remark(format_args!(
            "error: {impls} to review; to accept the current state, pass `--update-baseline`"
        )),
        (Some(comparison), _) if is_outdated(comparison) => {
            remark("note: to bring the baseline up to date, pass `--update-baseline`")
        }
        (None, Some(class)) if denied > 0 => {
            remark(format_args!("error: `--deny {class}` rejects {impls}"))
        }
        _ => {}
    }
}
