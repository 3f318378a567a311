//! The errors in written types and bounds, with their codes and messages.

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
    /// The path before `{ .. }` in a struct expression or pattern.
    Record,
    /// A tuple struct or a variant, in a pattern.
    Constructor,
}

/// How the prefix of an unresolved path resolves. The prefix is all segments but the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResolvedPrefix {
    /// The prefix is empty, or it resolves.
    Found,
    /// The path leads into an [abridged](sinopia_source::is_abridged) crate, so the item may exist
    /// in the full crate.
    Abridged,
    /// The prefix does not resolve either.
    Missing,
}

/// An error in a written type or bound.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TyLoweringDiagnostic {
    Unresolved {
        path: ModPath,
        expected: Namespace,
        prefix: ResolvedPrefix,
    },
    /// The path refers to the wrong kind of item. `found` is that kind, such as `"module"`.
    WrongKind {
        name: Name,
        expected: Namespace,
        found: &'static str,
    },
    UndeclaredLifetime(Name),
    MissingLifetime(NoElision),
    /// A `for<'a>` lifetime appears in a return type, or in the value of an associated type
    /// binding, but no input constrains it.
    UnconstrainedLifetime {
        is_binding: bool,
    },
    /// Explicit lifetime arguments for a function that has late-bound lifetimes.
    LateBoundLifetimes,
    /// `_` where nothing is inferred.
    Placeholder,
    /// A trait as a type, without `dyn`, in an edition that forbids it.
    BareTrait,
    /// The wrong number of lifetime arguments, or of type and const arguments.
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
    /// A const parameter is used as an argument of the wrong type. It still lowers to the
    /// parameter, and not to the unknown const.
    ConstParamType {
        expected: String,
        found: String,
    },
    ArgumentsNotAllowed(Name),
    /// `Name = Type` among the arguments of a path that is not a trait bound.
    BindingNotAllowed,
    /// A trait object specifies the same associated type twice.
    RepeatedBinding(Name),
    /// A trait object has `Name: Bound` among its arguments.
    BoundInObject,
    /// `?Trait`, where the trait is not `Sized`.
    RelaxedBound,
    /// The self type of an impl mentions `Self`.
    SelfInImplSelfTy,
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
    /// More than one bound has an associated type of this name.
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
    /// A trait object does not specify these associated types.
    MissingAssociatedTypes(Vec<TypeAliasId>),
    /// A trait object omits the argument for a parameter whose default mentions `Self`.
    DefaultMentionsSelf(Name),
    /// A trait object has more than one trait that is not an auto trait.
    SecondPrincipalTrait,
    ObjectWithoutTrait,
    /// The default of a generic parameter mentions that parameter or a later one.
    ForwardDefault,
    /// The default of a parameter of a struct, an enum or a union mentions `Self`.
    SelfInDefault,
    /// `T::Name`, where the bound that provides `Name` is higher-ranked.
    HigherRankedAssociatedType(Name),
    /// An array length or a const argument is computed from a generic parameter.
    GenericConst,
    ParenthesesOnType,
    /// `Fn<..>` with angle brackets, or `Trait(..)` for a trait outside the `Fn` family.
    UnstableCallSyntax,
    /// Lowering depends on its own result. The text completes "cycle detected when".
    Cycle(String),
    /// A type exceeds the solver's size limit.
    TooLarge,
    /// Evaluating a constant exceeds a limit of the interpreter. The constant may well be valid.
    ConstLimitExceeded(ConstLimit),
}

impl TyLoweringDiagnostic {
    /// rustc's error code, if there is one.
    pub fn code(&self) -> Option<&'static str> {
        Some(match self {
            Self::GenericConst
            | Self::ConstParamType { .. }
            | Self::TooLarge
            | Self::ConstLimitExceeded(_)
            | Self::BoundInObject
            | Self::RelaxedBound
            | Self::SelfInImplSelfTy => return None,
            Self::MissingLifetime(NoElision::Definition | NoElision::Output) => "E0106",
            Self::MissingLifetime(NoElision::Bound) => "E0637",
            Self::MissingLifetime(NoElision::Header) => "E0726",
            Self::UnconstrainedLifetime { is_binding: false } => "E0581",
            Self::UnconstrainedLifetime { is_binding: true } => "E0582",
            Self::LateBoundLifetimes => "E0794",
            Self::RepeatedBinding(_) => "E0719",
            Self::HigherRankedAssociatedType(_) => "E0212",
            Self::SelfInDefault => "E0735",
            Self::ParenthesesOnType => "E0214",
            Self::UnstableCallSyntax => "E0658",
            Self::Unresolved { prefix: ResolvedPrefix::Missing, .. } => "E0433",
            Self::Unresolved { path, .. } if path.is_self() => "E0424",
            Self::Unresolved { path, .. } if path.is_Self() => "E0411",
            Self::Unresolved { expected: Namespace::Trait, .. } => "E0405",
            Self::Unresolved { expected: Namespace::Record, .. } => "E0422",
            Self::Unresolved { expected: Namespace::Constructor, .. } => "E0531",
            Self::Unresolved { .. } => "E0425",
            Self::WrongKind { expected: Namespace::Trait, .. } => "E0404",
            Self::WrongKind { expected: Namespace::Value, .. } => "E0423",
            Self::WrongKind { .. } => "E0573",
            Self::UndeclaredLifetime(_) => "E0261",
            Self::Placeholder => "E0121",
            Self::BareTrait => "E0782",
            Self::ArgumentCount { .. } => "E0107",
            Self::ArgumentKind { .. } => "E0747",
            Self::ConstType { .. } => "E0308",
            Self::ArgumentsNotAllowed(_) => "E0109",
            Self::BindingNotAllowed => "E0229",
            Self::NoSuchAssociatedType { .. } => "E0220",
            Self::NotInTrait { .. } => "E0576",
            Self::AmbiguousAssociatedType { is_binding: true, .. } => "E0222",
            Self::AmbiguousAssociatedType { .. } => "E0221",
            Self::UnqualifiedAssociatedType { .. } => "E0223",
            Self::MissingAssociatedTypes(_) => "E0191",
            Self::DefaultMentionsSelf(_) => "E0393",
            Self::SecondPrincipalTrait => "E0225",
            Self::ObjectWithoutTrait => "E0224",
            Self::ForwardDefault => "E0128",
            Self::Cycle(_) => "E0391",
        })
    }

    /// The message for the user.
    pub fn message(&self, db: &dyn sinopia_source::Db) -> String {
        use itertools::Itertools;
        use sinopia_ir::print::{item_name, trait_name};
        let noun = |namespace: &Namespace| match namespace {
            Namespace::Type => "type",
            Namespace::Trait => "trait",
            Namespace::Value | Namespace::Const => "value",
            Namespace::Record => "struct, variant or union type",
            Namespace::Constructor => "tuple struct or variant",
        };
        match self {
            Self::Unresolved { path, expected, .. } => {
                format!(
                    "cannot find {} `{}` in this scope",
                    noun(expected),
                    path.display_verbatim(db)
                )
            }
            Self::WrongKind { name, expected, found } => {
                format!("expected {}, found {found} `{}`", noun(expected), name.as_str())
            }
            Self::UndeclaredLifetime(name) => {
                format!("use of undeclared lifetime name `{}`", name.as_str())
            }
            Self::MissingLifetime(NoElision::Definition) => "missing lifetime specifier".to_owned(),
            Self::MissingLifetime(NoElision::Output) => {
                "missing lifetime specifier: the inputs do not have exactly one to borrow from"
                    .to_owned()
            }
            Self::MissingLifetime(NoElision::Bound) => "a lifetime must be named here".to_owned(),
            Self::MissingLifetime(NoElision::Header) => {
                "implicit elided lifetime not allowed in an impl header: write `<'_>`".to_owned()
            }
            Self::UnconstrainedLifetime { is_binding: false } => {
                "the return type has a `for<..>` lifetime that the input types do not constrain"
                    .to_owned()
            }
            Self::UnconstrainedLifetime { is_binding: true } => {
                "the associated type has a `for<..>` lifetime that the trait's arguments \
                 do not constrain"
                    .to_owned()
            }
            Self::LateBoundLifetimes => {
                "cannot specify lifetime arguments, because this function has late-bound lifetimes"
                    .to_owned()
            }
            Self::RepeatedBinding(name) => {
                format!("the value of the associated type `{}` is already specified", name.as_str())
            }
            Self::BoundInObject => {
                "a trait object must give the value of an associated type, and not a bound"
                    .to_owned()
            }
            Self::RelaxedBound => "only `Sized` can be relaxed with `?`".to_owned(),
            Self::SelfInImplSelfTy => "`Self` is not valid in the self type of an impl".to_owned(),
            Self::Placeholder => {
                "the placeholder `_` is not allowed here, where no type is inferred".to_owned()
            }
            Self::BareTrait => {
                "expected a type, found a trait; a trait object needs `dyn`".to_owned()
            }
            Self::ArgumentCount { def, lifetimes, least, most, found } => {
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
            Self::ArgumentKind { expected } => format!("this argument should be a {expected}"),
            Self::ConstType { expected, found } | Self::ConstParamType { expected, found } => {
                format!("mismatched types: expected a const of type `{expected}`, found `{found}`")
            }
            Self::ArgumentsNotAllowed(name) => {
                format!("`{}` takes no generic arguments", name.as_str())
            }
            Self::BindingNotAllowed => {
                "associated item constraints are not allowed here".to_owned()
            }
            Self::NoSuchAssociatedType { name, on } => {
                format!("associated type `{}` not found for `{on}`", name.as_str())
            }
            Self::NotInTrait { name, trait_id } => {
                format!(
                    "cannot find associated item `{}` in trait `{}`",
                    name.as_str(),
                    trait_name(db, *trait_id)
                )
            }
            Self::AmbiguousAssociatedType { name, .. } => {
                format!("ambiguous associated type `{}`: more than one bound has it", name.as_str())
            }
            Self::UnqualifiedAssociatedType { name, on } => {
                format!("ambiguous associated type: write `<{on} as Trait>::{}`", name.as_str())
            }
            Self::MissingAssociatedTypes(missing) => format!(
                "the value of the associated type{} {} must be specified",
                if missing.len() == 1 { "" } else { "s" },
                missing.iter().map(|it| format!("`{}`", item_name(db, (*it).into()))).join(", "),
            ),
            Self::DefaultMentionsSelf(name) => format!(
                "the type parameter `{}` must be given explicitly, because its default is `Self`",
                name.as_str()
            ),
            Self::SecondPrincipalTrait => {
                "only auto traits can be used as additional traits in a trait object".to_owned()
            }
            Self::ObjectWithoutTrait => {
                "at least one trait is required for an object type".to_owned()
            }
            Self::ForwardDefault => {
                "a default cannot name a parameter that is not declared before it".to_owned()
            }
            Self::SelfInDefault => {
                "generic parameters cannot use `Self` in their defaults".to_owned()
            }
            Self::HigherRankedAssociatedType(name) => {
                format!(
                    "`{0}` depends on a lifetime that is not named here: write \
                     `<Type as Trait<'_>>::{0}`",
                    name.as_str()
                )
            }
            Self::GenericConst => {
                "generic parameters may not be used in const operations".to_owned()
            }
            Self::ParenthesesOnType => {
                "parenthesized type parameters may only be used with a `Fn` trait".to_owned()
            }
            Self::UnstableCallSyntax => {
                "without `#![feature(unboxed_closures)]`, the `Fn` traits must be \
                 written with parentheses, and other traits may not be"
                    .to_owned()
            }
            Self::TooLarge => {
                format!(
                    "this type has more than the limit of {} parts",
                    Limits::default().type_size
                )
            }
            Self::ConstLimitExceeded(limit) => {
                format!("cannot evaluate this constant: it passes the limit of {limit}")
            }
            Self::Cycle(what) => format!("cycle detected when {what}"),
        }
    }
}
