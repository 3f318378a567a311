//! The limits that make every search end.

/// Where the search gives up with a [`MaybeCause`](crate::MaybeCause).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Steps for one query. Work on a type with variables costs a step for every few nodes.
    pub fuel: u64,
    /// Nested tables.
    pub depth: u32,
    /// Nodes of the types in one goal or answer, counted as a tree.
    pub type_size: u32,
    /// Nesting of a type.
    pub type_depth: u16,
    /// Answers of one enumerated subgoal.
    pub answers: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Limits { fuel: 400_000, depth: 256, type_size: 1 << 16, type_depth: 256, answers: 1_000 }
    }
}
