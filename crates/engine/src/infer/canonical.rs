//! Between a caller's variables and the canonical ones of queries and answers.

use chalk_ir::cast::Cast;
use chalk_ir::fold::TypeFoldable;
use chalk_ir::interner::Interner;
use chalk_ir::{
    AliasTy, Constraint, DomainGoal, Environment, Fallible, GenericArg, Goal, InferenceVar,
    Normalize, PlaceholderIndex, Ty, TyVariableKind, UniverseIndex, VariableKind,
};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::table::{InferenceTable, as_variable, placeholder_term};
use super::unify::Unifier;
use crate::query::{Answer, CanonicalVarInfo, Query, QueryGoal, Variables, variable_term};
use crate::terms::{Leaf, Terms, TypeFlags, TypeInfo, rewrite};

/// Universes 0 and 1 keep their numbers. Nearly all placeholders live there, so nearly all goals
/// need no renumbering.
const FIRST_INNER: usize = 2;

/// So many variables are found faster by a search than by a hash.
const FEW: usize = 16;

/// How a [`Query`] relates to the goal that it was made from.
#[derive(Clone, Debug)]
pub struct OriginalValues<I: Interner> {
    /// What each output of the query stands for.
    terms: SmallVec<[GenericArg<I>; 2]>,
    /// How many of the query's universes, from the root, are the caller's by the same number.
    shared: usize,
    /// The caller's name for each of the query's other universes.
    universes: SmallVec<[UniverseIndex; 2]>,
}

/// Numbers the free variables of resolved terms in order of appearance.
struct Numbering<'a, T: Terms> {
    bindings: &'a InferenceTable<T>,
    seen: SmallVec<[InferenceVar; 4]>,
    /// The positions in `seen` from [`FEW`] on.
    later: FxHashMap<InferenceVar, usize>,
    variables: Variables<T::I>,
    last_universe: UniverseIndex,
    inner: SmallVec<[UniverseIndex; 2]>,
}

impl<'a, T: Terms> Numbering<'a, T> {
    fn new(bindings: &'a InferenceTable<T>) -> Self {
        Numbering {
            bindings,
            seen: SmallVec::new(),
            later: FxHashMap::default(),
            variables: SmallVec::new(),
            last_universe: UniverseIndex::ROOT,
            inner: SmallVec::new(),
        }
    }

    fn note(&mut self, universe: UniverseIndex) {
        self.last_universe = self.last_universe.max(universe);
        if universe.counter >= FIRST_INNER && !self.inner.contains(&universe) {
            self.inner.push(universe);
        }
    }

    fn position(&mut self, var: InferenceVar, kind: &VariableKind<T::I>) -> usize {
        let early = self.seen.iter().take(FEW).position(|it| *it == var);
        early.or_else(|| self.later.get(&var).copied()).unwrap_or_else(|| {
            let (next, universe) = (self.seen.len(), self.bindings.universe_of(var));
            self.note(universe);
            self.seen.push(var);
            self.variables.push(CanonicalVarInfo { kind: kind.clone(), universe });
            if next >= FEW {
                self.later.insert(var, next);
            }
            next
        })
    }

    fn number<V: TypeFoldable<T::I>>(&mut self, value: V, summary: TypeInfo) -> V {
        if summary.has(TypeFlags::PLACEHOLDERS) {
            self.note(UniverseIndex::ROOT.next());
        }
        let wanted = TypeFlags::VARIABLES | TypeFlags::INNER_PLACEHOLDERS;
        if !summary.has(wanted) {
            return value;
        }
        let terms = self.bindings.terms();
        rewrite(terms, value, wanted, |leaf, kind| match leaf {
            Leaf::Variable(var) => {
                Some(variable_term(terms.interner(), self.position(var, &kind), &kind))
            }
            Leaf::Placeholder(index) => {
                self.note(index.ui);
                None
            }
            _ => None,
        })
    }

    /// Numbers `environment`, closes the gaps between universes, and makes the query.
    fn finish(
        mut self,
        environment: &Environment<T::I>,
        mut subject: QueryGoal<T::I>,
    ) -> (Query<T::I>, OriginalValues<T::I>) {
        let terms = self.bindings.terms();
        let summary = TypeInfo::of_environment(terms, environment);
        let mut environment = self.number(environment.clone(), summary);
        self.inner.sort_unstable();
        let compact = |universe| match self.inner.binary_search(&universe) {
            Ok(n) => UniverseIndex { counter: FIRST_INNER + n },
            Err(_) => universe,
        };
        let universe = compact(self.last_universe);
        if universe != self.last_universe {
            self.variables.iter_mut().for_each(|it| it.universe = compact(it.universe));
            environment = move_universes(terms, environment, compact);
            subject = match subject {
                QueryGoal::Atom(it) => QueryGoal::Atom(move_universes(terms, it, compact)),
                QueryGoal::Formula(it) => QueryGoal::Formula(move_universes(terms, it, compact)),
            };
        }
        let originals = self.seen.iter().zip(&self.variables);
        let call = OriginalValues {
            terms: originals
                .map(|(var, it)| variable_term(terms.interner(), var.index() as usize, &it.kind))
                .collect(),
            shared: FIRST_INNER.min(universe.counter + 1),
            universes: self.inner,
        };
        let outputs = self.variables.len();
        (Query { environment, goal: subject, variables: self.variables, outputs, universe }, call)
    }
}

fn move_universes<T: Terms, V: TypeFoldable<T::I>>(
    terms: T,
    value: V,
    mut to: impl FnMut(UniverseIndex) -> UniverseIndex,
) -> V {
    rewrite(terms, value, TypeFlags::INNER_PLACEHOLDERS, |leaf, kind| match leaf {
        Leaf::Placeholder(PlaceholderIndex { ui, idx }) => {
            Some(placeholder_term(terms.interner(), PlaceholderIndex { ui: to(ui), idx }, &kind))
        }
        _ => None,
    })
}

impl<T: Terms> InferenceTable<T> {
    /// The query that asks `goal`, and the way back from its answers.
    pub fn canonicalize_query(
        &self,
        environment: &Environment<T::I>,
        goal: Goal<T::I>,
    ) -> (Query<T::I>, OriginalValues<T::I>) {
        let goal = self.resolve(goal);
        let summary = TypeInfo::of(self.terms(), &goal);
        let mut numbering = Numbering::new(self);
        let goal = numbering.number(goal, summary);
        numbering.finish(&self.resolve_environment(environment), QueryGoal::Formula(goal))
    }

    /// The query for a resolved atom.
    pub(crate) fn atom_query(
        &self,
        environment: &Environment<T::I>,
        goal: DomainGoal<T::I>,
        summary: TypeInfo,
    ) -> (Query<T::I>, OriginalValues<T::I>) {
        let mut numbering = Numbering::new(self);
        let goal = numbering.number(goal, summary);
        numbering.finish(environment, QueryGoal::Atom(goal))
    }

    /// The query for the value of a resolved alias. The query's output is a variable of its own,
    /// and `expected` meets only the answer: so it cannot steer the search, and goals that expect
    /// different things share a table.
    pub(crate) fn function_query(
        &self,
        environment: &Environment<T::I>,
        alias: AliasTy<T::I>,
        expected: &Ty<T::I>,
    ) -> (Query<T::I>, OriginalValues<T::I>) {
        let i = self.terms().interner();
        let summary = TypeInfo::of_alias(self.terms(), &alias);
        let unset = Normalize { alias, ty: chalk_ir::TyKind::Never.intern(i) };
        let (mut query, mut call) = self.atom_query(environment, unset.cast(i), summary);
        let kind = VariableKind::Ty(TyVariableKind::General);
        if let QueryGoal::Atom(DomainGoal::Normalize(goal)) = &mut query.goal {
            goal.ty = variable_term(i, query.outputs, &kind).assert_ty_ref(i).clone();
        }
        query.variables.push(CanonicalVarInfo { kind, universe: query.universe });
        query.outputs += 1;
        call.terms.push(expected.clone().cast(i));
        (query, call)
    }

    /// The values that the outputs of `query` have now. These bindings must stem from it.
    pub(crate) fn answer(
        &self,
        query: &Query<T::I>,
        constraints: Vec<Constraint<T::I>>,
    ) -> Answer<T::I> {
        let terms = self.terms();
        let outputs = &query.variables[..query.outputs];
        let mut numbering = Numbering::new(self);
        let mut binds = false;
        let values = outputs.iter().enumerate().map(|(n, output)| {
            let own = variable_term(terms.interner(), n, &output.kind);
            let value = self.resolve(own.clone());
            let summary = TypeInfo::of_args(terms, std::slice::from_ref(&value));
            let value = numbering.number(value, summary);
            binds |= value != own;
            value
        });
        let values = values.collect();
        let mut kept = Vec::new();
        for constraint in constraints {
            let constraint = self.resolve(constraint);
            let summary = TypeInfo::of(terms, &constraint);
            let constraint = numbering.number(constraint, summary);
            if !kept.contains(&constraint) {
                kept.push(constraint);
            }
        }
        let variables = numbering.variables;
        binds = binds || variables[..outputs.len()] != *outputs;
        Answer { values, constraints: kept, variables, binds }
    }
}

impl<I: Interner> Query<I> {
    /// Turns each placeholder into a variable that is no output: the query then fails only if it
    /// fails whatever the placeholders stand for.
    pub(crate) fn with_placeholders_opened<T: Terms<I = I>>(mut self, terms: T) -> Self {
        let first = self.variables.len();
        let mut seen = Vec::new();
        let mut open = |leaf, kind: VariableKind<I>| {
            let Leaf::Placeholder(index) = leaf else { return None };
            let n = seen.iter().position(|it| *it == index).unwrap_or_else(|| {
                self.variables.push(CanonicalVarInfo { kind: kind.clone(), universe: index.ui });
                seen.push(index);
                seen.len() - 1
            });
            Some(variable_term(terms.interner(), first + n, &kind))
        };
        self.goal = match self.goal {
            QueryGoal::Atom(it) => {
                QueryGoal::Atom(rewrite(terms, it, TypeFlags::PLACEHOLDERS, &mut open))
            }
            QueryGoal::Formula(it) => {
                QueryGoal::Formula(rewrite(terms, it, TypeFlags::PLACEHOLDERS, &mut open))
            }
        };
        self.environment = rewrite(terms, self.environment, TypeFlags::PLACEHOLDERS, &mut open);
        self
    }
}

impl<I: Interner> OriginalValues<I> {
    /// Binds the caller's variables as `answer` says, and returns its constraints in their terms.
    pub fn apply<T: Terms<I = I>>(
        &self,
        unifier: &mut Unifier<'_, T>,
        answer: &Answer<I>,
    ) -> Fallible<Vec<Constraint<I>>> {
        if answer.is_trivial() {
            return Ok(Vec::new());
        }
        let mut import = Import {
            answer,
            variables: smallvec::smallvec![None; answer.variables.len()],
            shared: self.shared,
            universes: self.universes.clone(),
        };
        let i = unifier.bindings.terms().interner();
        for (term, value) in self.terms.iter().zip(&answer.values) {
            // A variable that the answer leaves free needs no stand-in, unless it narrowed it.
            if let (Some(free), Some(own)) = (as_variable(i, value), as_variable(i, term))
                && let n = free.index() as usize
                && import.variables[n].is_none()
                && variable_term(i, own.index() as usize, &answer.variables[n].kind) == *term
                && unifier.bindings.universe_of(own).counter < FIRST_INNER
                && unifier.bindings.universe_of(own) <= answer.variables[n].universe
            {
                import.variables[n] = Some(term.clone());
                continue;
            }
            let value = import.term(unifier.bindings, value.clone());
            unifier.unify(term, &value)?;
        }
        Ok(answer.constraints.iter().map(|it| import.term(unifier.bindings, it.clone())).collect())
    }
}

/// Brings the terms of an answer into the caller's variables and universes.
struct Import<'a, I: Interner> {
    answer: &'a Answer<I>,
    variables: SmallVec<[Option<GenericArg<I>>; 4]>,
    shared: usize,
    universes: SmallVec<[UniverseIndex; 2]>,
}

impl<I: Interner> Import<'_, I> {
    fn term<T: Terms<I = I>, V: TypeFoldable<I>>(
        &mut self,
        bindings: &mut InferenceTable<T>,
        value: V,
    ) -> V {
        let terms = bindings.terms();
        let renamed = if self.shared < FIRST_INNER {
            TypeFlags::PLACEHOLDERS
        } else {
            TypeFlags::INNER_PLACEHOLDERS
        };
        rewrite(terms, value, TypeFlags::VARIABLES | renamed, |leaf, kind| match leaf {
            Leaf::Variable(var) => {
                let n = var.index() as usize;
                if self.variables[n].is_none() {
                    let universe = self.universe(bindings, self.answer.variables[n].universe);
                    self.variables[n] = Some(bindings.fresh_in(&kind, universe));
                }
                self.variables[n].clone()
            }
            Leaf::Placeholder(PlaceholderIndex { ui, idx }) => {
                let index = PlaceholderIndex { ui: self.universe(bindings, ui), idx };
                Some(placeholder_term(terms.interner(), index, &kind))
            }
            _ => None,
        })
    }

    /// A constraint may mention a universe that the table opened itself. It is new to the caller.
    fn universe<T: Terms<I = I>>(
        &mut self,
        bindings: &mut InferenceTable<T>,
        it: UniverseIndex,
    ) -> UniverseIndex {
        let Some(n) = it.counter.checked_sub(self.shared) else { return it };
        while self.universes.len() <= n {
            self.universes.push(bindings.new_universe());
        }
        self.universes[n]
    }
}
