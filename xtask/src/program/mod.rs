//! Small programs of structs, traits and impls, which can be written as Rust or given to Chalk.

mod print;
pub(crate) mod random;
mod shrink;

use itertools::Itertools;

pub(crate) use self::print::Part;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Program {
    pub(crate) structs: Vec<Struct>,
    pub(crate) traits: Vec<Trait>,
    pub(crate) impls: Vec<Impl>,
    /// Bounds on concrete types, which may or may not hold.
    pub(crate) goals: Vec<Bound>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Struct {
    pub(crate) name: String,
    pub(crate) arity: usize,
    pub(crate) fields: Vec<Type>,
}

/// A trait has at most two items: the type `Out`, and `fn id() -> usize`, which tells whose it is.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Trait {
    pub(crate) name: String,
    /// How many parameters it has besides `Self`.
    pub(crate) arity: usize,
    pub(crate) is_auto: bool,
    /// Traits with no parameters.
    pub(crate) supertraits: Vec<String>,
    /// The bounds of `Out`, if the trait has that type.
    pub(crate) output: Option<Vec<String>>,
    pub(crate) function: Option<Declaration>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Declaration {
    Required,
    Provided,
}

/// An impl's parameters are those that it mentions.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Impl {
    pub(crate) kind: ImplKind,
    pub(crate) header: TraitRef,
    pub(crate) bounds: Vec<Bound>,
    pub(crate) output: Option<(Defaultness, Type)>,
    pub(crate) function: Option<Defaultness>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ImplKind {
    Complete,
    /// A `default impl`.
    Partial,
    Negative,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Defaultness {
    Final,
    Default,
}

/// `T: Trait<U>`, or `T: Trait<U, Out = V>`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Bound {
    pub(crate) trait_ref: TraitRef,
    pub(crate) output: Option<Type>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TraitRef {
    pub(crate) name: String,
    /// `Self` first.
    pub(crate) args: Vec<Type>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    Param(usize),
    Apply(Constructor, Vec<Type>),
    /// The `Out` of a trait.
    Output(TraitRef),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Constructor {
    /// A struct of the program, or a type of the standard library.
    Named(String),
    Tuple,
    Pointer,
    /// `&'a`, for the one lifetime parameter that an impl may have.
    Ref,
    StaticRef,
}

impl Program {
    /// `None` for a trait of the standard library.
    pub(crate) fn trait_named(&self, name: &str) -> Option<&Trait> {
        self.traits.iter().find(|it| it.name == name)
    }
}

impl Impl {
    /// A complete impl with no items.
    pub(crate) fn new(header: TraitRef, bounds: impl IntoIterator<Item = Bound>) -> Impl {
        let bounds = bounds.into_iter().collect();
        Impl { kind: ImplKind::Complete, header, bounds, output: None, function: None }
    }

    /// Every type that it writes, with all their parts.
    pub(crate) fn types(&self) -> impl Iterator<Item = &Type> {
        let written = self.header.args.iter().chain(self.bounds.iter().flat_map(Bound::types));
        written.chain(self.output.iter().map(|(_, it)| it)).flat_map(Type::parts)
    }

    pub(crate) fn params(&self) -> Vec<usize> {
        params_of(self.types())
    }

    pub(crate) fn made_static(&self) -> Impl {
        let bounds = self.bounds.iter().map(|it| Bound {
            trait_ref: it.trait_ref.made_static(),
            output: it.output.as_ref().map(Type::made_static),
        });
        let output = self.output.as_ref().map(|(defaultness, ty)| (*defaultness, ty.made_static()));
        Impl { header: self.header.made_static(), bounds: bounds.collect(), output, ..*self }
    }
}

impl Bound {
    pub(crate) fn types(&self) -> impl Iterator<Item = &Type> {
        self.trait_ref.args.iter().chain(&self.output)
    }

    pub(crate) fn params(&self) -> Vec<usize> {
        params_of(self.types().flat_map(Type::parts))
    }

    pub(crate) fn subst(&self, value: &impl Fn(usize) -> Type) -> Bound {
        let output = self.output.as_ref().map(|it| it.subst(value));
        Bound { trait_ref: self.trait_ref.subst(value), output }
    }
}

impl From<TraitRef> for Bound {
    fn from(trait_ref: TraitRef) -> Bound {
        Bound { trait_ref, output: None }
    }
}

impl TraitRef {
    pub(crate) fn new(name: impl Into<String>, args: impl IntoIterator<Item = Type>) -> TraitRef {
        TraitRef { name: name.into(), args: args.into_iter().collect() }
    }

    pub(crate) fn subst(&self, value: &impl Fn(usize) -> Type) -> TraitRef {
        TraitRef::new(&self.name, self.args.iter().map(|it| it.subst(value)))
    }

    pub(crate) fn made_static(&self) -> TraitRef {
        TraitRef::new(&self.name, self.args.iter().map(Type::made_static))
    }
}

impl Type {
    pub(crate) fn named(name: impl Into<String>, args: impl IntoIterator<Item = Type>) -> Type {
        Type::Apply(Constructor::Named(name.into()), args.into_iter().collect())
    }

    pub(crate) fn pointer(self) -> Type {
        Type::Apply(Constructor::Pointer, vec![self])
    }

    pub(crate) fn args(&self) -> &[Type] {
        match self {
            Type::Param(_) => &[],
            Type::Apply(_, args) | Type::Output(TraitRef { args, .. }) => args,
        }
    }

    /// The type itself, and all the types in it.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Type> {
        let mut rest = vec![self];
        std::iter::from_fn(move || rest.pop().inspect(|it| rest.extend(it.args().iter().rev())))
    }

    pub(crate) fn subst(&self, value: &impl Fn(usize) -> Type) -> Type {
        match self {
            Type::Param(n) => value(*n),
            Type::Apply(constructor, args) => {
                Type::Apply(constructor.clone(), args.iter().map(|it| it.subst(value)).collect())
            }
            Type::Output(it) => Type::Output(it.subst(value)),
        }
    }

    /// The type with `'static` for each lifetime.
    pub(crate) fn made_static(&self) -> Type {
        let args = self.args().iter().map(Type::made_static);
        match self {
            Type::Param(_) => self.clone(),
            Type::Apply(Constructor::Ref, _) => Type::Apply(Constructor::StaticRef, args.collect()),
            Type::Apply(constructor, _) => Type::Apply(constructor.clone(), args.collect()),
            Type::Output(it) => Type::Output(it.made_static()),
        }
    }
}

fn params_of<'a>(parts: impl Iterator<Item = &'a Type>) -> Vec<usize> {
    let params = parts.filter_map(|it| if let Type::Param(n) = it { Some(*n) } else { None });
    params.sorted().dedup().collect()
}
