//! Does it hold, and for what?

use std::ops::ControlFlow;

use serde::{Serialize, Serializer};
use sinopia_engine::{Doubt, Ending};
use sinopia_ir::{Mode, Purpose};
use sinopia_rules::{Question, Solver, empty_environment};
use sinopia_source::Db;

use crate::host::root;
use crate::{Error, Snapshot};

/// Whether `default` associated types can be seen through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// As the type checker sees them: opaque, because a more specific impl may change them.
    Analysis,
    /// As code generation sees them: the most specific impl supplies them.
    Reveal,
}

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
    const NO: Solution =
        Solution { result: Verdict::No, bindings: Vec::new(), reason: None, detail: None };

    fn new(db: &dyn Db, bindings: Vec<(String, String)>, doubt: Doubt) -> Solution {
        let (reason, detail) = (!doubt.is_empty()).then(|| explain(db, doubt)).unzip();
        Solution {
            result: if doubt.is_empty() { Verdict::Yes } else { Verdict::Ambiguous },
            bindings,
            reason,
            detail,
        }
    }
}

pub(crate) fn explain(db: &dyn Db, doubt: Doubt) -> (Reason, String) {
    let limits = Solver::limits(db, root(db).0);
    let overflow = |text| (Reason::Overflow, format!("overflow: {text}"));
    if doubt.contains(Doubt::DEPTH) {
        overflow(format!(
            "subgoals nest more than {} deep, which is twice the `recursion_limit`",
            limits.depth
        ))
    } else if doubt.contains(Doubt::SIZE) {
        overflow(format!(
            "a type grows past {} parts or {} levels",
            limits.type_size, limits.type_depth
        ))
    } else if doubt.contains(Doubt::FUEL) {
        overflow(format!("the search takes more than {} steps", limits.fuel))
    } else if doubt.contains(Doubt::ANSWERS) {
        overflow(format!("a subgoal has more than {} answers", limits.answers))
    } else if doubt.contains(Doubt::UNKNOWN) {
        (Reason::Unknown, "it depends on something that could not be resolved".to_owned())
    } else if doubt.contains(Doubt::SEVERAL) {
        (Reason::SeveralAnswers, "there is more than one answer".to_owned())
    } else if doubt.contains(Doubt::CYCLE) {
        (Reason::Cycle, "it depends on its own negation".to_owned())
    } else {
        (Reason::Underdetermined, "it depends on a variable that nothing fixes".to_owned())
    }
}

fn question(db: &dyn Db, goal: &str, view: View) -> Result<Question, Error> {
    let lowered = sinopia_lower::goal::lower(db, root(db).1, goal)
        .map_err(|it| Error::malformed(goal, it))?;
    let view = match view {
        View::Analysis => sinopia_ir::View::Analysis,
        View::Reveal => sinopia_ir::View::Reveal,
    };
    Ok(Question::new(db, empty_environment(Mode { purpose: Purpose::Query, view }), &lowered))
}

impl Snapshot {
    /// Solves a goal such as `exists<T> { Vec<T>: Clone }`. Names resolve at the crate's root,
    /// and may be private.
    pub fn solve(&self, goal: &str, view: View) -> Result<Solution, Error> {
        self.ask(|db| {
            let question = question(db, goal, view)?;
            Ok(match sinopia_rules::solve(db, root(db).0, question.query.clone()) {
                sinopia_ir::Solution::No => Solution::NO,
                sinopia_ir::Solution::Yes(answer) => {
                    Solution::new(db, question.bindings(db, answer), Doubt::empty())
                }
                sinopia_ir::Solution::Maybe(answer, doubt) => {
                    Solution::new(db, question.bindings(db, answer), *doubt)
                }
            })
        })
    }

    /// Passes the answers of a goal to `each` as they are found, until there are no more or it
    /// breaks. A goal with no answer gives one [`Verdict::No`]. A search that hits a limit ends
    /// with an ambiguous one.
    pub fn answers(
        &self,
        goal: &str,
        view: View,
        mut each: impl FnMut(Solution) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        self.ask(|db| {
            let question = question(db, goal, view)?;
            // Answers that differ only in lifetimes print the same.
            let mut seen = std::collections::HashSet::new();
            let ending = Solver::new(db, root(db).0).answers(&question.query, |answer, doubt| {
                let bindings = question.bindings(db, answer);
                if !seen.insert((bindings.clone(), doubt.is_empty())) {
                    return ControlFlow::Continue(());
                }
                each(Solution::new(db, bindings, doubt))
            });
            let last = match ending {
                Ending::Exhausted if seen.is_empty() => Some(Solution::NO),
                Ending::Interrupted(doubt) => Some(Solution::new(db, Vec::new(), doubt)),
                Ending::Exhausted | Ending::Stopped => None,
            };
            let _ = last.map(each);
            Ok(())
        })
    }
}
