//! A [`Program`] made from text, which logs what the engine asks of it.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::ops::ControlFlow;

use chalk_ir::{
    AliasTy, DomainGoal, Environment, GenericArg, Goal, UnificationDatabase, WhereClause,
};
use sinopia_engine::{
    Cache, Candidate, Clauses, CycleKind, Dialect, MaybeCause, Negation, Program, Query, QueryGoal,
    ReadLog, Strategy, Tier,
};

use super::session::{Configured, StaticConfig};
use super::{Mode, Name, Tree, parse};

pub(crate) type Tables = Cache<Tree, Fact>;

/// A predicate, and all the text that defined it.
pub(crate) struct Fact(Name, Option<String>);

/// The predicate of every outlives goal.
const OUTLIVES: &str = "outlives";

#[derive(Default)]
struct Predicate {
    text: String,
    clauses: Vec<Candidate<Tree, String>>,
    cycle_kind: Option<CycleKind>,
    needs_input: bool,
    inline: bool,
    global: bool,
}

/// Clauses and directives, each ending in a full stop. `[1] clause` sets a clause's tier.
///
/// | Directive | Meaning |
/// |---|---|
/// | `#inductive p q`, `#coinductive p q`, `#undecided p q` | Their [`CycleKind`] |
/// | `#input p` | `p` flounders while its first argument is a variable |
/// | `#inline p` | The clause for `p` is inlined |
/// | `#global p` | `p` is solved with no hypotheses |
/// | `#unprovable` | [`Negation::Unprovable`] |
pub(crate) struct Logic {
    predicates: HashMap<Name, Predicate>,
    pub(super) mode: Mode,
    negation: Negation,
    /// How many more checkpoints let the search go on.
    pub(crate) checkpoints_left: Cell<usize>,
    expanded: RefCell<Vec<Name>>,
    checked: RefCell<Vec<Name>>,
}

fn predicate_of(goal: &DomainGoal<Tree>) -> Name {
    match goal {
        DomainGoal::Holds(WhereClause::Implemented(goal)) => goal.trait_id.0,
        DomainGoal::Normalize(goal) if let AliasTy::Projection(alias) = &goal.alias => {
            alias.associated_ty_id.0
        }
        DomainGoal::Holds(WhereClause::AliasEq(_)) => Name::new("alias_eq"),
        _ => Name::new(OUTLIVES),
    }
}

fn drain(log: &RefCell<Vec<Name>>) -> String {
    log.take().iter().map(Name::as_str).collect::<Vec<_>>().join(" ")
}

impl Logic {
    pub(crate) fn new(mode: Mode, text: &str) -> Self {
        let mut logic = Logic {
            predicates: HashMap::new(),
            mode,
            negation: Negation::Universal,
            checkpoints_left: Cell::new(usize::MAX),
            expanded: RefCell::default(),
            checked: RefCell::default(),
        };
        // As in Sinopia's rules, outlives goals are inductive in every mode.
        logic.add_directive(&format!("#inductive {OUTLIVES}"));
        for item in text.split('.').map(str::trim).filter(|it| !it.is_empty()) {
            match item {
                "#unprovable" => logic.negation = Negation::Unprovable,
                _ if item.starts_with('#') => logic.add_directive(item),
                _ => logic.add_clause(item),
            }
        }
        logic
    }

    fn define(&mut self, name: Name, text: &str) -> &mut Predicate {
        let predicate = self.predicates.entry(name).or_default();
        predicate.text.extend([text, "."]);
        predicate
    }

    fn add_directive(&mut self, text: &str) {
        let mut words = text.split_whitespace();
        let directive = words.next().unwrap();
        for name in words {
            let predicate = self.define(Name::new(name), directive);
            match directive {
                "#inductive" => predicate.cycle_kind = Some(CycleKind::Inductive),
                "#coinductive" => predicate.cycle_kind = Some(CycleKind::Coinductive),
                "#undecided" => predicate.cycle_kind = Some(CycleKind::Undecided),
                "#input" => predicate.needs_input = true,
                "#inline" => predicate.inline = true,
                "#global" => predicate.global = true,
                _ => panic!("unknown directive `{directive}`"),
            }
        }
    }

    fn add_clause(&mut self, text: &str) {
        let tiered = text.strip_prefix('[').and_then(|it| it.split_once(']'));
        let (tier, rest) = tiered.map_or((0, text), |(tier, rest)| (tier.parse().unwrap(), rest));
        let clause = parse::clause(rest);
        let name = predicate_of(&clause.data(Tree).0.skip_binders().consequence);
        let candidate = Candidate { clause, label: text.to_owned(), tier: Tier(tier) };
        self.define(name, text).clauses.push(candidate);
    }

    /// The predicates whose clauses the engine has asked for since the last call.
    pub(crate) fn expanded(&self) -> String {
        drain(&self.expanded)
    }

    /// The predicates whose facts the engine has checked since the last call.
    pub(crate) fn checked(&self) -> String {
        drain(&self.checked)
    }

    fn read(&self, name: Name, reads: &mut ReadLog<Fact>) -> Option<&Predicate> {
        let predicate = self.predicates.get(&name);
        reads.record(Fact(name, predicate.map(|it| it.text.clone())));
        predicate
    }
}

impl<C: StaticConfig> Program for Configured<'_, C> {
    type I = Tree;
    type Terms = C::Terms;
    type Label = String;
    type Fact = Fact;

    const DIALECT: Dialect = C::DIALECT;

    fn terms(&self) -> C::Terms {
        C::TERMS
    }

    fn variances(&self) -> &dyn UnificationDatabase<Tree> {
        &Tree
    }

    fn clauses(
        &self,
        query: &Query<Tree>,
        goal: &DomainGoal<Tree>,
        reads: &mut ReadLog<Fact>,
    ) -> Clauses<Tree, String> {
        let name = predicate_of(goal);
        self.0.expanded.borrow_mut().push(name);
        let undefined = Predicate::default();
        let predicate = self.0.read(name, reads).unwrap_or(&undefined);
        if predicate.needs_input
            && let DomainGoal::Holds(WhereClause::Implemented(goal)) = goal
            && goal.self_type_parameter(Tree).inference_var(Tree).is_some()
        {
            return Clauses::Undecided(MaybeCause::FLOUNDERED);
        }
        let hypotheses = query.environment.clauses.iter(Tree).map(|clause| Candidate {
            clause: clause.clone(),
            label: "hypothesis".to_owned(),
            tier: Tier::default(),
        });
        let clauses = hypotheses.chain(predicate.clauses.iter().cloned()).collect();
        Clauses::Listed(clauses, predicate.cycle_kind.unwrap_or(self.0.mode.default_cycle_kind()))
    }

    fn inline_clause(
        &self,
        goal: &DomainGoal<Tree>,
        reads: &mut ReadLog<Fact>,
    ) -> Option<Candidate<Tree, String>> {
        let name = predicate_of(goal);
        self.0.predicates.get(&name).filter(|it| it.inline)?;
        self.0.read(name, reads)?.clauses.first().cloned()
    }

    fn environment_for(
        &self,
        _: &Environment<Tree>,
        goal: &DomainGoal<Tree>,
    ) -> Option<Environment<Tree>> {
        self.0.predicates.get(&predicate_of(goal))?.global.then(|| Environment::new(Tree))
    }

    fn strategy(&self, _: &Environment<Tree>) -> Strategy {
        self.0.mode.strategy()
    }

    fn negation(&self, _: &Goal<Tree>) -> Negation {
        self.0.negation
    }

    fn is_unchanged(&self, Fact(name, text): &Fact) -> bool {
        self.0.checked.borrow_mut().push(*name);
        self.0.predicates.get(name).map(|it| &it.text) == text.as_ref()
    }

    fn checkpoint(&self) -> ControlFlow<()> {
        let Some(left) = self.0.checkpoints_left.get().checked_sub(1) else {
            return ControlFlow::Break(());
        };
        self.0.checkpoints_left.set(left);
        ControlFlow::Continue(())
    }

    fn show_goal(&self, goal: &QueryGoal<Tree>) -> String {
        format!("{goal:?}")
    }

    fn show_label(&self, label: &String) -> String {
        label.clone()
    }

    fn show_term(&self, term: &GenericArg<Tree>) -> String {
        format!("{term:?}")
    }
}
