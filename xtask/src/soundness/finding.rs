//! What testing a program can find.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Finding {
    Program(Stage),
    /// The roots of an accepted program reach this.
    Reached(Feature),
    /// One root passed a check.
    Passed(Check),
    /// The binary was not compared with `dispatch`, for this reason.
    NotRun(String),
    Explained(Difference),
    /// A check failed with no known cause. Shrinking keeps only programs that give the same text.
    Violation(Check, &'static str),
    /// Sinopia returned an error or reported an internal one.
    Failure(String),
}

/// How far a program got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Stage {
    Rejected,
    Accepted,
    Built,
}

/// The three parts of the invariant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Check {
    Instances,
    Lifetimes,
    Binary,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Feature {
    AllowedLint,
    DeniedLint,
    Child,
    MissedImpl,
    Inherited,
    PartialImpl,
    Provided,
    Group,
    Const,
    AssumedConst,
    DefaultType,
    AssumedType,
    ProjectionInHeader,
    ProjectionBound,
    LifetimeCondition,
    HigherRankedType,
    HigherRankedBound,
    Closure,
    FunctionItem,
    VirtualCall,
    BlanketForObject,
    Destructor,
    ParameterDefault,
    CallChain,
}

/// A kind of failed check whose cause is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Difference {
    ObjectOverlap,
    ObjectLifetimes,
    NextSolverAgrees,
}

/// A finding, with what a reader needs to see it in the program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Report {
    pub(super) finding: Finding,
    pub(super) detail: String,
}

impl Report {
    pub(super) fn violation(check: Check, text: &'static str, detail: String) -> Report {
        Report { finding: Finding::Violation(check, text), detail }
    }

    pub(super) fn failure(message: &str) -> Report {
        let first_line = message.lines().next().unwrap_or_default();
        Report { finding: Finding::Failure(first_line.to_owned()), detail: message.to_owned() }
    }
}

impl From<Finding> for Report {
    fn from(finding: Finding) -> Report {
        Report { finding, detail: String::new() }
    }
}

impl From<sinopia::Error> for Report {
    fn from(error: sinopia::Error) -> Report {
        Report::failure(&error.to_string())
    }
}

impl Finding {
    pub(super) fn is_unexplained(&self) -> bool {
        matches!(self, Finding::Violation(..) | Finding::Failure(_))
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Finding::Program(stage) => write!(f, "programs: {}", stage.text()),
            Finding::Reached(feature) => write!(f, "accepted programs with: {}", feature.text()),
            Finding::Passed(check) => write!(f, "roots that pass: {}", check.text()),
            Finding::NotRun(reason) => write!(f, "roots not run: {reason}"),
            Finding::Explained(difference) => write!(f, "explained: {}", difference.text()),
            Finding::Violation(check, text) => write!(f, "VIOLATION of {}: {text}", check.number()),
            Finding::Failure(text) => write!(f, "FAILURE: {text}"),
        }
    }
}

impl Stage {
    fn text(self) -> &'static str {
        match self {
            Stage::Rejected => "no root is left after pruning",
            Stage::Accepted => "accepted after pruning",
            Stage::Built => "accepted, and run as rustc builds them",
        }
    }
}

impl Check {
    fn number(self) -> usize {
        self as usize + 1
    }

    fn text(self) -> &'static str {
        match self {
            Check::Instances => "1, every instance type-checks in reveal mode",
            Check::Lifetimes => "2, another choice of lifetimes runs the same",
            Check::Binary => "3, rustc's binary runs what `dispatch` says",
        }
    }
}

impl Feature {
    fn text(self) -> &'static str {
        match self {
            Feature::AllowedLint => "the lint allowed",
            Feature::DeniedLint => "the lint denied",
            Feature::Child => "a definition from a specializing impl",
            Feature::MissedImpl => "a missed impl",
            Feature::Inherited => "a definition that a child inherits",
            Feature::PartialImpl => "a definition from a `default impl`",
            Feature::Provided => "a definition from a trait",
            Feature::Group => "a member of a group",
            Feature::Const => "an associated const",
            Feature::AssumedConst => "a const whose value is assumed",
            Feature::DefaultType => "a `default` type that is revealed",
            Feature::AssumedType => "a type whose value generic code assumes",
            Feature::ProjectionInHeader => "an impl with a projection in its header",
            Feature::ProjectionBound => "a bound on an associated type",
            Feature::LifetimeCondition => "an impl that asks for `'static` or an outlives bound",
            Feature::HigherRankedType => "a higher-ranked type",
            Feature::HigherRankedBound => "a higher-ranked bound",
            Feature::Closure => "a closure",
            Feature::FunctionItem => "a function item",
            Feature::VirtualCall => "a virtual call",
            Feature::BlanketForObject => "a call on an object that is not virtual",
            Feature::Destructor => "a destructor",
            Feature::ParameterDefault => "a type parameter's default",
            Feature::CallChain => "calls three deep",
        }
    }
}

impl Difference {
    fn text(self) -> &'static str {
        match self {
            Difference::ObjectLifetimes => {
                "as in stable Rust, an object's own impl serves a use that only a blanket impl admits, but for a lifetime"
            }
            Difference::NextSolverAgrees => {
                "rustc's next solver runs what `dispatch` says, and its default solver does not"
            }
            Difference::ObjectOverlap => {
                "as in stable Rust, a blanket impl's final type disagrees with a trait object's"
            }
        }
    }
}
