//! Seeded random programs.
//!
//! A body uses only what was generated before it, so no program recurses. The generator aims each
//! impl at an earlier one and each statement at an impl, but it checks nothing: a good part of what
//! it writes is wrong on purpose, and it is for `check` to find that.

mod bodies;
mod impls;
mod terms;

use fastrand::Rng;
use itertools::{Itertools, chain};

use self::terms::Scope;
use super::model::{
    Action, Bound, Defaultness, Destructor, Fold, Function, Head, Id, Impl, Item, Program,
    ROOT_LIFETIMES, Statement, Struct, Term, Trait, TraitRef, definition_of,
};

/// A trait with no specialization, whose `Out` gives other names to some types.
const ALIAS: &str = "Alias";

/// How many statements become roots, besides a call of each function.
const OTHER_ROOTS: usize = 4;

pub(super) fn program(seed: u64) -> Program {
    let mut rng = Rng::with_seed(seed);
    let mut generator = Generator {
        program: Program { allows_lint: rng.bool(), ..Program::default() },
        has_groups: rng.u32(0..3) == 0,
        rng,
        last_id: 0,
        last_param: ROOT_LIFETIMES.len(),
        finished_traits: 0,
    };
    generator.add_plain_structs();
    generator.add_alias_trait();
    generator.add_marker();
    generator.add_marker();
    generator.add_bounded_struct();
    let has_objects = generator.chance(40);
    for n in 0..2 {
        generator.add_trait(has_objects && n == 1);
        if generator.chance(40) {
            generator.add_struct_with_destructor();
        }
        for _ in 0..generator.rng.usize(1..=2) {
            generator.add_function();
        }
    }
    let functions = generator.program.functions.clone();
    for callee in chain(functions.iter().map(Some), [None; OTHER_ROOTS]) {
        generator.add_roots(callee);
    }
    generator.program
}

struct Generator {
    rng: Rng,
    program: Program,
    has_groups: bool,
    last_id: Id,
    /// Parameters are numbered through the whole program, so a fresh one never clashes.
    last_param: usize,
    /// How many traits have all their impls. Only those may be used in bounds and calls.
    finished_traits: usize,
}

impl Generator {
    fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(0..100) < percent
    }

    fn pick<T>(&mut self, options: impl IntoIterator<Item = T>) -> Option<T> {
        self.rng.choice(options.into_iter().collect_vec())
    }

    fn id(&mut self) -> Id {
        self.last_id += 1;
        self.last_id
    }

    /// A new parameter. `kind` is [`Term::Param`] or [`Term::Lifetime`].
    fn fresh(&mut self, kind: fn(usize) -> Term) -> Term {
        self.last_param += 1;
        kind(self.last_param)
    }

    fn pick_trait(&mut self, is_wanted: impl Fn(&Trait) -> bool) -> Option<Trait> {
        let finished = self.program.traits[..self.finished_traits].iter();
        self.rng.choice(finished.filter(|it| is_wanted(it)).collect_vec()).cloned()
    }

    fn add_struct(&mut self, name: &str, declared: Struct) {
        let id = self.id();
        self.program.structs.push(Struct { id, name: format!("{name}{id}"), ..declared });
    }

    fn add_plain_structs(&mut self) {
        let lifetimes = (0..self.rng.usize(1..=2)).map(|_| self.fresh(Term::Lifetime)).collect();
        self.add_struct("Borrow", Struct { params: lifetimes, ..Struct::default() });
        let param = self.fresh(Term::Param);
        let field = self.chance(40).then(|| param.clone());
        self.add_struct("Wrap", Struct { params: vec![param], field, ..Struct::default() });
    }

    /// A struct whose well-formedness implies something.
    fn add_bounded_struct(&mut self) {
        let param = self.fresh(Term::Param);
        let bound = match self.rng.u32(0..4) {
            0 => Bound::Outlives(param, Term::Static),
            1 => Bound::Outlives(param, self.fresh(Term::Lifetime)),
            _ => self.marker_bound(param),
        };
        let declared = Struct { params: bound.params(), bounds: vec![bound], ..Struct::default() };
        self.add_struct("Bounded", declared);
    }

    fn add_struct_with_destructor(&mut self) {
        let scope = self.generic_scope();
        let destructor = Some(Destructor { id: self.id(), body: self.body_about_subject(&scope) });
        let field = if self.chance(30) { self.type_with_value(&scope) } else { None };
        let Scope { params, bounds, .. } = scope;
        let bounds = bounds.into_iter().filter(|it| !matches!(it, Bound::MaybeSized(_))).collect();
        self.add_struct("Guard", Struct { params, bounds, field, destructor, ..Struct::default() });
    }

    fn add_function(&mut self) {
        let mut scope = self.generic_scope();
        let subjects = scope.subjects.iter().flat_map(|it| it.args.clone());
        let witness = subjects.filter(|it| !it.is_param()).collect();
        let bare_self = scope.subjects.iter().map(TraitRef::self_type).find(|it| it.is_param());
        let takes = bare_self.cloned().filter(|_| self.chance(55));
        // No bound mentions the parameter with the default, so only fallback can infer it.
        let default = self.chance(25).then(|| self.declared_type(&scope));
        scope.params.extend(default.is_some().then(|| self.fresh(Term::Param)));
        let (id, body) = (self.id(), self.body_about_subject(&scope));
        self.program.functions.push(Function {
            id,
            name: format!("generic{id}"),
            params: scope.params,
            default,
            bounds: scope.bounds,
            witness: Term::Apply(Head::Tuple, witness),
            takes,
            body,
        });
    }

    /// The generics of a function or a destructor. Most often they are those of an impl, so that the
    /// body can rely on that impl.
    fn generic_scope(&mut self) -> Scope {
        let declared = self.pick_trait(|it| it.has(Item::Method)).expect("a trait comes first");
        let impls = self.program.impls_of(&declared.name).filter(|it| !it.params().is_empty());
        let impls = impls.cloned().collect_vec();
        // Generic code can rely on a final type, also on one from a child that dispatch will miss.
        let has_final_type = |an_impl: &&Impl| {
            definition_of(&an_impl.members, Item::Type)
                .is_some_and(|it| it.defaultness == Defaultness::Final)
        };
        let reliable =
            self.pick(impls.iter().skip(1).filter(has_final_type)).filter(|_| self.chance(60));
        if let Some(chosen) = reliable.or_else(|| self.pick(&impls).filter(|_| self.chance(55))) {
            return Scope::of_impl(chosen);
        }
        let subject = self.blanket_header(&declared);
        let mut bounds = Vec::from_iter(self.chance(70).then(|| subject.clone().into()));
        if self.chance(25) {
            bounds.push(self.extra_bound(subject.self_type().clone(), &subject.params()));
        }
        let params = chain([subject.clone().into()], bounds.clone()).collect_vec().params();
        Scope { params, bounds, subjects: vec![subject], own: None }
    }

    /// Adds a call of `callee`, or else any statement, as several roots that differ only in their free
    /// lifetimes.
    fn add_roots(&mut self, callee: Option<&Function>) {
        let scope = Scope { params: ROOT_LIFETIMES.to_vec(), ..Scope::default() };
        let Some(action) = self.root_action(callee, &scope) else { return };
        let mixed = with_lifetimes(&action, || self.lifetime(&scope));
        let uniform = with_lifetimes(&action, || ROOT_LIFETIMES[0].clone());
        let choices = [action.erase(), uniform, mixed].map(|it| self.with_default_restored(it));
        for action in choices.into_iter().unique() {
            let id = self.id();
            self.program.roots.push(Statement { id, action });
        }
    }

    /// The trait's header for fresh parameters.
    fn blanket_header(&mut self, declared: &Trait) -> TraitRef {
        declared.identity().fold(&mut |param| match param {
            Term::Lifetime(_) => self.fresh(Term::Lifetime),
            _ => self.fresh(Term::Param),
        })
    }
}

fn with_lifetimes(action: &Action, mut choose: impl FnMut() -> Term) -> Action {
    action.replace(&mut |it| it.is_free_lifetime().then(&mut choose))
}
