//! What the tests share: an interner, a notation for clauses, and a program made from it.

mod ask;
mod interner;
mod logic;
mod parse;

pub(crate) use ask::{Question, Reply, check, check_within, first_answers, solve, solve_in};
pub(crate) use interner::{Name, Tree};
pub(crate) use logic::{Lazy, Logic, Tables};
pub(crate) use parse::{clause, goal, ty};
