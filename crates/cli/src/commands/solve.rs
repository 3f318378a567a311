//! `sinopia solve`

use std::io;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;

use sinopia::{Question, Snapshot, Solution, Verdict, View};

use super::Outcome;
use crate::Status;
use crate::args::Format;
use crate::output::{Output, count, remark};

pub(crate) fn one(snapshot: &Snapshot, output: &mut Output, goal: Question, view: View) -> Outcome {
    let solution = snapshot.solve(goal, view)?;
    print(output, &solution)?;
    Ok(Status::success_if(solution.result == Verdict::Yes))
}

pub(crate) fn all(
    snapshot: &Snapshot,
    output: &mut Output,
    goal: Question,
    view: View,
    limit: NonZeroUsize,
) -> Outcome {
    let (mut printed, mut holds, mut written) = (0, false, Ok(()));
    snapshot.answers(goal, view, |solution| {
        holds |= solution.result == Verdict::Yes;
        printed += 1;
        written = print(output, &solution);
        if written.is_ok() && printed < limit.get() {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    })?;
    written?;
    if printed == limit.get() {
        remark(format!(
            "note: stopped after {}; there may be more, which `--limit` shows",
            count(printed, "answer")
        ));
    }
    Ok(Status::success_if(holds))
}

fn print(output: &mut Output, solution: &Solution) -> io::Result<()> {
    if output.format == Format::Json {
        return output.json(solution);
    }
    output.line(verdict(solution))
}

/// `yes: T = u8`, or `ambiguous (why)`.
pub(crate) fn verdict(solution: &Solution) -> String {
    let mut line = match solution.result {
        Verdict::Yes => "yes",
        Verdict::No => "no",
        Verdict::Ambiguous => "ambiguous",
    }
    .to_owned();
    for (n, (name, value)) in solution.bindings.iter().enumerate() {
        line += &format!("{} {name} = {value}", if n == 0 { ":" } else { "," });
    }
    line.extend(solution.detail.iter().map(|it| format!(" ({it})")));
    line
}
