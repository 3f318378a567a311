//! Solves a goal: whether it holds, and for which values of its variables.

use std::ops::ControlFlow;

use base_db::Crate;
use serde::{Serialize, Serializer};
use sinopia_engine::{MaybeCause, StopReason};
use sinopia_ir::print::Printer;
use sinopia_rules::{self as rules, Solver};
use sinopia_source::Db;

use crate::data::Error;
use crate::host::Snapshot;
use crate::scope::{Question, Scope, View};

/// Whether a goal holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// The goal holds.
    Yes,
    /// The goal does not hold.
    No,
    /// The goal has several answers, or the solver cannot decide it.
    Ambiguous,
}

/// Why a goal is [ambiguous](Verdict::Ambiguous).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Reason {
    /// The goal has more than one answer.
    SeveralAnswers,
    /// The search hit a limit.
    Overflow,
    /// The goal depends on a name or a macro that could not be resolved.
    Unknown,
    /// The goal depends on its own negation.
    Cycle,
    /// The goal depends on a variable that nothing constrains, and whose values cannot be
    /// enumerated.
    Underdetermined,
}

/// The answer to a goal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Solution {
    /// Whether the goal holds.
    pub result: Verdict,
    /// The name and value of each `exists` variable, as Rust, in order of declaration. A variable
    /// that may have any value is left out. If the goal is ambiguous, these are the values that
    /// every answer must have.
    #[serde(serialize_with = "as_map")]
    pub bindings: Vec<(String, String)>,
    /// Why the goal is ambiguous, if it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<Reason>,
    /// Why the goal is ambiguous, as a sentence. For an overflow, it names the limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
}

fn as_map<S: Serializer>(pairs: &[(String, String)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}

impl Solution {
    pub(super) const NO: Solution =
        Solution { result: Verdict::No, bindings: Vec::new(), reason: None, detail: None };

    pub(super) fn of(
        db: &dyn Db,
        scope: Scope,
        lowered: &rules::UserQuery,
        solution: &sinopia_ir::Solution,
    ) -> Solution {
        let (sinopia_ir::Solution::Yes(answer) | sinopia_ir::Solution::Maybe(answer, _)) = solution
        else {
            return Solution::NO;
        };
        let bindings = lowered.bindings(scope.printer(db, Printer::new(db)), answer);
        Solution::new(db, scope.krate(db), bindings, solution.maybe_cause())
    }

    fn new(
        db: &dyn Db,
        krate: Crate,
        bindings: Vec<(String, String)>,
        maybe_cause: MaybeCause,
    ) -> Solution {
        let (reason, detail) =
            (!maybe_cause.is_empty()).then(|| describe_maybe_cause(db, krate, maybe_cause)).unzip();
        Solution {
            result: if maybe_cause.is_empty() { Verdict::Yes } else { Verdict::Ambiguous },
            bindings,
            reason,
            detail,
        }
    }
}

/// Picks the most important cause in `maybe_cause`, and returns it as a [`Reason`] and a sentence.
pub(super) fn describe_maybe_cause(
    db: &dyn Db,
    krate: Crate,
    maybe_cause: MaybeCause,
) -> (Reason, String) {
    let limits = Solver::limits(db, krate);
    let overflow = |text| (Reason::Overflow, format!("overflow: {text}"));
    if maybe_cause.contains(MaybeCause::DEPTH) {
        overflow(format!(
            "subgoals nest more than {} deep, which is twice the `recursion_limit`",
            limits.depth
        ))
    } else if maybe_cause.contains(MaybeCause::SIZE) {
        overflow(format!(
            "a type grows past {} parts or {} levels",
            limits.type_size, limits.type_depth
        ))
    } else if maybe_cause.contains(MaybeCause::FUEL) {
        overflow(format!("the search takes more than {} steps", limits.fuel))
    } else if maybe_cause.contains(MaybeCause::ANSWERS) {
        overflow(format!("a subgoal has more than {} answers", limits.answers))
    } else if maybe_cause.contains(MaybeCause::UNKNOWN) {
        (Reason::Unknown, "it depends on something that could not be resolved".to_owned())
    } else if maybe_cause.contains(MaybeCause::SEVERAL) {
        (Reason::SeveralAnswers, "there is more than one answer".to_owned())
    } else if maybe_cause.contains(MaybeCause::CYCLE) {
        (Reason::Cycle, "it depends on its own negation".to_owned())
    } else {
        (Reason::Underdetermined, "it depends on a variable that nothing fixes".to_owned())
    }
}

impl Snapshot {
    /// Solves a goal such as `exists<T> { Vec<T>: Clone }`. The goal may name private items.
    ///
    /// ```
    /// use sinopia::View;
    ///
    /// # let mut config = sinopia::Config::default();
    /// # config.std = sinopia::Std::Builtin;
    /// # config.files.push(("lib.rs".into(), String::new()));
    /// # let snapshot = sinopia::Host::load("lib.rs", &config)?.snapshot();
    /// let goal = "exists<T> { Option<u8>: IntoIterator<Item = T> }";
    /// assert_eq!(snapshot.solve(goal, View::Analysis)?.bindings, [("T".into(), "u8".into())]);
    /// # Ok::<(), sinopia::Error>(())
    /// ```
    pub fn solve(&self, goal: impl Into<Question>, view: View) -> Result<Solution, Error> {
        let goal = goal.into();
        self.run_query(|db| {
            let (scope, lowered) = goal.lower_goal(db, view)?;
            let solution = rules::evaluate_query(db, scope.krate(db), lowered.query.clone());
            Ok(Solution::of(db, scope, &lowered, solution))
        })
    }

    /// Passes each answer of a goal to `each` as it is found, until there are no more answers or
    /// `each` breaks. If the goal has no answer, `each` receives one [`Verdict::No`]. If the search
    /// hits a limit, the last solution is ambiguous.
    pub fn answers(
        &self,
        goal: impl Into<Question>,
        view: View,
        mut each: impl FnMut(Solution) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        let goal = goal.into();
        self.run_query(|db| {
            let (scope, lowered) = goal.lower_goal(db, view)?;
            let krate = scope.krate(db);
            // Answers that differ only in lifetimes print the same.
            let mut seen = std::collections::HashSet::new();
            let stop_reason =
                Solver::new(db, krate).answers(&lowered.query, |answer, maybe_cause| {
                    let bindings = lowered.bindings(scope.printer(db, Printer::new(db)), answer);
                    if !seen.insert((bindings.clone(), maybe_cause.is_empty())) {
                        return ControlFlow::Continue(());
                    }
                    each(Solution::new(db, krate, bindings, maybe_cause))
                });
            let last = match stop_reason {
                StopReason::Exhausted if seen.is_empty() => Some(Solution::NO),
                StopReason::Interrupted(maybe_cause) => {
                    Some(Solution::new(db, krate, Vec::new(), maybe_cause))
                }
                StopReason::Exhausted | StopReason::Stopped => None,
            };
            let _ = last.map(each);
            Ok(())
        })
    }
}
