//! What a [`Lowerer`](super::Lowerer) tells, and asks of, whoever runs it.

use hir_def::type_ref::TypeRefId;
use hir_def::{GenericDefId, TraitId, TypeAliasId};
use hir_expand::mod_path::ModPath;
use hir_expand::name::Name;
use sinopia_engine::Limits;
use sinopia_ir::{GenericArg, Ty, VariableKind};

/// Watches the lowering of a signature or a body.
pub trait Client {
    /// `at` is the innermost type or trait path around the problem.
    fn problem(&mut self, at: Option<TypeRefId>, problem: Problem);

    /// Called for each type, inner ones first. It may mention variables of the binders around it.
    fn lowered(&mut self, _at: TypeRefId, _ty: Ty) {}

    /// A term for `_` or for an argument that is left to inference. `None` where nothing is inferred.
    fn infer(&mut self, _hole: Hole<'_>) -> Option<GenericArg> {
        None
    }
}

/// A place for a type or const that was not written.
#[derive(Clone, Copy, Debug)]
pub struct Hole<'a> {
    pub kind: &'a VariableKind,
    pub at: Option<TypeRefId>,
    /// The item and the position of the parameter that it is an argument for, and the arguments
    /// before it.
    pub param: Option<(GenericDefId, usize, &'a [GenericArg])>,
}

/// What a path was expected to name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Namespace {
    Type,
    Trait,
    Value,
}

/// What the segments before the last one of an unresolved path name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefix {
    /// There are none, or they name something of the user's.
    Found,
    /// The path leads into the standard library.
    InStd,
    Missing,
}

/// Something that is wrong with a type or a bound as it is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    Unresolved {
        path: ModPath,
        expected: Namespace,
        prefix: Prefix,
    },
    /// The path names something else, such as a `module`.
    WrongKind {
        name: Name,
        expected: Namespace,
        found: &'static str,
    },
    UndeclaredLifetime(Name),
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
}

impl Problem {
    /// rustc's code for it.
    pub fn code(&self) -> Option<&'static str> {
        Some(match self {
            Problem::GenericConst | Problem::ConstParamType { .. } | Problem::TooLarge => {
                return None;
            }
            Problem::HigherRankedAssociatedType(_) => "E0212",
            Problem::SelfInDefault => "E0735",
            Problem::ParenthesesOnType => "E0214",
            Problem::UnstableCallSyntax => "E0658",
            Problem::Unresolved { prefix: Prefix::Missing, .. } => "E0433",
            Problem::Unresolved { path, .. } if path.is_self() => "E0424",
            Problem::Unresolved { path, .. } if path.is_Self() => "E0411",
            Problem::Unresolved { expected: Namespace::Trait, .. } => "E0405",
            Problem::Unresolved { .. } => "E0425",
            Problem::WrongKind { expected: Namespace::Trait, .. } => "E0404",
            Problem::WrongKind { expected: Namespace::Value, .. } => "E0423",
            Problem::WrongKind { .. } => "E0573",
            Problem::UndeclaredLifetime(_) => "E0261",
            Problem::Placeholder => "E0121",
            Problem::BareTrait => "E0782",
            Problem::ArgumentCount { .. } => "E0107",
            Problem::ArgumentKind { .. } => "E0747",
            Problem::ConstType { .. } => "E0308",
            Problem::ArgumentsNotAllowed(_) => "E0109",
            Problem::BindingNotAllowed => "E0229",
            Problem::NoSuchAssociatedType { .. } => "E0220",
            Problem::NotInTrait { .. } => "E0576",
            Problem::AmbiguousAssociatedType { is_binding: true, .. } => "E0222",
            Problem::AmbiguousAssociatedType { .. } => "E0221",
            Problem::UnqualifiedAssociatedType { .. } => "E0223",
            Problem::MissingAssociatedTypes(_) => "E0191",
            Problem::DefaultNamesSelf(_) => "E0393",
            Problem::SecondPrincipalTrait => "E0225",
            Problem::ObjectWithoutTrait => "E0224",
            Problem::ForwardDefault => "E0128",
            Problem::Cycle(_) => "E0391",
        })
    }

    /// The problem in the user's terms.
    pub fn message(&self, db: &dyn sinopia_source::Db) -> String {
        use itertools::Itertools;
        use sinopia_ir::print::{item_name, trait_name};
        let noun = |it: &Namespace| match it {
            Namespace::Type => "type",
            Namespace::Trait => "trait",
            Namespace::Value => "value",
        };
        match self {
            Problem::Unresolved { path, expected, .. } => {
                format!(
                    "cannot find {} `{}` in this scope",
                    noun(expected),
                    path.display_verbatim(db)
                )
            }
            Problem::WrongKind { name, expected, found } => {
                format!("expected {}, found {found} `{}`", noun(expected), name.as_str())
            }
            Problem::UndeclaredLifetime(name) => {
                format!("use of undeclared lifetime name `{}`", name.as_str())
            }
            Problem::Placeholder => {
                "the placeholder `_` is not allowed here, where no type is inferred".to_owned()
            }
            Problem::BareTrait => {
                "expected a type, found a trait; a trait object needs `dyn`".to_owned()
            }
            Problem::ArgumentCount { def, lifetimes, least, most, found } => {
                let (bound, count) = match least == most {
                    true => ("", least),
                    false if found < least => ("at least ", least),
                    false => ("at most ", most),
                };
                format!(
                    "`{}` takes {bound}{count} {} argument{}, but {found} {} supplied",
                    crate::locate::name(db, *def),
                    if *lifetimes { "lifetime" } else { "generic" },
                    if *count == 1 { "" } else { "s" },
                    if *found == 1 { "was" } else { "were" },
                )
            }
            Problem::ArgumentKind { expected } => format!("this argument should be a {expected}"),
            Problem::ConstType { expected, found } | Problem::ConstParamType { expected, found } => {
                format!("mismatched types: expected a const of type `{expected}`, found `{found}`")
            }
            Problem::ArgumentsNotAllowed(name) => {
                format!("`{}` takes no generic arguments", name.as_str())
            }
            Problem::BindingNotAllowed => {
                "associated item constraints are not allowed here".to_owned()
            }
            Problem::NoSuchAssociatedType { name, on } => {
                format!("associated type `{}` not found for `{on}`", name.as_str())
            }
            Problem::NotInTrait { name, trait_id } => {
                format!(
                    "cannot find associated item `{}` in trait `{}`",
                    name.as_str(),
                    trait_name(db, *trait_id)
                )
            }
            Problem::AmbiguousAssociatedType { name, .. } => {
                format!("ambiguous associated type `{}`: more than one bound has it", name.as_str())
            }
            Problem::UnqualifiedAssociatedType { name, on } => {
                format!("ambiguous associated type: write `<{on} as Trait>::{}`", name.as_str())
            }
            Problem::MissingAssociatedTypes(missing) => format!(
                "the value of the associated type{} {} must be specified",
                if missing.len() == 1 { "" } else { "s" },
                missing.iter().map(|it| format!("`{}`", item_name(db, (*it).into()))).join(", "),
            ),
            Problem::DefaultNamesSelf(name) => format!(
                "the type parameter `{}` must be given explicitly, because its default is `Self`",
                name.as_str()
            ),
            Problem::SecondPrincipalTrait => {
                "only auto traits can be used as additional traits in a trait object".to_owned()
            }
            Problem::ObjectWithoutTrait => {
                "at least one trait is required for an object type".to_owned()
            }
            Problem::ForwardDefault => {
                "a default cannot name a parameter that is not declared before it".to_owned()
            }
            Problem::SelfInDefault => "generic parameters cannot use `Self` in their defaults".to_owned(),
            Problem::HigherRankedAssociatedType(name) => {
                format!("`{0}` depends on a lifetime that is not named here: write `<Type as Trait<'_>>::{0}`", name.as_str())
            }
            Problem::GenericConst => "generic parameters may not be used in const operations".to_owned(),
            Problem::ParenthesesOnType => "parenthesized type parameters may only be used with a `Fn` trait".to_owned(),
            Problem::UnstableCallSyntax => "without `#![feature(unboxed_closures)]`, the `Fn` traits and no others take parentheses".to_owned(),
            Problem::TooLarge => {
                format!("this type has more than the limit of {} parts", Limits::default().type_size)
            }
            Problem::Cycle(what) => format!("cycle detected when {what}"),
        }
    }
}
