//! Parses and lowers the goals and paths that users type.
//!
//! `parse` finds the structure of a goal, and leaves its types and bounds as text. This file lowers
//! that structure, using `scratch` to have the front end read the text. `scope` supplies the names
//! that a goal can use, and `path` lowers inputs that are a single path or type.
//!
//! ```text
//! goal  = atom | goal "," goal | "not" "{" goal "}" | "if" "(" atom,.. ")" "{" goal "}"
//!       | "exists" "<" variable,.. ">" "{" goal "}" | "forall" "<" variable,.. ">" "{" goal "}"
//! atom  = type ":" bounds | lifetime ":" lifetimes | type "=" type
//! ```

mod parse;
mod path;
mod scope;
mod scratch;

use std::ops::Range;

use chalk_ir::{PlaceholderIndex, UniverseIndex};
use hir_def::hir::generics::WherePredicate;
use hir_def::signatures::FunctionSignature;
use sinopia_ir::{
    AliasEq, EarlyBinder, GenericArg, Generics, Ir, QuantifiedWhereClause, Ty, TyKind,
    VariableKind, WhereClause, term,
};
use sinopia_source::Db;

use self::parse::{Declaration, Formula, Quantifier};
pub use self::path::{ItemPath, is_path, item_path, trait_path, ty};
pub use self::scope::GoalScope;
use self::scope::ItemDeclarations;
use self::scratch::ScratchFn;
use crate::resolve::lang_items;
use crate::ty::TyLowerer;

/// Why a goal or a path is malformed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GoalError {
    pub message: String,
    /// The byte range of the error in the text.
    pub range: Range<usize>,
}

impl GoalError {
    fn new(message: impl Into<String>, range: Range<usize>) -> GoalError {
        GoalError { message: message.into(), range }
    }
}

/// A variable that a goal declares. In the goal's terms it is the placeholder [`Variable::index`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    pub name: String,
    pub kind: VariableKind,
    pub index: PlaceholderIndex,
}

/// The universe of the variables that a goal declares. Neither items nor the engine use it.
const GOAL_UNIVERSE: UniverseIndex = UniverseIndex { counter: usize::MAX - 1 };

/// A goal whose types and bounds are lowered. The `rules` crate turns it into a goal for the
/// solver.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UserGoal {
    All(Vec<UserGoal>),
    Holds(QuantifiedWhereClause),
    Equal(Ty, Ty),
    Exists(Vec<Variable>, Box<UserGoal>),
    ForAll(Vec<Variable>, Box<UserGoal>),
    If(Vec<QuantifiedWhereClause>, Box<UserGoal>),
    Not(Box<UserGoal>),
}

/// Parses and lowers the goal `text`.
pub fn lower(db: &dyn Db, scope: GoalScope, text: &str) -> Result<UserGoal, GoalError> {
    let formula = parse::parse(text)?;
    GoalLowerer::new(db, scope, text).formula(&formula)
}

struct GoalLowerer<'a> {
    db: &'a dyn Db,
    scope: GoalScope,
    /// The text of the goal, followed by the generic parameters and bounds of the scope's item. The
    /// ranges below index into it.
    text: String,
    goal_length: usize,
    /// The variables in scope, each with its declaration as a generic parameter.
    variables: Vec<(Variable, Range<usize>)>,
    /// The bounds in scope, which are needed to resolve `T::Name`.
    bounds: Vec<Range<usize>>,
    /// How many variables the goal has declared so far.
    variable_count: usize,
}

type Lowered<T> = Result<T, GoalError>;

impl<'a> GoalLowerer<'a> {
    fn new(db: &'a dyn Db, scope: GoalScope, goal: &str) -> Self {
        let mut text = goal.to_owned();
        let ItemDeclarations { variables, bounds } = scope.append_declarations(db, &mut text);
        GoalLowerer {
            db,
            scope,
            text,
            goal_length: goal.len(),
            variables,
            bounds,
            variable_count: 0,
        }
    }

    /// Runs `lower` on a scratch function whose signature is made of these ranges of the text.
    fn with_scratch_fn<R>(
        &self,
        params: &[Range<usize>],
        types: &[Range<usize>],
        bounds: &[Range<usize>],
        lower: impl FnOnce(&mut TyLowerer<'_>, &FunctionSignature) -> R,
    ) -> Lowered<R> {
        let scratch = ScratchFn::new(&self.text, params, types, bounds);
        scratch.lower(self.db, self.scope, lower).map_err(|error| {
            if error.range.end <= self.goal_length {
                return error;
            }
            let message =
                format!("in the signature of the item around the goal: {}", error.message);
            GoalError::new(message, 0..self.goal_length)
        })
    }

    fn formula(&mut self, formula: &Formula) -> Lowered<UserGoal> {
        let outer = (self.variables.len(), self.bounds.len());
        let goal = match formula {
            Formula::All(parts) => {
                self.bring_bounds_into_scope(parts);
                UserGoal::All(parts.iter().map(|it| self.formula(it)).collect::<Lowered<_>>()?)
            }
            Formula::Bound(range) => {
                UserGoal::All(self.bound(range)?.0.into_iter().map(UserGoal::Holds).collect())
            }
            Formula::Equal(a, b) => {
                let (a, b) = self.type_pair(a, b)?;
                UserGoal::Equal(a, b)
            }
            Formula::Not(inner) => UserGoal::Not(Box::new(self.formula(inner)?)),
            Formula::If(written, inner) => {
                self.bring_bounds_into_scope(written);
                let hypotheses =
                    written.iter().map(|it| self.hypothesis(it)).collect::<Lowered<Vec<_>>>()?;
                UserGoal::If(hypotheses.concat(), Box::new(self.formula(inner)?))
            }
            Formula::Quantified(quantifier, declarations, inner) => {
                self.quantified(*quantifier, declarations, inner)?
            }
        };
        self.variables.truncate(outer.0);
        self.bounds.truncate(outer.1);
        Ok(goal)
    }

    fn bring_bounds_into_scope(&mut self, formulas: &[Formula]) {
        self.bounds.extend(formulas.iter().filter_map(|formula| match formula {
            Formula::Bound(range) => Some(range.clone()),
            _ => None,
        }));
    }

    fn quantified(
        &mut self,
        quantifier: Quantifier,
        declarations: &[Declaration],
        inner: &Formula,
    ) -> Lowered<UserGoal> {
        let first = self.variables.len();
        for declaration in declarations {
            let name = &self.text[declaration.name.clone()];
            if self.variables.iter().any(|(it, _)| it.name == name)
                || name == "'static"
                || name == "'_"
            {
                return Err(GoalError::new(
                    format!("the name `{name}` is already in use"),
                    declaration.name.clone(),
                ));
            }
            let kind = self.with_scratch_fn(
                std::slice::from_ref(&declaration.param),
                &[],
                &[],
                |it, _| it.generics.own_params().first().map(|it| it.kind),
            )?;
            let kind = kind.ok_or_else(|| {
                GoalError::new("expected the name of a variable", declaration.name.clone())
            })?;
            let index = PlaceholderIndex { ui: GOAL_UNIVERSE, idx: self.variable_count };
            self.variable_count += 1;
            self.variables
                .push((Variable { name: name.to_owned(), kind, index }, declaration.param.clone()));
        }
        self.bounds.extend(declarations.iter().filter_map(|it| it.bound.clone()));
        let variables: Vec<_> = self.variables[first..].iter().map(|(it, _)| it.clone()).collect();
        let mut bounds = Vec::new();
        for (declaration, variable) in declarations.iter().zip(&variables) {
            let (written, is_relaxed) = declaration
                .bound
                .as_ref()
                .map(|it| self.bound(it))
                .transpose()?
                .unwrap_or_default();
            let sized = lang_items(self.db, self.scope.module.krate(self.db)).Sized;
            if let Some(sized) = sized.filter(|_| {
                quantifier == Quantifier::ForAll && variable.kind == term::TYPE && !is_relaxed
            }) {
                let sized = term::trait_ref(sized, term::list([variable.index.to_ty(Ir)]));
                bounds.push(term::unquantified(WhereClause::Implemented(sized)));
            }
            bounds.extend(written);
        }
        let inner = self.formula(inner)?;
        Ok(match quantifier {
            Quantifier::ForAll => {
                UserGoal::ForAll(variables, Box::new(UserGoal::If(bounds, Box::new(inner))))
            }
            Quantifier::Exists => {
                let parts = bounds.into_iter().map(UserGoal::Holds).chain([inner]);
                UserGoal::Exists(variables, Box::new(UserGoal::All(parts.collect())))
            }
        })
    }

    fn hypothesis(&self, atom: &Formula) -> Lowered<Vec<QuantifiedWhereClause>> {
        match atom {
            Formula::Bound(range) => Ok(self.bound(range)?.0),
            Formula::Equal(left, right) => {
                let (a, b) = self.type_pair(left, right)?;
                let ((TyKind::Alias(alias), _, ty, _) | (_, TyKind::Alias(alias), _, ty)) =
                    (a.kind(Ir), b.kind(Ir), b, a)
                else {
                    let message = "an equality can only be assumed of an associated type";
                    return Err(GoalError::new(message, left.start..right.end));
                };
                Ok(vec![term::unquantified(WhereClause::AliasEq(AliasEq { alias: *alias, ty }))])
            }
            _ => unreachable!("the parser takes only atoms as hypotheses"),
        }
    }

    /// The declarations of the variables in scope, with lifetimes first as Rust's syntax requires.
    fn params(&self) -> Vec<Range<usize>> {
        let (lifetimes, others): (Vec<_>, Vec<_>) =
            self.variables.iter().partition(|(it, _)| it.kind == VariableKind::Lifetime);
        lifetimes.into_iter().chain(others).map(|(_, param)| param.clone()).collect()
    }

    /// The goal's variable for each parameter of a scratch function.
    fn arguments(&self, generics: &Generics) -> Vec<GenericArg> {
        let argument = |param: &sinopia_ir::GenericParamDef| {
            let name = param.name.as_ref()?.as_str();
            let (variable, _) =
                self.variables.iter().find(|(it, _)| it.name.trim_start_matches("r#") == name)?;
            Some(term::placeholder(variable.index, &variable.kind))
        };
        let own = generics.own_params().iter();
        let own = own.map(|it| argument(it).unwrap_or_else(|| term::unknown_arg(&it.kind)));
        (0..generics.parent_count).map(|idx| generics.param_as_arg(idx)).chain(own).collect()
    }

    /// Lowers `T: Bounds`. Also returns whether the bounds include `?Sized`.
    fn bound(&self, range: &Range<usize>) -> Lowered<(Vec<QuantifiedWhereClause>, bool)> {
        let others: Vec<_> = self.bounds.iter().filter(|it| *it != range).cloned().collect();
        let skipped = self.with_scratch_fn(&self.params(), &[], &others, |_, signature| {
            signature.generic_params.where_predicates().len()
        })?;
        let bounds = [&others[..], std::slice::from_ref(range)].concat();
        self.with_scratch_fn(&self.params(), &[], &bounds, |lowerer, signature| {
            let own = &signature.generic_params.where_predicates()[skipped..];
            let is_relaxed = own.iter().any(|predicate| match predicate {
                WherePredicate::TypeBound { bound, .. } => lowerer.relaxes_sized(bound),
                _ => false,
            });
            let args = self.arguments(lowerer.generics);
            let clauses = own.iter().flat_map(|it| lowerer.predicate(it));
            (clauses.map(|it| it.clause.instantiate(&args)).collect(), is_relaxed)
        })
    }

    fn written_types(&self, ranges: &[Range<usize>]) -> Lowered<Vec<Ty>> {
        self.with_scratch_fn(&self.params(), ranges, &self.bounds, |lowerer, signature| {
            let types: Vec<_> = signature.params.iter().map(|it| lowerer.ty(*it)).collect();
            EarlyBinder::new(types).instantiate(&self.arguments(lowerer.generics))
        })
    }

    fn type_pair(&self, a: &Range<usize>, b: &Range<usize>) -> Lowered<(Ty, Ty)> {
        let types = self.written_types(&[a.clone(), b.clone()])?;
        match types[..] {
            [a, b] => Ok((a, b)),
            _ => Err(GoalError::new("expected a type on each side of `=`", a.start..b.end)),
        }
    }
}
