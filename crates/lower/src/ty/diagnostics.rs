//! What can be wrong with a type or a bound as it is written.

use hir_def::{GenericDefId, TraitId, TypeAliasId};
use hir_expand::mod_path::ModPath;
use hir_expand::name::Name;
use sinopia_engine::Limits;

use super::{ConstLimit, NoElision};
use crate::def;

/// What a path was expected to name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Namespace {
    Type,
    Trait,
    Value,
    /// A value in an array length or a const argument.
    Const,
    /// What stands before `{ .. }` in an expression or a pattern.
    Record,
    /// A tuple struct or a variant, in a pattern.
    Constructor,
}

/// What the segments before the last one of an unresolved path name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResolvedPrefix {
    /// There are none, or they resolve.
    Found,
    /// The path leads into an [abridged](sinopia_source::is_abridged) crate, so it may be right.
    Abridged,
    /// They name nothing.
    Missing,
}

/// Something that is wrong with a type or a bound as it is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TyLoweringDiagnostic {
    Unresolved {
        path: ModPath,
        expected: Namespace,
        prefix: ResolvedPrefix,
    },
    /// The path names something else, such as a `module`.
    WrongKind {
        name: Name,
        expected: Namespace,
        found: &'static str,
    },
    UndeclaredLifetime(Name),
    MissingLifetime(NoElision),
    /// A `for<'a>` lifetime is in a return type or the value of a binding, and nothing fixes it.
    UnconstrainedLifetime {
        is_binding: bool,
    },
    /// Lifetime arguments for a function that has some which each call chooses anew.
    LateBoundLifetimes,
    /// `_` where nothing is inferred.
    Placeholder,
    /// A trait as a type, without `dyn`, in an edition that forbids it.
    BareTrait,
    ArgumentCount {
        def: GenericDefId,
        lifetimes: bool,
        least: usize,
        most: usize,
        found: usize,
    },
    /// A type for a const parameter, or the reverse.
    ArgumentKind {
        expected: &'static str,
    },
    /// A const argument or an array length is of the wrong type.
    ConstType {
        expected: String,
        found: String,
    },
    /// The same for a const parameter, which still stands for itself.
    ConstParamType {
        expected: String,
        found: String,
    },
    ArgumentsNotAllowed(Name),
    BindingNotAllowed,
    /// A trait object gives an associated type twice.
    RepeatedBinding(Name),
    /// A trait object has `Name: Bound` among its arguments.
    BoundInObject,
    /// `?Trait`, for another trait than `Sized`.
    RelaxedBound,
    /// The type of an impl names `Self`.
    SelfInHeader,
    /// No bound of `on` has an associated type of this name.
    NoSuchAssociatedType {
        name: Name,
        on: String,
    },
    /// `<T as Trait>::Name`, where the trait itself has no such type.
    NotInTrait {
        name: Name,
        trait_id: TraitId,
    },
    /// Several bounds have one.
    AmbiguousAssociatedType {
        name: Name,
        candidates: Vec<TypeAliasId>,
        is_binding: bool,
    },
    /// `Type::Name`, which needs `<Type as Trait>::Name`.
    UnqualifiedAssociatedType {
        name: Name,
        on: String,
    },
    /// A trait object leaves these out.
    MissingAssociatedTypes(Vec<TypeAliasId>),
    /// A trait object leaves out a parameter whose default is `Self`.
    DefaultNamesSelf(Name),
    SecondPrincipalTrait,
    ObjectWithoutTrait,
    /// A default names its own parameter or a later one.
    ForwardDefault,
    /// A default of a struct, an enum or a union names the type itself.
    SelfInDefault,
    /// `T::Name`, where the bound that it comes from holds for every lifetime.
    HigherRankedAssociatedType(Name),
    /// An array length or a const argument is computed from a generic parameter.
    GenericConst,
    ParenthesesOnType,
    /// `Fn<..>`, or `Trait(..)` for another trait.
    UnstableCallSyntax,
    /// Lowering this needs its own result. The text says what "this" is.
    Cycle(String),
    /// A type has more parts than the solver takes.
    TooLarge,
    /// A constant takes more work than the interpreter does. It may well be right.
    ConstLimitExceeded(ConstLimit),
}

impl TyLoweringDiagnostic {
    /// rustc's code for it.
    pub fn code(&self) -> Option<&'static str> {
        Some(match self {
            TyLoweringDiagnostic::GenericConst
            | TyLoweringDiagnostic::ConstParamType { .. }
            | TyLoweringDiagnostic::TooLarge
            | TyLoweringDiagnostic::ConstLimitExceeded(_)
            | TyLoweringDiagnostic::BoundInObject
            | TyLoweringDiagnostic::RelaxedBound
            | TyLoweringDiagnostic::SelfInHeader => return None,
            TyLoweringDiagnostic::MissingLifetime(NoElision::Definition | NoElision::Output) => {
                "E0106"
            }
            TyLoweringDiagnostic::MissingLifetime(NoElision::Bound) => "E0637",
            TyLoweringDiagnostic::MissingLifetime(NoElision::Header) => "E0726",
            TyLoweringDiagnostic::UnconstrainedLifetime { is_binding: false } => "E0581",
            TyLoweringDiagnostic::UnconstrainedLifetime { is_binding: true } => "E0582",
            TyLoweringDiagnostic::LateBoundLifetimes => "E0794",
            TyLoweringDiagnostic::RepeatedBinding(_) => "E0719",
            TyLoweringDiagnostic::HigherRankedAssociatedType(_) => "E0212",
            TyLoweringDiagnostic::SelfInDefault => "E0735",
            TyLoweringDiagnostic::ParenthesesOnType => "E0214",
            TyLoweringDiagnostic::UnstableCallSyntax => "E0658",
            TyLoweringDiagnostic::Unresolved { prefix: ResolvedPrefix::Missing, .. } => "E0433",
            TyLoweringDiagnostic::Unresolved { path, .. } if path.is_self() => "E0424",
            TyLoweringDiagnostic::Unresolved { path, .. } if path.is_Self() => "E0411",
            TyLoweringDiagnostic::Unresolved { expected: Namespace::Trait, .. } => "E0405",
            TyLoweringDiagnostic::Unresolved { expected: Namespace::Record, .. } => "E0422",
            TyLoweringDiagnostic::Unresolved { expected: Namespace::Constructor, .. } => "E0531",
            TyLoweringDiagnostic::Unresolved { .. } => "E0425",
            TyLoweringDiagnostic::WrongKind { expected: Namespace::Trait, .. } => "E0404",
            TyLoweringDiagnostic::WrongKind { expected: Namespace::Value, .. } => "E0423",
            TyLoweringDiagnostic::WrongKind { .. } => "E0573",
            TyLoweringDiagnostic::UndeclaredLifetime(_) => "E0261",
            TyLoweringDiagnostic::Placeholder => "E0121",
            TyLoweringDiagnostic::BareTrait => "E0782",
            TyLoweringDiagnostic::ArgumentCount { .. } => "E0107",
            TyLoweringDiagnostic::ArgumentKind { .. } => "E0747",
            TyLoweringDiagnostic::ConstType { .. } => "E0308",
            TyLoweringDiagnostic::ArgumentsNotAllowed(_) => "E0109",
            TyLoweringDiagnostic::BindingNotAllowed => "E0229",
            TyLoweringDiagnostic::NoSuchAssociatedType { .. } => "E0220",
            TyLoweringDiagnostic::NotInTrait { .. } => "E0576",
            TyLoweringDiagnostic::AmbiguousAssociatedType { is_binding: true, .. } => "E0222",
            TyLoweringDiagnostic::AmbiguousAssociatedType { .. } => "E0221",
            TyLoweringDiagnostic::UnqualifiedAssociatedType { .. } => "E0223",
            TyLoweringDiagnostic::MissingAssociatedTypes(_) => "E0191",
            TyLoweringDiagnostic::DefaultNamesSelf(_) => "E0393",
            TyLoweringDiagnostic::SecondPrincipalTrait => "E0225",
            TyLoweringDiagnostic::ObjectWithoutTrait => "E0224",
            TyLoweringDiagnostic::ForwardDefault => "E0128",
            TyLoweringDiagnostic::Cycle(_) => "E0391",
        })
    }

    /// The problem in the user's terms.
    pub fn message(&self, db: &dyn sinopia_source::Db) -> String {
        use itertools::Itertools;
        use sinopia_ir::print::{item_name, trait_name};
        let noun = |it: &Namespace| match it {
            Namespace::Type => "type",
            Namespace::Trait => "trait",
            Namespace::Value | Namespace::Const => "value",
            Namespace::Record => "struct, variant or union type",
            Namespace::Constructor => "tuple struct or variant",
        };
        match self {
            TyLoweringDiagnostic::Unresolved { path, expected, .. } => {
                format!(
                    "cannot find {} `{}` in this scope",
                    noun(expected),
                    path.display_verbatim(db)
                )
            }
            TyLoweringDiagnostic::WrongKind { name, expected, found } => {
                format!("expected {}, found {found} `{}`", noun(expected), name.as_str())
            }
            TyLoweringDiagnostic::UndeclaredLifetime(name) => {
                format!("use of undeclared lifetime name `{}`", name.as_str())
            }
            TyLoweringDiagnostic::MissingLifetime(NoElision::Definition) => "missing lifetime specifier".to_owned(),
            TyLoweringDiagnostic::MissingLifetime(NoElision::Output) => {
                "missing lifetime specifier: the inputs do not have exactly one to borrow from".to_owned()
            }
            TyLoweringDiagnostic::MissingLifetime(NoElision::Bound) => "a lifetime must be named here".to_owned(),
            TyLoweringDiagnostic::MissingLifetime(NoElision::Header) => {
                "the header of an impl may not hide a lifetime: write `<'_>`".to_owned()
            }
            TyLoweringDiagnostic::UnconstrainedLifetime { is_binding: false } => {
                "the return type has a `for<..>` lifetime that the inputs do not fix".to_owned()
            }
            TyLoweringDiagnostic::UnconstrainedLifetime { is_binding: true } => {
                "the associated type has a `for<..>` lifetime that the trait's arguments do not fix".to_owned()
            }
            TyLoweringDiagnostic::LateBoundLifetimes => {
                "this function takes no lifetime arguments, because each call chooses them".to_owned()
            }
            TyLoweringDiagnostic::RepeatedBinding(name) => {
                format!("the value of the associated type `{}` is already specified", name.as_str())
            }
            TyLoweringDiagnostic::BoundInObject => {
                "a trait object must give the value of an associated type, and not a bound".to_owned()
            }
            TyLoweringDiagnostic::RelaxedBound => "only `Sized` can be relaxed with `?`".to_owned(),
            TyLoweringDiagnostic::SelfInHeader => "`Self` is not valid in the self type of an impl".to_owned(),
            TyLoweringDiagnostic::Placeholder => {
                "the placeholder `_` is not allowed here, where no type is inferred".to_owned()
            }
            TyLoweringDiagnostic::BareTrait => {
                "expected a type, found a trait; a trait object needs `dyn`".to_owned()
            }
            TyLoweringDiagnostic::ArgumentCount { def, lifetimes, least, most, found } => {
                let (bound, count) = match least == most {
                    true => ("", least),
                    false if found < least => ("at least ", least),
                    false => ("at most ", most),
                };
                format!(
                    "`{}` takes {bound}{count} {} argument{}, but {found} {} supplied",
                    def::name(db, *def),
                    if *lifetimes { "lifetime" } else { "generic" },
                    if *count == 1 { "" } else { "s" },
                    if *found == 1 { "was" } else { "were" },
                )
            }
            TyLoweringDiagnostic::ArgumentKind { expected } => format!("this argument should be a {expected}"),
            TyLoweringDiagnostic::ConstType { expected, found } | TyLoweringDiagnostic::ConstParamType { expected, found } => {
                format!("mismatched types: expected a const of type `{expected}`, found `{found}`")
            }
            TyLoweringDiagnostic::ArgumentsNotAllowed(name) => {
                format!("`{}` takes no generic arguments", name.as_str())
            }
            TyLoweringDiagnostic::BindingNotAllowed => {
                "associated item constraints are not allowed here".to_owned()
            }
            TyLoweringDiagnostic::NoSuchAssociatedType { name, on } => {
                format!("associated type `{}` not found for `{on}`", name.as_str())
            }
            TyLoweringDiagnostic::NotInTrait { name, trait_id } => {
                format!(
                    "cannot find associated item `{}` in trait `{}`",
                    name.as_str(),
                    trait_name(db, *trait_id)
                )
            }
            TyLoweringDiagnostic::AmbiguousAssociatedType { name, .. } => {
                format!("ambiguous associated type `{}`: more than one bound has it", name.as_str())
            }
            TyLoweringDiagnostic::UnqualifiedAssociatedType { name, on } => {
                format!("ambiguous associated type: write `<{on} as Trait>::{}`", name.as_str())
            }
            TyLoweringDiagnostic::MissingAssociatedTypes(missing) => format!(
                "the value of the associated type{} {} must be specified",
                if missing.len() == 1 { "" } else { "s" },
                missing.iter().map(|it| format!("`{}`", item_name(db, (*it).into()))).join(", "),
            ),
            TyLoweringDiagnostic::DefaultNamesSelf(name) => format!(
                "the type parameter `{}` must be given explicitly, because its default is `Self`",
                name.as_str()
            ),
            TyLoweringDiagnostic::SecondPrincipalTrait => {
                "only auto traits can be used as additional traits in a trait object".to_owned()
            }
            TyLoweringDiagnostic::ObjectWithoutTrait => {
                "at least one trait is required for an object type".to_owned()
            }
            TyLoweringDiagnostic::ForwardDefault => {
                "a default cannot name a parameter that is not declared before it".to_owned()
            }
            TyLoweringDiagnostic::SelfInDefault => "generic parameters cannot use `Self` in their defaults".to_owned(),
            TyLoweringDiagnostic::HigherRankedAssociatedType(name) => {
                format!("`{0}` depends on a lifetime that is not named here: write `<Type as Trait<'_>>::{0}`", name.as_str())
            }
            TyLoweringDiagnostic::GenericConst => "generic parameters may not be used in const operations".to_owned(),
            TyLoweringDiagnostic::ParenthesesOnType => "parenthesized type parameters may only be used with a `Fn` trait".to_owned(),
            TyLoweringDiagnostic::UnstableCallSyntax => "without `#![feature(unboxed_closures)]`, the `Fn` traits and no others take parentheses".to_owned(),
            TyLoweringDiagnostic::TooLarge => {
                format!("this type has more than the limit of {} parts", Limits::default().type_size)
            }
            TyLoweringDiagnostic::ConstLimitExceeded(limit) => {
                format!("cannot evaluate this constant: it passes the limit of {limit}")
            }
            TyLoweringDiagnostic::Cycle(what) => format!("cycle detected when {what}"),
        }
    }
}
