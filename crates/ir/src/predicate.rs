//! The predicates that our rules add to chalk-ir's.

/// A predicate over items and types. An impl `I<..>` is written with its own parameters, and
/// `args` are the arguments of a trait, `Self` first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Predicate {
    /// `Applies(I<..>)`: the impl's where clauses hold.
    Applies,
    /// `Selected(I<..>)`: it applies, and dispatch may rely on that.
    Selected,
    /// `Completed(I, args)`: a complete impl under the `default impl` `I` is selected.
    Completed,
    /// `Missed(I<..>)`: whether it applies depends on lifetimes, which dispatch cannot see.
    Missed,
    /// `Provable(I, J, args)`: `I` applies given only what `J` guarantees about lifetimes.
    Provable,
    /// `Supplies(I<..>, item, args)`: its definition of the trait's item is the one in force.
    Supplies,
    /// `Overridden(definition, args)`: a more specific impl defines a member of its group.
    Overridden,
    /// `Overridable(definition, args)`: it is overridden for some value of the placeholders.
    Overridable,
    /// `Revealed(definition, args)`: the value of a `default` type may be seen.
    Revealed,
    /// `Subset(I, J)`: `J` applies wherever `I` does.
    Subset,
    /// `Specializes(I, J)`: `I` is a strict subset of `J`.
    Specializes,
    /// `Shadowed(I)`: it specializes a complete impl.
    Shadowed,
    /// `Settles(T, U)`: `U` is the normal form of `T`, or `T` itself if it has none.
    Settles,
    /// `T: ?`, for a trait that could not be resolved.
    UnknownTrait,
    /// The first hypothesis of every environment.
    Mode(Mode),
}

/// How goals are to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mode {
    pub typing_mode: TypingMode,
    pub view: View,
}

impl Mode {
    pub const fn analysis(purpose: TypingMode) -> Mode {
        Mode { typing_mode: purpose, view: View::Analysis }
    }
}

/// Who is asking.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TypingMode {
    /// A person. The world is closed, variables are enumerated, and lifetimes count.
    Query,
    /// The type checker. It never guesses, leaves lifetimes to the borrow checker, and takes an
    /// inductive cycle for an overflow.
    Typing,
    /// The overlap check. As `Typing`, in a world where other crates may add impls.
    Coherence,
    /// The subset rule and dispatch. As `Typing`, but an inductive cycle proves nothing.
    Selection,
    /// The test for lifetime-dependent impls. As `Selection`, but lifetimes count.
    Lifetimes,
}

/// Whether `default` types can be seen through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum View {
    Analysis,
    Reveal,
}
