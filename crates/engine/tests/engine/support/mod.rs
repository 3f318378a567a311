//! What the tests share: an interner, a notation for clauses, and a program made from it.

mod check;
mod interner;
mod logic;
mod mode;
mod parse;
mod session;

pub(crate) use check::{
    AnswerText, TextQuery, check, check_in, check_within, first_answers, solve, solve_in, term,
};
pub(crate) use interner::{Name, Tree};
pub(crate) use logic::{Logic, Tables};
pub(crate) use mode::{Mode, for_each_mode};
pub(crate) use parse::{clause, goal, ty};
pub(crate) use session::AnySession;
