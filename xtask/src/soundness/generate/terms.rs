//! Random types and bounds, and types that are aimed at an impl.

use itertools::{Itertools, chain};

use super::{ALIAS, Generator};
use crate::soundness::model::{
    Bound, Callable, Defaultness, Fold, Head, Impl, Item, Substitution, Term, Trait, TraitRef,
    bind_all, definition_of, substitution,
};

/// How deeply the constructors and the examples in a type nest.
const DEPTH: usize = 2;

/// How often to draw again for something that fits.
pub(super) const ATTEMPTS: usize = 5;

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
                    (_, bounds) => params.fold(&mut |param| match param {
                        Term::Lifetime(_) => self.leaf_lifetime(leaves),
                        _ if !bounds.is_empty() => self.fresh(Term::Param),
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

    /// A type for a signature or an associated type. It seldom needs an outlives bound to be
    /// well-formed, since the item would most likely lack that.
    pub(super) fn declared_type(&mut self, scope: &Scope) -> Term {
        for _ in 0..ATTEMPTS {
            let ty = self.any_type(scope);
            let needed = self.program.well_formed(std::slice::from_ref(&ty));
            let is_demanding = needed
                .iter()
                .any(|it| matches!(it, Bound::Outlives(long, _) if !long.params().is_empty()));
            if !is_demanding || self.chance(10) {
                return ty;
            }
        }
        byte()
    }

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

    fn marker_for_references(&mut self) -> Option<Trait> {
        let impls = self.program.impls.iter().map(|it| &it.header);
        let names = impls
            .filter(|it| it.self_type().head() == Some(&Head::Ref))
            .map(|it| it.name.clone())
            .collect_vec();
        self.pick_trait(|it| it.items.is_empty() && names.contains(&it.name))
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
            2..=5 => Bound::Fn(param, self.signature(Leaves::In(&scope))),
            10 | 11 if let Some(marker) = self.marker_for_references() => {
                self.trait_ref(&marker, Term::reference(Term::Bound(0), param), &[]).into()
            }
            6 | 7 if let Some(declared) = self.pick_trait(|it| it.has(Item::Type)) => {
                let out = match self.chance(50) {
                    true => self.fresh(Term::Param),
                    false => self.leaf_type(Leaves::In(&scope)),
                };
                Bound::Trait(self.trait_ref(&declared, param, &scope.params), Some(out))
            }
            8 | 9 if let Some(declared) = self.pick_trait(|it| it.name != ALIAS) => {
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
        for bound in bounds {
            match bound {
                Bound::Trait(wanted, out) => {
                    let shape = wanted.subst(&[(Term::Bound(0), Term::Static)].into());
                    let mut examples = (0..ATTEMPTS)
                        .filter_map(|_| self.example(&wanted.name, scope, depth.saturating_sub(1)));
                    let fits =
                        |it: &TraitRef| bind_all(&shape.args, &it.args, &mut Substitution::new());
                    let Some(found) = examples.find(fits) else { continue };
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
        let is_recursive = |an_impl: &Impl| {
            an_impl.bounds.iter().any(|it| matches!(it, Bound::Trait(it, _) if it.name == name))
        };
        let impls = self.program.impls_of(name).filter(|it| depth > 0 || !is_recursive(it));
        let chosen = self.pick(impls.cloned().collect_vec())?;
        let values = self.instantiate(&chosen.params(), &chosen.bounds, scope, depth);
        let header = self.with_projections_guessed(&chosen.header).subst(&values);
        Some(self.near_miss(&header))
    }

    /// Now and then, replaces a higher-ranked type by an instance of it.
    pub(super) fn near_miss<T: Fold>(&mut self, value: &T) -> T {
        value.replace(&mut |ty| {
            let instance = if self.chance(70) { Term::Static } else { Term::Bound(0) };
            (ty.is_higher_ranked() && self.chance(30))
                .then(|| ty.subst(&[0, 1].map(|n| (Term::Bound(n), instance.clone())).into()))
        })
    }

    pub(super) fn with_projections_guessed(&mut self, header: &TraitRef) -> TraitRef {
        header.replace(&mut |it| self.guess_out(&it.as_projection()?, &Scope::default()))
    }

    /// The value of `Out` in an impl or trait that may apply to `trait_ref`. A value that is plainly
    /// `default` is seldom given, since to assume it is an error.
    pub(super) fn guess_out(&mut self, trait_ref: &TraitRef, scope: &Scope) -> Option<Term> {
        let declared = self.program.trait_named(&trait_ref.name)?;
        let provided = definition_of(&declared.provided, Item::Type).and_then(|it| {
            Some(it.as_type()?.subst(&substitution(&declared.identity().args, &trait_ref.args)))
        });
        let mut guesses = Vec::from_iter(provided.map(|it| (it, Defaultness::Final)));
        let mut assumed = None;
        for an_impl in self.program.impls_of(&trait_ref.name) {
            let mut values = Substitution::new();
            if let Some(member) = definition_of(&an_impl.members, Item::Type)
                && let Some(value) = member.as_type()
                && bind_all(&an_impl.header.args, &trait_ref.args, &mut values)
                && value.params().iter().all(|it| values.contains_key(it))
            {
                guesses.push((value.subst(&values), member.defaultness));
                if an_impl.header == *trait_ref && an_impl.bounds == scope.bounds {
                    assumed = guesses.last().cloned();
                }
            }
        }
        let likely = assumed.or(guesses.last().cloned());
        let (value, defaultness) = if self.chance(85) { likely } else { self.pick(guesses) }?;
        (defaultness != Defaultness::Default || self.chance(25)).then_some(value)
    }
}
