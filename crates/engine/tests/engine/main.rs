//! Tests of the engine through its public API, on programs in a small Prolog-like notation.
//!
//! Each test runs in every [`Mode`](support::Mode) that it applies to. Three of those are the
//! configurations that Sinopia's rules use, in the eager dialect. Only the `chalk` module is
//! limited to the lazy dialect, as it tests the adapter for Chalk's rules.

mod aliases;
mod caching;
mod cancellation;
mod chalk;
mod cycles;
mod delaying;
mod enumeration;
mod errors;
mod limits;
mod proofs;
mod random;
mod regions;
mod selection;
mod stack;
mod support;
mod tiers;
mod universes;
