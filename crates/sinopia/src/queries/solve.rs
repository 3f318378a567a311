//! Does it hold, and for what?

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
    /// It does.
    Yes,
    /// It does not.
    No,
    /// It has several answers, or the solver cannot tell.
    Ambiguous,
}

/// Why a goal is [ambiguous](Verdict::Ambiguous).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Reason {
    /// It has more than one answer.
    SeveralAnswers,
    /// The search hit a limit.
    Overflow,
    /// It depends on a name or a macro that could not be resolved.
    Unknown,
    /// It depends on its own negation.
    Cycle,
    /// It depends on a variable that nothing fixes and that cannot be enumerated.
    Underdetermined,
}

/// The answer to a goal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Solution {
    /// Whether it holds.
    pub result: Verdict,
    /// The values of its `exists` variables, as Rust, in order of declaration. A variable that
    /// may be anything is left out. If the goal is ambiguous, these are what any answer must have.
    #[serde(serialize_with = "as_map")]
    pub bindings: Vec<(String, String)>,
    /// Why it is ambiguous.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<Reason>,
    /// The same as a sentence, which names the limit for an overflow.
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
    /// Solves a goal such as `exists<T> { Vec<T>: Clone }`. Its names may be private.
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
            let solution = rules::solve(db, scope.krate(db), lowered.query.clone());
            Ok(Solution::of(db, scope, &lowered, solution))
        })
    }

    /// Passes the answers of a goal to `each` as they are found, until there are no more or it
    /// breaks. A goal with no answer gives one [`Verdict::No`]. A search that hits a limit ends
    /// with an ambiguous one.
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
