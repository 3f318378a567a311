//! The names of the rules, and clauses that carry the name of their rule.

use sinopia_ir::{Owner, ProgramClause};

macro_rules! rules {
    ($($variant:ident = $name:literal,)*) => {
        /// An inference rule. Its name is the same in the code, the book, `clauses`, traces and
        /// proofs.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Rule {
            $($variant,)*
        }

        impl Rule {
            pub fn name(self) -> &'static str {
                match self {
                    $(Rule::$variant => $name,)*
                }
            }
        }
    };
}

rules! {
    AppliesFromWhereClauses = "Applies-From-Where-Clauses",
    ImplementedFromImpl = "Implemented-From-Impl",
    ImplementedFromAlias = "Implemented-From-Alias",

    Hypothesis = "Hypothesis",
    ImpliedBound = "Implied-Bound",
    DeclaredBound = "Declared-Bound",
    ObjectBound = "Object-Bound",
    VirtualFromObject = "Virtual-From-Object",
    UnknownBound = "Unknown-Bound",
    SettlesToNormalForm = "Settles-To-Normal-Form",
    SettlesAsWritten = "Settles-As-Written",

    SubsetFromImplication = "Subset-From-Implication",
    SpecializesFromSubset = "Specializes-From-Subset",
    ImpliesWithLifetimes = "Implies-With-Lifetimes",
    ShadowedByParent = "Shadowed-By-Parent",

    RedefinedByImpl = "Redefined-By-Impl",
    NearestUnlessRedefined = "Nearest-Unless-Redefined",
    SealsByOmission = "Seals-By-Omission",
    FinalByDefinition = "Final-By-Definition",
    FinalByInheritance = "Final-By-Inheritance",

    SuppliesFromImpl = "Supplies-From-Impl",
    SuppliesFromTrait = "Supplies-From-Trait",
    OverriddenByImpl = "Overridden-By-Impl",
    OverriddenForStatic = "Overridden-For-Static",
    OverridableByInstance = "Overridable-By-Instance",
    RevealedByInheritance = "Revealed-By-Inheritance",
    RevealedByMode = "Revealed-By-Mode",
    RevealFromMode = "Reveal-From-Mode",

    SelectedUnlessMissed = "Selected-Unless-Missed",
    CompletedByChild = "Completed-By-Child",
    MissedUnlessProvable = "Missed-Unless-Provable",
    ProvableFromParent = "Provable-From-Parent",
    MostGeneralFromParent = "MostGeneral-From-Parent",
    FollowsFromGuarantees = "Follows-From-Guarantees",

    NormalizeFromDefinition = "Normalize-From-Definition",
    NormalizeOpaque = "Normalize-Opaque",
    NormalizeRigid = "Normalize-Rigid",
    NormalizeUnknown = "Normalize-Unknown",
    EvaluatesBySupplier = "Evaluates-By-Supplier",
    EvaluatesFromDefinitions = "Evaluates-From-Definitions",
    EvaluatesUnknown = "Evaluates-Unknown",

    AutoFromComponents = "Auto-From-Components",
    BuiltinSized = "Builtin-Sized",
    BuiltinCopy = "Builtin-Copy",
    BuiltinMarker = "Builtin-Marker",
    BuiltinCall = "Builtin-Call",
    BuiltinFuture = "Builtin-Future",
    BuiltinUnsize = "Builtin-Unsize",
    BuiltinMetadata = "Builtin-Metadata",
    BuiltinDiscriminant = "Builtin-Discriminant",

    OutlivesAlways = "Outlives-Always",
    OutlivesFromHypothesis = "Outlives-From-Hypothesis",
    OutlivesFromComponents = "Outlives-From-Components",

    UnknowableImpl = "Unknowable-Impl",
    ReservedImpl = "Reserved-Impl",
}

/// Which rule a clause is an instance of, and for which item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClauseLabel {
    pub rule: Rule,
    /// The trait or impl that it comes from.
    pub origin: Option<Owner>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clause {
    pub label: ClauseLabel,
    pub clause: ProgramClause,
    /// The names of the clause's variables, as in the source.
    pub names: Vec<String>,
}
