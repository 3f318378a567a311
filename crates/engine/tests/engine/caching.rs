//! Tables shared between sessions, and the facts that they depend on.

use sinopia_engine::Limits;

use crate::support::{Logic, Mode, Tables, TextQuery, for_each_mode, solve_in};

const PROGRAM: &str = "top :- left, right. left :- base. right :- base, leaf. base. leaf.";

/// The solution of `goal`, the facts that were checked, and the predicates that were expanded.
fn ask(mode: Mode, tables: &Tables, program: &str, goal: &str) -> [String; 3] {
    let logic = Logic::new(mode, program);
    [solve_in(&logic, tables, Limits::default(), goal), logic.checked(), logic.expanded()]
}

fn cache_after(mode: Mode, program: &str, goal: &str) -> Tables {
    let tables = Tables::default();
    ask(mode, &tables, program, goal);
    tables
}

#[test]
fn a_reused_table_has_each_of_its_facts_checked_once_in_the_order_of_reading() {
    for_each_mode(Mode::ALL, |mode| {
        let tables = Tables::default();
        assert_eq!(ask(mode, &tables, PROGRAM, "top"), ["yes", "", "top left base right leaf"]);
        assert_eq!(ask(mode, &tables, PROGRAM, "top"), ["yes", "top left base right leaf", ""]);
    });
}

#[test]
fn a_table_depends_on_the_facts_of_the_cached_tables_that_it_used() {
    for_each_mode(Mode::ALL, |mode| {
        let tables = cache_after(mode, PROGRAM, "top");
        assert_eq!(ask(mode, &tables, PROGRAM, "right"), ["yes", "right base leaf", ""]);
        assert_eq!(
            ask(mode, &tables, &PROGRAM.replace(" base. leaf.", " leaf."), "right")[0],
            "no"
        );
    });
}

#[test]
fn no_fact_is_checked_after_one_that_has_changed() {
    for_each_mode(Mode::ALL, |mode| {
        assert_eq!(
            ask(mode, &cache_after(mode, PROGRAM, "top"), "top :- gone.", "top"),
            ["no", "top", "top gone"]
        );
    });
}

#[test]
fn an_edit_redoes_only_the_tables_that_read_it() {
    for_each_mode(Mode::ALL, |mode| {
        let edited = PROGRAM.strip_suffix("leaf.").unwrap();
        let [solution, _, expanded] = ask(mode, &cache_after(mode, PROGRAM, "top"), edited, "top");
        assert_eq!([solution, expanded], ["no", "top right leaf"]);
    });
}

#[test]
fn a_failure_is_redone_when_a_clause_appears() {
    for_each_mode(Mode::ALL, |mode| {
        let tables = cache_after(mode, "p :- not q.", "p");
        assert_eq!(ask(mode, &tables, "p :- not q. q.", "p")[0], "no");
    });
}

#[test]
fn each_table_of_a_cycle_depends_on_the_facts_of_all() {
    for_each_mode(Mode::ALL, |mode| {
        let ring = "#coinductive a b. a :- base, b. b :- a.";
        let tables = cache_after(mode, &format!("{ring} base."), "a");
        assert_eq!(ask(mode, &tables, &format!("{ring} base."), "b"), ["yes", "b a base b", ""]);
        assert_eq!(ask(mode, &tables, ring, "b")[0], "no");
    });
}

#[test]
fn a_table_on_a_cycle_checks_no_fact_that_it_no_longer_leads_to() {
    for_each_mode(Mode::ALL, |mode| {
        let ring = "#coinductive a b c. a :- base, b. b :- c. c :- b, a. base.";
        assert_eq!(ask(mode, &cache_after(mode, ring, "a"), "c.", "c"), ["yes", "c", "c"]);
        let shorter = "#coinductive b c. b :- c. c :- b.";
        assert_eq!(ask(mode, &cache_after(mode, ring, "a"), shorter, "b"), ["yes", "b c c", "b c"]);
    });
}

#[test]
fn a_table_checks_no_fact_of_the_strand_that_consumed_its_answers() {
    for_each_mode(Mode::ALL, |mode| {
        let tables = cache_after(mode, "top(X) :- p(X), gone(X). p(a). p(b). gone(c).", "top(X)");
        let [_, checked, _] = ask(mode, &tables, "p(a). p(b).", "p(X)");
        assert!(!checked.contains("gone"), "{checked}");
    });
}

#[test]
fn an_inline_clause_is_a_fact_of_the_table_that_inlined_it() {
    for_each_mode(Mode::ALL, |mode| {
        let tables = cache_after(mode, "#inline d. p :- d. d :- q. q.", "p");
        assert_eq!(ask(mode, &tables, "#inline d. p :- d. d :- r. q.", "p"), ["no", "p d", "p r"]);
    });
}

#[test]
fn a_session_checks_a_table_only_once() {
    for_each_mode(Mode::ALL, |mode| {
        let (logic, tables) = (Logic::new(mode, PROGRAM), cache_after(mode, PROGRAM, "top"));
        let mut session = logic.session(&tables, Limits::default());
        for goal in ["left", "top", "right", "top"] {
            assert!(session.solve(&TextQuery::new(goal).0).is_yes());
        }
        assert_eq!(logic.checked(), "left base top right leaf");
    });
}

#[test]
fn a_table_that_met_a_limit_is_not_shared() {
    for_each_mode(Mode::ALL, |mode| {
        let (logic, tables) = (Logic::new(mode, PROGRAM), Tables::default());
        let shallow = Limits { depth: 2, ..Limits::default() };
        assert_eq!(solve_in(&logic, &tables, shallow, "top"), "maybe(DEPTH)");
        assert_eq!(solve_in(&logic, &tables, Limits::default(), "top"), "yes");
    });
}

#[test]
fn a_table_whose_answers_depend_on_where_its_cycle_was_entered_is_not_shared() {
    for_each_mode(Mode::MERGING, |mode| {
        let program = "p(b) :- q. p(a). p(X). q :- p(X). q.";
        assert_eq!(
            ask(mode, &cache_after(mode, program, "q"), program, "p(X)")[0],
            ask(mode, &Tables::default(), program, "p(X)")[0]
        );
    });
}

#[test]
fn the_cache_does_not_decide_whether_a_negation_flounders() {
    for_each_mode(Mode::ALL, |mode| {
        let program = "#coinductive p2. p1(X, b). p0(Y, Z) :- not p3(b, Y), p1(a, Y).
        p2(Y, X) :- p0(X, X). p2(X, X) :- p3(Z, a), not p1(a, Z).
        p3(X, Y) :- not p2(c, Y). p3(Z, Z) :- not p0(a, X). p3(b, Z) :- not p2(X, a).";
        let fresh = ask(mode, &Tables::default(), program, "p2(X, a)");
        assert_eq!(
            ask(mode, &cache_after(mode, program, "p0(a, X)"), program, "p2(X, a)")[0],
            fresh[0]
        );
    });
}
