//! The predicates that our rules add to chalk-ir's.

/// A predicate over items and types.
///
/// `I`, `C` and `P` are impls, and `I<..>` is an impl with arguments for its own parameters.
/// `args` are the arguments of a trait, `Self` first. `item` is an item of the trait, and
/// `definition` is one trait's or impl's definition of such an item.
///
/// The variants' names are what `clauses` and traces print.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Predicate {
    /// `Applies(I<..>)`: the impl's where clauses hold.
    Applies,
    /// `Selected(I<..>)`: the impl applies, and dispatch may rely on that.
    Selected,
    /// `Completed(I, args)`: a complete impl that specializes the `default impl` `I` is selected.
    Completed,
    /// `Missed(I<..>)`: whether the impl applies depends on lifetimes, which dispatch cannot see.
    Missed,
    /// `Provable(C, P, args)`: `C` applies given only what `P` guarantees about lifetimes.
    Provable,
    /// `MostGeneral(P, P<..>, Tr<..>, args)`: `Tr<..>` is `args` with a variable for each lifetime,
    /// and only those equal that the header and the equality bounds of `P<..>` make equal.
    MostGeneral,
    /// `Follows(C, P<..>, Tr<..>)`: `C` applies to the arguments of `Tr<..>` for all values of their
    /// lifetime variables with which `P<..>` does.
    Follows,
    /// `Virtual(Tr<..>)`: `Self` is a trait object that has the trait, with just these arguments.
    Virtual,
    /// `Supplies(I<..>, item, args)`: the definition of `item` in `I` is the one in force. A trait
    /// may take the place of `I`.
    Supplies,
    /// `Overridden(definition, args)`: a more specific impl defines a member of its group.
    Overridden,
    /// `Overridable(definition, args)`: it is overridden for some value of the placeholders.
    Overridable,
    /// `Revealed(definition, args)`: code may rely on the value of this `default` definition.
    Revealed,
    /// `Subset(C, P)`: `P` applies wherever `C` does.
    Subset,
    /// `Specializes(C, P)`: `C` is a strict subset of `P`.
    Specializes,
    /// `Implies(C, P)`: `P` applies wherever `C` does, also if lifetimes are not ignored.
    Implies,
    /// `Shadowed(C)`: `C` specializes a complete impl.
    Shadowed,
    /// `Redefined(C, item, P)`: an impl between `C` and its ancestor `P` defines `item`.
    Redefined,
    /// `Nearest(C, item, P)`: of the ancestors of `C`, `P` is the nearest that defines `item`. The
    /// trait is the last ancestor.
    Nearest,
    /// `Seals(I, item)`: `I` is complete and omits `item`, which makes it final for the impls below.
    Seals,
    /// `Final(C, item, P)`: `C` may not define `item`, because its ancestor `P` makes it final.
    Final,
    /// `Settles(T, U)`: `U` is the normal form of `T`, or `T` itself if it has none.
    Settles,
    /// `Evaluates(T, U, const, I<..>, ..)`: `U` is `T` with the consts of traits evaluated, given
    /// the trait or impl that supplies each listed const.
    Evaluates,
    /// `T: ?`, for a trait that could not be resolved.
    UnknownTrait,
    /// The first hypothesis of every environment. It is never a goal.
    Mode(Mode),
}

/// The settings under which a goal is solved. They travel in the environment, so that goals with
/// different settings never share a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mode {
    pub typing_mode: TypingMode,
    pub view: View,
}

impl Mode {
    pub const fn analysis(typing_mode: TypingMode) -> Mode {
        Mode { typing_mode, view: View::Analysis }
    }
}

/// What a goal is solved for. That decides how variables, lifetimes, cycles and other crates' impls
/// are treated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TypingMode {
    /// A goal that a user typed. Only the loaded impls exist, the values of variables are
    /// enumerated, and outlives bounds are checked.
    Query,
    /// Type checking. It never guesses a variable, leaves lifetimes to the borrow checker, and
    /// treats an inductive cycle as an overflow.
    Typing,
    /// The overlap check. Like `Typing`, but other crates may add impls.
    Coherence,
    /// The subset rule and dispatch. Like `Typing`, but a goal on an inductive cycle fails.
    Selection,
    /// The test for lifetime-dependent impls. Like `Selection`, but outlives bounds are checked.
    Lifetimes,
    /// Dispatch as today's rustc does it. Like `Selection`, but no impl is missed.
    Erased,
}

/// Whether a `default type` or `default const` is opaque.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum View {
    /// It is opaque, as it is to the type checker.
    Analysis,
    /// The most specific impl gives its value, as in code generation.
    Reveal,
}
