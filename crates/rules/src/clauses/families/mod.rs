//! The rules, one family to a file. Each rule's doc comment gives its name and an instance of it,
//! in the notation of the book's chapter on the rules.

pub(crate) mod auto;
pub(crate) mod callable;
pub(crate) mod consts;
pub(crate) mod guards;
pub(crate) mod hypotheses;
pub(crate) mod impls;
pub(crate) mod inheritance;
pub(crate) mod lifetimes;
pub(crate) mod open_world;
pub(crate) mod outlives;
pub(crate) mod projection;
pub(crate) mod specialization;
pub(crate) mod structural;
pub(crate) mod unsize;
