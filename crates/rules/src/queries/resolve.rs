//! Whose definition of an item is in force.

use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AssocItem, Defaultness, Environment, Generics, InferenceTable, Ir, Owner, Solution,
    Substitution, TraitRef, TyKind, term,
};
use sinopia_lower::{assoc_items, trait_data};
use sinopia_source::Db;

use crate::logic::goals;
use crate::solve::Solver;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Resolution {
    /// This definition, with these arguments for the parameters of its trait or impl.
    Defined {
        owner: Owner,
        definition: AssocItem,
        args: Substitution,
    },
    /// The trait object's vtable decides.
    Virtual,
    /// The compiler provides the impl, as for `Clone` on a tuple.
    Builtin,
    NotImplemented,
    /// The trait is implemented, but no definition is in force: an impl leaves the item out, or
    /// overrides only a part of its group.
    Missing,
    Undecided(MaybeCause),
}

/// Resolves `item` of `trait_ref`, which must be normalized.
pub fn resolve(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    trait_ref: TraitRef,
    item: &AssocItem,
) -> Resolution {
    // With lifetimes erased, a `for<'a>` bound seems to hold if it holds for one lifetime, so an impl
    // may only seem to apply. That is a last resort, for a program that is not general enough.
    let exact = term::with_static_lifetimes(trait_ref);
    match resolve_as_given(db, solver, environment, exact, item) {
        Resolution::NotImplemented if exact != trait_ref => {
            resolve_as_given(db, solver, environment, trait_ref, item)
        }
        resolution => resolution,
    }
}

fn resolve_as_given(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    trait_ref: TraitRef,
    item: &AssocItem,
) -> Resolution {
    let Some(trait_id) = term::trait_of(&trait_ref) else {
        return Resolution::Undecided(MaybeCause::UNKNOWN);
    };
    match solver.holds(environment, trait_ref) {
        Solution::No => return Resolution::NotImplemented,
        Solution::Maybe(_, maybe_cause) if maybe_cause != MaybeCause::UNKNOWN => {
            return Resolution::Undecided(maybe_cause);
        }
        Solution::Yes(_) | Solution::Maybe(..) => {}
    }
    let is_virtual = matches!(trait_ref.self_type_parameter(Ir).kind(Ir), TyKind::Dyn(_))
        && !solver.holds(environment, goals::is_virtual(trait_id, trait_ref.substitution)).is_no();
    if is_virtual && item.kind() == sinopia_ir::AssocKind::Function {
        return Resolution::Virtual;
    }
    let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
    let supplier = table.fresh(&term::TYPE);
    let solution = solver.solve_in(
        &mut table,
        environment,
        goals::supplies(supplier, item.id, trait_ref.substitution),
    );
    let found = term::as_owner(&table.resolve(supplier)).and_then(|(owner, args)| {
        let args = term::erase_lifetimes(args);
        let definition = assoc_items(db, owner).counterpart(item)?.clone();
        (!term::has(&args, TypeFlags::VARIABLES)).then_some(Resolution::Defined {
            owner,
            definition,
            args,
        })
    });
    match (solution, found) {
        (Solution::No, _) if trait_data(db, trait_id).builtin.is_some() || is_virtual => {
            Resolution::Builtin
        }
        (Solution::No, _) => Resolution::Missing,
        (Solution::Yes(_), Some(found)) => found,
        (solution, _) => Resolution::Undecided(solution.maybe_cause() | MaybeCause::FLOUNDERED),
    }
}

/// Whether code may rely on `definition`, which is in force for the trait arguments `args`: no more
/// specific impl can replace it, whatever the generic parameters are.
pub fn is_revealed(
    solver: &mut Solver<'_>,
    environment: &Environment,
    definition: &AssocItem,
    args: Substitution,
) -> bool {
    // Only a `default` definition has a `Revealed` guard to pass.
    definition.defaultness == Defaultness::Final
        || solver.holds(environment, goals::revealed(definition.id, args)).is_yes()
}
