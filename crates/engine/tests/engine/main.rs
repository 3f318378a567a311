//! The engine, through its public API, on programs written in a small Prolog-like notation.

mod aliases;
mod caching;
mod cancellation;
mod chalk;
mod cycles;
mod delaying;
mod enumeration;
mod limits;
mod proofs;
mod random;
mod regions;
mod stack;
mod support;
mod tiers;
mod universes;
