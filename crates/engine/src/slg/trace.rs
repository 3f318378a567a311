//! Reports the search's steps as `tracing` spans and events. Nothing is formatted unless a
//! subscriber wants them.

use chalk_ir::Goal;
use chalk_ir::interner::Interner;
use tracing::{debug, debug_span};

use super::table::DelayList;
use crate::program::Program;
use crate::proof::{Outcome, TableId};
use crate::query::{Answer, MaybeCause, Query, QueryGoal};

/// The `tracing` target of every span and event of the engine.
pub const TRACE_TARGET: &str = "sinopia::solver";

/// Open while a table is being explored.
pub(super) type Span = tracing::span::EnteredSpan;

pub(super) fn table<P: Program>(program: &P, id: TableId, query: &Query<P::I>) -> Span {
    debug_span!(target: TRACE_TARGET, "table", id = id.0, goal = %program.show_goal(&query.goal))
        .entered()
}

pub(super) fn clause<P: Program>(program: &P, label: &P::Label) {
    debug!(target: TRACE_TARGET, clause = %program.show_label(label), "try");
}

pub(super) fn inline<P: Program>(program: &P, label: &P::Label) {
    debug!(target: TRACE_TARGET, clause = %program.show_label(label), "unfold");
}

/// A goal that has a table already: in this search, or else in the cache.
pub(super) fn reuse<P: Program>(program: &P, id: Option<TableId>, query: &Query<P::I>) {
    match id {
        Some(id) => {
            debug!(target: TRACE_TARGET, table = id.0, goal = %program.show_goal(&query.goal), "reuse")
        }
        None => debug!(target: TRACE_TARGET, goal = %program.show_goal(&query.goal), "cached"),
    }
}

pub(super) fn assume(id: TableId, holds: bool) {
    debug!(target: TRACE_TARGET, table = id.0, holds, "assume");
}

pub(super) fn guard<P: Program>(program: &P, goal: &Goal<P::I>, passes: Option<bool>) {
    debug!(
        target: TRACE_TARGET,
        not = %program.show_goal(&QueryGoal::Formula(goal.clone())),
        result = %passes.map_or("undecided", |it| if it { "passes" } else { "blocks" }),
        "guard"
    );
}

pub(super) fn failure<I: Interner>(outcome: &Outcome<I>) {
    debug!(
        target: TRACE_TARGET,
        because = %if *outcome == Outcome::Mismatch { "mismatch" } else { "subgoal" },
        "fail"
    );
}

pub(super) fn answer<P: Program>(
    program: &P,
    id: TableId,
    answer: &Answer<P::I>,
    delay_list: &DelayList,
) {
    debug!(
        target: TRACE_TARGET,
        table = id.0,
        values = answer.binds().then(|| {
            let values: Vec<_> = answer.values.iter().map(|it| program.show_term(it)).collect();
            tracing::field::display(values.join(", "))
        }),
        doubt = cause_names(delay_list.maybe_cause),
        assumptions = Some(delay_list.literals.len()).filter(|it| *it > 0),
        "answer"
    );
}

pub(super) fn complete<I: Interner>(id: TableId, answers: &[(Answer<I>, MaybeCause)]) {
    debug!(
        target: TRACE_TARGET,
        table = id.0,
        answers = answers.len(),
        doubt = cause_names(answers.iter().map(|(_, cause)| *cause).collect()),
        "complete"
    );
}

pub(super) fn overflow(cause: MaybeCause) {
    debug!(target: TRACE_TARGET, limit = cause_names(cause), "overflow");
}

pub(super) fn out_of_fuel() {
    overflow(MaybeCause::FUEL);
}

fn cause_names(cause: MaybeCause) -> Option<tracing::field::DisplayValue<String>> {
    let names: Vec<_> = cause.iter_names().map(|(name, _)| name.to_lowercase()).collect();
    (!names.is_empty()).then(|| tracing::field::display(names.join("+")))
}
