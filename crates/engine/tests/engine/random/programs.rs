//! Small random programs over a finite domain, and goals to ask of them.

use std::fmt;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use sinopia_engine::CycleKind;

use crate::support::{Logic, Mode};

pub(super) const CONSTANTS: [&str; 3] = ["a", "b", "c"];
pub(super) const VARIABLES: [&str; 3] = ["X", "Y", "Z"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Term {
    Constant(usize),
    Variable(usize),
}

#[derive(Clone, Debug)]
pub(super) struct Atom {
    pub(super) predicate: usize,
    pub(super) args: Vec<Term>,
    /// Whether `p(A, B)` is written `@p(A) = B`.
    is_alias: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Literal {
    Holds(Atom),
    Fails(Atom),
}

#[derive(Clone, Debug)]
pub(super) struct Rule {
    pub(super) head: Atom,
    pub(super) body: Vec<Literal>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Predicate {
    pub(super) arity: usize,
    pub(super) cycle_kind: CycleKind,
}

/// Which variables of a rule get a literal that lists the domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Guards {
    /// Those that no inductive literal binds, so that every answer is ground.
    Needed,
    /// None: answers may have variables, and negations may flounder.
    None,
}

/// The kind of program to make.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) predicates: usize,
    pub(super) arities: &'static [usize],
    pub(super) cycle_kinds: &'static [CycleKind],
    pub(super) guards: Guards,
    pub(super) mode: Mode,
    /// Whether a predicate of two arguments is written as an alias and its value.
    pub(super) aliases: bool,
}

#[derive(Clone)]
pub(super) struct Sample {
    pub(super) shape: Shape,
    pub(super) predicates: Vec<Predicate>,
    pub(super) rules: Vec<Rule>,
    pub(super) goals: Vec<Atom>,
}

impl Atom {
    /// Its variables, in order of appearance.
    pub(super) fn variables(&self) -> Vec<usize> {
        let mut variables = Vec::new();
        for arg in &self.args {
            match *arg {
                Term::Variable(n) if !variables.contains(&n) => variables.push(n),
                _ => {}
            }
        }
        variables
    }
}

impl Literal {
    pub(super) fn atom(&self) -> &Atom {
        let (Literal::Holds(atom) | Literal::Fails(atom)) = self;
        atom
    }
}

/// An atom with two arguments. [`samples`] removes those that its predicate does not take.
fn atom(predicates: usize, variable_weight: u32) -> impl Strategy<Value = Atom> {
    let term = prop_oneof![
        2 => (0..CONSTANTS.len()).prop_map(Term::Constant),
        variable_weight => (0..VARIABLES.len()).prop_map(Term::Variable),
    ];
    (0..predicates, vec(term, 2)).prop_map(|(predicate, args)| Atom {
        predicate,
        args,
        is_alias: false,
    })
}

pub(super) fn samples(shape: Shape) -> impl Strategy<Value = Sample> {
    let n = shape.predicates;
    let predicate = (select(shape.arities), select(shape.cycle_kinds))
        .prop_map(|(arity, cycle_kind)| Predicate { arity, cycle_kind });
    let literal = prop_oneof![
        5 => atom(n, 8).prop_map(Literal::Holds),
        2 => atom(n, 8).prop_map(Literal::Fails),
    ];
    let facts = if shape.arities == [0] { 1 } else { 5 };
    let rule = prop_oneof![
        facts => atom(n, 1).prop_map(|head| Rule { head, body: Vec::new() }),
        12 => (atom(n, 8), vec(literal, 1..=3)).prop_map(|(head, body)| Rule { head, body }),
    ];
    let parts = (vec(predicate, n), vec(rule, 1..=3 * n + 2), vec(atom(n, 2), 1..=12));
    parts.prop_map(move |(predicates, mut rules, mut goals)| {
        let fit = |atom: &mut Atom| {
            atom.args.truncate(predicates[atom.predicate].arity);
            atom.is_alias = shape.aliases && atom.args.len() == 2;
        };
        goals.iter_mut().for_each(fit);
        for rule in &mut rules {
            fit(&mut rule.head);
            for Literal::Holds(atom) | Literal::Fails(atom) in &mut rule.body {
                fit(atom);
            }
        }
        Sample { shape, predicates, rules, goals }
    })
}

impl Sample {
    fn needs_guard(&self, rule: &Rule, variable: usize) -> bool {
        let mentions = |atom: &Atom| atom.args.contains(&Term::Variable(variable));
        let is_inductive =
            |atom: &Atom| self.predicates[atom.predicate].cycle_kind == CycleKind::Inductive;
        let binds =
            |it: &Literal| matches!(it, Literal::Holds(it) if mentions(it) && is_inductive(it));
        self.shape.guards == Guards::Needed
            && (mentions(&rule.head) || rule.body.iter().any(|it| mentions(it.atom())))
            && !rule.body.iter().any(binds)
    }

    pub(super) fn logic(&self) -> Logic {
        Logic::new(self.shape.mode, &self.text())
    }

    /// The program, in the notation of [`Logic`].
    fn text(&self) -> String {
        let mut items: Vec<_> = CONSTANTS.iter().map(|it| format!("dom({it})")).collect();
        for (n, predicate) in self.predicates.iter().enumerate() {
            match predicate.cycle_kind {
                CycleKind::Inductive => items.push(format!("#inductive p{n}")),
                CycleKind::Undecided => items.push(format!("#undecided p{n}")),
                CycleKind::Coinductive => items.push(format!("#coinductive p{n}")),
            }
        }
        for rule in &self.rules {
            let literals = rule.body.iter().map(|literal| match literal {
                Literal::Holds(atom) => atom.to_string(),
                Literal::Fails(atom) => format!("not {atom}"),
            });
            let guarded = (0..VARIABLES.len()).filter(|it| self.needs_guard(rule, *it));
            let guards = guarded.map(|it| format!("dom({})", VARIABLES[it]));
            let body: Vec<_> = literals.chain(guards).collect();
            let neck = if body.is_empty() { "" } else { " :- " };
            let head = rule.head.to_string().replace('=', "->");
            items.push(format!("{head}{neck}{}", body.join(", ")));
        }
        items.join(". ") + "."
    }
}

impl fmt::Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let args = self.args.iter().map(|arg| match *arg {
            Term::Constant(n) => CONSTANTS[n],
            Term::Variable(n) => VARIABLES[n],
        });
        match &args.collect::<Vec<_>>()[..] {
            [] => write!(f, "p{}", self.predicate),
            [input, value] if self.is_alias => write!(f, "@p{}({input}) = {value}", self.predicate),
            args => write!(f, "p{}({})", self.predicate, args.join(", ")),
        }
    }
}

impl fmt::Debug for Sample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let goals: Vec<_> = self.goals.iter().map(Atom::to_string).collect();
        write!(f, "{:?}: {} ?- {}", self.shape.mode, self.text(), goals.join("; "))
    }
}
