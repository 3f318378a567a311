//! Random types and bounds, and types that are aimed at an impl.

use itertools::{Itertools, chain};

use super::Generator;
use crate::soundness::model::{
    Bound, Callable, Fold, Head, Impl, Item, Substitution, Term, Trait, TraitRef, bind_all,
    definition_of, substitution,
};

/// How deeply types nest, and how many impls deep an example looks to meet where clauses.
const DEPTH: usize = 2;

/// What a type or a statement may use.
#[derive(Clone, Debug, Default)]
pub(super) struct Scope {
    pub(super) params: Vec<Term>,
    pub(super) bounds: Vec<Bound>,
    /// Trait references that are likely to hold here, although they are no where clauses.
    pub(super) subjects: Vec<TraitRef>,
    /// The header of the enclosing impl or trait.
    pub(super) own: Option<TraitRef>,
}

impl Scope {
    pub(super) fn of_impl(an_impl: &Impl) -> Scope {
        let subjects = vec![an_impl.header.clone()];
        Scope { params: an_impl.params(), bounds: an_impl.bounds.clone(), subjects, own: None }
    }

    /// The trait references that are assumed or likely to hold.
    pub(super) fn known(&self) -> impl Iterator<Item = TraitRef> {
        let assumed = self.bounds.iter().filter_map(|bound| match bound {
            Bound::Trait(it, _) if !bound.is_higher_ranked() => Some(it),
            _ => None,
        });
        chain(&self.subjects, assumed).cloned()
    }
}

/// Where the leaves of a type come from.
#[derive(Clone, Copy)]
pub(super) enum Leaves<'a> {
    /// New parameters, as in the header of an impl.
    Fresh,
    In(&'a Scope),
}

fn byte() -> Term {
    Term::named("u8", [])
}

impl Generator {
    pub(super) fn lifetime(&mut self, scope: &Scope) -> Term {
        let declared = scope.params.iter().filter(|it| it.is_free_lifetime()).cloned();
        self.pick(declared.chain([Term::Static])).unwrap_or(Term::Static)
    }

    fn leaf_lifetime(&mut self, leaves: Leaves<'_>) -> Term {
        match leaves {
            Leaves::In(scope) => self.lifetime(scope),
            Leaves::Fresh if self.chance(25) => Term::Static,
            Leaves::Fresh => self.fresh(Term::Lifetime),
        }
    }

    fn leaf_type(&mut self, leaves: Leaves<'_>) -> Term {
        let param = match leaves {
            _ if self.chance(30) => None,
            Leaves::Fresh => Some(self.fresh(Term::Param)),
            Leaves::In(scope) => {
                self.pick(scope.params.iter().filter(|it| !it.is_free_lifetime())).cloned()
            }
        };
        param.unwrap_or_else(|| match self.chance(50) {
            true => Term::reference(self.leaf_lifetime(leaves), byte()),
            false => byte(),
        })
    }

    fn part(&mut self, leaves: Leaves<'_>, depth: usize) -> Term {
        if depth == 0 || self.chance(70) {
            self.leaf_type(leaves)
        } else {
            self.shape(leaves, depth)
        }
    }

    /// A type that is no parameter.
    pub(super) fn constructed(&mut self, leaves: Leaves<'_>) -> Term {
        self.shape(leaves, DEPTH)
    }

    fn shape(&mut self, leaves: Leaves<'_>, depth: usize) -> Term {
        let depth = depth.saturating_sub(1);
        match self.rng.u32(0..16) {
            0 => Term::named("u16", []),
            1 => Term::named("Option", [self.part(leaves, depth)]),
            2..=4 => Term::reference(self.leaf_lifetime(leaves), self.part(leaves, depth)),
            5..=7 => {
                Term::Apply(Head::Tuple, vec![self.part(leaves, depth), self.part(leaves, depth)])
            }
            8..=10 => self.signature(leaves),
            11 if let Some(object) = self.object(leaves) => {
                Term::reference(object.args()[0].clone(), object)
            }
            _ => {
                let declared = self.rng.choice(&self.program.structs).expect("structs come first");
                let (name, params) = (declared.name.clone(), declared.params.clone());
                let args = match (leaves, declared.bounds.clone()) {
                    (Leaves::In(scope), bounds) if !bounds.is_empty() => {
                        params.subst(&self.instantiate(&params, &bounds, scope, depth))
                    }
                    _ => params.fold(&mut |param| match param {
                        Term::Lifetime(_) => self.leaf_lifetime(leaves),
                        _ => self.part(leaves, depth),
                    }),
                };
                Term::named(&name, args)
            }
        }
    }

    /// A function pointer over references, whose lifetimes may be bound or free.
    pub(super) fn signature(&mut self, leaves: Leaves<'_>) -> Term {
        let mut bound = 0;
        let mut args = Vec::new();
        for _ in 0..if self.chance(75) { 1 } else { 2 } {
            let lifetime = if self.chance(65) {
                let n = self.rng.usize(0..=bound);
                bound = bound.max(n + 1);
                Term::Bound(n)
            } else {
                self.leaf_lifetime(leaves)
            };
            let referent = if self.chance(75) { byte() } else { self.leaf_type(leaves) };
            args.push(Term::reference(lifetime, referent));
        }
        args.push(match self.rng.u32(0..8) {
            0 if bound > 0 => Term::reference(Term::Bound(0), byte()),
            1 => Term::reference(self.leaf_lifetime(leaves), byte()),
            _ => Term::UNIT,
        });
        Term::Apply(Head::Callable(Callable::Pointer), args)
    }

    fn object(&mut self, leaves: Leaves<'_>) -> Option<Term> {
        let declared = self.pick_trait(|it| it.is_for_objects)?;
        let mut args = vec![self.leaf_lifetime(leaves), self.leaf_type(leaves)];
        args.extend(declared.has(Item::Type).then(|| self.leaf_type(leaves)));
        Some(Term::Apply(Head::Object(declared.name), args))
    }

    /// A type for a statement or for the value of an associated type.
    pub(super) fn any_type(&mut self, scope: &Scope) -> Term {
        self.aimed_type(scope, DEPTH)
    }

    fn aimed_type(&mut self, scope: &Scope, depth: usize) -> Term {
        let aimed = match self.rng.u32(0..10) {
            _ if depth == 0 => None,
            0 | 1 => self
                .pick_trait(|it| it.has(Item::Type))
                .and_then(|it| Some(self.example(&it.name, scope, depth - 1)?.out())),
            2..=4 => self
                .pick_trait(|it| !it.is_for_objects)
                .and_then(|it| Some(self.example(&it.name, scope, depth - 1)?.self_type().clone())),
            _ => None,
        };
        aimed.unwrap_or_else(|| self.part(Leaves::In(scope), depth))
    }

    /// A type that a statement can make a value of. It often has a destructor.
    pub(super) fn type_with_value(&mut self, scope: &Scope) -> Option<Term> {
        let guards = self.program.structs.iter().filter(|it| it.destructor.is_some());
        let guard = self.pick(guards.cloned().collect_vec())?;
        let args = guard.params.subst(&self.arguments(&guard.params, &guard.bounds, scope));
        let guard = Term::named(&guard.name, args);
        let owners = self.program.structs.iter().filter(|it| it.field.iter().eq(&it.params));
        let owner = self.pick(owners.map(|it| it.name.clone()).collect_vec());
        let ty = match (self.rng.u32(0..6), owner) {
            (0, _) => Term::named("Option", [guard]),
            (1, _) => Term::Apply(Head::Tuple, vec![byte(), guard]),
            (2, Some(owner)) => Term::named(&owner, [guard]),
            _ => guard,
        };
        self.program.value(&ty).map(|_| ty)
    }

    pub(super) fn marker_bound(&mut self, ty: Term) -> Bound {
        match self.pick_trait(|it| it.items.is_empty()) {
            Some(marker) => self.trait_ref(&marker, ty, &[]).into(),
            None => Bound::Outlives(ty, Term::Static),
        }
    }

    /// `ty: Trait<..>`, with arguments that are made of `params`.
    fn trait_ref(&mut self, declared: &Trait, ty: Term, params: &[Term]) -> TraitRef {
        let scope = Scope { params: params.to_vec(), ..Scope::default() };
        declared.identity().fold(&mut |param| match param {
            Term::SelfType => ty.clone(),
            Term::Lifetime(_) => self.lifetime(&scope),
            _ => self.leaf_type(Leaves::In(&scope)),
        })
    }

    /// A where clause about the type parameter `param`, which is one of `params`.
    pub(super) fn extra_bound(&mut self, param: Term, params: &[Term]) -> Bound {
        let others = params.iter().filter(|it| **it != param).cloned().collect();
        let scope = Scope { params: others, ..Scope::default() };
        match self.rng.u32(0..16) {
            0 | 1 => Bound::Outlives(param, self.lifetime(&scope)),
            2..=4 => Bound::Fn(param, self.signature(Leaves::In(&scope))),
            5 => self.marker_bound(Term::reference(Term::Bound(0), param)),
            6 | 7 if let Some(declared) = self.pick_trait(|it| it.has(Item::Type)) => {
                let leaves = if self.chance(50) { Leaves::Fresh } else { Leaves::In(&scope) };
                let out = match self.leaf_type(leaves) {
                    it @ Term::Param(_) => it,
                    it => it.erase(),
                };
                Bound::Trait(self.trait_ref(&declared, param, &scope.params), Some(out))
            }
            8 | 9 if let Some(declared) = self.pick_trait(|_| true) => {
                let trait_ref = self.trait_ref(&declared, param, &scope.params);
                let is_ranked = self.chance(50);
                let ranked = |it: &Term| match is_ranked && it.is_free_lifetime() {
                    true => Term::Bound(0),
                    false => it.clone(),
                };
                trait_ref.fold(&mut { ranked }).into()
            }
            _ => self.marker_bound(param),
        }
    }

    /// Values for `params` that are likely to meet `bounds` in `scope`.
    pub(super) fn arguments(
        &mut self,
        params: &[Term],
        bounds: &[Bound],
        scope: &Scope,
    ) -> Substitution {
        self.instantiate(params, bounds, scope, DEPTH)
    }

    fn instantiate(
        &mut self,
        params: &[Term],
        bounds: &[Bound],
        scope: &Scope,
        depth: usize,
    ) -> Substitution {
        let mut values = Substitution::new();
        for bound in bounds.iter().filter(|_| depth > 0) {
            match bound {
                Bound::Trait(wanted, out) => {
                    let Some(found) = self.example(&wanted.name, scope, depth - 1) else {
                        continue;
                    };
                    bind_all(&wanted.args, &found.args, &mut values);
                    if let Some(out) = out {
                        out.bind(&found.out(), &mut values);
                    }
                }
                Bound::MaybeSized(param) if self.chance(40) => {
                    values.extend(self.object(Leaves::In(scope)).map(|it| (param.clone(), it)));
                }
                _ => {}
            }
        }
        for param in params {
            if !values.contains_key(param) {
                let value = match param {
                    Term::Lifetime(_) => self.lifetime(scope),
                    _ => self.aimed_type(scope, depth.saturating_sub(1)),
                };
                values.insert(param.clone(), value);
            }
        }
        for bound in bounds {
            if let Bound::Fn(param @ Term::Param(_), signature) = bound {
                let assumed = scope.bounds.iter().find_map(|it| match it {
                    Bound::Fn(ty, _) => Some(ty.clone()),
                    _ => None,
                });
                let pointer = self.near_miss(&signature.subst(&values));
                values.insert(param.clone(), assumed.unwrap_or(pointer));
            }
        }
        values
    }

    /// A reference to the trait that is likely to hold in `scope`.
    pub(super) fn example_of(&mut self, name: &str, scope: &Scope) -> Option<TraitRef> {
        self.example(name, scope, DEPTH)
    }

    fn example(&mut self, name: &str, scope: &Scope, depth: usize) -> Option<TraitRef> {
        let known = self.pick(scope.known().filter(|it| it.name == name));
        if known.is_some() && self.chance(70) {
            return known;
        }
        let chosen = self.pick(self.program.impls_of(name).cloned().collect_vec())?;
        let values = self.instantiate(&chosen.params(), &chosen.bounds, scope, depth);
        let header = self.with_projections_guessed(&chosen.header).subst(&values);
        Some(self.near_miss(&header))
    }

    /// Now and then, replaces a higher-ranked type by an instance of it.
    fn near_miss<T: Fold>(&mut self, value: &T) -> T {
        value.replace(&mut |ty| {
            let instance = if self.chance(70) { Term::Static } else { Term::Bound(0) };
            (ty.is_higher_ranked() && self.chance(30))
                .then(|| ty.subst(&[0, 1].map(|n| (Term::Bound(n), instance.clone())).into()))
        })
    }

    pub(super) fn with_projections_guessed(&mut self, header: &TraitRef) -> TraitRef {
        header.replace(&mut |it| self.guess_out(&it.as_projection()?, &Scope::default()))
    }

    /// The value of `Out` in an impl or trait that may apply to `trait_ref`.
    pub(super) fn guess_out(&mut self, trait_ref: &TraitRef, scope: &Scope) -> Option<Term> {
        let declared = self.program.trait_named(&trait_ref.name)?;
        let provided = definition_of(&declared.provided, Item::Type).and_then(|it| {
            Some(it.as_type()?.subst(&substitution(&declared.identity().args, &trait_ref.args)))
        });
        let mut guesses = Vec::from_iter(provided);
        let mut assumed = None;
        for an_impl in self.program.impls_of(&trait_ref.name) {
            let mut values = Substitution::new();
            if let Some(value) =
                definition_of(&an_impl.members, Item::Type).and_then(|it| it.as_type())
                && bind_all(&an_impl.header.args, &trait_ref.args, &mut values)
                && value.params().iter().all(|it| values.contains_key(it))
            {
                guesses.push(value.subst(&values));
                if an_impl.header == *trait_ref && an_impl.bounds == scope.bounds {
                    assumed = Some(value.clone());
                }
            }
        }
        let likely = assumed.or(guesses.last().cloned());
        if self.chance(80) { likely } else { self.pick(guesses) }
    }
}
