//! The parts of the invariant that need only Sinopia: that instances type-check, and that lifetimes
//! change nothing about what runs.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use itertools::Itertools;
use sinopia::{Dispatch, Outcome, Reach};

use super::finding::{Check, Feature, Finding, Report};
use super::model::{Fold, Id, Program, root_name};
use super::session::Loaded;
use super::walk::{Trace, walk};

/// What `dispatch` says about a root.
#[derive(Clone, Debug, Default)]
pub(super) struct Prediction {
    /// The definitions that run.
    pub(super) runs: BTreeSet<Id>,
    /// Whether some call on the way misses an impl.
    pub(super) has_missed: bool,
}

/// Tests each root of an accepted program, and adds to `reports`. Returns what `dispatch` says about
/// the roots whose instances type-check.
pub(super) fn test_roots(
    program: &Program,
    loaded: &Loaded,
    reports: &mut Vec<Report>,
) -> Result<BTreeMap<Id, Prediction>, Report> {
    let dispatch = loaded.snapshot.dispatch(Reach::Deep)?;
    let lint = if program.allows_lint { Feature::AllowedLint } else { Feature::DeniedLint };
    let mut features = BTreeSet::from([lint]);
    let mut predictions = BTreeMap::new();
    // The first root for each statement, whatever its lifetimes.
    let mut first_choices = HashMap::new();
    for root in &program.roots {
        let named = |report: Report| Report {
            detail: format!("{}: {}", root_name(root.id), report.detail),
            ..report
        };
        let walked = walk(program, loaded, root)
            .and_then(|trace| Ok((trace, predict(program, loaded, &dispatch, root.id)?)));
        let (trace, prediction) = match walked {
            Ok(it) => it,
            Err(report) => {
                reports.push(named(report));
                continue;
            }
        };
        reports.push(named(compare_with_walk(program, &trace, &prediction)));
        features.extend(&trace.features);
        match first_choices.get(&root.action.erase()) {
            Some((id, first)) => {
                let other = (first, &predictions[id]);
                reports.push(named(compare_choices(*id, other, (&trace, &prediction))));
            }
            None => _ = first_choices.insert(root.action.erase(), (root.id, trace)),
        }
        predictions.insert(root.id, prediction);
    }
    reports.extend(features.into_iter().map(|it| Finding::Reached(it).into()));
    Ok(predictions)
}

/// Follows the call graph from `root`. Fails if a call has nothing to run.
fn predict(
    program: &Program,
    loaded: &Loaded,
    dispatch: &Dispatch,
    root: Id,
) -> Result<Prediction, Report> {
    let traced: BTreeSet<Id> = program.definitions().map(|(id, _)| id).collect();
    let mut prediction = Prediction::default();
    let start = dispatch.instances.iter().position(|it| it.is_root && it.name == root_name(root));
    let mut rest = vec![start.ok_or_else(|| Report::failure("`dispatch` leaves out a root"))?];
    let mut seen = BTreeSet::new();
    while let Some(n) = rest.pop() {
        for call in &dispatch.instances[n].calls {
            if !matches!(call.outcome, Outcome::Defined | Outcome::Virtual | Outcome::Builtin) {
                let detail = format!("{} is {:?}", call.callee, call.outcome);
                return Err(Report::violation(Check::Instances, "a call has no target", detail));
            }
            let target = call.target.as_ref().and_then(|it| loaded.part_at(it));
            prediction.runs.extend(target.filter(|it| traced.contains(it)));
            prediction.has_missed |= call.missed.is_some();
            rest.extend(call.instance.filter(|it| seen.insert(*it)));
        }
    }
    Ok(prediction)
}

/// The walk has checked the instances that matter only if they are those that `dispatch` reaches.
fn compare_with_walk(program: &Program, trace: &Trace, prediction: &Prediction) -> Report {
    if trace.ran != prediction.runs {
        let detail =
            format!("the walk reaches {:?}, and `dispatch` {:?}", trace.ran, prediction.runs);
        Report::violation(
            Check::Instances,
            "`dispatch` reaches other definitions than `resolve`",
            detail,
        )
    } else if prediction.has_missed && !program.allows_lint {
        let detail = "`dispatch` reports it".to_owned();
        Report::violation(
            Check::Instances,
            "an impl is missed, and the denied lint is silent",
            detail,
        )
    } else {
        Finding::Passed(Check::Instances).into()
    }
}

/// Compares two roots that differ only in their free lifetimes. `first` is the id of the first.
fn compare_choices(first: Id, a: (&Trace, &Prediction), b: (&Trace, &Prediction)) -> Report {
    let first = root_name(first);
    let runs =
        |(trace, prediction): (&Trace, &Prediction)| (trace.ran.clone(), prediction.runs.clone());
    if runs(a) != runs(b) {
        let detail =
            format!("the walk and `dispatch` give {:?}, and for {first} {:?}", runs(b), runs(a));
        Report::violation(Check::Lifetimes, "what runs depends on lifetimes", detail)
    } else if a.0.revealed != b.0.revealed {
        let different = a.0.revealed.symmetric_difference(&b.0.revealed);
        let different = different.map(|(projection, value)| format!("`{projection} = {value}`"));
        let detail = format!("it and {first} do not share {}", { different }.join(", "));
        Report::violation(Check::Lifetimes, "a revealed type depends on lifetimes", detail)
    } else {
        Finding::Passed(Check::Lifetimes).into()
    }
}
