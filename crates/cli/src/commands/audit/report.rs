//! Prints the findings of an audit as text.

use std::io;

use itertools::Itertools;
use sinopia::{Audit, AuditedImpl, Call, Class, Dependence, Hidden, ImplHeader, Never, Witness};

use crate::render::text::count;
use crate::render::{Format, Output, remark};

/// How many witnesses of one reason are shown.
const MAX_WITNESSES: usize = 3;

/// Prints all that `audit` found. The impls are left to the caller if the format is JSON.
pub(super) fn print(output: &mut Output, audit: &Audit) -> io::Result<()> {
    let of_class = |class: Class| audit.impls.iter().filter(move |it| it.class == class);
    for audited in Class::ALL.iter().flat_map(|it| of_class(*it)) {
        match output.format {
            Format::Human => print_in_full(output, audited)?,
            Format::Short => print_briefly(output, audited)?,
            Format::Json => {}
        }
    }
    let mut notes: Vec<_> = audit.hidden.iter().map(|it| hidden_text(output, it)).collect();
    if !audit.unaudited.is_empty() {
        notes.push(format!(
            "note: these dependencies use specialization too: {}; pass `--deps` to audit them",
            audit.unaudited.join(", ")
        ));
    }
    if output.format != Format::Human {
        notes.iter().for_each(remark);
        return Ok(());
    }
    notes.iter().try_for_each(|it| output.line(it))?;
    output.line(format!(
        "{}: {}{}",
        count(audit.impls.len(), "specializing impl"),
        Class::ALL.iter().map(|it| format!("{} {it}", of_class(*it).count())).join(", "),
        if audit.hidden.is_empty() { "" } else { "; more may be hidden (see the notes)" }
    ))
}

/// The note for `hidden`. In the human format, its other places follow on lines of their own.
fn hidden_text(output: &Output, hidden: &Hidden) -> String {
    let note = format!("{}: note: {}", output.place(&hidden.places[0]), hidden.message);
    let others = hidden.places[1..].iter().filter(|_| output.format == Format::Human);
    others.fold(note, |text, it| format!("{text}\n    also at {}", output.place(it)))
}

fn print_heading(output: &mut Output, audited: &AuditedImpl) -> io::Result<()> {
    output.line(format!("{}: {}: {}", output.place(&audited.place), audited.class, audited.header))
}

fn print_briefly(output: &mut Output, audited: &AuditedImpl) -> io::Result<()> {
    print_heading(output, audited)?;
    if let Some(never) = audited.never {
        output.line(format!("{}: {}", output.place(&audited.place), never_text(never)))?;
    }
    audited.missed_calls.iter().try_for_each(|call| {
        output.line(format!(
            "{}: missed call: {}",
            output.place(&call.place),
            call_text(output, call)
        ))
    })
}

fn print_in_full(output: &mut Output, audited: &AuditedImpl) -> io::Result<()> {
    print_heading(output, audited)?;
    audited.reasons.iter().try_for_each(|it| print_reason(output, it))?;
    if let Some(never) = audited.never {
        output.line(format!("    {}", never_text(never)))?;
    }
    audited.missed_calls.iter().try_for_each(|call| {
        output.line(format!(
            "    missed call at {}: {}",
            output.place(&call.place),
            call_text(output, call)
        ))
    })
}

fn print_reason(output: &mut Output, reason: &Dependence) -> io::Result<()> {
    output.line(format!("    {}", reason.message))?;
    for (n, witness) in reason.witnesses.iter().enumerate().take(MAX_WITNESSES) {
        // Witnesses of one reason mostly split the same two impls, which are then shown once.
        let is_detailed = n == 0 || reason.witnesses[n - 1].otherwise != witness.otherwise;
        print_witness(output, witness, is_detailed)?;
    }
    if let Some(more @ 1..) = reason.witnesses.len().checked_sub(MAX_WITNESSES) {
        output.line(format!("        and {more} more, which `--message-format json` lists"))?;
    }
    match (reason.witnesses.is_empty(), reason.search_limit) {
        (true, None) => output.line("        no witness was found in the loaded crates"),
        (true, Some(limit)) => output.line(format!(
            "        no witness was found; a search stopped at its limit of {limit} steps"
        )),
        (false, _) => Ok(()),
    }
}

fn print_witness(output: &mut Output, witness: &Witness, is_detailed: bool) -> io::Result<()> {
    let show = |it: &ImplHeader| format!("{}  ({})", it.header, output.place(&it.place));
    let mut lines = vec![format!("witness: {}", witness.goal)];
    lines.extend(witness.through.iter().map(|it| format!("    through:          {}", show(it))));
    if is_detailed {
        lines.push(format!("    if 'a is 'static: {}", show(&witness.applies)));
        lines.push(format!("    otherwise:        {}", show(&witness.otherwise)));
        lines.push(match witness.missed {
            true => {
                "    rustc always runs the first of these two, and Sinopia the second".to_owned()
            }
            false => "    rustc and Sinopia always run the first of these two".to_owned(),
        });
    }
    lines.iter().try_for_each(|it| output.line(format!("        {it}")))
}

fn never_text(never: Never) -> &'static str {
    match never {
        Never::Unsatisfiable => "never applies: its where clauses hold for no type",
        Never::AlwaysMissed => {
            "never applies: dispatch misses it for every type, though rustc runs it"
        }
        _ => "unused: its where clauses hold for no type of the loaded crates",
    }
}

fn call_text(output: &Output, call: &Call) -> String {
    let place = |it: &Option<_>| it.as_ref().map_or("nothing".to_owned(), |it| output.place(it));
    format!(
        "`{}` runs {}, where rustc runs {}",
        call.callee,
        place(&call.target),
        place(&call.missed)
    )
}
