//! The solver finds types as well as checking them. It can even subtract, by running addition
//! backwards:
//!
//!     cargo run --release -- solve examples/search.rs 'exists<N> { N: Plus<One, Sum = Three> }'
//!     cargo run --release -- solve examples/search.rs 'exists<N> { N: Even }' --all --limit 3

pub struct Zero;
pub struct Next<N>(pub N);

pub type One = Next<Zero>;
pub type Three = Next<Next<One>>;

pub trait Even {}
impl Even for Zero {}
impl<N: Even> Even for Next<Next<N>> {}

pub trait Plus<Rhs> {
    type Sum;
}

impl<N> Plus<Zero> for N {
    type Sum = N;
}

impl<N: Plus<M>, M> Plus<Next<M>> for N {
    type Sum = Next<N::Sum>;
}
