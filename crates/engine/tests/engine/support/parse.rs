//! The notation. `X` and `'x` are variables, and free ones are bound around the whole text.
//!
//! ```text
//! clause = atom [":-" goals]
//! goals  = goal {"," goal}
//! goal   = atom | term "=" term | "not" goal | "{" goals "}" | "if" "(" clause ")" goal
//!        | ("forall" | "exists") "<" variable {"," variable} ">" goal
//! atom   = name [args] | term ":" lifetime | alias "->" term
//! term   = variable | "'static" | "error" | name [args] | alias
//! alias  = "@" name args
//! ```

use chalk_ir::cast::Cast;
use chalk_ir::{
    AdtId, AliasTy, AssocTypeId, Binders, ClausePriority, Constraints, DebruijnIndex, DomainGoal,
    EqGoal, GenericArg, Goal, GoalData, Goals, LifetimeData, LifetimeOutlives, Normalize,
    ProgramClause, ProgramClauseData, ProgramClauseImplication, ProgramClauses, ProjectionTy,
    QuantifierKind, Substitution, ToGenericArg, TraitId, TraitRef, Ty, TyKind, TyVariableKind,
    TypeOutlives, VariableKind, VariableKinds, WhereClause,
};

use super::{Name, Tree};

pub(crate) fn clause(text: &str) -> ProgramClause<Tree> {
    Parser::new(text).whole(Parser::clause)
}

/// A goal under a binder for its free variables, in order of appearance.
pub(crate) fn goal(text: &str) -> Binders<Goal<Tree>> {
    Parser::new(text).whole(|it| it.scoped(Vec::new(), Parser::conjunction))
}

/// A type under a binder for its free variables.
pub(crate) fn ty(text: &str) -> Binders<Ty<Tree>> {
    Parser::new(text).whole(|it| it.scoped(Vec::new(), |it| it.term().assert_ty_ref(Tree).clone()))
}

struct Parser<'a> {
    rest: &'a str,
    /// The variables of each enclosing binder, outermost first.
    scopes: Vec<Vec<&'a str>>,
}

fn kind_of(variable: &str) -> VariableKind<Tree> {
    if variable.starts_with('\'') {
        VariableKind::Lifetime
    } else {
        VariableKind::Ty(TyVariableKind::General)
    }
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        Parser { rest: text.trim(), scopes: Vec::new() }
    }

    fn whole<T>(mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        let value = parse(&mut self);
        assert_eq!(self.rest, "", "text is left over");
        value
    }

    fn peek(&self) -> &'a str {
        let word = self.rest.find(|c: char| !c.is_alphanumeric() && c != '\'');
        let length = match word.unwrap_or(self.rest.len()) {
            0 if self.rest.starts_with(":-") || self.rest.starts_with("->") => 2,
            0 => self.rest.len().min(1),
            length => length,
        };
        &self.rest[..length]
    }

    fn token(&mut self) -> &'a str {
        let token = self.peek();
        self.rest = self.rest[token.len()..].trim_start();
        token
    }

    fn eat(&mut self, token: &str) -> bool {
        self.peek() == token && self.token() == token
    }

    fn expect(&mut self, token: &str) {
        assert!(self.eat(token), "expected `{token}` at `{}`", self.rest);
    }

    fn list<T>(&mut self, item: impl Fn(&mut Self) -> T) -> Vec<T> {
        let mut items = vec![item(self)];
        while self.eat(",") {
            items.push(item(self));
        }
        items
    }

    fn between<T>(&mut self, open: &str, close: &str, inner: impl FnOnce(&mut Self) -> T) -> T {
        self.expect(open);
        let value = inner(self);
        self.expect(close);
        value
    }

    fn scoped<T: chalk_ir::interner::HasInterner<Interner = Tree>>(
        &mut self,
        variables: Vec<&'a str>,
        inner: impl FnOnce(&mut Self) -> T,
    ) -> Binders<T> {
        self.scopes.push(variables);
        let value = inner(self);
        let kinds = self.scopes.pop().unwrap().into_iter().map(kind_of);
        Binders::new(VariableKinds::from_iter(Tree, kinds), value)
    }

    fn clause(&mut self) -> ProgramClause<Tree> {
        let implication = self.scoped(Vec::new(), |parser| {
            let left = parser.term();
            let consequence = parser.atom(left);
            let body = if parser.eat(":-") { parser.list(Self::goal) } else { Vec::new() };
            ProgramClauseImplication {
                consequence,
                conditions: Goals::from_iter(Tree, body),
                constraints: Constraints::empty(Tree),
                priority: ClausePriority::High,
            }
        });
        ProgramClauseData(implication).intern(Tree)
    }

    fn conjunction(&mut self) -> Goal<Tree> {
        Goal::all(Tree, self.list(Self::goal))
    }

    fn goal(&mut self) -> Goal<Tree> {
        if self.peek() == "{" {
            return self.between("{", "}", Self::conjunction);
        }
        let data = if self.eat("not") {
            GoalData::Not(self.goal())
        } else if self.eat("if") {
            let hypothesis = self.between("(", ")", Self::clause);
            GoalData::Implies(ProgramClauses::from1(Tree, hypothesis), self.goal())
        } else if self.eat("forall") {
            self.quantified(QuantifierKind::ForAll)
        } else if self.eat("exists") {
            self.quantified(QuantifierKind::Exists)
        } else {
            let a = self.term();
            if self.eat("=") {
                GoalData::EqGoal(EqGoal { a, b: self.term() })
            } else {
                GoalData::DomainGoal(self.atom(a))
            }
        };
        data.intern(Tree)
    }

    fn quantified(&mut self, quantifier: QuantifierKind) -> GoalData<Tree> {
        let variables = self.between("<", ">", |it| it.list(Self::token));
        GoalData::Quantified(quantifier, self.scoped(variables, Self::goal))
    }

    /// The atom that starts with `left`. A predicate is a trait.
    fn atom(&mut self, left: GenericArg<Tree>) -> DomainGoal<Tree> {
        if self.eat(":") {
            let b = self.term().assert_lifetime_ref(Tree).clone();
            return DomainGoal::Holds(match left.lifetime(Tree) {
                Some(a) => WhereClause::LifetimeOutlives(LifetimeOutlives { a: a.clone(), b }),
                None => {
                    let ty = left.assert_ty_ref(Tree).clone();
                    WhereClause::TypeOutlives(TypeOutlives { ty, lifetime: b })
                }
            });
        }
        match left.assert_ty_ref(Tree).kind(Tree).clone() {
            TyKind::Adt(AdtId(name), substitution) => {
                TraitRef { trait_id: TraitId(name), substitution }.cast(Tree)
            }
            TyKind::Alias(alias) => {
                self.expect("->");
                Normalize { alias, ty: self.term().assert_ty_ref(Tree).clone() }.cast(Tree)
            }
            _ => panic!("expected an atom before `{}`", self.rest),
        }
    }

    fn term(&mut self) -> GenericArg<Tree> {
        let kind = match self.token() {
            "'static" => return LifetimeData::Static.intern(Tree).cast(Tree),
            "error" => TyKind::Error,
            "@" => TyKind::Alias(AliasTy::Projection(ProjectionTy {
                associated_ty_id: AssocTypeId(Name::new(self.token())),
                substitution: self.args(),
            })),
            name if name.starts_with(char::is_lowercase) => {
                TyKind::Adt(AdtId(Name::new(name)), self.args())
            }
            name => return self.variable(name),
        };
        kind.intern(Tree).cast(Tree)
    }

    fn args(&mut self) -> Substitution<Tree> {
        if self.peek() != "(" {
            return Substitution::empty(Tree);
        }
        Substitution::from_iter(Tree, self.between("(", ")", |it| it.list(Self::term)))
    }

    fn variable(&mut self, name: &'a str) -> GenericArg<Tree> {
        assert!(name.ends_with(char::is_alphanumeric), "expected a term before `{}`", self.rest);
        if !self.scopes.iter().any(|it| it.contains(&name)) {
            self.scopes[0].push(name);
        }
        let mut scopes = self.scopes.iter().rev().zip(0..);
        let found =
            scopes.find_map(|(it, depth)| Some((it.iter().position(|it| *it == name)?, depth)));
        let (index, depth) = found.unwrap();
        (index, &kind_of(name)).to_generic_arg_at_depth(Tree, DebruijnIndex::new(depth))
    }
}
