//! Types, lifetimes and bounds, with every lifetime written out.

use std::collections::BTreeMap;

use itertools::{Itertools, chain};

/// A type or a lifetime.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Term {
    /// A lifetime parameter. It sorts before the type parameters, as it must be declared.
    Lifetime(usize),
    Param(usize),
    /// `Self`, in a trait.
    SelfType,
    Static,
    /// A lifetime of the nearest `for<..>`: that of the enclosing callable, or else of the bound.
    Bound(usize),
    Apply(Head, Vec<Term>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Head {
    /// A struct of the program, or a type of the standard library.
    Named(String),
    Tuple,
    /// The arguments are the lifetime and the referent.
    Ref,
    /// The arguments are the inputs, and then the output.
    Callable(Callable),
    /// A trait object. The arguments are its lifetime, the trait's argument, and `Out` if the trait
    /// has that type.
    Object(String),
    /// The `Out` of a trait. The arguments are the trait's, `Self` first.
    Out(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Callable {
    Pointer,
    Closure,
    Item,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TraitRef {
    pub(crate) name: String,
    /// `Self` first.
    pub(crate) args: Vec<Term>,
}

/// A where clause, or something that a statement requires.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Bound {
    /// `T: Trait<U>`, or `T: Trait<U, Out = V>`.
    Trait(TraitRef, Option<Term>),
    /// The type implements `Fn` with the signature of this function pointer.
    Fn(Term, Term),
    Outlives(Term, Term),
    MaybeSized(Term),
    /// Only a requirement, as Rust has no such where clause.
    Equal(Term, Term),
}

/// The value of each of some generic parameters.
pub(crate) type Substitution = BTreeMap<Term, Term>;

/// Something that is made of terms.
pub(crate) trait Fold: Sized {
    /// Replaces each outermost term.
    fn fold(&self, replace: &mut dyn FnMut(&Term) -> Term) -> Self;

    fn subst(&self, values: &Substitution) -> Self {
        self.replace(&mut |it| values.get(it).cloned())
    }

    /// Replaces each term at any depth for which `replacement` gives one, and does not look inside it.
    fn replace(&self, replacement: &mut dyn FnMut(&Term) -> Option<Term>) -> Self {
        self.fold(&mut |term| match (replacement(term), term) {
            (Some(replaced), _) => replaced,
            (None, Term::Apply(head, args)) => {
                Term::Apply(head.clone(), args.iter().map(|it| it.replace(replacement)).collect())
            }
            (None, _) => term.clone(),
        })
    }

    /// Makes every free lifetime `'static`.
    fn erase(&self) -> Self {
        self.replace(&mut |it| it.is_free_lifetime().then_some(Term::Static))
    }

    fn terms(&self) -> Vec<Term> {
        let mut all = Vec::new();
        self.fold(&mut |it| {
            all.push(it.clone());
            Term::Static
        });
        all
    }

    /// The generic parameters that it mentions, lifetimes first.
    fn params(&self) -> Vec<Term> {
        let terms = self.terms();
        let params = terms.iter().flat_map(Term::parts).filter(|it| it.is_param());
        params.cloned().sorted().dedup().collect()
    }
}

impl Fold for Term {
    fn fold(&self, replace: &mut dyn FnMut(&Term) -> Term) -> Term {
        replace(self)
    }
}

impl<T: Fold> Fold for Vec<T> {
    fn fold(&self, replace: &mut dyn FnMut(&Term) -> Term) -> Vec<T> {
        self.iter().map(|it| it.fold(replace)).collect()
    }
}

impl Fold for TraitRef {
    fn fold(&self, replace: &mut dyn FnMut(&Term) -> Term) -> TraitRef {
        TraitRef::new(&self.name, self.args.fold(replace))
    }
}

impl Fold for Bound {
    fn fold(&self, replace: &mut dyn FnMut(&Term) -> Term) -> Bound {
        match self {
            Bound::Trait(it, out) => Bound::Trait(it.fold(replace), out.as_ref().map(replace)),
            Bound::Fn(ty, signature) => Bound::Fn(replace(ty), replace(signature)),
            Bound::Outlives(long, short) => Bound::Outlives(replace(long), replace(short)),
            Bound::MaybeSized(ty) => Bound::MaybeSized(replace(ty)),
            Bound::Equal(left, right) => Bound::Equal(replace(left), replace(right)),
        }
    }
}

impl Term {
    pub(crate) const UNIT: Term = Term::Apply(Head::Tuple, Vec::new());

    pub(crate) fn named(name: &str, args: impl IntoIterator<Item = Term>) -> Term {
        Term::Apply(Head::Named(name.to_owned()), args.into_iter().collect())
    }

    pub(crate) fn reference(lifetime: Term, referent: Term) -> Term {
        Term::Apply(Head::Ref, vec![lifetime, referent])
    }

    pub(crate) fn head(&self) -> Option<&Head> {
        if let Term::Apply(head, _) = self { Some(head) } else { None }
    }

    pub(crate) fn args(&self) -> &[Term] {
        if let Term::Apply(_, args) = self { args } else { &[] }
    }

    /// The term itself, and all the terms in it.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Term> {
        let mut rest = vec![self];
        std::iter::from_fn(move || rest.pop().inspect(|it| rest.extend(it.args().iter().rev())))
    }

    pub(crate) fn is_param(&self) -> bool {
        matches!(self, Term::Lifetime(_) | Term::Param(_) | Term::SelfType)
    }

    pub(crate) fn is_free_lifetime(&self) -> bool {
        matches!(self, Term::Lifetime(_) | Term::Static)
    }

    /// Whether it is the type of a closure or of a function, which Rust cannot name.
    pub(crate) fn is_unnameable(&self) -> bool {
        matches!(self.head(), Some(Head::Callable(Callable::Closure | Callable::Item)))
    }

    /// Whether it mentions a lifetime of a binder outside it.
    pub(crate) fn has_escaping_lifetime(&self) -> bool {
        match self {
            Term::Bound(_) => true,
            Term::Apply(Head::Callable(_), _) => false,
            _ => self.args().iter().any(Term::has_escaping_lifetime),
        }
    }

    /// Whether it is a callable that binds a lifetime.
    pub(crate) fn is_higher_ranked(&self) -> bool {
        matches!(self.head(), Some(Head::Callable(_)))
            && self.args().iter().any(Term::has_escaping_lifetime)
    }

    /// The trait reference whose `Out` this is.
    pub(crate) fn as_projection(&self) -> Option<TraitRef> {
        let Term::Apply(Head::Out(name), args) = self else { return None };
        Some(TraitRef::new(name, args.clone()))
    }

    /// If this is a trait object: its trait for the `Self` type `ty`, and its value for `Out`.
    pub(crate) fn object_bound(&self, ty: &Term) -> Option<(TraitRef, Option<Term>)> {
        let Term::Apply(Head::Object(name), args) = self else { return None };
        Some((TraitRef::new(name, [ty.clone(), args[1].clone()]), args.get(2).cloned()))
    }

    /// Gives each parameter of this pattern that has no value yet the part of `target` that stands
    /// in its place. Returns whether the two have the same shape. Free lifetimes, projections and a
    /// parameter's later occurrences are not compared.
    pub(crate) fn bind(&self, target: &Term, values: &mut Substitution) -> bool {
        match (self, target) {
            _ if self.is_param() && !target.has_escaping_lifetime() => {
                values.entry(self.clone()).or_insert_with(|| target.clone());
                true
            }
            (Term::Apply(Head::Out(_), _), _) => true,
            (Term::Apply(head, args), Term::Apply(other, targets)) => {
                head == other && bind_all(args, targets, values)
            }
            (Term::Static, _) => target.is_free_lifetime(),
            _ => self == target,
        }
    }
}

/// [`Term::bind`] for each pair. It goes on after a pair of different shapes.
pub(crate) fn bind_all(patterns: &[Term], targets: &[Term], values: &mut Substitution) -> bool {
    patterns.len() == targets.len()
        && patterns.iter().zip(targets).filter(|(it, target)| !it.bind(target, values)).count() == 0
}

pub(crate) fn substitution(params: &[Term], args: &[Term]) -> Substitution {
    params.iter().cloned().zip(args.iter().cloned()).collect()
}

impl TraitRef {
    pub(crate) fn new(name: &str, args: impl IntoIterator<Item = Term>) -> TraitRef {
        TraitRef { name: name.to_owned(), args: args.into_iter().collect() }
    }

    pub(crate) fn self_type(&self) -> &Term {
        &self.args[0]
    }

    pub(crate) fn with_self(&self, ty: Term) -> TraitRef {
        TraitRef::new(&self.name, chain([ty], self.args[1..].iter().cloned()))
    }

    pub(crate) fn out(&self) -> Term {
        Term::Apply(Head::Out(self.name.clone()), self.args.clone())
    }
}

impl From<TraitRef> for Bound {
    fn from(trait_ref: TraitRef) -> Bound {
        Bound::Trait(trait_ref, None)
    }
}

impl Bound {
    /// Whether it has a `for<..>`.
    pub(crate) fn is_higher_ranked(&self) -> bool {
        matches!(self, Bound::Fn(_, signature) if signature.is_higher_ranked())
            || self.terms().iter().any(Term::has_escaping_lifetime)
    }
}
