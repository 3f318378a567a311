//! Random traits, and trees of impls in which each child is derived from its parent.

use itertools::{Itertools, chain};

use super::terms::{ATTEMPTS, Leaves, Scope};
use super::{ALIAS, Generator};
use crate::soundness::model::{
    Bound, Defaultness, Definition, Fold, Head, Impl, Item, Member, Substitution, Term, Trait,
    TraitRef, definition_of,
};

impl Generator {
    fn new_impl(&mut self, header: TraitRef, mut bounds: Vec<Bound>) -> Impl {
        // A header implies the outlives bounds that its types need, but no trait bound.
        let needed = self.program.well_formed(&header.args).into_iter();
        bounds.extend(
            needed.filter(|bound| matches!(bound, Bound::Trait(it, _) if it.name != ALIAS)),
        );
        let is_kept = |bound: &Bound| match bound {
            Bound::MaybeSized(ty) => ty.is_param(),
            _ => !bound.params().is_empty(),
        };
        let bounds = bounds.into_iter().filter(is_kept).unique().collect();
        Impl { id: self.id(), is_partial: false, header, bounds, members: Vec::new() }
    }

    fn new_member(&mut self, defaultness: Defaultness, definition: Definition) -> Member {
        Member { id: self.id(), defaultness, definition }
    }

    pub(super) fn add_alias_trait(&mut self) {
        let (id, name) = (self.id(), ALIAS.to_owned());
        self.program.traits.push(Trait { id, name, items: vec![Item::Type], ..Trait::default() });
        let param = self.fresh(Term::Param);
        let ground = self.constructed(Leaves::In(&Scope::default()));
        let aliases =
            [(Term::named("u8", []), ground), (Term::named("Option", [param.clone()]), param)];
        for (key, value) in aliases {
            let mut alias = self.new_impl(TraitRef::new(ALIAS, [key]), Vec::new());
            alias.members.push(self.new_member(Defaultness::Final, Definition::Type(value)));
            self.program.impls.push(alias);
        }
        self.finished_traits += 1;
    }

    /// A trait with no items, whose impls often depend on lifetimes.
    pub(super) fn add_marker(&mut self) {
        let id = self.id();
        let params = Vec::from_iter(self.chance(15).then(|| self.fresh(Term::Lifetime)));
        let bounds = match self.rng.u32(0..10) {
            0 => vec![Bound::Outlives(Term::SelfType, Term::Static)],
            1 => vec![self.marker_bound(Term::SelfType)],
            _ => Vec::new(),
        };
        let marker = Trait { id, name: format!("Marker{id}"), params, bounds, ..Trait::default() };
        for ty in self.disjoint_types() {
            let mut header = self.blanket_header(&marker).with_self(ty);
            if self.chance(50) {
                header = header.subst(&self.lifetime_condition(&header.params()));
            }
            let mut bounds =
                marker.bounds.subst(&[(Term::SelfType, header.self_type().clone())].into());
            if let Some(param) = self.pick_type_param(&header.params()) {
                match self.rng.u32(0..5) {
                    0 | 1 => bounds.push(header.with_self(param).into()),
                    2 => bounds.push(self.extra_bound(param, &header.params())),
                    _ => {}
                }
            }
            let new = self.new_impl(header, bounds);
            self.program.impls.push(new);
        }
        self.program.traits.push(marker);
        self.finished_traits += 1;
    }

    /// A few types with different constructors, so that impls for them do not overlap.
    fn disjoint_types(&mut self) -> Vec<Term> {
        let types = (0..self.rng.usize(2..=3)).map(|_| self.constructed(Leaves::Fresh));
        types.unique_by(|it| it.head().cloned()).collect()
    }

    fn pick_type_param(&mut self, params: &[Term]) -> Option<Term> {
        self.pick(params.iter().filter(|it| !it.is_free_lifetime()).cloned())
    }

    /// Makes one of the lifetimes among `params` `'static`, or the same as another.
    fn lifetime_condition(&mut self, params: &[Term]) -> Substitution {
        let mut lifetimes = params.iter().filter(|it| it.is_free_lifetime()).cloned().collect_vec();
        self.rng.shuffle(&mut lifetimes);
        let chosen = lifetimes.pop();
        chosen.map(|it| (it, lifetimes.pop().unwrap_or(Term::Static))).into_iter().collect()
    }

    pub(super) fn add_trait(&mut self, is_for_objects: bool) {
        let declared = self.declare_trait(is_for_objects);
        self.program.traits.push(declared.clone());
        let groups = self.has_groups && self.chance(75);
        self.provide_items(&declared, groups);

        // Each impl, with the position of its parent.
        let mut tree = self.root_impls(&declared).into_iter().map(|it| (it, None)).collect_vec();
        let size = tree.len() + self.rng.usize(2..=3);
        for _ in 0..ATTEMPTS {
            if tree.len() == size {
                break;
            }
            let parent =
                if self.chance(40) { tree.len() - 1 } else { self.rng.usize(..tree.len()) };
            if let Some(child) = self.child_of(&tree[parent].0) {
                tree.push((child, Some(parent)));
            }
        }
        let first = self.program.impls.len();
        for (n, (an_impl, parent)) in tree.iter().enumerate() {
            let has_children = tree.iter().any(|(_, parent)| *parent == Some(n));
            let parent = parent.map(|it| self.program.impls[first + it].clone());
            let is_partial = has_children && self.chance(if parent.is_none() { 22 } else { 8 });
            self.program.impls.push(Impl { is_partial, ..an_impl.clone() });
            self.define_items(parent.as_ref(), has_children, groups);
        }
        self.finished_traits += 1;
    }

    fn declare_trait(&mut self, is_for_objects: bool) -> Trait {
        let id = self.id();
        let params = match self.rng.u32(0..10) {
            _ if is_for_objects => vec![self.fresh(Term::Param)],
            0 | 1 => vec![self.fresh(Term::Param)],
            2 => vec![self.fresh(Term::Lifetime)],
            _ => Vec::new(),
        };
        let mut items = Vec::from_iter(self.chance(70).then_some(Item::Type));
        if !is_for_objects && self.chance(if self.has_groups { 60 } else { 30 }) {
            items.extend(self.chance(40).then_some(Item::Base));
            items.push(Item::Len);
        }
        items.push(Item::Method);
        let name = format!("{}{id}", if is_for_objects { "Object" } else { "Trait" });
        Trait { id, name, params, is_for_objects, items, ..Trait::default() }
    }

    fn provide_items(&mut self, declared: &Trait, groups: bool) {
        let (header, percent) = (declared.identity(), if self.chance(40) { 75 } else { 0 });
        let params =
            if declared.is_for_objects { declared.params.clone() } else { header.params() };
        let scope = Scope { params, own: Some(header), ..Scope::default() };
        for &item in &declared.items {
            if self.chance(percent) {
                let defaultness = if groups { self.group_position() } else { None };
                let definition = self.definition(declared, item, &scope, None);
                let member = self.new_member(defaultness.unwrap_or(Defaultness::Final), definition);
                self.program.traits[self.finished_traits].provided.push(member);
            }
        }
    }

    fn group_position(&mut self) -> Option<Defaultness> {
        match self.rng.u32(0..10) {
            0 | 1 => None,
            2 => Some(Defaultness::Nested),
            _ => Some(Defaultness::Grouped),
        }
    }

    fn root_impls(&mut self, declared: &Trait) -> Vec<Impl> {
        let blanket = self.blanket_header(declared);
        let headers = match self.chance(85) {
            true => vec![blanket],
            false => self.disjoint_types().into_iter().map(|it| blanket.with_self(it)).collect(),
        };
        let impls = headers.into_iter().map(|header| {
            let bound = match self.pick_type_param(&header.params()) {
                _ if declared.is_for_objects && self.chance(75) => {
                    Some(Bound::MaybeSized(header.self_type().clone()))
                }
                Some(param) if self.chance(15) => Some(self.marker_bound(param)),
                Some(param) if self.chance(15) => Some(self.extra_bound(param, &header.params())),
                _ => None,
            };
            self.new_impl(header, bound.into_iter().collect())
        });
        impls.collect()
    }

    /// An impl that is more specific than `parent` if lifetimes are ignored.
    fn child_of(&mut self, parent: &Impl) -> Option<Impl> {
        let (mut header, mut bounds) = (parent.header.clone(), parent.bounds.clone());
        for _ in 0..if self.chance(30) { 2 } else { 1 } {
            let params = header.params();
            let Some(param) = self.pick_type_param(&params) else { break };
            if let Some(value) = self.narrow(&param, &params, &mut bounds) {
                let values = [(param, value)].into();
                (header, bounds) = (header.subst(&values), bounds.subst(&values));
            }
        }
        if (&header, &bounds) == (&parent.header, &parent.bounds) {
            return None;
        }
        match self.rng.u32(0..12) {
            0 => {
                let values = self.lifetime_condition(&header.params());
                (header, bounds) = (header.subst(&values), bounds.subst(&values));
            }
            1 | 2 => bounds.retain(|it| !matches!(it, Bound::Outlives(..))),
            3 => {
                let scope = Scope { params: header.params(), ..Scope::default() };
                bounds.push(Bound::Outlives(self.lifetime(&scope), self.lifetime(&scope)));
            }
            _ => {}
        }
        Some(self.new_impl(header, bounds))
    }

    /// Restricts `param`, by adding to `bounds` or by returning a type to put in its place.
    fn narrow(&mut self, param: &Term, params: &[Term], bounds: &mut Vec<Bound>) -> Option<Term> {
        // A random type would seldom meet a bound that the parameter has already.
        for (n, bound) in bounds.clone().into_iter().enumerate() {
            match bound {
                Bound::Trait(wanted, out) if wanted.self_type() == param => {
                    let chosen =
                        self.pick(self.program.impls_of(&wanted.name).cloned().collect_vec())?;
                    let (ty, conditions) = self.loosened_copy(&chosen);
                    if out.is_none() && wanted.args.len() == 1 {
                        bounds.remove(n);
                    }
                    bounds.extend(conditions);
                    return Some(ty);
                }
                Bound::Fn(ty, signature) if ty == *param => {
                    bounds.remove(n);
                    return Some(self.near_miss(&signature));
                }
                _ => {}
            }
        }
        let other = self.pick_type_param(params).filter(|it| it != param);
        match (self.rng.u32(0..16), other) {
            (0..=2 | 7, Some(other)) => Some(other),
            (10 | 11, _) => {
                bounds.push(self.marker_bound(param.clone()));
                None
            }
            (0..=3 | 8, _) => {
                bounds.push(self.extra_bound(param.clone(), params));
                None
            }
            (4 | 9, _) => {
                let twice = self.fresh(Term::Param);
                Some(Term::Apply(Head::Tuple, vec![twice.clone(), twice]))
            }
            (5, _) => Some(TraitRef::new(ALIAS, [Term::named("u8", [])]).out()),
            (6, _)
                if let Some(declared) =
                    self.pick_trait(|it| it.has(Item::Type) && it.params.is_empty()) =>
            {
                let first = self.fresh(Term::Param);
                let key = Term::named("Option", [first.clone()]);
                Some(Term::Apply(
                    Head::Tuple,
                    vec![first, TraitRef::new(&declared.name, [key]).out()],
                ))
            }
            _ => Some(self.constructed(Leaves::Fresh)),
        }
    }

    /// The `Self` type and the where clauses of `an_impl`, with fresh parameters. Half of the time
    /// its conditions on lifetimes are lost.
    fn loosened_copy(&mut self, an_impl: &Impl) -> (Term, Vec<Bound>) {
        let ty = self.with_projections_guessed(&an_impl.header).self_type().clone();
        let params = ty.params();
        let fresh = params.iter().map(|param| match param {
            Term::Lifetime(_) => (param.clone(), self.fresh(Term::Lifetime)),
            _ => (param.clone(), self.fresh(Term::Param)),
        });
        let values = fresh.collect();
        let bounds =
            an_impl.bounds.iter().filter(|it| it.params().iter().all(|it| params.contains(it)));
        let (ty, mut bounds) = (ty.subst(&values), bounds.cloned().collect_vec().subst(&values));
        if self.chance(50) {
            return (ty, bounds);
        }
        bounds.retain(|it| !matches!(it, Bound::Outlives(..)));
        let ty = ty.replace(&mut |it| match it {
            Term::Apply(Head::Out(_), _) => Some(it.clone()),
            _ => it.is_free_lifetime().then(|| self.fresh(Term::Lifetime)),
        });
        let params = ty.params();
        bounds.retain(|it| it.params().iter().all(|it| params.contains(it)));
        (ty, bounds)
    }

    /// Fills the last impl with members.
    fn define_items(&mut self, parent: Option<&Impl>, has_children: bool, groups: bool) {
        let declared = self.program.traits[self.finished_traits].clone();
        let position = self.program.impls.len() - 1;
        let an_impl = self.program.impls[position].clone();
        let scope = Scope { own: Some(an_impl.header.clone()), ..Scope::of_impl(&an_impl) };
        let inherited = parent.map_or(&declared.provided, |it| &it.members);
        // A group is overridden whole or not at all, but for a few mistakes.
        let overrides_group = self.chance(75);
        for &item in &declared.items {
            let is_defined = match (definition_of(inherited, item), parent) {
                (Some(it), _) if it.is_grouped() => overrides_group != self.chance(3),
                (Some(it), Some(parent))
                    if it.defaultness == Defaultness::Final && !parent.is_partial =>
                {
                    self.chance(3)
                }
                (Some(_), _) => self.chance(if has_children { 85 } else { 70 }),
                (None, Some(parent)) => parent.is_partial || self.chance(3),
                (None, None) => !an_impl.is_partial || self.chance(70),
            };
            if !is_defined {
                continue;
            }
            let is_open = self.chance(if has_children { 88 } else { 20 });
            let defaultness = match is_open {
                true if groups => self.group_position().unwrap_or(Defaultness::Default),
                true => Defaultness::Default,
                false => Defaultness::Final,
            };
            let own_type =
                definition_of(&self.program.impls[position].members, Item::Type).cloned();
            let assumed = own_type.filter(|it| match it.defaultness {
                Defaultness::Final if !an_impl.is_partial => self.chance(70),
                _ if it.is_grouped() && it.defaultness <= defaultness => self.chance(70),
                _ => self.chance(3),
            });
            let definition = self.definition(
                &declared,
                item,
                &scope,
                assumed.as_ref().and_then(Member::as_type),
            );
            let member = self.new_member(defaultness, definition);
            self.program.impls[position].members.push(member);
        }
    }

    /// `assumed` is what a method's signature takes `Self::Out` to be.
    fn definition(
        &mut self,
        declared: &Trait,
        item: Item,
        scope: &Scope,
        assumed: Option<&Term>,
    ) -> Definition {
        match item {
            Item::Type => Definition::Type(self.declared_type(scope)),
            Item::Len if declared.has(Item::Base) && self.chance(60) => Definition::Forwarded,
            Item::Base | Item::Len => Definition::Literal(item),
            Item::Method => {
                let input = chain(assumed.cloned(), scope.own.as_ref().map(TraitRef::out)).next();
                let input = input.filter(|_| declared.has(Item::Type));
                Definition::Method { input, body: self.body(scope, 0..=2) }
            }
        }
    }
}
