//! The record of a search.

use chalk_ir::{DomainGoal, WhereClause};
use sinopia_engine::proof::{Outcome, Premise, Proof, TableId};
use sinopia_engine::{Limits, QueryGoal};

use crate::support::{AnswerText, Logic, Mode, Tables, TextQuery, Tree, for_each_mode};

fn name(proof: &Proof<Tree, String>, table: TableId) -> String {
    match &proof.tables[table.0].query.goal {
        QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(goal))) => {
            format!("{:?}#{}", goal.trait_id.0, table.0)
        }
        _ => format!("goal#{}", table.0),
    }
}

/// Each attempt as `table [clauses] premises => outcome`.
fn attempts(proof: &Proof<Tree, String>) -> Vec<String> {
    let mut lines = Vec::new();
    for (n, table) in proof.tables.iter().enumerate() {
        for attempt in &table.attempts {
            let mut words =
                vec![name(proof, TableId(n)), format!("[{}]", attempt.clauses.join("; "))];
            words.extend(attempt.premises.iter().map(|premise| match *premise {
                Premise::Holds(id) => name(proof, id),
                Premise::Fails(id) => format!("!{}", name(proof, id)),
            }));
            words.push(match &attempt.outcome {
                Outcome::Mismatch => "=> mismatch".to_owned(),
                Outcome::Refuted => "=> refuted".to_owned(),
                Outcome::Derived(answer, cause) => {
                    format!("=> {}", AnswerText::new(answer, *cause))
                }
            });
            lines.push(words.join(" "));
        }
    }
    lines
}

/// Proves `goal` after solving it, so that a proof which used the cache would have gaps.
fn prove(mode: Mode, program: &str, goal: &str) -> Proof<Tree, String> {
    let (logic, tables, TextQuery(query)) =
        (Logic::new(mode, program), Tables::default(), TextQuery::new(goal));
    let mut session = logic.session(&tables, Limits::default());
    let plain = session.solve(&query);
    let (recorded, proof) = session.prove(&query);
    assert_eq!(recorded, plain);
    proof
}

#[test]
fn a_proof_has_every_attempt_and_stores_a_shared_table_once() {
    for_each_mode(Mode::ALL, |mode| {
        let proof = prove(mode, "p(b). p(X) :- q, r. p(X) :- q, not r. q.", "p(a)");
        assert_eq!(
            attempts(&proof),
            [
                "goal#0 [] p#1 => yes",
                "p#1 [p(b)] => mismatch",
                "p#1 [p(X) :- q, r] q#2 r#3 => refuted",
                "p#1 [p(X) :- q, not r] q#2 !r#3 => yes",
                "q#2 [q] => yes",
            ]
        );
    });
}

#[test]
fn an_inline_clause_appears_after_the_clause_that_inlined_it() {
    for_each_mode(Mode::ALL, |mode| {
        let proof = prove(mode, "#inline d. p(X) :- d(X). d(X) :- q(X). q(a).", "p(X)");
        assert_eq!(attempts(&proof)[1], "p#1 [p(X) :- d(X); d(X) :- q(X)] q#2 => yes a");
    });
}

#[test]
fn the_answers_of_a_table_say_what_became_of_its_cycle() {
    for_each_mode(Mode::INDUCTIVE, |mode| {
        for (directive, answers) in [("", 0), ("#coinductive p q.", 1)] {
            let proof = prove(mode, &format!("{directive} p :- q. q :- p."), "p");
            assert_eq!(attempts(&proof)[1], "p#1 [p :- q] q#2 => yes");
            assert_eq!(proof.tables[1].answers.as_ref().map(Vec::len), Some(answers));
        }
    });
}

#[test]
fn a_strand_that_needs_its_own_inductive_goal_ends_there() {
    for_each_mode(Mode::INDUCTIVE, |mode| {
        let proof = prove(mode, "p :- p, q. q.", "p");
        assert_eq!(attempts(&proof)[1..], ["p#1 [p :- p, q] p#1 => refuted"]);
    });
}

#[test]
fn a_table_that_was_not_needed_to_the_end_has_no_answers() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let proof = prove(mode, "nat(z). nat(s(X)) :- nat(X).", "exists<X> nat(X)");
        let answers: Vec<_> =
            proof.tables.iter().map(|it| it.answers.as_ref().map(Vec::len)).collect();
        assert_eq!(answers, [Some(1), None]);
    });
}
