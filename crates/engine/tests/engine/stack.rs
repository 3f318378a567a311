//! The depth of a search is not bounded by the stack of its thread.

use sinopia_engine::Limits;

use crate::support::{Logic, Mode, Tables, for_each_mode, solve_in};

const LENGTH: usize = 50_000;
/// These programs are large, so only one mode of each strategy runs them.
const MODES: [Mode; 2] = [Mode::Query, Mode::Typing];

/// `p0 :- p1. p1 :- p2.` and so on, up to `end`, which is a clause body.
fn chain(end: &str) -> String {
    let links = (0..LENGTH).map(|n| format!("p{n} :- p{}. ", n + 1));
    format!("{} p{LENGTH} :- {end}. done.", links.collect::<String>())
}

/// Solves `p0` twice, so that the second session checks the cached tables, and drops them.
#[track_caller]
fn check_on_small_stack(mode: Mode, program: String, fuel: u64, expected: &str) {
    let search = move || {
        let (logic, tables) = (Logic::new(mode, &program), Tables::default());
        let limits = Limits { fuel, depth: u32::MAX, ..Limits::default() };
        [(); 2].map(|()| solve_in(&logic, &tables, limits, "p0"))
    };
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(search).unwrap();
    assert_eq!(thread.join().unwrap(), [expected; 2]);
}

#[test]
fn a_long_chain() {
    for_each_mode(MODES, |mode| {
        check_on_small_stack(mode, chain("done"), u64::MAX, "yes");
    });
}

#[test]
fn a_long_chain_that_is_interrupted() {
    for_each_mode(MODES, |mode| {
        check_on_small_stack(mode, chain("done"), LENGTH as u64, "maybe(FUEL)");
    });
}

#[test]
fn a_long_cycle_whose_proof_is_found_last() {
    for_each_mode(MODES, |mode| {
        check_on_small_stack(mode, chain("p0") + "p0 :- done.", u64::MAX, "yes");
    });
}
