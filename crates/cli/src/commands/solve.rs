//! `sinopia solve`

use std::io;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;

use sinopia::{Question, Snapshot, Solution, Verdict, View};

use crate::outcome::{Outcome, Status};
use crate::render::text::{count, verdict_line};
use crate::render::{Format, Output, remark};

pub(crate) fn run(snapshot: &Snapshot, output: &mut Output, goal: Question, view: View) -> Outcome {
    let solution = snapshot.solve(goal, view)?;
    print(output, &solution)?;
    Ok(Status::success_if(solution.result == Verdict::Yes))
}

pub(crate) fn run_all(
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
    output.line(verdict_line(solution))
}
