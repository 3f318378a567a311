//! The limits that make every search end.

/// The limits at which a search gives up with a [`MaybeCause`](crate::MaybeCause).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The steps that one query may take. Folding a type that has variables costs a step for every
    /// few nodes.
    pub fuel: u64,
    /// How deep tables may nest.
    pub depth: u32,
    /// How many nodes the types of one goal or answer may have, counted as a tree.
    pub type_size: u32,
    /// How deep a type may nest.
    pub type_depth: u16,
    /// How many answers one enumerated subgoal may have.
    pub answers: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Limits { fuel: 400_000, depth: 256, type_size: 1 << 16, type_depth: 256, answers: 1_000 }
    }
}
