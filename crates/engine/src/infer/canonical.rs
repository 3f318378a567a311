//! Canonicalization: from a caller's variables and universes to those of a query, and back from
//! those of an answer.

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
use crate::query::{Answer, CanonicalVarInfo, CanonicalVarInfos, Query, QueryGoal, variable_term};
use crate::terms::{Leaf, Terms, TypeFlags, TypeInfo, rewrite};

/// Universes 0 and 1 keep their numbers. Nearly all placeholders live there, so nearly all goals
/// need no renumbering.
const FIRST_INNER_UNIVERSE: usize = 2;

/// Up to this many variables, a linear search is faster than a hash map.
const MAX_LINEAR_SEARCH: usize = 16;

/// Maps a [`Query`]'s variables and universes back to those of the goal that it was made from.
#[derive(Clone, Debug)]
pub struct OriginalValues<I: Interner> {
    /// What each output of the query stands for.
    terms: SmallVec<[GenericArg<I>; 2]>,
    /// How many universes, counted from the root, have the same number in the query and in the
    /// caller.
    shared_universes: usize,
    /// The caller's universe for each of the query's other universes.
    universes: SmallVec<[UniverseIndex; 2]>,
}

/// Numbers the free variables of resolved terms in order of appearance.
struct Canonicalizer<'a, T: Terms> {
    table: &'a InferenceTable<T>,
    seen: SmallVec<[InferenceVar; 4]>,
    /// The position in `seen` of each variable after the first [`MAX_LINEAR_SEARCH`].
    later_positions: FxHashMap<InferenceVar, usize>,
    variables: CanonicalVarInfos<T::I>,
    max_universe: UniverseIndex,
    inner: SmallVec<[UniverseIndex; 2]>,
}

impl<'a, T: Terms> Canonicalizer<'a, T> {
    fn new(table: &'a InferenceTable<T>) -> Self {
        Canonicalizer {
            table,
            seen: SmallVec::new(),
            later_positions: FxHashMap::default(),
            variables: SmallVec::new(),
            max_universe: UniverseIndex::ROOT,
            inner: SmallVec::new(),
        }
    }

    fn record_universe(&mut self, universe: UniverseIndex) {
        self.max_universe = self.max_universe.max(universe);
        if universe.counter >= FIRST_INNER_UNIVERSE && !self.inner.contains(&universe) {
            self.inner.push(universe);
        }
    }

    fn position(&mut self, var: InferenceVar, kind: &VariableKind<T::I>) -> usize {
        let early = self.seen.iter().take(MAX_LINEAR_SEARCH).position(|it| *it == var);
        early.or_else(|| self.later_positions.get(&var).copied()).unwrap_or_else(|| {
            let (next, universe) = (self.seen.len(), self.table.universe_of(var));
            self.record_universe(universe);
            self.seen.push(var);
            self.variables.push(CanonicalVarInfo { kind: kind.clone(), universe });
            if next >= MAX_LINEAR_SEARCH {
                self.later_positions.insert(var, next);
            }
            next
        })
    }

    fn canonicalize<V: TypeFoldable<T::I>>(&mut self, value: V, info: TypeInfo) -> V {
        if info.has(TypeFlags::PLACEHOLDERS) {
            self.record_universe(UniverseIndex::ROOT.next());
        }
        let wanted = TypeFlags::VARIABLES | TypeFlags::INNER_PLACEHOLDERS;
        if !info.has(wanted) {
            return value;
        }
        let terms = self.table.terms();
        rewrite(terms, value, wanted, |leaf, kind| match leaf {
            Leaf::Variable(var) => {
                Some(variable_term(terms.interner(), self.position(var, &kind), &kind))
            }
            Leaf::Placeholder(index) => {
                self.record_universe(index.ui);
                None
            }
            _ => None,
        })
    }

    /// Canonicalizes `environment`, renumbers the universes so that they have no gaps, and builds
    /// the query.
    fn finish(
        mut self,
        environment: &Environment<T::I>,
        mut goal: QueryGoal<T::I>,
    ) -> (Query<T::I>, OriginalValues<T::I>) {
        let terms = self.table.terms();
        let info = TypeInfo::of_environment(terms, environment);
        let mut environment = self.canonicalize(environment.clone(), info);
        self.inner.sort_unstable();
        let compact = |universe| match self.inner.binary_search(&universe) {
            Ok(n) => UniverseIndex { counter: FIRST_INNER_UNIVERSE + n },
            Err(_) => universe,
        };
        let universe = compact(self.max_universe);
        if universe != self.max_universe {
            self.variables.iter_mut().for_each(|it| it.universe = compact(it.universe));
            environment = map_universes(terms, environment, compact);
            goal = match goal {
                QueryGoal::Atom(atom) => QueryGoal::Atom(map_universes(terms, atom, compact)),
                QueryGoal::Formula(goal) => QueryGoal::Formula(map_universes(terms, goal, compact)),
            };
        }
        let originals = self.seen.iter().zip(&self.variables);
        let original_values = OriginalValues {
            terms: originals
                .map(|(var, it)| variable_term(terms.interner(), var.index() as usize, &it.kind))
                .collect(),
            shared_universes: FIRST_INNER_UNIVERSE.min(universe.counter + 1),
            universes: self.inner,
        };
        let outputs = self.variables.len();
        (Query { environment, goal, variables: self.variables, outputs, universe }, original_values)
    }
}

fn map_universes<T: Terms, V: TypeFoldable<T::I>>(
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
    /// The query for `goal`, and the values that map its answers back to this table.
    pub fn canonicalize_query(
        &self,
        environment: &Environment<T::I>,
        goal: Goal<T::I>,
    ) -> (Query<T::I>, OriginalValues<T::I>) {
        let goal = self.resolve(goal);
        let info = TypeInfo::of(self.terms(), &goal);
        let mut canonicalizer = Canonicalizer::new(self);
        let goal = canonicalizer.canonicalize(goal, info);
        canonicalizer.finish(&self.resolve_environment(environment), QueryGoal::Formula(goal))
    }

    /// The query for a resolved atom.
    pub(crate) fn canonicalize_atom(
        &self,
        environment: &Environment<T::I>,
        goal: DomainGoal<T::I>,
        info: TypeInfo,
    ) -> (Query<T::I>, OriginalValues<T::I>) {
        let mut canonicalizer = Canonicalizer::new(self);
        let goal = canonicalizer.canonicalize(goal, info);
        canonicalizer.finish(environment, QueryGoal::Atom(goal))
    }

    /// The query for the value of a resolved alias. The value is a new output variable, and
    /// `expected` is unified with it only once there is an answer. So `expected` cannot influence
    /// which clause is chosen, and goals that expect different types share a table.
    pub(crate) fn canonicalize_normalize(
        &self,
        environment: &Environment<T::I>,
        alias: AliasTy<T::I>,
        expected: &Ty<T::I>,
    ) -> (Query<T::I>, OriginalValues<T::I>) {
        let i = self.terms().interner();
        let info = TypeInfo::of_alias(self.terms(), &alias);
        // `!` fills the output's place while the alias is canonicalized.
        let goal = Normalize { alias, ty: chalk_ir::TyKind::Never.intern(i) };
        let (mut query, mut original_values) =
            self.canonicalize_atom(environment, goal.cast(i), info);
        let kind = VariableKind::Ty(TyVariableKind::General);
        if let QueryGoal::Atom(DomainGoal::Normalize(goal)) = &mut query.goal {
            goal.ty = variable_term(i, query.outputs, &kind).assert_ty_ref(i).clone();
        }
        query.variables.push(CanonicalVarInfo { kind, universe: query.universe });
        query.outputs += 1;
        original_values.terms.push(expected.clone().cast(i));
        (query, original_values)
    }

    /// The current values of the outputs of `query`, as an answer. This table must have been
    /// created [from that query](InferenceTable::of_query).
    pub(crate) fn canonicalize_answer(
        &self,
        query: &Query<T::I>,
        constraints: Vec<Constraint<T::I>>,
    ) -> Answer<T::I> {
        let terms = self.terms();
        let outputs = &query.variables[..query.outputs];
        let mut canonicalizer = Canonicalizer::new(self);
        let mut binds = false;
        let values = outputs.iter().enumerate().map(|(n, output)| {
            let original = variable_term(terms.interner(), n, &output.kind);
            let value = self.resolve(original.clone());
            let info = TypeInfo::of_args(terms, std::slice::from_ref(&value));
            let value = canonicalizer.canonicalize(value, info);
            binds |= value != original;
            value
        });
        let values = values.collect();
        let mut kept = Vec::new();
        for constraint in constraints {
            let constraint = self.resolve(constraint);
            let info = TypeInfo::of(terms, &constraint);
            let constraint = canonicalizer.canonicalize(constraint, info);
            if !kept.contains(&constraint) {
                kept.push(constraint);
            }
        }
        let variables = canonicalizer.variables;
        binds = binds || variables[..outputs.len()] != *outputs;
        Answer { values, constraints: kept, variables, binds }
    }
}

impl<I: Interner> Query<I> {
    /// Replaces each placeholder by a variable that is not an output, as Chalk's `invert` does for
    /// a negation. The query then fails only if it fails for every value of the placeholders.
    pub(crate) fn invert<T: Terms<I = I>>(mut self, terms: T) -> Self {
        let first = self.variables.len();
        let mut seen = Vec::new();
        let mut to_variable = |leaf, kind: VariableKind<I>| {
            let Leaf::Placeholder(index) = leaf else { return None };
            let n = seen.iter().position(|it| *it == index).unwrap_or_else(|| {
                self.variables.push(CanonicalVarInfo { kind: kind.clone(), universe: index.ui });
                seen.push(index);
                seen.len() - 1
            });
            Some(variable_term(terms.interner(), first + n, &kind))
        };
        self.goal = match self.goal {
            QueryGoal::Atom(atom) => {
                QueryGoal::Atom(rewrite(terms, atom, TypeFlags::PLACEHOLDERS, &mut to_variable))
            }
            QueryGoal::Formula(goal) => {
                QueryGoal::Formula(rewrite(terms, goal, TypeFlags::PLACEHOLDERS, &mut to_variable))
            }
        };
        self.environment =
            rewrite(terms, self.environment, TypeFlags::PLACEHOLDERS, &mut to_variable);
        self
    }
}

impl<I: Interner> OriginalValues<I> {
    /// Rewrites a value that mentions the query's variables and universes to use the caller's.
    pub(crate) fn to_caller<T: Terms<I = I>, V: TypeFoldable<I>>(&self, terms: T, value: V) -> V {
        let value = map_universes(terms, value, |universe| {
            let inner = universe.counter.checked_sub(FIRST_INNER_UNIVERSE);
            inner.map_or(universe, |n| self.universes[n])
        });
        rewrite(terms, value, TypeFlags::VARIABLES, |leaf, _| match leaf {
            Leaf::Variable(var) => Some(self.terms[var.index() as usize].clone()),
            _ => None,
        })
    }

    /// Unifies the caller's variables with the values in `answer`, and returns the answer's
    /// constraints in terms of the caller's variables.
    pub fn apply<T: Terms<I = I>>(
        &self,
        unifier: &mut Unifier<'_, T>,
        answer: &Answer<I>,
    ) -> Fallible<Vec<Constraint<I>>> {
        if answer.is_trivial() {
            return Ok(Vec::new());
        }
        let mut instantiator = AnswerInstantiator {
            answer,
            variables: smallvec::smallvec![None; answer.variables.len()],
            shared_universes: self.shared_universes,
            universes: self.universes.clone(),
        };
        let i = unifier.table.terms().interner();
        for (term, value) in self.terms.iter().zip(&answer.values) {
            // If the answer leaves a variable unbound, and narrows neither its kind nor its
            // universe, the caller's own variable can be reused.
            if let (Some(free), Some(original)) = (as_variable(i, value), as_variable(i, term))
                && let n = free.index() as usize
                && instantiator.variables[n].is_none()
                && variable_term(i, original.index() as usize, &answer.variables[n].kind) == *term
                && unifier.table.universe_of(original).counter < FIRST_INNER_UNIVERSE
                && unifier.table.universe_of(original) <= answer.variables[n].universe
            {
                instantiator.variables[n] = Some(term.clone());
                continue;
            }
            let value = instantiator.instantiate(unifier.table, value.clone());
            unifier.unify(term, &value)?;
        }
        Ok(answer
            .constraints
            .iter()
            .map(|it| instantiator.instantiate(unifier.table, it.clone()))
            .collect())
    }
}

/// Rewrites the terms of an answer to use the caller's variables and universes.
struct AnswerInstantiator<'a, I: Interner> {
    answer: &'a Answer<I>,
    variables: SmallVec<[Option<GenericArg<I>>; 4]>,
    shared_universes: usize,
    universes: SmallVec<[UniverseIndex; 2]>,
}

impl<I: Interner> AnswerInstantiator<'_, I> {
    fn instantiate<T: Terms<I = I>, V: TypeFoldable<I>>(
        &mut self,
        table: &mut InferenceTable<T>,
        value: V,
    ) -> V {
        let terms = table.terms();
        let renamed = if self.shared_universes < FIRST_INNER_UNIVERSE {
            TypeFlags::PLACEHOLDERS
        } else {
            TypeFlags::INNER_PLACEHOLDERS
        };
        rewrite(terms, value, TypeFlags::VARIABLES | renamed, |leaf, kind| match leaf {
            Leaf::Variable(var) => {
                let n = var.index() as usize;
                if self.variables[n].is_none() {
                    let universe = self.map_universe(table, self.answer.variables[n].universe);
                    self.variables[n] = Some(table.fresh_in(&kind, universe));
                }
                self.variables[n].clone()
            }
            Leaf::Placeholder(PlaceholderIndex { ui, idx }) => {
                let index = PlaceholderIndex { ui: self.map_universe(table, ui), idx };
                Some(placeholder_term(terms.interner(), index, &kind))
            }
            _ => None,
        })
    }

    /// The caller's universe for one of the answer's. A constraint may mention a universe that was
    /// created while solving the query, and the caller then gets a new one for it.
    fn map_universe<T: Terms<I = I>>(
        &mut self,
        table: &mut InferenceTable<T>,
        universe: UniverseIndex,
    ) -> UniverseIndex {
        let Some(n) = universe.counter.checked_sub(self.shared_universes) else { return universe };
        while self.universes.len() <= n {
            self.universes.push(table.new_universe());
        }
        self.universes[n]
    }
}
