//! Tables shared between sessions, and the facts that they rest on.

use sinopia_engine::Limits;

use crate::support::{Logic, Question, Tables, solve_in};

const PROGRAM: &str = "top :- left, right. left :- base. right :- base, leaf. base. leaf.";

/// The solution of `goal`, the facts that were checked, and the predicates that were expanded.
fn ask(tables: &Tables, program: &str, goal: &str) -> [String; 3] {
    let logic = Logic::new(program);
    [solve_in(&logic, tables, Limits::default(), goal), logic.checked(), logic.expanded()]
}

fn warmed(program: &str, goal: &str) -> Tables {
    let tables = Tables::default();
    ask(&tables, program, goal);
    tables
}

#[test]
fn a_reused_table_has_each_of_its_facts_checked_once_in_the_order_of_reading() {
    let tables = Tables::default();
    assert_eq!(ask(&tables, PROGRAM, "top"), ["yes", "", "top left base right leaf"]);
    assert_eq!(ask(&tables, PROGRAM, "top"), ["yes", "top left base right leaf", ""]);
}

#[test]
fn a_table_rests_on_the_facts_of_the_cached_tables_that_it_used() {
    let tables = warmed(PROGRAM, "top");
    assert_eq!(ask(&tables, PROGRAM, "right"), ["yes", "right base leaf", ""]);
    assert_eq!(ask(&tables, &PROGRAM.replace(" base. leaf.", " leaf."), "right")[0], "no");
}

#[test]
fn no_fact_is_checked_after_one_that_has_changed() {
    assert_eq!(ask(&warmed(PROGRAM, "top"), "top :- gone.", "top"), ["no", "top", "top gone"]);
}

#[test]
fn an_edit_redoes_only_the_tables_that_read_it() {
    let edited = PROGRAM.strip_suffix("leaf.").unwrap();
    let [solution, _, expanded] = ask(&warmed(PROGRAM, "top"), edited, "top");
    assert_eq!([solution, expanded], ["no", "top right leaf"]);
}

#[test]
fn a_failure_is_redone_when_a_clause_appears() {
    let tables = warmed("p :- not q.", "p");
    assert_eq!(ask(&tables, "p :- not q. q.", "p")[0], "no");
}

#[test]
fn each_table_of_a_cycle_rests_on_the_facts_of_all() {
    let ring = "#coinductive a b. a :- base, b. b :- a.";
    let tables = warmed(&format!("{ring} base."), "a");
    assert_eq!(ask(&tables, &format!("{ring} base."), "b"), ["yes", "b a base b", ""]);
    assert_eq!(ask(&tables, ring, "b")[0], "no");
}

#[test]
fn a_table_on_a_cycle_checks_no_fact_that_it_no_longer_leads_to() {
    let ring = "#coinductive a b c. a :- base, b. b :- c. c :- b, a. base.";
    assert_eq!(ask(&warmed(ring, "a"), "c.", "c"), ["yes", "c", "c"]);
    let shorter = "#coinductive b c. b :- c. c :- b.";
    assert_eq!(ask(&warmed(ring, "a"), shorter, "b"), ["yes", "b c c", "b c"]);
}

#[test]
fn a_table_checks_no_fact_of_the_strand_that_consumed_its_answers() {
    let tables = warmed("top(X) :- p(X), gone(X). p(a). p(b). gone(c).", "top(X)");
    let [_, checked, _] = ask(&tables, "p(a). p(b).", "p(X)");
    assert!(!checked.contains("gone"), "{checked}");
}

#[test]
fn a_definition_is_a_fact_of_the_table_that_unfolded_it() {
    let tables = warmed("#inline d. p :- d. d :- q. q.", "p");
    assert_eq!(ask(&tables, "#inline d. p :- d. d :- r. q.", "p"), ["no", "p d", "p r"]);
}

#[test]
fn a_session_checks_a_table_only_once() {
    let (logic, tables) = (Logic::new(PROGRAM), warmed(PROGRAM, "top"));
    let mut session = logic.session(&tables, Limits::default());
    for goal in ["left", "top", "right", "top"] {
        assert!(session.solve(&Question::new(goal).0).is_yes());
    }
    assert_eq!(logic.checked(), "left base top right leaf");
}

#[test]
fn a_table_that_met_a_limit_is_not_shared() {
    let (logic, tables) = (Logic::new(PROGRAM), Tables::default());
    let shallow = Limits { depth: 2, ..Limits::default() };
    assert_eq!(solve_in(&logic, &tables, shallow, "top"), "maybe(DEPTH)");
    assert_eq!(solve_in(&logic, &tables, Limits::default(), "top"), "yes");
}

#[test]
fn a_table_whose_answers_depend_on_where_its_cycle_was_entered_is_not_shared() {
    let program = "#merge. p(b) :- q. p(a). p(X). q :- p(X). q.";
    assert_eq!(
        ask(&warmed(program, "q"), program, "p(X)")[0],
        ask(&Tables::default(), program, "p(X)")[0]
    );
}

#[test]
fn the_cache_does_not_decide_whether_a_negation_flounders() {
    let program = "#coinductive p2. p1(X, b). p0(Y, Z) :- not p3(b, Y), p1(a, Y).
        p2(Y, X) :- p0(X, X). p2(X, X) :- p3(Z, a), not p1(a, Z).
        p3(X, Y) :- not p2(c, Y). p3(Z, Z) :- not p0(a, X). p3(b, Z) :- not p2(X, a).";
    let fresh = ask(&Tables::default(), program, "p2(X, a)");
    assert_eq!(ask(&warmed(program, "p0(a, X)"), program, "p2(X, a)")[0], fresh[0]);
}
