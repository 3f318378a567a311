//! What a comparison can find.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Finding {
    Same(Subject),
    Explained(Difference),
    /// A difference with no known cause. Shrinking keeps only programs that give the same text.
    Unexplained(String),
    /// Sinopia returned an error or reported an internal one. No cause excuses that.
    Failure(String),
}

/// What Sinopia and a peer agree on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Subject {
    Accepted,
    Incoherent,
    IllFormed,
    Holds,
    Fails,
    Overflows,
    Function,
    Type,
    ChalkAnswer,
    SlgSolverAnswer,
}

/// A kind of difference whose cause is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Difference {
    MissedImpl,
    DroppedCondition,
    PartialOverlap,
    GroundPartial,
    PartialAssumesItself,
    InferenceFromChain,
    CycleInChild,
    ClauseOrder,
    VacuousImpl,
    VacuousRecursion,
    NextSolverAgrees,
    RustcCycles,
    RustcCrashes,
    ChalkUndecided,
    ChalkDisagrees,
    ChalkContradictsItself,
    ImplicitSized,
}

impl Finding {
    /// A failure, described by the first line of `message`.
    pub(super) fn failure(message: &str) -> Finding {
        Finding::Failure(message.lines().next().unwrap_or_default().to_owned())
    }

    pub(super) fn is_unexplained(&self) -> bool {
        matches!(self, Finding::Unexplained(_) | Finding::Failure(_))
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Finding::Same(subject) => write!(f, "same: {}", subject.text()),
            Finding::Explained(difference) => write!(f, "explained: {}", difference.text()),
            Finding::Unexplained(text) => write!(f, "UNEXPLAINED: {text}"),
            Finding::Failure(text) => write!(f, "FAILURE: {text}"),
        }
    }
}

impl Subject {
    fn text(self) -> &'static str {
        match self {
            Subject::Accepted => "the program is accepted",
            Subject::Incoherent => "the program has an overlap",
            Subject::IllFormed => "the program has another error",
            Subject::Holds => "a goal holds",
            Subject::Fails => "a goal does not hold",
            Subject::Overflows => "a goal overflows",
            Subject::Function => "whose function runs",
            Subject::Type => "the revealed type",
            Subject::ChalkAnswer => "Sinopia's answer to a goal that Chalk decides",
            Subject::SlgSolverAnswer => "`SlgSolver`'s answer to a goal that Chalk decides",
        }
    }
}

impl Difference {
    fn text(self) -> &'static str {
        match self {
            Difference::MissedImpl => {
                "rustc selects an impl that RFC 1210 misses for its lifetimes"
            }
            Difference::DroppedCondition => {
                "rustc lets a child drop its parent's lifetime condition"
            }
            Difference::PartialOverlap => "rustc lets a `default impl` overlap",
            Difference::GroundPartial => {
                "rustc wants a `default impl`'s header to hold, if it has no parameter"
            }
            Difference::PartialAssumesItself => {
                "rustc gives a `default impl` its own header as a where clause, and sees an overlap"
            }
            Difference::InferenceFromChain => {
                "rustc sees an overlap, as it infers nothing from a chain of impls"
            }
            Difference::CycleInChild => {
                "rustc finds a goal ambiguous for the sake of a specializing impl"
            }
            Difference::ClauseOrder => {
                "rustc overflows on a where clause, although another one fails"
            }
            Difference::VacuousImpl => {
                "rustc finds an ambiguity in an impl that applies to no type"
            }
            Difference::VacuousRecursion => {
                "rustc gives up on a recursive impl that applies to no type"
            }
            Difference::NextSolverAgrees => {
                "rustc's next solver agrees with Sinopia, and not with rustc"
            }
            Difference::RustcCycles => {
                "rustc has no verdict, as its specialization graph needs itself"
            }
            Difference::RustcCrashes => "rustc has no verdict, as it crashes or hangs",
            Difference::ChalkUndecided => "neither of Chalk's solvers decides a goal",
            Difference::ChalkDisagrees => "chalk-engine denies a goal that chalk-recursive proves",
            Difference::ChalkContradictsItself => {
                "Chalk contradicts its answer when it is asked about one value"
            }
            Difference::ImplicitSized => {
                "Chalk leaves a variable free, and Sinopia needs it to be `Sized`"
            }
        }
    }
}
