//! Programs whose every statement has a known typing requirement and a known effect.
//!
//! Each definition that can run starts with `hit(id)`, so that a binary can say what it ran.

mod edit;
mod print;
mod requirements;
mod term;

use itertools::chain;

pub(super) use self::print::{FEATURES, Line, root_name};
pub(super) use self::term::{
    Bound, Callable, Fold, Head, Substitution, Term, TraitRef, bind_all, substitution,
};

/// Identifies a part of a program that can be removed: an item, a member or a statement.
pub(super) type Id = usize;

/// The lifetime parameters of every root. Neither outlives the other.
pub(super) const ROOT_LIFETIMES: [Term; 2] = [Term::Lifetime(0), Term::Lifetime(1)];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Program {
    /// Whether `lifetime_dependent_specialization` is allowed.
    pub(super) allows_lint: bool,
    pub(super) structs: Vec<Struct>,
    pub(super) traits: Vec<Trait>,
    pub(super) impls: Vec<Impl>,
    pub(super) functions: Vec<Function>,
    /// Each is the body of a function whose only parameters are [`ROOT_LIFETIMES`].
    pub(super) roots: Vec<Statement>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Struct {
    pub(super) id: Id,
    pub(super) name: String,
    pub(super) params: Vec<Term>,
    pub(super) bounds: Vec<Bound>,
    /// The type of a field that it owns, beside a `PhantomData` of its parameters.
    pub(super) field: Option<Term>,
    pub(super) destructor: Option<Destructor>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Destructor {
    pub(super) id: Id,
    pub(super) body: Vec<Statement>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Trait {
    pub(super) id: Id,
    pub(super) name: String,
    /// The parameters besides `Self`.
    pub(super) params: Vec<Term>,
    /// Bounds on `Self` and on `Self::Out`.
    pub(super) bounds: Vec<Bound>,
    /// Whether it is meant for trait objects. Its method then takes `&self`.
    pub(super) is_for_objects: bool,
    pub(super) items: Vec<Item>,
    /// The definitions that it gives to some of its items.
    pub(super) provided: Vec<Member>,
}

/// An item of a trait.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Item {
    /// `type Out`
    Type,
    /// `const BASE: usize`
    Base,
    /// `const LEN: usize`
    Len,
    /// `fn run`. If the trait has `Out`, it takes a `PhantomData` that is invariant in that type.
    Method,
}

/// An impl's parameters are those that its header and its bounds mention.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Impl {
    pub(super) id: Id,
    /// Whether it is a `default impl`.
    pub(super) is_partial: bool,
    pub(super) header: TraitRef,
    pub(super) bounds: Vec<Bound>,
    pub(super) members: Vec<Member>,
}

/// The definition of an item, in an impl or a trait.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Member {
    pub(super) id: Id,
    pub(super) defaultness: Defaultness,
    pub(super) definition: Definition,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Defaultness {
    /// Written with no keyword, which in a trait or a `default impl` still means `default`.
    Final,
    Default,
    /// In the owner's `default { }`.
    Grouped,
    /// In a `default { }` inside that one.
    Nested,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Definition {
    Type(Term),
    /// A const whose value is the member's id.
    Literal(Item),
    /// `const LEN: usize = Self::BASE`
    Forwarded,
    /// `input` is what the signature writes for `Self::Out`.
    Method {
        input: Option<Term>,
        body: Vec<Statement>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Function {
    pub(super) id: Id,
    pub(super) name: String,
    pub(super) params: Vec<Term>,
    /// The default of the last parameter.
    pub(super) default: Option<Term>,
    pub(super) bounds: Vec<Bound>,
    /// A type in the signature, whose well-formedness the body may assume.
    pub(super) witness: Term,
    /// A type parameter of which the function takes a value, and drops it.
    pub(super) takes: Option<Term>,
    pub(super) body: Vec<Statement>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Statement {
    pub(super) id: Id,
    pub(super) action: Action,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Action {
    /// If `uses_default`, the last argument is the parameter's default, and is written `_`.
    Call {
        function: String,
        args: Vec<Term>,
        uses_default: bool,
    },
    /// Calls `run`. `input` is what the caller takes `Out` to be, unless it leaves that to inference.
    Method {
        callee: TraitRef,
        input: Option<Term>,
    },
    /// Reads `LEN`. With `assumed`, it also uses the const as the length of an array of that length.
    Const {
        owner: TraitRef,
        assumed: Option<usize>,
    },
    /// Type-checks only if the two types are equal.
    Same(Term, Term),
    Drop(Term, DropSite),
    /// Coerces a value of `ty` to `object`, and calls `run` on that twice: for the object's own trait
    /// argument, and for `other_arg`.
    Object {
        ty: Term,
        object: Term,
        other_arg: Term,
        is_boxed: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum DropSite {
    Local,
    Temporary,
    Boxed,
    /// `drop(value)`
    Explicit,
}

impl Program {
    pub(super) fn struct_named(&self, name: &str) -> Option<&Struct> {
        self.structs.iter().find(|it| it.name == name)
    }

    pub(super) fn trait_named(&self, name: &str) -> Option<&Trait> {
        self.traits.iter().find(|it| it.name == name)
    }

    pub(super) fn function_named(&self, name: &str) -> Option<&Function> {
        self.functions.iter().find(|it| it.name == name)
    }

    pub(super) fn impls_of(&self, name: &str) -> impl Iterator<Item = &Impl> {
        self.impls.iter().filter(move |it| it.header.name == name)
    }

    /// The struct that `ty` is an instance of, with the values of its parameters.
    pub(super) fn struct_of(&self, ty: &Term) -> Option<(&Struct, Substitution)> {
        let Head::Named(name) = ty.head()? else { return None };
        self.struct_named(name).map(|it| (it, substitution(&it.params, ty.args())))
    }

    pub(super) fn members(&self) -> impl Iterator<Item = &Member> {
        let provided = self.traits.iter().flat_map(|it| &it.provided);
        provided.chain(self.impls.iter().flat_map(|it| &it.members))
    }

    /// The definitions whose ids reach `hit` when they are used, each with its statements.
    pub(super) fn definitions(&self) -> impl Iterator<Item = (Id, &[Statement])> {
        let destructors = self.structs.iter().flat_map(|it| &it.destructor);
        let members = self.members().filter_map(|member| match &member.definition {
            Definition::Literal(_) => Some((member.id, &[][..])),
            Definition::Method { body, .. } => Some((member.id, body)),
            Definition::Type(_) | Definition::Forwarded => None,
        });
        let functions = self.functions.iter().map(|it| (it.id, &*it.body));
        chain![destructors.map(|it| (it.id, &*it.body)), members, functions]
    }

    pub(super) fn statements(&self) -> impl Iterator<Item = &Statement> {
        self.definitions().flat_map(|(_, body)| body).chain(&self.roots)
    }
}

impl Trait {
    /// `Self: Trait<..>`, with the trait's own parameters.
    pub(super) fn identity(&self) -> TraitRef {
        TraitRef::new(&self.name, chain([Term::SelfType], self.params.iter().cloned()))
    }

    pub(super) fn has(&self, item: Item) -> bool {
        self.items.contains(&item)
    }
}

impl Impl {
    pub(super) fn params(&self) -> Vec<Term> {
        chain([self.header.clone().into()], self.bounds.clone()).collect::<Vec<Bound>>().params()
    }
}

/// The one among `members` that defines `item`.
pub(super) fn definition_of(members: &[Member], item: Item) -> Option<&Member> {
    members.iter().find(|it| it.item() == item)
}

impl Member {
    pub(super) fn item(&self) -> Item {
        match self.definition {
            Definition::Type(_) => Item::Type,
            Definition::Literal(item) => item,
            Definition::Forwarded => Item::Len,
            Definition::Method { .. } => Item::Method,
        }
    }

    pub(super) fn is_grouped(&self) -> bool {
        self.defaultness >= Defaultness::Grouped
    }

    pub(super) fn as_type(&self) -> Option<&Term> {
        if let Definition::Type(value) = &self.definition { Some(value) } else { None }
    }
}

impl Fold for Action {
    fn fold(&self, replace: &mut dyn FnMut(&Term) -> Term) -> Action {
        let mut action = self.clone();
        let terms: Vec<&mut Term> = match &mut action {
            Action::Call { args, .. } => args.iter_mut().collect(),
            Action::Method { callee, input } => callee.args.iter_mut().chain(input).collect(),
            Action::Const { owner, .. } => owner.args.iter_mut().collect(),
            Action::Same(left, right) => vec![left, right],
            Action::Drop(ty, _) => vec![ty],
            Action::Object { ty, object, other_arg, .. } => vec![ty, object, other_arg],
        };
        terms.into_iter().for_each(|it| *it = replace(it));
        action
    }
}
