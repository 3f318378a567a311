//! From a goal that a user typed to a query, and from its answers back to the user's names.

use chalk_ir::{PlaceholderIndex, UniverseIndex};
use hir_def::GenericDefId;
use rustc_hash::FxHashMap;
use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};
use sinopia_engine::{QueryGoal, variable_term};
use sinopia_ir::print::Printer;
use sinopia_ir::{
    Answer, Environment, GenericArg, Generics, Goal, Ir, Mode, Query, VariableKind, WhereClause,
    term,
};
use sinopia_lower::goal::{UserGoal, Variable};
use sinopia_lower::{all_predicates, fn_sig, impl_data, impl_self_ty, parent_of};
use sinopia_source::Db;

use super::param_env::param_env_with;
use crate::logic::builder::VariableScope;
use crate::logic::elaborate::{assuming, elaborate};
use crate::logic::environment::{empty_environment, with_mode};
use crate::logic::goals;
use crate::logic::outlives::implied_outlives_bounds;

/// A user's goal, ready to be solved.
///
/// The quantifiers that are not inside a `not` move to the front. Each of their `exists` variables
/// thereby becomes a variable of the query, and has a value in its answers.
#[derive(Clone, Debug)]
pub struct UserQuery {
    pub query: Query,
    /// The `exists` variables whose values the answers give.
    unknowns: Vec<Variable>,
    placeholders: Vec<(PlaceholderIndex, String)>,
}

impl UserQuery {
    /// With `inside`, the goal is solved under the where clauses of that item.
    pub fn new(db: &dyn Db, mode: Mode, inside: Option<GenericDefId>, goal: UserGoal) -> UserQuery {
        let Some(def) = inside else {
            return UserQuery::in_environment(
                db,
                empty_environment(mode),
                UniverseIndex::ROOT,
                &goal,
            );
        };
        let written = all_predicates(db, def).iter().map(|it| *it.clause.instantiate_identity());
        // An item's environment has its lifetimes erased, but a user's goal is checked with them.
        // So the clauses with lifetimes become an `if` around the goal.
        let (mut with_lifetimes, others): (Vec<_>, Vec<_>) =
            elaborate(db, written).into_iter().partition(|clause| {
                term::has(clause.skip_binders(), TypeFlags::LIFETIMES | TypeFlags::ESCAPING)
            });
        with_lifetimes.extend(implied_outlives(db, def).into_iter().map(term::unquantified));
        let environment = with_mode(&param_env_with(db, def, others), mode);
        let goal = UserGoal::If(with_lifetimes, Box::new(goal));
        UserQuery::in_environment(db, environment, Generics::UNIVERSE, &goal)
    }

    fn in_environment(
        db: &dyn Db,
        environment: Environment,
        universe: UniverseIndex,
        goal: &UserGoal,
    ) -> UserQuery {
        let mut prefix = QuantifierPrefix { exists: Vec::new(), forall: Vec::new(), universe };
        prefix.collect(goal);
        // Lifetimes go last and are no outputs: answers do not show them, and the engine can then
        // eliminate them.
        prefix.exists.sort_by_key(|(it, _)| it.kind == VariableKind::Lifetime);
        let mut terms = FxHashMap::default();
        terms.extend(
            prefix
                .exists
                .iter()
                .enumerate()
                .map(|(n, (it, _))| (it.index, variable_term(Ir, n, &it.kind))),
        );
        terms.extend(
            prefix.forall.iter().map(|(it, index)| (it.index, term::placeholder(*index, &it.kind))),
        );
        let goal = GoalLowering { db, terms }.lower(&mut VariableScope::default(), goal);

        let variables = prefix.exists.iter().map(|(it, universe)| {
            sinopia_engine::CanonicalVarInfo { kind: it.kind, universe: *universe }
        });
        let unknowns: Vec<_> = prefix
            .exists
            .iter()
            .map(|(it, _)| it.clone())
            .filter(|it| it.kind != VariableKind::Lifetime)
            .collect();
        UserQuery {
            query: Query {
                environment,
                goal: QueryGoal::Formula(goal),
                variables: variables.collect(),
                outputs: unknowns.len(),
                universe: prefix.universe,
            },
            unknowns,
            placeholders: prefix.forall.into_iter().map(|(it, index)| (index, it.name)).collect(),
        }
    }

    /// The user's names for the `forall` variables.
    pub fn placeholders(&self) -> &[(PlaceholderIndex, String)] {
        &self.placeholders
    }

    /// The variables that `answer` binds, each with its value printed as Rust.
    pub fn bindings(&self, printer: Printer<'_>, answer: &Answer) -> Vec<(String, String)> {
        let pairs = || self.unknowns.iter().zip(&answer.values);
        // A variable that stays unbound is printed with the user's name for it.
        let name_of =
            |free: GenericArg| pairs().find(|(_, value)| **value == free).map(|(it, _)| it);
        let names = self.unknowns.iter().map(|it| (it.index, it.name.clone()));
        let printer = printer.placeholders(self.placeholders.iter().cloned().chain(names));
        let bound = pairs().filter_map(|(unknown, value)| {
            let value = rewrite(Ir, *value, TypeFlags::VARIABLES, |leaf, kind| match leaf {
                Leaf::Variable(var) => Some(term::placeholder(
                    name_of(variable_term(Ir, var.index() as usize, &kind))?.index,
                    &kind,
                )),
                _ => None,
            });
            (value != term::placeholder(unknown.index, &unknown.kind))
                .then(|| (unknown.name.clone(), printer.arg(&value)))
        });
        bound.collect()
    }
}

/// The outlives bounds that the types in the signature of `def`, and in the header of its impl,
/// imply.
fn implied_outlives(db: &dyn Db, def: GenericDefId) -> Vec<WhereClause> {
    let mut types = Vec::new();
    if let GenericDefId::FunctionId(id) = def {
        let signature = fn_sig(db, id).instantiate_identity();
        types.extend(signature.params.iter().chain([&signature.output]).copied());
    }
    if let GenericDefId::ImplId(id) = parent_of(db, def).unwrap_or(def) {
        types.extend(impl_self_ty(db, id).iter().map(|it| *it.instantiate_identity()));
        let data = impl_data(db, sinopia_ir::Impl::Written(id)).iter();
        types.extend(data.flat_map(|it| it.trait_ref.instantiate_identity().type_parameters(Ir)));
    }
    let mut facts = implied_outlives_bounds(db, term::list(types));
    // Elided lifetimes are all the same erased lifetime, so a bound on one would be assumed of all.
    facts.retain(|bound| match bound {
        WhereClause::TypeOutlives(outlives) => outlives.lifetime != term::erased(),
        WhereClause::LifetimeOutlives(outlives) => {
            ![outlives.a, outlives.b].contains(&term::erased())
        }
        WhereClause::Implemented(_) | WhereClause::AliasEq(_) => false,
    });
    facts
}

/// The quantifiers that move to the front of a goal.
struct QuantifierPrefix {
    exists: Vec<(Variable, UniverseIndex)>,
    forall: Vec<(Variable, PlaceholderIndex)>,
    universe: UniverseIndex,
}

impl QuantifierPrefix {
    fn collect(&mut self, goal: &UserGoal) {
        match goal {
            UserGoal::All(parts) => parts.iter().for_each(|it| self.collect(it)),
            UserGoal::If(_, inner) => self.collect(inner),
            UserGoal::Exists(variables, inner) => {
                self.exists.extend(variables.iter().map(|it| (it.clone(), self.universe)));
                self.collect(inner);
            }
            UserGoal::ForAll(variables, inner) => {
                self.universe = self.universe.next();
                let index = |idx| PlaceholderIndex { ui: self.universe, idx };
                self.forall
                    .extend(variables.iter().enumerate().map(|(n, it)| (it.clone(), index(n))));
                self.collect(inner);
            }
            UserGoal::Holds(_) | UserGoal::Equal(..) | UserGoal::Not(_) => {}
        }
    }
}

struct GoalLowering<'a> {
    db: &'a dyn Db,
    /// The term for each variable that the user declared.
    terms: FxHashMap<PlaceholderIndex, GenericArg>,
}

impl GoalLowering<'_> {
    fn substitute<V: chalk_ir::fold::TypeFoldable<Ir>>(&self, value: V) -> V {
        let value = term::forget_unevaluated(value);
        rewrite(Ir, value, TypeFlags::PLACEHOLDERS, |leaf, _| match leaf {
            Leaf::Placeholder(index) => self.terms.get(&index).copied(),
            _ => None,
        })
    }

    fn lower(&mut self, variables: &mut VariableScope, goal: &UserGoal) -> Goal {
        match goal {
            UserGoal::All(parts) => goals::all(parts.iter().map(|it| self.lower(variables, it))),
            UserGoal::Holds(clause) => goals::holds(&self.substitute(*clause)),
            UserGoal::Equal(a, b) => goals::equal(self.substitute(*a), self.substitute(*b)),
            UserGoal::Not(inner) => goals::not(self.lower(variables, inner)),
            UserGoal::If(hypotheses, inner) => {
                let inner = self.lower(variables, inner);
                assuming(variables, &elaborate(self.db, self.substitute(hypotheses.clone())), inner)
            }
            UserGoal::Exists(declared, inner) => {
                variables.exists(|it| self.lower_quantified(it, declared, inner))
            }
            UserGoal::ForAll(declared, inner) => {
                variables.forall(|it| self.lower_quantified(it, declared, inner))
            }
        }
    }

    /// Lowers `inner`, with a new variable for each of `declared` that has not moved to the front.
    fn lower_quantified(
        &mut self,
        variables: &mut VariableScope,
        declared: &[Variable],
        inner: &UserGoal,
    ) -> Goal {
        for variable in declared {
            self.terms
                .entry(variable.index)
                .or_insert_with(|| variables.fresh(variable.kind, &variable.name));
        }
        self.lower(variables, inner)
    }
}
